import type { KeymapLayout } from "../keymap.ts";
import type { Device } from "./device_list.ts";
import {
  type ConfiguredLocks,
  type KeyboardState,
  type LayoutChoice,
  type Lock,
  type LockChoice,
  LOCKS,
  type SavedDevice,
  type SavedInputs,
  UNTOUCHED,
} from "./saved.ts";

export class Keyboard {
  seat = "default";
  /** Empty until the keymaps are compiled. */
  layouts: KeymapLayout[] = [];
  /** Null for a keyboard that is new to cress. */
  configured: ConfiguredLocks | null = null;
  /** While its keymap is on the way, it still shares its state with strangers. */
  isWaiting = true;
  /** What it has once river has handled all requests. What is absent is not known. */
  has: Partial<KeyboardState> = {};
  /** While requests are under way, river's reports are their echo and not the user's doing. */
  unanswered = 0;

  constructor(readonly device: Device) {}

  /** Equal for keyboards in which an index means the same. */
  get family(): string {
    return this.layouts.map(({ name }) => name).join("\n") || this.device.key;
  }
}

/**
 * Keeps each keyboard in the layout and the locks that were last chosen for its seat. River resets
 * them whenever a keyboard returns or gets another seat, keymap or repeat rate.
 */
export class Keyboards {
  readonly all = new Map<Device, Keyboard>();
  #layouts: LayoutChoice[];
  #locks: LockChoice[];

  constructor(
    saved: SavedInputs,
    private afterRoundtrip: (callback: () => void) => void,
  ) {
    this.#layouts = saved.layouts;
    this.#locks = saved.locks;
  }

  get saved(): Pick<SavedInputs, "layouts" | "locks"> {
    return { layouts: this.#layouts, locks: this.#locks };
  }

  of(seat: string): Keyboard[] {
    return [...this.all.values()].filter((each) => each.seat === seat);
  }

  /** Takes as chosen what has changed on a keyboard since the last cress saw it. */
  catchUp(keyboard: Keyboard, saved: SavedDevice | undefined): void {
    const [before, now] = [(saved ?? UNTOUCHED).reported, keyboard.device.reported];
    if (!keyboard.device.hasReported) return;
    keyboard.has.layout = now.layout;
    if (now.layout !== before.layout) this.chooseLayout(keyboard, now.layout);
    for (const lock of LOCKS) {
      if (now[lock] !== before[lock]) this.chooseLock(keyboard, lock, now[lock]);
    }
  }

  /** An edit of a lock in the config is a choice too, and the latest. */
  configure(keyboard: Keyboard, locks: ConfiguredLocks): void {
    const before = keyboard.configured ?? locks;
    keyboard.configured = locks;
    for (const lock of LOCKS) {
      if (locks[lock] !== before[lock]) this.chooseLock(keyboard, lock, locks[lock] ?? false);
    }
  }

  /** Takes a report that no request explains as a key that the user pressed. True if so. */
  hear(keyboard: Keyboard, what: keyof KeyboardState): boolean {
    const { reported } = keyboard.device;
    const expected = keyboard.has[what] ?? UNTOUCHED.reported[what];
    if (keyboard.unanswered > 0 || keyboard.isWaiting || reported[what] === expected) return false;
    Object.assign(keyboard.has, { [what]: reported[what] });
    if (what === "layout") this.chooseLayout(keyboard, reported.layout);
    else this.chooseLock(keyboard, what, reported[what]);
    return true;
  }

  chooseLayout(keyboard: Keyboard, index: number): void {
    const { seat, family, layouts, device } = keyboard;
    const name = layouts[index]?.name ?? device.layoutName ?? "";
    // What was chosen for a keyboard that is away is now out of date.
    const others = new Set(this.of(seat).map((each) => each.family));
    others.delete(family);
    this.#layouts = [
      { seat, among: family, index, name },
      ...this.#layouts.filter((each) => each.seat !== seat || others.has(each.among)),
    ];
  }

  chooseLock(keyboard: Keyboard, lock: Lock, isOn: boolean): void {
    const former = this.#lockChoice(keyboard, lock);
    this.#locks = [
      { seat: keyboard.seat, lock, configured: keyboard.configured?.[lock] ?? null, isOn },
      ...this.#locks.filter((each) => each !== former),
    ];
  }

  /** Sends each keyboard what it lacks. */
  restore(): void {
    for (const keyboard of this.all.values()) {
      if (keyboard.isWaiting) continue;
      const sent = [this.#sendLayout(keyboard), this.#sendLocks(keyboard)];
      if (!sent.includes(true)) continue;
      keyboard.unanswered++;
      this.afterRoundtrip(() => keyboard.unanswered--);
    }
  }

  #lockChoice({ seat, configured }: Keyboard, lock: Lock): LockChoice | undefined {
    return this.#locks.find((each) =>
      each.seat === seat && each.lock === lock && each.configured === (configured?.[lock] ?? null)
    );
  }

  /** Whether it sent anything. */
  #sendLayout({ seat, family, layouts, has, device }: Keyboard): boolean {
    const choices = this.#layouts.filter((each) => each.seat === seat);
    // To be in the first layout is no wish for it, where another keymap has it further back.
    const others = choices.filter(({ index }) => index > 0);
    let wanted = choices.find(({ among }) => among === family)?.index;
    if (wanted === undefined && layouts.length === 0) {
      // Only river knows this keymap: it is from an earlier cress, and does not compile now.
      if (!others[0] || has.layout !== undefined) return false;
      device.keyboard?.setLayoutByName(others[0].name);
      has.layout = others[0].index;
      return true;
    }
    wanted ??= others.map(({ name }) => layouts.findIndex((each) => each.name === name))
      .find((index) => index >= 0);
    if (wanted === undefined ? !has.layout : wanted === has.layout) return false;
    device.keyboard?.setLayoutByIndex(has.layout = wanted ?? 0);
    return true;
  }

  #sendLocks(keyboard: Keyboard): boolean {
    const { has, configured, device: { keyboard: proxy } } = keyboard;
    let hasSent = false;
    for (const lock of LOCKS) {
      const isOn = this.#lockChoice(keyboard, lock)?.isOn ?? configured?.[lock] ?? null;
      if (isOn === null || isOn === has[lock]) continue;
      proxy?.[`${lock}${isOn ? "Enable" : "Disable"}`]();
      has[lock] = isOn;
      hasSent = true;
    }
    return hasSent;
  }
}
