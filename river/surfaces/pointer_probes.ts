import type { WlOutput } from "../../protocol/generated/wayland.ts";
import {
  ZwlrLayerShellV1,
  ZwlrLayerShellV1Layer,
  type ZwlrLayerSurfaceV1,
} from "../../protocol/generated/wlr_layer_shell_unstable_v1.ts";
import { onceOutputIsConfirmed } from "../../wayland/layer_output.ts";
import type { NamedGlobals } from "../../wayland/named_globals.ts";
import type { Registry } from "../../wayland/registry.ts";
import { hasGaps } from "../../wm/plan/handles.ts";
import { outputClicked } from "../../wm/pointer/hover.ts";
import type { Desktop } from "../../wm/state/desktop.ts";
import { monitorNameOf } from "../../wm/state/monitors.ts";
import { outputAt } from "../../wm/state/outputs.ts";
import type { Output } from "../../wm/state/workspace.ts";
import type { PlainSurface, PlainSurfaces } from "./plain_surfaces.ts";

const [ALL_ANCHORS, ALL_BUT_RIGHT] = [15, 7];

/** Where a region lies on its monitor. A width of 0 spans a monitor that is whole. */
function stretchOf({ box, monitor }: Output): { left: number; width: number } {
  return monitor ? { left: box.x - monitor.box.x, width: box.width } : { left: 0, width: 0 };
}

/** A clear surface at the very back of an output. It takes input only while it waits. */
class PointerProbe {
  #layer: ZwlrLayerSurfaceV1;
  #isWaiting = true;
  #mayCommit = false;
  #stretch = { left: 0, width: 0 };

  constructor(private plain: PlainSurface, layers: ZwlrLayerShellV1, output: WlOutput) {
    const { surface } = plain;
    this.#layer = layers
      .getLayerSurface(surface, output, ZwlrLayerShellV1Layer.background, "cress-sensor")
      .listen({
        configure: (serial, width, height) => {
          this.#layer.ackConfigure(serial);
          plain.fill({ width: Math.max(1, width), height: Math.max(1, height) }, 0);
          surface.commit();
        },
      });
    this.#layer.setAnchor(ALL_ANCHORS);
    this.#layer.setExclusiveZone(-1);
    onceOutputIsConfirmed(output, () => {
      this.#mayCommit = true;
      surface.commit();
    });
  }

  cover(output: Output): void {
    const { left, width } = stretchOf(output);
    if (left === this.#stretch.left && width === this.#stretch.width) return;
    this.#stretch = { left, width };
    this.#layer.setAnchor(width > 0 ? ALL_BUT_RIGHT : ALL_ANCHORS);
    this.#layer.setSize(width, 0);
    this.#layer.setMargin(0, 0, 0, left);
    if (this.#mayCommit) this.plain.surface.commit();
  }

  wait(isWaiting: boolean, isInGaps: boolean): void {
    this.plain.target!.reports = isInGaps ? "motion" : "entry";
    if (isWaiting === this.#isWaiting) return;
    this.#isWaiting = isWaiting;
    this.plain.takeInput(isWaiting ? null : []);
    if (this.#mayCommit) this.plain.surface.commit();
  }

  destroy(): void {
    this.#layer.destroy();
    this.plain.destroy();
  }
}

/**
 * River says nothing of a pointer on bare background. A probe gives it a surface of cress to meet:
 * on an output that the pointer or the focus is not on, and in the gaps between tiles.
 */
export class PointerProbes {
  #probes = new Map<Output, PointerProbe>();
  #layers: ZwlrLayerShellV1 | null = null;

  constructor(
    private registry: Registry,
    private surfaces: PlainSurfaces,
    private desktop: Desktop,
    private named: NamedGlobals,
  ) {}

  update(): void {
    const { desktop, desktop: { outputs, seats, settings } } = this;
    if (this.#probes.size === 0 && outputs.length < 2 && settings.window_padding === 0) return;
    for (const [output, probe] of this.#probes) {
      if (outputs.includes(output)) continue;
      probe.destroy();
      this.#probes.delete(output);
    }
    for (const output of outputs) {
      const isInGaps = hasGaps(desktop, output);
      const isWaiting = isInGaps ||
        (outputs.length > 1 && seats.some((seat) =>
          seat.output !== output ||
          (settings.output_focus_follows_pointer && outputAt(desktop, seat.pointer) !== output)
        ));
      const probe = this.#probes.get(output) ?? (isWaiting ? this.#add(output) : undefined);
      probe?.cover(output);
      probe?.wait(isWaiting, isInGaps);
    }
  }

  #add(output: Output): PointerProbe | undefined {
    const named = [...this.named.outputs.values()].find(({ name }) =>
      name === monitorNameOf(output)
    );
    this.#layers ??= this.registry.bind(ZwlrLayerShellV1);
    if (!named || !this.#layers) return undefined;
    const plain = this.surfaces.create();
    plain.target = {
      edges: 0,
      reports: "entry",
      press: (seat) => outputClicked(this.desktop, seat, output),
    };
    const probe = new PointerProbe(plain, this.#layers, named.proxy);
    this.#probes.set(output, probe);
    return probe;
  }
}
