import {
  describeKeys,
  type Key,
  type KeyBinding,
  keyType,
  NUMBER_ROW,
  sameKeys,
} from "../input/keys.ts";
import { readTrigger } from "./binding_typos.ts";
import type { NodeReader } from "./node_reader.ts";

/** Stands for the keys of a `tag_bind`. */
const WHOLE_ROW: Key = { keysym: 0, name: "1-9" };

export function warnUnbound(node: NodeReader, keys: string): void {
  node.report("warning", `${keys} is not bound here, so there is nothing to unbind`);
}

/** Those of `bindings` that an `unbind` node names, for the press and the release alike. */
export function readUnbind(node: NodeReader, bindings: KeyBinding[]): KeyBinding[] {
  const type = keyType(node.reading.xkb);
  const [modifiers, key] = readTrigger<Key>(node, {
    ...type,
    parse: (text, warn) => text === WHOLE_ROW.name ? WHOLE_ROW : type.parse(text, warn),
  });
  node.finish();
  const keys = key === WHOLE_ROW ? NUMBER_ROW : [key];
  const named = bindings.filter((each) => keys.some((key) => sameKeys(each, { modifiers, key })));
  if (named.length === 0) warnUnbound(node, describeKeys({ modifiers, key }));
  node.reading.unbound.push(...named.map((binding) => ({ node, binding })));
  return named;
}
