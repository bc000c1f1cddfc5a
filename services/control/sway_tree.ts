// The desktop in sway's terms: each tag that is shown or occupied is a workspace of its output.
import {
  oncePer,
  type OutputState,
  type State,
  stateOf,
  tagMask,
  tagNumbers,
} from "../../threads/state.ts";
import type { Rect } from "../../wm/layouts/geometry.ts";
import { LAYOUTS } from "../../wm/layouts/mod.ts";
import type { Snapshot, WindowRecord } from "../../wm/snapshot/snapshot.ts";

/** Workspace names are global, so those of later outputs start at 101, 201 and so on. */
const NUMBERS_PER_OUTPUT = 100;
const [FIRST_OUTPUT_ID, FIRST_WORKSPACE_ID, FIRST_WINDOW_ID] = [2, 1000, 100_000];
const [SCRATCH_OUTPUT_ID, SCRATCH_WORKSPACE_ID] = [2 ** 31 - 1, 2 ** 31 - 2];
/** A window is on up to 32 workspaces, and needs another id on each. */
const IDS_PER_WINDOW = 33;

export const NO_RECT: Rect = { x: 0, y: 0, width: 0, height: 0 };

export interface SwayNode {
  id: number;
  type: string;
  name: string;
  focused: boolean;
  nodes: SwayNode[];
  floating_nodes: SwayNode[];
  [field: string]: unknown;
}

