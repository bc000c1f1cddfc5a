// The words of riverctl and rivertile, in river 0.3.
import type { Vocabulary } from "./phrases.ts";

export const RIVER: Vocabulary = {};
