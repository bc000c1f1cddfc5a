import type { Diagnostic } from "../config/diagnostics.ts";
import { applyEnv } from "../config/env.ts";
import type { ReadConfig } from "../config/read.ts";
import { logFault } from "../system/text/log.ts";
import { Reactor } from "../system/loops/reactor.ts";
import { diagnoseCycle, diagnoseFault, diagnoseNames } from "./diagnostics.ts";
import { Extension } from "./extension.ts";

/** Loads each extension and tries its layouts. No action or hook runs. */
export async function checkExtensions({ config, borrowed }: ReadConfig): Promise<Diagnostic[]> {
  if (!config?.extension.length) return [];
  const environment = applyEnv(Deno.env.toObject(), config.env);
  const reactor = new Reactor((error) => logFault("checking an extension", error));
  const diagnostics: Diagnostic[] = [];
  const extensions: Extension[] = [];
  for (const { absolute: path } of config.extension) {
    const extension = new Extension(path, environment, reactor, {
      fault: (fault) => diagnostics.push(diagnoseFault(fault)),
    });
    extensions.push(extension);
    await extension.settled;
    // Whatever ends the trials has been reported as a fault.
    await extension.perform({ kind: "try" }).catch(() => {});
    await extension.stop();
  }
  const offers = extensions.flatMap(({ offer }) => offer ?? []);
  return [
    ...diagnostics,
    ...diagnoseNames(borrowed, extensions),
    ...diagnoseCycle(config, borrowed, offers),
  ];
}
