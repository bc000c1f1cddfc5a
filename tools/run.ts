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

/** Runs a tool's work, and ends with its message and no stack trace if that fails. */
export async function runTool(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    Deno.exit(1);
  }
}
