import { type Place, usualPlaces } from "../rivals/places.ts";
import { readLimited } from "../system/files/files.ts";
import { xdgDirectory } from "../system/files/paths.ts";
import { decodeText } from "./decode.ts";
import { MAX_CONFIG_BYTES } from "./files.ts";

/** Null if the place holds no config. */
function changedAt({ path, sign }: Place): number | null {
  try {
    const { isFile, mtime } = Deno.statSync(path);
    if (!isFile) return null;
    if (sign && !sign.test(decodeText(readLimited(path, MAX_CONFIG_BYTES)).text)) return null;
    return mtime?.getTime() ?? 0;
  } catch {
    return null;
  }
}

/** The user's configs of other window managers. The one that was changed last comes first. */
export function findRivalConfigs(): Place[] {
  return usualPlaces(Deno.env.get("HOME") ?? "", xdgDirectory("XDG_CONFIG_HOME", ".config"))
    .map((place) => ({ place, time: changedAt(place) }))
    .filter(({ time }) => time !== null)
    .sort((a, b) => b.time! - a.time!)
    .map(({ place }) => place);
}
