import { assertEquals, assertStringIncludes } from "@std/assert";
import { splitWords } from "../../actions/series.ts";
import { keyGroups } from "../../ui/widgets/key_list.ts";
import { canonical, configOf, mistakes, read } from "./helpers.ts";

Deno.test("a do binding prints as it reads, and shows in the key help", () => {
  const line = `do Super x repeat=#true { spawn "a"; spawn "b"; }`;
  const text = canonical(
    `keybinds { ${line}; }\npointer_binds { do Super BTN_LEFT { zoom; zoom; }; }`,
  );
  assertStringIncludes(text.toLowerCase(), line.toLowerCase());
  assertEquals(canonical(text), text);
  assertEquals(keyGroups(configOf(text).keybinds)[0].rows[0].does, "Run a; Run b");
});

Deno.test("a do binding with a mistake is left out whole", () => {
  const text = `keybinds { do Super X { focus_nxt_window; close_window; }; }`;
  assertEquals(mistakes(text).length, 2);
  assertEquals(read(text).config.keybinds.filter((it) => it.key.keysym === 0x78), []);
  assertStringIncludes(mistakes(`keybinds { do Super X; }`)[0], "needs a block");
  assertStringIncludes(mistakes(`keybinds { do Super X { undo; zoom; }; }`)[0], "cannot share");
});

Deno.test("a way out of a mode counts inside a do binding", () => {
  const { mode } = configOf(`mode "m" { do None X { zoom; exit_mode; }; }`);
  assertEquals(mode[0].bindings.length, 1);
});

Deno.test("a semicolon parts actions, unless one needs it as an argument", () => {
  assertEquals(splitWords(["send_to_scratchpad", ";", ";", "zoom", ";"]), [
    { action: "send_to_scratchpad", args: [";"] },
    { action: "zoom", args: [] },
  ]);
});
