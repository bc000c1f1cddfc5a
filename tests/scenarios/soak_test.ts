import { assert, assertEquals } from "@std/assert";
import { DEFAULT_CONFIG } from "../../config/default.ts";
import { descriptorCount, rssAnon, seededRandom } from "../stage/process_facts.ts";
import { scenario } from "../stage/scenario.ts";
import { IS_SOAK } from "../stage/stage.ts";
import { outputBox } from "../stage/stand_in.ts";

const EVENTS = IS_SOAK ? 100_000 : 8000;
const config = DEFAULT_CONFIG.replace(/^ *(spawn|exit_river|toggle_scratchpad) .*$/gm, "") +
  `keybinds { spawn Super F1 ":"; }`;
const KEYS = [..."jkzfmsnhl123", "space", ".", "Tab", "Left", "Right", "Escape", "r", "q"]
  .flatMap((key) => [`Super+${key}`, `Super+Shift+${key}`])
  .filter((keys) => keys !== "Super+Shift+r").concat("Escape", "Escape");

/** Hints, marks and a frame clock on three outputs, a tile's handles, and two seats' own. */
const MOST_SHELL_SURFACES = 24;
const OF_A_SHELL_SURFACE = [
  "river_shell_surface_v1",
  "river_node_v1",
  "wl_surface",
  "wp_viewport",
  "wl_buffer",
];

function countObjects(client) {
  const counts = {};
  for (const { type: { spec: { name } } } of client.objects.values()) {
    counts[name] = (counts[name] ?? 0) + 1;
  }
  // Spare shell surfaces are kept, so their number is the most that were ever needed at once.
  const kept = counts.river_shell_surface_v1 ?? 0;
  assert(kept <= MOST_SHELL_SURFACES, `${kept} shell surfaces`);
  for (const name of kept > 0 ? OF_A_SHELL_SURFACE : []) counts[name] -= kept;
  return counts;
}

function randomEvents({ river }, random) {
  const pick = (list) => list[random(list.length)];
  const window = () => pick(river.windows.filter((each) => each.resource && !each.isClosed));
  const outputs = () => river.outputs.filter((each) => !each.isGone);
  const seat = () => pick(river.seats.filter((each) => !each.isGone));
  const layers = [];
  const press = () => {
    const [keys, by] = [pick(KEYS), seat()];
    by.keyDown(keys);
    by.keyUp(keys);
  };
  const rare = [
    () => {
      const index = random(3);
      const there = outputs().find((each) => each.name === `HEADLESS-${index + 1}`);
      if (there) there.remove({ unplug: random(2) === 0 });
      else if (river.outputs.every((each) => !each.isGone)) {
        river.addOutput(`HEADLESS-${index + 1}`, outputBox(index));
      }
    },
    () => river.seats[1] ? river.seats[1].remove() : river.addSeat("second"),
    () => river.setLocked(random(5) === 0),
    () => {
      const keyboard = pick([undefined, "exclusive", "on_demand"]);
      if (layers.length > 0) river.removeLayer(layers.pop());
      else layers.push(river.addLayer({ output: pick(outputs()), edge: "top", zone: 9, keyboard }));
    },
  ];
  const events = [
    ...Array(6).fill(press),
    () => {
      if (river.windows.length > 30) return window()?.close();
      river.openWindow({
        title: "w",
        appId: `app${random(500)}`,
        parent: random(5) ? null : window(),
      });
    },
    () => random(2) && window()?.close(),
    () => window()?.setTitle(`title ${random(1e9)}`),
    () => window()?.resizeItself(1 + random(900), 1 + random(900)),
    () => window()?.request(pick(["fullscreen", "exit_fullscreen", "maximize", "pointer_move"])),
    () => seat().movePointer(random(3840), random(720)),
    () => seat().button(0x110, random(2) === 0),
    () => random(8) || pick(rare)(),
  ];
  return {
    fire: () => pick(events)(),
    calm() {
      for (const each of [...river.windows]) each.close();
      for (const each of layers.splice(0)) river.removeLayer(each);
      for (const each of outputs()) each.remove();
      river.seats[1]?.remove();
      river.setLocked(false);
    },
  };
}

scenario(`${EVENTS} random events bring no error and no growth`, {
  only: "stand-in",
  args: ["--log-level", "debug"],
  config,
}, async (stage, trace) => {
  const events = randomEvents(stage, seededRandom(7));
  const { pid } = stage.cress;
  const watcher = await stage.connect("sock", { reads: false });
  await watcher.send(`{"request":"watch"}\n`);
  const runAndMeasure = async (count) => {
    for (let done = 0; done < count; done += 20) {
      for (let each = 0; each < 20; each++) events.fire();
      await stage.settle();
      trace.clear();
    }
    events.calm();
    await stage.settle();
    // A mode's bindings are made on first use, and the key help gives each thread last work.
    await stage.act("enter_mode", "float");
    await stage.act("exit_mode");
    await stage.act("toggle_key_help");
    // At rest the garbage is gone, and what is left is what the process holds.
    const { length } = stage.cress.stderr;
    const rests = (thread) => stage.cress.stderr.includes(`${thread} thread rests`, length);
    await stage.until(() => rests("main") && rests("services") && rests("ui"));
    const objects = () => [...stage.river.server.clients].map(countObjects);
    return { memory: rssAnon(pid), objects, descriptors: descriptorCount(pid) };
  };
  const early = await runAndMeasure(EVENTS / 2);
  const objects = early.objects();
  const late = await runAndMeasure(EVENTS / 2);
  console.log(`${early.memory} KiB at the middle, and ${late.memory} KiB at the end`);
  await stage.expect(late.objects, objects);
  await stage.until(() => descriptorCount(pid) <= early.descriptors);
  // A short run is still warming up, and its compiled code grows.
  const allowed = IS_SOAK ? 3072 : 6144;
  assert(late.memory - early.memory < allowed, `grew by ${late.memory - early.memory} KiB`);
  assertEquals(stage.cress.stderr.match(/error.*/), null);
});
