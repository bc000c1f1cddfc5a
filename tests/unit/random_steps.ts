// Random events and actions on the model. A step is plain data, so a failure shrinks to a short list.
import fc from "fast-check";
import { ACTIONS, runCommand } from "../../actions/table.ts";
import { asOneStep } from "../../wm/actions/undo.ts";
import { addSeat, changeSettings, removeSeat, setLocked } from "../../wm/focus/seats.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { addOutput, removeOutput, reshapeOutput } from "../../wm/moving/outputs.ts";
import {
  fullscreenRequested,
  maximizeRequested,
  minimizeRequested,
  windowResized,
} from "../../wm/moving/windows.ts";
import { closeWindow } from "../../wm/opening/closing.ts";
import { setLayerFocus } from "../../wm/opening/launches.ts";
import {
  foreseeWindow,
  openWindow,
  reconsiderWindow,
  setParent,
} from "../../wm/opening/opening.ts";
import { restoreSession } from "../../wm/opening/session.ts";
import { canBeSwallowed } from "../../wm/opening/swallowing.ts";
import { cancelDrag, continueDrag, endDrag, startDrag } from "../../wm/pointer/drag.ts";
import { pointerMoved, windowClicked } from "../../wm/pointer/hover.ts";
import { settle } from "../../wm/settle.ts";
import { applyDelta, DeltaMaker } from "../../wm/snapshot/delta.ts";
import { sessionOf } from "../../wm/snapshot/session.ts";
import { createWindow, updateWindow } from "../../wm/state/desktop.ts";
import { configOf } from "./helpers.ts";

const RULES = `
mode "one" { exit_mode None Escape; }
keybinds { restore_window Super N; }
window_rules {
  float app_id="a1"; tags 2 app_id="a2"; no_focus app_id="a3"; fullscreen app_id="a4"
  scratchpad "one" app_id="a5"; output "O1" app_id="a6"; sticky app_id="a7"
  size 0.5 9000 app_id="a8"; position -5 5 app_id="a8"; no_float app_id="a9"
  terminal app_id_regex="^a1[0-4]$"; border_width 7 app_id="a15"; border_width 0 floating=#true
  maximize app_id="a16"; column_width 0.3 app_id="a17"
}`;

export const CONFIGS = [
  "",
  `attach_mode "bottom"; focus_next_direction "prev"; restore_focus #true; focus_on_send "always"`,
  `window_padding 30; layout_margin 200; borders { width 40; }; default_layout "scroller"
   tile_drag "arrange"; scroller_marks #true`,
  `focus_next_direction "next"; restore_focus #false; focus_on_send "never"; default_layout "deck"`,
  `tile_drag "arrange"; pile_tabs #true; attach_mode "after_focused"; tags_on_send "shown"
   lone_tile_gaps #false; lone_tile_border #false; layout_margin 4; window_padding 5`,
  `tile_drag "arrange"; title_bars #true; default_layout "dwindle"; open_where_started #true`,
  `tile_drag "arrange"; default_layout "manual"; open_in_tabs #true; scratchpad_cycle #true`,
  `tile_drag "arrange"; default_layout "manual"; auto_split #true; window_padding 4`,
  `default_layout "scroller"; center_focused_column "on_overflow"; attach_mode "after_focused"`,
  `undocking "whole"; tile_drag "arrange"`,
  `workspaces "shared"; workspace_back_and_forth #true; workspace_outputs { assign 2 "O1"; }`,
  `workspaces "shared"; workspace_elsewhere "bring"; tile_drag "arrange"`,
  `workspaces "dynamic"; tag_names "one"; default_layout "scroller"`,
].map((text) => configOf(`${text}\n${RULES}`));

export function runsOr(seed, numRuns) {
  return {
    seed: Number(Deno.env.get("SEED") ?? seed),
    numRuns: Number(Deno.env.get("RUNS") ?? numRuns),
  };
}

export const pick = (list, n) => list[n % list.length];

const WORDS = [
  "1",
  "2",
  "3",
  "0x80000000",
  "-0.3",
  "0.3",
  "-700",
  "90",
  "40%",
  "one",
  "O1",
  "O2",
  "next",
  "last",
];

/** Arguments that an action's parameters accept. */
export function argumentsFor(action, n) {
  if (action === "set_output") return ["O1", "scale", "2"];
  return ACTIONS.get(action).parameters.map(({ type }) => {
    const accepted = (type.choices ?? WORDS).flatMap((word) => {
      try {
        return [type.parse(word, () => {})];
      } catch {
        return [];
      }
    });
    return pick(accepted, n);
  });
}

function boxFor(slot, n) {
  const [width, height] = pick([[1280, 720], [1280, 720], [300, 900], [9, 5]], n);
  return { x: slot * 1300, y: 0, width, height };
}

