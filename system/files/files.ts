import { UserError } from "../../wm/language/user_error.ts";

/** True also for a broken symlink, which is a mistake to report and not an absence. */
export function exists(path: string): boolean {
  try {
    Deno.lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

/** The cause of a failed file operation, without Deno's additions. */
export function reasonOf(error: unknown): string {
  if (error instanceof Deno.errors.NotFound) return "no such file";
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/ \(os error.*/s, "").replace(/^\w/, (first) => first.toLowerCase());
}

/**
 * Reads at most `limit` bytes, and refuses a longer file. Opening a pipe can wait for ever, so only
 * a command that a user watches should pass `allowPipes`.
 */
export function readLimited(path: string, limit: number, allowPipes = false): Uint8Array {
  try {
    const info = Deno.statSync(path);
    if (info.isDirectory) throw new Error("it is a directory");
    if (!info.isFile && !allowPipes && path !== "/dev/null") {
      throw new Error("it is not a plain file");
    }
    using file = Deno.openSync(path);
    const bytes = new Uint8Array(
      (info.isFile && info.size ? Math.min(info.size, limit) : limit) + 1,
    );
    let length = 0;
    for (let count; length < bytes.length && (count = file.readSync(bytes.subarray(length)));) {
      length += count;
    }
    if (length > limit) throw new Error(`it is over the limit of ${limit >> 20} MiB`);
    return bytes.subarray(0, length);
  } catch (error) {
    throw new UserError(`cannot read ${path}: ${reasonOf(error)}`);
  }
}
