import { DEFAULT_CONFIG } from "../../config/default.ts";
import { MAX_CONFIG_BYTES } from "../../config/files.ts";
import { readLimited } from "../../system/files/files.ts";
import type { Bytes } from "../../system/native/c_memory.ts";
import { explain } from "../../system/text/suggest.ts";
import { VERSION } from "../../system/version.ts";
import { UserError } from "../../wm/language/user_error.ts";
import type { Snapshot } from "../../wm/snapshot/snapshot.ts";
import { DEFAULT_MODE } from "../../wm/state/seat.ts";
import type { ControlHost } from "./control.ts";
import type { Conversation } from "./peer.ts";
import { runSwayCommands } from "./sway_commands.ts";
import { EVENTS, modeName, TICK_EVENT, type Ticks } from "./sway_events.ts";
import { swayInputs, swayOutputs, swaySeats } from "./sway_hardware.ts";
import { swayTree, swayWorkspaces } from "./sway_tree.ts";

const MAGIC = new TextEncoder().encode("i3-ipc");
const HEADER_BYTES = MAGIC.length + 8;
const SUBSCRIBE = 2;
/** Waybar subscribes twice, and fails on an event between the two replies. */
const QUIET_MS = 500;

export interface SwayHost extends ControlHost {
  ticks: Ticks;
}

function configText(path: string | null): string {
  return path ? new TextDecoder().decode(readLimited(path, MAX_CONFIG_BYTES)) : DEFAULT_CONFIG;
}

/** The replies, by the types of message in sway-ipc(7). */
const REPLIES: Record<number, (snapshot: Snapshot, payload: string, host: SwayHost) => unknown> = {
  0: (_, commands, host) => runSwayCommands(host, commands, "the sway socket"),
  1: swayWorkspaces,
  3: swayOutputs,
  4: swayTree,
  // There are no marks, and no bars for swaybar to draw.
  5: () => [],
  6: (_, id) => id ? { success: false, error: "cress has no bar with that ID" } : [],
  7: (_snapshot, _payload, host) => ({
    ...{ human_readable: `cress ${VERSION}`, major: 1, minor: 0, patch: 0 },
    loaded_config_file_name: host.configPath() ?? "",
  }),
  8: (snapshot) => snapshot.modes,
  9: (_snapshot, _payload, host) => ({ config: configText(host.configPath()) }),
  10: (_, payload, { ticks }) => {
    ticks.add(payload);
    return { success: true };
  },
  11: () => ({ success: false }),
  12: (snapshot) => ({ name: modeName(snapshot) }),
  100: swayInputs,
  101: swaySeats,
};

function frame(type: number, payload: string): Bytes {
  const body = new TextEncoder().encode(payload);
  const bytes = new Uint8Array(HEADER_BYTES + body.length);
  bytes.set(MAGIC);
  bytes.set(new Uint8Array(new Uint32Array([body.length, type]).buffer), MAGIC.length);
  bytes.set(body, HEADER_BYTES);
  return bytes;
}

function headerOf(input: Bytes): Uint32Array {
  return new Uint32Array(input.slice(MAGIC.length, HEADER_BYTES).buffer);
}

/** Sway's protocol, for the bars and scripts that speak it. */
export class SwayConversation implements Conversation {
  /** For each subscribed event, the desktop that it last told of. */
  #told = new Map<string, Snapshot | null>();
  /** Null unless ticks are subscribed to. */
  #ticksHeard: number | null = null;
  #due: Bytes[] = [];
  #quiet: ReturnType<typeof setTimeout> | null = null;

  constructor(private host: SwayHost, handedOver: unknown, private wake: () => void) {
    const names: unknown[] = Array.isArray(handedOver) ? handedOver : [];
    for (const name of Object.keys(EVENTS)) if (names.includes(name)) this.#told.set(name, null);
    if (names.includes("tick")) this.#ticksHeard = host.ticks.count;
  }

  get isWatching(): boolean {
    return this.#told.size > 0 || this.#ticksHeard !== null;
  }

  measure(input: Bytes): number | null {
    if (input.subarray(0, MAGIC.length).some((byte, index) => byte !== MAGIC[index])) return null;
    const length = input.length < HEADER_BYTES ? Infinity : HEADER_BYTES + headerOf(input)[0]!;
    return length <= input.length ? length : 0;
  }

  async answer(message: Bytes): Promise<Bytes> {
    const type = headerOf(message)[1]!;
    const payload = new TextDecoder().decode(message.subarray(HEADER_BYTES));
    try {
      const snapshot = await this.host.main.current();
      if (type === SUBSCRIBE) return frame(type, this.#subscribe(snapshot, payload));
      const reply = REPLIES[type];
      if (!reply) throw new UserError(`cress does not answer message type ${type}`);
      return frame(type, JSON.stringify(await reply(snapshot, payload, this.host)));
    } catch (error) {
      return frame(type, JSON.stringify({ success: false, error: explain(error) }));
    }
  }

  news(): Bytes | null {
    const { snapshot } = this.host.main;
    if (!snapshot || this.#quiet) return null;
    if (this.#due.length === 0) this.#catchUp(snapshot);
    return this.#due.shift() ?? null;
  }

  refusal(): null {
    return null;
  }

  handOver(isBusy: boolean): string[] | null {
    return isBusy ? null : [...this.#told.keys(), ...this.#ticksHeard === null ? [] : ["tick"]];
  }

  #queue(type: number, event: object): void {
    this.#due.push(frame(type, JSON.stringify(event)));
  }

  /** Ticks come last, since they promise that all before them has been told. */
  #catchUp(now: Snapshot): void {
    for (const [name, before] of this.#told) {
      const { type, changes } = EVENTS[name]!;
      this.#told.set(name, now);
      if (before !== now) { for (const event of changes(before, now)) this.#queue(type, event); }
    }
    if (this.#ticksHeard === null) return;
    const { ticks } = this.host;
    for (const payload of ticks.since(this.#ticksHeard)) {
      this.#queue(TICK_EVENT, { first: false, payload });
    }
    this.#ticksHeard = ticks.count;
  }

  #subscribe(snapshot: Snapshot, payload: string): string {
    const names: unknown = JSON.parse(payload);
    if (!Array.isArray(names)) throw new UserError("expected a list of events");
    for (const name of Object.keys(EVENTS)) {
      if (!names.includes(name) || this.#told.has(name)) continue;
      // A bar that starts during a mode would not show it.
      const isNews = name === "mode" && modeName(snapshot) !== DEFAULT_MODE;
      this.#told.set(name, isNews ? null : snapshot);
    }
    if (names.includes("tick") && this.#ticksHeard === null) {
      this.#ticksHeard = this.host.ticks.count;
      this.#queue(TICK_EVENT, { first: true, payload: "" });
    }
    clearTimeout(this.#quiet ?? undefined);
    this.#quiet = setTimeout(() => {
      this.#quiet = null;
      this.wake();
    }, QUIET_MS);
    // Waybar compares this byte for byte.
    return `{"success": true}`;
  }
}
