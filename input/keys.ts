import { RiverSeatV1Modifiers } from "../protocol/generated/river_window_management_v1.ts";
import { adviceOn, unknownName } from "../rivals/hints.ts";
import { type Command, stepsOf } from "../wm/actions/action.ts";
import { UserError } from "../wm/language/user_error.ts";
import { listOf, parseNumber, quote, reject, type ValueType } from "../wm/language/values.ts";
import { type Gesture, gestureNamed } from "./gestures.ts";
import { keysymNames, type Xkb } from "./xkb/xkb.ts";

export interface Key {
  keysym: number;
  name: string;
}

export interface KeyBinding {
  modifiers: number;
  key: Key;
  /** What to run, or the bindings that continue a chord. */
  does: Command | KeyBinding[];
  allowLocked: boolean;
  onRelease: boolean;
  repeat: boolean;
  /** What the list of keys says. Empty leaves it out. */
  description?: string;
  /** What is asked before it runs. */
  question?: string;
}

export interface Mode {
  name: string;
  bindings: KeyBinding[];
}

export interface PointerBinding {
  modifiers: number;
  button: number | Gesture;
  does: Command | "move_window" | "resize_window" | "drag_strip";
  /** For how many milliseconds after running it does not run again. */
  cooldown?: number;
  description?: string;
}

const { shift, ctrl, mod1, mod3, mod4, mod5 } = RiverSeatV1Modifiers;

/** In the order, and with the names, in which they are printed. */
export const MODIFIER = {
  Super: mod4,
  Ctrl: ctrl,
  Alt: mod1,
  Mod3: mod3,
  Mod5: mod5,
  Shift: shift,
};
const MODIFIER_NAMES = Object.entries({
  ...MODIFIER,
  Mod4: mod4,
  Mod1: mod1,
  Control: ctrl,
  None: 0,
});

export const MODIFIERS: ValueType<number> = {
  expected: "modifiers, such as Super+Shift or None",
  parse(text) {
    return text.split("+").reduce((mask, word) => {
      const found = MODIFIER_NAMES.find(([name]) =>
        name.toLowerCase() === word.trim().toLowerCase()
      );
      if (found) return mask | found[1];
      const names = MODIFIER_NAMES.map(([name]) => name);
      if (adviceOn("modifier", word)) throw unknownName("modifier", word, names);
      throw new UserError(`unknown modifier ${quote(word)}: use ${listOf(names)}`, word, names);
    }, 0);
  },
  print: (mask) =>
    Object.entries(MODIFIER).filter(([, bit]) => mask & bit).map(([name]) => name).join("+") ||
    "None",
};

/** The modifier that each modifier key sets, by keysym. */
const MODIFIER_KEYS = new Map<number, number>([
  [0xffe1, shift], // Shift_L
  [0xffe2, shift],
  [0xffe3, ctrl], // Control_L
  [0xffe4, ctrl],
  [0xffe7, mod1], // Meta_L
  [0xffe8, mod1],
  [0xffe9, mod1], // Alt_L
  [0xffea, mod1],
  [0xffeb, mod4], // Super_L
  [0xffec, mod4],
  [0xffed, mod3], // Hyper_L
  [0xffee, mod3],
  [0xfe03, mod5], // ISO_Level3_Shift
  [0xfe11, mod3], // ISO_Level5_Shift
]);

/** 0 for a key that is no modifier. */
export function modifierOf({ keysym }: Key): number {
  return MODIFIER_KEYS.get(keysym) ?? 0;
}

/** The modifiers in force as a binding's key goes down. A tapped modifier is not yet among them. */
export function heldBefore({ modifiers, key, onRelease }: KeyBinding): number {
  return onRelease ? modifiers & ~modifierOf(key) : modifiers;
}

/** What keyboards have printed on keys whose keysym is called otherwise. */
const KEY_CAPS = new Map([
  ["enter", "Return"],
  ["esc", "Escape"],
  ["del", "Delete"],
  ["pageup", "Page_Up"],
  ["pagedown", "Page_Down"],
  ["printscreen", "Print"],
  ["backtick", "grave"],
  ["dot", "period"],
]);

export function printKey({ name }: Key): string {
  return /^\d./.test(name) ? quote(name) : name;
}

