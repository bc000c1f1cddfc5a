import {
  commandsOf,
  describeKeys,
  flattenBindings,
  type KeyBinding,
  type Mode,
  MODIFIER,
  ownBinding,
  runsAction,
  sameKeys,
} from "../input/keys.ts";
import type { Reading } from "./node_reader.ts";

const { Ctrl, Alt, Super, Shift } = MODIFIER;

const RESCUE_KEYS = [
  ownBinding(Ctrl | Alt, 0xffff, "Delete", { action: "exit_river", args: [] }),
  ownBinding(Super | Shift, 0x72, "r", { action: "reload_config", args: [] }),
  ownBinding(Super, 0x74, "t", { action: "spawn", args: ["${TERMINAL:-foot}"] }),
];
const LEAVE_MODE = ownBinding(0, 0xff1b, "Escape", { action: "exit_mode", args: [] });

function addIfFree(bindings: KeyBinding[], wanted: KeyBinding[]): KeyBinding[] {
  return [
    ...bindings,
    ...wanted.filter((each) => !bindings.some((other) => sameKeys(each, other))),
  ];
}

function modeEnteredBy(binding: KeyBinding): unknown {
  return commandsOf(binding).findLast(({ action }) => action === "enter_mode")?.args[0];
}

/** The bindings that some series of keys leads to. */
export function reachableBindings(keybinds: KeyBinding[], modes: Mode[]): KeyBinding[] {
  const reached = new Set(flattenBindings(keybinds));
  // A set's iterator also visits what is added on the way.
  for (const each of reached) {
    const mode = modes.find(({ name }) => name === modeEnteredBy(each));
    for (const next of flattenBindings(mode?.bindings ?? [])) reached.add(next);
  }
  return [...reached];
}

/** Adds keys to exit, reload and start a terminal where the config has none. */
export function withRescueKeys(keybinds: KeyBinding[], modes: Mode[]): KeyBinding[] {
  const bound = new Set(
    reachableBindings(keybinds, modes).flatMap(commandsOf).map((it) => it.action),
  );
  return addIfFree(keybinds, RESCUE_KEYS.filter((each) => !bound.has(commandsOf(each)[0]!.action)));
}

/** Says so where a key that was unbound has come back as a rescue key. */
export function warnOfRescued(
  unbound: Reading["unbound"],
  written: KeyBinding[],
  all: KeyBinding[],
): void {
  for (const { node, binding } of unbound) {
    const isSame = (each: KeyBinding): boolean => sameKeys(each, binding);
    const rescue = written.some(isSame)
      ? undefined
      : RESCUE_KEYS.find((it) => isSame(it) && all.includes(it));
    if (!rescue) continue;
    const { action } = commandsOf(rescue)[0]!;
    node.report("warning", `${describeKeys(rescue)} runs ${action} until another key does`);
  }
}

/** Adds Escape to a mode that has no way out. */
export function withWayOut({ name, bindings }: Mode): Mode {
  const hasExit = flattenBindings(bindings)
    .some((each) => runsAction(each, "exit_mode") || (modeEnteredBy(each) ?? name) !== name);
  return { name, bindings: hasExit ? bindings : addIfFree(bindings, [LEAVE_MODE]) };
}

/** Drops the bindings that enter a mode which does not exist. */
export function withKnownModes(bindings: KeyBinding[], modeNames: Set<unknown>): KeyBinding[] {
  return bindings
    .filter((each) => modeEnteredBy(each) === undefined || modeNames.has(modeEnteredBy(each)))
    .map((each) =>
      Array.isArray(each.does) ? { ...each, does: withKnownModes(each.does, modeNames) } : each
    );
}
