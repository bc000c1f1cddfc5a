// Requests that can cross the end of their object on the wire. River dies of some of those.
import { assertEquals } from "@std/assert";
import { WlOutput } from "../../protocol/generated/wayland.ts";
import { scenario, withKeys } from "../stage/scenario.ts";

/** Calls `then` once, as the stand-in reads or sends a message, before it acts on that. */
function onMessage(stage, matches, then) {
  const { server } = stage.river;
  const { onMessage: record } = server;
  return new Promise((resolve) => {
    server.onMessage = (message) => {
      record(message);
      if (!matches(message)) return;
      server.onMessage = record;
      resolve(then());
    };
  });
}

scenario("windows that set their title and close leave river running", {
  config: `defaults\ndefault_layout "monocle"`,
}, async (stage, trace) => {
  await stage.openAll("a", "b");
  for (let round = 0; round < 40; round++) {
    const window = await stage.open(`window ${round}`);
    window.setTitle("exit");
    stage.flush();
    // No condition marks the moment at which the new picture is on its way, so each is tried.
    await new Promise((resolve) => setTimeout(resolve, round / 2));
    window.close();
    await stage.until(() => stage.hasExited || trace.windows.length === 2);
    assertEquals(stage.hasExited, false);
  }
});

scenario("no surface is shown on an output that was unplugged as it was asked for", {
  only: "stand-in",
  config: `defaults`,
}, async (stage) => {
  // The main thread makes the first of these, and the UI the second.
  for (const name of ["cress-sensor", "cress-bar"]) {
    const isAsked = ({ args }) => {
      const output = stage.river.outputs[1];
      const isOnIt = (it) => it.id === args[2] && it.data === output;
      return args[4] === name && stage.river.server.resources(WlOutput).some(isOnIt);
    };
    const unplugged = onMessage(
      stage,
      (message) => message.name === "get_layer_surface" && isAsked(message),
      () => stage.river.outputs[1].remove({ unplug: true }),
    );
    await Promise.all([stage.switchOutputs({ 2: true }), unplugged]);
    await stage.expect(async () => (await stage.state()).outputs.length, 1);
    await stage.drawingEnds();
  }
});

scenario("a focus that waited under the lock screen is taken back", {
  only: "stand-in",
  config: withKeys(""),
}, async (stage) => {
  const [a, b] = await stage.openAll("a", "b");
  stage.river.isLocking = true;
  await stage.act("focus_next_window");
  await stage.lock();
  a.close();
  await stage.settle();
  // River applies what has waited as soon as it is unlocked, before it says so.
  const unlocked = onMessage(
    stage,
    ({ name }) => name === "manage_start",
    () => stage.river.setLocked(false),
  );
  b.setTitle("renamed");
  await unlocked;
  await stage.until(() => b.hasKeyboard);
});
