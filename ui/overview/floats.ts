// Keeps what lies under a float in sight, with room for its label.
import { clamp, containsRect, overlaps, type Rect, without } from "../../wm/layouts/geometry.ts";

/** What a label needs. */
const ROOM = { width: 110, height: 34 };
/** The work grows with the cube of their number, and so many leave no room anyway. */
const MOST_FLOATS = 12;
const SCALES = [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3];
/** The height of the lowest float that has its label on it, and of the room for a label beside one. */
const [LOWEST_WITH_LABEL, LABEL_BESIDE] = [80, 24];

/** A card's box, and that of its label if the label is beside it. */
type Placed = [Rect, ...Rect[]];

/** The part of a card that is best for its label: with the most room for it, and then lowest. */
function openPart(card: Rect, covers: Rect[]): Rect | undefined {
  const worth = ({ width, height }: Rect): number => width * Math.min(height, ROOM.height) ** 2;
  return covers.reduce((parts, cover) => parts.flatMap((each) => without(each, cover)), [card])
    .sort((a, b) => worth(b) - worth(a) || b.y - a.y)[0];
}

function isLegible(card: Rect, covers: Rect[]): boolean {
  const { width = 0, height = 0 } = openPart(card, covers) ?? {};
  return width >= Math.min(ROOM.width, card.width / 2) &&
    height >= Math.min(ROOM.height, card.height / 2);
}

/** It gives way mostly at the bottom, where labels are. */
function scaled(box: Rect, scale: number): Rect {
  const [width, height] = [Math.ceil(box.width * scale), Math.ceil(box.height * scale)];
  const [x, y] = [box.x + (box.width - width >> 1), box.y + (box.height - height >> 2)];
  return { x, y, width, height };
}

/** A label would hide too much of a small float, and so goes below it, or else above. */
function labelBeside(float: Rect, area: Rect): Rect[] {
  if (float.height >= LOWEST_WITH_LABEL) return [];
  const width = Math.min(area.width, Math.max(float.width, ROOM.width));
  const x = clamp(float.x + (float.width - width >> 1), area.x, area.x + area.width - width);
  return [float.y + float.height, float.y - LABEL_BESIDE]
    .map((y) => ({ x, y, width, height: LABEL_BESIDE }))
    .filter((each) => containsRect(area, each)).slice(0, 1);
}

/** The floats, from bottom to top, each shrunk as far as that keeps more labels below in sight. */
function makeWay(tiles: Rect[], floats: Rect[], area: Rect): Placed[] {
  const placed: Placed[] = [];
  for (const float of floats) {
    const below = [...tiles, ...placed.map((each) => each.at(-1)!)].map((card, index) => ({
      card,
      covers: placed.slice(Math.max(0, index + 1 - tiles.length)).flat(),
    })).filter(({ card }) => overlaps(card, float));
    const hiddenBy = (own: Placed): number =>
      below.filter(({ card, covers }) => !isLegible(card, [...own, ...covers])).length;
    const choices = SCALES.map((scale) => scaled(float, scale))
      .map((box): Placed => [box, ...labelBeside(box, area)]);
    const counts = choices.map(hiddenBy);
    placed.push(choices[counts.indexOf(Math.min(...counts))]!);
  }
  return placed;
}

/** For the tiles and then the floats: the card's box, and where its label goes. */
export function placeAmongFloats(
  tiles: Rect[],
  floats: Rect[],
  area: Rect,
): { box: Rect; open: Rect | undefined }[] {
  const alone = (box: Rect): Placed => [box];
  const placed = floats.length > MOST_FLOATS ? floats.map(alone) : makeWay(tiles, floats, area);
  return [...tiles.map(alone), ...placed].map((own, index) => ({
    box: own[0],
    open: openPart(own.at(-1)!, placed.slice(Math.max(0, index + 1 - tiles.length)).flat()),
  }));
}
