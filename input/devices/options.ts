import * as libinput from "../../protocol/generated/river_libinput_config_v1.ts";
import type { Argument } from "../../wm/actions/action.ts";
import { UserError } from "../../wm/language/user_error.ts";
import {
  choice,
  decimal,
  integer,
  NAME,
  PIXEL_OFFSET,
  quote,
  tidyName,
  type ValueType,
} from "../../wm/language/values.ts";
import { BUTTON } from "../keys.ts";

/** An option's arguments. Enums go by their names in the protocol. */
export type OptionValue = Argument[];

/** How a value travels in river's libinput protocol. */
export interface Wire {
  encode(value: OptionValue): number | Uint8Array;
  decode(raw: number | Uint8Array): OptionValue;
}

export interface DeviceOption {
  help: string;
  types: ValueType<Argument>[];
  /** The last type may repeat, up to this many arguments in all. */
  atMost?: number;
  /** Whose option it is: libinput says which devices have its own. */
  scope: "libinput" | "keyboard" | "pointing" | "any";
  /** Set for an option with a `set_NAME` request and `NAME_default` and `NAME_current` events. */
  wire?: Wire;
  /** River's default, for an option whose default no event tells. Empty means none. */
  initial?: OptionValue;
}

/** One of some names. Where they include `disabled`, booleans stand for that and its opposite. */
function state(names: string[]): ValueType<string> {
  const on = names.find((name) => name.startsWith("enabled"));
  if (!on) return choice(names);
  return choice(names, {
    true: on,
    "#true": on,
    enabled: on,
    false: "disabled",
    "#false": "disabled",
  });
}

function enumeration(entries: Record<string, number>, help: string): DeviceOption {
  const names = Object.keys(entries);
  return {
    help,
    types: [state(names)],
    scope: "libinput",
    wire: {
      encode: ([name]) => entries[name!]!,
      decode: (raw) => [names.find((name) => entries[name] === raw) ?? String(raw)],
    },
  };
}

function whole(type: ValueType<number>, help: string): DeviceOption {
  const wire: Wire = { encode: ([value]) => Number(value), decode: (raw) => [Number(raw)] };
  return { help, types: [type], scope: "libinput", wire };
}

/** Floats and doubles travel as arrays in the machine's own byte order. */
export function floatWire(Type: Float32ArrayConstructor | Float64ArrayConstructor): Wire {
  return {
    encode: (value) => new Uint8Array(new Type(value.map(Number)).buffer),
    decode: (raw) =>
      [...new Type((raw as Uint8Array).slice().buffer)].map((each) => Number(each.toPrecision(7))),
  };
}

function curve(what: string): DeviceOption {
  const point = decimal(0, 10_000);
  return {
    help: `A custom acceleration curve for ${what}: the step, then 2 to 64 output speeds`,
    types: [decimal(0.000001, 10_000), point, point],
    atMost: 65,
    scope: "libinput",
  };
}

/** The protocol's `none` stands for a device without acceleration, and libinput refuses it. */
function accelProfile(): DeviceOption {
  const option = enumeration(
    libinput.RiverLibinputDeviceV1AccelProfile,
    "The kind of pointer acceleration; `flat` for none",
  );
  const profiles = choice(option.types[0]!.choices!.filter((each) => each !== "none"));
  const parse: ValueType<string>["parse"] = (text, warn) => {
    if (tidyName(text) !== "none") return profiles.parse(text, warn);
    warn('libinput refuses "none", so "flat" is used, which does not accelerate');
    return "flat";
  };
  return { ...option, types: [{ ...profiles, parse }] };
}

const LOCK = state(["disabled", "enabled"]);

