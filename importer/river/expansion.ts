// Works out what a script's words stand for. Of commands in `$(…)`, a few are imitated, none run.
import { basename, dirname, resolve } from "@std/path";
import {
  type ArithmeticExpression,
  type CommandExpansionPart,
  type ParameterExpansionPart,
  type ParameterOperation,
  parse,
  type Word,
  type WordPart,
} from "unbash";
import { matchesGlob } from "../../wm/settings/rules.ts";
import { calculate, operate, wholeNumberOf } from "./arithmetic.ts";
import type { Shell } from "./shell.ts";
import { isKnown, unknown, valueHere } from "./unknown.ts";

/** Stands where one word ends and the next begins. No script is read that holds it. */
const BREAK = "\x01";
/** Keeps a word that is nothing but empty quotes. */
const QUOTES = "\x02";

const LONGEST_EDITED = 1000;

function range(shell: Shell, first: number, last: number, step: number): string[] {
  const length = step === 0 ? Infinity : Math.max(0, Math.floor((last - first) / step) + 1);
  shell.spend(length);
  return Array.from({ length }, (_, index) => String(first + index * step));
}

function imitate(shell: Shell, [name, ...args]: string[]): string | undefined {
  const numbers = args.map(wholeNumberOf);
  if (name === "seq" && args.length > 0 && args.length <= 3 && !numbers.includes(null)) {
    const [last, first = 1, step = 1] = [numbers.at(-1), ...numbers.slice(0, -1)].map(Number);
    return range(shell, first, last!, step).join("\n");
  }
  if (name === "expr" && args.length === 3) {
    return operate(args[1]!, numbers[0]!, numbers[2]!)?.toString();
  }
  if (name === "echo" && !args[0]?.startsWith("-")) return args.join(" ");
  const path = args.at(-1);
  if (!path || !isKnown(path)) return undefined;
  if (name === "dirname") return dirname(path);
  if (name === "basename" && args.length === 1) return basename(path);
  if ((name === "realpath" || name === "readlink") && path.startsWith("/")) return resolve(path);
}

const ASKS_HOST =
  /^(hostname( -s)?|uname -n|cat \/(etc|proc\/sys\/kernel)\/hostname|hostnamectl hostname)$/;

function outputOf(shell: Shell, { script, text }: CommandExpansionPart): string {
  const [only, second] = script?.commands ?? [];
  const command = only?.command.type === "Command" && !second ? only.command : null;
  const words = command?.name
    ? [command.name, ...command.args].flatMap((it) => it.type === "Word" ? fieldsOf(shell, it) : [])
    : [];
  const inner = text.startsWith("$(") ? text.slice(2, -1) : text.slice(1, -1);
  const here = ASKS_HOST.test(words.join(" ")) ? Deno.hostname() : null;
  return imitate(shell, words) ?? unknown(`$(${shell.preludeFor(inner)}${inner})`, here);
}

export function numberOf(
  shell: Shell,
  expression: ArithmeticExpression | undefined,
): bigint | null {
  return calculate(shell, expression, (text) => {
    const [{ command } = { command: null }] = parse(`: "${text}"`).commands;
    const word = command?.type === "Command" ? command.args[0] : null;
    return word?.type === "Word" ? textOf(shell, word) : "";
  });
}

function valuesOf(shell: Shell, part: ParameterExpansionPart): string[] {
  const { parameter, prefix, index, operation } = part;
  const all = shell.values(parameter);
  const isWhole = /^[@*]$/.test(index?.text ?? parameter);
  const at = index && !isWhole ? placeIn(shell, parameter, textOf(shell, index)) : 0n;
  if (at === null) return [unknown(null)];
  const values = isWhole ? all : [all.at(Number(at)) ?? ""];
  const [first = ""] = values;
  if (prefix === "#" && isWhole) return [String(values.length)];
  if (prefix === "!" && isWhole) {
    return shell.keysOf(parameter) ?? values.map((_, place) => String(place));
  }
  if (!prefix && !operation) return values;
  if (operation?.type === "Default" && /[-=]$/.test(operation.operator)) {
    const other = textOf(shell, operation.operand);
    const value = shell.own(parameter) ? first || other : unknown(
      shell.preludeFor(part.text) ? null : part.text,
      valueHere(first) || valueHere(other),
    );
    if (operation.operator.endsWith("=")) shell.variables.set(parameter, [value]);
    return [value];
  }
  if (operation?.type === "Slice" && isKnown(values.join(""))) {
    const [from, length] = [operation.offset, operation.length]
      .map((word) => word && Number(arithmeticIn(shell, textOf(shell, word)) ?? NaN));
    const whole = parameter === "@" || parameter === "*" ? shell.parameters : values;
    const cut = <T>(list: T[]): T[] => list.slice(from).slice(0, length);
    if (![from, length].includes(NaN)) return isWhole ? cut(whole) : [cut([...first]).join("")];
  }
  const edited = operation && !prefix && !isWhole ? edit(shell, first, operation) : null;
  return [edited ?? unknown(shell.own(parameter) ? null : part.text)];
}

