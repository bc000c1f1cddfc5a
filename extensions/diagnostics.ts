import { type Borrowed, type Diagnostic, Source } from "../config/diagnostics.ts";
import { MAX_CONFIG_BYTES } from "../config/files.ts";
import { readLimited } from "../system/files.ts";
import { explain } from "../system/suggest.ts";
import { UserError } from "../wm/language/user_error.ts";
import { quote } from "../wm/language/values.ts";
import { LAYOUT_NAMES } from "../wm/layouts/mod.ts";
import type { Fault, Offer } from "./messages.ts";

/** Marks the whole line, since stripping types moves columns. */
export function diagnoseFault({ message, file, line }: Fault): Diagnostic {
  try {
    const text = new TextDecoder().decode(readLimited(file, MAX_CONFIG_BYTES));
    const lines = text.split("\n");
    const own = lines[line - 1];
    if (own !== undefined) {
      const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
      const [from, to] = [own.length - own.trimStart().length, own.trimEnd().length];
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
