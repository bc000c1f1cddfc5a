// Generated from the xdg_shell protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlOutput, WlSeat, WlSurface } from "./wayland.ts";

export const XdgWmBaseError = {
  role: 0,
  defunct_surfaces: 1,
  not_the_topmost_popup: 2,
  invalid_popup_parent: 3,
  invalid_surface_state: 4,
  invalid_positioner: 5,
  unresponsive: 6,
} as const;
export type XdgWmBaseError = (typeof XdgWmBaseError)[keyof typeof XdgWmBaseError];

export interface XdgWmBaseEvents {
  ping?(serial: number): void;
}

export class XdgWmBase extends WaylandProxy<XdgWmBaseEvents> {
  static readonly spec: InterfaceSpec = {
    name: "xdg_wm_base",
    version: 7,
    requests: [
      { name: "destroy", signature: "", destructor: true },
      { name: "create_positioner", signature: "n", types: () => [XdgPositioner] },
      { name: "get_xdg_surface", signature: "no", types: () => [XdgSurface, WlSurface] },
      { name: "pong", signature: "u" },
    ],
    events: [{ name: "ping", signature: "u" }],
    errors: XdgWmBaseError,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  createPositioner(): XdgPositioner {
    this.requireReady(1, 1);
    return this.construct(1, XdgPositioner, this.version);
  }

  getXdgSurface(surface: WlSurface): XdgSurface {
    this.requireReady(2, 1);
    put.object(1, surface);
    return this.construct(2, XdgSurface, this.version);
  }

  pong(serial: number): void {
    if (!this.ready(3, 1)) return;
    put.uint(0, serial);
    this.send(3);
  }
}

export const XdgPositionerError = { invalid_input: 0 } as const;
export type XdgPositionerError = (typeof XdgPositionerError)[keyof typeof XdgPositionerError];

export const XdgPositionerAnchor = {
  none: 0,
  top: 1,
  bottom: 2,
  left: 3,
  right: 4,
  top_left: 5,
  bottom_left: 6,
  top_right: 7,
  bottom_right: 8,
} as const;
export type XdgPositionerAnchor = (typeof XdgPositionerAnchor)[keyof typeof XdgPositionerAnchor];

export const XdgPositionerGravity = {
  none: 0,
  top: 1,
  bottom: 2,
  left: 3,
  right: 4,
  top_left: 5,
  bottom_left: 6,
  top_right: 7,
  bottom_right: 8,
} as const;
export type XdgPositionerGravity = (typeof XdgPositionerGravity)[keyof typeof XdgPositionerGravity];

export const XdgPositionerConstraintAdjustment = {
  none: 0,
  slide_x: 1,
  slide_y: 2,
  flip_x: 4,
  flip_y: 8,
  resize_x: 16,
  resize_y: 32,
} as const;
/** A bitfield. */
export type XdgPositionerConstraintAdjustment = number;

export class XdgPositioner extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "xdg_positioner",
    version: 7,
    requests: [
      { name: "destroy", signature: "", destructor: true },
      { name: "set_size", signature: "ii" },
      { name: "set_anchor_rect", signature: "iiii" },
      { name: "set_anchor", signature: "u" },
      { name: "set_gravity", signature: "u" },
      { name: "set_constraint_adjustment", signature: "u" },
      { name: "set_offset", signature: "ii" },
      { name: "set_reactive", signature: "", since: 3 },
      { name: "set_parent_size", signature: "ii", since: 3 },
      { name: "set_parent_configure", signature: "u", since: 3 },
    ],
    events: [],
    errors: XdgPositionerError,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  setSize(width: number, height: number): void {
    if (!this.ready(1, 1)) return;
    put.int(0, width);
    put.int(1, height);
    this.send(1);
  }

  setAnchorRect(x: number, y: number, width: number, height: number): void {
    if (!this.ready(2, 1)) return;
    put.int(0, x);
    put.int(1, y);
    put.int(2, width);
    put.int(3, height);
    this.send(2);
  }

  setAnchor(anchor: XdgPositionerAnchor): void {
    if (!this.ready(3, 1)) return;
    put.uint(0, anchor);
    this.send(3);
  }

  setGravity(gravity: XdgPositionerGravity): void {
    if (!this.ready(4, 1)) return;
    put.uint(0, gravity);
    this.send(4);
  }

  setConstraintAdjustment(constraintAdjustment: XdgPositionerConstraintAdjustment): void {
    if (!this.ready(5, 1)) return;
    put.uint(0, constraintAdjustment);
    this.send(5);
  }

