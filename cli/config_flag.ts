import { resolve } from "@std/path";
import { expandHome } from "../system/files/paths.ts";
import { UserError } from "../wm/language/user_error.ts";
import type { Invocation } from "./invocation.ts";

/** The absolute path of `--config`, or null without the flag. Throws if there is no such file. */
export function configFlag({ config }: Invocation["flags"]): string | null {
  if (typeof config !== "string") return null;
  const path: string = resolve(expandHome(config));
  try {
    Deno.statSync(path);
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) return path;
    throw new UserError(
      `the config file ${path} does not exist: correct --config, or write one with \`cress default-config\`.`,
    );
  }
  return path;
}
