import { assertEquals } from "@std/assert";
import { which } from "../../system/programs/programs.ts";
import { ROOT } from "../../tools/run.ts";
import { scenario } from "../stage/scenario.ts";

scenario("the manual's line for scripts in a hurry runs an action, and ends with the answer", {
  skip: !which("nc") && "nc is not on PATH",
}, async (stage) => {
  const [line] = /^echo .* nc .*/m.exec(Deno.readTextFileSync(`${ROOT}/docs/scripting.md`));
  const { code, stdout } = await stage.start(["sh", "-c", line]).finished();
  assertEquals([code, JSON.parse(stdout)], [0, { version: 1, ok: true }]);
  await stage.open("a");
  assertEquals((await stage.described("a")).tags, 0b10);
});

scenario("cress msg words a mistake the same whether or not a cress runs", {
  start: false,
}, async (stage) => {
  const mistakes = [["focus_nxt_window"], ["view_tag"], ["change_ratio", "x"], ["zoom", "a"]];
  const tryAll = () => Promise.all(mistakes.map((words) => stage.run("msg", ...words)));
  const alone = await tryAll();
  assertEquals(alone.map(({ code }) => code), [1, 1, 1, 1]);
  await stage.startCress();
  assertEquals(await tryAll(), alone);
});
