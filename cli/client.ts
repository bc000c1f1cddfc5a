import { PROTOCOL_VERSION } from "../services/control/protocol.ts";
import type { Request } from "../services/control/requests.ts";
import { reasonOf } from "../system/files/files.ts";
import { CONTROL_SOCKET, displayName, hasDisplay, runtimePath } from "../system/files/paths.ts";
import type { State } from "../threads/state.ts";
import { UserError } from "../wm/language/user_error.ts";

/** cress may be just starting, as in an init script, or starting anew. */
const CONNECT_MS = 2000;
const ANSWER_MS = 20_000;

export class NotRunningError extends UserError {}

async function connect(patienceMs: number): Promise<Deno.UnixConn> {
  const path = runtimePath(CONTROL_SOCKET);
  for (const deadline = performance.now() + patienceMs;;) {
    try {
      return await Deno.connect({ transport: "unix", path });
    } catch (error) {
      const { NotFound, ConnectionRefused } = Deno.errors;
      if (!(error instanceof NotFound || error instanceof ConnectionRefused)) {
        throw new UserError(`cannot reach ${path}: ${reasonOf(error)}`);
      }
    }
    if (!hasDisplay() || performance.now() > deadline) {
      throw new NotRunningError(
        `no cress is running on the display ${displayName()}: start it, or set WAYLAND_DISPLAY.`,
      );
    }
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

/** Sends a request, and yields the answer and every event after it. Throws on a refusal. */
export async function* converse<T>(
  request: Request,
  patienceMs: number = CONNECT_MS,
): AsyncGenerator<T> {
  using connection = await connect(patienceMs);
  const timeout = setTimeout(() => connection.close(), ANSWER_MS);
  let partial = "";
  try {
    // Streams would say this in fewer words, but take milliseconds to set up.
    const line = `${JSON.stringify({ version: PROTOCOL_VERSION, ...request })}\n`;
    for (let unsent = new TextEncoder().encode(line); unsent.length > 0;) {
      unsent = unsent.subarray(await connection.write(unsent));
    }
    const [chunk, decoder] = [new Uint8Array(65_536), new TextDecoder()];
    for (let count; (count = await connection.read(chunk)) !== null;) {
      const text = decoder.decode(chunk.subarray(0, count), { stream: true });
      const lines = (partial + text).split("\n");
      partial = lines.pop()!;
      for (const message of lines.map((each) => JSON.parse(each))) {
        clearTimeout(timeout);
        if (message.ok === false) throw new UserError(message.error);
        yield message;
      }
    }
  } catch (error) {
    // Any other error is the end of the connection.
    if (error instanceof UserError) throw error;
  } finally {
    clearTimeout(timeout);
  }
}

export async function ask<T>(request: Request, patienceMs: number = CONNECT_MS): Promise<T> {
  for await (const answer of converse<T>(request, patienceMs)) return answer;
  throw new UserError("cress gave no answer: it has ended, or river is not responding.");
}

export async function askState(): Promise<State> {
  return (await ask<{ state: State }>({ request: "state" })).state;
}
