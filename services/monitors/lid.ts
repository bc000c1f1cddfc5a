// River tells no lid, and the switch's device is closed to users. So logind or the kernel is asked.
import { log } from "../../system/text/log.ts";
import { BUS_DAEMON, type BusObject, SystemBus } from "./system_bus.ts";

const LOGIND: BusObject = { service: "org.freedesktop.login1", path: "/org/freedesktop/login1" };
const CHANGES = `type='signal',sender='${LOGIND.service}',path='${LOGIND.path}',` +
  "member='PropertiesChanged'";
const SILENT_PROPERTY =
  /name="LidClosed"[^>]*>\s*<annotation[^>]*EmitsChangedSignal" value="false"/;
const POLL_MS = 1000;

/** One file of each entry of a directory. */
async function readEach(directory: string, file: string): Promise<string[]> {
  const entries = await Array.fromAsync(Deno.readDir(directory)).catch(() => []);
  return await Promise.all(
    entries.map(({ name }) => Deno.readTextFile(`${directory}/${name}/${file}`).catch(() => "")),
  );
}

/** The lid is the lowest bit among a device's switches. */
async function hasLidSwitch(): Promise<boolean> {
  return (await readEach("/sys/class/input", "capabilities/sw"))
    .some((mask) => /[13579bdf]$/.test(mask.trim()));
}

async function isClosedByAcpi(): Promise<boolean | null> {
  const states = await readEach("/proc/acpi/button/lid", "state");
  return states.length > 0 ? states.some((each) => each.includes("closed")) : null;
}

async function isClosedByLogind(bus: SystemBus): Promise<boolean | null> {
  const property = ["org.freedesktop.login1.Manager", "LidClosed"];
  const variant = await bus.call(LOGIND, "org.freedesktop.DBus.Properties.Get", ...property);
  return variant && variant.subarray(-4).some(Boolean);
}

async function announcesLid(bus: SystemBus): Promise<boolean> {
  const xml = await bus.call(LOGIND, "org.freedesktop.DBus.Introspectable.Introspect");
  return xml !== null && !SILENT_PROPERTY.test(new TextDecoder().decode(xml));
}

/** Follows the lid. It polls only where there is a lid, and no logind that announces changes. */
export class Lid {
  /** Null while unknown. */
  isClosed: boolean | null = null;
  #bus: SystemBus | null = null;
  #timer: ReturnType<typeof setInterval> | undefined;
  #isStopped = false;

  /** `hasMoved` is false for the state that the lid is first found in. */
  constructor(private onState: (isClosed: boolean, hasMoved: boolean) => void) {}

  async start(): Promise<void> {
    const bus = this.#bus = await SystemBus.connect(() => this.#look());
    await bus?.call(BUS_DAEMON, "org.freedesktop.DBus.AddMatch", CHANGES);
    await this.#look();
    const needsPolling = !(bus && await announcesLid(bus)) && await hasLidSwitch();
    if (this.#isStopped) return this.stop();
    if (!needsPolling) return;
    if (this.isClosed === null) {
      log("warning", "neither logind nor ACPI tells the state of the lid");
    } else this.#timer = setInterval(() => this.#look(), POLL_MS);
  }

  stop(): void {
    this.#isStopped = true;
    this.#bus?.close();
    clearInterval(this.#timer);
  }

  async #look(): Promise<void> {
    const isClosed = (this.#bus && await isClosedByLogind(this.#bus)) ?? await isClosedByAcpi();
    if (this.#isStopped || isClosed === null || isClosed === this.isClosed) return;
    const hasMoved = this.isClosed !== null;
    this.isClosed = isClosed;
    this.onState(isClosed, hasMoved);
  }
}
