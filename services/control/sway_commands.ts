// Runs a message in sway's command language, in which cress's own actions count too.
import { ACTIONS, parseCommand } from "../../actions/table.ts";
import { adviceOn } from "../../rivals/hints.ts";
import type { Translated } from "../../rivals/phrases.ts";
import { translateSwayCommand } from "../../rivals/sway_actions.ts";
import {
  splitSwayCommands,
  type SwayCommand,
  type SwayMistake,
  swayShellText,
} from "../../rivals/sway_syntax.ts";
import { logFault } from "../../system/text/log.ts";
import { explain } from "../../system/text/suggest.ts";
import type { Command } from "../../wm/actions/action.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import type { Snapshot, WindowRecord } from "../../wm/snapshot/snapshot.ts";
import { mostRecentlyFocused } from "../../wm/state/visibility.ts";
import type { ControlHost } from "./control.ts";
import { depthWithin, findMatches, type Matches } from "./sway_criteria.ts";
import type { SwayNode } from "./sway_tree.ts";
import { isNumbered, placeCalled, showing, workspaceCommands } from "./sway_workspaces.ts";

/** Scripts compare the error with sway's words. */
export const NO_MATCH = "No matching node.";

/** These work on what is on screen, so for a window elsewhere they would do nothing, or harm. */
const NEED_THE_VIEW = ["split", "set_group", "move_workspace_to_output"];
const NEED_THE_VIEW_OF_A_TILE = ["move_direction", "move_edge", "set_width", "set_height"];
/** With criteria that match several windows, these still run once. */
const ONCE = ["view_tag", "move_workspace_to_output", "toggle_bar", "spawn"];

export interface SwayResult {
  success: boolean;
  parse_error?: boolean;
  error?: string;
}

/** What a command asks for, once all its words are understood. */
type Order =
  | { kind: "sway"; steps: Translated[] }
  | { kind: "cress"; command: Command }
  | { kind: "mistake"; error: string };

function orderOf(command: SwayCommand | SwayMistake): Order {
  if ("mistake" in command) return { kind: "mistake", error: command.mistake };
  const steps = translateSwayCommand(command);
  if (Array.isArray(steps)) return { kind: "sway", steps };
  if (steps) return { kind: "mistake", error: steps.advice };
  const { name, args } = command;
  try {
    const words = name === "spawn" ? [swayShellText(command.rest)] : args;
    return { kind: "cress", command: parseCommand(name, words) };
  } catch (error) {
    const inConfig = !ACTIONS.has(name) && !adviceOn("action", name) && adviceOn("setting", name);
    if (inConfig) {
      return { kind: "mistake", error: `${name} belongs in the config: ${inConfig}` };
    }
    const isSways = !ACTIONS.has(name) && adviceOn("action", name) !== undefined;
    const unread = `cress cannot run ${quote([name, ...args].join(" ").slice(0, 200))}`;
    return { kind: "mistake", error: isSways ? unread : explain(error) };
  }
}

/** The first argument of an order that is just this action. */
function argumentOf(order: Order | undefined, action: string): string | undefined {
  return order?.kind === "sway" && order.steps[0]?.name === action
    ? order.steps[0].args[0]
    : undefined;
}

/** One message. Criteria are looked up once for all the commands that share them. */
class Run {
  #matches: Matches | null = null;
  /** Where the last command has opened an empty workspace, in place of the move that follows. */
  #openedOn: string | null = null;

  constructor(private host: ControlHost, private orders: Order[], private by: string) {}

  async run(index: number, { criteria, isChained }: SwayCommand): Promise<void> {
    const [order, snapshot] = [this.orders[index]!, await this.host.main.current()];
    if (criteria === null) {
      if (await this.#opensElsewhere(snapshot, index)) return;
      return await this.#runOn(order, undefined);
    }
    if (!isChained) this.#matches = null;
    const { windows, container } = this.#matches ??= findMatches(snapshot, criteria);
    const action = order.kind === "sway" ? order.steps[0]?.name : undefined;
    if (container && action === "focus_window") {
      return await this.#select(snapshot, container, windows);
    }
    if (windows.length === 0) throw new UserError(NO_MATCH);
    const isOnce = ONCE.includes(action!) || (container && NEED_THE_VIEW.includes(action!));
    for (const { identifier } of isOnce ? windows.slice(0, 1) : windows) {
      await this.#runOn(order, identifier);
    }
  }

  async #act({ aim, ...command }: Command, window?: string): Promise<void> {
    await this.host.act(command, { ...aim ?? { window }, by: this.by });
  }

