import type { Bytes } from "../../system/c_memory.ts";
import { explain } from "../../system/suggest.ts";
import { VERSION } from "../../system/version.ts";
import { activeSeat, modeLabel, type State, stateOf, tagMask } from "../../threads/state.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import { DEFAULT_MODE } from "../../wm/model/desktop.ts";
import type { ControlHost } from "./control.ts";
import type { Conversation } from "./peer.ts";
import { findWorkspace, focusedIn, swayTree, swayWorkspaces } from "./sway_tree.ts";

const MAGIC = new TextEncoder().encode("i3-ipc");
const HEADER_BYTES = MAGIC.length + 8;
const [RUN_COMMAND, SUBSCRIBE] = [0, 2];
/** Waybar subscribes twice, and fails on an event between the two replies. */
const QUIET_MS = 500;

function modeName(state: State): string {
  return modeLabel(activeSeat(state)) || DEFAULT_MODE;
}

const QUERIES: Record<number, (state: State) => unknown> = {
  1: swayWorkspaces,
  3: (state) =>
    swayTree(state).nodes
      .map((each, index) => ({ ...each, focused: state.outputs[index]!.focused, nodes: [] })),
  4: swayTree,
  7: () => ({ human_readable: `cress ${VERSION}`, major: 1, minor: 0, patch: 0 }),
  8: (state) => state.modes,
  12: (state) => ({ name: modeName(state) }),
};

/** An event is sent when what it `follows` has changed. */
const EVENTS: Record<
  string,
  { type: number; follows(state: State): unknown; payload(state: State): unknown }
> = {
  workspace: {
    type: 0x80000000,
    follows: swayWorkspaces,
    payload: (state) => {
      const current = swayWorkspaces(state).find((each) => each.focused) ?? null;
      return { change: "focus", current, old: null };
    },
  },
  mode: {
    type: 0x80000002,
    follows: modeName,
    payload: (state) => ({ change: modeName(state), pango_markup: false }),
  },
  window: {
    type: 0x80000003,
    follows: ({ windows }) => windows.map((it) => [it.id, it.title, it.tags, it.focused]),
    payload: (state) => {
      const workspaces = swayTree(state).nodes.flatMap((output) => output.nodes);
      return { change: "focus", container: workspaces.map(focusedIn).find(Boolean) ?? {} };
    },
  },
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

/** As much of sway's protocol as Waybar's workspaces, window and mode modules use. */
export class SwayConversation implements Conversation {
  /** For each subscribed event, what it last reported. */
  #told = new Map<string, string>();
  #quiet: ReturnType<typeof setTimeout> | null = null;

  constructor(private host: ControlHost, handedOver: unknown, private wake: () => void) {
    const names: unknown[] = Array.isArray(handedOver) ? handedOver : [];
    for (const name of Object.keys(EVENTS)) if (names.includes(name)) this.#told.set(name, "");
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
      const state = stateOf(await this.host.main.current());
      if (type === SUBSCRIBE) return frame(type, this.#subscribe(state, payload));
      if (type === RUN_COMMAND) await this.#run(state, payload);
      else if (!QUERIES[type]) throw new UserError(`cress does not answer message type ${type}`);
      return frame(type, JSON.stringify(QUERIES[type]?.(state) ?? [{ success: true }]));
    } catch (error) {
      const failure = { success: false, error: explain(error) };
      return frame(type, JSON.stringify(type === RUN_COMMAND ? [failure] : failure));
    }
  }

  news(): Bytes | null {
    const { snapshot } = this.host.main;
    if (!snapshot || this.#quiet) return null;
    for (const [name, told] of this.#told) {
      const { type, follows, payload } = EVENTS[name]!;
      const now = JSON.stringify(follows(stateOf(snapshot)));
      if (now === told) continue;
      this.#told.set(name, now);
      return frame(type, JSON.stringify(payload(stateOf(snapshot))));
    }
    return null;
  }

  refusal(): null {
    return null;
  }

  handOver(isBusy: boolean): string[] | null {
    return isBusy ? null : [...this.#told.keys()];
  }

  #subscribe(state: State, payload: string): string {
    const names: unknown = JSON.parse(payload);
    if (!Array.isArray(names)) throw new UserError("expected a list of events");
    for (const [name, { follows }] of Object.entries(EVENTS)) {
      if (!names.includes(name) || this.#told.has(name)) continue;
      this.#told.set(name, name === "mode" ? quote(DEFAULT_MODE) : JSON.stringify(follows(state)));
    }
    clearTimeout(this.#quiet ?? undefined);
    this.#quiet = setTimeout(() => {
      this.#quiet = null;
      this.wake();
    }, QUIET_MS);
    // Waybar compares this byte for byte.
    return `{"success": true}`;
  }

  /** For a persistent workspace, Waybar appends the output and repeats the first command. */
  async #run(state: State, commands: string): Promise<void> {
    const name = /^\s*workspace (?:--no-auto-back-and-forth )?\s*(?:number )?"?(\d+)/
      .exec(commands)?.[1];
    if (name === undefined) {
      throw new UserError("cress runs only `workspace NUMBER` here: use `cress msg` for the rest");
    }
    const found = findWorkspace(state, name);
    if (!found) throw new UserError(`no workspace is called ${quote(name.slice(0, 20))}`);
    const output = /; move workspace to output "([^"]*)"/.exec(commands)?.[1] ?? found.output.name;
    const command = { action: "set_output_tags", args: [tagMask(found.tag)] };
    await this.host.act(command, { output, isClick: true });
  }
}
