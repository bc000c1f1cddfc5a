import type { Config } from "../../config/schema.ts";
import { secondBarAdvice } from "../../services/startup/second_bar.ts";
import { managerEnvironment } from "../../system/programs/systemd.ts";
import type { Finding } from "./finding.ts";

export async function checkBars(config: Config | null): Promise<Finding[]> {
  // systemctl knows what is enabled even where systemd does not run.
  const manager = await managerEnvironment(Deno.env.get("XDG_RUNTIME_DIR") ?? "");
  const advice = config && manager && await secondBarAdvice(config);
  return advice ? [["problem", advice]] : [];
}
