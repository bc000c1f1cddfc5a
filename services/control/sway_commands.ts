// The commands that bars send for a click.
import { explain } from "../../system/suggest.ts";
import { type State, tagMask } from "../../threads/state.ts";
import type { Command } from "../../wm/actions/action.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import type { ControlHost } from "./control.ts";
import { findWorkspace } from "./sway_tree.ts";

const WORKSPACE = /^workspace (?:--no-auto-back-and-forth )?\s*(?:number )?"?(\d+)/;
const MOVE_WORKSPACE = /^move workspace to output "([^"]*)"$/;
const SWITCH_LAYOUT = /^input (?:"[^"]*"|\S+) xkb_switch_layout (next|prev|\d+)$/;
const UNKNOWN = "cress runs only `workspace NUMBER` and `input … xkb_switch_layout` here: " +
  "use `cress msg` for the rest";

function layoutCommand(to: string): Command {
  if (/\d/.test(to)) return { action: "set_keyboard_layout", args: [to] };
  return { action: `${to}_keyboard_layout`, args: [] };
}

/** Gives a result for each command. As in sway, one that is unknown ends the list. */
export async function runSwayCommands(
  host: ControlHost,
  state: State,
  text: string,
): Promise<object[]> {
  const commands = (text.match(/(?:"[^"]*"|[^;])+/g) ?? []).map((it) => it.trim()).filter(Boolean);
  // For a persistent workspace, Waybar names the output in between two equal commands.
  const wanted = commands.map((each) => MOVE_WORKSPACE.exec(each)?.[1]).find(Boolean);
  const results: object[] = [];
  for (const [index, command] of commands.entries()) {
    const [name, layout] = [WORKSPACE.exec(command)?.[1], SWITCH_LAYOUT.exec(command)?.[1]];
    const isMove = MOVE_WORKSPACE.test(command) && WORKSPACE.test(commands[index - 1] ?? "");
    if (!name && !layout && !isMove) {
      return [...results, { success: false, parse_error: true, error: UNKNOWN }];
    }
    try {
      if (layout) await host.act(layoutCommand(layout), {});
      if (name) {
        const found = findWorkspace(state, name);
        if (!found) throw new UserError(`no workspace is called ${quote(name.slice(0, 20))}`);
        const show = { action: "set_output_tags", args: [tagMask(found.tag)] };
        await host.act(show, { output: wanted ?? found.output.name, isClick: true });
      }
      results.push({ success: true });
    } catch (error) {
      results.push({ success: false, parse_error: false, error: explain(error) });
    }
  }
  return results;
}
