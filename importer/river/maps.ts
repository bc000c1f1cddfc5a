// river's `map` and `map-pointer`.
import { basename } from "@std/path";
import { parse, type SyntaxNode } from "unbash";
import { MODIFIERS } from "../../input/keys.ts";
import type { Xkb } from "../../input/xkb/xkb.ts";
import { translate } from "../../rivals/phrases.ts";
import { RIVER_ACTIONS, RIVER_DRAGS, RIVER_HELPERS } from "../../rivals/river.ts";
import type { Command } from "../../wm/actions/action.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { COMMAND, quote } from "../../wm/language/values.ts";
import type { Draft, Entry, Origin } from "../draft.ts";
import { commandsFor, keyName } from "../translated.ts";
import { fieldsOf } from "./expansion.ts";
import { Shell } from "./shell.ts";
import { asShellCommand, requireValue, valueHere } from "./unknown.ts";

type BindingEntry = Extract<Entry, { kind: "binding" }>;

const CALLS_RIVERCTL = /\briverctl(?![\w.-])/;
const USE_CRESS_MSG = "river 0.4 has no riverctl: write this with `cress msg`";

/** Throws a `UserError` for a command that needs river 0.3. */
export function requireUsable(command: string): void {
  if (CALLS_RIVERCTL.test(command)) throw new UserError(USE_CRESS_MSG);
  const found = translate(RIVER_HELPERS, [basename(/^\s*(\S*)/.exec(command)![1]!)]);
  if (found && "advice" in found) throw new UserError(found.advice);
}

/** A shell command that is a list of riverctl and other programs is a list of actions. */
function spawned(command: string): Command[] {
  COMMAND.parse(command, () => {});
  if (/^\S*\/river\/init"?$/.test(command)) return [{ action: "reload_config", args: [] }];
  const script = CALLS_RIVERCTL.test(command) ? parse(command) : null;
  if (!script || script.errors?.length) {
    requireUsable(command);
    return commandsFor(RIVER_ACTIONS, ["spawn", command]);
  }
  const steps = script.commands.flatMap(({ command: step }): readonly SyntaxNode[] =>
    step.type === "AndOr" && !step.operators.includes("||") &&
      CALLS_RIVERCTL.test(command.slice(step.pos, step.end))
      ? step.commands
      : [step]
  );
  return steps.flatMap((step) => {
    const text = command.slice(step.pos, step.end);
    if (step.type === "Command" && step.name?.value === "riverctl") {
      const words = step.args.flatMap((it) => it.type === "Word" ? fieldsOf(new Shell(), it) : []);
      return actionsOf(words);
    }
    // The next step could need its variable.
    if (step.type === "Command" && !step.name) throw new UserError(USE_CRESS_MSG);
    requireUsable(text);
    return commandsFor(RIVER_ACTIONS, ["spawn", text]);
  });
}

export function actionsOf([name = "", ...args]: string[]): Command[] {
  if (name === "spawn") return spawned(asShellCommand(args.join(" ")));
  if (name !== "send-layout-cmd") {
    return commandsFor(RIVER_ACTIONS, [name, ...args].map(requireValue));
  }
  const words = requireValue(args.slice(1).join(" ")).replace(/ ([+-])(?=[\d.])/g, " $1 ").trim();
  return commandsFor(RIVER_ACTIONS, [name, valueHere(args[0] ?? "") ?? "", ...words.split(/\s+/)]);
}

/** The bindings so far. River has a mode for the lock screen, where cress has a property. */
export class Maps {
  #bySlot = new Map<string, BindingEntry>();
  #replaced = new Map<Entry, Entry | null>();
  #takesShownTags?: boolean;

  constructor(private draft: Draft, private xkb: Xkb) {}

  /** `verb` is `map`, `unmap`, or either with `-pointer`. */
  read(origin: Origin, verb: string, written: string[]): void {
    const [words, flags] = [[...written], new Set<string>()];
    while (words[0]?.startsWith("-")) {
      if (flags.add(words.shift()!).delete("-layout")) words.shift();
    }
    const [mode, held, key] = words.splice(0, 3).map(requireValue);
    if (!mode || !held || !key) throw new UserError("it lacks a mode, modifiers or a key");
    const modifiers = MODIFIERS.print(MODIFIERS.parse(held, () => {})).split("+");
    const slot = JSON.stringify([modifiers, key.toLowerCase(), flags.has("-release"), mode]);
    if (verb.startsWith("unmap")) return this.#drop(slot, "a later line unmaps these keys");
    const isPointer = verb === "map-pointer";
    if (isPointer && mode !== "normal") throw new UserError("buttons are the same in every mode");
    const isDrag = isPointer && Object.hasOwn(RIVER_DRAGS, words[0] ?? "");
    const does = isDrag ? RIVER_DRAGS[words[0]!]! : actionsOf(words);
    if (words[0] === "send-to-output") this.#noteSending(words.includes("-current-tags"));
    this.#drop(slot, "a later line binds these keys again");
    const block = /^(normal|locked)$/.test(mode) ? "keybinds" : `mode ${quote(mode)}`;
    this.draft.bind(origin, [isPointer ? "pointer_binds" : block], {
      modifiers,
      key: isPointer ? key : keyName(this.xkb, key),
      does,
      properties: [
        flags.has("-release") ? ["on_release=#true"] : [],
        flags.has("-repeat") ? ["repeat=#true"] : [],
        mode === "locked" ? ["allow_locked=#true"] : [],
      ].flat(),
    });
    this.#bySlot.set(slot, this.draft.entries.at(-1) as BindingEntry);
  }

  /** Whether a window that is sent takes the other output's tags is one setting for all keys. */
  #noteSending(takesShownTags: boolean): void {
    if (this.#takesShownTags === !takesShownTags) {
      throw new UserError("tags_on_send is the same for all keys, and an earlier one has chosen");
    }
    this.#takesShownTags = takesShownTags;
  }

  /** Such a binding did nothing in river either, so it does not count as one that is lost. */
  #drop(slot: string, why: string): void {
    const entry = this.#bySlot.get(slot);
    if (!entry) return;
    this.#replaced.set(entry, { kind: "left", origin: { ...entry.origin, isBinding: false }, why });
    this.#bySlot.delete(slot);
  }

  /** Joins each binding of the lock screen with its twin of the normal mode. */
  finish(): void {
    for (const [slot, locked] of this.#bySlot) {
      const twin = slot.endsWith(',"locked"]') &&
        this.#bySlot.get(slot.replace(/"locked"]$/, '"normal"]'));
      if (
        twin === undefined && !/^XF86/i.test(locked.binding.key) &&
        locked.binding.modifiers.length === 0
      ) {
        const why = "with allow_locked, programs would never get this key";
        this.#replaced.set(locked, { kind: "left", origin: locked.origin, why });
      }
      if (!twin) continue;
      const isSame = JSON.stringify(twin.binding.does) === JSON.stringify(locked.binding.does);
      if (isSame) twin.binding.properties.push("allow_locked=#true");
      const why = "a key does the same on the lock screen as elsewhere";
      this.#replaced.set(locked, isSame ? null : { kind: "left", origin: locked.origin, why });
    }
    this.draft.entries = this.draft.entries
      .flatMap((each) => this.#replaced.has(each) ? this.#replaced.get(each) ?? [] : each);
  }

  get takesShownTags(): boolean {
    return this.#takesShownTags === true;
  }
}
