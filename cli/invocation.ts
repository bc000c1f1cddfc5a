import { UserError } from "../wm/language/user_error.ts";

export interface Invocation {
  flags: Record<string, string | boolean | undefined>;
  words: string[];
  /** How the subcommand is called, for the message after a mistake. */
  usage: string;
  /** The URL of another entry point, by its path in the source tree without the extension. */
  entryPoint(path: string): string;
}

/** A command line that makes no sense. Exits with 2. */
export class UsageError extends UserError {}
