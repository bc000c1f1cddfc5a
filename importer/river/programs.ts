// The parts of an init script that only start programs, and so become `spawn_at_startup`.
import { basename, resolve } from "@std/path";
import type { SyntaxNode } from "unbash";
import { exists } from "../../system/files/files.ts";
import { shellWord } from "../../system/programs/programs.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { Refusal } from "../source_files.ts";
import { carryOrLeave } from "../translated.ts";
import { LOOKS_FOR_PROCESS } from "./conditions.ts";
import { fieldsOf, textOf } from "./expansion.ts";
import { isGenerator } from "./generators.ts";
import type { Place } from "./place.ts";
import { interpreterOf, isShell, originOf } from "./script_file.ts";
import { someNode } from "./shell.ts";
import { asShellWord, requireValue, valueHere } from "./unknown.ts";

export const DECLARES = /^(export|local|readonly|declare|typeset)$/;
export const JUMPS = ["break", "continue", "return", "exit"] as const;
/** Words before a program that change nothing of what river is told. */
export const WRAPPERS = /^(exec|command|nohup|setsid)$/;
const BEYOND_SH =
  /\[\[|\s==\s|&>|<<<|[<>]\(|\$'|\bfunction\s|\bdisown\b|\{\w+\.\.\w+\}|\$\{\w+[/[]/;

/** A file of river's folder is looked for beside the init script, wherever that has been copied. */
export function pathOf({ folder }: Place, written: string): string {
  const path = resolve(folder, requireValue(written));
  const beside = resolve(folder, /\/river\/(.+)$/.exec(path)?.[1] ?? path);
  return exists(beside) ? beside : path;
}

/** The path of a script that a command starts, if that only goes on setting river up. */
export function setupScriptOf(place: Place, [name, next]: string[]): string | null {
  const written = isShell(basename(name ?? "")) ? next : name;
  if (!written?.includes("/") || valueHere(written) === null) return null;
  const path = pathOf(place, written);
  try {
    const { isFile, size } = Deno.statSync(path);
    if (!isFile || size > 200_000) return null;
    const text = place.shell.spendOn(Deno.readTextFileSync(path));
    return isShell(interpreterOf(text)) && /^[^#\n]*\briverctl\b/m.test(text) ? path : null;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return null;
  }
}

/** Whether a piece of the script only starts programs, and so can run as it is. */
export function isOnlyPrograms(place: Place, node: SyntaxNode, isApart: boolean): boolean {
  const { functions, aliases, shell } = place;
  const keepsVariables = !isApart && node.type !== "Pipeline" && node.type !== "Subshell";
  return !someNode(node, (each) => {
    shell.spend(0.1);
    if (each.type === "Function") return true;
    if (each.type === "ArithmeticCommand") return keepsVariables;
    if (each.type !== "Command") return false;
    if (!each.name || DECLARES.test(each.name.value)) return keepsVariables;
    const words = [each.name, ...each.args.slice(0, 1)]
      .map((word) => word.type === "Word" && !/\$\(|`/.test(word.text) ? textOf(shell, word) : "");
    const name = basename(words[WRAPPERS.test(words[0]!) ? 1 : 0]?.split(" ")[0] ?? "");
    const own = functions.get(name);
    if (own) {
      return node.type !== "Pipeline" || originOf(own.file, own.node).text.includes("riverctl");
    }
    return /^(riverctl|source|\.|alias|shift)$/.test(name) || aliases.has(name) ||
      LOOKS_FOR_PROCESS.test(name) || isGenerator(name) || setupScriptOf(place, words) !== null ||
      (keepsVariables && JUMPS.some((jump) => jump === name));
  });
}

/** A simple command gets the values of the script's variables. Any other gets assignments. */
function commandText({ shell, file, functions }: Place, node: SyntaxNode): string {
  const written = shell.spendOn(originOf(file, node).text);
  let [text, copied] = ["", node.pos];
  if (node.type === "Command") {
    someNode(node, (word) => {
      if (word.type !== "Word" || word.pos < copied || !shell.preludeFor(word.text)) return false;
      const values = fieldsOf(shell, word).map(asShellWord).join(" ");
      [text, copied] = [text + file.source.text.slice(copied, word.pos) + values, word.end];
      return false;
    });
    text += file.source.text.slice(copied, node.end);
  } else {
    const used = [...new Set(written.match(/[\w-]+/g))].flatMap((name) =>
      functions.get(name) ?? []
    );
    text = [...used.map((each) => originOf(each.file, each.node).text), written].join("\n");
    text = shell.preludeFor(text) + text;
  }
  text = text.replace(
    /'[^']*'|"(?:\\.|[^"\\])*"|(?<![ \t])[ \t]+\\\n[ \t]*|\\./gs,
    (part) => /^[ \t]/.test(part) ? " " : part,
  );
  const needsOwnShell = file.interpreter !== "sh" && BEYOND_SH.test(text);
  return needsOwnShell ? `${file.interpreter} -c ${shellWord(text)}` : text;
}

/** Writes a piece of the script as a command for the start. */
export function startAsWritten(place: Place, node: SyntaxNode): void {
  const origin = place.caller ? { ...place.caller } : originOf(place.file, node);
  carryOrLeave(place.river.draft, origin, () => {
    if (place.doubt) throw new UserError(place.doubt);
    if (someNode(node, ({ type }) => type === "HereDoc")) {
      throw new UserError("it has a here-document: put it in a script, for spawn_at_startup");
    }
    place.river.start(origin, commandText(place, node));
  });
}
