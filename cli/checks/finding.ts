/** A note is worth knowing; only a problem makes the exit code 1. */
export type Finding = [verdict: "ok" | "note" | "problem", text: string, detail?: string];
