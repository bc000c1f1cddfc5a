// niri's `binds`, those of its switcher, and its `switch-events`.
import { NIRI_BUTTONS, NIRI_LID, NIRI_MODIFIERS, NIRI_SETTINGS } from "../../rivals/niri.ts";
import { NIRI_ACTIONS, NIRI_REPEATING } from "../../rivals/niri_actions.ts";
import { translate } from "../../rivals/phrases.ts";
import type { Command } from "../../wm/actions/action.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import { seriesWords } from "../render.ts";
import { commandsFor, keyName } from "../translated.ts";
import { type NiriNode, nodesAt, wordsOf } from "./document.ts";
import { carry, eachChild, type Reading, workspaceCalled } from "./reading.ts";
import { CALLS_NIRI, commandIn, USE_CRESS_MSG } from "./spawn.ts";

const QUESTION = "Exit river? All programs will close.";

export function modifierCalled(written: string, mod: string): string {
  const name = written.trim().toLowerCase();
  if (name === "mod") return mod;
  if (Object.hasOwn(NIRI_MODIFIERS, name)) return NIRI_MODIFIERS[name]!;
  throw new UserError(`${quote(written)} is no modifier`);
}

function actionWords(reading: Reading, action: NiriNode): string[] {
  if (!action.name.startsWith("spawn")) {
    const [name, ...rest] = wordsOf(action) as [string, ...string[]];
    return [
      name,
      ...rest.map((it) => name.endsWith("workspace") ? workspaceCalled(reading, it) : it),
    ];
  }
  const command = commandIn(action);
  if (!CALLS_NIRI.test(command)) return ["spawn", command];
  const asked = /^niri msg action ([\w %+-]+)$/.exec(command)?.[1]?.trim().split(/ +/);
  if (asked && !asked[0]!.startsWith("spawn") && translate(NIRI_ACTIONS, asked)) return asked;
  throw new UserError(USE_CRESS_MSG);
}

function commandsIn(reading: Reading, { children: [action] }: NiriNode): Command[] {
  if (!action) throw new UserError("it has no action");
  return commandsFor(NIRI_ACTIONS, actionWords(reading, action));
}

function descriptionOf({ properties }: NiriNode): string[] {
  const title = properties.get("hotkey-overlay-title");
  // niri's titles are Pango markup.
  const plain = title?.replace(/<\/?[a-z][^<>]*>/g, "").slice(0, 200).toWellFormed() ?? "";
  return title === undefined ? [] : [`description=${quote(plain)}`];
}

function keyProperties(node: NiriNode, [{ action, args }]: [Command]): string[] {
  const { properties, children } = node;
  const isLocked = properties.get("allow-when-locked") === "true";
  const asks = children[0]!.name === "quit" &&
    children[0]!.properties.get("skip-confirmation") !== "true";
  const repeats = NIRI_REPEATING.has(action) && !String(args[0]).startsWith("@") &&
    properties.get("repeat") !== "false" && !properties.has("cooldown-ms");
  return [
    repeats ? ["repeat=#true"] : [],
    isLocked ? ["allow_locked=#true"] : [],
    asks ? [`confirm=${quote(QUESTION)}`] : [],
  ].flat();
}

function triggerOf(reading: Reading, { name }: NiriNode): { modifiers: string[]; key: string } {
  const words = name.split("+");
  const key = words.pop()!.trim();
  return { modifiers: [...new Set(words.map((it) => modifierCalled(it, reading.mod)))], key };
}

function readBind(reading: Reading, node: NiriNode, siblings: Set<string>): void {
  node.origin.isBinding = true;
  const { modifiers, key } = triggerOf(reading, node);
  const does = commandsIn(reading, node);
  const isButton = Object.hasOwn(NIRI_BUTTONS, key.toLowerCase());
  const asWheel = node.name.toLowerCase().replace("touchpadscroll", "wheelscroll");
  if (/^touchpadscroll/i.test(key) && siblings.has(asWheel)) {
    throw new UserError("the wheel's binding with these modifiers serves the touchpad too");
  }
  const cooldown = /scroll/i.test(key) && node.properties.get("cooldown-ms");
  const own = !isButton
    ? keyProperties(node, does as [Command])
    : cooldown
    ? [`cooldown=${Number(cooldown)}`]
    : [];
  reading.draft.bind(node.origin, [isButton ? "pointer_binds" : "keybinds"], {
    modifiers,
    key: isButton ? NIRI_BUTTONS[key.toLowerCase()]! : keyName(reading.xkb, key),
    does,
    properties: [...own, ...descriptionOf(node)],
  });
}

export function readBinds(reading: Reading, block: NiriNode): void {
  const siblings = new Set(block.children.map(({ name }) => name.toLowerCase()));
  eachChild(reading, block, (node) => readBind(reading, node, siblings));
}

export function readRecentWindows(reading: Reading, block: NiriNode): void {
  eachChild(reading, block, (node) => {
    if (node.name === "binds") readBinds(reading, node);
    else if (node.name !== "on" && node.name !== "off") carry(reading, node, NIRI_SETTINGS);
  });
}

export function readSwitchEvents(reading: Reading, block: NiriNode): void {
  eachChild(reading, block, (node) => {
    if (!Object.hasOwn(NIRI_LID, node.name)) return carry(reading, node, NIRI_SETTINGS);
    reading.draft.node(node.origin, ["lid"], [
      NIRI_LID[node.name]!,
      ...seriesWords({ does: commandsIn(reading, node) }),
    ]);
  });
}

/** Dragging with `Mod`, and the switcher's keys unless the config has its own. */
export function writeBuiltInBinds({ draft, document, mod }: Reading): void {
  draft.node(null, ["pointer_binds"], ["move_window", mod, "BTN_LEFT"]);
  draft.node(null, ["pointer_binds"], ["resize_window", mod, "BTN_RIGHT"]);
  if (["off", "binds"].some((it) => nodesAt(document, "recent-windows", it).length > 0)) return;
  for (const held of new Set(["Alt", mod])) {
    for (const rest of [["Tab"], ["grave", '"program"']]) {
      draft.node(null, ["keybinds"], ["switch_window", held, ...rest]);
      draft.node(null, ["keybinds"], ["switch_window_back", `${held}+Shift`, ...rest]);
    }
  }
}
