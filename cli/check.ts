import { errorsIn } from "../config/diagnostics.ts";
import { BUILT_IN, findConfig, loadConfig } from "../config/load.ts";
import { formatDiagnostic } from "../config/report.ts";
import { printConfig } from "../config/schema.ts";
import { checkExtensions } from "../extensions/check.ts";
import { printable } from "../system/text/text.ts";
import { configFlag } from "./config_flag.ts";
import type { Invocation } from "./invocation.ts";
import { counted, print, printError } from "./print.ts";

export async function run({ flags }: Invocation): Promise<number> {
  const loaded = await loadConfig(findConfig(configFlag(flags)), true);
  const { config, path } = loaded;
  const diagnostics = [...loaded.diagnostics, ...await checkExtensions(loaded)];
  for (const each of diagnostics) printError(formatDiagnostic(each));
  const errors = errorsIn(diagnostics).length;
  const name = printable(path ?? BUILT_IN);
  if (diagnostics.length > 0) {
    const warnings = diagnostics.length - errors;
    printError(`${name}: ${counted(errors, "error")}, ${counted(warnings, "warning")}`);
  } else if (!flags.print) print(`${name}: no mistakes\n`);
  if (flags.print && config) print(printConfig(config));
  return errors > 0 ? 1 : 0;
}
