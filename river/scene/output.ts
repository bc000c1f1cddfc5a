import { outputSettingsFor } from "../../config/output_matching.ts";
import type {
  RiverLayerShellOutputV1,
  RiverLayerShellV1,
} from "../../protocol/generated/river_layer_shell_v1.ts";
import {
  type RiverOutputV1,
  RiverOutputV1PresentationMode,
} from "../../protocol/generated/river_window_management_v1.ts";
import type { BlockingLoop } from "../../system/loops/loop.ts";
import type { NamedGlobals } from "../../wayland/named_globals.ts";
import { containsRect, type Rect, sameRect } from "../../wm/layouts/geometry.ts";
import { scaleBetween } from "../../wm/layouts/pixels.ts";
import { addOutput } from "../../wm/moving/outputs.ts";
import { noteWrittenRegions, removeMonitor, shapeMonitor, WHOLE } from "../../wm/moving/regions.ts";
import { savedMonitor } from "../../wm/snapshot/regions.ts";
import type { SavedOutput } from "../../wm/snapshot/snapshot.ts";
import { monitorNameOf } from "../../wm/state/monitors.ts";
import type { Output } from "../../wm/state/workspace.ts";
import type { Context } from "../context.ts";

const HOLD_MS = 5000;

/**
 * One of river's outputs. The model gets the output once its name is known, by which its
 * workspaces are found, and keeps it for as long as it mirrors no other output.
 */
export class RiverOutput {
  /** The whole monitor, or the region that has its name. */
  model: Output | null = null;
  #box: Rect = { x: 0, y: 0, width: 0, height: 0 };
  #usable: Rect | null = null;
  #held: Rect | null = null;
  #globalName = 0;
  #layers: RiverLayerShellOutputV1 | null = null;
  #isRemoved = false;
  #sentTearing = false;

  constructor(
    readonly proxy: RiverOutputV1,
    private context: Context,
    private globals: NamedGlobals,
    layerShell: RiverLayerShellV1 | null,
    private all: ReadonlySet<RiverOutput>,
    onRemoved: (output: RiverOutput) => void,
  ) {
    const update = (): void => context.defer(() => this.#update(), "outputs");
    proxy.listen({
      position: (x, y) => {
        this.#box = { ...this.#box, x, y };
        update();
      },
      dimensions: (width, height) => {
        this.#box = { ...this.#box, width, height };
        update();
      },
      wlOutput: (name) => {
        this.#globalName = name;
        this.joinIfNamed();
      },
      removed: () => {
        this.#isRemoved = true;
        context.defer(() => {
          if (this.model) removeMonitor(context.desktop, this.model);
          this.#layers?.destroy();
          proxy.destroy();
          onRemoved(this);
          this.#update();
        }, "outputs");
      },
    });
    // River creates nothing for a removed output, and using such an object is fatal. Within a
    // sequence, no removal can be under way.
    context.defer(() => {
      if (this.#isRemoved || !layerShell) return;
      this.#layers = layerShell.getOutput(proxy).listen({
        nonExclusiveArea: (x, y, width, height) => {
          this.#usable = { x, y, width, height };
          if (sameRect(this.#usable, this.#held)) this.#held = null;
          update();
        },
      });
    });
  }

  /** After a hot-plug the name arrives outside any sequence, and so does a new mode. */
  joinIfNamed(): void {
    if (!this.globals.outputs.has(this.#globalName)) return;
    if (this.model && this.model.scale === (this.#scale ?? this.model.scale)) return;
    this.context.deferAndWake(() => this.#update(), "outputs");
  }

  /**
   * River tells of bars only after the first frame, and cress's own takes a moment to return.
   * Keeping their space meanwhile spares every tile two resizes.
   */
  holdUsableArea(saved: SavedOutput[], loop: BlockingLoop): void {
    const same = this.model && savedMonitor(saved, this.model.name);
    if (!same || !sameRect(same.box, this.#box) || sameRect(same.usable, same.box)) return;
    this.#held = same.usable;
    this.#update();
    loop.after(HOLD_MS, () => {
      if (this.#held) this.context.deferAndWake(() => this.#update());
      this.#held = null;
    });
  }

  /** Whether an output of the model is this monitor, or a region of it. */
  shows(output: Output | null): boolean {
    return output !== null && monitorNameOf(output) === this.model?.name;
  }

  /** Divides all monitors as a new config says. Call it from a deferred change. */
  followConfig(): void {
    this.#update();
  }

  sendDefaultForLayers(): void {
    this.#layers?.setDefault();
  }

  sendTearing(tearing: boolean): void {
    if (tearing === this.#sentTearing) return;
    this.#sentTearing = tearing;
    this.proxy.setPresentationMode(RiverOutputV1PresentationMode[tearing ? "async" : "vsync"]);
  }

  get #isPresent(): boolean {
    return !this.#isRemoved && this.#box.width > 0 && this.globals.outputs.has(this.#globalName);
  }

  get #scale(): number | null {
    const { mode, wholeScale } = this.globals.outputs.get(this.#globalName)!;
    return scaleBetween(mode, this.#box, wholeScale);
  }

  /** Of two outputs with the same box, the older counts, also after a restart. */
  #covers(other: RiverOutput): boolean {
    return this.#isPresent && containsRect(this.#box, other.#box) &&
      (!sameRect(this.#box, other.#box) || this.#globalName < other.#globalName);
  }

  /** A change of any output can make another a mirror, or part the two. */
  #update(): void {
    const { desktop } = this.context;
    const present = [...this.all].filter((each) => each.#isPresent);
    const own = present.filter((each) => !present.some((other) => other.#covers(each)));
    const blocks = this.context.outputBlocks.filter(({ regions }) => regions);
    for (const each of own) {
      const named = this.globals.outputs.get(each.#globalName)!;
      each.model ??= addOutput(desktop, named.name, named.description, each.#box);
      each.model.scale = each.#scale ?? each.model.scale;
      const { regions } = outputSettingsFor(blocks, named, [...this.globals.outputs.values()]);
      noteWrittenRegions(desktop, each.model, regions ?? WHOLE);
      shapeMonitor(desktop, each.model, each.#box, each.#held ?? each.#usable);
    }
    for (const each of present) {
      if (!each.model || own.includes(each)) continue;
      removeMonitor(desktop, each.model, own.find((other) => other.#covers(each))!.model!);
      each.model = null;
    }
  }
}
