import { WlDisplay } from "../protocol/generated/wayland.ts";
import { type Address, cString, EAGAIN, EPROTO, errno, usize } from "../system/native/c_memory.ts";
import { POLLOUT, PollSet } from "../system/native/descriptors.ts";
import { excused } from "../system/loops/effort.ts";
import {
  decodeArguments,
  discardArguments,
  type EventShape,
  eventShapes,
  type ProxyTable,
} from "./event_decoder.ts";
import { interfaceAddress, interfaceAt } from "./interface_table.ts";
import { libwayland } from "./libwayland.ts";
import type { InterfaceSpec, ProxyClass, WaylandProxy } from "./proxy.ts";
import { releasePayload, slots } from "./request_arguments.ts";

/** No compositor answers at the display. */
export class ConnectError extends Error {}
/** The compositor closed the connection. */
export class DisconnectedError extends Error {}
/** The compositor rejected a request, and closed the connection. */
export class ProtocolError extends Error {}

/**
 * Before 1.23, libwayland fails for good when its 4 KiB buffer and the socket are both full.
 * Flushing at this level, and waiting there, keeps the buffer from ever filling.
 */
const FLUSH_THRESHOLD = 2000;
const LONGEST_PLAIN_REQUEST = 40;

// The first pointer is ours to choose, so it carries a small key that needs no bigint.
const DISPATCHER = { parameters: ["u32", "u32", "u32", "u32", "usize"], result: "i32" } as const;

type Listener = Record<string, ((...values: unknown[]) => void) | undefined>;

interface Entry {
  proxy: WaylandProxy;
  spec: InterfaceSpec;
  shapes: EventShape[];
  key: number;
}

/** One connection to a compositor. Use it from one thread only. */
export class Connection implements ProxyTable {
  readonly display: WlDisplay;
  readonly fd: number;
  /** Hears of every event, also of those that nobody listens to. */
  observer: ((spec: InterfaceSpec, event: string) => void) | null = null;

  #c = libwayland();
  #address: bigint;
  #byAddress = new Map<Address, Entry>();
  #byKey: (Entry | undefined)[] = [undefined];
  #freeKeys: number[] = [];
  #queuedBytes = 0;
  #dispatcher: Deno.UnsafeCallback<typeof DISPATCHER>;

