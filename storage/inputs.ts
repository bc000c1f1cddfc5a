// What cress has told river about input, and what the user has chosen, for one run of river.
import * as v from "valibot";
import { isOptionValue } from "../input/devices/options.ts";
import { LOCKS, NOTHING_SAVED, type SavedInputs } from "../input/devices/saved.ts";
import { hasRuntimeDirectory, runtimePath } from "../system/files/paths.ts";
import type { Format } from "./formats.ts";
import { readOrKeepAside } from "./stored.ts";

const index = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(31));
const configured = v.nullable(v.boolean());

export const INPUTS_FORMAT: Format<SavedInputs & { riverRun: string }> = {
  migrations: [],
  schema: v.object({
    riverRun: v.string(),
    blocks: v.string(),
    overrides: v.array(v.pipe(
      v.object({
        key: v.string(),
        option: v.string(),
        value: v.array(v.union([v.string(), v.number()])),
      }),
      // It goes to river, where a value out of range would be a protocol error.
      v.check(({ option, value }) => isOptionValue(option, value)),
    )),
    devices: v.array(v.object({
      key: v.string(),
      options: v.array(v.string()),
      hasOwnKeymap: v.boolean(),
      locks: v.object({ numlock: configured, capslock: configured }),
      reported: v.object({ layout: index, numlock: v.boolean(), capslock: v.boolean() }),
    })),
    seats: v.array(v.string()),
    layouts: v.array(v.object({ seat: v.string(), among: v.string(), index, name: v.string() })),
    locks: v.array(
      v.object({ seat: v.string(), lock: v.picklist(LOCKS), configured, isOn: v.boolean() }),
    ),
    windowLayouts: v.array(v.tuple([v.string(), index])),
  }),
};

export function inputsPath(): string {
  return runtimePath("inputs.json");
}

/** Another run of river has begun with its own defaults. */
export function recallInputs(riverRun: string): SavedInputs {
  const saved = hasRuntimeDirectory() ? readOrKeepAside(INPUTS_FORMAT, inputsPath()) : null;
  return saved?.riverRun === riverRun ? saved : NOTHING_SAVED;
}
