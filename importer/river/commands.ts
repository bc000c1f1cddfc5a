// One command of an init script: the shell's own, a function, riverctl, or another program.
import { basename } from "@std/path";
import type { Command, CommandArgument } from "unbash";
import { MAX_DEPTH } from "../../config/dialect.ts";
import { exists } from "../../system/files/files.ts";
import { UserError } from "../../wm/language/user_error.ts";
import type { Origin } from "../draft.ts";
import { Refusal, type SourceFile } from "../source_files.ts";
import { carryOrLeave } from "../translated.ts";
import { assign, declare } from "./assignments.ts";
import { answerTo, type Status } from "./conditions.ts";
import { arithmeticIn, fieldsOf, textOf } from "./expansion.ts";
import { isGenerator } from "./generators.ts";
import type { Place } from "./place.ts";
import { DECLARES, JUMPS, pathOf, setupScriptOf, startAsWritten, WRAPPERS } from "./programs.ts";
import { originOf, parseScript } from "./script_file.ts";

const ENDS_PROCESSES = /^(pkill|killall|kill)$/;
const ONLY_FOR_THE_SCRIPT =
  /^(set|shopt|trap|wait|disown|echo|printf|sleep|cd|read|eval|umask|ulimit|exec)$/;

function followFile(place: Place, file: SourceFile): void {
  const parsed = parseScript(file);
  place.follow({ ...place, file: parsed, caller: undefined, jumps: { to: null } }, parsed.script);
  parsed.remarks.writeUpTo(Infinity, place.river.draft);
}

function call(place: Place, [name, ...args]: string[], origin: Origin): Status {
  const [{ shell }, { node, file }] = [place, place.functions.get(name!)!];
  if (place.depth >= MAX_DEPTH) {
    throw new Refusal(`functions call each other more than ${MAX_DEPTH} deep`);
  }
  const [outer, hidden]: [string[], Place["hidden"]] = [shell.parameters, new Map()];
  const isOneCommand = originOf(file, node).text.split("\n").length <= 4;
  shell.parameters = [outer[0]!, ...args];
  const caller = isOneCommand ? origin : undefined;
  const inner = { ...place, file, hidden, caller, depth: place.depth + 1, jumps: { to: null } };
  const status = place.follow(inner, node.body);
  shell.parameters = outer;
  for (const [variable, value] of hidden) {
    if (value) shell.variables.set(variable, value);
    else shell.variables.delete(variable);
  }
  return status;
}

/** False for a command that is not the shell's own. */
function runBuiltIn(place: Place, [name, ...args]: string[]): boolean {
  const { shell, aliases, jumps } = place;
  const jump = JUMPS.find((each) => each === name);
  if (jump) jumps.to = jump;
  else if (name === "shift") shell.parameters = shell.parameters.toSpliced(1, Number(args[0] ?? 1));
  else if (name === "set" && args[0] === "--") {
    shell.parameters = [shell.parameters[0]!, ...args.slice(1)];
  } else if (name === "unset") args.forEach((each) => shell.variables.delete(each));
  else if (name === "let") args.forEach((each) => arithmeticIn(shell, each));
  else if (name === "alias") {
    for (const [, alias, words] of args.map((each) => /^([^=]+)=(.*)$/s.exec(each) ?? [])) {
      if (alias) aliases.set(alias, words!.trim().split(/\s+/));
    }
  } else if (name === "." || name === "source") {
    const path = pathOf(place, args[0] ?? "");
    if (!exists(path)) throw new UserError("there is no such file");
    place.files.include(path, (file) => followFile(place, file));
  } else return false;
  return true;
}

function runProgram(place: Place, node: Command, words: string[], origin: Origin): Status {
  const { river, doubt, isCondition } = place;
  const name = basename(words[0]!);
  const script = name === "riverctl" ? null : setupScriptOf(place, words);
  if (name === "riverctl") river.control(origin, words.slice(1), doubt, place.isInLoop === true);
  else if (script) place.files.include(script, (file) => followFile(place, file));
  else if (ENDS_PROCESSES.test(name)) throw new UserError("cress starts each program only once");
  else if (ONLY_FOR_THE_SCRIPT.test(name) && node.redirects.length === 0) {
    if (name === "eval") throw new UserError("only running it would tell what it does");
    if (name === "read" && isCondition) return null;
    if (!isCondition) throw new UserError("it only serves the script");
  } else if (isCondition) return null;
  else if (isGenerator(name) && !doubt) river.generate(origin, words);
  else startAsWritten(place, node);
  return true;
}

function argumentWords({ shell }: Place, argument: CommandArgument): string[] {
  if (argument.type === "Word") return fieldsOf(shell, argument);
  const { name, value, text } = argument;
  return [value.type === "Word" ? `${name}=${textOf(shell, value)}` : text];
}

export function followCommand(place: Place, node: Command): Status {
  const { shell, aliases, functions, river } = place;
  const origin = place.caller ? { ...place.caller } : originOf(place.file, node);
  let status: Status = true;
  carryOrLeave(river.draft, origin, () => {
    if (!node.name) {
      for (const each of node.prefix) if (each.type === "Assignment") assign(place, each);
      return;
    }
    if (DECLARES.test(node.name.value)) return declare(place, node, origin);
    const words = [...aliases.get(node.name.text) ?? fieldsOf(shell, node.name)]
      .concat(node.args.flatMap((it) => argumentWords(place, it)));
    if (WRAPPERS.test(words[0] ?? "") && /^[^-]/.test(words[1] ?? "")) words.shift();
    if (words.length === 0) return;
    if (functions.has(words[0]!)) return void (status = call(place, words, origin));
    const answer = answerTo(shell, words);
    if (answer !== undefined) status = answer;
    else if (!runBuiltIn(place, words)) status = runProgram(place, node, words, origin);
  });
  return status;
}