/** Of `${name#pattern}`, `${name/old/new}` and their kin. Null for any other. */
function edit(shell: Shell, text: string, operation: ParameterOperation): string | null {
  if (operation.type !== "Remove" && operation.type !== "Replace") return null;
  const { operator } = operation;
  const pattern = textOf(
    shell,
    operation.type === "Remove" ? operation.operand : operation.pattern,
  );
  if (!isKnown(text + pattern) || /[?[]/.test(pattern) || text.length > LONGEST_EDITED) return null;
  if (operation.type === "Replace") {
    if (pattern.includes("*") || !/^\/+$/.test(operator)) return null;
    const other = textOf(shell, operation.replacement);
    shell.spend(text.length * other.length / LONGEST_EDITED);
    return text[operator === "/" ? "replace" : "replaceAll"](pattern, () => other);
  }
  shell.spend(text.length);
  const lengths = Array.from({ length: text.length + 1 }, (_, length) => length);
  const cuts = (operator.length === 1 ? lengths : lengths.toReversed()).map((length) =>
    operator.startsWith("#")
      ? [text.slice(0, length), text.slice(length)]
      : [text.slice(text.length - length), text.slice(0, text.length - length)]
  );
  return cuts.find(([cut]) => matchesGlob(pattern, cut!))?.[1] ?? text;
}

/** Where an array has an index or a key. A new key's place is at the end. */
export function placeIn(shell: Shell, name: string, index: string): bigint | null {
  const keys = shell.keysOf(name);
  if (!keys) return arithmeticIn(shell, index);
  shell.spend(keys.length / 10);
  return BigInt(keys.includes(index) ? keys.indexOf(index) : keys.length);
}

export function arithmeticIn(shell: Shell, text: string): bigint | null {
  shell.spendOn(text);
  const command = isKnown(text) ? parse(`((${text}))`).commands[0]?.command : null;
  return command?.type === "ArithmeticCommand" ? numberOf(shell, command.expression) : null;
}

function expansionOf(shell: Shell, part: WordPart): string[] | null {
  switch (part.type) {
    case "SimpleExpansion": {
      const values = shell.values(part.text.slice(1));
      return /[@*]/.test(part.text) ? values : values.slice(0, 1);
    }
    case "ParameterExpansion":
      return valuesOf(shell, part);
    case "CommandExpansion":
      return [outputOf(shell, part)];
    case "ArithmeticExpansion":
      return [numberOf(shell, part.expression)?.toString() ?? unknown(null)];
    case "ProcessSubstitution":
      return [unknown(null)];
    default:
      return null;
  }
}

function partText(shell: Shell, part: WordPart, splits: boolean): string {
  if (part.type === "DoubleQuoted" || part.type === "LocaleString") {
    const isList = /^"\$(@|\{\w*\[?@\]?\})"$/.test(part.text);
    const inner = part.parts.map((each) => partText(shell, each, false)).join("");
    return isList ? inner : QUOTES + inner;
  }
  const values = expansionOf(shell, part);
  if (!values) return QUOTES + ("value" in part ? part.value : part.text).replaceAll("\0", "");
  const joined = shell.spendOn(values.join(!splits && /\*\]?\}?$/.test(part.text) ? " " : BREAK));
  return splits ? joined.replace(/[ \t\n]+/g, BREAK) : joined;
}

/** What `{1..9}` or `{a,b}` stands for. */
function alternativesOf(shell: Shell, braces: string): string[] {
  const [, first, last, by = "1"] = /^\{(-?\d+)\.\.(-?\d+)(?:\.\.(\d+))?\}$/.exec(braces) ?? [];
  const isList = braces.includes(",") && !/[{$"'`\\]/.test(braces.slice(1));
  if (!first) return isList ? braces.slice(1, -1).split(",") : [unknown(null)];
  return range(
    shell,
    Number(first),
    Number(last),
    Number(by) * (Number(last) < Number(first) ? -1 : 1),
  );
}

function withHome(shell: Shell, word: Word, text: string): string {
  if (!/^~(\/|$)/.test(word.text)) return text;
  return text.replace("~", () => shell.values("HOME")[0]!);
}

/** The words that one word becomes. A `*` stays, as it does where no file fits. */
export function fieldsOf(shell: Shell, word: Word): string[] {
  shell.spend();
  let texts = word.parts ? [""] : [QUOTES + word.value];
  for (const part of word.parts ?? []) {
    const next = part.type === "BraceExpansion"
      ? alternativesOf(shell, part.text)
      : [partText(shell, part, true)];
    shell.spend(texts.length * next.length);
    texts = texts.flatMap((text) => next.map((each) => text + each));
  }
  return texts.flatMap((text) => shell.spendOn(withHome(shell, word, text)).split(BREAK))
    .filter(Boolean).map((each) => each.replaceAll(QUOTES, ""));
}

/** A word where the shell does not split it, as in an assignment. */
export function textOf(shell: Shell, word: Word): string {
  shell.spend();
  const text = word.parts?.map((part) => partText(shell, part, false)).join("") ?? word.value;
  return withHome(shell, word, text).replaceAll(QUOTES, "").replaceAll(BREAK, " ");
}
