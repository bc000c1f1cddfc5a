// What makes cress behave as sway and i3 do where their config says nothing.
import { X11_PROGRAMS } from "../../rivals/sway_settings.ts";
import { type Draft, type Entry, isNode, type NodeEntry } from "../draft.ts";

/** Each is a node behind the heads of its blocks. */
const HABITS: string[][] = [
  ['default_layout "manual"'],
  ['workspaces "shared"'],
  ['attach_mode "after_focused"'],
  ["open_in_tabs #true"],
  ["open_where_started #true"],
  ["scratchpad_cycle #true"],
  ["scratchpad_floats_only #true"],
  ['tile_drag "arrange"'],
  ['tags_on_send "shown"'],
  ['focus_on_send "never"'],
  ["pointer_warp_on_focus_change #false"],
  ["title_bars #true"],
  ["sway_ipc #true // for swaymsg, and for Waybar's sway modules"],
  ["borders", 'color_focused "#285577"'],
  ["borders", 'color_unfocused "#222222"'],
  ['input type="keyboard"', "repeat_rate 25"],
  ['input type="keyboard"', "repeat_delay 600"],
];

/** Begins the draft with the habits that the source leaves as they are. */
export function addHabits(draft: Draft, rival: string): void {
  const nodes = draft.entries.filter(isNode);
  const habits = [...HABITS];
  if (nodes.some(({ blocks }) => blocks[0] === "lid")) {
    habits.push(["lid", "turn_panel_off #false"]);
  }
  if (rival === "i3") habits.push(["env", 'set I3SOCK "${SWAYSOCK}" // for i3-msg']);
  const kept = habits.map((each): Entry => ({
    kind: "node",
    origin: null,
    blocks: each.slice(0, -1),
    words: each.at(-1)!.split(" "),
  })).filter(isNode).filter((habit) =>
    !nodes.some(({ blocks, words }) =>
      words[0] === habit.words[0] && [habit.blocks.join(), "input"].includes(blocks.join())
    )
  );
  const text = ` These make cress behave as ${rival} does. Your ${rival} config follows them.`;
  draft.entries = [
    { kind: "comment", text, isTrailing: false },
    ...kept,
    { kind: "blank" },
    ...draft.entries,
  ];
}

/** Without title bars, no rule need take one away. */
export function dropIdleRules(draft: Draft): void {
  const nodes = draft.entries.filter(isNode);
  if (nodes.findLast(({ words }) => words[0] === "title_bars")?.words[1] !== "#false") return;
  const withWidth = new Set(
    nodes.filter(({ words }) => words[0] === "border_width").map((it) => it.origin),
  );
  draft.entries = draft.entries.filter((each) =>
    !(isNode(each) && each.words[0] === "no_title_bar" && withWidth.has(each.origin))
  );
}

/** The rivals' gap at the edge is the inner one plus the outer one. */
export function addUpGaps(draft: Draft): void {
  const last = (name: string): NodeEntry | undefined =>
    draft.entries.filter(isNode).findLast(({ words }) => words[0] === name);
  const [inner, outer] = [last("window_padding"), last("layout_margin")];
  const sum = Number(inner?.words[1] ?? 0) + Number(outer?.words[1] ?? 0);
  if (Number.isNaN(sum)) return;
  const words = ["layout_margin", String(Math.max(0, sum))];
  if (outer) outer.words = words;
  else if (inner) draft.entries.splice(draft.entries.indexOf(inner) + 1, 0, { ...inner, words });
}

const X11_PATTERNS = Object.entries(X11_PROGRAMS).map(([names, { advice }]) => ({
  pattern: new RegExp(`(?:^|[\\s"';&|/])(${names})(?![\\w.])`),
  advice,
}));

/** What to say of a command that starts a program for X11 alone. */
export function x11Note(command: string): string | undefined {
  for (const { pattern, advice } of X11_PATTERNS) {
    const program = pattern.exec(command)?.[1];
    if (program) return ` ${program} works only on X11: ${advice}`;
  }
}
