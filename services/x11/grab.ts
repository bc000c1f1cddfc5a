// Asks Xwayland whether an X11 menu is open, in the two requests that this takes.

const PATIENCE_MS = 1000;
const [CREATE_WINDOW, GRAB_KEYBOARD, INPUT_ONLY, REPLY, ALREADY_GRABBED] = [1, 31, 2, 1, 1];

function socketOf(display: string): string {
  return display.startsWith("/") ? display : `/tmp/.X11-unix/X${/^:(\d+)/.exec(display)?.[1]}`;
}

async function readExactly(socket: Deno.Conn, length: number): Promise<DataView> {
  const bytes = new Uint8Array(length);
  for (let done = 0; done < length;) {
    const count = await socket.read(bytes.subarray(done));
    if (count === null) throw new Error("the X server hung up");
    done += count;
  }
  return new DataView(bytes.buffer);
}

function words(...values: number[]): Uint8Array {
  return new Uint8Array(new Uint32Array(values).buffer);
}

async function ask(socket: Deno.Conn): Promise<boolean> {
  // Little-endian, version 11.0, no authorisation.
  await socket.write(words(0x6c | 11 << 16, 0, 0));
  const header = await readExactly(socket, 8);
  if (header.getUint8(0) !== REPLY) return false;
  const setup = await readExactly(socket, header.getUint16(6, true) * 4);
  const window = setup.getUint32(4, true);
  const [vendor, formats] = [setup.getUint16(16, true) + 3 & ~3, setup.getUint8(21) * 8];
  const root = setup.getUint32(32 + vendor + formats, true);
  // A grab for a window that is not mapped always fails, and says first whether there is another.
  await socket.write(words(
    ...[CREATE_WINDOW | 8 << 16, window, root, 0, 1 | 1 << 16, INPUT_ONLY << 16, 0, 0],
    ...[GRAB_KEYBOARD | 4 << 16, window, 0, 1 | 1 << 8],
  ));
  const answer = await readExactly(socket, 32);
  return answer.getUint8(0) === REPLY && answer.getUint8(1) === ALREADY_GRABBED;
}

/** Whether an X11 program has grabbed the keyboard, as menus do. False if no server answers. */
export async function isKeyboardGrabbed(display: string): Promise<boolean> {
  let timeout: ReturnType<typeof setTimeout> | undefined;
  try {
    using socket = await Deno.connect({ transport: "unix", path: socketOf(display) });
    const silence = new Promise<boolean>((resolve) =>
      timeout = setTimeout(resolve, PATIENCE_MS, false)
    );
    return await Promise.race([ask(socket), silence]);
  } catch {
    return false;
  } finally {
    clearTimeout(timeout);
  }
}
