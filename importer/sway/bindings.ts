// bindsym, bindcode, bindgesture, bindswitch and floating_modifier.
import { translate } from "../../rivals/phrases.ts";
import { SWAY_MODIFIERS, SWAY_POINTER } from "../../rivals/sway_settings.ts";
import { unquoted } from "../../rivals/sway_syntax.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import { seriesWords } from "../render.ts";
import { kdlKey } from "../words.ts";
import { type Deed, deedOf, modeName } from "./commands.ts";
import { type Context, type Line, nodesOrFail } from "./context.ts";
import { UNBIND } from "./replaced.ts";
import { firstAndRest, wordsOf } from "./text.ts";

/** sway repeats every binding. Here only those do that change something by a step. */
const STEPWISE_ACTIONS = ["set_width", "set_height", "move_edge", "set_gaps"];
const STEPWISE_KEYS = /^XF86(Audio(Raise|Lower)Volume|(Mon|Kbd)Brightness(Up|Down))$/i;
const PANEL_SWITCH = /^output\s+(\S+|"[^"]*")\s+(enable|disable)$/;

export interface WrittenBinding {
  flags: string[];
  keys: string;
  commands: string;
}

/** i3 also takes flags after the keys. */
export function splitBinding(text: string): WrittenBinding {
  const [start, before, keys, after] = /^((?:--(?:"[^"]*"|\S)+\s+)*)(\S*)\s*((?:--\S+\s+)*)/.exec(
    text,
  )!;
  return {
    flags: wordsOf(`${before} ${after}`),
    keys: unquoted(keys!),
    commands: text.slice(start.length),
  };
}

/** Null if one of the words is no modifier. */
function modifiersOf(words: string[]): string[] | null {
  const meanings = words.map((word) => translate(SWAY_MODIFIERS, [word]));
  if (meanings.includes(null)) return null;
  return [...new Set(meanings.flatMap((each) => nodesOrFail(each, "")).map(({ name }) => name))];
}

/** Puts each variable that stands for modifiers in their place. */
function spellModifiers(modifiers: string[], { uses }: Line): string[] {
  for (const { value } of uses.variables) {
    const own = modifiersOf(unquoted(value).split("+"));
    if (!own?.length || !own.every((each) => modifiers.includes(each))) continue;
    const word = uses.spell(value, own.join("+"));
    modifiers = modifiers.flatMap((each) =>
      each === own[0] ? word : own.includes(each) ? [] : each
    );
  }
  return modifiers;
}

function blocksOf({ within }: Line): string[] {
  const name = within ? modeName(within.rest) : "default";
  return [name === "default" ? "keybinds" : `mode ${within!.uses.spell(name, quote(name))}`];
}

function repeats(key: string, { does }: Deed, flags: string[]): boolean {
  if (flags.includes("--no-repeat") || flags.includes("--release")) return false;
  return STEPWISE_KEYS.test(key) ||
    does.every(({ action, args }) =>
      (STEPWISE_ACTIONS.includes(action) && args.some((each) => /^"?[+-]/.test(String(each)))) ||
      (action === "move_direction" && args.length > 1)
    );
}

function bindPointer(
  button: string,
  modifiers: string[],
  commands: string,
  context: Context,
  line: Line,
): void {
  if (blocksOf(line)[0] !== "keybinds") {
    throw new UserError("pointer_binds are the same in all modes");
  }
  const deed = line.name.startsWith("un") ? { does: UNBIND } : deedOf(commands, context, line);
  const binding = { modifiers: spellModifiers(modifiers, line), key: button, properties: [] };
  context.draft.bind(line.origin, ["pointer_binds"], { ...binding, ...deed });
}

export function readBinding(context: Context, line: Line): void {
  const { flags, keys, commands } = splitBinding(line.rest);
  if (flags.some((each) => /^--input-device=(?!\*$)/.test(each))) {
    throw new UserError("river cannot bind the keys of one device");
  }
  const words = keys.split("+").filter(Boolean);
  const [key, second] = words.filter((each) => !translate(SWAY_MODIFIERS, [each]));
  const unset = words.find((each) => /^\$./.test(each));
  if (unset) throw new UserError(`no line sets ${unset}`);
  if (key === undefined) throw new UserError("it names no key");
  if (second !== undefined) {
    throw new UserError(`${key} is no modifier; a chord binds one key after another`);
  }
  const modifiers = modifiersOf(words.filter((each) => each !== key))!;
  const pointer = translate(SWAY_POINTER, [key]);
  if (Array.isArray(pointer) || /^BTN_/i.test(key)) {
    if (modifiers.length === 0 && !flags.includes("--whole-window")) {
      throw new UserError("cress cannot bind a button on title bars alone; add a modifier");
    }
    const button = Array.isArray(pointer) ? pointer[0]!.name : key;
    return bindPointer(button, modifiers, commands, context, line);
  }
  const named = line.name.endsWith("code")
    ? context.keycodes.keyOf(key, /\bmod2\b/i.test(keys))
    : key;
  const name = /^[a-z]$/.test(named) ? named.toUpperCase() : named;
  const deed = line.name.startsWith("un") ? null : deedOf(commands, context, line);
  // A command's variable may have the same value as the key. Digits stay, for `tag_bind`.
  const isVariable = !/^\d+$/.test(key) &&
    !splitBinding(firstAndRest(line.statement.text)[1]).keys.split("+").includes(key);
  const spelledKey = isVariable ? line.uses.spell(key, kdlKey(name)) : name;
  context.draft.bind(line.origin, blocksOf(line), {
    modifiers: spellModifiers(modifiers, line),
    key: spelledKey.startsWith("$") ? spelledKey : name,
    ...deed ?? { does: UNBIND },
    properties: [
      ...flags.includes("--locked") ? ["allow_locked=#true"] : [],
      ...flags.includes("--release") ? ["on_release=#true"] : [],
      ...deed && repeats(name, deed, flags) ? ["repeat=#true"] : [],
    ],
  });
}

export function readGesture(context: Context, line: Line): void {
  const { keys, commands } = splitBinding(line.rest);
  const [gesture] = nodesOrFail(translate(SWAY_POINTER, keys.split(":")), "it names no gesture");
  bindPointer(gesture!.name.toUpperCase(), ["Super"], commands, context, line);
  context.draft.comment(" In cress, a gesture needs a modifier", true);
}

export function readSwitch(context: Context, line: Line): void {
  const { keys, commands } = splitBinding(line.rest);
  const state = /^lid:(on|off|toggle)$/.exec(keys)?.[1];
  if (!state) throw new UserError("the lid is the only switch that cress follows");
  const [, panel, change] = PANEL_SWITCH.exec(commands) ?? [];
  const add = (...words: string[]): void => context.draft.node(line.origin, ["lid"], words);
  if (state === "on" && change === "disable") {
    add("panel", line.uses.spell(unquoted(panel!), quote(unquoted(panel!))));
    add("turn_panel_off", "#true");
  } else if (state !== "off" || change !== "enable") {
    const series = seriesWords(deedOf(commands, context, line));
    if (state !== "off") add("on_close", ...series);
    if (state !== "on") add("on_open", ...series);
  }
}

export function readFloatingModifier({ draft }: Context, line: Line): void {
  const [written, way] = firstAndRest(line.rest);
  if (written.toLowerCase() === "none") return;
  const held = modifiersOf(unquoted(written).split("+"));
  if (!held?.length) throw new UserError(`${written} is no modifier`);
  const [modifiers, buttons] = [spellModifiers(held, line), ["BTN_LEFT", "BTN_RIGHT"]];
  if (way === "inverse") buttons.reverse();
  for (const [index, does] of ["move_window", "resize_window"].entries()) {
    draft.bind(line.origin, ["pointer_binds"], {
      modifiers,
      key: buttons[index]!,
      does,
      properties: [],
    });
  }
}
