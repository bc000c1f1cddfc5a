import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { SIDES } from "../../wm/layouts/layout.ts";
import { LAYOUTS } from "../../wm/layouts/mod.ts";
import { SCROLLER } from "../../wm/layouts/scroller.ts";

const SCREEN = { x: 0, y: 0, width: 1200, height: 600 };
const PLAIN = {
  primaryCount: 1,
  primaryRatio: 0.5,
  primarySide: "left",
  gap: 0,
  singleWindowRatio: 1,
};

function inputOf(area, count, parameters) {
  const tiles = Array.from(
    { length: count },
    (_, index) => ({ columnWidth: parameters.columnWidths?.[index] }),
  );
  return { area, tiles, parameters: { ...PLAIN, ...parameters } };
}

const boxes = (name, count, parameters = {}) =>
  LAYOUTS.get(name).place(inputOf(SCREEN, count, parameters)).map((
    it,
  ) => [it.x, it.y, it.width, it.height]);

Deno.test("each layout has its shape", () => {
  assertEquals(boxes("tile", 3, { primarySide: "bottom" }), [
    [0, 300, 1200, 300],
    [0, 0, 600, 300],
    [600, 0, 600, 300],
  ]);
  assertEquals(boxes("grid", 3), [[0, 0, 1200, 300], [0, 300, 600, 300], [600, 300, 600, 300]]);
  assertEquals(boxes("deck", 3), [[0, 0, 600, 600], [600, 0, 600, 600], [600, 0, 600, 600]]);
  assertEquals(boxes("centered", 3), [[300, 0, 600, 600], [900, 0, 300, 600], [0, 0, 300, 600]]);
  assertEquals(boxes("dwindle", 4), [[0, 0, 600, 600], [600, 0, 600, 300], [600, 300, 300, 300], [
    900,
    300,
    300,
    300,
  ]]);
  assertEquals(boxes("monocle", 2), [[0, 0, 1200, 600], [0, 0, 1200, 600]]);
  assertEquals(boxes("scroller", 2, { columnWidths: [0.5, 1], scroll: 100, gap: 10 }), [[
    -100,
    0,
    595,
    600,
  ], [505, 0, 1200, 600]]);
});

const length = fc.oneof(fc.integer({ min: 1, max: 16 }), fc.integer({ min: 1, max: 4000 }));
const situation = fc.record({
  area: fc.record({
    x: fc.integer({ min: -500, max: 500 }),
    y: fc.nat(500),
    width: length,
    height: length,
  }),
  count: fc.oneof(fc.integer({ min: 1, max: 9 }), fc.constant(200)),
  primaryCount: fc.integer({ min: 1, max: 250 }).map((n) => n > 200 ? n - 100 : n % 4 + 1),
  primaryRatio: fc.integer({ min: 10, max: 90 }).map((n) => n / 100),
  primarySide: fc.constantFrom(...SIDES),
  gap: fc.constantFrom(0, 0, 7, 5000),
  shares: fc.dictionary(
    fc.constantFrom("primary", "secondary", "rows", "row 1"),
    fc.array(fc.constantFrom(0.001, 0.7, 30)),
  ),
}).map((it) => ({
  ...it,
  scroll: 0,
  columnWidths: Array.from({ length: it.count }, (_, i) => (i % 10 + 1) / 10),
}));

const inside = (area, it) =>
  it.x >= area.x && it.y >= area.y && it.x + it.width <= area.x + area.width &&
  it.y + it.height <= area.y + area.height;
const apart = (a, b) =>
  a.x + a.width <= b.x || b.x + b.width <= a.x || a.y + a.height <= b.y || b.y + b.height <= a.y;

for (const [name, layout] of LAYOUTS) {
  Deno.test(`${name} gives whole, separate tiles that fill the area`, () => {
    fc.assert(
      fc.property(situation, (parameters) => {
        const { area, count, gap } = parameters;
        const tiles = layout.place(inputOf(area, count, parameters));
        assertEquals(tiles.length, count);
        const distinct = [...new Set(tiles)];
        distinct.forEach((tile, index) => {
          assert(
            Object.values(tile).every(Number.isInteger) && tile.width >= 1 && tile.height >= 1,
          );
          assert(distinct.slice(0, index).every((other) => apart(tile, other)));
          assert(inside(area, name === "scroller" ? { ...tile, x: area.x } : tile));
        });
        // Tiles are shared only where a layout means to, or where pixels run out.
        const isRoomy = Math.min(area.width, area.height) >= count;
        if (isRoomy && name !== "monocle" && name !== "deck") assertEquals(distinct.length, count);
        if (gap > 0 || name === "scroller") return;
        assertEquals(
          distinct.reduce((sum, it) => sum + it.width * it.height, 0),
          area.width * area.height,
        );
      }),
      { seed: 1, numRuns: 400 },
    );
  });
}

Deno.test("the scroller can always show a column whole", () => {
  fc.assert(
    fc.property(situation, fc.nat(), fc.nat(100_000), (parameters, pick, from) => {
      const { area, count } = parameters;
      const input = inputOf(area, count, { ...parameters, scroll: from });
      Object.assign(input.parameters, SCROLLER.scrolling.reveal(input, pick % count));
      assert(inside(area, SCROLLER.place(input)[pick % count]));
    }),
    { seed: 1 },
  );
});