function node(id: number, type: string, name: string, fields: Partial<SwayNode>): SwayNode {
  const { nodes = [], floating_nodes = [] } = fields;
  return {
    ...{ id, type, name, focused: false, urgent: false, sticky: false, marks: [] },
    ...{ layout: "splith", orientation: "horizontal", percent: null, fullscreen_mode: 0 },
    ...{ border: "none", current_border_width: 0, window: null },
    ...{ rect: NO_RECT, window_rect: NO_RECT, deco_rect: NO_RECT, geometry: NO_RECT },
    focus: [...nodes, ...floating_nodes].map((each) => each.id),
    ...{ nodes, floating_nodes, ...fields },
  };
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

/** With `repeatedOn`, the id of its appearance on that further tag. */
export function windowId(window: WindowRecord, repeatedOn: number = 0): number {
  return FIRST_WINDOW_ID + window.id * IDS_PER_WINDOW + repeatedOn;
}

function windowNode(window: WindowRecord, id: number, fields: Partial<SwayNode>): SwayNode {
  const content = { ...NO_RECT, ...window.size };
  return node(id, window.floating || window.hidden ? "floating_con" : "con", window.title, {
    ...{ app_id: window.appId || null, pid: window.pid, shell: "xdg_shell" },
    ...{ layout: "none", orientation: "none", sticky: window.sticky, visible: false },
    ...{ rect: window.box ?? content, window_rect: content, geometry: content },
    fullscreen_mode: window.fullscreen === "output" ? 1 : 0,
    inhibit_idle: false,
    idle_inhibitors: { user: "none", application: "none" },
    ...fields,
  });
}

function outputNode(snapshot: Snapshot, output: OutputState, index: number): SwayNode {
  const windows = snapshot.windows.filter((each) => each.output === output.name && !each.hidden);
  const front = windows.find((each) => each.identifier === output.window);
  const [current] = tagNumbers(output.tags & (front?.tags ?? 0) || output.tags);
  const workspaces = tagNumbers(output.tags | output.occupied_tags).map((tag) => {
    const num = index * NUMBERS_PER_OUTPUT + tag;
    const visible = (output.tags & tagMask(tag)) !== 0;
    const members = windows.flatMap((window) => {
      const isFront = window === front && tag === current;
      if (!isFront && !(window.tags & tagMask(tag))) return [];
      const home = window === front ? current : tagNumbers(window.tags)[0];
      const view = windowNode(window, windowId(window, tag === home ? 0 : tag), {
        focused: isFront && output.focused,
        visible: visible && window.box !== null,
        percent: window.box && areaOf(window.box) / Math.max(1, areaOf(output.usable)),
      });
      return { view, focusedAt: isFront ? Infinity : window.focusedAt };
    });
    const views = members.map(({ view }) => view);
    const tiles = views.filter((each) => each.type === "con");
    const isTabbed = LAYOUTS.get(output.layout)?.showsOne(2);
    return node(FIRST_WORKSPACE_ID + num, "workspace", workspaceName(index, tag), {
      num,
      output: output.name,
      layout: isTabbed ? "tabbed" : "splith",
      representation: `${isTabbed ? "T" : "H"}[${tiles.map((it) => it.app_id ?? "").join(" ")}]`,
      rect: output.usable,
      visible,
      focused: output.focused && tag === current && !front,
      focus: members.sort((a, b) => b.focusedAt - a.focusedAt).map(({ view }) => view.id),
      nodes: tiles,
      floating_nodes: views.filter((each) => each.type !== "con"),
    });
  });
  const currentId = FIRST_WORKSPACE_ID + index * NUMBERS_PER_OUTPUT + current!;
  return node(FIRST_OUTPUT_ID + index, "output", output.name, {
    ...{ layout: "output", orientation: "none", active: true, rect: output.box },
    current_workspace: workspaceName(index, current!),
    focus: [...new Set([currentId, ...workspaces.map(({ id }) => id)])],
    nodes: workspaces,
  });
}

function areaOf({ width, height }: Rect): number {
  return width * height;
}

/** Clients look for the scratchpad as the first output's first workspace. */
function scratchpadNode({ windows }: Snapshot): SwayNode {
  const floating_nodes = windows.filter((each) => each.hidden)
    .map((each) => windowNode(each, windowId(each), {}));
  const nodes = [node(SCRATCH_WORKSPACE_ID, "workspace", "__i3_scratch", { floating_nodes })];
  return node(SCRATCH_OUTPUT_ID, "output", "__i3", { layout: "output", nodes });
}

function around(boxes: Rect[]): Rect {
  if (boxes.length === 0) return NO_RECT;
  const [x, y] = [Math.min(...boxes.map((it) => it.x)), Math.min(...boxes.map((it) => it.y))];
  const width = Math.max(...boxes.map((it) => it.x + it.width)) - x;
  return { x, y, width, height: Math.max(...boxes.map((it) => it.y + it.height)) - y };
}

export const swayTree: (snapshot: Snapshot) => SwayNode = oncePer((snapshot) => {
  const { outputs } = stateOf(snapshot);
  const nodes = outputs.map((each, index) => outputNode(snapshot, each, index));
  const ids = nodes.map(({ id }) => id);
  return node(1, "root", "root", {
    rect: around(outputs.map(({ box }) => box)),
    focus: [...new Set([...ids.filter((_, index) => outputs[index]!.focused), ...ids])],
    nodes: [scratchpadNode(snapshot), ...nodes],
  });
});

export function outputNodes(snapshot: Snapshot): SwayNode[] {
  return swayTree(snapshot).nodes.slice(1);
}

export function workspaceNodes(snapshot: Snapshot): SwayNode[] {
  return outputNodes(snapshot).flatMap((output) => output.nodes);
}

export function childrenOf({ nodes, floating_nodes }: SwayNode): SwayNode[] {
  return [...nodes, ...floating_nodes];
}

export function holdsFocus(workspace: SwayNode): boolean {
  return workspace.focused || childrenOf(workspace).some((each) => each.focused);
}

/** In this list, unlike in the tree, a workspace is focused also when its window is. */
export function swayWorkspaces(snapshot: Snapshot): SwayNode[] {
  return workspaceNodes(snapshot)
    .map((each) => ({ ...each, focused: holdsFocus(each), nodes: [], floating_nodes: [] }));
}
