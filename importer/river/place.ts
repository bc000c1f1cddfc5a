import type { Function as ShellFunction, SyntaxNode } from "unbash";
import type { Origin } from "../draft.ts";
import type { SourceFiles } from "../source_files.ts";
import type { Status } from "./conditions.ts";
import type { RiverConfig } from "./riverctl.ts";
import type { ScriptFile } from "./script_file.ts";
import type { Shell } from "./shell.ts";

/** Where a script has got to. */
export interface Place {
  /** Goes on through a part of the script, such as a function's body. */
  follow(place: Place, node: SyntaxNode): Status;
  shell: Shell;
  river: RiverConfig;
  files: SourceFiles;
  /** The folder of the init script. */
  folder: string;
  functions: Map<string, { node: ShellFunction; file: ScriptFile }>;
  aliases: Map<string, string[]>;
  file: ScriptFile;
  /** Set by `break` and its kin, until what they leave has ended. */
  jumps: { to: "break" | "continue" | "return" | "exit" | null };
  /** The values that `local` has hidden. */
  hidden?: Map<string, string[] | undefined>;
  /** The call of a function of one command, which says more than that command. */
  caller?: Origin;
  /** How many calls of functions are open. */
  depth: number;
  /** Why the commands here are not carried over. */
  doubt?: string;
  /** Only the status is wanted. */
  isCondition?: boolean;
  isInLoop?: boolean;
}
