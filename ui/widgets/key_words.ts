// Keys and actions in the words of somebody who has not read the manual.
import { ACTIONS } from "../../actions/table.ts";
import {
  BUTTON,
  describeKeys,
  type KeyBinding,
  MODIFIERS,
  type PointerBinding,
} from "../../input/keys.ts";
import { STOCK_PROGRAMS } from "../../system/programs/stock_programs.ts";
import { type Argument, type Command, stepsOf } from "../../wm/actions/action.ts";
import { RELATIVE_TAGS, tagNumbers } from "../../wm/language/tags.ts";
import { TAG_MASK } from "../../wm/language/values.ts";

const PRINTED_KEYS = new Map(Object.entries({
  comma: ",",
  period: ".",
  slash: "/",
  backslash: "\\",
  semicolon: ";",
  apostrophe: "'",
  bracketleft: "[",
  bracketright: "]",
  minus: "-",
  equal: "=",
  grave: "`",
  space: "Space",
  Return: "Enter",
  Prior: "Page Up",
  Next: "Page Down",
  XF86AudioRaiseVolume: "Volume Up",
  XF86AudioLowerVolume: "Volume Down",
  XF86AudioMute: "Mute",
  XF86MonBrightnessUp: "Brightness Up",
  XF86MonBrightnessDown: "Brightness Down",
}));

/** As printed on the keyboard. */
export function keysOf({ modifiers, key }: Pick<KeyBinding, "modifiers" | "key">): string {
  // The keysyms of Latin-1 characters are their code points.
  const name = key.keysym > 0xa0 && key.keysym <= 0xff
    ? String.fromCharCode(key.keysym)
    : PRINTED_KEYS.get(key.name) ?? key.name.replace(/^XF86/, "");
  return describeKeys({ modifiers, key: { ...key, name } });
}

export function buttonOf({ modifiers, button, does }: PointerBinding): string {
  if (typeof button === "string") {
    const words = button.toLowerCase().replace("_", " ").replace(/swipe(\d)/, "$1-finger swipe");
    return `${MODIFIERS.print(modifiers)}+${words}`;
  }
  const name = BUTTON.print(button).replace("BTN_", "").toLowerCase();
  const gesture = typeof does === "string" ? "drag" : "click";
  const words = name === "left" ? gesture : `${name} ${gesture}`;
  return modifiers === 0 ? words : `${MODIFIERS.print(modifiers)}+${words}`;
}

/** Gets no arguments for a row that stands for all tags or all directions. */
type Phrase = string | ((...args: Argument[]) => string);

const signed = (more: string, less: string): Phrase => (by) => Number(by) < 0 ? less : more;
const toward = (words: string): Phrase => (side) => side ? `${words} ${side}` : words;
const tagged = (words: string): Phrase => (tags) => {
  const named = !tags
    ? "a tag"
    : tags === "all"
    ? "all tags"
    : RELATIVE_TAGS.includes(String(tags))
    ? `the ${String(tags).replace("_on_output", "")} tag`
    : `tag ${tags}`;
  return words.replace("%", () => named);
};

const SWITCHING: Record<string, string> = {
  program: "Switch within the program",
  view: "Switch within the view",
};

