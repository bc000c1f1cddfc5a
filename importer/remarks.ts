// The comments and blank lines of a source, which wait for their turn among its statements.
import type { Draft } from "./draft.ts";

export interface Remark {
  at: number;
  /** Null for a blank line. */
  text: string | null;
  isTrailing: boolean;
}

export class Remarks {
  #next = 0;

  /** `all` are in the order of the source. */
  constructor(private all: Remark[]) {}

  /** Writes those before an offset that are not written yet. */
  writeUpTo(offset: number, draft: Draft): void {
    for (const { text, isTrailing } of this.takeUpTo(offset)) {
      if (text === null) draft.blank();
      else draft.comment(text, isTrailing);
    }
  }

  takeUpTo(offset: number): Remark[] {
    const from = this.#next;
    while ((this.all[this.#next]?.at ?? Infinity) < offset) this.#next++;
    return this.all.slice(from, this.#next);
  }
}

/** Whether something stands before an offset on its line. */
export function followsText(text: string, offset: number): boolean {
  let at = offset - 1;
  while (text[at] === " " || text[at] === "\t") at--;
  return at >= 0 && text[at] !== "\n";
}