/** The key that types a character, in either case. */
function keysymOfCharacter(xkb: Xkb, character: string): number {
  const lower = character.toLowerCase();
  const codePoint = ([...lower].length === 1 ? lower : character).codePointAt(0)!;
  // The keysyms of Latin-1 characters are their code points.
  const isLatin1 = /^[!-~¡-ÿ]$/.test(character);
  const isVisible = /[\p{L}\p{M}\p{N}\p{P}\p{S}]/u.test(character);
  const keysym = isLatin1 ? codePoint : isVisible && xkb.keysymOf?.(codePoint);
  if (keysym) return keysym;
  const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  throw new UserError(
    `write the key for ${quote(character)} (${code}) by its name, as wev shows it`,
  );
}

export function keyType(xkb: Xkb): ValueType<Key> {
  return {
    expected: "a key, such as Return or J",
    parse(text) {
      const character = [text, text.normalize()].find((each) => [...each].length === 1);
      const keysym = character ? keysymOfCharacter(xkb, character) : xkb.keysym(text);
      if (keysym !== 0 && !text.includes("\0")) return { keysym, name: xkb.keysymName(keysym) };
      const meant = KEY_CAPS.get(text.toLowerCase());
      const choices = meant ? [meant] : keysymNames(xkb);
      throw new UserError(`unknown key ${quote(text)}`, meant ? "" : text, choices);
    },
    print: printKey,
  };
}

/** The keys 1 to 9. */
export const NUMBER_ROW: Key[] = [..."123456789"].map((name) => ({
  keysym: name.charCodeAt(0),
  name,
}));

export const ZERO_KEY: Key = { keysym: 0x30, name: "0" };

export const LEFT_BUTTON = 0x110;
export const RIGHT_BUTTON = 0x111;
export const MIDDLE_BUTTON = 0x112;

const BUTTONS = Object.entries({
  BTN_LEFT: LEFT_BUTTON,
  BTN_RIGHT: RIGHT_BUTTON,
  BTN_MIDDLE: MIDDLE_BUTTON,
  BTN_SIDE: 0x113,
  BTN_EXTRA: 0x114,
  BTN_FORWARD: 0x115,
  BTN_BACK: 0x116,
  button1: 0x110,
  button3: 0x111,
  button2: 0x112,
});

export const BUTTON: ValueType<number> = {
  expected: "a button, such as BTN_LEFT, or its code",
  parse(text) {
    const wanted = text.toLowerCase().replace("-", "_");
    const code = BUTTONS.find(([name]) => name.toLowerCase() === wanted)?.[1] ?? parseNumber(text);
    if (Number.isInteger(code) && code >= 0 && code <= 0x2ff) return code;
    return reject(text, BUTTON.expected, BUTTONS.map(([name]) => name));
  },
  print: (code) => BUTTONS.find(([, each]) => each === code)?.[0] ?? String(code),
};

export const BUTTON_OR_GESTURE: ValueType<number | Gesture> = {
  expected: "a button or a gesture, such as BTN_LEFT or WHEEL_DOWN",
  parse: (text, warn) => gestureNamed(text) ?? BUTTON.parse(text, warn),
  print: (trigger) => typeof trigger === "string" ? trigger : BUTTON.print(trigger),
};

/** Such as `Super+Shift+Q`, for people to read. */
export function describeKeys({ modifiers, key }: Pick<KeyBinding, "modifiers" | "key">): string {
  const name = /^[a-zà-þ]$/.test(key.name) ? key.name.toUpperCase() : key.name;
  return modifiers === 0 ? name : `${MODIFIERS.print(modifiers)}+${name}`;
}

export function sameKeys(a: Pick<KeyBinding, "modifiers" | "key">, b: typeof a): boolean {
  return a.modifiers === b.modifiers && a.key.keysym === b.key.keysym;
}

/** A binding that cress makes itself. */
export function ownBinding(
  modifiers: number,
  keysym: number,
  name: string,
  does: Command,
): KeyBinding {
  const flags = { allowLocked: false, onRelease: false, repeat: false };
  return { modifiers, key: { keysym, name }, does, ...flags };
}

/** Every binding in a list, with those inside its chords. */
export function flattenBindings(bindings: KeyBinding[]): KeyBinding[] {
  return bindings.flatMap((each) =>
    Array.isArray(each.does) ? [each, ...flattenBindings(each.does)] : [each]
  );
}

/** The actions that a binding runs; none for a chord. */
export function commandsOf({ does }: KeyBinding): Command[] {
  return Array.isArray(does) ? [] : stepsOf(does);
}

export function runsAction(binding: KeyBinding, name: string): boolean {
  return commandsOf(binding).some(({ action }) => action === name);
}
