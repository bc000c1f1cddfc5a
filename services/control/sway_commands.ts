// The commands that bars send for a click.
import { splitSwayCommands, type SwayCommand, type SwayMistake } from "../../rivals/sway_syntax.ts";
import { explain } from "../../system/text/suggest.ts";
import type { State } from "../../threads/state.ts";
import type { Command } from "../../wm/actions/action.ts";
import { tagMask } from "../../wm/language/tags.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import type { ControlHost } from "./control.ts";
import { findWorkspace } from "./sway_tree.ts";

/** What a command asks for, once all its words are understood. */
type Order =
  | { kind: "workspace"; name: string }
  | { kind: "view"; tag: string }
  | { kind: "move_workspace"; output: string }
  | { kind: "switch_layout"; to: string };

const UNKNOWN = "cress runs only `workspace NAME` and `input … xkb_switch_layout` here: " +
  "use `cress msg` for the rest";

function is(word: string | undefined, keyword: string): boolean {
  return word?.toLowerCase() === keyword;
}

/** Each gives null unless it understands every word. */
const READERS: Record<string, (args: string[]) => Order | null> = {
  workspace(args) {
    // With one of these words, the command configures the workspace and does not show it.
    if (args.some((each) => is(each, "output") || is(each, "gaps"))) return null;
    const words = [...args];
    while (is(words[0], "--no-auto-back-and-forth")) words.shift();
    if (is(words[0], "number")) words.shift();
    // A label may follow the number, as in `1: web`.
    const isNumbered = (words.length === 1 ? /^\d/ : /^\d+:/).test(words[0] ?? "");
    if (isNumbered) return { kind: "workspace", name: words.join(" ") };
    const [word, ...more] = words;
    if (
      !word || more.length > 0 || /^-|_on_output$/.test(word) || args.some((it) => is(it, "number"))
    ) return null;
    return { kind: "view", tag: is(word, "back_and_forth") ? "last" : word };
  },
  move(args) {
    const isWhole = args.length === 4 && is(args.slice(0, 3).join(" "), "workspace to output");
    return isWhole ? { kind: "move_workspace", output: args[3]! } : null;
  },
  input([, setting, to = "", ...more]) {
    const isWhole = is(setting, "xkb_switch_layout") && /^(next|prev|\d+)$/.test(to);
    return isWhole && more.length === 0 ? { kind: "switch_layout", to } : null;
  },
};

function orderOf(command: SwayCommand | SwayMistake): Order | null {
  if ("mistake" in command || command.criteria !== null) return null;
  return Object.hasOwn(READERS, command.name) ? READERS[command.name]!(command.args) : null;
}

/**
 * Waybar opens a persistent workspace by showing it, moving it to its output and showing it again.
 * Tags do not move, so an empty workspace is shown on that output from the start. If Waybar names
 * none, the output is left open, and is the one where the pointer has clicked.
 */
function placeOf(state: State, name: string, movedTo?: string): { output?: string; tag: number } {
  const found = findWorkspace(state, name);
  if (!found) throw new UserError(`no workspace is called ${quote(name.slice(0, 20))}`);
  const { output: { name: own, occupied_tags }, tag } = found;
  if (movedTo === undefined || occupied_tags & tagMask(tag)) return { output: own, tag };
  const namesItsOutput = parseInt(name) !== tag;
  return { output: movedTo || (namesItsOutput ? own : undefined), tag };
}

/** The output of the move that goes with the `workspace` at `index`, if one does. */
function moveBeside(orders: (Order | null)[], index: number, name: string): string | undefined {
  const [first, before, after] = [orders[index - 2], orders[index - 1], orders[index + 1]];
  if (after?.kind === "move_workspace") return after.output;
  const isRepeated = first?.kind === "workspace" && first.name === name;
  return isRepeated && before?.kind === "move_workspace" ? before.output : undefined;
}

function layoutCommand(to: string): Command {
  if (/\d/.test(to)) return { action: "set_keyboard_layout", args: [to] };
  return { action: `${to}_keyboard_layout`, args: [] };
}

/** Gives a result for each command. As in sway, one that is not understood ends the list. */
export async function runSwayCommands(
  host: ControlHost,
  state: State,
  text: string,
): Promise<object[]> {
  const commands = splitSwayCommands(text);
  const orders = commands.map(orderOf);
  const results: object[] = [];
  let shownOn: string | undefined;
  for (const [index, order] of orders.entries()) {
    if (!order || (order.kind === "move_workspace" && orders[index - 1]?.kind !== "workspace")) {
      const command = commands[index]!;
      const error = "mistake" in command ? command.mistake : UNKNOWN;
      return [...results, { success: false, parse_error: true, error }];
    }
    try {
      if (order.kind === "switch_layout") await host.act(layoutCommand(order.to), {});
      else if (order.kind === "view") await host.act({ action: "view_tag", args: [order.tag] }, {});
      else if (order.kind === "workspace") {
        shownOn = undefined;
        const movedTo = moveBeside(orders, index, order.name);
        const { output, tag } = placeOf(state, order.name, movedTo);
        const show = { action: "set_output_tags", args: [tagMask(tag)] };
        await host.act(show, { output, isClick: true });
        shownOn = output;
      } else if (shownOn !== order.output) {
        throw new UserError("only an empty workspace can move, and to an output that is there");
      }
      results.push({ success: true });
    } catch (error) {
      results.push({ success: false, parse_error: false, error: explain(error) });
    }
  }
  return results;
}
