/**
 * Where a column of a copy's line lies in the line that the user wrote, which also has types and
 * other imports. Undefined if the text around it does not tell.
 */
export function columnIn(written: string, copied: string, column: number): number | undefined {
  const rest = copied.slice(column);
  if (written.startsWith(copied.slice(0, column + 1))) return column;
  if (written.endsWith(rest)) return written.length - rest.length;
  for (let length = 1; length <= rest.length; length++) {
    const stretch = rest.slice(0, length);
    const first = written.indexOf(stretch);
    if (first < 0) break;
    if (first === written.lastIndexOf(stretch)) return first;
  }
}
