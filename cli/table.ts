import { printable, widthOf } from "../system/text/text.ts";
import { print } from "./print.ts";

/** Prints aligned columns, in which no cell can steer the terminal. */
export function printTable(rows: string[][]): void {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0]!.map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, widthOf(row[column]!)), 0)
  );
  const pad = (cell: string, column: number): string =>
    cell + " ".repeat(widths[column]! - widthOf(cell));
  print(cells.map((row) => `${row.map(pad).join("  ").trimEnd()}\n`).join(""));
}
