import * as v from "valibot";
import { exists, readLimited, reasonOf } from "../system/files/files.ts";
import { log } from "../system/text/log.ts";
import { explain } from "../system/text/suggest.ts";
import { UserError } from "../wm/language/user_error.ts";
import { type Format, versionOf } from "./formats.ts";

const MAX_BYTES = 16 << 20;
const MAX_KEPT = 9;

export function encode<T>(format: Format<T>, value: T): string {
  return `${JSON.stringify({ version: versionOf(format), ...v.parse(format.schema, value) })}\n`;
}

/** Throws a `UserError` that says what is wrong with the file. */
export function readStored<T>(format: Format<T>, path: string): T {
  const text = new TextDecoder().decode(readLimited(path, MAX_BYTES));
  let json: { version?: unknown } | null;
  try {
    json = JSON.parse(text);
  } catch {
    throw new UserError(`${path} is damaged: it is not JSON`);
  }
  if (typeof json?.version === "number" && json.version > versionOf(format)) {
    throw new UserError(`${path} is from a newer cress (format ${json.version})`);
  }
  if (!Number.isInteger(json?.version) || Number(json!.version) < 1) {
    throw new UserError(`${path} is damaged: it has no version`);
  }
  let result: v.SafeParseResult<Format<T>["schema"]>;
  try {
    const migrated = format.migrations.slice(Number(json!.version) - 1).reduce(
      (file, migrate) => migrate(file),
      json!,
    );
    result = v.safeParse(format.schema, migrated, { abortEarly: true });
  } catch {
    throw new UserError(`${path} is damaged: it lacks the shape of format ${json!.version}`);
  }
  if (result.success) return result.output;
  throw new UserError(`${path} is damaged: ${v.getDotPath(result.issues[0])} has a wrong value`);
}

/** Moves a file out of the way of the next save, with a warning. */
export function keepAside(path: string, why: string): void {
  let number = 1;
  while (number < MAX_KEPT && exists(`${path}.kept-${number}`)) number++;
  try {
    Deno.renameSync(path, `${path}.kept-${number}`);
    log("warning", `${why}; it is kept as ${path}.kept-${number}`);
  } catch (error) {
    log("warning", `${why}, and cannot be moved: ${reasonOf(error)}`);
  }
}

/** Null if there is no such file, or if it is unusable and has been kept aside. */
export function readOrKeepAside<T>(format: Format<T>, path: string): T | null {
  try {
    return exists(path) ? readStored(format, path) : null;
  } catch (error) {
    keepAside(path, explain(error));
    return null;
  }
}
