// What sway's and i3's configs hold, besides commands.
import type { Vocabulary } from "./phrases.ts";

export const SWAY_SETTINGS: Vocabulary = {};
