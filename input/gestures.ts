// What the wheel and the touchpad do, by the names that `pointer_binds` has for it.
import { tidyName } from "../wm/language/values.ts";

const WAYS = ["UP", "DOWN", "LEFT", "RIGHT"] as const;
export type Way = (typeof WAYS)[number];

/** Swipes in any direction, which a drag follows. */
const WHOLE_SWIPES = ["SWIPE3", "SWIPE4"] as const;
export type WholeSwipe = (typeof WHOLE_SWIPES)[number];

export type Gesture = `${"WHEEL" | WholeSwipe}_${Way}` | WholeSwipe | "PINCH_IN" | "PINCH_OUT";

const GESTURES: Gesture[] = [
  ...(["WHEEL", ...WHOLE_SWIPES] as const)
    .flatMap((kind) => WAYS.map((way): Gesture => `${kind}_${way}`)),
  ...WHOLE_SWIPES,
  "PINCH_IN",
  "PINCH_OUT",
];

export function isWholeSwipe(trigger: number | Gesture): boolean {
  return WHOLE_SWIPES.some((each) => each === trigger);
}

export function gestureNamed(text: string): Gesture | undefined {
  return GESTURES.find((each) => tidyName(each) === tidyName(text));
}

/** X11 counts the wheel as buttons 4 to 7, in the order of `WAYS`. */
const FIRST_WHEEL_BUTTON = 4;

/** The gesture that a word means here or to another window manager, such as `WheelScrollDown`. */
export function gestureMeant(written: string): Gesture | undefined {
  const word = written.toUpperCase();
  const button = /^BUTTON([4-7])$/.exec(word);
  if (button) return `WHEEL_${WAYS[Number(button[1]) - FIRST_WHEEL_BUTTON]!}`;
  const way = WAYS.find((each) => word.endsWith(each));
  if (/^(?:BTN_)?WHEEL/.test(word) || (way && /^(?:(?:TOUCHPAD)?SCROLL|MOUSE_)/.test(word))) {
    return `WHEEL_${way ?? "DOWN"}`;
  }
  if (word.startsWith("PINCH")) return word.includes("OUT") ? "PINCH_OUT" : "PINCH_IN";
  if (!word.startsWith("SWIPE")) return undefined;
  return gestureNamed(word) ?? `${word.includes("4") ? "SWIPE4" : "SWIPE3"}_${way ?? "LEFT"}`;
}
