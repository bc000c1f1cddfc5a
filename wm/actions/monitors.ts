import { OUTPUT_CHANGES } from "../language/monitors.ts";
import { checkShares, MOST_REGIONS, REGION_SHARE } from "../language/regions.ts";
import { choice, text } from "../language/values.ts";
import { setRegions, WHOLE } from "../moving/regions.ts";
import { monitorNameOf } from "../state/monitors.ts";
import { outputNamed } from "../state/outputs.ts";
import {
  type Action,
  action,
  type Argument,
  OUTPUT,
  type Parameter,
  requireOutput,
} from "./action.ts";

const SHARE: Parameter<number> = { name: "share", type: REGION_SHARE, optional: true };

const FOCUSED = "focused";

type Setting = keyof typeof OUTPUT_CHANGES;
const SETTING = choice(Object.keys(OUTPUT_CHANGES) as Setting[]);

function checkedShares(args: Argument[]): readonly number[] {
  const shares = args.length > 0 ? args.map(Number) : WHOLE;
  checkShares(shares);
  return shares;
}

export const MONITOR_ACTIONS: Record<string, Action> = {
  power_outputs: action(
    "Turn all monitors off or on, or one; after a binding has turned all off, any input turns them on",
    [{ name: "state", type: choice(["off", "on", "toggle"]) }, { ...OUTPUT, optional: true }],
    ({ desktop, output, aim }, to, name) => {
      const monitor = name === undefined
        ? null
        : monitorNameOf(name === FOCUSED && output || requireOutput(desktop, name));
      desktop.effects.push({ kind: "power", to, monitor, isFromBinding: aim?.by === undefined });
    },
  ),
  set_output: {
    ...action(
      "Change a monitor, the `focused` one or `*` for all, as wlr-randr would; `enabled` takes on, off or toggle",
      [OUTPUT, { name: "setting", type: SETTING }, { name: "value", type: text("a value", 300) }],
      ({ desktop, output }, name, setting, value) => {
        const named = name === FOCUSED && output ? monitorNameOf(output) : name;
        const [monitor, change] = [name === "*" ? null : named, OUTPUT_CHANGES[setting](value)];
        desktop.effects.push({ kind: "set_output", monitor, change });
      },
    ),
    check: ([, setting, value]) => void OUTPUT_CHANGES[setting as Setting](String(value)),
  },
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
