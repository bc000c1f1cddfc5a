import { reasonOf } from "../../system/files/files.ts";
import { CONTROL_SOCKET, runtimePath } from "../../system/files/paths.ts";
import type { Reactor } from "../../system/loops/reactor.ts";
import { closeDescriptor } from "../../system/native/descriptors.ts";
import { log } from "../../system/text/log.ts";
import type { Handover } from "../../threads/restart.ts";
import { ControlConversation, type ControlHost } from "./control.ts";
import { type Converse, SocketServer } from "./socket_server.ts";
import { SwayConversation } from "./sway.ts";
import { Announcements } from "./sway_announcements.ts";
import { NO_MATCH, runSwayCommands } from "./sway_commands.ts";

const SWAY_SOCKET = "sway.sock";

/** The control socket and, where it is wanted, the sway socket. */
export class Sockets {
  readonly announcements: Announcements = new Announcements(() => this.tellWatchers());
  #servers = new Map<string, SocketServer>();

  constructor(private host: ControlHost, private reactor: Reactor) {
    this.#open(CONTROL_SOCKET, (state) => new ControlConversation(host, state));
  }

  get swayPath(): string | null {
    return this.#servers.get(SWAY_SOCKET)?.path ?? null;
  }

  offerSway(isWanted: boolean): void {
    if (!isWanted) {
      this.#servers.get(SWAY_SOCKET)?.close();
      this.#servers.delete(SWAY_SOCKET);
    } else if (!this.#servers.has(SWAY_SOCKET)) {
      const host = { ...this.host, announcements: this.announcements };
      this.#open(SWAY_SOCKET, (state, wake) => new SwayConversation(host, state, wake));
    }
  }

  /** For a binding, which needs no socket. */
  async runSway(text: string): Promise<void> {
    for (const { error } of await runSwayCommands(this.host, text, "a binding")) {
      if (error && error !== NO_MATCH) log("warning", `sway_command: ${error}`);
    }
  }

  tellWatchers(): void {
    for (const server of this.#servers.values()) server.tellWatchers();
  }

  /** Clients stay connected through a restart in place, since Waybar never reconnects. */
  handOver(): Handover["clients"] {
    return [...this.#servers]
      .flatMap(([socket, server]) => server.handOver().map((each) => ({ ...each, socket })));
  }

  takeOver(clients: Handover["clients"]): void {
    for (const { fd, socket, state } of clients) {
      const server = this.#servers.get(socket);
      if (server) server.adopt(fd, state);
      else closeDescriptor(fd);
    }
  }

  close(): void {
    this.announcements.shutdown();
    for (const server of this.#servers.values()) server.close();
  }

  #open(socket: string, converse: Converse): void {
    let path = "a socket";
    try {
      path = runtimePath(socket);
      this.#servers.set(socket, new SocketServer(path, this.reactor, converse));
    } catch (error) {
      log("warning", `cannot offer ${path}: ${reasonOf(error)}`);
    }
  }
}
