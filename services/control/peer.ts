import type { Bytes } from "../../system/native/c_memory.ts";
import { closeDescriptor, POLLIN, POLLOUT } from "../../system/native/descriptors.ts";
import { logFault } from "../../system/text/log.ts";
import type { Reactor } from "../../system/loops/reactor.ts";
import { receive, send } from "../../system/native/sockets.ts";

export const MAX_MESSAGE_BYTES = 1 << 20;

/** One client's talk in some protocol. */
export interface Conversation {
  /** Whether it waits for news, and so stays when it has nothing more to ask. */
  readonly isWatching: boolean;
  /** The length of the first message, 0 while that is not whole, or null for garbage. */
  measure(input: Bytes, isEnd: boolean): number | null;
  answer(message: Bytes): Promise<Bytes | null>;
  /** What a watcher has not heard yet. Asked only when it has read all that it was sent. */
  news(): Bytes | null;
  /** The last words to a client that is dropped. */
  refusal(why: string): Bytes | null;
  /** What the next cress needs to go on after a restart, as JSON. Null hangs up. */
  handOver(isBusy: boolean): unknown;
}

const NOTHING = new Uint8Array();
const chunk = new Uint8Array(65_536);

/**
 * One client's socket. Nothing is read while a request is open or an answer unsent, so a client
 * that floods or stalls fills only the kernel's buffers.
 */
export class Peer {
  /** Grows and shrinks in place, which gives memory back at once and leaves no garbage. */
  #store = new ArrayBuffer(0, { maxByteLength: MAX_MESSAGE_BYTES + chunk.length });
  #input: Bytes = NOTHING;
  #output = NOTHING;
  #isBusy = false;
  #hasEnded = false;
  #isDeaf = false;
  #isClosed = false;

  constructor(
    readonly fd: number,
    readonly conversation: Conversation,
    private reactor: Reactor,
    private events: { grew(): void; closed(): void },
  ) {}

  get heldBytes(): number {
    return this.#store.byteLength;
  }

  get isIdle(): boolean {
    return !this.#isBusy && !this.conversation.isWatching;
  }

  /** What the next cress needs to go on with this client, or null if it cannot. */
  handOver(): unknown {
    const isBetweenMessages = this.#input.length === 0 && this.#output.length === 0;
    return isBetweenMessages ? this.conversation.handOver(this.#isBusy) : null;
  }

  /** Does all that can be done without waiting. */
  advance(): void {
    while (!this.#isClosed && !this.#isBusy && this.#write()) {
      const length = this.conversation.measure(this.#input, this.#hasEnded);
      if (length === null) return this.drop("that is not a message");
      if ((length || this.#input.length) > MAX_MESSAGE_BYTES) {
        return this.drop("a message may have at most 1 MiB");
      }
      if (length > 0) return this.#answer(length);
      const { isWatching } = this.conversation;
      if (this.#hasEnded && (this.#isDeaf || !isWatching)) return this.close();
      this.#output = (isWatching ? this.conversation.news() : null) ?? NOTHING;
      if (this.#output.length > 0) continue;
      if (this.#hasEnded) return this.reactor.watch(this.fd, 0, () => this.close());
      return this.reactor.watch(this.fd, POLLIN, () => this.#read());
    }
  }

  drop(why: string): void {
    const refusal = this.conversation.refusal(why);
    if (refusal && this.#output.length === 0 && !this.#isClosed) send(this.fd, refusal);
    this.close();
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.reactor.unwatch(this.fd);
    closeDescriptor(this.fd);
    this.#emptyInput();
    this.events.closed();
  }

  #emptyInput(): void {
    this.#input = NOTHING;
    this.#store.resize(0);
  }

  #read(): void {
    const count = receive(this.fd, chunk);
    if (count === null) this.#hasEnded = true;
    else {
      const { byteOffset, length } = this.#input;
      new Uint8Array(this.#store).copyWithin(0, byteOffset, byteOffset + length);
      this.#store.resize(length + count);
      this.#input = new Uint8Array(this.#store, 0, length + count);
      this.#input.set(chunk.subarray(0, count), length);
      this.events.grew();
    }
    this.advance();
  }

  /** True once all is sent. A client that has left still gets its remaining requests run. */
  #write(): boolean {
    if (this.#output.length === 0) return true;
    const count = send(this.fd, this.#output);
    this.#isDeaf ||= count === null;
    const isDone = count === null || count === this.#output.length;
    this.#output = isDone ? NOTHING : this.#output.subarray(count);
    if (!isDone) this.reactor.watch(this.fd, POLLOUT, () => this.advance());
    return isDone;
  }

  #answer(length: number): void {
    const message = this.#input.slice(0, length);
    if (length < this.#input.length) this.#input = this.#input.subarray(length);
    else this.#emptyInput();
    this.#isBusy = true;
    this.reactor.unwatch(this.fd);
    this.conversation.answer(message).then((reply) => {
      this.#isBusy = false;
      this.#output = reply ?? NOTHING;
      this.advance();
    }).catch((error) => {
      logFault("answering a client", error);
      this.close();
    });
  }
}
