import { dirname } from "@std/path";
import { bundle } from "./bundle.ts";
import { npmToolchain } from "./npm_runtime.ts";
import { capture } from "./run.ts";

export const V8_FLAGS: string[] = [
  // A rule's regular expression meets titles from outside, and must not backtrack for ever.
  "--enable-experimental-regexp-engine-on-excessive-backtracks",
  // Only V8's own functions can limit the expressions that this engine does not take.
  "--allow-natives-syntax",
  // Each thread's young generation would grow to tens of megabytes.
  "--max-semi-space-size=1",
  // Helper threads take longer to wake than such small heaps take to collect.
  "--single-threaded-gc",
  "--expose-gc",
  // After a quiet hour, the next key would wait for the compiler again.
  "--no-flush-bytecode",
  // Keys are too rare for V8's own thresholds: their code would take thousands to be optimised.
  "--invocation-count-for-turbofan=30",
  "--minimum-invocations-after-ic-update=10",
  // The compilers in between then only cost memory.
  "--no-sparkplug",
  "--no-maglev",
  // The optimiser would otherwise take both cores of a small machine from river.
  "--concurrent-turbofan-max-threads=1",
];

export class NoRuntimeError extends Error {}

export interface Build {
  /** The task that the user ran, for messages. */
  task: string;
  output: string;
  fromNpm: boolean;
  /** A target triple; this machine's if absent. */
  target?: string;
  /** Builds this script in the same way instead, as a yardstick. An empty one gets no V8 flags. */
  script?: string;
}

/** Builds the executable. */
export async function compile({ task, output, fromNpm, target, script }: Build): Promise<void> {
  const toolchain = fromNpm ? await npmToolchain() : null;
  const cwd = await Deno.makeTempDir({ prefix: "cress-build-" });
  try {
    await Deno.writeTextFile(`${cwd}/main.js`, script ?? "");
    const files = script === undefined ? await bundle(cwd) : [];
    await Deno.mkdir(dirname(output), { recursive: true });
    const args = [
      ...["compile", "--quiet", "--allow-all", "--no-config", "--no-check"],
      // The cache would be a file of a guessable name in the shared temporary directory.
      "--no-code-cache",
      ...script === "" ? [] : [`--v8-flags=${V8_FLAGS}`],
      ...files,
      ...target ? [`--target=${target}`] : [],
      `--output=${output}`,
      "main.js",
    ];
    const env: Record<string, string> = toolchain ? { DENORT_BIN: toolchain.runtime } : {};
    await capture(toolchain?.compiler ?? Deno.execPath(), args, { cwd, env });
  } catch (error) {
    if (fromNpm || !/denort|download|sending request/i.test(String(error))) throw error;
    throw new NoRuntimeError(
      `Deno's runtime could not be downloaded. Without access to it, \`deno task ${task} --from-npm\` ` +
        "takes a checksummed copy from npm.",
    );
  } finally {
    await Deno.remove(cwd, { recursive: true });
  }
  if (fromNpm && script === undefined) {
    console.log("Built on a third party's copy of the Deno runtime: not for release.");
  }
}
