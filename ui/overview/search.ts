import type { WindowSummary } from "../../wm/snapshot/overview.ts";

/** Without case and accents, so that a dead key need not be typed. */
function folded(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** From 3 for the start of the text, by way of the start of a word, to 0 if it is not there. */
function rank(word: string, text: string): number {
  if (text.startsWith(word)) return 3;
  if (text.split(/[^\p{L}\p{N}]+/u).some((each) => each.startsWith(word))) return 2;
  return text.includes(word) ? 1 : 0;
}

function scoreOf(words: string[], { title, appId }: WindowSummary): number {
  // Of `org.gnome.Nautilus`, the last part is the name.
  const [shown, program, name] = [title, appId, appId.split(".").at(-1)!].map(folded);
  const scores = words.map((word) =>
    Math.max(rank(word, shown!), rank(word, name!) * 1.1, rank(word, program!) / 2)
  );
  return scores.includes(0) ? 0 : scores.reduce((sum, each) => sum + each, 1);
}

/**
 * The windows that have every word, best and then latest first. `keys` has each key's text in each
 * layout: what was typed with the wrong one active is found too.
 */
export function search(
  summaries: WindowSummary[],
  keys: string[][],
): { text: string; found: WindowSummary[] } {
  const spelled = (layout: number): string => keys.map((it) => it[layout] ?? it[0]).join("");
  for (let layout = 0; layout < (keys[0]?.length ?? 1); layout++) {
    const words = folded(spelled(layout)).split(/\s+/).filter((each) => each !== "");
    const found = summaries.map((summary) => ({ summary, score: scoreOf(words, summary) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score || b.summary.focusedAt - a.summary.focusedAt);
    if (found.length > 0) return { text: spelled(layout), found: found.map((it) => it.summary) };
  }
  return { text: spelled(0), found: [] };
}
