import { assertEquals } from "@std/assert";
import { splitSwayCommands } from "../../rivals/sway_syntax.ts";

function wordsOf(message) {
  return splitSwayCommands(message).map((it) => it.mistake ?? [it.name, ...it.args]);
}

Deno.test("commands end at a comma, a semicolon or a line break outside quotes", () => {
  assertEquals(wordsOf(` A  b;c,d\n\n;; e "f;g, 'h" 'i "j' "" k\\;l m="n o" ,`), [
    ["a", "b"],
    ["c"],
    ["d"],
    ["e", "f;g, 'h", `i "j`, "", "k\\;l", "m=n o"],
  ]);
  assertEquals(wordsOf(`a "b\\"; c" d\\`), [["a", `b\\"; c`, "d\\"]]);
  assertEquals(wordsOf(" ; "), []);
});

Deno.test("criteria hold across commas, and a shell's words stay as they were written", () => {
  const commands = splitSwayCommands(`[title="a];b" tiling] focus, kill; exec  sh -c 'a;  b' `);
  assertEquals(commands.map(({ criteria, rest }) => [criteria, rest]), [
    [`title="a];b" tiling`, ""],
    [`title="a];b" tiling`, ""],
    [null, "sh -c 'a;  b'"],
  ]);
});

Deno.test("an open quote or bracket is a mistake, after the commands before it", () => {
  assertEquals(wordsOf(`a; b "c; d`), [["a"], `a closing " is missing`]);
  assertEquals(wordsOf(`a; [b="c" d`), [["a"], "the criteria lack their closing ]"]);
});
