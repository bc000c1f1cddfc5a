import { type Action, action } from "../wm/actions/action.ts";
import { UserError } from "../wm/language/user_error.ts";
import { NAME, text, type ValueType } from "../wm/language/values.ts";
import {
  DEVICE_OPTIONS,
  OPTION_NAME,
  type OptionValue,
  readOptionValue,
} from "./devices/options.ts";

const DEVICES = { name: "devices", type: NAME };
const OPTION = { name: "option", type: OPTION_NAME };

/** An action's value is one argument, with spaces between the parts of a longer one. */
function parseValue(option: string, written: string): OptionValue {
  const words = DEVICE_OPTIONS[option]!.types.length > 1 ? written.trim().split(/\s+/) : [written];
  const argument = <T>(type: ValueType<T>): T => type.parse(words.shift() ?? "", () => {});
  const optional = <T>(type: ValueType<T>): T | undefined =>
    words.length > 0 ? argument(type) : undefined;
  const value = readOptionValue(option, { argument, optional });
  if (words.length > 0) throw new UserError(`that is too many values for ${option}`);
  return value;
}

function stepLayout(help: string, to: 1 | -1): Action {
  return action(
    help,
    [],
    ({ desktop, seat }) => desktop.effects.push({ kind: "keyboard_layout", seat, to }),
  );
}

export const INPUT_ACTIONS: Record<string, Action> = {
  next_keyboard_layout: stepLayout("Switch to the next keyboard layout", 1),
  prev_keyboard_layout: stepLayout("Switch to the previous keyboard layout", -1),
  set_keyboard_layout: action(
    "Switch to a keyboard layout: its index from 0, its code or its full name",
    [{ name: "layout", type: NAME }],
    ({ desktop, seat }, to) => desktop.effects.push({ kind: "keyboard_layout", seat, to }),
  ),
  set_input: {
    ...action(
      "Set an option of the devices of a type, or with a matching name",
      [DEVICES, OPTION, { name: "value", type: text("a value", 1024) }],
      ({ desktop }, devices, option, value) =>
        desktop.effects.push({ kind: "input", devices, option, value: parseValue(option, value) }),
    ),
    check: ([, option, value]) => void parseValue(String(option), String(value)),
  },
  toggle_input: {
    ...action(
      "Turn such an option off or on",
      [DEVICES, OPTION],
      ({ desktop }, devices, option) =>
        desktop.effects.push({ kind: "input", devices, option, value: null }),
    ),
    check([, option]) {
      const { choices = [] } = DEVICE_OPTIONS[option!]!.types[0]!;
      if (choices.length === 2 || choices.includes("disabled")) return;
      throw new UserError(`${option} has no off and on: use set_input`);
    },
  },
};
