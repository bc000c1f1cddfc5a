// One small picture holds a shadow's corners and edges, which are stretched around any window.
import type { Rect, Size } from "../../wm/layouts/geometry.ts";
import type { Color } from "../../wm/settings/settings.ts";

/** Clear pixels around the picture, so that rounding never takes a source box past the buffer. */
const MARGIN = 1;
/** The shadow reaches this far under the window, so that scaling opens no seam between the two. */
const OVERLAP = 1;

/** A part of the picture, and where it goes, relative to the window's outline. */
export interface ShadowPiece {
  source: Rect;
  box: Rect;
}

/** The picture shows a square window of this side, whose middle no corner's blur reaches. */
function windowSide(reach: number): number {
  return 2 * reach + 3;
}

export function shadowPictureSide(reach: number): number {
  return windowSide(reach) + 2 * (reach + MARGIN);
}

/** Fills a square of premultiplied pixels. The window's place stays clear, for translucent ones. */
export function drawShadow(pixels: Uint32Array, reach: number, color: Color): void {
  const [side, start, length] = [shadowPictureSide(reach), reach + MARGIN, windowSide(reach)];
  // Light comes from above, so the shadow is shifted down.
  const drop = reach / 5;
  const profile = (shift: number): number[] =>
    Array.from({ length: side }, (_, at) => {
      const depth = length / 2 - Math.abs(at + 0.5 - shift - start - length / 2);
      const share = Math.max(0, Math.min(1, 0.5 + depth / (2 * (reach - drop))));
      return share * share * (3 - 2 * share);
    });
  const shades = Uint32Array.from({ length: (color & 0xff) + 1 }, (_, alpha) => {
    const channel = (shift: number): number => Math.round((color >>> shift & 0xff) * alpha / 255);
    return alpha << 24 | channel(24) << 16 | channel(16) << 8 | channel(8);
  });
  const [across, down] = [profile(0), profile(drop)];
  const [holeStart, holeEnd] = [start + OVERLAP, start + length - OVERLAP];
  for (let y = 0; y < side; y++) {
    const [row, alpha] = [y * side, down[y]! * (color & 0xff)];
    for (let x = 0; x < side; x++) pixels[row + x] = shades[across[x]! * alpha + 0.5 | 0]!;
    if (y >= holeStart && y < holeEnd) pixels.fill(0, row + holeStart, row + holeEnd);
  }
}

type Span = { from: number; fromLength: number; to: number; toLength: number };

/** A corner, the stretched middle and the other corner. A small window has shorter corners. */
function spansAlong(length: number, reach: number): Span[] {
  const inner = Math.min(reach, (length - 1) >> 1);
  const [corner, side] = [reach + inner, shadowPictureSide(reach)];
  return [
    { from: MARGIN, fromLength: corner, to: -reach, toLength: corner },
    { from: side >> 1, fromLength: 1, to: inner, toLength: length - 2 * inner },
    { from: side - MARGIN - corner, fromLength: corner, to: length - inner, toLength: corner },
  ];
}

/** Always eight: four corners and four edges. */
export function shadowPieces({ width, height }: Size, reach: number): ShadowPiece[] {
  const columns = spansAlong(width, reach);
  return spansAlong(height, reach).flatMap((row) =>
    columns.map((column) => ({
      source: { x: column.from, y: row.from, width: column.fromLength, height: row.fromLength },
      box: { x: column.to, y: row.to, width: column.toLength, height: row.toLength },
    }))
  ).toSpliced(4, 1);
}
