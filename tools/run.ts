import { parseArgs } from "@std/cli/parse-args";

/** The root of the checkout. */
export const ROOT: string = Deno.realPathSync(`${import.meta.dirname}/..`);

/** Runs a program to its end, and returns its output. Throws with its stderr if it fails. */
export async function capture(
  program: string,
  args: string[],
  options: Deno.CommandOptions = {},
): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(program, { args, ...options }).output()
    .catch((error) => {
      throw error instanceof Deno.errors.NotFound
        ? new Error(`${program} is not installed`)
        : error;
    });
  const decoder = new TextDecoder();
  if (!success) throw new Error(`${program} ${args[0]} failed:\n${decoder.decode(stderr).trim()}`);
  return decoder.decode(stdout);
}

/** Reads the flags that a usage line names, and throws that line for anything else. */
export function readFlags(usage: string): { fromNpm: boolean; prefix?: string } {
  const refuse = (): never => {
    throw new Error(`usage: ${usage}`);
  };
  const string = usage.includes("--prefix") ? ["prefix"] : [];
  const flags: { "from-npm": boolean; prefix?: string } = parseArgs(Deno.args, {
    boolean: ["from-npm"],
    string,
    unknown: refuse,
  });
  return flags.prefix === "" ? refuse() : { fromNpm: flags["from-npm"], prefix: flags.prefix };
}

/** Runs a tool's work, and ends with its message and no stack trace if that fails. */
export async function runTool(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    Deno.exit(1);
  }
}
