import {
  RiverLayerShellOutputV1,
  RiverLayerShellSeatV1,
} from "../protocol/generated/river_layer_shell_v1.ts";
import {
  RiverOutputV1,
  RiverPointerBindingV1,
  RiverSeatV1,
  RiverWindowManagerV1,
  RiverWindowV1,
} from "../protocol/generated/river_window_management_v1.ts";
import {
  RiverXkbBindingsSeatV1,
  RiverXkbBindingV1,
} from "../protocol/generated/river_xkb_bindings_v1.ts";
import type { Connection } from "../wayland/connection.ts";
import type { InterfaceSpec } from "../wayland/proxy.ts";

/** The objects whose events river sends with a sequence. */
const SPECS = new Set<InterfaceSpec>([
  RiverWindowManagerV1,
  RiverWindowV1,
  RiverOutputV1,
  RiverSeatV1,
  RiverPointerBindingV1,
  RiverXkbBindingV1,
  RiverXkbBindingsSeatV1,
  RiverLayerShellOutputV1,
  RiverLayerShellSeatV1,
].map((each) => each.spec));

/** Notes whether river has sent any event that is reason enough for a sequence. */
export class SequenceCauses {
  #hasAny = false;

  constructor(connection: Connection) {
    connection.observer = (spec, event) => {
      this.#hasAny ||= SPECS.has(spec) && event !== "pointerPosition" && event !== "manageStart" &&
        // A screenshot of a menu may end as the menu does.
        !(spec === RiverOutputV1.spec && event === "captureSessions");
    };
  }

  /** Whether there was one since the last call. */
  takeAny(): boolean {
    const hasAny = this.#hasAny;
    this.#hasAny = false;
    return hasAny;
  }
}
