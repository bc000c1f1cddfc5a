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
import type { Blank, Blanks } from "./plain_surfaces.ts";

const ALL_ANCHORS = 15;

/** A clear surface at the very back of an output. It takes input only while it waits. */
class Sensor {
  #layer: ZwlrLayerSurfaceV1;
  #isWaiting = true;
  #mayCommit = false;

  constructor(private blank: Blank, layers: ZwlrLayerShellV1, output: WlOutput) {
    const { surface } = blank;
    this.#layer = layers
      .getLayerSurface(surface, output, ZwlrLayerShellV1Layer.background, "cress-sensor")
      .listen({
        configure: (serial, width, height) => {
          this.#layer.ackConfigure(serial);
          blank.fill({ width: Math.max(1, width), height: Math.max(1, height) }, 0);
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
    this.blank.takeInput(isWaiting ? null : []);
    if (this.#mayCommit) this.blank.surface.commit();
  }

  destroy(): void {
    this.#layer.destroy();
    this.blank.destroy();
  }
}

/**
 * River says nothing when the pointer moves from the bare background of one output to that of
 * another. A sensor on each output where the pointer is not has it enter a surface of ours.
 */
export class Sensors {
  #sensors = new Map<Output, Sensor>();
  #layers: ZwlrLayerShellV1 | null = null;

  constructor(
    private registry: Registry,
    private blanks: Blanks,
    private desktop: Desktop,
    private named: NamedGlobals,
  ) {}

  update(): void {
    const { outputs, seats, settings } = this.desktop;
    const areNeeded = outputs.length > 1 && settings.output_focus_follows_pointer;
    if (!areNeeded && this.#sensors.size === 0) return;
    for (const [output, sensor] of this.#sensors) {
      if (areNeeded && outputs.includes(output)) continue;
      sensor.destroy();
      this.#sensors.delete(output);
    }
    for (const output of areNeeded ? outputs : []) {
      const sensor = this.#sensors.get(output) ?? this.#add(output);
      sensor?.wait(seats.some(({ pointer }) => outputAt(this.desktop, pointer) !== output));
    }
  }

  #add(output: Output): Sensor | undefined {
    const named = [...this.named.outputs.values()].find(({ name }) => name === output.name);
    this.#layers ??= this.registry.bind(ZwlrLayerShellV1);
    if (!named || !this.#layers) return undefined;
    const sensor = new Sensor(this.blanks.create(), this.#layers, named.proxy);
    this.#sensors.set(output, sensor);
    return sensor;
  }
}
