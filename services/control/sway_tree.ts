// The desktop in sway's terms: each tag that is shown or occupied is a workspace of its output.
import { oncePer, type OutputState, type State, tagMask, tagNumbers } from "../../threads/state.ts";

/** Workspace names are global, so those of later outputs start at 101, 201 and so on. */
const NUMBERS_PER_OUTPUT = 100;

export interface SwayNode {
  id: number;
  type: string;
  name: string;
  focused: boolean;
  nodes: SwayNode[];
  floating_nodes: SwayNode[];
  [field: string]: unknown;
}

function node(id: number, type: string, name: string, fields: object): SwayNode {
  const plain = { focused: false, urgent: false, marks: [], nodes: [], floating_nodes: [] };
  return { id, type, name, ...plain, ...fields };
}

/** Bars show what follows the colon. */
function workspaceName(outputIndex: number, tag: number): string {
  return outputIndex === 0 ? String(tag) : `${outputIndex * NUMBERS_PER_OUTPUT + tag}:${tag}`;
}

/** The output and the tag behind a workspace's name or number. */
export function findWorkspace(
  { outputs }: State,
  name: string,
): { output: OutputState; tag: number } | null {
  const number = parseInt(name);
  const output = outputs[Math.floor(number / NUMBERS_PER_OUTPUT)];
  const tag = number % NUMBERS_PER_OUTPUT;
  return output && tag >= 1 && tag <= 32 ? { output, tag } : null;
}

function outputNode(state: State, output: OutputState, index: number): SwayNode {
  const windows = state.windows.filter((each) => each.output === output.name && !each.hidden);
  const front = windows.find((each) => each.id === output.window);
  const [current] = tagNumbers(output.tags & (front?.tags ?? 0) || output.tags);
  const workspaces = tagNumbers(output.tags | output.occupied_tags).map((tag) => {
    const num = index * NUMBERS_PER_OUTPUT + tag;
    const visible = (output.tags & tagMask(tag)) !== 0;
    const members = windows.flatMap((window, position) => {
      const isFront = window === front && tag === current;
      if (!isFront && !(window.tags & tagMask(tag))) return [];
      const type = window.floating ? "floating_con" : "con";
      return node(num * 100_000 + position, type, window.title, {
        app_id: window.app_id,
        shell: "xdg_shell",
        focused: isFront && output.focused,
        visible: visible && window.visible,
        rect: window.box ?? output.usable,
        fullscreen_mode: window.fullscreen === "output" ? 1 : 0,
      });
    });
    return node(1000 + num, "workspace", workspaceName(index, tag), {
      num,
      output: output.name,
      layout: output.layout === "monocle" ? "tabbed" : "splith",
      rect: output.usable,
      visible,
      focused: output.focused && tag === current && !front,
      nodes: members.filter((each) => each.type === "con"),
      floating_nodes: members.filter((each) => each.type !== "con"),
    });
  });
  return node(2 + index, "output", output.name, {
    active: true,
    rect: output.box,
    current_workspace: workspaceName(index, current!),
    nodes: workspaces,
  });
}

export const swayTree: (state: State) => SwayNode = oncePer((state) =>
  node(1, "root", "root", { nodes: state.outputs.map((it, index) => outputNode(state, it, index)) })
);

export function focusedIn({ nodes, floating_nodes }: SwayNode): SwayNode | undefined {
  return [...nodes, ...floating_nodes].find((each) => each.focused);
}

/** In this list, unlike in the tree, a workspace is focused also when its window is. */
export function swayWorkspaces(state: State): SwayNode[] {
  return swayTree(state).nodes.flatMap((output) => output.nodes).map((each) => {
    const focused = each.focused || focusedIn(each) !== undefined;
    return { ...each, focused, nodes: [], floating_nodes: [] };
  });
}