function act({ desktop, seat, window }, n, m) {
  const action = pick([...ACTIONS.keys()], n);
  // A command may name any window, and a key means the focused one.
  const target = m % 4 === 0 && window ? window : seat.focus;
  try {
    const output = target?.output ?? seat.output;
    runCommand({ desktop, seat, output, window: target }, {
      action,
      args: argumentsFor(action, m),
    });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
}

export function snapshotOf(desktop, maker = new DeltaMaker(), before = null) {
  return applyDelta(before, maker.next(desktop, settle(desktop), () => null));
}

const sessions = new WeakMap();

/** Each step says what it needs; it is skipped while the desktop has no such thing. */
const STEPS = {
  act: ["seat", act],
  open: ["", ({ desktop, window: parent }, n, m) => {
    const window = Object.assign(createWindow(desktop), { appId: `a${n % 20}` });
    window.identifier = `w${window.id}`;
    if (m % 7 === 0) {
      window.hints = { minWidth: 300, minHeight: 200, maxWidth: 300, maxHeight: m % 2 * 200 };
    }
    if (m % 5 === 0) setParent(desktop, window, parent ?? null);
    window.pid = window.id;
    foreseeWindow(desktop, window);
    const processes = [window, parent ?? window].map(({ pid }) => ({ pid, ageMs: 0 }));
    openWindow(desktop, window, { processes, launches: desktop.launches.map(({ id }) => id) });
  }],
  // Chance alone seldom starts a program in a terminal.
  swallow: ["", ({ desktop }, n) => {
    const terminal = pick(desktop.windows.filter((each) => canBeSwallowed(desktop, each)), n);
    STEPS.open[1]({ desktop, window: terminal }, terminal ? 18 : 10, 1);
  }],
  close: ["window", ({ desktop, window }) => closeWindow(desktop, window)],
  resize: [
    "window",
    ({ desktop, window }, n, m) => windowResized(desktop, window, { width: n + 1, height: m + 1 }),
  ],
  rename: [
    "window",
    ({ desktop, window }, n) =>
      reconsiderWindow(desktop, Object.assign(window, { appId: `a${n % 10}` })),
  ],
  adopt: [
    "window",
    ({ desktop, window }, n) => setParent(desktop, window, pick([null, ...desktop.windows], n)),
  ],
  request: ["window", ({ desktop, window, output }, n) =>
    pick([
      () => fullscreenRequested(desktop, window, null),
      () => fullscreenRequested(desktop, window, output ?? null),
      () => updateWindow(desktop, window, { fullscreen: "off" }),
      () => maximizeRequested(desktop, window),
      () => minimizeRequested(desktop, window),
    ], n)()],
  plug: ["", ({ desktop }, n, m) => {
    const name = `O${n % 3}`;
    if (!desktop.outputs.some((each) => each.name === name)) {
      addOutput(desktop, name, "", boxFor(n % 3, m));
    }
  }],
  unplug: ["output", ({ desktop, output }) => removeOutput(desktop, output)],
  reshape: ["output", ({ desktop, output }, n, m) => {
    const box = boxFor(Number(output.name[1]), n);
    reshapeOutput(desktop, output, box, { ...box, y: m % 40 });
  }],
  addSeat: ["", ({ desktop }, n) => {
    if (!desktop.seats.some((each) => each.name === `S${n % 2}`)) addSeat(desktop, `S${n % 2}`);
  }],
  removeSeat: ["seat", ({ desktop, seat }) => removeSeat(desktop, seat)],
  layer: [
    "seat",
    ({ desktop, seat }, n) =>
      setLayerFocus(desktop, seat, pick(["none", "none", "exclusive", "on_demand"], n)),
  ],
  lock: ["", ({ desktop }, n) => setLocked(desktop, n % 3 === 0)],
  hover: [
    "seat",
    ({ desktop, seat, window }, n, m) =>
      pointerMoved(desktop, seat, { x: n, y: m % 700 }, window ?? null),
  ],
  click: [
    "seat window",
    ({ desktop, seat, window }) => windowClicked(desktop, seat, window),
  ],
  grab: [
    "seat window",
    ({ desktop, seat, window }, n) =>
      startDrag(desktop, seat, window, pick([0, 0, "nearest", 4], n)),
  ],
  drag: [
    "seat",
    ({ desktop, seat }, n, m) => continueDrag(desktop, seat, { x: n - 1500, y: m % 900 - 450 }),
  ],
  drop: ["seat", ({ desktop, seat }) => endDrag(desktop, seat)],
  cancel: ["seat", ({ desktop, seat }) => cancelDrag(desktop, seat)],
  reload: ["", ({ desktop }, n) => changeSettings(desktop, pick(CONFIGS, n))],
  saveSession: ["", ({ desktop }) => sessions.set(desktop, sessionOf(snapshotOf(desktop), true))],
  restoreSession: ["seat", ({ desktop, seat }) => {
    const session = sessions.get(desktop);
    if (session) asOneStep(desktop, seat, () => restoreSession(desktop, session, "saved"));
  }],
  wait: ["", ({ desktop }, n) => desktop.now += n],
};

const KINDS = [
  ...Object.keys(STEPS),
  ...Array(16).fill("act"),
  ...Array(5).fill("open"),
  ...["grab", "drag", "drag", "drop"],
  ...["swallow", "swallow"],
  "plug",
  "resize",
];
const number = fc.noBias(fc.nat(3000));

export const steps = fc.array(
  fc.tuple(fc.noBias(fc.constantFrom(...KINDS)), number, number, number),
  {
    maxLength: 150,
    size: "max",
  },
);

export const OPENING_STEPS = [["plug", 0, 0, 0], ["addSeat", 0, 0, 0]];

export function takeStep(desktop, [kind, n, m, which]) {
  const { seats, outputs } = desktop;
  const things = {
    desktop,
    seat: pick(seats, which),
    window: pick(desktop.windows, which >> 1),
    output: pick(outputs, which),
  };
  const [needs, step] = STEPS[kind];
  if (needs.split(" ").every((each) => !each || things[each])) step(things, n, m);
}
