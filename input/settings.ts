// The part of the config that keyboards and devices go by. Fields keep the names that users write.
import type { Path } from "../system/files/paths.ts";
import type { Location } from "../wm/language/location.ts";
import type { DeviceMatch } from "./devices/device_list.ts";
import type { OptionValue } from "./devices/options.ts";
import type { Keymap } from "./keymap.ts";
import { KEYMAP_NAME_ORDER, type KeymapNames } from "./xkb/xkb.ts";

export type KeymapSource = KeymapNames & { file: Path | null };

/** What river uses unless told otherwise: the `XKB_DEFAULT_*` variables, or else US. */
export const DEFAULT_KEYMAP: KeymapSource = {
  rules: null,
  model: null,
  layout: null,
  variant: null,
  options: null,
  file: null,
};

export function keymapId(source: KeymapSource): string {
  return JSON.stringify([...KEYMAP_NAME_ORDER.map((key) => source[key]), source.file?.absolute]);
}

export interface InputBlock extends DeviceMatch {
  options: Record<string, { value: OptionValue; location: Location }>;
  keyboardLayout: KeymapSource | null;
}

export interface InputSettings {
  keyboard_layout: KeymapSource | null;
  keyboard_layout_per_window: boolean;
  input: InputBlock[];
  /** The keymaps that compiled, by `keymapId`. Empty in the config of the first frame. */
  keymaps: Record<string, Keymap>;
}

/** Every keymap that the config asks for, the main one first. */
export function keymapSources({ keyboard_layout, input }: InputSettings): KeymapSource[] {
  return [keyboard_layout ?? DEFAULT_KEYMAP, ...input.flatMap((each) => each.keyboardLayout ?? [])];
}
