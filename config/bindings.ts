import { seriesOf } from "../actions/series.ts";
import { actionName, ACTIONS } from "../actions/table.ts";
import { type Gesture, isWholeSwipe } from "../input/gestures.ts";
import {
  BUTTON_OR_GESTURE,
  describeKeys,
  heldBefore,
  type KeyBinding,
  keyType,
  type Mode,
  MODIFIERS,
  NUMBER_ROW,
  type PointerBinding,
  printKey,
  ZERO_KEY,
} from "../input/keys.ts";
import { type Command, stepsOf } from "../wm/actions/action.ts";
import { RELATIVE_TAGS, TAG_LIST } from "../wm/language/tags.ts";
import { UserError } from "../wm/language/user_error.ts";
import { BOOLEAN, choice, integer, NAME, quote, TAG_MASK, text } from "../wm/language/values.ts";
import { DEFAULT_MODE } from "../wm/state/seat.ts";
import { readTrigger, rejectKeysAsName } from "./binding_typos.ts";
import { locationOf, type Source } from "./diagnostics.ts";
import { type Field, listBlock, printBlock } from "./fields.ts";
import type { NodeReader } from "./node_reader.ts";
import { readUnbind, warnUnbound } from "./unbind.ts";

type Flags = Pick<KeyBinding, "allowLocked" | "onRelease" | "repeat" | "description" | "question">;

const DESCRIPTION = text("a description", 200, true);
const QUESTION = text("a question", 200);

const TAG_ACTION = choice(
  [...ACTIONS].filter(([, { parameters }]) =>
    [TAG_MASK, TAG_LIST].some((type) => type === parameters[0]?.type)
  )
    .map(([name]) => name),
);

function readCommand(node: NodeReader, action: string): Command {
  const args = ACTIONS.get(action)!.parameters
    .map(({ type, optional }) => optional ? node.optional(type) : node.argument(type))
    .filter((value) => value !== undefined);
  try {
    ACTIONS.get(action)!.check?.(args);
  } catch (error) {
    node.fail(error as UserError, node.lastWord);
  }
  if (
    ACTIONS.get(action)!.parameters[0]?.type === TAG_LIST &&
    !RELATIVE_TAGS.includes(String(args[0]))
  ) {
    node.resolveTags(String(args[0]), () => {});
  }
  if (action === "enter_mode") {
    const { reading, lastWord } = node;
    reading.afterwards.push(() => {
      if (reading.modeNames.has(lastWord.text)) return;
      const message = `no mode is called ${quote(lastWord.text)}`;
      node.report("error", new UserError(message, lastWord.text, [...reading.modeNames]), lastWord);
    });
  }
  return { action, args };
}

/** What a binding called `action` runs: that action, or for `do` those of its block. */
export function readDeed(node: NodeReader, action: string): Command {
  if (action !== "do") return readCommand(node, action);
  const commands: Command[] = [];
  let isWhole = true;
  node.children((child) => {
    const wasWhole = isWhole;
    isWhole = false;
    commands.push(readCommand(child, actionName(child.node.name.text)));
    child.finish();
    isWhole = wasWhole;
  });
  // Half of a series could act on the wrong window.
  if (!isWhole) node.fail("this binding is left out, since one of its actions has a mistake");
  if (commands.length === 0) node.fail(`${node.name} needs a block of actions`);
  return seriesOf(commands);
}

function printArguments({ action, args }: Command): string[] {
  const { parameters } = ACTIONS.get(action)!;
  return args.map((value, index) => parameters[index]!.type.print(value));
}

/** A binding's line, with the words that go before and after its arguments. */
function printDeed(command: Command, before: string[], after: string[] = []): string {
  if (!command.followedBy) {
    return [command.action, ...before, ...printArguments(command), ...after].join(" ");
  }
  return ["do", ...before, ...after, printSeries(command)].join(" ");
}

export function printSeries(command: Command): string {
  return `{ ${stepsOf(command).map((each) => `${printDeed(each, [])};`).join(" ")} }`;
}

