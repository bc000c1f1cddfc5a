// Gives real sway and the manual layout the same seeded steps, and compares the trees and the focus.
import { assert } from "@std/assert";
import fc from "fast-check";
import { holdsFocus, swayTree } from "../../services/control/sway_tree.ts";
import { which } from "../../system/programs/programs.ts";
import { DIRECTIONS } from "../../wm/layouts/directions.ts";
import { closeWindow } from "../../wm/opening/closing.ts";
import { HeadlessSway } from "../stage/headless_sway.ts";
import { testUnless } from "../stage/scenario.ts";
import { smallDesktop } from "../unit/helpers.ts";
import { snapshotOf } from "../unit/random_steps.ts";

const SEQUENCES = Number(Deno.env.get("RUNS") ?? (Deno.env.get("SOAK") ? 1000 : 100));
const STEPS = 20;

// A step is sway's command, and then cress's.
const one = (...steps) => fc.noBias(fc.constantFrom(...steps));
const [OPEN, CLOSE] = [one(["open"]), one(["close"])];
const SPLIT = one(...["horizontal", "vertical"].map((way) => [`split ${way}`, "split", way]));
const FOCUS = one(...DIRECTIONS.map((way) => [`focus ${way}`, "focus_direction", way]));
const MOVE = one(...DIRECTIONS.map((way) => [`move ${way}`, "move_direction", way]));
const SELECT = one(["focus parent", "focus_parent"], ["focus child", "focus_child"]);
const REGROUP = one(["layout tabbed", "set_group", "tabs"], [
  "layout toggle split",
  "set_group",
  "toggle_split",
]);

const LETTERS = { splith: "H", splitv: "V", tabbed: "T" };

function described({ app_id, layout, nodes, focused }, arrange = (all) => all) {
  const inner = arrange(nodes.map((each) => described(each, arrange))).join(" ");
  return (app_id ?? `${LETTERS[layout]}[${inner}]`) + (focused ? "*" : "");
}

function workspaceOf(tree) {
  return tree.nodes[1].nodes.find(holdsFocus);
}

/** Null if the two agree after every step. */
async function firstDifference(sway, steps) {
  const { desktop, open, run } = smallDesktop(`default_layout "manual"`);
  let before = "";
  for (const [index, [command, ...action]] of steps.entries()) {
    const { focus, selection } = desktop.seats[0];
    if (command === "open") {
      await sway.open(`w${index}`);
      open(`w${index}`, { appId: `w${index}` });
    } else if (command !== "close") {
      await sway.run(command);
      run(...action);
    } else if (focus && selection === null) {
      await sway.close(focus.appId);
      closeWindow(desktop, focus);
    }
    const trees = [await sway.tree(), swayTree(snapshotOf(desktop))].map(workspaceOf);
    const [theirs, ours] = trees.map((each) => described(each));
    if (theirs !== ours) {
      // When a move dissolves a split, sway reverses the split's tiles. cress keeps their order.
      const [a, b] = trees.map((each) => described(each, (all) => all.sort()));
      const isReversal = command.startsWith("move") && a === b &&
        theirs.indexOf("*") === ours.indexOf("*");
      return { isReversal, text: `${before}, ${command}: sway has ${theirs}, and cress ${ours}` };
    }
    before = ours;
  }
  return null;
}

async function compare(kinds) {
  await using sway = await HeadlessSway.start();
  const sequence = fc.array(fc.noBias(fc.oneof(...kinds)), { minLength: STEPS, maxLength: STEPS });
  const differences = [];
  for (const [index, steps] of fc.sample(sequence, { seed: 1, numRuns: SEQUENCES }).entries()) {
    await sway.reset(`run${index}`);
    differences.push(await firstDifference(sway, steps) ?? []);
  }
  const all = differences.flat();
  const others = all.filter(({ isReversal }) => !isReversal).map(({ text }) => text);
  console.log(
    `${SEQUENCES - all.length} of ${SEQUENCES} agree; ${
      all.length - others.length
    } end in a reversal`,
  );
  return { share: 1 - all.length / SEQUENCES, others: others.sort((a, b) => a.length - b.length) };
}

const missing = !which("sway") && "sway is not on PATH";

testUnless(missing, "manual agrees with sway on open, close, split, focus and move", async () => {
  const { share, others } = await compare([OPEN, CLOSE, SPLIT, FOCUS, MOVE]);
  assert(share >= 0.95, `only ${share} agree:\n${others.join("\n")}`);
});

testUnless(
  missing,
  "manual agrees with sway among more windows, tabs and selected groups",
  async () => {
    const { others } = await compare([
      OPEN,
      OPEN,
      OPEN,
      CLOSE,
      SPLIT,
      FOCUS,
      FOCUS,
      MOVE,
      MOVE,
      SELECT,
      REGROUP,
    ]);
    assert(others.length <= SEQUENCES * 0.06, others.join("\n"));
  },
);
