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
import type { Announcements } from "./sway_announcements.ts";
import { runSwayCommands } from "./sway_commands.ts";
import { type EventName, EVENTS, modeName } from "./sway_events.ts";
import { swayInputs, swayOutputs, swaySeats } from "./sway_hardware.ts";
import { swayTree, swayWorkspaces } from "./sway_tree.ts";

const MAGIC = new TextEncoder().encode("i3-ipc");
const HEADER_BYTES = MAGIC.length + 8;
const [GET_WORKSPACES, SUBSCRIBE] = [1, 2];
/** Stands among the names of events in a handover. */
const KEEPS_LIST = "keeps_list";
/** Waybar subscribes twice, and fails on an event between the two replies. */
const QUIET_MS = 500;

export interface SwayHost extends ControlHost {
  announcements: Announcements;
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
  5: ({ windows }) => windows.flatMap(({ marks }) => marks),
  // There are no bars for swaybar to draw.
  6: (_, id) => id ? { success: false, error: "cress has no bar with that ID" } : [],
  7: (_snapshot, _payload, host) => ({
    ...{ human_readable: `cress ${VERSION}`, major: 1, minor: 0, patch: 0, variant: "sway" },
    loaded_config_file_name: host.configPath() ?? "",
  }),
  8: (snapshot) => snapshot.modes,
  9: (_snapshot, _payload, host) => ({ config: configText(host.configPath()) }),
  10: (_, payload, { announcements }) => {
    announcements.tick(payload);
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

function eventsAmong(names: unknown[]): EventName[] {
  return (Object.keys(EVENTS) as EventName[]).filter((name) => names.includes(name));
}

/** Sway's protocol, for the bars and scripts that speak it. */
export class SwayConversation implements Conversation {
  /** For each subscribed event, the desktop that it last told of. */
  #told = new Map<EventName, Snapshot | null>();
  #announcementsHeard: number;
  /** It reads the workspaces where it also listens, as Quickshell does to keep a list of them. */
  #keepsList: boolean;
  #due: Bytes[] = [];
  #quiet: ReturnType<typeof setTimeout> | null = null;

  constructor(private host: SwayHost, handedOver: unknown, private wake: () => void) {
    const names: unknown[] = Array.isArray(handedOver) ? handedOver : [];
    for (const name of eventsAmong(names)) this.#told.set(name, null);
    this.#announcementsHeard = host.announcements.count;
    this.#keepsList = names.includes(KEEPS_LIST);
  }

  get isWatching(): boolean {
    return this.#told.size > 0;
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
      this.#keepsList ||= type === GET_WORKSPACES;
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
    return isBusy ? null : [...this.#told.keys(), ...this.#keepsList ? [KEEPS_LIST] : []];
  }

  #queue(name: EventName, event: object): void {
    this.#due.push(frame(EVENTS[name].type, JSON.stringify(event)));
  }

  /** Announcements come last, since a tick promises that all before it has been told. */
  #catchUp(now: Snapshot): void {
    for (const name of eventsAmong([...this.#told.keys()])) {
      const before = this.#told.get(name) ?? null;
      this.#told.set(name, now);
      for (const event of before === now ? [] : EVENTS[name].changes(before, now)) {
        this.#queue(name, event);
        // Quickshell looks for a renamed workspace under its new name, and so keeps the old one.
        if (this.#keepsList && event.change === "rename") {
          this.#queue(name, { change: "reload", current: null, old: null });
        }
      }
    }
    const { announcements } = this.host;
    for (const { name, event } of announcements.since(this.#announcementsHeard)) {
      if (this.#told.has(name)) this.#queue(name, event);
    }
    this.#announcementsHeard = announcements.count;
  }

  #subscribe(snapshot: Snapshot, payload: string): string {
    const names: unknown = JSON.parse(payload);
    if (!Array.isArray(names)) throw new UserError("expected a list of events");
    // What was announced until now is only for the earlier subscriptions.
    if (this.#due.length === 0) this.#catchUp(snapshot);
    for (const name of eventsAmong(names).filter((each) => !this.#told.has(each))) {
      // A bar that starts during a mode would not show it.
      const isNews = name === "mode" && modeName(snapshot) !== DEFAULT_MODE;
      this.#told.set(name, isNews ? null : snapshot);
      if (name === "tick") this.#queue(name, { first: true, payload: "" });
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
