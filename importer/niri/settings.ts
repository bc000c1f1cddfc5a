// niri's `input`, `output`, `layout` and its smaller blocks.
import {
  NIRI_BORDERS,
  NIRI_DEVICES,
  NIRI_INPUT_OPTIONS,
  NIRI_OUTPUT_OPTIONS,
  NIRI_SETTINGS,
  NIRI_TOUCHPAD_DEFAULTS,
} from "../../rivals/niri.ts";
import { translate, type Translated } from "../../rivals/phrases.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import { writeNodes } from "../translated.ts";
import { childOf, type NiriNode, nodesAt, wordsOf } from "./document.ts";
import { carry, eachChild, lastValueAt, type Reading } from "./reading.ts";

function optionsOf(devices: NiriNode[]): Translated[] {
  return devices.flatMap(({ children }) => children)
    .map((each) => translate(NIRI_INPUT_OPTIONS, wordsOf(each)))
    .flatMap((each) => Array.isArray(each) ? each : []);
}

/** To cress a touchpad is a pointer too, so it must get back what the mouse's block has changed. */
function spareTouchpad({ draft, document }: Reading, mouse: NiriNode): void {
  const own = optionsOf(nodesAt(document, "input", "touchpad").slice(-1));
  const restored = optionsOf([mouse]).filter(({ name }) => name in NIRI_TOUCHPAD_DEFAULTS)
    .map((each) =>
      own.findLast(({ name }) => name === each.name) ??
        { ...each, args: [NIRI_TOUCHPAD_DEFAULTS[each.name]!] }
    );
  writeNodes(draft, mouse.origin, [NIRI_DEVICES.touchpad!], restored);
}

function readDevice(reading: Reading, device: NiriNode): void {
  eachChild(reading, device, (node) => {
    if (node.name === "track-layout") return carry(reading, node, NIRI_SETTINGS);
    if (node.name !== "xkb") {
      return carry(reading, node, NIRI_INPUT_OPTIONS, [NIRI_DEVICES[device.name]!]);
    }
    eachChild(reading, node, ({ name, args: [value], origin }) => {
      if (value) reading.draft.node(origin, ["keyboard_layout"], [bareName(name), quote(value)]);
    });
  });
  if (device.name === "mouse") spareTouchpad(reading, device);
}

function bareName(name: string): string {
  if (/^[a-z]+$/.test(name)) return name;
  throw new UserError("cress has nothing like it");
}

export function readInput(reading: Reading, block: NiriNode): void {
  eachChild(reading, block, (node) => {
    if (Object.hasOwn(NIRI_DEVICES, node.name)) readDevice(reading, node);
    else if (node.name !== "mod-key") carry(reading, node, NIRI_SETTINGS);
  });
}

export function readOutput(reading: Reading, block: NiriNode): void {
  // niri writes Unknown for a make, model or serial that a monitor does not tell.
  const head = `output ${quote((block.args[0] ?? "").replaceAll(" Unknown", ""))}`;
  eachChild(reading, block, (node) => {
    const place = ["x", "y"].map((axis) => String(node.properties.get(axis)));
    const words = node.name === "position" ? [node.name, ...place] : wordsOf(node);
    carry(reading, node, NIRI_OUTPUT_OPTIONS, [head], words);
  });
}

/** niri has a border for every window and a ring for the focused one. The border goes first. */
export function decorationOf(document: NiriNode): Reading["decoration"] {
  const lastSwitch = (name: string): string | undefined =>
    nodesAt(document, "layout", name).flatMap(({ children }) => children)
      .findLast((each) => each.name === "on" || each.name === "off")?.name;
  // Only in the main file does a block turn the border on by being there.
  const isNamed = nodesAt(document, "layout", "border")
    .some(({ origin }) => origin.file === document.origin.file);
  if ((lastSwitch("border") ?? (isNamed ? "on" : "off")) === "on") return "border";
  return lastSwitch("focus-ring") === "off" ? null : "focus-ring";
}

