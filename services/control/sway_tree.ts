// The desktop in sway's terms: each tag that is shown or occupied is a workspace of its output.
import { activeSeat, oncePer, type OutputState, type State, stateOf } from "../../threads/state.ts";
import { tagMask, tagNumbers } from "../../wm/language/tags.ts";
import { around, type Rect } from "../../wm/layouts/geometry.ts";
import type { GroupKind } from "../../wm/layouts/layout.ts";
import { LAYOUTS } from "../../wm/layouts/mod.ts";
import type { Snapshot, WindowRecord } from "../../wm/snapshot/snapshot.ts";
import { mapWindows, type Tile, windowsOf } from "../../wm/state/tiles.ts";
import { ROOT } from "../../wm/tiling/view_tree.ts";

/** Workspace names are global, so those of later outputs start at 101, 201 and so on. */
const NUMBERS_PER_OUTPUT = 100;
const [FIRST_OUTPUT_ID, FIRST_WORKSPACE_ID, FIRST_WINDOW_ID] = [2, 1000, 100_000];
const [SCRATCH_OUTPUT_ID, SCRATCH_WORKSPACE_ID] = [2 ** 31 - 1, 2 ** 31 - 2];
/** A window is on up to 32 workspaces, and needs another id on each. */
const IDS_PER_WINDOW = 33;

/** Groups have the ids from here up to those of the scratchpad. */
const [FIRST_GROUP_ID, GROUP_IDS] = [2 ** 30, 2 ** 24];

const SWAY_LAYOUTS = {
  row: { layout: "splith", orientation: "horizontal", letter: "H" },
  column: { layout: "splitv", orientation: "vertical", letter: "V" },
  tabs: { layout: "tabbed", orientation: "horizontal", letter: "T" },
};

export const NO_RECT: Rect = { x: 0, y: 0, width: 0, height: 0 };

export interface SwayNode {
  id: number;
  type: string;
  name: string | null;
  focused: boolean;
  percent: number | null;
  nodes: SwayNode[];
  floating_nodes: SwayNode[];
  [field: string]: unknown;
}

function node(id: number, type: string, name: string | null, fields: Partial<SwayNode>): SwayNode {
  const { nodes = [], floating_nodes = [] } = fields;
  return {
    ...{ id, type, name, focused: false, urgent: false, sticky: false, marks: [] },
    ...{ layout: "splith", orientation: "horizontal", percent: null, fullscreen_mode: 0 },
    ...{ border: "none", current_border_width: 0, window: null },
    ...{ floating: null, scratchpad_state: null },
    ...{ rect: NO_RECT, window_rect: NO_RECT, deco_rect: NO_RECT, geometry: NO_RECT },
    focus: [...nodes, ...floating_nodes].map((each) => each.id),
    ...{ nodes, floating_nodes, ...fields },
  };
}

/** A shared workspace has its own number. */
function workspaceNumber({ workspace_kind }: State, outputIndex: number, tag: number): number {
  return workspace_kind === "shared" ? tag : outputIndex * NUMBERS_PER_OUTPUT + tag;
}

/** Bars show what follows the colon. Scripts know the tags of the config by their numbers alone. */
function workspaceName(snapshot: Snapshot, outputIndex: number, tag: number): string {
  const state = stateOf(snapshot);
  const { workspaces } = (state.workspace_kind === "per_output" ? snapshot : state)
    .outputs[outputIndex]!;
  const name = workspaces.find(({ number }) => number === tag)?.name;
  const number = workspaceNumber(state, outputIndex, tag);
  // Shared workspaces are sway's own kind, whose names are free.
  if (state.workspace_kind === "shared") return name ?? String(tag);
  return number === tag && !name ? String(tag) : `${number}:${name ?? tag}`;
}

/** The output and the tag behind a workspace's name or number. */
export function findWorkspace(
  { outputs, workspace_kind }: State,
  name: string,
): { output: OutputState; tag: number } | null {
  const number = parseInt(name);
  const isShared = workspace_kind === "shared";
  const tag = isShared ? number : number % NUMBERS_PER_OUTPUT;
  const output = isShared
    ? outputs.find(({ workspaces }) => workspaces.some((each) => each.number === tag)) ??
      outputs.find(({ focused }) => focused)
    : outputs[Math.floor(number / NUMBERS_PER_OUTPUT)];
  return output && tag >= 1 && tag <= 32 ? { output, tag } : null;
}

/** With `repeatedOn`, the id of its appearance on that further tag. */
export function windowId(window: WindowRecord, repeatedOn: number = 0): number {
  return FIRST_WINDOW_ID + window.id * IDS_PER_WINDOW + repeatedOn;
}

function windowNode(window: WindowRecord, id: number, fields: Partial<SwayNode>): SwayNode {
  const content = { ...NO_RECT, ...window.size };
  const isFloat = window.floating || window.hidden;
  return node(id, isFloat ? "floating_con" : "con", window.title, {
    floating: isFloat ? "user_on" : "auto_off",
    scratchpad_state: window.hidden || window.scratchpad !== null ? "fresh" : "none",
    foreign_toplevel_identifier: window.identifier,
    marks: window.marks,
    allow_tearing: window.tearing,
    ...{ app_id: window.appId || null, pid: window.pid, shell: "xdg_shell" },
    ...{ layout: "none", orientation: "none", sticky: window.sticky, visible: false },
    ...{ rect: window.box ?? content, window_rect: content, geometry: content },
    fullscreen_mode: window.fullscreen === "output" ? 1 : 0,
    inhibit_idle: false,
    idle_inhibitors: { user: "none", application: "none" },
    ...fields,
  });
}

