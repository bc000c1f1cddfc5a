// Questions to the user's systemd.
import { exists } from "../files/files.ts";
import { which } from "./programs.ts";

const PATIENCE_MS = 30_000;

/** Null if systemctl fails, which is also how it says no. */
export async function askSystemd(...args: string[]): Promise<string | null> {
  if (!which("systemctl")) return null;
  const { success, stdout } = await new Deno.Command("systemctl", {
    args: ["--user", ...args],
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).output();
  return success ? new TextDecoder().decode(stdout) : null;
}

/** systemctl writes a value with special characters as `$'…'`. */
function unquoted(value: string): string {
  return /^\$'(.*)'$/.exec(value)?.[1]?.replace(/\\([\\'])/g, "$1") ?? value;
}

/** What systemd gives to its services. Null if it does not run. */
export async function managerEnvironment(runtime: string): Promise<Record<string, string> | null> {
  const text = exists(`${runtime}/systemd/private`) ? await askSystemd("show-environment") : null;
  if (text === null) return null;
  return Object.fromEntries(
    [...text.matchAll(/^(\w+)=(.*)/gm)].map(([, name, value]) => [name, unquoted(value!)]),
  );
}
