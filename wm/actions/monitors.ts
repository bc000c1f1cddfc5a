import { choice } from "../language/values.ts";
import { type Action, action } from "./action.ts";

export const MONITOR_ACTIONS: Record<string, Action> = {
  power_outputs: action(
    "Turn all monitors off or on; after a binding has turned them off, any input turns them on",
    [{ name: "state", type: choice(["off", "on", "toggle"]) }],
    ({ desktop, aim }, to) => {
      desktop.effects.push({ kind: "power", to, isFromBinding: aim?.by === undefined });
    },
  ),
};
