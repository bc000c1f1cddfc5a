import { NIRI_DEFAULTS, NIRI_SETTINGS } from "../../rivals/niri.ts";
import { UserError } from "../../wm/language/user_error.ts";
import type { Format } from "../format.ts";
import { writeDefaults } from "../translated.ts";
import {
  modifierCalled,
  readBinds,
  readRecentWindows,
  readSwitchEvents,
  writeBuiltInBinds,
} from "./binds.ts";
import { childOf, type NiriNode, nodesAt, readDocument } from "./document.ts";
import { carry, eachChild, lastValueAt, type Reading } from "./reading.ts";
import { readWindowRule } from "./rules.ts";
import {
  decorationOf,
  readCursor,
  readEnvironment,
  readInput,
  readLayout,
  readOutput,
  readWorkspace,
} from "./settings.ts";
import { CALLS_NIRI, commandIn, USE_CRESS_MSG } from "./spawn.ts";

const SIGNS =
  /^[ \t]*(?:(?:binds|layout|input|window-rule|environment|hotkey-overlay|animations)[ \t]*\{|spawn(?:-sh)?-at-startup\b|prefer-no-csd\b|include[ \t]+"[^"\n]*\.kdl"|Mod\+[\w+]+[ \t][^\n{]{0,300}\{)/gm;

function readStartup(reading: Reading, node: NiriNode): void {
  const command = commandIn(node);
  if (CALLS_NIRI.test(command)) throw new UserError(USE_CRESS_MSG);
  const isXwayland = /^(\S*\/)?xwayland-satellite\b/.test(command);
  carry(
    reading,
    node,
    NIRI_SETTINGS,
    [],
    isXwayland ? ["xwayland-satellite"] : [node.name, command],
  );
}

function readAnimations(reading: Reading, node: NiriNode): void {
  if (node.children.length === 0) return;
  carry(reading, node, NIRI_SETTINGS, [], [node.name, ...childOf(node, "off") ? ["off"] : []]);
}

function readInclude(reading: Reading, node: NiriNode): void {
  if (node.failure) throw new UserError(node.failure);
  readFile(reading, node.children[0]!);
}

const READERS = new Map<string, (reading: Reading, node: NiriNode) => void>(Object.entries({
  "include": readInclude,
  "input": readInput,
  "output": readOutput,
  "layout": readLayout,
  "cursor": readCursor,
  "binds": readBinds,
  "recent-windows": readRecentWindows,
  "switch-events": readSwitchEvents,
  "window-rule": readWindowRule,
  "workspace": readWorkspace,
  "environment": readEnvironment,
  "animations": readAnimations,
  "spawn-at-startup": readStartup,
  "spawn-sh-at-startup": readStartup,
  "prefer-no-csd": ({ draft }, { origin, args }) =>
    draft.node(origin, ["window_rules"], [args[0] === "false" ? "csd" : "ssd"]),
}));

function readFile(reading: Reading, file: NiriNode): void {
  eachChild(reading, file, (node) => {
    const read = READERS.get(node.name);
    const isEmptyBlock = node.children.length === 0 && node.origin.text.endsWith("}");
    if (read) read(reading, node);
    else if (!isEmptyBlock) carry(reading, node, NIRI_SETTINGS);
  });
}

function defaultsFor({ decoration }: Reading): string[] {
  const others = NIRI_DEFAULTS.filter((each) => !each.startsWith("borders/"));
  if (decoration === "focus-ring") return NIRI_DEFAULTS;
  const border = ["width 4", "color_focused #ffc87f", "color_unfocused #505050"];
  return [...others, ...(decoration ? border : ["width 0"]).map((each) => `borders/${each}`)];
}

export const NIRI_FORMAT: Format = {
  name: "niri",
  evidence: (text) => text.match(SIGNS)?.length ?? 0,
  read(file, { draft, files, xkb }) {
    const document = readDocument(file, files);
    const reading: Reading = {
      draft,
      xkb,
      document,
      mod: modifierCalled(lastValueAt(document, "input", "mod-key") ?? "Super", "Super"),
      workspaces: [...new Set(nodesAt(document, "workspace").map(({ args }) => args[0] ?? ""))]
        .slice(0, 32),
      decoration: decorationOf(document),
    };
    readFile(reading, document);
    const own = draft.entries.splice(0);
    draft.comment(" What niri does without being told.");
    writeDefaults(draft, defaultsFor(reading), own);
    if (nodesAt(document, "prefer-no-csd").length === 0) {
      draft.node(null, ["window_rules"], ["csd"]);
    }
    writeBuiltInBinds(reading);
    draft.blank();
    draft.entries = draft.entries.concat(own);
  },
};