/** Where an action's line in the reference would not do. */
const PHRASES = new Map<string, Phrase>(Object.entries<Phrase>({
  spawn: (command) => {
    // The rescue key has this spelling, as have copies of earlier defaults.
    const stock = command === "${TERMINAL:-foot}" ? "@terminal" : String(command).trim();
    return STOCK_PROGRAMS.get(stock)?.help ?? `Run ${command}`;
  },
  run_or_raise: (_, command) => `Go to or run ${command}`,
  call: (name, ...rest) =>
    [String(name).replace(/[-_]/g, " ").replace(/^./, (it) => it.toUpperCase()), ...rest].join(
      ": ",
    ),
  close_window: "Close the window",
  toggle_fullscreen: "Fullscreen",
  toggle_maximize: "Maximize",
  toggle_float: "Float or tile the window",
  toggle_sticky: "Keep the window on all tags",
  restore_window: "Bring a minimized window back",
  toggle_scratchpad: (name) => `Show or hide the scratchpad ${name}`,
  focus_direction: toward("Move the focus"),
  focus_next_output: "Focus the next screen",
  focus_prev_output: "Focus the previous screen",
  toggle_overview: "See all windows",
  switch_window: (scope) => SWITCHING[String(scope)] ?? "Switch windows",
  switch_window_back: (scope) => `${SWITCHING[String(scope)] ?? "Switch windows"}, backwards`,
  move_direction: toward("Move the window"),
  swap_direction: toward("Swap the window"),
  swap_next: "Swap with the next window",
  swap_prev: "Swap with the previous one",
  zoom: "Make it the main window",
  send_to_next_output: "Send to the next screen",
  send_to_prev_output: "Send to the previous screen",
  swap_view_with_output: (to) =>
    to === "next" ? "Swap with the next screen" : `Swap with the screen ${to}`,
  set_output_tags: tagged("Show %"),
  view_tag: tagged("Show %"),
  toggle_output_tags: tagged("Also show %, or stop"),
  toggle_view_tag: tagged("Also show %, or stop"),
  set_window_tags: tagged("Send the window to %"),
  move_to_tag: tagged("Send the window to %"),
  toggle_window_tags: tagged("Also put it on %"),
  toggle_window_tag: tagged("Also put it on %"),
  follow_to_tag: tagged("Take the window to %"),
  previous_view: "Back to the tags shown before",
  set_layout: (layout) => `Use the ${layout} layout`,
  next_layout: "Next layout",
  prev_layout: "Previous layout",
  increment_primary_count: "One more main window",
  decrement_primary_count: "One main window less",
  change_primary_ratio: signed("Grow the main area", "Shrink the main area"),
  change_single_window_ratio: signed("Widen a lone window", "Narrow a lone window"),
  change_column_width: signed("Scroller: wider column", "Scroller: narrower column"),
  cycle_column_width: "Scroller: next column width",
  center_column: "Scroller: centre the column",
  expand_column: "Scroller: fill the free width",
  focus_column: (which) => `Scroller: ${which} column`,
  move_column: (where) => `Scroller: move the column ${where}`,
  consume_or_expel: toward("Join or leave a column"),
  cycle_height: "Next preset height",
  change_width: signed("Wider", "Narrower"),
  change_height: signed("Taller", "Shorter"),
  resize_width: signed("Widen a float", "Narrow a float"),
  resize_height: signed("Make a float taller", "Make a float shorter"),
  move_left: signed("Move a float left", "Move a float right"),
  move_right: signed("Move a float right", "Move a float left"),
  move_up: signed("Move a float up", "Move a float down"),
  move_down: signed("Move a float down", "Move a float up"),
  center_float: "Centre a float",
  move_split: toward("Move the split"),
  balance: "Even out the sizes",
  group_direction: (side) => `Join the neighbour as a tab${side ? `: ${side}` : ""}`,
  ungroup: "Leave the tabs",
  toggle_stacked: "Switch between tabs and a stack",
  split: (way) =>
    way === "toggle"
      ? "Split the other way"
      : `Split, to open ${way === "vertical" ? "below" : "beside"}`,
  set_group: (kind) => kind === "next" ? "Row, column or tabs" : `Make the group: ${kind}`,
  focus_parent: "Select the group",
  focus_child: "Select less",
  toggle_float_focus: "Go to floats or tiles",
  snap_float: toward("Snap a float"),
  undo: "Undo a move or resize",
  redo: "Redo it",
  toggle_bar: "Hide or show the bar",
  toggle_key_help: "List all keys",
  dismiss_message: "Dismiss messages",
  enter_mode: (mode) => `Enter the mode ${mode}`,
  exit_mode: "Leave this mode",
  reload_config: "Reload the config",
  exit_river: "End the session",
}));

export function describeCommand(command: Command): string {
  if (command.followedBy) return stepsOf(command).map(describeCommand).join("; ");
  const { help, parameters } = ACTIONS.get(command.action)!;
  const args = command.args.map((value, index) => {
    if (parameters[index]?.type !== TAG_MASK) return value;
    return value === 0xffffffff ? "all" : tagNumbers(value as number).join(",");
  });
  const phrase = PHRASES.get(command.action);
  if (phrase) return typeof phrase === "string" ? phrase : phrase(...args);
  // The first clause says what it does; the rest is for the manual.
  const clause = help.split(/[;:]|, (?:or|by|wrapping) /)[0]!;
  return args.length > 0 ? `${clause}: ${args.join(" ")}` : clause;
}

export function describeButton({ does, description }: PointerBinding): string {
  if (description !== undefined) return description;
  if (typeof does !== "string") return describeCommand(does);
  if (does === "drag_strip") return "Scroller: drag the columns";
  return does === "move_window" ? "Move a window with the mouse" : "Resize it with the mouse";
}
