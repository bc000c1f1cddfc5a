import { type Borrowed, type Diagnostic, Source } from "../config/diagnostics.ts";
import { MAX_CONFIG_BYTES } from "../config/files.ts";
import { reachableBindings } from "../config/rescue.ts";
import type { Config } from "../config/schema.ts";
import { runsAction } from "../input/keys.ts";
import { readLimited } from "../system/files/files.ts";
import { explain } from "../system/text/suggest.ts";
import { UserError } from "../wm/language/user_error.ts";
import { quote } from "../wm/language/values.ts";
import { LAYOUT_NAMES } from "../wm/layouts/mod.ts";
import type { Fault, Offer } from "./messages.ts";

/** Marks the word at the fault's column, or without one the whole line. */
export function diagnoseFault({ message, file, line, column }: Fault): Diagnostic {
  try {
    const text = new TextDecoder().decode(readLimited(file, MAX_CONFIG_BYTES));
    const lines = text.split("\n");
    const own = lines[line - 1];
    if (own !== undefined) {
      const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
      const from = column ?? own.length - own.trimStart().length;
      const marked = own.slice(from).match(column === undefined ? /.*\S/ : /^([\w$./-]*\w|.)/u);
      const to = from + (marked?.[0].length ?? 0);
      return new Source(file, text).diagnose("error", start + from, start + to, message);
    }
  } catch {
    // The message stands without its line.
  }
  return { severity: "error", message, file, line: 0, excerpt: null };
}

export function unknownName(kind: Borrowed["kind"], name: string, offers: Offer[]): UserError {
  const offered = offers.flatMap((each) => each[kind]);
  return kind === "layouts"
    ? new UserError(`no layout is called ${quote(name)}`, name, [...LAYOUT_NAMES, ...offered])
    : new UserError(`no extension has an action ${quote(name)}`, name, offered);
}

/** The names that the config uses and no extension defines, and those that several define. */
export function diagnoseNames(
  borrowed: Borrowed[],
  extensions: { path: string; offer: Offer | null }[],
): Diagnostic[] {
  const offers = extensions.flatMap(({ offer }) => offer ?? []);
  // One that did not load may have any name.
  const missing = offers.length < extensions.length ? [] : borrowed
    .filter(({ kind, name }) => !offers.some((each) => each[kind].includes(name)))
    .map(({ kind, name, at }) => ({ ...at, message: explain(unknownName(kind, name, offers)) }));
  const doubled = extensions.flatMap(({ path, offer }) =>
    (["layouts", "actions"] as const).flatMap((kind) =>
      offer?.[kind].flatMap((name): Diagnostic[] => {
        const last = extensions.findLast((each) => each.offer?.[kind].includes(name))!;
        const message = `${last.path} replaces the ${kind.slice(0, -1)} ${quote(name)}`;
        if (last.path === path) return [];
        return [{ severity: "warning", message, file: path, line: 0, excerpt: null }];
      }) ?? []
    )
  );
  return [...missing, ...doubled];
}

/** First layouts that a key leaves and none leads back to, since the config names them only so. */
export function diagnoseCycle(config: Config, borrowed: Borrowed[], offers: Offer[]): Diagnostic[] {
  const canLeave = reachableBindings(config.keybinds, config.mode)
    .some((each) => runsAction(each, "next_layout") || runsAction(each, "prev_layout"));
  const first = [config.default_layout, ...config.views.map(({ layout }) => layout)];
  return [...new Set(canLeave ? first : [])].flatMap((layout): Diagnostic[] => {
    if (!offers.some(({ layouts }) => layouts.includes(layout))) return [];
    const mentions = borrowed.filter(({ kind, name }) => kind === "layouts" && name === layout);
    if (mentions.length !== first.filter((each) => each === layout).length) return [];
    const cycle = [layout, ...config.layout_cycle].map(quote).join(" ");
    const message = `next_layout never returns to ${quote(layout)}; write: layout_cycle ${cycle}`;
    return [{ ...mentions[0]!.at, severity: "warning", message }];
  });
}
