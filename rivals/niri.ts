// The words of niri's config.
import type { Vocabulary } from "./phrases.ts";

export const NIRI: Vocabulary = {};
