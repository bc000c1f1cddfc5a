// Which back end xdg-desktop-portal uses for what.
import { findDataFile } from "../../system/programs/desktop_entries.ts";

const PREFIX = "org.freedesktop.impl.portal.";

/** GTK's Inhibit would claim to keep the screen awake, and programs would not ask river. */
const FIXED = { ScreenCast: "wlr", Screenshot: "wlr", Inhibit: "none" };

export function backEndFile(name: string, environment: Record<string, string>): string | null {
  return findDataFile(`xdg-desktop-portal/portals/${name}.portal`, environment);
}

/**
 * The text of a `portals.conf`. Version 1.18 ignores the order in a list, and would take GNOME's
 * back end for coming first in the alphabet. So all that GTK's offers is given to it by name.
 */
export async function portalChoice(environment: Record<string, string>): Promise<string> {
  const file = backEndFile("gtk", environment);
  const text = file ? await Deno.readTextFile(file).catch(() => "") : "";
  const offered = /^Interfaces\s*=(.*)/m.exec(text)?.[1]?.match(/\w+(?=\s*(;|$))/g) ?? [];
  const choices = { ...Object.fromEntries(offered.map((name) => [name, "gtk"])), ...FIXED };
  const lines = Object.entries(choices).map(([name, backEnd]) => `${PREFIX}${name}=${backEnd}\n`);
  return `[preferred]\ndefault=gtk;*\n${lines.join("")}`;
}
