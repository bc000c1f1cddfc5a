// Follows a shell script's flow without running any of it, and hands on each command that it meets.
import type { AndOr, CompoundList, Elif, Statement, SyntaxNode } from "unbash";
import { matchesGlob } from "../../wm/settings/rules.ts";
import { Remarks } from "../remarks.ts";
import { followCommand } from "./commands.ts";
import { guess, negated, type Status, statusOfTest } from "./conditions.ts";
import { fieldsOf, numberOf, textOf } from "./expansion.ts";
import type { Place } from "./place.ts";
import { isOnlyPrograms, startAsWritten } from "./programs.ts";
import { originOf } from "./script_file.ts";
import { someNode } from "./shell.ts";
import { unknown } from "./unknown.ts";

/** A condition's answer, and why a branch that it rules out is not carried over, if that is news. */
interface Verdict {
  status: Status;
  doubt: string | null;
}

function judge(place: Place, node: SyntaxNode, decide: () => Status): Verdict {
  const before = place.shell.guesses;
  const status = decide();
  const question = `\`${originOf(place.file, node).text.slice(0, 100).replace(/[\s;]+$/, "")}\``;
  if (status === null) {
    return { status, doubt: `it depends on ${question}, which only running tells` };
  }
  const isLocal = place.shell.guesses > before;
  return { status, doubt: isLocal ? `on this machine, ${question} rules it out` : null };
}

function ask(place: Place, node: SyntaxNode): Verdict {
  return judge(place, node, () => follow({ ...place, isCondition: true }, node));
}

/** Goes through a branch that is not taken, or may not be, so that its lines become comments. */
function passOver(
  place: Place,
  { status, doubt }: Verdict,
  visit: (place: Place) => unknown,
): void {
  if (doubt === null) return;
  const { shell } = place;
  const before = new Map(shell.variables);
  shell.spend(before.size / 10);
  visit({ ...place, doubt: place.doubt ?? doubt, jumps: { to: null } });
  const changed = [...shell.variables].filter(([name, value]) => before.get(name) !== value);
  shell.variables = before;
  if (status === null) { for (const [name] of changed) before.set(name, [unknown(null)]); }
}

/** Takes `then` or `otherwise`, as the verdict says. */
function branch(
  place: Place,
  verdict: Verdict,
  then: (place: Place) => Status,
  otherwise: (place: Place) => Status,
): Status {
  const [first, second] = [then, otherwise].map((visit, index) =>
    verdict.status === (index === 0) ? visit(place) : passOver(place, verdict, visit) ?? null
  );
  return verdict.status ? first! : second!;
}

function followIf(
  place: Place,
  [first, ...rest]: readonly Pick<Elif, "clause" | "then">[],
  last?: CompoundList,
): Status {
  if (!first) return last ? follow(place, last) : true;
  return branch(
    place,
    ask(place, first.clause),
    (inner) => follow(inner, first.then),
    (inner) => followIf(inner, rest, last),
  );
}

function followAndOr(place: Place, { commands, operators }: AndOr): Status {
  let verdict = ask(place, commands[0]!);
  for (const [index, node] of commands.slice(1).entries()) {
    const isLast = index === operators.length - 1;
    if (verdict.status !== (operators[index] === "&&")) {
      passOver(place, verdict, (inner) => follow(inner, node));
    } else if (isLast) return follow(place, node);
    else verdict = ask(place, node);
  }
  return verdict.status;
}

function followCase(place: Place, node: Extract<SyntaxNode, { type: "Case" }>): Status {
  const { shell } = place;
  let chosen: SyntaxNode | undefined;
  const verdict = judge(place, node.word, () => {
    const value = guess(shell, textOf(shell, node.word));
    if (value === null) return null;
    chosen = node.items.find(({ pattern }) =>
      pattern.some((it) => matchesGlob(textOf(shell, it), value))
    );
    return true;
  });
  for (const item of node.items) {
    if (item === chosen) follow(place, item.body);
    else passOver(place, verdict, (inner) => follow(inner, item.body));
  }
  return true;
}

