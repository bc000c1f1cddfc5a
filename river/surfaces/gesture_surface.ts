import type { WlSurface } from "../../protocol/generated/wayland.ts";
import { around } from "../../wm/layouts/geometry.ts";
import type { Desktop } from "../../wm/state/desktop.ts";
import type { Patches } from "./patches.ts";

/**
 * A clear surface over all windows. River cannot bind the wheel or a swipe, but gives them to the
 * surface under the pointer, so this one is there while the modifiers of such a binding are held.
 */
export class GestureSurface {
  isShown = false;

  constructor(private desktop: Desktop, private patches: Patches) {}

  is(surface: WlSurface | null): boolean {
    return this.patches.shown[0] === surface;
  }

  /** Only for a render sequence, after all else has been stacked. */
  show(isWanted: boolean): void {
    const { outputs } = this.desktop;
    this.isShown = isWanted && outputs.length > 0;
    if (!this.isShown) return this.patches.show([], false);
    const box = around(outputs.map((each) => each.box));
    this.patches.show([{ box, color: 0, parts: [{ ...box, x: 0, y: 0 }] }], true);
  }
}
