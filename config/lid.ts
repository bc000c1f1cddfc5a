import type { Command } from "../wm/actions/action.ts";
import { BOOLEAN, NAME } from "../wm/language/values.ts";
import { printSeries, readDeed } from "./bindings.ts";
import { type Field, optionalBlock, setting } from "./fields.ts";

export interface LidSettings {
  turn_panel_off: boolean;
  panel: string | null;
  on_close: Command | null;
  on_open: Command | null;
}

function actions(help: string): Field<Command | null> {
  return {
    help,
    expected: "a block of actions",
    initial: null,
    read: (node) => readDeed(node, "do"),
    print: (name, command) => command ? [`${name} ${printSeries(command)}`] : [],
  };
}

export const LID: Field<LidSettings | null> = optionalBlock("What a laptop's lid does", {
  turn_panel_off: setting(BOOLEAN, true, "While the lid is closed and another output is on"),
  panel: setting(NAME, null, "The output in the lid; unset, any on an eDP, LVDS or DSI connector"),
  on_close: actions("Runs as the lid closes"),
  on_open: actions("Runs as the lid opens"),
});
