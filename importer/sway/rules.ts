// for_window, assign and no_focus.
import { translate, type Translated } from "../../rivals/phrases.ts";
import { AS_IT_IS, SWAY_CRITERIA, SWAY_RULES, SWAY_TOP_LEVEL } from "../../rivals/sway_settings.ts";
import { splitCriteria } from "../../rivals/sway_syntax.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import { kdlValue } from "../words.ts";
import { splitCommands, workspaceIn } from "./commands.ts";
import { addNodes, type Context, type Line, nodesOrFail, translateEach } from "./context.ts";
import { unescapedBySway } from "./text.ts";

const CRITERIA = /^\[((?:"(?:\\.|[^"\\])*"|[^"\]])*)\]\s*(.*)$/s;
/** JavaScript would take these for plain letters. */
const ONLY_IN_PCRE = /\[:\w+:\]|\\[AZzQhpP]/;
const MATCHES_ALL = /^(\^?(\.\*|\.\+|\.|\[\.\]\*)?|\^?\.[*+]\$)$/;

/** A glob where one says the same. The app id that replaces an X11 class seldom has its capitals. */
function patternCondition(subject: string, written: string, isClass: boolean): string[] {
  const plain = written.replaceAll("(?i)", "");
  if (MATCHES_ALL.test(plain)) return [];
  const foreign = ONLY_IN_PCRE.exec(plain.replaceAll("\\\\", ""))?.[0];
  if (foreign) throw new UserError(`JavaScript's regular expressions have no ${foreign}`);
  const ignoresCase = plain !== written || (isClass && /(?<!\\)[A-Z]/.test(plain));
  // Without its capital, a short name would be a part of many others.
  const start = isClass && /^[A-Z]\w{0,3}$/.test(written) ? "\\b" : "";
  const pattern = ignoresCase ? `(?i)${start}${plain}` : plain;
  const whole = /^\^((?:[\w -]|\\\.)+)\$$/.exec(pattern)?.[1];
  return [
    whole
      ? `${subject}=${quote(whole.replaceAll("\\", ""))}`
      : `${subject}_regex=${quote(pattern)}`,
  ];
}

function conditionsOf(criteria: string, isI3: boolean): string[] {
  const text = isI3 ? criteria : unescapedBySway(criteria);
  const subjects = new Set<string>();
  return splitCriteria(text).flatMap(([key, value]) => {
    const meaning = translate(SWAY_CRITERIA, value === null ? [key] : [key, value]);
    return nodesOrFail(meaning, `a rule cannot ask for ${key}`).flatMap(({ name, args: [arg] }) => {
      if (name !== "app_id" && name !== "title") return `${name}=${arg}`;
      const condition = patternCondition(name, arg!, isI3 && name === "app_id");
      if (condition.length > 0 && subjects.has(name)) {
        throw new UserError("river gives a window one app id, in place of a class and an instance");
      }
      if (condition.length > 0) subjects.add(name);
      return condition;
    });
  });
}

/** A rule's criteria, and what follows them as the commands of a `for_window`. */
export function splitRule({ name, rest }: Line): [criteria: string, commands: string] {
  const [, criteria, after] = CRITERIA.exec(rest) ?? [];
  if (criteria === undefined) throw new UserError("it lacks its criteria in [ ]");
  if (name !== "assign") return [criteria, after!];
  const place = after!.replace(/^→\s*/, "");
  return [criteria, `move ${/^(workspace|output)\s/.test(place) ? "" : "workspace "}${place}`];
}

function argumentsOf(node: Translated, { workspaces }: Context, { uses }: Line): string[] {
  const workspace = workspaceIn(node);
  if (workspace !== null) return [workspaces.spell(workspace, uses)];
  return node.args.map((each) =>
    /^[\d.]+%$/.test(each) ? String(parseFloat(each) / 100) : kdlValue(each)
  );
}

export function readRule(context: Context, line: Line): void {
  const { draft, isI3 } = context;
  const [criteria, list] = splitRule(line);
  const conditions = conditionsOf(criteria, isI3);
  if (line.name === "no_focus") {
    return draft.node(line.origin, ["window_rules"], ["no_focus", ...conditions]);
  }
  const commands = splitCommands(list, isI3);
  const losses: string[] = [];
  let floats = conditions.some((each) => each.startsWith("floating="));
  for (const { name, args, rest } of commands) {
    // Only the settings can take title bars away.
    const forAll = conditions.length === 0 && name === "border" &&
      translate(SWAY_TOP_LEVEL, ["default_border", ...args]);
    if (Array.isArray(forAll)) {
      addNodes(context, line, [], forAll);
      continue;
    }
    // i3 needs no comma between commands.
    for (const meaning of translateEach(SWAY_RULES, [name, ...args])) {
      if (Array.isArray(meaning)) {
        for (const node of meaning) {
          floats ||= node.name === "float" || node.name === "scratchpad";
          // In cress these rules would float a tile, where sway's commands leave it one.
          const guard = !floats && ["size", "position", "sticky"].includes(node.name);
          const words = [node.name, ...argumentsOf(node, context, line), ...conditions];
          draft.node(line.origin, ["window_rules"], guard ? [...words, "floating=#true"] : words);
        }
      } else if (meaning !== AS_IT_IS) {
        const label = commands.length > 1 ? `its part \`${`${name} ${rest}`.trim()}\`: ` : "";
        losses.push(label + (meaning?.advice ?? "no rule does this; an extension can"));
      }
    }
  }
  if (losses.length > 0) draft.leave(line.origin, losses.join("; "));
}
