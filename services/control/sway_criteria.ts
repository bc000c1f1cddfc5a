// Finds the windows that sway's criteria, such as `[app_id="foot" floating]`, mean.
import { splitCriteria } from "../../rivals/sway_syntax.ts";
import { BoundedRegex } from "../../wm/language/regex.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import type { Snapshot, WindowRecord } from "../../wm/snapshot/snapshot.ts";
import { descendantsOf, type SwayNode, swayTree, windowId, workspaceNodes } from "./sway_tree.ts";

const FOCUSED = "__focused__";

type Test = (window: WindowRecord) => boolean;

/** A window has one id on each of its tags. */
function isNodeOf(window: WindowRecord, { id }: SwayNode): boolean {
  return id >= windowId(window) && id <= windowId(window, 32);
}

function isWithin(window: WindowRecord, node: SwayNode): boolean {
  return [node, ...descendantsOf(node)].some((each) => isNodeOf(window, each));
}

function nodeWithId(snapshot: Snapshot, value: string): SwayNode | undefined {
  return descendantsOf(swayTree(snapshot))
    .find(({ id, focused }) => value === FOCUSED ? focused : String(id) === value);
}

/** Sway's expressions are PCRE, of which JavaScript lacks mainly the leading `(?i)`. */
function matcherOf(pattern: string, ignoresCase: boolean): (text: string) => boolean {
  const source = pattern.replace(/^(\^?)\(\?i\)/, "$1");
  try {
    new RegExp(source);
  } catch {
    throw new UserError(`${quote(pattern)} is not a regular expression`);
  }
  const regex = new BoundedRegex(source, ignoresCase || source !== pattern ? "i" : "");
  return (text) => regex.test(text) === true;
}

function testOf(snapshot: Snapshot, name: string, value: string | null): Test {
  const byText = (
    textsOf: (window: WindowRecord) => readonly string[],
    ignoresCase = false,
  ): Test => {
    if (value === null) throw new UserError(`the criterion ${name} needs a value`);
    if (value !== FOCUSED) {
      const matches = matcherOf(value, ignoresCase);
      return (window) => textsOf(window).some(matches);
    }
    const focus = snapshot.seats.find(({ isActive }) => isActive)?.focus;
    const own = snapshot.windows.filter((each) => each.identifier === focus).flatMap(textsOf);
    return (window) => textsOf(window).some((text) => own.includes(text));
  };
  switch (name) {
    case "app_id":
    case "class":
      return byText(({ appId }) => [appId]);
    // River tells only the class of an X11 window. The instance is mostly that in lower case.
    case "instance":
      return byText(({ appId }) => [appId], true);
    case "title":
      return byText(({ title }) => [title]);
    case "con_mark":
      return byText(({ marks }) => marks);
    case "shell":
      return byText(() => ["xdg_shell"]);
    case "workspace":
      return byText((window) =>
        workspaceNodes(snapshot).filter((each) => isWithin(window, each)).map(({ name }) => name!)
      );
    case "con_id": {
      const node = nodeWithId(snapshot, value ?? "");
      return (window) => node !== undefined && isWithin(window, node);
    }
    case "pid":
      return ({ pid }) => String(pid) === value;
    case "floating":
    case "tiling":
      return ({ floating }) => floating === (name === "floating");
    case "all":
      return () => true;
    // River tells none of these.
    case "id":
    case "urgent":
    case "window_role":
    case "window_type":
      return () => false;
  }
  throw new UserError(`unknown criterion ${quote(name)}`);
}

export interface Matches {
  windows: WindowRecord[];
  /** The group or workspace that `con_id` names, if it names no window. */
  container: SwayNode | null;
}

/** Throws a `UserError` for criteria that make no sense. */
export function findMatches(snapshot: Snapshot, criteria: string): Matches {
  const parts = splitCriteria(criteria);
  if (parts.length === 0) throw new UserError("the criteria are empty");
  const tests = parts.map(([name, value]) => testOf(snapshot, name, value));
  const windows = snapshot.windows.filter((window) => tests.every((test) => test(window)));
  const node = nodeWithId(snapshot, parts.find(([name]) => name === "con_id")?.[1] ?? "");
  const isContainer = node && !windows.some((window) => isNodeOf(window, node));
  return { windows, container: isContainer ? node : null };
}

/** How many groups lie between a node and one of its windows, the node counted. */
export function depthWithin(node: SwayNode, window: WindowRecord): number {
  const child = node.nodes.find((each) => isWithin(window, each));
  return child ? 1 + depthWithin(child, window) : 0;
}
