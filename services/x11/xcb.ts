// libxcb, as far as cress asks Xwayland anything. Calls that wait for the server run on other threads.
import {
  type Address,
  type Bytes,
  cString,
  readBytes,
  usize,
} from "../../system/native/c_memory.ts";
import { lazyLibrary, LIBRARIES } from "../../system/native/library.ts";

// A request returns a struct of one number, its cookie, which C passes just as it does the number.
const xcb = lazyLibrary(LIBRARIES.xcb, {
  xcb_connect: { parameters: ["buffer", "usize"], result: "usize", nonblocking: true },
  xcb_wait_for_reply: { parameters: ["usize", "u32", "usize"], result: "usize", nonblocking: true },
  xcb_connection_has_error: { parameters: ["usize"], result: "i32" },
  xcb_disconnect: { parameters: ["usize"], result: "void" },
  xcb_get_setup: { parameters: ["usize"], result: "usize" },
  xcb_setup_roots_iterator: { parameters: ["usize"], result: { struct: ["usize", "i32", "i32"] } },
  xcb_generate_id: { parameters: ["usize"], result: "u32" },
  xcb_create_window: {
    parameters: [
      "usize",
      "u8",
      "u32",
      "u32",
      "i16",
      "i16",
      "u16",
      "u16",
      "u16",
      "u16",
      "u32",
      "u32",
      "usize",
    ],
    result: "u32",
  },
  xcb_grab_keyboard: { parameters: ["usize", "u8", "u32", "u32", "u8", "u8"], result: "u32" },
  xcb_intern_atom: { parameters: ["usize", "u8", "u16", "buffer"], result: "u32" },
  xcb_query_tree: { parameters: ["usize", "u32"], result: "u32" },
  xcb_get_window_attributes: { parameters: ["usize", "u32"], result: "u32" },
  xcb_get_geometry: { parameters: ["usize", "u32"], result: "u32" },
  xcb_get_property: {
    parameters: ["usize", "u8", "u32", "u32", "u32", "u32", "u32"],
    result: "u32",
  },
});

const libc = lazyLibrary(LIBRARIES.libc, { free: { parameters: ["usize"], result: "void" } });

const PATIENCE_MS = 800;
const [HEADER_BYTES, MAX_PROPERTY_WORDS] = [32, 1024];
const [INPUT_ONLY, ASYNCHRONOUS, ALREADY_GRABBED, VIEWABLE] = [2, 1, 1, 2];

function numbersIn(bytes: Bytes): number[] {
  return [...new Uint32Array(bytes.slice().buffer, 0, bytes.length >> 2)];
}

/** A window may close at any time, so every answer about a window may be missing. */
export class XConnection {
  readonly #root: number;

  constructor(private connection: bigint) {
    const screens = xcb().xcb_setup_roots_iterator(xcb().xcb_get_setup(connection));
    const screen: Address = Number(new BigUint64Array(screens.buffer)[0]);
    this.#root = numbersIn(readBytes(screen, 4))[0]!;
  }

  async #reply(cookie: number): Promise<Bytes | null> {
    const reply: Address = Number(await xcb().xcb_wait_for_reply(this.connection, cookie, 0n));
    if (reply === 0) return null;
    const bytes = readBytes(reply, HEADER_BYTES + numbersIn(readBytes(reply, 8))[1]! * 4);
    libc().free(usize(reply));
    return bytes;
  }

  async atom(name: string): Promise<number> {
    const reply = await this.#reply(
      xcb().xcb_intern_atom(this.connection, 0, name.length, cString(name)),
    );
    return reply ? numbersIn(reply)[2]! : 0;
  }

  async topWindows(): Promise<number[]> {
    const reply = await this.#reply(xcb().xcb_query_tree(this.connection, this.#root));
    return reply ? numbersIn(reply.subarray(HEADER_BYTES)) : [];
  }

  /** Whether a window is mapped, and is no menu or tooltip, which river keeps to itself. */
  async isManaged(window: number): Promise<boolean> {
    const reply = await this.#reply(xcb().xcb_get_window_attributes(this.connection, window));
    const [mapState, overrideRedirect] = reply?.subarray(26) ?? [];
    return mapState === VIEWABLE && overrideRedirect === 0;
  }

  async size(window: number): Promise<{ width: number; height: number }> {
    const reply = await this.#reply(xcb().xcb_get_geometry(this.connection, window));
    const [width = 0, height = 0] = reply ? new Uint16Array(reply.buffer, 16, 2) : [];
    return { width, height };
  }

  async #property(window: number, atom: number): Promise<Bytes> {
    const reply = await this.#reply(
      xcb().xcb_get_property(this.connection, 0, window, atom, 0, 0, MAX_PROPERTY_WORDS),
    );
    if (!reply) return new Uint8Array();
    const [bitsPerItem, items] = [reply[1]!, numbersIn(reply)[4]!];
    return reply.subarray(HEADER_BYTES, HEADER_BYTES + items * bitsPerItem / 8);
  }

  async text(window: number, atom: number): Promise<string> {
    return new TextDecoder().decode(await this.#property(window, atom));
  }

  async atoms(window: number, atom: number): Promise<number[]> {
    return numbersIn(await this.#property(window, atom));
  }

  /** A grab for a window that is not mapped always fails, and says first whether there is another. */
  async isKeyboardGrabbed(): Promise<boolean> {
    const { connection } = this;
    const window = xcb().xcb_generate_id(connection);
    xcb().xcb_create_window(connection, 0, window, this.#root, 0, 0, 1, 1, 0, INPUT_ONLY, 0, 0, 0n);
    const reply = await this.#reply(
      xcb().xcb_grab_keyboard(connection, 0, window, 0, ASYNCHRONOUS, ASYNCHRONOUS),
    );
    return reply?.[1] === ALREADY_GRABBED;
  }
}

async function connected<T>(
  display: string,
  ask: (x: XConnection) => Promise<T>,
): Promise<T | null> {
  // With the protocol named, libxcb does not fall back to TCP.
  const connection = await xcb().xcb_connect(cString(`unix/${display}`), 0n);
  try {
    return xcb().xcb_connection_has_error(connection)
      ? null
      : await ask(new XConnection(connection));
  } finally {
    xcb().xcb_disconnect(connection);
  }
}

/** Questions take turns, so that a server which hangs holds one thread and no more. */
let latest: Promise<unknown> = Promise.resolve();

/** Null if no server answers in time. Throws a `MissingLibraryError` without libxcb. */
export async function askXwayland<T>(ask: (x: XConnection) => Promise<T>): Promise<T | null> {
  const display = Deno.env.get("DISPLAY") ?? "";
  if (!/^:\d+(\.\d+)?$/.test(display)) return null;
  const silence = Promise.withResolvers<null>();
  const timeout = setTimeout(silence.resolve, PATIENCE_MS, null);
  let isWanted = true;
  const answer = latest.then(() => isWanted ? connected(display, ask) : null);
  latest = answer.catch(() => {});
  try {
    return await Promise.race([answer, silence.promise]);
  } finally {
    isWanted = false;
    clearTimeout(timeout);
  }
}
