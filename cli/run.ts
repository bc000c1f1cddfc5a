import { findConfig, loadConfigQuickly } from "../config/load.ts";
import { connectToRiver } from "../river/connect.ts";
import { MainThread } from "../river/main_thread.ts";
import { distrustDesktop } from "../storage/recall.ts";
import { riverRunOf } from "../system/files/paths.ts";
import { preferShortTurns } from "../system/loops/scheduling.ts";
import { limitSpareMemory } from "../system/native/c_memory.ts";
import { MissingLibraryError } from "../system/native/library.ts";
import { LOG_LEVELS, logFault, setLogLevel } from "../system/text/log.ts";
import { beginStart, callsForSafeMode, giveUpAfter } from "../threads/failures.ts";
import type { Options } from "../threads/messages.ts";
import { restartAfterFailure, takeHandover } from "../threads/restart.ts";
import type { Registry } from "../wayland/registry.ts";
import { UserError } from "../wm/language/user_error.ts";
import { choice } from "../wm/language/values.ts";
import { configFlag } from "./config_flag.ts";
import type { Invocation } from "./invocation.ts";
import { reportFailure } from "./print.ts";

export async function run({ flags, entryPoint }: Invocation): Promise<number> {
  const logLevel = choice(LOG_LEVELS, { warn: "warning" })
    .parse(String(flags["log-level"] ?? "info"), () => {});
  setLogLevel(logLevel);
  limitSpareMemory();
  preferShortTurns();
  const configPath = configFlag(flags);
  const registry = connectToRiver();
  const riverRun = riverRunOf(registry.connection.fd);
  const handover = takeHandover();
  handover.failures = beginStart(riverRun, handover.failures);
  giveUpAfter(handover.failures);
  const isSafeMode = callsForSafeMode(handover.failures);
  if (isSafeMode) distrustDesktop();
  const urls = { servicesUrl: entryPoint("services/worker"), uiUrl: entryPoint("ui/worker") };
  const thread = begin(registry, { configPath, logLevel, riverRun, handover, isSafeMode, ...urls });
  return thread.exit(await thread.run().then(() => 0, reportFailure));
}

/** A fault this early is counted like a later one, so that the default config gets its turn. */
function begin(registry: Registry, options: Options): MainThread {
  try {
    const config = loadConfigQuickly(options.isSafeMode ? null : findConfig(options.configPath));
    return new MainThread(registry, options, config);
  } catch (error) {
    if (error instanceof UserError || error instanceof MissingLibraryError) throw error;
    logFault("starting", error);
    restartAfterFailure("the start has failed", options.handover);
    throw error;
  }
}
