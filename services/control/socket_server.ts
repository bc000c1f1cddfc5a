import { dirname } from "@std/path";
import { closeDescriptor, POLLIN } from "../../system/native/descriptors.ts";
import { exists } from "../../system/files/files.ts";
import { makePrivateDirectory } from "../../system/files/private_files.ts";
import type { Reactor } from "../../system/loops/reactor.ts";
import { acceptFrom, isListening, listenAt } from "../../system/native/sockets.ts";
import { type Conversation, Peer } from "./peer.ts";

const MAX_CLIENTS = 64;
/** For the unfinished messages of all clients together. */
const MAX_HELD_BYTES = 4 << 20;

/** Makes a client's conversation. `state` is its earlier `handOver`; `wake` says there is news. */
export type Converse = (state: unknown, wake: () => void) => Conversation;

/** A Unix socket for its owner only, with a bounded number of clients. */
export class SocketServer {
  #listener: number;
  #peers = new Set<Peer>();

  /** Replaces a stale socket, and throws if the path has a live one. */
  constructor(readonly path: string, private reactor: Reactor, private converse: Converse) {
    makePrivateDirectory(dirname(path));
    Deno.chmodSync(dirname(path), 0o700);
    if (isListening(path)) throw new Error("another program is listening there");
    if (exists(path)) Deno.removeSync(path);
    this.#listener = listenAt(path);
    Deno.chmodSync(path, 0o600);
    reactor.watch(this.#listener, POLLIN, () => {
      const fd = acceptFrom(this.#listener);
      if (fd !== null) this.adopt(fd, null);
    });
  }

  adopt(fd: number, state: unknown): void {
    if (this.#peers.size >= MAX_CLIENTS) {
      [...this.#peers].find((each) => each.isIdle)?.drop("too many clients");
    }
    const peer: Peer = new Peer(fd, this.converse(state, () => peer.advance()), this.reactor, {
      grew: () => this.#limitMemory(),
      closed: () => this.#peers.delete(peer),
    });
    if (this.#peers.size >= MAX_CLIENTS) return peer.drop("too many clients");
    this.#peers.add(peer);
    peer.advance();
  }

  tellWatchers(): void {
    for (const peer of this.#peers) if (peer.conversation.isWatching) peer.advance();
  }

  /** The clients that can go on with the next cress. */
  handOver(): { fd: number; state: unknown }[] {
    return [...this.#peers].map((each) => ({ fd: each.fd, state: each.handOver() }))
      .filter(({ state }) => state !== null);
  }

  close(): void {
    for (const peer of this.#peers) peer.close();
    this.reactor.unwatch(this.#listener);
    closeDescriptor(this.#listener);
    if (exists(this.path)) Deno.removeSync(this.path);
  }

  #limitMemory(): void {
    const peers = [...this.#peers].sort((a, b) => b.heldBytes - a.heldBytes);
    const held = peers.reduce((sum, each) => sum + each.heldBytes, 0);
    if (held > MAX_HELD_BYTES) peers[0]!.drop("too much is waiting to be read");
  }
}