  async #runOn(order: Order, identifier: string | undefined): Promise<void> {
    if (order.kind === "cress") return await this.#act(order.command, identifier);
    for (const step of order.kind === "sway" ? order.steps : []) {
      const snapshot = await this.host.main.current();
      const wanted = identifier ?? snapshot.seats.find(({ isActive }) => isActive)?.focus;
      const window = snapshot.windows.find((each) => each.identifier === wanted);
      // A window that has closed since it matched needs nothing more.
      if (identifier !== undefined && !window) return;
      const commands = workspaceCommands(snapshot, step, window) ??
        [commandFor(step, identifier === undefined ? undefined : window)];
      for (const each of commands) await this.#act(each, identifier);
    }
  }

  /** Focuses a workspace, or selects a group around the window that was used last in it. */
  async #select(snapshot: Snapshot, container: SwayNode, windows: WindowRecord[]): Promise<void> {
    if (container.type === "workspace") {
      return await this.#act(showing(placeCalled(snapshot, container.name!)));
    }
    const window = mostRecentlyFocused(windows);
    if (!window) throw new UserError(NO_MATCH);
    await this.#act({ action: "focus_window", args: [] }, window.identifier);
    for (
      let left = container.type === "con" ? depthWithin(container, window) : 0;
      left > 0;
      left--
    ) {
      await this.#act({ action: "focus_parent", args: [] });
    }
  }

  /**
   * Waybar opens a persistent workspace by showing it, moving it to its output and showing it again.
   * An empty workspace is shown on that output from the start, so that no other changes its view.
   * If Waybar names no output, it is the one where the pointer has clicked.
   */
  async #opensElsewhere(snapshot: Snapshot, index: number): Promise<boolean> {
    const shownBy = (at: number): string | undefined => argumentOf(this.orders[at], "view_tag");
    const movedBy = (at: number): string | undefined =>
      argumentOf(this.orders[at], "move_workspace_to_output");
    const [name, openedOn] = [shownBy(index), this.#openedOn];
    this.#openedOn = null;
    if (openedOn !== null && movedBy(index) === openedOn) return true;
    if (name === undefined || !isNumbered(name)) return false;
    const movedTo = movedBy(index + 1) ??
      (shownBy(index - 2) === name ? movedBy(index - 1) : undefined);
    const { output, tag, isEmpty } = placeCalled(snapshot, name);
    if (movedTo === undefined || !isEmpty) return false;
    const namesItsOutput = parseInt(name) !== tag;
    await this.#act(showing({ tag, output: movedTo || (namesItsOutput ? output : undefined) }));
    this.#openedOn = movedTo;
    return true;
  }
}

/** `named` is the window that criteria have matched. */
function commandFor({ name, args }: Translated, named: WindowRecord | undefined): Command {
  if (!named) return parseCommand(name, args);
  if (name === "toggle_scratchpad") {
    if (named.scratchpad !== null) return parseCommand(name, [named.scratchpad]);
    if (named.hidden) return parseCommand("focus_window", []);
    throw new UserError("the window is in no scratchpad");
  }
  const needsView = NEED_THE_VIEW.includes(name) ||
    (!named.floating && NEED_THE_VIEW_OF_A_TILE.includes(name));
  if (needsView && !named.isInView) {
    throw new UserError("the window is not in view: focus it first");
  }
  return parseCommand(name, args);
}

/** Gives a result for each command. As in sway, one that is not understood ends the list. */
export async function runSwayCommands(
  host: ControlHost,
  text: string,
  by: string,
): Promise<SwayResult[]> {
  const commands = splitSwayCommands(text);
  const orders = commands.map(orderOf);
  const [run, results] = [new Run(host, orders, by), [] as SwayResult[]];
  for (const [index, order] of orders.entries()) {
    if (order.kind === "mistake") {
      return [...results, { success: false, parse_error: true, error: order.error }];
    }
    try {
      await run.run(index, commands[index] as SwayCommand);
      results.push({ success: true });
    } catch (error) {
      if (!(error instanceof UserError)) logFault("running a command of sway", error);
      results.push({ success: false, parse_error: false, error: explain(error) });
    }
  }
  return results;
}
