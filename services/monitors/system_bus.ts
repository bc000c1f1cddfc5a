// As much of D-Bus as asking logind takes: calls whose arguments are strings, and signals.

const [CALL, RETURN, ERROR, SIGNAL] = [1, 2, 3, 4];
const [PATH, INTERFACE, MEMBER, REPLY_SERIAL, DESTINATION, SIGNATURE] = [1, 2, 3, 5, 6, 8];
const LITTLE_ENDIAN = "l".charCodeAt(0);
const FIXED_HEADER = 16;

export interface BusObject {
  service: string;
  path: string;
}

export const BUS_DAEMON: BusObject = {
  service: "org.freedesktop.DBus",
  path: "/org/freedesktop/DBus",
};

function ascii(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function aligned(length: number, unit: number): number {
  return Math.ceil(length / unit) * unit;
}

function padded(bytes: number[], unit: number): number[] {
  return [...bytes, ...new Uint8Array(aligned(bytes.length, unit) - bytes.length)];
}

function word(value: number): number[] {
  return [0, 8, 16, 24].map((shift) => value >>> shift & 0xff);
}

function encodeText(type: string, text: string): number[] {
  return [...type === "g" ? [text.length] : word(text.length), ...ascii(text), 0];
}

function encodeCall(serial: number, target: BusObject, method: string, args: string[]): Uint8Array {
  const dot = method.lastIndexOf(".");
  const fields: [number, string, string][] = [
    [PATH, "o", target.path],
    [DESTINATION, "s", target.service],
    [INTERFACE, "s", method.slice(0, dot)],
    [MEMBER, "s", method.slice(dot + 1)],
    [SIGNATURE, "g", "s".repeat(args.length)],
  ];
  const header = fields.reduce<number[]>(
    (
      bytes,
      [code, type, text],
    ) => [...padded(bytes, 8), code, ...encodeText("g", type), ...encodeText(type, text)],
    [],
  );
  const body = args.reduce<number[]>(
    (bytes, text) => [...padded(bytes, 4), ...encodeText("s", text)],
    [],
  );
  const lengths = [body.length, serial, header.length].flatMap(word);
  return Uint8Array.from([LITTLE_ENDIAN, CALL, 0, 1, ...lengths, ...padded(header, 8), ...body]);
}

interface Message {
  kind: number;
  replySerial: number;
  body: Uint8Array;
  length: number;
}

/** Null until the whole message has arrived. */
function decodeMessage(bytes: Uint8Array): Message | null {
  if (bytes.length < FIXED_HEADER) return null;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const wordAt = (offset: number): number => view.getUint32(offset, bytes[0] === LITTLE_ENDIAN);
  const headerEnd = FIXED_HEADER + wordAt(12);
  const length = aligned(headerEnd, 8) + wordAt(4);
  if (bytes.length < length) return null;
  let replySerial = 0;
  for (let at = FIXED_HEADER; at < headerEnd;) {
    const type = String.fromCharCode(bytes[at + 2]!);
    if (bytes[at] === REPLY_SERIAL) replySerial = wordAt(at + 4);
    const size = type === "u" ? 4 : type === "g" ? bytes[at + 4]! + 2 : wordAt(at + 4) + 5;
    at = aligned(at + 4 + size, 8);
  }
  return { kind: bytes[1]!, replySerial, body: bytes.slice(aligned(headerEnd, 8), length), length };
}

export class SystemBus {
  #lastSerial = 0;
  #replies = new Map<number, (body: Uint8Array | null) => void>();
  #writer: WritableStreamDefaultWriter<Uint8Array>;
  #isClosed = false;

  /** Null if there is no system bus, or if it does not let this user in. */
  static async connect(onSignal: () => void): Promise<SystemBus | null> {
    const address = Deno.env.get("DBUS_SYSTEM_BUS_ADDRESS") ??
      "unix:path=/run/dbus/system_bus_socket";
    const path = /^unix:path=([^,;]+)/.exec(address)?.[1];
    const socket = path && await Deno.connect({ transport: "unix", path }).catch(() => null);
    if (!socket) return null;
    const bus = new SystemBus(socket, onSignal);
    return await bus.call(BUS_DAEMON, "org.freedesktop.DBus.Hello") && bus;
  }

  private constructor(private socket: Deno.UnixConn, private onSignal: () => void) {
    this.#writer = socket.writable.getWriter();
    const user = String(Deno.uid()).replace(/\d/g, "3$&");
    this.#send(ascii(`\0AUTH EXTERNAL ${user}\r\nBEGIN\r\n`));
    this.#read().catch(() => {}).finally(() => this.close());
  }

  /** The body of the reply, or null for an error. `method` begins with its interface. */
  call(target: BusObject, method: string, ...args: string[]): Promise<Uint8Array | null> {
    if (this.#isClosed) return Promise.resolve(null);
    this.#send(encodeCall(++this.#lastSerial, target, method, args));
    return new Promise((resolve) => this.#replies.set(this.#lastSerial, resolve));
  }

  close(): void {
    this.#isClosed = true;
    this.socket[Symbol.dispose]();
    for (const answer of this.#replies.values()) answer(null);
  }

  #send(bytes: Uint8Array): void {
    this.#writer.write(bytes).catch(() => this.close());
  }

  async #read(): Promise<void> {
    let input = new Uint8Array();
    let isAdmitted = false;
    for await (const chunk of this.socket.readable) {
      input = Uint8Array.from([...input, ...chunk]);
      if (!isAdmitted) {
        const lineEnd = input.indexOf(0x0a);
        if (lineEnd < 0) continue;
        if (!new TextDecoder().decode(input).startsWith("OK ")) return;
        [input, isAdmitted] = [input.slice(lineEnd + 1), true];
      }
      for (let message; (message = decodeMessage(input)); input = input.slice(message.length)) {
        const { kind, replySerial, body } = message;
        if (kind === SIGNAL) this.onSignal();
        if (kind !== RETURN && kind !== ERROR) continue;
        this.#replies.get(replySerial)?.(kind === RETURN ? body : null);
        this.#replies.delete(replySerial);
      }
    }
  }
}