function readFlags(node: NodeReader, isChord: boolean): Flags {
  const flag = (name: string): boolean => node.property(name, BOOLEAN) ?? false;
  const allowLocked = flag("allow_locked");
  const [onRelease, repeat] = isChord ? [false, false] : [flag("on_release"), flag("repeat")];
  if (onRelease && repeat) node.fail("a binding cannot both repeat and wait for the release");
  const question = isChord ? undefined : node.property("confirm", QUESTION);
  if (question && repeat) node.fail("a binding cannot both repeat and ask first");
  if (question && allowLocked) node.fail("a binding cannot ask first on the lock screen");
  return { allowLocked, onRelease, repeat, ...readDescription(node), ...question && { question } };
}

function readDescription(node: NodeReader): Pick<KeyBinding, "description"> {
  const description = node.property("description", DESCRIPTION);
  return description === undefined ? {} : { description };
}

function printText(property: string, value: string | undefined): string[] {
  return value === undefined ? [] : [`${property}=${quote(value)}`];
}

/** The bindings that one node makes. */
function readBinding(node: NodeReader): KeyBinding[] {
  rejectKeysAsName(node);
  const special = ["tag_bind", "chord", "do", "unbind"];
  const action = special.includes(node.name) ? node.name : actionName(node.node.name.text, special);
  const flags = readFlags(node, action === "chord");
  if (action === "tag_bind") {
    const modifiers = node.argument(MODIFIERS);
    const tagAction = node.argument(TAG_ACTION);
    const takesMask = ACTIONS.get(tagAction)!.parameters[0]!.type === TAG_MASK;
    const count = node.property("count", integer(1, 10)) ?? NUMBER_ROW.length;
    return [...NUMBER_ROW, ZERO_KEY].slice(0, count).map((key, index) => ({
      modifiers,
      key,
      does: { action: tagAction, args: [takesMask ? 1 << index : String(index + 1)] },
      ...flags,
    }));
  }
  const [modifiers, key] = readTrigger(node, keyType(node.reading.xkb));
  const does = action === "chord" ? readBindings(node, []) : readDeed(node, action);
  if (Array.isArray(does) && does.length === 0) node.fail("a chord needs a block of bindings");
  return [{ modifiers, key, does, ...flags }];
}

/**
 * Returns a function to call with each node of one block and what it binds, by slot and in words.
 * It warns of a slot that is taken. Another file or `host=` overrides on purpose, and so does a
 * binding after `unbind`.
 */
function duplicateFinder(): (node: NodeReader, slots: [string, string][]) => void {
  const bySource = new Map<Source, Map<string, NodeReader>>();
  return (node, slots) => {
    const { source } = node.node.name;
    const taken = bySource.get(source) ?? new Map<string, NodeReader>();
    bySource.set(source, taken);
    const losers = new Set<NodeReader>();
    for (const [slot, words] of slots) {
      const loser = taken.get(`${slot} ${node.host}`);
      taken.set(`${slot} ${node.host}`, node);
      if (!loser || losers.has(loser) || [loser.name, node.name].includes("unbind")) continue;
      losers.add(loser);
      const earlier = `${loser.name} on line ${locationOf(loser.node.name).line}`;
      node.report("warning", `${words} is bound twice in this block: this replaces ${earlier}`);
    }
  };
}

function readBindings(node: NodeReader, earlier: KeyBinding[]): KeyBinding[] {
  const slot = (each: KeyBinding): string =>
    `${heldBefore(each)} ${each.key.keysym} ${each.onRelease}`;
  const bindings = new Map(earlier.map((each) => [slot(each), each]));
  const noteBound = duplicateFinder();
  node.children((child) => {
    const isUnbind = child.name === "unbind";
    const named = isUnbind ? readUnbind(child, [...bindings.values()]) : readBinding(child);
    child.finish();
    noteBound(child, named.map((each) => [slot(each), describeKeys(each)]));
    for (const each of named) {
      if (isUnbind) bindings.delete(slot(each));
      else bindings.set(slot(each), each);
    }
  });
  return [...bindings.values()];
}

function printBinding(binding: KeyBinding): string[] {
  const { modifiers, key, does } = binding;
  const keys = [MODIFIERS.print(modifiers), printKey(key)];
  const flags = [
    binding.allowLocked ? ["allow_locked=#true"] : [],
    binding.onRelease ? ["on_release=#true"] : [],
    binding.repeat ? ["repeat=#true"] : [],
    printText("confirm", binding.question),
    printText("description", binding.description),
  ].flat();
  return Array.isArray(does)
    ? printBlock(["chord", ...keys, ...flags].join(" "), does.flatMap(printBinding))
    : [printDeed(does, keys, flags)];
}