  /** `onHandlerError` gets what a listener throws; the other events are still delivered. */
  constructor(private onHandlerError: (error: unknown) => void, displayName?: string) {
    // libwayland's log handler is shared by all threads, so it cannot be a JavaScript function.
    // A harmless C function silences it, and `#failure` says what went wrong instead.
    this.#c.wl_log_set_handler_client(this.#c.getpid);
    const address = Number(this.#c.wl_display_connect(displayName ? cString(displayName) : null));
    if (address === 0) throw new ConnectError("no Wayland compositor answers");
    this.#address = usize(address);
    this.fd = this.#c.wl_display_get_fd(this.#address);
    this.display = new WlDisplay(this, address, 1);
    this.#dispatcher = new Deno.UnsafeCallback(DISPATCHER, (key, _proxy, opcode, _spec, args) => {
      try {
        this.#deliver(this.#byKey[key]!, opcode, args);
      } catch (error) {
        this.onHandlerError(error);
      }
      return 0;
    });
  }

  /** Reads and delivers what has arrived, without waiting. Throws once the connection is dead. */
  dispatch(): void {
    const c = this.#c;
    if (c.wl_display_prepare_read(this.#address) === 0) c.wl_display_read_events(this.#address);
    if (c.wl_display_dispatch_pending(this.#address) < 0) throw this.#failure();
  }

  /** Sends all queued requests. A dead connection shows at the next `dispatch`. */
  flush(): void {
    if (this.#queuedBytes === 0) return;
    this.#queuedBytes = 0;
    while (this.#c.wl_display_flush(this.#address) < 0 && errno() === EAGAIN) {
      excused(() => new PollSet([this.fd], POLLOUT).wait(-1));
    }
  }

  /** Calls back once the compositor has handled every request made so far. */
  afterRoundtrip(callback: () => void): void {
    this.display.sync().listen({ done: callback });
  }

  /** Blocks until the compositor has handled every request made so far. */
  roundtrip(): void {
    let done = false;
    this.afterRoundtrip(() => done = true);
    const readable = new PollSet([this.fd]);
    while (!done) {
      this.flush();
      if (excused(() => readable.wait(-1))) this.dispatch();
    }
  }

  close(): void {
    for (const { proxy } of [...this.#byAddress.values()]) this.destroyProxy(proxy);
    this.display.address = 0;
    this.#c.wl_display_disconnect(this.#address);
    this.#dispatcher.close();
  }

  send(proxy: WaylandProxy, opcode: number): void {
    this.#c.marshal(proxy.handle, opcode, 0n, proxy.version, 0, slots);
    this.#countRequest();
  }

  construct<T extends WaylandProxy>(
    parent: WaylandProxy,
    opcode: number,
    type: ProxyClass<T>,
    version: number,
  ): T {
    const table = usize(interfaceAddress(type.spec));
    const address = Number(
      this.#c.wl_proxy_marshal_array_flags(parent.handle, opcode, table, version, 0, slots),
    );
    this.#countRequest();
    if (address === 0) throw this.#failure();
    return this.adopt(address, type, version);
  }

  lookUp(address: Address): WaylandProxy | undefined {
    return this.#byAddress.get(address)?.proxy;
  }

  adopt<T extends WaylandProxy>(address: Address, type: ProxyClass<T>, version: number): T {
    const proxy = new type(this, address, version);
    const key = this.#freeKeys.pop() ?? this.#byKey.length;
    const entry = { proxy, spec: type.spec, shapes: eventShapes(type.spec), key };
    this.#byKey[key] = entry;
    this.#byAddress.set(address, entry);
    this.#c.wl_proxy_add_dispatcher(usize(address), this.#dispatcher.pointer, usize(key), 0n);
    return proxy;
  }

  destroyProxy(proxy: WaylandProxy): void {
    const entry = this.#byAddress.get(proxy.address);
    if (!entry) return;
    this.#byAddress.delete(proxy.address);
    this.#byKey[entry.key] = undefined;
    this.#freeKeys.push(entry.key);
    this.#c.wl_proxy_destroy(proxy.handle);
    proxy.address = 0;
  }

  #countRequest(): void {
    this.#queuedBytes += LONGEST_PLAIN_REQUEST + releasePayload();
    if (this.#queuedBytes >= FLUSH_THRESHOLD) this.flush();
  }

  #deliver({ proxy, spec, shapes }: Entry, opcode: number, args: bigint): void {
    const shape = shapes[opcode]!;
    this.observer?.(spec, shape.handler);
    const listener = proxy.listener as Listener | null;
    const handler = listener?.[shape.handler];
    if (shape.destructor) this.destroyProxy(proxy);
    if (shape.letters === "") return handler?.call(listener);
    const values = decodeArguments(shape, Number(args), proxy.version, this);
    if (values && handler) handler.apply(listener, values);
    else if (values) discardArguments(shape, values);
  }

  #failure(): Error {
    const table = new BigUint64Array(1);
    const code = this.#c.wl_display_get_protocol_error(this.#address, table, null);
    if (table[0] === 0n && this.#c.wl_display_get_error(this.#address) !== EPROTO) {
      return new DisconnectedError("the compositor closed the connection");
    }
    const spec = interfaceAt(Number(table[0])) ?? WlDisplay.spec;
    const name = Object.entries(spec.errors ?? {}).find(([, value]) => value === code)?.[0];
    return new ProtocolError(`${name ?? `error ${code}`} on ${spec.name}`);
  }
}
