// The keys that cress takes for as long as it shows a question or the list of keys.
import type { Command } from "../wm/actions/action.ts";
import { type KeyBinding, ownBinding } from "./keys.ts";

/** Each list is made once, since river's objects are kept by it. */
const answers = new WeakMap<KeyBinding, KeyBinding[]>();

/** What the next key chooses from, or null if the binding runs at once. A question is a chord. */
export function choicesAfter(binding: KeyBinding): KeyBinding[] | null {
  const { does, question } = binding;
  if (Array.isArray(does)) return does;
  if (question === undefined) return null;
  const yes = answers.get(binding) ??
    [ownBinding(0, 0xff0d, "Return", does), ownBinding(0, 0xff8d, "KP_Enter", does)];
  answers.set(binding, yes);
  return yes;
}

const turn = (action: string): Command => ({ action, args: [] });

export const KEY_HELP_KEYS: KeyBinding[] = [
  ownBinding(0, 0xff1b, "Escape", turn("close_key_help")),
  ownBinding(0, 0xff53, "Right", turn("next_key_page")),
  ownBinding(0, 0xff56, "Next", turn("next_key_page")),
  ownBinding(0, 0xff51, "Left", turn("prev_key_page")),
  ownBinding(0, 0xff55, "Prior", turn("prev_key_page")),
];
