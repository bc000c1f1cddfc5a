import type { Location } from "../wm/language/location.ts";
import { lastAtMost } from "./search.ts";

export interface Diagnostic extends Location {
  severity: "error" | "warning";
  message: string;
  /** Null, with line 0, where the whole file is at fault. */
  excerpt: { column: number; before: string; marked: string; after: string } | null;
}

/** A name in the config that an extension must define. That is checked once they have loaded. */
export interface Borrowed {
  kind: "layouts" | "actions";
  name: string;
  /** The error if none does, but for its message. */
  at: Diagnostic;
}

/** A stretch of a source's text, in UTF-16 units. */
export interface Span {
  source: Source;
  start: number;
  end: number;
}

const CONTEXT = 100;

export class Source {
  #lineStarts: number[] | undefined;

  constructor(readonly file: string, readonly text: string) {}

  /** The line of an offset, from 1. */
  lineAt(offset: number): number {
    const starts = this.#lineStarts ??= [
      0,
      ...[...this.text.matchAll(/\n/g)].map((m) => m.index + 1),
    ];
    return lastAtMost(starts, offset) + 1;
  }

  diagnose(
    severity: Diagnostic["severity"],
    start: number,
    end: number,
    message: string,
  ): Diagnostic {
    const line = this.lineAt(start);
    const lineStart = this.#lineStarts![line - 1]!;
    const lineEnd = (this.#lineStarts![line] ?? this.text.length + 1) - 1;
    const markEnd = Math.min(end, lineEnd, start + CONTEXT);
    const before = this.text.slice(Math.max(lineStart, start - CONTEXT), start);
    const excerpt = {
      column: start - lineStart + 1 - (before.length - [...before].length),
      before,
      marked: this.text.slice(start, markEnd),
      after: this.text.slice(markEnd, Math.min(lineEnd, markEnd + CONTEXT)),
    };
    return { severity, message, file: this.file, line, excerpt };
  }
}

export function diagnoseAt(
  severity: Diagnostic["severity"],
  span: Span,
  message: string,
): Diagnostic {
  return span.source.diagnose(severity, span.start, span.end, message);
}

export function locationOf({ source, start }: Span): Location {
  return { file: source.file, line: source.lineAt(start) };
}

/** Such as `config.kdl:3:14`. */
export function placeOf({ file, line, excerpt }: Diagnostic): string {
  return excerpt ? `${file}:${line}:${excerpt.column}` : file;
}

export function errorsIn(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.filter((each) => each.severity === "error");
}