/** `goesOn` readies each round. After a round that may not happen, there is no other. */
function loop(place: Place, body: CompoundList, goesOn: () => Verdict): Status {
  for (const { jumps } = place; !jumps.to;) {
    place.shell.spend();
    const verdict = goesOn();
    if (verdict.status === null) passOver(place, verdict, (inner) => follow(inner, body));
    if (!verdict.status) break;
    follow({ ...place, isInLoop: true }, body);
    const { to } = jumps as Place["jumps"];
    if (to === "break" || to === "continue") jumps.to = null;
    if (to === "break") break;
  }
  return true;
}

function truthOf(value: bigint | null): Status {
  return value === null ? null : value !== 0n;
}

function followWhile(place: Place, node: Extract<SyntaxNode, { type: "While" }>): Status {
  const isEndless = /^(true|:|sleep \S+)[\s;]*$/.test(originOf(place.file, node.clause).text) &&
    !someNode(node.body, (each) => each.type === "Command" && each.name?.value === "break");
  return loop(place, node.body, () => {
    if (isEndless) return { status: null, doubt: "it is in a loop without an end" };
    const verdict = ask(place, node.clause);
    return node.kind === "until" ? { ...verdict, status: negated(verdict.status) } : verdict;
  });
}

function followStatement(place: Place, { command, background, end }: Statement): Status {
  const isProgram = command.type !== "Command" && !place.isCondition &&
    isOnlyPrograms(place, command, background === true);
  const inner = background ? { ...place, jumps: { to: null } } : place;
  let status: Status = true;
  if (!isProgram) status = follow(inner, command);
  else {
    startAsWritten(place, command);
    place.file.remarks.writeUpTo(end, place.river.draft);
  }
  return background ? true : status;
}

function followAll(place: Place, statements: readonly Statement[]): Status {
  let status: Status = true;
  for (const statement of statements) {
    if (place.jumps.to === "exit") {
      place = { ...place, doubt: "the script ends before it", jumps: { to: null } };
    }
    if (place.jumps.to) break;
    place.file.remarks.writeUpTo(statement.pos, place.river.draft);
    status = followStatement(place, statement);
  }
  return status;
}

export function follow(place: Place, node: SyntaxNode): Status {
  const { shell, file, river } = place;
  shell.spend();
  switch (node.type) {
    case "Command":
      return followCommand(place, node);
    case "Script":
    case "CompoundList":
      return followAll(place, node.commands);
    case "BraceGroup":
      return follow(place, node.body);
    case "Subshell":
      return follow({ ...place, jumps: { to: null } }, node.body);
    case "Redirected":
      return follow(place, node.command);
    case "AndOr":
      return followAndOr(place, node);
    case "If":
      return followIf(place, [node, ...node.elif], node.else);
    case "Case":
      return followCase(place, node);
    case "While":
      return followWhile(place, node);
    case "TestCommand":
      return statusOfTest(shell, node.expression);
    case "ArithmeticCommand":
      return truthOf(numberOf(shell, node.expression));
    case "For": {
      const words = node.wordlist?.flatMap((it) => fieldsOf(shell, it)) ??
        shell.parameters.slice(1);
      let next = 0;
      return loop(place, node.body, () => {
        if (next < words.length) shell.variables.set(node.name.value, [words[next]!]);
        return { status: next++ < words.length, doubt: null };
      });
    }
    case "ArithmeticFor": {
      let step = node.initialize;
      return loop(place, node.body, () => {
        numberOf(shell, step);
        step = node.update;
        return judge(place, node, () => !node.test || truthOf(numberOf(shell, node.test)));
      });
    }
    case "Function": {
      const remarks = new Remarks(file.remarks.takeUpTo(node.end));
      place.functions.set(node.name.value, { node, file: { ...file, remarks } });
      return true;
    }
    case "Pipeline": {
      const isNegated = node.prefixes.some(({ type }) => type === "Negation");
      if (node.commands.length === 1) {
        const status = follow(place, node.commands[0]!);
        return isNegated ? negated(status) : status;
      }
    }
  }
  if (place.isCondition) return null;
  if (isOnlyPrograms(place, node, true)) startAsWritten(place, node);
  else river.draft.leave(originOf(file, node), "only running it would tell what it asks of river");
  return true;
}
