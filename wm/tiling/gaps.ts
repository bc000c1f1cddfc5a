// Gaps that the user changes with keys. Each lasts until the config has another value for it.
import type { Settings } from "../settings/settings.ts";
import type { ChangedGap, Desktop } from "../state/desktop.ts";

/** `settings` are as the config has them. */
export function applyGaps(desktop: Desktop, settings: Settings, gaps: readonly ChangedGap[]): void {
  desktop.changedGaps = gaps.filter(({ setting, written }) => settings[setting] === written);
  desktop.settings = desktop.changedGaps
    .reduce((all, { setting, pixels }) => ({ ...all, [setting]: pixels }), settings);
}

export function setGap(desktop: Desktop, setting: ChangedGap["setting"], pixels: number): void {
  const { settings, changedGaps } = desktop;
  const earlier = changedGaps.find((each) => each.setting === setting);
  const written = earlier?.written ?? settings[setting];
  const others = changedGaps.filter((each) => each !== earlier);
  desktop.changedGaps = pixels === written ? others : [...others, { setting, pixels, written }];
  desktop.settings = { ...settings, [setting]: pixels };
}
