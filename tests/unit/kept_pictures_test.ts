import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { KeptPictures, MOST_KEPT_BYTES } from "../../ui/overview/kept_pictures.ts";

/** Stands in for a bitmap, and is in `open` until it is closed. */
function bitmapOf(size, open) {
  const bitmap = {
    size,
    resized: (smaller) => bitmapOf(smaller, open),
    close: () => assert(open.delete(bitmap)),
  };
  open.add(bitmap);
  return bitmap;
}

Deno.test("every window keeps a picture within 8 MB in all, and no bitmap is lost", () => {
  const length = fc.integer({ min: 1, max: 3000 });
  const picture = fc.tuple(fc.nat(200).map(String), fc.record({ width: length, height: length }));
  const check = (openings) => {
    const [kept, open] = [new KeptPictures(), new Set()];
    const allowed = Array.from({ length: 150 }, (_, index) => String(index));
    kept.allowOnly(allowed);
    for (const pictures of openings) {
      kept.keep(pictures.map(([id, size]) => [id, bitmapOf(size, open)]));
      const bytes = [...open].reduce((sum, { size }) => sum + 4 * size.width * size.height, 0);
      assert(bytes <= MOST_KEPT_BYTES, `${bytes}`);
      for (const [id] of pictures) assertEquals(open.has(kept.get(id)), allowed.includes(id));
    }
    kept.allowOnly([]);
    assertEquals(open.size, 0);
  };
  const openings = fc.array(fc.array(picture, { maxLength: 100, size: "max" }));
  fc.assert(fc.property(openings, check), { seed: 1, numRuns: 30 });
});

Deno.test("large pictures give way to small ones, and keep their shape", () => {
  const [kept, open] = [new KeptPictures(), new Set()];
  const small = bitmapOf({ width: 1000, height: 720 }, open);
  kept.allowOnly(["small", "large"]);
  kept.keep([["small", small], ["large", bitmapOf({ width: 3200, height: 1600 }, open)]]);
  assertEquals([kept.get("small"), kept.get("large").size], [small, { width: 1600, height: 800 }]);
});
