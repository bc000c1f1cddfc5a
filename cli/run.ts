import { findConfig, loadConfigQuickly } from "../config/load.ts";
import { LOG_LEVELS, setLogLevel } from "../services/log.ts";
import { choice } from "../wm/model/values.ts";
import { connectToRiver } from "../wm/river/connect.ts";
import { Session } from "../wm/session.ts";
import type { Invocation } from "./commands.ts";
import { configFlag } from "./config_flag.ts";
import { reportFailure } from "./output.ts";

export async function run({ flags, entryPoint }: Invocation): Promise<number> {
  const logLevel = choice(LOG_LEVELS, { warn: "warning" })
    .parse(String(flags["log-level"] ?? "info"), () => {});
  setLogLevel(logLevel);
  const configPath = configFlag(flags);
  const registry = connectToRiver();
  const config = loadConfigQuickly(findConfig(configPath));
  const options = { configPath, logLevel };
  const session = new Session(registry, options, config, entryPoint("services/worker"));
  return session.exit(await session.run().then(() => 0, reportFailure));
}
