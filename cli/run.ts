import { findConfig, loadConfigQuickly } from "../config/load.ts";
import { connectToRiver } from "../river/connect.ts";
import { MainThread } from "../river/main_thread.ts";
import { distrustDesktop } from "../storage/recall.ts";
import { LOG_LEVELS, setLogLevel } from "../system/log.ts";
import { riverRunOf } from "../system/paths.ts";
import { beginStart, callsForSafeMode, giveUpAfter } from "../threads/failures.ts";
import { takeHandover } from "../threads/restart.ts";
import { choice } from "../wm/language/values.ts";
import { configFlag } from "./config_flag.ts";
import type { Invocation } from "./invocation.ts";
import { reportFailure } from "./print.ts";

export async function run({ flags, entryPoint }: Invocation): Promise<number> {
  const logLevel = choice(LOG_LEVELS, { warn: "warning" })
    .parse(String(flags["log-level"] ?? "info"), () => {});
  setLogLevel(logLevel);
  const configPath = configFlag(flags);
  const registry = connectToRiver();
  const riverRun = riverRunOf(registry.connection.fd);
  const handover = takeHandover();
  handover.failures = beginStart(riverRun, handover.failures);
  giveUpAfter(handover.failures);
  const isSafeMode = callsForSafeMode(handover.failures);
  if (isSafeMode) distrustDesktop();
  const config = loadConfigQuickly(isSafeMode ? null : findConfig(configPath));
  const urls = { servicesUrl: entryPoint("services/worker"), shellUrl: entryPoint("shell/worker") };
  const options = { configPath, logLevel, riverRun, handover, isSafeMode, ...urls };
  const thread = new MainThread(registry, options, config);
  return thread.exit(await thread.run().then(() => 0, reportFailure));
}
