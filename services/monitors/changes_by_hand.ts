import { initialValues } from "../../config/fields.ts";
import { isMonitorCalled } from "../../config/output_matching.ts";
import { OUTPUT_SETTINGS } from "../../config/outputs.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import type { OutputEffect } from "../../wm/state/effects.ts";
import { applyDueChanges } from "./apply.ts";
import { keyOf, newRecord, subjectsOf } from "./changes.ts";
import type { MonitorLink } from "./link.ts";
import type { Monitor } from "./monitor.ts";
import type { MonitorRecord } from "./records.ts";

/** Carries out `set_output`. The config takes such a change for another program's, and leaves it. */
export class ChangesByHand {
  /** How each monitor was before it was turned off, which river does not tell. */
  #lastOn = new Map<string, MonitorRecord["lastOn"]>();

  constructor(private nextFrame: () => Promise<void>) {}

  async apply(link: MonitorLink, effect: OutputEffect, known: MonitorRecord[]): Promise<void> {
    const recordOf = (monitor: Monitor): MonitorRecord => {
      const fresh = newRecord(monitor, {});
      const lastOn = this.#lastOn.get(fresh.key) ??
        known.find(({ key }) => key === fresh.key)?.lastOn;
      return { ...fresh, lastOn: lastOn ?? fresh.lastOn };
    };
    for (let records: MonitorRecord[] | null = null; !records;) {
      const { monitors, serial } = await link.list();
      const named = monitors.filter((each) =>
        !effect.monitor || isMonitorCalled(each, effect.monitor)
      );
      if (named.length === 0) {
        const [name, names] = [effect.monitor ?? "*", monitors.map(({ name }) => name)];
        throw new UserError(`no monitor is called ${quote(name)}`, name, names);
      }
      const blocks = named.map(({ name, state }) => ({
        ...initialValues(OUTPUT_SETTINGS),
        ...effect.change,
        ...effect.change.off === null && { off: !state.off },
        name,
        while_present: [],
      }));
      for (const each of monitors.filter(({ state }) => !state.off)) {
        this.#lastOn.set(keyOf(each), each.state);
      }
      const subjects = subjectsOf(monitors, recordOf, blocks, null);
      records = await applyDueChanges({ link, serial, subjects, nextFrame: this.nextFrame });
    }
  }
}
