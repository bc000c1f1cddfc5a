import type {
  RiverNodeV1,
  RiverShellSurfaceV1,
  RiverWindowManagerV1,
} from "../../protocol/generated/river_window_management_v1.ts";
import type { WlSurface } from "../../protocol/generated/wayland.ts";
import type { Rect } from "../../wm/layouts/geometry.ts";
import type { Mark } from "../../wm/state/plan.ts";
import type { PlainSurface, PlainSurfaces, PointerTarget } from "./plain_surfaces.ts";

/** A plain surface that lies among the windows. All that changes it is for a render sequence only. */
class Patch {
  #role: RiverShellSurfaceV1;
  #node: RiverNodeV1;
  #look = "";

  constructor(readonly plain: PlainSurface, manager: RiverWindowManagerV1) {
    this.#role = manager.getShellSurface(plain.surface);
    this.#node = this.#role.getNode();
  }

  place({ box, color, parts }: PatchLook, isUnderOthers: boolean): void {
    const look = JSON.stringify([box, color, parts]);
    if (isUnderOthers || this.#look === "") this.#node.placeTop();
    if (look === this.#look) return;
    this.#look = look;
    this.#node.setPosition(box.x, box.y);
    this.plain.fill(box, color);
    this.plain.takeInput(parts ?? []);
    this.#role.syncNextCommit();
    this.plain.surface.commit();
  }

  hide(): void {
    if (this.#look === "") return;
    this.#look = "";
    this.plain.target = null;
    this.plain.clear();
    this.#role.syncNextCommit();
    this.plain.surface.commit();
  }
}

export interface PatchLook extends Mark {
  /** The parts that take the pointer, and what it does there. */
  parts?: Rect[];
  target?: PointerTarget;
}

/**
 * Keeps some patches on screen, above the windows. Spare patches are hidden and never destroyed:
 * river reads freed memory if a shell surface goes between a press on it and the next sequence.
 */
export class Patches {
  #patches: Patch[] = [];
  #shownCount = 0;

  constructor(private surfaces: PlainSurfaces, private manager: RiverWindowManagerV1) {}

  get shown(): WlSurface[] {
    return this.#patches.slice(0, this.#shownCount).map(({ plain }) => plain.surface);
  }

  /** `wereCovered` says that a window has been put on top since the last call. */
  show(looks: PatchLook[], wereCovered: boolean): void {
    while (this.#shownCount > looks.length) this.#patches[--this.#shownCount]!.hide();
    this.#shownCount = looks.length;
    for (let index = 0; index < looks.length; index++) {
      const patch = this.#patches[index] ??= new Patch(this.surfaces.create(), this.manager);
      patch.plain.target = looks[index]!.target ?? null;
      patch.place(looks[index]!, wereCovered);
    }
  }
}
