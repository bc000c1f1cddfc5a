// The events that no comparison of two desktops would show.
import { MODIFIER } from "../../input/keys.ts";
import type { BindingEffect } from "../../wm/state/effects.ts";
import { type EventName, OUTPUT_CHANGE } from "./sway_events.ts";

/** A client that is further behind loses the oldest. */
const KEPT = 64;

const SWAY_MODIFIERS = Object.entries({
  Shift: MODIFIER.Shift,
  Control: MODIFIER.Ctrl,
  Mod1: MODIFIER.Alt,
  Mod3: MODIFIER.Mod3,
  Mod4: MODIFIER.Super,
  Mod5: MODIFIER.Mod5,
});

/** Scripts look for their own `nop` commands, so those of sway are told as they were written. */
function textOf({ action, args }: BindingEffect["steps"][number]): string {
  return (action === "sway_command" ? args : [action, ...args]).join(" ");
}

export interface Announcement {
  name: EventName;
  event: object;
}

/** Keeps the latest for all clients, each of which knows up to which `count` it has heard. */
export class Announcements {
  count = 0;
  #latest: Announcement[] = [];

  constructor(private onAdded: () => void) {}

  since(count: number): Announcement[] {
    return count === this.count ? [] : this.#latest.slice(count - this.count);
  }

  tick(payload: string): void {
    this.#add("tick", { first: false, payload });
  }

  monitorsChanged(): void {
    this.#add("output", OUTPUT_CHANGE);
  }

  shutdown(): void {
    this.#add("shutdown", { change: "exit" });
  }

  binding({ modifiers, key, steps }: BindingEffect): void {
    const binding = {
      command: steps.map(textOf).join("; "),
      event_state_mask: SWAY_MODIFIERS.filter(([, bit]) => modifiers & bit).map(([name]) => name),
      ...{ input_type: "keyboard", symbol: key, symbols: [key], input_code: 0, input_codes: [] },
    };
    this.#add("binding", { change: "run", binding });
  }

  #add(name: EventName, event: object): void {
    this.count++;
    this.#latest = [...this.#latest, { name, event }].slice(-KEPT);
    this.onAdded();
  }
}
