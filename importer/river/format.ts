import { dirname, resolve } from "@std/path";
import type { Format } from "../format.ts";
import { Refusal } from "../source_files.ts";
import { RiverConfig } from "./riverctl.ts";
import { follow } from "./script.ts";
import { parseScript } from "./script_file.ts";
import { Shell } from "./shell.ts";

const SIGNS = /\briverctl\b|^[ \t]*(?:\.|source)[ \t][^\n]{0,200}\/river\//gm;

export const RIVER_FORMAT: Format = {
  name: "river 0.3",
  // No other config is a script, though one may be a program in any language.
  evidence: (text) => (text.match(SIGNS)?.length ?? 0) + Number(/^#!.{0,40}sh\b/.test(text)),
  read(source, { draft, files, xkb }) {
    const [shell, river, path] = [new Shell(), new RiverConfig(draft, xkb), resolve(source.path)];
    shell.parameters = [path];
    try {
      const file = parseScript(source);
      const [functions, aliases, folder] = [new Map(), new Map(), dirname(path)];
      const place = { follow, shell, river, files, folder, functions, aliases, file, depth: 0 };
      follow({ ...place, jumps: { to: null } }, file.script);
      file.remarks.writeUpTo(Infinity, draft);
    } catch (error) {
      throw error instanceof RangeError ? new Refusal("the script is nested too deeply") : error;
    }
    river.finish();
  },
};