  setOffset(x: number, y: number): void {
    if (!this.ready(6, 1)) return;
    put.int(0, x);
    put.int(1, y);
    this.send(6);
  }

  /** Since version 3. */
  setReactive(): void {
    if (!this.ready(7, 3)) return;
    this.send(7);
  }

  /** Since version 3. */
  setParentSize(parentWidth: number, parentHeight: number): void {
    if (!this.ready(8, 3)) return;
    put.int(0, parentWidth);
    put.int(1, parentHeight);
    this.send(8);
  }

  /** Since version 3. */
  setParentConfigure(serial: number): void {
    if (!this.ready(9, 3)) return;
    put.uint(0, serial);
    this.send(9);
  }
}

export const XdgSurfaceError = {
  not_constructed: 1,
  already_constructed: 2,
  unconfigured_buffer: 3,
  invalid_serial: 4,
  invalid_size: 5,
  defunct_role_object: 6,
} as const;
export type XdgSurfaceError = (typeof XdgSurfaceError)[keyof typeof XdgSurfaceError];

export interface XdgSurfaceEvents {
  configure?(serial: number): void;
}

export class XdgSurface extends WaylandProxy<XdgSurfaceEvents> {
  static readonly spec: InterfaceSpec = {
    name: "xdg_surface",
    version: 7,
    requests: [
      { name: "destroy", signature: "", destructor: true },
      { name: "get_toplevel", signature: "n", types: () => [XdgToplevel] },
      { name: "get_popup", signature: "n?oo", types: () => [XdgPopup, XdgSurface, XdgPositioner] },
      { name: "set_window_geometry", signature: "iiii" },
      { name: "ack_configure", signature: "u" },
    ],
    events: [{ name: "configure", signature: "u" }],
    errors: XdgSurfaceError,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  getToplevel(): XdgToplevel {
    this.requireReady(1, 1);
    return this.construct(1, XdgToplevel, this.version);
  }

  getPopup(parent: XdgSurface | null, positioner: XdgPositioner): XdgPopup {
    this.requireReady(2, 1);
    put.object(1, parent);
    put.object(2, positioner);
    return this.construct(2, XdgPopup, this.version);
  }

  setWindowGeometry(x: number, y: number, width: number, height: number): void {
    if (!this.ready(3, 1)) return;
    put.int(0, x);
    put.int(1, y);
    put.int(2, width);
    put.int(3, height);
    this.send(3);
  }

  ackConfigure(serial: number): void {
    if (!this.ready(4, 1)) return;
    put.uint(0, serial);
    this.send(4);
  }
}

export const XdgToplevelError = {
  invalid_resize_edge: 0,
  invalid_parent: 1,
  invalid_size: 2,
} as const;
export type XdgToplevelError = (typeof XdgToplevelError)[keyof typeof XdgToplevelError];

export const XdgToplevelResizeEdge = {
  none: 0,
  top: 1,
  bottom: 2,
  left: 4,
  top_left: 5,
  bottom_left: 6,
  right: 8,
  top_right: 9,
  bottom_right: 10,
} as const;
export type XdgToplevelResizeEdge =
  (typeof XdgToplevelResizeEdge)[keyof typeof XdgToplevelResizeEdge];

export const XdgToplevelState = {
  maximized: 1,
  fullscreen: 2,
  resizing: 3,
  activated: 4,
  tiled_left: 5,
  tiled_right: 6,
  tiled_top: 7,
  tiled_bottom: 8,
  suspended: 9,
  constrained_left: 10,
  constrained_right: 11,
  constrained_top: 12,
  constrained_bottom: 13,
} as const;
export type XdgToplevelState = (typeof XdgToplevelState)[keyof typeof XdgToplevelState];

export const XdgToplevelWmCapabilities = {
  window_menu: 1,
  maximize: 2,
  fullscreen: 3,
  minimize: 4,
} as const;
export type XdgToplevelWmCapabilities =
  (typeof XdgToplevelWmCapabilities)[keyof typeof XdgToplevelWmCapabilities];

export interface XdgToplevelEvents {
  configure?(width: number, height: number, states: Uint8Array): void;
  close?(): void;
  /** Since version 4. */
  configureBounds?(width: number, height: number): void;
  /** Since version 5. */
  wmCapabilities?(capabilities: Uint8Array): void;
}

export class XdgToplevel extends WaylandProxy<XdgToplevelEvents> {
  static readonly spec: InterfaceSpec = {
    name: "xdg_toplevel",
    version: 7,
    requests: [
      { name: "destroy", signature: "", destructor: true },
      { name: "set_parent", signature: "?o", types: () => [XdgToplevel] },
      { name: "set_title", signature: "s" },
      { name: "set_app_id", signature: "s" },
      { name: "show_window_menu", signature: "ouii", types: () => [WlSeat, null, null, null] },
      { name: "move", signature: "ou", types: () => [WlSeat, null] },
      { name: "resize", signature: "ouu", types: () => [WlSeat, null, null] },
      { name: "set_max_size", signature: "ii" },
      { name: "set_min_size", signature: "ii" },
      { name: "set_maximized", signature: "" },
      { name: "unset_maximized", signature: "" },
      { name: "set_fullscreen", signature: "?o", types: () => [WlOutput] },
      { name: "unset_fullscreen", signature: "" },
      { name: "set_minimized", signature: "" },
    ],
    events: [{ name: "configure", signature: "iia" }, { name: "close", signature: "" }, {
      name: "configure_bounds",
      signature: "ii",
      since: 4,
    }, { name: "wm_capabilities", signature: "a", since: 5 }],
    errors: XdgToplevelError,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  setParent(parent: XdgToplevel | null): void {
    if (!this.ready(1, 1)) return;
    put.object(0, parent);
    this.send(1);
  }

  setTitle(title: string): void {
    if (!this.ready(2, 1)) return;
    put.string(0, title);
    this.send(2);
  }

  setAppId(appId: string): void {
    if (!this.ready(3, 1)) return;
    put.string(0, appId);
    this.send(3);
  }

  showWindowMenu(seat: WlSeat, serial: number, x: number, y: number): void {
    if (!this.ready(4, 1)) return;
    put.object(0, seat);
    put.uint(1, serial);
    put.int(2, x);
    put.int(3, y);
    this.send(4);
  }

  move(seat: WlSeat, serial: number): void {
    if (!this.ready(5, 1)) return;
    put.object(0, seat);
    put.uint(1, serial);
    this.send(5);
  }

  resize(seat: WlSeat, serial: number, edges: XdgToplevelResizeEdge): void {
    if (!this.ready(6, 1)) return;
    put.object(0, seat);
    put.uint(1, serial);
    put.uint(2, edges);
    this.send(6);
  }

  setMaxSize(width: number, height: number): void {
    if (!this.ready(7, 1)) return;
    put.int(0, width);
    put.int(1, height);
    this.send(7);
  }

  setMinSize(width: number, height: number): void {
    if (!this.ready(8, 1)) return;
    put.int(0, width);
    put.int(1, height);
    this.send(8);
  }

  setMaximized(): void {
    if (!this.ready(9, 1)) return;
    this.send(9);
  }

  unsetMaximized(): void {
    if (!this.ready(10, 1)) return;
    this.send(10);
  }

  setFullscreen(output: WlOutput | null): void {
    if (!this.ready(11, 1)) return;
    put.object(0, output);
    this.send(11);
  }

  unsetFullscreen(): void {
    if (!this.ready(12, 1)) return;
    this.send(12);
  }

  setMinimized(): void {
    if (!this.ready(13, 1)) return;
    this.send(13);
  }
}

export const XdgPopupError = { invalid_grab: 0 } as const;
export type XdgPopupError = (typeof XdgPopupError)[keyof typeof XdgPopupError];

export interface XdgPopupEvents {
  configure?(x: number, y: number, width: number, height: number): void;
  popupDone?(): void;
  /** Since version 3. */
  repositioned?(token: number): void;
}

export class XdgPopup extends WaylandProxy<XdgPopupEvents> {
  static readonly spec: InterfaceSpec = {
    name: "xdg_popup",
    version: 7,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "grab",
      signature: "ou",
      types: () => [WlSeat, null],
    }, { name: "reposition", signature: "ou", since: 3, types: () => [XdgPositioner, null] }],
    events: [{ name: "configure", signature: "iiii" }, { name: "popup_done", signature: "" }, {
      name: "repositioned",
      signature: "u",
      since: 3,
    }],
    errors: XdgPopupError,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  grab(seat: WlSeat, serial: number): void {
    if (!this.ready(1, 1)) return;
    put.object(0, seat);
    put.uint(1, serial);
    this.send(1);
  }

  /** Since version 3. */
  reposition(positioner: XdgPositioner, token: number): void {
    if (!this.ready(2, 3)) return;
    put.object(0, positioner);
    put.uint(1, token);
    this.send(2);
  }
}
