// Fingers on a touchpad move the scroller's strip.
import { chooseWindow } from "../focus/focus.ts";
import type { Desktop } from "../state/desktop.ts";
import { outputAt } from "../state/outputs.ts";
import type { Seat } from "../state/seat.ts";
import { indexHolding, windowsOf } from "../state/tiles.ts";
import { frontOf, windowsInView } from "../state/visibility.ts";
import type { Output } from "../state/workspace.ts";
import { type Tiling, tilingOf } from "../tiling/tiling.ts";
import { lastUsedIn } from "../tiling/tree.ts";
import { adjustView, layoutOf } from "../tiling/views.ts";

/** The pixels of a swipe across a whole touchpad, which move the strip by one screen at least. */
const TOUCHPAD_WIDTH = 1280;

/** How far the strip scrolls for fingers that move right by `pixels`. */
function scrollFor({ area }: Tiling, pixels: number): number {
  return -Math.round(pixels * Math.max(1, area.width / TOUCHPAD_WIDTH));
}

/** The output under the pointer, if its layout scrolls. */
export function stripUnder(desktop: Desktop, seat: Seat): Output | null {
  const output = outputAt(desktop, seat.pointer) ?? seat.output;
  return output && layoutOf(desktop, output).scrolling ? output : null;
}

export function startStripDrag(desktop: Desktop, seat: Seat): void {
  const output = stripUnder(desktop, seat);
  if (output && !seat.operation) seat.operation = { kind: "strip_drag", output };
}

/** Undefined if the output, its scroller or its last column has gone during the drag. */
function heldTiling(desktop: Desktop, { stripDrag }: Seat): Tiling | undefined {
  if (!stripDrag || !desktop.outputs.includes(stripDrag.output)) return undefined;
  const tiling = tilingOf(desktop, stripDrag.output);
  return tiling.layout.scrolling && tiling.tiles.length > 0 ? tiling : undefined;
}

/** The fingers have moved right by whole `pixels`. */
export function continueStripDrag(desktop: Desktop, seat: Seat, pixels: number): void {
  const tiling = heldTiling(desktop, seat);
  if (!tiling) return;
  const state = tiling.layout.scrolling!.pull(tiling, scrollFor(tiling, pixels));
  adjustView(seat.stripDrag!.output, state);
}

/** The strip comes to rest near where `momentum` would take it. The focus goes as far as it must. */
export function endStripDrag(desktop: Desktop, seat: Seat, momentum: number): void {
  const [tiling, output] = [heldTiling(desktop, seat), seat.stripDrag?.output];
  seat.end("strip_drag");
  if (!tiling || !output) return;
  const front = frontOf(windowsOf(tiling.tiles), windowsInView(desktop, output))!;
  const before = indexHolding(tiling.tiles, front);
  const { state, index } = tiling.layout.scrolling!.rest(
    tiling,
    scrollFor(tiling, momentum),
    before,
  );
  adjustView(output, state);
  const isOnOtherTile = seat.focus?.output === output && !seat.focus.floating &&
    seat.focus !== front;
  if (index !== before || isOnOtherTile) {
    chooseWindow(desktop, seat, lastUsedIn(tiling.tiles[index]!));
  }
}
