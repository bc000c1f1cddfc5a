// What cress has asked of each monitor. It outlasts a restart, which so takes nothing back.
import * as v from "valibot";
import type { Format } from "../../storage/formats.ts";
import { encode, readOrKeepAside } from "../../storage/stored.ts";
import { reasonOf } from "../../system/files/files.ts";
import { hasRuntimeDirectory, runtimePath } from "../../system/files/paths.ts";
import { writeAtomically } from "../../system/files/private_files.ts";
import { log } from "../../system/text/log.ts";
import { TRANSFORMS } from "../../wm/language/monitors.ts";
import type { MonitorState, Option } from "./monitor.ts";

/** Values as JSON, since they are only ever compared. */
export type OptionValues = Partial<Record<Option, string>>;

export interface MonitorRecord {
  /** The connector and the description. */
  key: string;
  /** The settings that have been acted on. An option is missing until its first turn. */
  asked: OptionValues;
  /** What river or cress has chosen. Any other value is another program's. */
  own: OptionValues;
  lastOn: MonitorState;
}

export interface Records {
  monitors: MonitorRecord[];
  wakesOnInput: boolean;
}

// The last state goes to river, where a value out of range would be a protocol error.
function whole(low: number, high: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(low), v.maxValue(high));
}
const [length, coordinate] = [whole(1, 2 ** 20), whole(-(2 ** 30), 2 ** 30)];
const values = v.record(v.string(), v.string());

const FORMAT: Format<Records & { riverRun: string }> = {
  migrations: [],
  schema: v.object({
    riverRun: v.string(),
    wakesOnInput: v.boolean(),
    monitors: v.array(v.object({
      key: v.string(),
      asked: values,
      own: values,
      lastOn: v.object({
        off: v.boolean(),
        mode: v.object({ width: length, height: length, refresh: whole(0, 2 ** 31 - 1) }),
        scale: v.pipe(v.number(), v.minValue(1 / 120)),
        position: v.object({ x: coordinate, y: coordinate }),
        transform: v.picklist(TRANSFORMS),
        adaptive_sync: v.boolean(),
      }),
    })),
  }),
};

const FILE = "monitors.json";

/** Null if no cress has kept any in this run of river. */
export function recallRecords(riverRun: string): Records | null {
  const saved = hasRuntimeDirectory() ? readOrKeepAside(FORMAT, runtimePath(FILE)) : null;
  if (saved?.riverRun !== riverRun) return null;
  return { monitors: saved.monitors, wakesOnInput: saved.wakesOnInput };
}

export async function saveRecords(riverRun: string, records: Records): Promise<void> {
  if (!hasRuntimeDirectory()) return;
  try {
    await writeAtomically(runtimePath(FILE), encode(FORMAT, { ...records, riverRun }));
  } catch (error) {
    log("warning", `monitors may be set again after a restart: ${reasonOf(error)}`);
  }
}
