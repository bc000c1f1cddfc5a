import { levenshteinDistance } from "@std/text/levenshtein-distance";
import { UserError } from "../../wm/language/user_error.ts";

const distanceBetween: (a: string, b: string) => number = levenshteinDistance;

function sorted(word: string): string {
  return [...word].sort().join("");
}

/** The choice that `word` is most likely a slip for. An empty word takes a lone choice. */
export function closest(word: string, choices: readonly string[]): string | undefined {
  if (word === "") return choices.length === 1 ? choices[0] : undefined;
  const typed = word.toLowerCase();
  let best: string | undefined;
  let least = Math.max(1, Math.floor(typed.length / 3)) + 0.5;
  for (const choice of choices) {
    const candidate = choice.toLowerCase();
    if (choice === word || Math.abs(candidate.length - typed.length) >= least) continue;
    let distance = distanceBetween(typed, candidate);
    // Two swapped letters are one slip, and the likeliest.
    if (distance === 2 && sorted(typed) === sorted(candidate)) distance = 0.9;
    if (distance < least) [best, least] = [choice, distance];
  }
  if (best || typed.length < 4) return best;
  return choices.find((choice) => choice !== word && choice.toLowerCase().includes(typed));
}

/** An error's message, with "did you mean" where it has a likely answer. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const meant = error instanceof UserError ? closest(error.word, error.choices) : undefined;
  return meant ? `${error.message}; did you mean "${meant}"?` : error.message;
}
