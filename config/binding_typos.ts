// Other programs write a binding's keys as one word, and so do their users here.
import { gestureMeant } from "../input/gestures.ts";
import { MODIFIERS } from "../input/keys.ts";
import { adviceOn } from "../rivals/hints.ts";
import { UserError } from "../wm/language/user_error.ts";
import { quote, type ValueType } from "../wm/language/values.ts";
import type { NodeReader } from "./node_reader.ts";

function accepts(type: ValueType<unknown>, text: string): boolean {
  try {
    type.parse(text, () => {});
    return true;
  } catch {
    return false;
  }
}

/** Fails for a gesture under another program's name, or in a block of keys. */
function rejectGesture(written: string, key: ValueType<unknown>): void {
  const ours = gestureMeant(written);
  if (!ours) return;
  throw new UserError(
    accepts(key, ours)
      ? `${quote(written)} is no button or gesture: write ${ours}`
      : `${quote(written)} is no key: bind ${ours} in pointer_binds`,
  );
}

/** Reads a binding's modifiers, and its key or button. */
export function readTrigger<T>(node: NodeReader, key: ValueType<T>): [modifiers: number, key: T] {
  const modifiers = node.argument<number>({
    ...MODIFIERS,
    parse(text, warn) {
      const held = text.split("+");
      const last = held.pop()!;
      if (accepts(MODIFIERS, last) || adviceOn("modifier", last)) {
        return MODIFIERS.parse(text, warn);
      }
      if (!accepts(key, last)) {
        rejectGesture(last, key);
        return MODIFIERS.parse(text, warn);
      }
      const ours = held.map((each) => adviceOn("modifier", each) ? "Super" : each).join("+");
      throw new UserError(
        `the modifiers and the key are two words: write ${ours || "None"} ${last}`,
      );
    },
  });
  const before = node.lastWord.text;
  return [
    modifiers,
    node.argument<T>({
      ...key,
      parse(text, warn) {
        if (accepts(key, text)) return key.parse(text, warn);
        rejectGesture(text, key);
        if (!accepts(MODIFIERS, text)) return key.parse(text, warn);
        throw new UserError(`${quote(text)} is a modifier: write ${before}+${text}, then the key`);
      },
    }),
  ];
}

/** Fails for a node that is named after its keys, as in niri. */
export function rejectKeysAsName(node: NodeReader): void {
  if (!node.name.includes("+")) return;
  node.fail('the action comes first, then modifiers and key, as in spawn Super Return "foot"');
}
