// Answers a script's questions as it would be answered on this machine, at the start of a session.
import type { TestExpression } from "unbash";
import { exists } from "../../system/files/files.ts";
import { which } from "../../system/programs/programs.ts";
import { matchesGlob } from "../../wm/settings/rules.ts";
import { operate, wholeNumberOf } from "./arithmetic.ts";
import { textOf } from "./expansion.ts";
import type { Shell } from "./shell.ts";
import { isKnown, valueHere } from "./unknown.ts";

/** Whether a command succeeds. Null if only running it would tell. */
export type Status = boolean | null;

const COMPARISONS = new Map(Object.entries(
  { "-eq": "==", "-ne": "!=", "-lt": "<", "-le": "<=", "-gt": ">", "-ge": ">=" },
));

export function negated(status: Status): Status {
  return status === null ? null : !status;
}

export function guess(shell: Shell, text: string): string | null {
  if (!isKnown(text)) shell.guesses++;
  return valueHere(text);
}

function test(shell: Shell, written: string[], takesGlobs: boolean = false): Status {
  if (written[0] === "!" && written.length > 1) return negated(test(shell, written.slice(1, 5)));
  const [first = "", second, third, fourth] = written.map((each) => guess(shell, each));
  if (first === null || second === null || third === null || fourth !== undefined) return null;
  if (second === undefined) return first !== "";
  if (third === undefined) {
    if (first === "-n" || first === "-z") return (second === "") === (first === "-z");
    shell.guesses++;
    return /^-[edfrsx]$/.test(first) ? exists(second) : null;
  }
  const isEqual = takesGlobs ? matchesGlob(third, first) : first === third;
  if (/^(=|==|!=)$/.test(second)) return isEqual === (second !== "!=");
  const result = operate(COMPARISONS.get(second) ?? "", wholeNumberOf(first), wholeNumberOf(third));
  return result === null ? null : result !== 0n;
}

/** Of `[[ … ]]`. */
export function statusOfTest(shell: Shell, node: TestExpression): Status {
  switch (node.type) {
    case "TestGroup":
      return statusOfTest(shell, node.expression);
    case "TestNot":
      return node.negations.reduce(negated, statusOfTest(shell, node.operand));
    case "TestUnary":
      return test(shell, [node.operator, textOf(shell, node.operand)]);
    case "TestBinary":
      return test(
        shell,
        [textOf(shell, node.left), node.operator, textOf(shell, node.right)],
        true,
      );
    case "TestLogical": {
      const [all, deciding] = [
        node.operands.map((it) => statusOfTest(shell, it)),
        node.operator === "||",
      ];
      return all.includes(deciding) ? deciding : all.includes(null) ? null : !deciding;
    }
  }
}

export const LOOKS_FOR_PROCESS = /^(pgrep|pidof)$/;

/** Undefined for a command that is no question. */
export function answerTo(shell: Shell, [name, ...args]: string[]): Status | undefined {
  if (name === "true" || name === ":") return true;
  if (name === "false" || LOOKS_FOR_PROCESS.test(name!)) return false;
  if (name === "[" || name === "test") return test(shell, name === "[" ? args.slice(0, -1) : args);
  if (!/^(which|type|hash)$/.test(name!) && !(name === "command" && args[0] === "-v")) return;
  const program = valueHere(args.at(-1) ?? "");
  shell.guesses++;
  return program === null ? null : program === "riverctl" || which(program) !== null;
}