function readDecoration(reading: Reading, block: NiriNode): void {
  if (block.name !== reading.decoration) {
    if (block.children.every(({ name }) => name === "off")) return;
    const isOff = childOf(block, "off") || block.name === "border";
    throw new UserError(
      isOff ? "it is off in niri too" : "cress draws one border: that of `border`",
    );
  }
  eachChild(reading, block, (node) => {
    if (node.name === "on" || node.name === "off") return;
    if (block.name === "focus-ring" && node.name.startsWith("inactive")) {
      throw new UserError("a window on a monitor without the focus has no ring");
    }
    const [, state] = /^(active|inactive)-gradient$/.exec(node.name) ?? [];
    const from = state && node.properties.get("from");
    if (from) {
      carry(
        reading,
        { ...node, name: `${state}-color`, args: [from], properties: new Map() },
        NIRI_BORDERS,
      );
    }
    carry(reading, node, NIRI_BORDERS);
  });
}

function readPresets(reading: Reading, node: NiriNode): void {
  const shares = node.children.filter(({ name }) => name === "proportion")
    .map(({ args }) => String(Number(args[0])));
  if (shares.length > 0) {
    const [{ name }] = translate(NIRI_SETTINGS, [node.name, ...shares]) as [Translated];
    reading.draft.node(node.origin, [], [name, ...shares]);
  }
  for (const { origin } of node.children.filter(({ name }) => name !== "proportion")) {
    reading.draft.leave(origin, "a preset is a share of the output, such as 0.5");
  }
}

export function readLayout(reading: Reading, block: NiriNode): void {
  eachChild(reading, block, (node) => {
    if (node.name === "border" || node.name === "focus-ring") readDecoration(reading, node);
    else if (/^preset-(column-widths|window-heights)$/.test(node.name)) readPresets(reading, node);
    else if (node.name === "default-column-width") {
      carry(reading, node, NIRI_SETTINGS, [], [node.name, ...node.children.flatMap(wordsOf)]);
    } else if (node.name !== "struts" || node.children.some(({ args }) => Number(args[0]) !== 0)) {
      carry(reading, node, NIRI_SETTINGS);
    }
  });
}

export function readCursor(reading: Reading, block: NiriNode): void {
  const [theme = "default", size = "24"] = ["xcursor-theme", "xcursor-size"]
    .map((name) => lastValueAt(reading.document, "cursor", name));
  const first = block.children.find(({ name }) => name.startsWith("xcursor-"));
  eachChild(reading, block, (node) => {
    if (node === first) carry(reading, node, NIRI_SETTINGS, [], ["xcursor-theme", theme, size]);
    else if (!node.name.startsWith("xcursor-")) carry(reading, node, NIRI_SETTINGS);
  });
}

export function readEnvironment(reading: Reading, block: NiriNode): void {
  eachChild(reading, block, ({ name, args: [value = null], origin }) => {
    if (name === "DISPLAY") throw new UserError("river runs Xwayland itself, and sets this");
    if (name.startsWith("XDG_") && value === "niri") {
      throw new UserError("the desktop is river now");
    }
    const words = value === null
      ? ["unset", quote(name)]
      : ["set", quote(name), quote(value.replaceAll("$", () => "$$"))];
    reading.draft.node(origin, ["env"], words);
  });
}

/** The first names them all, since cress lists them in one node. */
export function readWorkspace(reading: Reading, block: NiriNode): void {
  const { draft, workspaces } = reading;
  const name = block.args[0] ?? "";
  if (!workspaces.includes(name)) throw new UserError("cress has at most 32 workspaces");
  if (name === workspaces[0]) draft.node(block.origin, [], ["tag_names", ...workspaces.map(quote)]);
  eachChild(reading, block, (node) => {
    if (node.name !== "open-on-output") return carry(reading, node, NIRI_OUTPUT_OPTIONS);
    const output = quote((node.args[0] ?? "").replaceAll(" Unknown", ""));
    draft.node(node.origin, ["workspace_outputs"], ["assign", quote(name), output]);
  });
}
