// Keeps what lies under a float in sight, with room for its label.
import { overlaps, type Rect, without } from "../../wm/layouts/geometry.ts";

/** What a label needs. */
const ROOM = { width: 110, height: 34 };
/** The work grows with the cube of their number, and so many leave no room anyway. */
const MOST_FLOATS = 12;
const SCALES = [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3];

/** The part of a card that is best for its label: with the most room for it, and then lowest. */
export function openPart(card: Rect, covers: Rect[]): Rect | undefined {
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

/** The floats, from bottom to top, each shrunk as far as that keeps more labels below in sight. */
export function makeWay(tiles: Rect[], floats: Rect[]): Rect[] {
  if (floats.length > MOST_FLOATS) return floats;
  const all = [...tiles];
  for (const float of floats) {
    const below = all.map((card, index) => ({
      card,
      covers: all.slice(Math.max(index + 1, tiles.length)),
    }));
    const hiddenBy = (box: Rect): number =>
      below.filter(({ card, covers }) =>
        overlaps(card, float) && !isLegible(card, [box, ...covers])
      )
        .length;
    const boxes = SCALES.map((scale) => scaled(float, scale));
    const counts = boxes.map(hiddenBy);
    all.push(boxes[counts.indexOf(Math.min(...counts))]!);
  }
  return all.slice(tiles.length);
}
