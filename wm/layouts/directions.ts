export const DIRECTIONS = ["left", "right", "up", "down"] as const;
export type Direction = (typeof DIRECTIONS)[number];

export function stepOf(direction: Direction): 1 | -1 {
  return direction === "left" || direction === "up" ? -1 : 1;
}

export function isAcross(direction: Direction): boolean {
  return direction === "left" || direction === "right";
}
