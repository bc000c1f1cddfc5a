import { MissingLibraryError } from "../system/native/library.ts";
import { logFault } from "../system/text/log.ts";
import { explain } from "../system/text/suggest.ts";
import { printable } from "../system/text/text.ts";
import { DisconnectedError, ProtocolError } from "../wayland/connection.ts";
import { UserError } from "../wm/language/user_error.ts";
import { UsageError } from "./invocation.ts";

function writeAll(stream: { writeSync(bytes: Uint8Array): number }, text: string): void {
  const bytes = new TextEncoder().encode(text);
  for (let done = 0; done < bytes.length;) done += stream.writeSync(bytes.subarray(done));
}

/** Ends quietly when the reader has gone, as in `cress watch | head -1`. */
export function print(text: string): void {
  try {
    writeAll(Deno.stdout, text);
  } catch (error) {
    if (error instanceof Deno.errors.BrokenPipe) Deno.exit(0);
    throw new UserError(`cannot write the output: ${explain(error)}`);
  }
}

/** JSON escapes the usual control characters, but not those others that a terminal obeys. */
export function printJson(value: unknown, indent: number = 2): void {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  print(
    `${
      JSON.stringify(value, null, indent).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escape)
    }\n`,
  );
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function printError(line: string): void {
  try {
    writeAll(Deno.stderr, `${line}\n`);
  } catch {
    // There is nowhere left to say so.
  }
}

/** Says in one sentence why cress stops, and returns the exit code. */
export function reportFailure(error: unknown): number {
  if (error instanceof ProtocolError) {
    printError(
      `cress: river reported a protocol error (${error.message}): ` +
        "please report this with a log made with WAYLAND_DEBUG=1.",
    );
  } else if (error instanceof DisconnectedError) {
    printError("cress: the compositor closed the connection: check that river is still running.");
  } else if (error instanceof UserError || error instanceof MissingLibraryError) {
    printError(`cress: ${printable(explain(error))}`);
  } else logFault("running", error);
  if (!(error instanceof UsageError)) return 1;
  printError("See `cress --help`.");
  return 2;
}