/** The one table of device options: config, actions, `cress devices` and the manual go by it. */
export const DEVICE_OPTIONS: Record<string, DeviceOption> = {
  send_events: enumeration(
    libinput.RiverLibinputDeviceV1SendEventsModes,
    "Whether the device works at all",
  ),
  tap: enumeration(libinput.RiverLibinputDeviceV1TapState, "Tapping clicks"),
  tap_button_map: enumeration(
    libinput.RiverLibinputDeviceV1TapButtonMap,
    "The buttons of a tap with 1, 2 and 3 fingers",
  ),
  drag: enumeration(libinput.RiverLibinputDeviceV1DragState, "Tapping and holding drags"),
  drag_lock: enumeration(
    libinput.RiverLibinputDeviceV1DragLockState,
    "A drag survives lifting the finger",
  ),
  three_finger_drag: enumeration(
    libinput.RiverLibinputDeviceV1ThreeFingerDragState,
    "Three or four fingers drag",
  ),
  accel_profile: accelProfile(),
  accel_curve_fallback: curve("whatever has none of its own"),
  accel_curve_motion: curve("motion"),
  accel_curve_scroll: curve("scrolling"),
  accel_speed: {
    help: "Pointer speed",
    types: [decimal(-1, 1)],
    scope: "libinput",
    wire: floatWire(Float64Array),
  },
  natural_scroll: enumeration(
    libinput.RiverLibinputDeviceV1NaturalScrollState,
    "Content follows the fingers",
  ),
  left_handed: enumeration(libinput.RiverLibinputDeviceV1LeftHandedState, "Swaps the buttons"),
  click_method: enumeration(
    libinput.RiverLibinputDeviceV1ClickMethod,
    "How a clickpad tells buttons apart",
  ),
  clickfinger_button_map: enumeration(
    libinput.RiverLibinputDeviceV1ClickfingerButtonMap,
    "The buttons of a click with 1, 2 and 3 fingers",
  ),
  middle_emulation: enumeration(
    libinput.RiverLibinputDeviceV1MiddleEmulationState,
    "Left and right together are middle",
  ),
  scroll_method: enumeration(libinput.RiverLibinputDeviceV1ScrollMethod, "What scrolls"),
  scroll_button: whole(BUTTON, "The button for `on_button_down`"),
  scroll_button_lock: enumeration(
    libinput.RiverLibinputDeviceV1ScrollButtonLockState,
    "That button need not be held",
  ),
  dwt: enumeration(libinput.RiverLibinputDeviceV1DwtState, "Off while typing"),
  dwtp: enumeration(libinput.RiverLibinputDeviceV1DwtpState, "Off while the trackpoint is in use"),
  rotation: whole(integer(0, 359), "Degrees, clockwise"),
  calibration_matrix: {
    help: "The first two rows of the matrix that maps absolute positions",
    types: Array(6).fill(decimal(-1e6, 1e6)),
    scope: "libinput",
    wire: floatWire(Float32Array),
  },
  scroll_factor: {
    help: "Multiplies scrolling",
    types: [decimal(0, 1000)],
    scope: "pointing",
    initial: [1],
  },
  map_to_output: {
    help: "Confines the device to an output, by name or description",
    types: [NAME],
    scope: "pointing",
    initial: [],
  },
  map_to_rectangle: {
    help: "Confines it to x, y, width and height",
    types: [PIXEL_OFFSET, PIXEL_OFFSET, integer(0, 100_000), integer(0, 100_000)],
    scope: "pointing",
    initial: [0, 0, 0, 0],
  },
  seat: {
    help: "The seat, which exists while a config names it",
    types: [NAME],
    scope: "any",
    initial: ["default"],
  },
  repeat_rate: {
    help: "Key repeats a second; 0 for none",
    types: [integer(0, 1000)],
    scope: "keyboard",
    initial: [40],
  },
  repeat_delay: {
    help: "Milliseconds until a key repeats",
    types: [integer(0, 100_000)],
    scope: "keyboard",
    initial: [400],
  },
  numlock: {
    help: "Num Lock at the start",
    types: [LOCK],
    scope: "keyboard",
    initial: ["disabled"],
  },
  capslock: {
    help: "Caps Lock at the start",
    types: [LOCK],
    scope: "keyboard",
    initial: ["disabled"],
  },
};

export const OPTION_NAME: ValueType<string> = {
  ...choice(Object.keys(DEVICE_OPTIONS)),
  expected: "an input option",
  parse(text) {
    const name = tidyName(text);
    if (Object.hasOwn(DEVICE_OPTIONS, name)) return name;
    throw new UserError(`unknown input option ${quote(text)}`, name, Object.keys(DEVICE_OPTIONS));
  },
};

/** Reads an option's value from a source of words, which is a config node or a command. */
export function readOptionValue(
  name: string,
  words: { argument<T>(type: ValueType<T>): T; optional<T>(type: ValueType<T>): T | undefined },
): OptionValue {
  const { types, atMost = types.length } = DEVICE_OPTIONS[name]!;
  const value = types.map((type) => words.argument(type));
  for (let next; value.length < atMost && (next = words.optional(types.at(-1)!)) !== undefined;) {
    value.push(next);
  }
  return value;
}

/** Whether a config could have given the option this value. */
export function isOptionValue(name: string, value: OptionValue): boolean {
  if (!Object.hasOwn(DEVICE_OPTIONS, name)) return false;
  const { types, atMost = types.length } = DEVICE_OPTIONS[name]!;
  try {
    return value.length >= types.length && value.length <= atMost &&
      value.every((each, index) =>
        (types[index] ?? types.at(-1)!).parse(String(each), () => {}) === each
      );
  } catch {
    return false;
  }
}

/** The value as it is written in an `input` block. */
export function printOptionValue(name: string, value: OptionValue): string {
  const { types } = DEVICE_OPTIONS[name]!;
  return value.map((each, index) => (types[index] ?? types.at(-1)!).print(each)).join(" ");
}
