// The words of other window managers, for the import, the sway socket and the hints in errors.
import { GUESSES } from "./guesses.ts";
import { HYPRLAND } from "./hyprland.ts";
import { NIRI } from "./niri.ts";
import type { Vocabulary } from "./phrases.ts";
import { RIVER } from "./river.ts";
import { SWAY_COMMANDS } from "./sway_commands.ts";
import { SWAY_SETTINGS } from "./sway_settings.ts";

/** A hint comes from the first that has the word. */
export const VOCABULARIES: Vocabulary[] = [
  { action: SWAY_COMMANDS },
  SWAY_SETTINGS,
  NIRI,
  RIVER,
  HYPRLAND,
  GUESSES,
];
