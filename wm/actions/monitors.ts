import { checkShares, MOST_REGIONS, REGION_SHARE } from "../language/regions.ts";
import { choice } from "../language/values.ts";
import { setRegions, WHOLE } from "../moving/regions.ts";
import { monitorNameOf } from "../state/monitors.ts";
import { outputNamed } from "../state/outputs.ts";
import { type Action, action, type Argument, type Parameter } from "./action.ts";

const SHARE: Parameter<number> = { name: "share", type: REGION_SHARE, optional: true };

function checkedShares(args: Argument[]): readonly number[] {
  const shares = args.length > 0 ? args.map(Number) : WHOLE;
  checkShares(shares);
  return shares;
}

export const MONITOR_ACTIONS: Record<string, Action> = {
  power_outputs: action(
    "Turn all monitors off or on; after a binding has turned them off, any input turns them on",
    [{ name: "state", type: choice(["off", "on", "toggle"]) }],
    ({ desktop, aim }, to) => {
      desktop.effects.push({ kind: "power", to, isFromBinding: aim?.by === undefined });
    },
  ),
  set_regions: {
    help:
      "Divide the monitor into outputs with these shares of its width; with none, make it whole",
    parameters: Array.from({ length: MOST_REGIONS }, () => SHARE),
    check: checkedShares,
    run({ desktop, output }, args) {
      const own = output && outputNamed(desktop, monitorNameOf(output));
      if (own) setRegions(desktop, own, checkedShares(args));
    },
  },
};
