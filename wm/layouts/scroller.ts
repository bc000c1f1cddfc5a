import { axisOf, isFar } from "./edges.ts";
import { band, centeredIn, clamp, containsRect, type Rect } from "./geometry.ts";
import type { Layout, LayoutInput, LayoutState } from "./layout.ts";

function place({ area, tiles, parameters }: LayoutInput): Rect[] {
  const { gap, columnWidth, scroll = 0 } = parameters;
  let offset = -scroll;
  return tiles.map((tile) => {
    // Counting the gap in makes two halves, or three thirds, fit the area together.
    const wanted = Math.floor((area.width + gap) * (tile.columnWidth ?? columnWidth)) - gap;
    const column = band(
      area,
      "x",
      offset,
      clamp(Math.max(wanted, tile.minWidth ?? 0), 1, area.width),
    );
    offset += column.width + gap;
    return column;
  });
}

function shareOf({ area, parameters: { gap } }: LayoutInput, width: number): number {
  return clamp((width + gap + 0.5) / (area.width + gap), 0.1, 1);
}

/** The scroll position nearest to `wanted` that leaves no room unused. */
function withinStrip(
  { area, parameters: { scroll = 0 } }: LayoutInput,
  columns: Rect[],
  wanted: number,
): number {
  const last = columns.at(-1)!;
  return clamp(wanted, 0, last.x + last.width - area.x + scroll - area.width);
}

function center(input: LayoutInput, index: number): LayoutState {
  const own = place(input)[index]!;
  return {
    scroll: (input.parameters.scroll ?? 0) + own.x - centeredIn(input.area, own).x,
    isCentered: true,
  };
}

function reveal(input: LayoutInput, index: number): LayoutState | null {
  const [{ area, parameters: { scroll = 0, isCentered, centering, gap } }, columns] = [
    input,
    place(input),
  ];
  const own = columns[index]!;
  const isInSight = containsRect(area, own);
  const cameFrom = columns[index + (own.x < area.x ? 1 : -1)];
  const overflows = !isInSight && cameFrom && own.width + gap + cameFrom.width > area.width;
  if (centering === "always" || (centering === "on_overflow" && overflows)) {
    const state = center(input, index);
    return state.scroll === scroll ? null : state;
  }
  if (isCentered && isInSight) return null;
  const start = own.x - area.x + scroll;
  const wanted = withinStrip(input, columns, clamp(scroll, start + own.width - area.width, start));
  return wanted === scroll ? null : { scroll: wanted, isCentered: undefined };
}

/** The scroll positions at which a column is centred, or else touches a side of the area. */
function restsOf(input: LayoutInput): { scroll: number; index: number }[] {
  const [{ area, parameters: { scroll = 0, centering } }, columns] = [input, place(input)];
  return columns.flatMap((own, index) => {
    const start = own.x - area.x + scroll;
    const positions = centering === "always"
      ? [start + area.x - centeredIn(area, own).x]
      : [start, start + own.width - area.width].map((each) => withinStrip(input, columns, each));
    return positions.map((scroll) => ({ scroll, index }));
  });
}

function leastBy<T>(items: T[], cost: (item: T) => number): T {
  return items.reduce((best, each) => cost(each) < cost(best) ? each : best);
}

function pull(input: LayoutInput, pixels: number): LayoutState {
  const { scroll = 0 } = input.parameters;
  const reach = [scroll, ...restsOf(input).map((each) => each.scroll)];
  return { scroll: clamp(scroll + pixels, Math.min(...reach), Math.max(...reach)) };
}

function rest(
  input: LayoutInput,
  pixels: number,
  index: number,
): { state: LayoutState; index: number } {
  const { area, parameters, parameters: { scroll = 0, centering } } = input;
  const nearest = leastBy(restsOf(input), (each) => Math.abs(each.scroll - scroll - pixels));
  const state = { scroll: nearest.scroll, isCentered: centering === "always" || undefined };
  if (state.isCentered) return { state, index: nearest.index };
  const whole = place({ ...input, parameters: { ...parameters, ...state } })
    .flatMap((each, at) => containsRect(area, each) ? [at] : []);
  return { state, index: leastBy(whole, (at) => Math.abs(at - index)) };
}

/** Columns on an endless strip, of which the area shows a part. */
export const SCROLLER: Layout = {
  place,
  groupKind: "column",
  showsOne: () => false,
  edgeOf(input, index, edge) {
    if (axisOf(edge) === "y") return undefined;
    const [{ scroll = 0 }, { width }] = [input.parameters, place(input)[index]!];
    return (pixels) => {
      const columnWidth = shareOf(input, width + (isFar(edge) ? pixels : -pixels));
      const grown =
        place({ ...input, tiles: [{ ...input.tiles[index]!, columnWidth }] })[0]!.width - width;
      // A left edge follows the pointer by moving the strip.
      return { columnWidth, state: isFar(edge) ? {} : { scroll: scroll + grown } };
    };
  },
  scrolling: {
    reveal,
    center,
    pull,
    rest,
    scrollBy(input, pixels) {
      const { scroll = 0 } = input.parameters;
      const wanted = withinStrip(input, place(input), scroll + pixels);
      return Math.sign(wanted - scroll) === Math.sign(pixels)
        ? { scroll: wanted, isCentered: undefined }
        : null;
    },
    expand(input, index) {
      const [{ area, parameters: { gap, scroll = 0 } }, columns] = [input, place(input)];
      const inSight = columns.filter((each, at) => at === index || containsRect(area, each));
      const free = inSight.reduce((left, { width }) => left - width - gap, area.width + gap);
      return {
        columnWidth: shareOf(input, columns[index]!.width + Math.max(0, free)),
        state: { scroll: scroll + inSight[0]!.x - area.x },
      };
    },
  },
};
