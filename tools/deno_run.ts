import { V8_FLAGS } from "./compile.ts";
import { ROOT } from "./run.ts";

/** Runs a file of the checkout, named next, as the executable would run it. */
export const DENO_RUN: string[] = [
  ...[Deno.execPath(), "run", "-A", "--no-check"],
  ...[`--config=${ROOT}/deno.json`, `--v8-flags=${V8_FLAGS}`],
];