/** A node with the time at which the focus was last within it. */
interface Used {
  node: SwayNode;
  usedAt: number;
}

/** The fields of a workspace or container that holds these. */
function holding(kind: GroupKind, tiles: Used[], floats: Used[] = []): Partial<SwayNode> {
  // Sway's shares of one container add up to 1, whatever the gaps take.
  const whole = tiles.reduce((sum, { node }) => sum + (node.percent ?? 0), 0);
  const nodes = tiles.map(({ node }): SwayNode => ({
    ...node,
    percent: kind === "tabs" ? 1 : node.percent ? node.percent / whole : null,
  }));
  const { letter, ...fields } = SWAY_LAYOUTS[kind];
  const names = nodes.map((each) => each.representation ?? each.app_id ?? "");
  return {
    ...fields,
    representation: `${letter}[${names.join(" ")}]`,
    focus: [...tiles, ...floats].sort((a, b) => b.usedAt - a.usedAt).map(({ node }) => node.id),
    nodes,
    floating_nodes: floats.map(({ node }) => node),
  };
}

function outputNode(snapshot: Snapshot, output: OutputState, index: number): SwayNode {
  const isThere = (each: WindowRecord): boolean => each.output === output.name && !each.hidden;
  const front = snapshot.windows.find((each) => isThere(each) && each.identifier === output.window);
  const [current] = tagNumbers(output.tags & (front?.tags ?? 0) || output.tags);
  const state = stateOf(snapshot);
  const selection = output.focused ? activeSeat(state)!.selected_group : null;
  const rootKind = snapshot.outputs[index]!.view.rootKind ??
    (LAYOUTS.get(output.layout)?.showsOne(2) ? "tabs" : "row");
  const listed = state.workspace_kind === "per_output"
    ? tagNumbers(output.tags | output.occupied_tags)
    : output.workspaces.map(({ number }) => number);
  const shareOf = (box: Rect | null): number | null =>
    box && areaOf(box) / Math.max(1, areaOf(output.usable));

  const workspaces = listed.map((tag) => {
    const num = workspaceNumber(state, index, tag);
    const visible = (output.tags & tagMask(tag)) !== 0;
    const isFront = (window: WindowRecord): boolean => window === front && tag === current;
    const isMember = (window: WindowRecord): boolean =>
      isThere(window) && (isFront(window) || (window.tags & tagMask(tag)) !== 0);
    const selected = tag === current && !front?.floating ? selection : null;

    const ofWindow = (window: WindowRecord): Used => {
      const home = window === front ? current : tagNumbers(window.tags)[0];
      const node = windowNode(window, windowId(window, tag === home ? 0 : tag), {
        focused: isFront(window) && output.focused && selected === null,
        visible: visible && window.box !== null,
        percent: shareOf(window.box),
      });
      return { node, usedAt: isFront(window) ? Number.MAX_SAFE_INTEGER : window.focusedAt };
    };
    const ofTile = (tile: Tile<WindowRecord>): Used => {
      if (tile.kind === "window") return ofWindow(tile.window);
      const children = tile.children.map(ofTile);
      const rect = around(windowsOf([tile]).flatMap(({ box }) => box ?? []));
      const id = FIRST_GROUP_ID + tile.id % GROUP_IDS * IDS_PER_WINDOW + tag;
      const fields = {
        ...{ rect, percent: shareOf(rect), focused: tile.id === selected },
        ...{ floating: "auto_off", scratchpad_state: "none" },
      };
      return {
        node: node(id, "con", null, { ...fields, ...holding(tile.kind, children) }),
        usedAt: Math.max(...children.map(({ usedAt }) => usedAt)),
      };
    };
    const tiles = mapWindows(snapshot.tiles, (at) => {
      const window = snapshot.windows[at]!;
      return isMember(window) && !window.floating ? window : undefined;
    });
    const floats = snapshot.windows.filter((each) => each.floating && isMember(each));
    return node(FIRST_WORKSPACE_ID + num, "workspace", workspaceName(snapshot, index, tag), {
      num,
      output: output.name,
      rect: output.usable,
      visible,
      focused: output.focused && tag === current && (!front || selected === ROOT),
      ...holding(rootKind, tiles.map(ofTile), floats.map(ofWindow)),
    });
  });
  const currentId = FIRST_WORKSPACE_ID + workspaceNumber(state, index, current!);
  return node(FIRST_OUTPUT_ID + index, "output", output.name, {
    ...{ layout: "output", orientation: "none", active: true, rect: output.box },
    current_workspace: workspaceName(snapshot, index, current!),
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

export function descendantsOf({ nodes, floating_nodes }: SwayNode): SwayNode[] {
  return [...nodes, ...floating_nodes].flatMap((each) => [each, ...descendantsOf(each)]);
}

export function holdsFocus(workspace: SwayNode): boolean {
  return workspace.focused || descendantsOf(workspace).some((each) => each.focused);
}

/** In this list, unlike in the tree, a workspace is focused also when its window is. */
export function swayWorkspaces(snapshot: Snapshot): SwayNode[] {
  return workspaceNodes(snapshot)
    .map((each) => ({ ...each, focused: holdsFocus(each), nodes: [], floating_nodes: [] }));
}
