import { assert, assertEquals } from "@std/assert";
import { PLAIN, scenario } from "../stage/scenario.ts";

const SLOW = { config: `${PLAIN}\nmotion_duration 2000`, outputs: 2 };

scenario(
  "a view glides within its output, and ends where it would have been",
  SLOW,
  async (stage, trace) => {
    await stage.act("focus_output", "HEADLESS-1");
    const a = await stage.open("a", { color: 0xff0000 });
    await stage.act("set_window_tags", 2);
    const frames = [];
    trace.onFrame = () => frames.push({ ...trace.window("a") });
    await stage.ask({ request: "action", action: "set_output_tags", args: [2] });
    const { box, focused } = await stage.described("a");
    assertEquals([box.x, focused], [2, true]);
    assertEquals(await stage.find(0xff0000, [1280, 0, 1280, 720]), null);
    await stage.until(() => a.hasKeyboard && trace.window("a").x === 2 && trace.window("a").shown);
    await stage.expect(() => trace.window("a").clip, null);
    const onTheWay = frames.filter(({ shown, x }) => shown && x > 2);
    assert(
      onTheWay.length > 0 && onTheWay.every(({ x, clip }) => x + clip.x + clip.width === 1280),
    );
    assertEquals(onTheWay.map(({ x }) => x), onTheWay.map(({ x }) => x).sort((a, b) => b - a));

    // At rest, the only sequence is the one that the command asks for.
    await stage.settle();
    trace.clear();
    await stage.act("set_output_tags", 2);
    await stage.picture();
    assertEquals(trace.requests("manage_dirty").length, 1);
  },
);

scenario(
  "a window may close, and an output go, in the middle of a glide",
  SLOW,
  async (stage, trace) => {
    await stage.act("focus_output", "HEADLESS-1");
    const [a] = await stage.openAll("a", "b");
    await stage.ask({ request: "action", action: "set_output_tags", args: [2] });
    a.close();
    await stage.switchOutputs({ 1: false });
    await stage.expect(() => [trace.shown, trace.box("b")], [["b"], [1282, 2, 1276, 716]]);
  },
);
