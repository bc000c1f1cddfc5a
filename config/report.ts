import { printable, revealed, widthOf } from "../system/text/text.ts";
import { type Diagnostic, placeOf } from "./diagnostics.ts";

/** A diagnostic as compilers print them: the place, the line, and a caret under the mistake. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, message, line, excerpt } = diagnostic;
  const head = printable(`${placeOf(diagnostic)}: ${severity}: ${message}`);
  if (!excerpt) return head;
  const show = (text: string): string => revealed(text.replaceAll("\t", "    "));
  const [before, marked] = [show(excerpt.before), show(excerpt.marked)];
  const gutter = " ".repeat(String(line).length);
  return `${head}\n ${line} | ${before}${marked}${show(excerpt.after)}\n` +
    ` ${gutter} | ${" ".repeat(widthOf(before))}${"^".repeat(Math.max(1, widthOf(marked)))}`;
}
