import type { Xkb } from "../input/xkb/xkb.ts";
import { UserError } from "../wm/language/user_error.ts";
import { Draft } from "./draft.ts";
import { finish, type Imported } from "./finish.ts";
import type { Format } from "./format.ts";
import { SourceFiles } from "./source_files.ts";

const FORMATS: Format[] = [];

/** Reads a config of another window manager. Without `format`, its text tells which. */
export function importConfig(path: string, xkb: Xkb, format?: Format): Imported & { from: string } {
  const [files, draft] = [new SourceFiles(), new Draft()];
  const file = files.read(path);
  const [likeliest] = FORMATS.map((each) => ({ each, evidence: each.evidence(file.text) }))
    .filter(({ evidence }) => evidence > 0).sort((a, b) => b.evidence - a.evidence);
  const chosen = format ?? likeliest?.each;
  if (!chosen) throw new UserError(`${path} is no config of sway, i3, niri or river 0.3`);
  files.within(file, () => chosen.read(file, { draft, files, xkb }));
  return { ...finish(draft, xkb), from: chosen.name };
}
