// Which `output` blocks apply to a monitor. Pure, so that every thread comes to the same answer.
import type { OutputSettings } from "../wm/language/monitors.ts";
import { isCalled } from "../wm/state/outputs.ts";
import { initialValues } from "./fields.ts";
import { OUTPUT_SETTINGS, type OutputBlock } from "./outputs.ts";

/** A physical monitor's description holds its make, model and serial, so those may be left out. */
export interface MonitorName {
  name: string;
  description: string;
  make?: string;
  model?: string;
  serial?: string;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/\S+/g) ?? [];
}

/** As `isCalled`, or by words of the make, model and serial, in any case and order. */
export function isMonitorCalled(monitor: MonitorName, wanted: string): boolean {
  if (isCalled(monitor, wanted)) return true;
  const { description, make, model, serial } = monitor;
  const withoutConnector = description.replace(/\([^()]*\)$/, "");
  const known = wordsOf([withoutConnector, make, model, serial].join(" "));
  return wordsOf(wanted).every((word) => known.includes(word));
}

/** What the blocks say of `monitor`. `present` lists all that are plugged in, be they on or off. */
export function outputSettingsFor(
  blocks: OutputBlock[],
  monitor: MonitorName,
  present: MonitorName[],
): OutputSettings {
  const merged = initialValues(OUTPUT_SETTINGS);
  const isPresent = (wanted: string): boolean =>
    present.some((each) => isMonitorCalled(each, wanted));
  for (const { name, while_present, ...settings } of blocks) {
    if (name !== null && !isMonitorCalled(monitor, name)) continue;
    if (!while_present.every(isPresent)) continue;
    const written = Object.entries(settings).filter(([, value]) => value !== null);
    Object.assign(merged, Object.fromEntries(written));
  }
  return merged;
}
