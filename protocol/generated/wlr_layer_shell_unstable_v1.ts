// Generated from the wlr_layer_shell_unstable_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlOutput, WlSurface } from "./wayland.ts";
import { XdgPopup } from "./xdg_shell.ts";

export const ZwlrLayerShellV1Error = { role: 0, invalid_layer: 1, already_constructed: 2 } as const;
export type ZwlrLayerShellV1Error =
  (typeof ZwlrLayerShellV1Error)[keyof typeof ZwlrLayerShellV1Error];

export const ZwlrLayerShellV1Layer = { background: 0, bottom: 1, top: 2, overlay: 3 } as const;
export type ZwlrLayerShellV1Layer =
  (typeof ZwlrLayerShellV1Layer)[keyof typeof ZwlrLayerShellV1Layer];

export class ZwlrLayerShellV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "zwlr_layer_shell_v1",
    version: 5,
    requests: [{
      name: "get_layer_surface",
      signature: "no?ous",
      types: () => [ZwlrLayerSurfaceV1, WlSurface, WlOutput, null, null],
    }, { name: "destroy", signature: "", since: 3, destructor: true }],
    events: [],
    errors: ZwlrLayerShellV1Error,
  };

  getLayerSurface(
    surface: WlSurface,
    output: WlOutput | null,
    layer: ZwlrLayerShellV1Layer,
    namespace: string,
  ): ZwlrLayerSurfaceV1 {
    this.requireReady(0, 1);
    put.object(1, surface);
    put.object(2, output);
    put.uint(3, layer);
    put.string(4, namespace);
    return this.construct(0, ZwlrLayerSurfaceV1, this.version);
  }

  /** Since version 3. */
  destroy(): void {
    if (!this.ready(1, 3)) return;
    this.sendLast(1);
  }
}

export const ZwlrLayerSurfaceV1KeyboardInteractivity = {
  none: 0,
  exclusive: 1,
  on_demand: 2,
} as const;
export type ZwlrLayerSurfaceV1KeyboardInteractivity =
  (typeof ZwlrLayerSurfaceV1KeyboardInteractivity)[
    keyof typeof ZwlrLayerSurfaceV1KeyboardInteractivity
  ];

export const ZwlrLayerSurfaceV1Error = {
  invalid_surface_state: 0,
  invalid_size: 1,
  invalid_anchor: 2,
  invalid_keyboard_interactivity: 3,
  invalid_exclusive_edge: 4,
} as const;
export type ZwlrLayerSurfaceV1Error =
  (typeof ZwlrLayerSurfaceV1Error)[keyof typeof ZwlrLayerSurfaceV1Error];

export const ZwlrLayerSurfaceV1Anchor = { top: 1, bottom: 2, left: 4, right: 8 } as const;
/** A bitfield. */
export type ZwlrLayerSurfaceV1Anchor = number;

export interface ZwlrLayerSurfaceV1Events {
  configure?(serial: number, width: number, height: number): void;
  closed?(): void;
}

export class ZwlrLayerSurfaceV1 extends WaylandProxy<ZwlrLayerSurfaceV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwlr_layer_surface_v1",
    version: 5,
    requests: [
      { name: "set_size", signature: "uu" },
      { name: "set_anchor", signature: "u" },
      { name: "set_exclusive_zone", signature: "i" },
      { name: "set_margin", signature: "iiii" },
      { name: "set_keyboard_interactivity", signature: "u" },
      { name: "get_popup", signature: "o", types: () => [XdgPopup] },
      { name: "ack_configure", signature: "u" },
      { name: "destroy", signature: "", destructor: true },
      { name: "set_layer", signature: "u", since: 2 },
      { name: "set_exclusive_edge", signature: "u", since: 5 },
    ],
    events: [{ name: "configure", signature: "uuu" }, { name: "closed", signature: "" }],
    errors: ZwlrLayerSurfaceV1Error,
  };

  setSize(width: number, height: number): void {
    if (!this.ready(0, 1)) return;
    put.uint(0, width);
    put.uint(1, height);
    this.send(0);
  }

  setAnchor(anchor: ZwlrLayerSurfaceV1Anchor): void {
    if (!this.ready(1, 1)) return;
    put.uint(0, anchor);
    this.send(1);
  }

  setExclusiveZone(zone: number): void {
    if (!this.ready(2, 1)) return;
    put.int(0, zone);
    this.send(2);
  }

  setMargin(top: number, right: number, bottom: number, left: number): void {
    if (!this.ready(3, 1)) return;
    put.int(0, top);
    put.int(1, right);
    put.int(2, bottom);
    put.int(3, left);
    this.send(3);
  }

  setKeyboardInteractivity(keyboardInteractivity: ZwlrLayerSurfaceV1KeyboardInteractivity): void {
    if (!this.ready(4, 1)) return;
    put.uint(0, keyboardInteractivity);
    this.send(4);
  }

  getPopup(popup: XdgPopup): void {
    if (!this.ready(5, 1)) return;
    put.object(0, popup);
    this.send(5);
  }

  ackConfigure(serial: number): void {
    if (!this.ready(6, 1)) return;
    put.uint(0, serial);
    this.send(6);
  }

  destroy(): void {
    if (!this.ready(7, 1)) return;
    this.sendLast(7);
  }

  /** Since version 2. */
  setLayer(layer: ZwlrLayerShellV1Layer): void {
    if (!this.ready(8, 2)) return;
    put.uint(0, layer);
    this.send(8);
  }

  /** Since version 5. */
  setExclusiveEdge(edge: ZwlrLayerSurfaceV1Anchor): void {
    if (!this.ready(9, 5)) return;
    put.uint(0, edge);
    this.send(9);
  }
}
