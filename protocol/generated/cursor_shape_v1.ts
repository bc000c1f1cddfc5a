// Generated from the cursor_shape_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlPointer } from "./wayland.ts";
import { ZwpTabletToolV2 } from "./tablet_v2.ts";

export class WpCursorShapeManagerV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "wp_cursor_shape_manager_v1",
    version: 2,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "get_pointer",
      signature: "no",
      types: () => [WpCursorShapeDeviceV1, WlPointer],
    }, {
      name: "get_tablet_tool_v2",
      signature: "no",
      types: () => [WpCursorShapeDeviceV1, ZwpTabletToolV2],
    }],
    events: [],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  getPointer(pointer: WlPointer): WpCursorShapeDeviceV1 {
    this.requireReady(1, 1);
    put.object(1, pointer);
    return this.construct(1, WpCursorShapeDeviceV1, this.version);
  }

  getTabletToolV2(tabletTool: ZwpTabletToolV2): WpCursorShapeDeviceV1 {
    this.requireReady(2, 1);
    put.object(1, tabletTool);
    return this.construct(2, WpCursorShapeDeviceV1, this.version);
  }
}

export const WpCursorShapeDeviceV1Shape = {
  default: 1,
  context_menu: 2,
  help: 3,
  pointer: 4,
  progress: 5,
  wait: 6,
  cell: 7,
  crosshair: 8,
  text: 9,
  vertical_text: 10,
  alias: 11,
  copy: 12,
  move: 13,
  no_drop: 14,
  not_allowed: 15,
  grab: 16,
  grabbing: 17,
  e_resize: 18,
  n_resize: 19,
  ne_resize: 20,
  nw_resize: 21,
  s_resize: 22,
  se_resize: 23,
  sw_resize: 24,
  w_resize: 25,
  ew_resize: 26,
  ns_resize: 27,
  nesw_resize: 28,
  nwse_resize: 29,
  col_resize: 30,
  row_resize: 31,
  all_scroll: 32,
  zoom_in: 33,
  zoom_out: 34,
  dnd_ask: 35,
  all_resize: 36,
} as const;
export type WpCursorShapeDeviceV1Shape =
  (typeof WpCursorShapeDeviceV1Shape)[keyof typeof WpCursorShapeDeviceV1Shape];

export const WpCursorShapeDeviceV1Error = { invalid_shape: 1 } as const;
export type WpCursorShapeDeviceV1Error =
  (typeof WpCursorShapeDeviceV1Error)[keyof typeof WpCursorShapeDeviceV1Error];

export class WpCursorShapeDeviceV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "wp_cursor_shape_device_v1",
    version: 2,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "set_shape",
      signature: "uu",
    }],
    events: [],
    errors: WpCursorShapeDeviceV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  setShape(serial: number, shape: WpCursorShapeDeviceV1Shape): void {
    if (!this.ready(1, 1)) return;
    put.uint(0, serial);
    put.uint(1, shape);
    this.send(1);
  }
}
