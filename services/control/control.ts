import { commandsOf } from "../../actions/series.ts";
import { listSessions, readSession, removeSession } from "../../storage/sessions.ts";
import type { Bytes } from "../../system/native/c_memory.ts";
import { logFault } from "../../system/text/log.ts";
import { explain } from "../../system/text/suggest.ts";
import { oncePer, stateOf } from "../../threads/state.ts";
import type { Aim, Command } from "../../wm/actions/action.ts";
import { UserError } from "../../wm/language/user_error.ts";
import type { Snapshot } from "../../wm/snapshot/snapshot.ts";
import type { MainLink } from "../main_link.ts";
import type { Memory } from "../saving/memory.ts";
import type { Relauncher } from "../programs/relauncher.ts";
import type { Conversation } from "./peer.ts";
import { PROTOCOL_VERSION } from "./protocol.ts";
import { checkRequest, idOf, parseLine, type Request } from "./requests.ts";

export interface ControlHost {
  main: MainLink;
  memory: Memory;
  /** Null for the built-in config. */
  configPath(): string | null;
  relauncher: Relauncher;
  /** Resolves once the action has had its effect, unless that is the end of this process. */
  act(command: Command, aim: Aim): Promise<void>;
}

interface HandedOver {
  isWatching: boolean;
  /** The request for the restart, which the new cress answers. */
  restart: { id?: Request["id"] } | null;
}

const NEWLINE = 10;

function line(fields: object): Bytes {
  return new TextEncoder().encode(`${JSON.stringify({ version: PROTOCOL_VERSION, ...fields })}\n`);
}

const stateText = oncePer((snapshot: Snapshot) => JSON.stringify(stateOf(snapshot)));
const stateEvent = oncePer((snapshot: Snapshot) =>
  line({ event: "state", state: stateOf(snapshot) })
);

/** The control protocol: a line of JSON for each request, answer and event. */
export class ControlConversation implements Conversation {
  #watches: boolean;
  #restart: HandedOver["restart"] = null;
  #owed: HandedOver["restart"];
  #told: string | null = null;

  constructor(private host: ControlHost, handedOver: unknown) {
    const state = handedOver as Partial<HandedOver> | null;
    this.#watches = state?.isWatching === true;
    this.#owed = state?.restart ?? null;
  }

  get isWatching(): boolean {
    return this.#watches || this.#owed !== null;
  }

  measure(input: Bytes, isEnd: boolean): number {
    return input.indexOf(NEWLINE) + 1 || (isEnd ? input.length : 0);
  }

  async answer(message: Bytes): Promise<Bytes | null> {
    const text = new TextDecoder().decode(message);
    if (text.trim() === "") return null;
    let id: Request["id"];
    try {
      const json = parseLine(text);
      id = idOf(json);
      return line({ id, ok: true, ...await this.#serve(checkRequest(json)) });
    } catch (error) {
      if (!(error instanceof UserError)) logFault("answering a request", error);
      return line({ id, ok: false, error: explain(error).slice(0, 2000) });
    } finally {
      this.#restart = null;
    }
  }

  news(): Bytes | null {
    const { snapshot } = this.host.main;
    if (!snapshot) return null;
    const owed = this.#owed;
    this.#owed = null;
    if (owed) return line({ id: owed.id, ok: true });
    if (this.#told === stateText(snapshot)) return null;
    this.#told = stateText(snapshot);
    return stateEvent(snapshot);
  }

  refusal(error: string): Bytes {
    return line({ ok: false, error });
  }

  handOver(isBusy: boolean): HandedOver | null {
    // Nobody would answer any other open request, so its client is better told by a hang-up.
    if (isBusy && !this.#restart) return null;
    return { isWatching: this.#watches, restart: this.#restart };
  }

  async #serve(request: Request): Promise<object> {
    switch (request.request) {
      case "action":
        return await this.#act(request, [{ action: request.action, args: request.args }]);
      case "actions":
        return await this.#act(request, request.actions);
      case "state":
        return { state: stateOf(await this.host.main.current()) };
      case "watch": {
        const snapshot = await this.host.main.current();
        this.#watches = true;
        this.#told = stateText(snapshot);
        return { state: stateOf(snapshot) };
      }
      case "why": {
        const aim = { window: request.window };
        return { why: (await this.host.main.outcomeOf({ kind: "why", aim })).why };
      }
      case "session":
        return await this.#session(request);
    }
  }

  async #act(
    { id, window, output, seat }: Aim & Pick<Request, "id">,
    steps: Extract<Request, { request: "actions" }>["actions"],
  ): Promise<object> {
    for (const command of commandsOf(steps)) {
      if (command.action === "restart") this.#restart = { id };
      await this.host.act(command, { window, output, seat, by: "cress msg or a script" });
    }
    return {};
  }

  async #session(
    { command, name, launch }: Extract<Request, { request: "session" }>,
  ): Promise<object> {
    const { main, memory, relauncher } = this.host;
    if (launch && command !== "restore") throw new UserError(`"launch" goes with restore only`);
    if (command === "list") return { sessions: listSessions() };
    if (name === undefined) throw new UserError(`"name" is missing`);
    if (command === "save") {
      return { windows: await memory.saveSession(name, await main.current()) };
    }
    if (command === "remove") {
      removeSession(name);
      return {};
    }
    const session = readSession(name);
    const placed = await main.run({ kind: "restore", session, name });
    const relaunch = launch ? await relauncher.launchMissing(session) : {};
    return { placed, waiting: session.places.length - placed, ...relaunch };
  }
}
