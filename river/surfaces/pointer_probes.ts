import type { WlOutput } from "../../protocol/generated/wayland.ts";
import {
  ZwlrLayerShellV1,
  ZwlrLayerShellV1Layer,
  type ZwlrLayerSurfaceV1,
} from "../../protocol/generated/wlr_layer_shell_unstable_v1.ts";
import { onceOutputIsConfirmed } from "../../wayland/layer_output.ts";
import type { NamedGlobals } from "../../wayland/named_globals.ts";
import type { Registry } from "../../wayland/registry.ts";
import type { Desktop } from "../../wm/state/desktop.ts";
import { outputAt } from "../../wm/state/outputs.ts";
import type { Output } from "../../wm/state/workspace.ts";
import type { PlainSurface, PlainSurfaces } from "./plain_surfaces.ts";

const ALL_ANCHORS = 15;

/** A clear surface at the very back of an output. It takes input only while it waits. */
class PointerProbe {
  #layer: ZwlrLayerSurfaceV1;
  #isWaiting = true;
  #mayCommit = false;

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

  wait(isWaiting: boolean): void {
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
 * River says nothing when the pointer moves from the bare background of one output to that of
 * another. A pointer probe on each output where the pointer is not gives the pointer a surface of cress to enter.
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
    const { outputs, seats, settings } = this.desktop;
    const areNeeded = outputs.length > 1 && settings.output_focus_follows_pointer;
    if (!areNeeded && this.#probes.size === 0) return;
    for (const [output, probe] of this.#probes) {
      if (areNeeded && outputs.includes(output)) continue;
      probe.destroy();
      this.#probes.delete(output);
    }
    for (const output of areNeeded ? outputs : []) {
      const probe = this.#probes.get(output) ?? this.#add(output);
      probe?.wait(seats.some(({ pointer }) => outputAt(this.desktop, pointer) !== output));
    }
  }

  #add(output: Output): PointerProbe | undefined {
    const named = [...this.named.outputs.values()].find(({ name }) => name === output.name);
    this.#layers ??= this.registry.bind(ZwlrLayerShellV1);
    if (!named || !this.#layers) return undefined;
    const probe = new PointerProbe(this.surfaces.create(), this.#layers, named.proxy);
    this.#probes.set(output, probe);
    return probe;
  }
}
