import { type Axis, containsRect, lengthAlong, type Rect } from "./geometry.ts";

/** The bits that river uses. */
export const EDGE = { top: 1, bottom: 2, left: 4, right: 8 } as const;

export function axisOf(edge: number): Axis {
  return edge & (EDGE.left | EDGE.right) ? "x" : "y";
}

export function isFar(edge: number): boolean {
  return (edge & (EDGE.right | EDGE.bottom)) !== 0;
}

export function positionOf(rect: Rect, edge: number): number {
  return rect[axisOf(edge)] + (isFar(edge) ? lengthAlong(rect, axisOf(edge)) : 0);
}

/** If an edge of `rect` lies between two of the parts, the index of the first. Else undefined. */
export function splitIndex(parts: Rect[], rect: Rect, edge: number): number | undefined {
  const own = parts.findIndex((each) =>
    containsRect(each, rect) && positionOf(each, edge) === positionOf(rect, edge)
  );
  const index = isFar(edge) ? own : own - 1;
  return own >= 0 && index >= 0 && index + 1 < parts.length ? index : undefined;
}
