import { LEFT_BUTTON } from "../../input/keys.ts";
import { handlesOf } from "../../wm/plan/handles.ts";
import { startDrag } from "../../wm/pointer/drag.ts";
import type { Desktop } from "../../wm/state/desktop.ts";
import type { Seat } from "../../wm/state/seat.ts";
import type { Window } from "../../wm/state/window.ts";
import type { Patches, PatchLook } from "./patches.ts";
import type { Press } from "./plain_surfaces.ts";

/**
 * Clear patches on the edges of the tile that the pointer is in or beside. The handles move only when
 * the pointer enters or leaves a window, and so cost a key nothing. Entering an outdated handle is
 * such a moment, and river holds a click back until the handle has moved.
 */
export class GapHandles {
  #owner: Window | null = null;
  #areOrphaned = false;

  constructor(private desktop: Desktop, private patches: Patches) {}

  forget(closed: Window): void {
    if (closed === this.#owner) this.#areOrphaned = true;
  }

  /** Only for a render sequence, as is `follow`. */
  dropOrphans(): void {
    if (this.#areOrphaned) this.follow(null);
  }

  follow(window: Window | null): void {
    [this.#owner, this.#areOrphaned] = [window, false];
    const { desktop } = this;
    const looks = (window ? handlesOf(desktop, window) : []).map(
      ({ edge, box, parts }): PatchLook => {
        const press = (seat: Seat, button: Press): void => {
          if (button === LEFT_BUTTON) startDrag(desktop, seat, window!, edge, true);
        };
        return { box, color: 0, parts, target: { edges: edge, reports: "exit", press } };
      },
    );
    this.patches.show(looks, false);
  }
}
