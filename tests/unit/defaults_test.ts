// "The defaults, plus my changes".
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { DEFAULT_CONFIG } from "../../config/default.ts";
import { describeKeys } from "../../input/keys.ts";
import { canonical, configOf, mistakes, read } from "./helpers.ts";

const CHANGES = `
window_padding 12
bar { position "bottom"; }
keybinds {
  spawn Super Return "kitty" description="My \\"terminal\\""
  spawn Super+Shift P "poweroff" confirm="Power off?"
  unbind Super T
  unbind Super+Alt "1-9"
}
mode "float" { unbind None C; }
pointer_binds { close_window Super BTN_MIDDLE description="Close"; unbind Super BTN_RIGHT; }`;

Deno.test("defaults is the default config, and changes follow without a warning", () => {
  assertEquals(canonical("defaults"), canonical(DEFAULT_CONFIG));
  const [plain, changed] = [configOf("defaults"), configOf(`defaults${CHANGES}`)];
  assertEquals(changed.bar, { ...plain.bar, position: "bottom" });
  const gone = (before, after) =>
    before.map(describeKeys).filter((each) => !after.map(describeKeys).includes(each)).join(" ");
  const row = [..."123456789"].map((digit) => `Super+Alt+${digit}`).join(" ");
  assertEquals(gone(plain.keybinds, changed.keybinds), `Super+T ${row}`);
  assertEquals(gone(plain.mode[0].bindings, changed.mode[0].bindings), "C");
  assertEquals(changed.pointer_binds.map(({ does }) => does.action ?? does), [
    "move_window",
    "close_window",
  ]);
});

Deno.test("the printed form of such a config stands alone, and reads back without a warning", () => {
  const printed = canonical(`defaults${CHANGES}`);
  assertEquals(canonical(printed), printed);
  assert(!/defaults|unbind/.test(printed));
  assertStringIncludes(printed, String.raw`"kitty" description="My \"terminal\""`);
  assertStringIncludes(printed, `"poweroff" confirm="Power off?"`);
  assertStringIncludes(printed, `BTN_MIDDLE description="Close"`);
});

Deno.test("a block that turns something on can turn it off again", () => {
  assertEquals(configOf("defaults; bar #false").bar, null);
  assertEquals(configOf("tag_overlay; tag_overlay off").tag_overlay, null);
  assertEquals(configOf("bar #true { tag_amount 3; }").bar.tag_amount, 3);
});

Deno.test("defaults and unbind say where they do not do what was meant", () => {
  const cases = {
    "window_padding 1\ndefaults": "2:1 defaults overrides what stands above it: put it first",
    "defaults\ndefaults": "2:1 the defaults are in use already",
    "default": '1:1 unknown setting "default"; did you mean "defaults"?',
    "keybinds { unbind Super T; }": "1:12 Super+T is not bound here, so there is nothing to unbind",
    "pointer_binds { unbind Alt BTN_LEFT; }":
      "1:17 Alt+BTN_LEFT is not bound here, so there is nothing to unbind",
    "defaults\nkeybinds { unbind Ctrl+Alt Delete; }":
      "2:12 Ctrl+Alt+Delete runs exit_river until another key does",
    "defaults\nkeybinds { zoom Super T; undo Super T; }":
      "2:26 Super+T is bound twice in this block: this replaces zoom on line 2",
    'keybinds { zoom Super Z confirm="Sure?" repeat=#true; }':
      "1:12 a binding cannot both repeat and ask first",
    'keybinds { zoom Super Z confirm="Sure?" allow_locked=#true; }':
      "1:12 a binding cannot ask first on the lock screen",
  };
  for (const [text, message] of Object.entries(cases)) assertEquals(mistakes(text), [message]);
  configOf("defaults; keybinds { unbind Ctrl+Alt Delete; exit_river Super+Shift E; }");
  configOf("keybinds { zoom Super Z; unbind Super Z; undo Super Z; }");
});

Deno.test("a faulty unbind takes nothing away", () => {
  const { config } = read("defaults; keybinds { unbind Super T now; }");
  assertEquals(config.keybinds, configOf("defaults").keybinds);
});

Deno.test("only the default's exit key asks; the rescue key does not", () => {
  const exit = (text) => configOf(text).keybinds.find(({ does }) => does.action === "exit_river");
  assertStringIncludes(exit("defaults").question, "End the session?");
  assertEquals(exit("").question, undefined);
});
