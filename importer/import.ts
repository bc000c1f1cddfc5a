import type { Xkb } from "../input/xkb/xkb.ts";
import type { RivalName } from "../rivals/places.ts";
import { UserError } from "../wm/language/user_error.ts";
import { Draft } from "./draft.ts";
import { finish, type Imported } from "./finish.ts";
import type { Format } from "./format.ts";
import { NIRI_FORMAT } from "./niri/format.ts";
import { RIVER_FORMAT } from "./river/format.ts";
import { type SourceFile, SourceFiles } from "./source_files.ts";
import { I3_FORMAT, SWAY_FORMAT } from "./sway/format.ts";

export interface Import extends Imported {
  /** The format's name. */
  from: string;
  /** The files that were read as Windows-1252. */
  guessed: string[];
}

const FORMATS: Record<RivalName, Format> = {
  sway: SWAY_FORMAT,
  i3: I3_FORMAT,
  niri: NIRI_FORMAT,
  river: RIVER_FORMAT,
};

/** sway's and i3's languages are nearly one, so a folder of either name counts for much. */
function likeliestFormat({ path, text }: SourceFile): Format | undefined {
  const folder = path.split("/").at(-2)?.replace(/^\./, "");
  return Object.entries(FORMATS)
    .map(([name, format]) => ({
      format,
      weight: format.evidence(text) * (name === folder ? 2 : 1),
    }))
    .filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight)[0]?.format;
}

/** From this many on, a file of which little is understood is taken for another language. */
const FEW_STATEMENTS = 20;

function unknownFormat(path: string): UserError {
  return new UserError(
    `${path} looks like no config of sway, i3, niri or river 0.3; if it is one, use --from`,
  );
}

/** Reads a config of another window manager. Without `rival`, its text tells which. */
export function importConfig(
  path: string,
  xkb: Xkb,
  rival?: RivalName,
): Import {
  const [files, draft] = [new SourceFiles(), new Draft()];
  const file = files.read(path);
  const format = rival ? FORMATS[rival] : likeliestFormat(file);
  if (!format) throw unknownFormat(path);
  files.within(file, () => format.read(file, { draft, files, xkb }));
  const imported = finish(draft, xkb);
  const [carried, total] = (["carried", "total"] as const).map((it) =>
    imported.bindings[it] + imported.others[it]
  );
  if (!rival && total! >= FEW_STATEMENTS && carried! < total! / 5) throw unknownFormat(path);
  return { ...imported, from: format.name, guessed: files.guessed };
}
