import { assertEquals } from "@std/assert";
import { OverviewKeys } from "../../services/screen/overview_keys.ts";
import { SharedMemory } from "../../system/native/shared_memory.ts";

const KEYMAP = `xkb_keymap {
  xkb_keycodes { <A> = 38; <B> = 22; }; xkb_types {}; xkb_compat {};
  xkb_symbols { key <A> { [a] }; key <B> { [BackSpace] }; };
};`;

Deno.test("in the overview a held Backspace repeats, and a held letter does not", () => {
  const keys = new OverviewKeys(() => {});
  const hear = (event) => keys.hear({ overview: 1, seat: "default", event });
  const memory = SharedMemory.withText(KEYMAP);
  hear({ kind: "keymap", fd: memory.unmap(), size: memory.size });
  hear({ kind: "repeat", rate: 40, delay: 400 });
  const [original, due] = [setTimeout, []];
  globalThis.setTimeout = (callback) => void due.push(callback);
  try {
    for (const code of [30, 14]) {
      hear({ kind: "key", code, isDown: true });
      due.splice(0).forEach((callback) => callback());
    }
  } finally {
    globalThis.setTimeout = original;
  }
  assertEquals(keys.strokesOf(1).map(({ order }) => order), ["type", "erase", "erase"]);
  keys.end();
});
