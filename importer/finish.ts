// Turns a draft into a config that cress reads without an error.
import { errorsIn } from "../config/diagnostics.ts";
import { MAX_CONFIG_BYTES } from "../config/files.ts";
import { readConfig } from "../config/read.ts";
import type { Xkb } from "../input/xkb/xkb.ts";
import { UserError } from "../wm/language/user_error.ts";
import type { Draft, Entry, Origin } from "./draft.ts";
import { withTagBinds } from "./number_row.ts";
import { render } from "./render.ts";

export interface Count {
  carried: number;
  total: number;
}

export interface Imported {
  text: string;
  bindings: Count;
  others: Count;
  left: { origin: Origin; why: string }[];
}

/** A statement with a refused node is left out whole, since its other nodes may need that one. */
function without(entries: Entry[], refused: Map<Origin, string>): Entry[] {
  const noted = new Set<Origin>();
  return entries.flatMap((each): Entry[] => {
    const origin = "origin" in each && each.origin;
    if (!origin || !refused.has(origin)) return [each];
    if (noted.has(origin)) return [];
    noted.add(origin);
    return [{ kind: "left", origin, why: refused.get(origin)! }];
  });
}

function summaryOf(entries: Entry[]): Omit<Imported, "text"> {
  const left = entries.filter((each) => each.kind === "left");
  const lost = new Set(left.map(({ origin }) => origin));
  const origins = [...new Set(entries.flatMap((each) => "origin" in each && each.origin || []))];
  const count = (isBinding: boolean): Count => {
    const own = origins.filter((each) => Boolean(each.isBinding) === isBinding);
    return { carried: own.filter((each) => !lost.has(each)).length, total: own.length };
  };
  return { bindings: count(true), others: count(false), left };
}

/** The config's own reader is the judge: what it refuses becomes a comment, with its reason. */
export function finish(draft: Draft, xkb: Xkb): Imported {
  for (let { entries } = draft;;) {
    const lines = render(withTagBinds(entries));
    const text = lines.map((each) => `${each.text}\n`).join("");
    const bytes = new TextEncoder().encode(text);
    if (bytes.length > MAX_CONFIG_BYTES) {
      throw new UserError("the imported config would be over the limit of 1 MiB");
    }
    const { diagnostics } = readConfig("import", bytes, { xkb, host: "", withKeymaps: true });
    const refused = new Map<Origin, string>();
    for (const { line, message } of errorsIn(diagnostics)) {
      const { text, origins } = lines[line - 1] ?? { text: "", origins: [] };
      if (origins.length === 0) throw new UserError(`cannot write \`${text}\`: ${message}`);
      for (const origin of origins) if (!refused.has(origin)) refused.set(origin, message);
    }
    if (refused.size === 0) return { text, ...summaryOf(entries) };
    entries = without(entries, refused);
  }
}
