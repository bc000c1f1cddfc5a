// Turns sway's names of workspaces, such as `2:web` or `102`, into tags and outputs.
import { parseCommand } from "../../actions/table.ts";
import type { Translated } from "../../rivals/phrases.ts";
import { stateOf } from "../../threads/state.ts";
import type { Command } from "../../wm/actions/action.ts";
import { RELATIVE_TAGS, tagMask } from "../../wm/language/tags.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import { NUMBERS } from "../../wm/moving/workspaces.ts";
import type { Snapshot, WindowRecord } from "../../wm/snapshot/snapshot.ts";
import { findWorkspace, holdsFocus, workspaceNodes } from "./sway_tree.ts";

/** A workspace that a command makes leaves the number row alone. */
const FIRST_UNBOUND_TAG = 11;

export interface Place {
  output: string;
  tag: number;
  isEmpty: boolean;
}

export function isNumbered(name: string): boolean {
  return /^\d/.test(name);
}

/** The workspace with a number, or with a name that is in use. */
export function placeCalled(snapshot: Snapshot, name: string): Place {
  const state = stateOf(snapshot);
  const named = state.outputs.flatMap((output) =>
    output.workspaces.filter((each) => each.name === name).map(({ number }) => ({
      output,
      tag: number,
    }))
  );
  const found = (isNumbered(name) ? findWorkspace(state, name) : null) ?? named[0];
  if (!found) {
    const limit = isNumbered(name) ? `: an output's numbers go from 1 to ${NUMBERS.length}` : "";
    throw new UserError(`no workspace is called ${quote(name.slice(0, 20))}${limit}`);
  }
  const { output, tag } = found;
  return { output: output.name, tag, isEmpty: (output.occupied_tags & tagMask(tag)) === 0 };
}

/** Whether `view_tag` takes the name as it is. */
function isKnown(snapshot: Snapshot, name: string): boolean {
  return [...RELATIVE_TAGS, "all", ...snapshot.tagNames].includes(name) ||
    stateOf(snapshot).outputs.some(({ workspaces }) => workspaces.some((it) => it.name === name));
}

/** As in sway, a new name makes a workspace. */
function creating(snapshot: Snapshot, name: string): Command {
  const { outputs, workspace_kind: kind } = stateOf(snapshot);
  const used = outputs.filter(({ focused }) => focused || kind === "shared")
    .flatMap(({ workspaces }) => workspaces.map(({ number }) => number));
  const tag = kind === "dynamic"
    ? used.at(-1)
    : NUMBERS.find((each) =>
      each >= FIRST_UNBOUND_TAG && !used.includes(each) && !snapshot.tagNames[each - 1]
    );
  if (!tag) throw new UserError("no workspace is free");
  return parseCommand("rename_tag", [String(tag), name]);
}

/** The tree puts the number before the name of any but a shared workspace, as in `2:web`. */
function labelOf({ workspaceKind }: Snapshot, name: string): string[] {
  const label = name.replace(/^\d+:?/, "");
  return label.trim() === "" ? [] : [workspaceKind === "shared" ? name : label];
}

export function showing({ output, tag }: Pick<Place, "tag"> & { output?: string }): Command {
  return { action: "set_output_tags", args: [tagMask(tag)], aim: { output, isClick: true } };
}

function moving(snapshot: Snapshot, name: string, window: WindowRecord | undefined): Command {
  const { output, tag } = placeCalled(snapshot, name);
  if (snapshot.workspaceKind === "shared" || !window || output === window.output) {
    return { action: "move_to_tag", args: [String(tag)] };
  }
  return {
    action: "drop_window",
    args: [tagMask(tag)],
    aim: { window: window.identifier, output },
  };
}

function renaming(snapshot: Snapshot, name: string, newName: string): Command[] {
  const { output, tag } = placeCalled(snapshot, name);
  const number = isNumbered(newName) ? placeCalled(snapshot, newName).tag : tag;
  const isTaken = workspaceNodes(snapshot).some(({ num }) => num === parseInt(newName));
  if (number !== tag && isTaken) throw new UserError("Workspace already exists");
  return [
    parseCommand("rename_tag", [String(tag), ...labelOf(snapshot, newName)]),
    ...number === tag ? [] : [{ action: "renumber_tag", args: [tag, number] }],
  ].map((command) => ({ ...command, aim: { output } }));
}

/** The commands for an action that names a workspace. Null for any other action. */
export function workspaceCommands(
  snapshot: Snapshot,
  { name: action, args: [name = "", newName = ""] }: Translated,
  window: WindowRecord | undefined,
): Command[] | null {
  if (action === "rename_tag") return renaming(snapshot, name, newName);
  if (action === "rename_workspace") {
    return renaming(snapshot, workspaceNodes(snapshot).find(holdsFocus)?.name ?? "", name);
  }
  if (action !== "view_tag" && action !== "move_to_tag") return null;
  if (isNumbered(name)) {
    return [
      action === "view_tag" ? showing(placeCalled(snapshot, name)) : moving(snapshot, name, window),
    ];
  }
  if (name === "current" && action === "move_to_tag") {
    const output = stateOf(snapshot).outputs.find(({ focused }) => focused);
    const aim = { window: window?.identifier, output: output?.name };
    return output && window ? [{ action: "drop_window", args: [output.tags], aim }] : [];
  }
  const own = parseCommand(action, [name]);
  return isKnown(snapshot, name) ? [own] : [creating(snapshot, name), own];
}
