// The charge of a laptop, from the kernel's power supply class.

export interface Charge {
  percent: number;
  /** Charging, or full and on mains. */
  isPluggedIn: boolean;
}

/** Firmware can take long to answer, so a busy desktop does not ask with every redraw. */
const FRESH_MS = 5000;

function readOrEmpty(path: string): string {
  try {
    return Deno.readTextFileSync(path).trim();
  } catch {
    return "";
  }
}

/** A mouse or a game pad has a battery too, whose scope is that device. */
function batteriesIn(directory: string): string[] {
  try {
    return [...Deno.readDirSync(directory)].map(({ name }) => `${directory}/${name}`)
      .filter((it) =>
        readOrEmpty(`${it}/type`) === "Battery" && readOrEmpty(`${it}/scope`) !== "Device"
      );
  } catch {
    return [];
  }
}

/** All batteries count as one, each by its size. An empty bay counts for nothing. */
function chargeOf(batteries: string[]): Charge | null {
  const readings = batteries.map((battery) => {
    const text = readOrEmpty(`${battery}/uevent`);
    const field = (name: string): string | undefined =>
      new RegExp(`^POWER_SUPPLY_${name}=(.+)`, "m").exec(text)?.[1];
    const size = Number(field("ENERGY_FULL") ?? field("CHARGE_FULL"));
    const left = Number(field("ENERGY_NOW") ?? field("CHARGE_NOW"));
    const percent = field("PRESENT") === "0" ? NaN : Number(field("CAPACITY") ?? 100 * left / size);
    return { percent, size: size > 0 ? size : 1, status: field("STATUS") ?? "" };
  }).filter(({ percent }) => Number.isFinite(percent));
  if (readings.length === 0) return null;
  const whole = readings.reduce((sum, { size }) => sum + size, 0);
  const percent = readings.reduce((sum, each) => sum + each.percent * each.size / whole, 0);
  const has = (...states: string[]): boolean => readings.some((it) => states.includes(it.status));
  return {
    percent: Math.max(0, Math.min(100, Math.round(percent))),
    isPluggedIn: !has("Discharging") && has("Charging", "Full", "Not charging"),
  };
}

/** Finds the batteries once. It has no timer, and is read when the bar is drawn anyway. */
export class Battery {
  charge: Charge | null = null;
  #batteries: string[];
  #readAt = -Infinity;

  constructor(directory = "/sys/class/power_supply") {
    this.#batteries = batteriesIn(directory);
  }

  get exists(): boolean {
    return this.#batteries.length > 0;
  }

  /** Returns whether it has read anew. `now` is the wall clock, which goes on during a suspend. */
  readIfStale(now: number): boolean {
    if (!this.exists || Math.abs(now - this.#readAt) < FRESH_MS) return false;
    this.#readAt = now;
    this.charge = chargeOf(this.#batteries);
    return true;
  }
}