export const KEYBINDS: Field<KeyBinding[]> = {
  help: "Key bindings",
  expected: "a block",
  initial: [],
  read: readBindings,
  print: (name, bindings) => printBlock(name, bindings.flatMap(printBinding)),
};

export const MODES: Field<Mode[]> = {
  help: "A named set of key bindings",
  expected: "a name and a block",
  initial: [],
  read(node, modes) {
    const name = node.argument(NAME);
    if (name === DEFAULT_MODE) {
      node.fail("the default mode's bindings go in keybinds", node.lastWord);
    }
    const earlier = modes.find((each) => each.name === name);
    const bindings = readBindings(node, earlier?.bindings ?? []);
    node.reading.modeNames.add(name);
    return [...modes.filter((each) => each !== earlier), { name, bindings }];
  },
  print: (node, modes) =>
    modes.flatMap(({ name, bindings }) => KEYBINDS.print(`${node} ${quote(name)}`, bindings)),
};

const DRAGS = ["move_window", "resize_window", "drag_strip"] as const;
const COOLDOWN = integer(0, 60_000);

/** Fails unless the button or gesture that was just read can do what the node says. */
function checkPointerTrigger(node: NodeReader, modifiers: number, button: number | Gesture): void {
  const fail = (message: string): never => node.fail(message, node.lastWord);
  if (node.name === "drag_strip") {
    if (!isWholeSwipe(button)) fail("drag_strip follows a swipe: write SWIPE3 or SWIPE4");
  } else if (typeof button === "string" && DRAGS.some((each) => each === node.name)) {
    fail(`${node.name} needs a button, such as BTN_LEFT`);
  } else if (isWholeSwipe(button)) fail(`an action needs a direction, such as ${button}_LEFT`);
  if (typeof button === "string" && modifiers === 0) {
    fail(`${button} needs a modifier, such as Super: without one, river gives it to the window`);
  }
}

function readPointerBinding(node: NodeReader): PointerBinding {
  const drag = DRAGS.find((each) => each === node.name);
  const action = drag ?? (node.name === "do" ? "do" : actionName(node.node.name.text, [...DRAGS]));
  const [modifiers, button] = readTrigger(node, BUTTON_OR_GESTURE);
  checkPointerTrigger(node, modifiers, button);
  const cooldown = drag ? undefined : node.property("cooldown", COOLDOWN);
  const flags = { ...cooldown ? { cooldown } : {}, ...readDescription(node) };
  return { modifiers, button, ...flags, does: drag ?? readDeed(node, action) };
}

function printPointerBinding(binding: PointerBinding): string {
  const { modifiers, button, does, cooldown, description } = binding;
  const keys = [MODIFIERS.print(modifiers), BUTTON_OR_GESTURE.print(button)];
  const after = [
    ...cooldown ? [`cooldown=${cooldown}`] : [],
    ...printText("description", description),
  ];
  return typeof does === "string"
    ? [does, ...keys, ...after].join(" ")
    : printDeed(does, keys, after);
}

export const POINTER_BINDS: Field<PointerBinding[]> = {
  ...listBlock("Pointer bindings", readPointerBinding, printPointerBinding),
  read(node, earlier) {
    const slot = (modifiers: number, button: number | Gesture): string =>
      `${MODIFIERS.print(modifiers)}+${BUTTON_OR_GESTURE.print(button)}`;
    const bindings = new Map(earlier.map((each) => [slot(each.modifiers, each.button), each]));
    const noteBound = duplicateFinder();
    node.children((child) => {
      const fresh = child.name === "unbind" ? null : readPointerBinding(child);
      const words = fresh
        ? slot(fresh.modifiers, fresh.button)
        : slot(...readTrigger(child, BUTTON_OR_GESTURE));
      child.finish();
      noteBound(child, [[words, words]]);
      if (fresh) bindings.set(words, fresh);
      else if (!bindings.delete(words)) warnUnbound(child, words);
    });
    return [...bindings.values()];
  },
};
