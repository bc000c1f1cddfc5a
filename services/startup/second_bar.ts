// Debian enables Waybar's unit for all users, so that it starts with any desktop.
import type { Config } from "../../config/schema.ts";
import { askSystemd } from "../../system/programs/systemd.ts";

/** `disable` does not undo what is enabled for all users. */
const MASK = "`systemctl --user mask --now waybar`";

/** What to do if systemd's Waybar comes on top of a bar of the config, or null. */
export async function secondBarAdvice({ bar, spawn_at_startup }: Config): Promise<string | null> {
  const isSpawned = spawn_at_startup.some((each) => /(^|[\s/;&|(])waybar($|[\s;&|)])/.test(each));
  if (!bar && !isSpawned) return null;
  // Other answers, such as `static`, count as success too.
  if (!(await askSystemd("is-enabled", "waybar.service"))?.startsWith("enabled")) return null;
  const start = `systemd starts Waybar, so there are ${bar && isSpawned ? "three" : "two"} bars`;
  if (!isSpawned) {
    return `${start}: run ${MASK} to keep cress's, or write \`bar #false\` in the config to keep Waybar`;
  }
  const more = bar ? ", and write `bar #false` in the config" : "";
  return `${start}: run ${MASK}, since spawn_at_startup starts it too${more}`;
}
