// Generated from the wayland protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, type ProxyClass, put, WaylandProxy } from "../../wayland/proxy.ts";

export const WlDisplayError = {
  invalid_object: 0,
  invalid_method: 1,
  no_memory: 2,
  implementation: 3,
} as const;
export type WlDisplayError = (typeof WlDisplayError)[keyof typeof WlDisplayError];

export interface WlDisplayEvents {
  error?(objectId: WaylandProxy, code: number, message: string): void;
  deleteId?(id: number): void;
}

export class WlDisplay extends WaylandProxy<WlDisplayEvents> {
  static readonly spec: InterfaceSpec = {
    name: "wl_display",
    version: 1,
    requests: [{ name: "sync", signature: "n", types: () => [WlCallback] }, {
      name: "get_registry",
      signature: "n",
      types: () => [WlRegistry],
    }],
    events: [{ name: "error", signature: "ous" }, { name: "delete_id", signature: "u" }],
    errors: WlDisplayError,
  };

  sync(): WlCallback {
    this.requireReady(0, 1);
    return this.construct(0, WlCallback, this.version);
  }

  getRegistry(): WlRegistry {
    this.requireReady(1, 1);
    return this.construct(1, WlRegistry, this.version);
  }
}

export interface WlRegistryEvents {
  global?(name: number, interfaceValue: string, version: number): void;
  globalRemove?(name: number): void;
}

export class WlRegistry extends WaylandProxy<WlRegistryEvents> {
  static readonly spec: InterfaceSpec = {
    name: "wl_registry",
    version: 1,
    requests: [{ name: "bind", signature: "usun" }],
    events: [{ name: "global", signature: "usu" }, { name: "global_remove", signature: "u" }],
  };

  bind<T extends WaylandProxy>(name: number, type: ProxyClass<T>, version: number): T {
    this.requireReady(0, 1);
    put.uint(0, name);
    put.string(1, type.spec.name);
    put.uint(2, version);
    return this.construct(0, type, version);
  }
}

export interface WlCallbackEvents {
  done?(callbackData: number): void;
}

export class WlCallback extends WaylandProxy<WlCallbackEvents> {
  static readonly spec: InterfaceSpec = {
    name: "wl_callback",
    version: 1,
    requests: [],
    events: [{ name: "done", signature: "u", destructor: true }],
  };
}

export class WlCompositor extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "wl_compositor",
    version: 7,
    requests: [{ name: "create_surface", signature: "n", types: () => [WlSurface] }, {
      name: "create_region",
      signature: "n",
      types: () => [WlRegion],
    }, { name: "release", signature: "", since: 7, destructor: true }],
    events: [],
  };

  createSurface(): WlSurface {
    this.requireReady(0, 1);
    return this.construct(0, WlSurface, this.version);
  }

  createRegion(): WlRegion {
    this.requireReady(1, 1);
    return this.construct(1, WlRegion, this.version);
  }

  /** Since version 7. */
  release(): void {
    if (!this.ready(2, 7)) return;
    this.sendLast(2);
  }
}

export const WlShmPoolError = { invalid_format: 0, invalid_stride: 1 } as const;
export type WlShmPoolError = (typeof WlShmPoolError)[keyof typeof WlShmPoolError];

export class WlShmPool extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "wl_shm_pool",
    version: 3,
    requests: [
      {
        name: "create_buffer",
        signature: "niiiiu",
        types: () => [WlBuffer, null, null, null, null, null],
      },
      { name: "destroy", signature: "", destructor: true },
      { name: "resize", signature: "i" },
    ],
    events: [],
    errors: WlShmPoolError,
  };

  createBuffer(
    offset: number,
    width: number,
    height: number,
    stride: number,
    format: WlShmFormat,
  ): WlBuffer {
    this.requireReady(0, 1);
    put.int(1, offset);
    put.int(2, width);
    put.int(3, height);
    put.int(4, stride);
    put.uint(5, format);
    return this.construct(0, WlBuffer, this.version);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }

  resize(size: number): void {
    if (!this.ready(2, 1)) return;
    put.int(0, size);
    this.send(2);
  }
}

export const WlShmError = { invalid_format: 0, invalid_stride: 1, invalid_fd: 2 } as const;
export type WlShmError = (typeof WlShmError)[keyof typeof WlShmError];

export const WlShmFormat = {
  argb8888: 0,
  xrgb8888: 1,
  c8: 538982467,
  rgb332: 943867730,
  bgr233: 944916290,
  xrgb4444: 842093144,
  xbgr4444: 842089048,
  rgbx4444: 842094674,
  bgrx4444: 842094658,
  argb4444: 842093121,
  abgr4444: 842089025,
  rgba4444: 842088786,
  bgra4444: 842088770,
  xrgb1555: 892424792,
  xbgr1555: 892420696,
  rgbx5551: 892426322,
  bgrx5551: 892426306,
  argb1555: 892424769,
  abgr1555: 892420673,
  rgba5551: 892420434,
  bgra5551: 892420418,
  rgb565: 909199186,
  bgr565: 909199170,
  rgb888: 875710290,
  bgr888: 875710274,
  xbgr8888: 875709016,
  rgbx8888: 875714642,
  bgrx8888: 875714626,
  abgr8888: 875708993,
  rgba8888: 875708754,
  bgra8888: 875708738,
  xrgb2101010: 808669784,
  xbgr2101010: 808665688,
  rgbx1010102: 808671314,
  bgrx1010102: 808671298,
  argb2101010: 808669761,
  abgr2101010: 808665665,
  rgba1010102: 808665426,
  bgra1010102: 808665410,
  yuyv: 1448695129,
  yvyu: 1431918169,
  uyvy: 1498831189,
  vyuy: 1498765654,
  ayuv: 1448433985,
  nv12: 842094158,
  nv21: 825382478,
  nv16: 909203022,
  nv61: 825644622,
  yuv410: 961959257,
  yvu410: 961893977,
  yuv411: 825316697,
  yvu411: 825316953,
  yuv420: 842093913,
  yvu420: 842094169,
  yuv422: 909202777,
  yvu422: 909203033,
  yuv444: 875713881,
  yvu444: 875714137,
  r8: 538982482,
  r16: 540422482,
  rg88: 943212370,
  gr88: 943215175,
  rg1616: 842221394,
  gr1616: 842224199,
  xrgb16161616f: 1211388504,
  xbgr16161616f: 1211384408,
  argb16161616f: 1211388481,
  abgr16161616f: 1211384385,
  xyuv8888: 1448434008,
  vuy888: 875713878,
  vuy101010: 808670550,
  y210: 808530521,
  y212: 842084953,
  y216: 909193817,
  y410: 808531033,
  y412: 842085465,
  y416: 909194329,
  xvyu2101010: 808670808,
  xvyu12_16161616: 909334104,
  xvyu16161616: 942954072,
  y0l0: 810299481,
  x0l0: 810299480,
  y0l2: 843853913,
  x0l2: 843853912,
  yuv420_8bit: 942691673,
  yuv420_10bit: 808539481,
  xrgb8888_a8: 943805016,
  xbgr8888_a8: 943800920,
  rgbx8888_a8: 943806546,
  bgrx8888_a8: 943806530,
  rgb888_a8: 943798354,
  bgr888_a8: 943798338,
  rgb565_a8: 943797586,
  bgr565_a8: 943797570,
  nv24: 875714126,
  nv42: 842290766,
  p210: 808530512,
  p010: 808530000,
  p012: 842084432,
  p016: 909193296,
  axbxgxrx106106106106: 808534593,
  nv15: 892425806,
  q410: 808531025,
  q401: 825242705,
  xrgb16161616: 942953048,
  xbgr16161616: 942948952,
  argb16161616: 942953025,
  abgr16161616: 942948929,
  c1: 538980675,
  c2: 538980931,
  c4: 538981443,
  d1: 538980676,
  d2: 538980932,
  d4: 538981444,
  d8: 538982468,
  r1: 538980690,
  r2: 538980946,
  r4: 538981458,
  r10: 540029266,
  r12: 540160338,
  avuy8888: 1498764865,
  xvuy8888: 1498764888,
  p030: 808661072,
  rgb161616: 942950226,
  bgr161616: 942950210,
  r16f: 1210064978,
  gr1616f: 1210077767,
  bgr161616f: 1213351746,
  r32f: 1176510546,
  gr3232f: 1176523335,
  bgr323232f: 1179797314,
  abgr32323232f: 1178092097,
  nv20: 808605262,
  nv30: 808670798,
  s010: 808530003,
  s210: 808530515,
  s410: 808531027,
  s012: 842084435,
  s212: 842084947,
  s412: 842085459,
  s016: 909193299,
  s216: 909193811,
  s416: 909194323,
  xvuy2101010: 808671576,
  p230: 808661584,
  t430: 808662100,
  y8: 1497715271,
  xyyy2101010: 876695641,
} as const;
export type WlShmFormat = (typeof WlShmFormat)[keyof typeof WlShmFormat];

export interface WlShmEvents {
  format?(format: WlShmFormat): void;
}

export class WlShm extends WaylandProxy<WlShmEvents> {
  static readonly spec: InterfaceSpec = {
    name: "wl_shm",
    version: 3,
    requests: [{ name: "create_pool", signature: "nhi", types: () => [WlShmPool, null, null] }, {
      name: "release",
      signature: "",
      since: 2,
      destructor: true,
    }],
    events: [{ name: "format", signature: "u" }],
    errors: WlShmError,
  };

  createPool(fd: number, size: number): WlShmPool {
    this.requireReady(0, 1);
    put.fd(1, fd);
    put.int(2, size);
    return this.construct(0, WlShmPool, this.version);
  }

  /** Since version 2. */
  release(): void {
    if (!this.ready(1, 2)) return;
    this.sendLast(1);
  }
}

export interface WlBufferEvents {
  release?(): void;
}

export class WlBuffer extends WaylandProxy<WlBufferEvents> {
  static readonly spec: InterfaceSpec = {
    name: "wl_buffer",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }],
    events: [{ name: "release", signature: "" }],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }
}

export const WlDataOfferError = {
  invalid_finish: 0,
  invalid_action_mask: 1,
  invalid_action: 2,
  invalid_offer: 3,
} as const;
export type WlDataOfferError = (typeof WlDataOfferError)[keyof typeof WlDataOfferError];

export interface WlDataOfferEvents {
  offer?(mimeType: string): void;
  /** Since version 3. */
  sourceActions?(sourceActions: WlDataDeviceManagerDndAction): void;
  /** Since version 3. */
  action?(dndAction: WlDataDeviceManagerDndAction): void;
}

export class WlDataOffer extends WaylandProxy<WlDataOfferEvents> {
  static readonly spec: InterfaceSpec = {
    name: "wl_data_offer",
    version: 4,
    requests: [
      { name: "accept", signature: "u?s" },
      { name: "receive", signature: "sh" },
      { name: "destroy", signature: "", destructor: true },
      { name: "finish", signature: "", since: 3 },
      { name: "set_actions", signature: "uu", since: 3 },
    ],
    events: [{ name: "offer", signature: "s" }, {
      name: "source_actions",
      signature: "u",
      since: 3,
    }, { name: "action", signature: "u", since: 3 }],
    errors: WlDataOfferError,
  };

  accept(serial: number, mimeType: string | null): void {
    if (!this.ready(0, 1)) return;
    put.uint(0, serial);
    put.string(1, mimeType);
    this.send(0);
  }

  receive(mimeType: string, fd: number): void {
    if (!this.ready(1, 1)) return;
    put.string(0, mimeType);
    put.fd(1, fd);
    this.send(1);
  }

  destroy(): void {
    if (!this.ready(2, 1)) return;
    this.sendLast(2);
  }

  /** Since version 3. */
  finish(): void {
    if (!this.ready(3, 3)) return;
    this.send(3);
  }

  /** Since version 3. */
  setActions(
    dndActions: WlDataDeviceManagerDndAction,
    preferredAction: WlDataDeviceManagerDndAction,
  ): void {
    if (!this.ready(4, 3)) return;
    put.uint(0, dndActions);
    put.uint(1, preferredAction);
    this.send(4);
  }
}

export const WlDataSourceError = { invalid_action_mask: 0, invalid_source: 1 } as const;
export type WlDataSourceError = (typeof WlDataSourceError)[keyof typeof WlDataSourceError];

export interface WlDataSourceEvents {
  target?(mimeType: string | null): void;
  send?(mimeType: string, fd: number): void;
  cancelled?(): void;
  /** Since version 3. */
  dndDropPerformed?(): void;
  /** Since version 3. */
  dndFinished?(): void;
  /** Since version 3. */
  action?(dndAction: WlDataDeviceManagerDndAction): void;
}

export class WlDataSource extends WaylandProxy<WlDataSourceEvents> {
  static readonly spec: InterfaceSpec = {
    name: "wl_data_source",
    version: 4,
    requests: [{ name: "offer", signature: "s" }, {
      name: "destroy",
      signature: "",
      destructor: true,
    }, { name: "set_actions", signature: "u", since: 3 }],
    events: [
      { name: "target", signature: "?s" },
      { name: "send", signature: "sh" },
      { name: "cancelled", signature: "" },
      { name: "dnd_drop_performed", signature: "", since: 3 },
      { name: "dnd_finished", signature: "", since: 3 },
      { name: "action", signature: "u", since: 3 },
    ],
    errors: WlDataSourceError,
  };

  offer(mimeType: string): void {
    if (!this.ready(0, 1)) return;
    put.string(0, mimeType);
    this.send(0);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }

  /** Since version 3. */
  setActions(dndActions: WlDataDeviceManagerDndAction): void {
    if (!this.ready(2, 3)) return;
    put.uint(0, dndActions);
    this.send(2);
  }
}

export const WlDataDeviceError = { role: 0, used_source: 1 } as const;
export type WlDataDeviceError = (typeof WlDataDeviceError)[keyof typeof WlDataDeviceError];

export interface WlDataDeviceEvents {
  dataOffer?(id: WlDataOffer): void;
  enter?(serial: number, surface: WlSurface, x: number, y: number, id: WlDataOffer | null): void;
  leave?(): void;
  motion?(time: number, x: number, y: number): void;
  drop?(): void;
  selection?(id: WlDataOffer | null): void;
}

export class WlDataDevice extends WaylandProxy<WlDataDeviceEvents> {
  static readonly spec: InterfaceSpec = {
    name: "wl_data_device",
    version: 4,
    requests: [
      {
        name: "start_drag",
        signature: "?oo?ou",
        types: () => [WlDataSource, WlSurface, WlSurface, null],
      },
      { name: "set_selection", signature: "?ou", types: () => [WlDataSource, null] },
      { name: "release", signature: "", since: 2, destructor: true },
    ],
    events: [
      { name: "data_offer", signature: "n", types: () => [WlDataOffer] },
      {
        name: "enter",
        signature: "uoff?o",
        types: () => [null, WlSurface, null, null, WlDataOffer],
      },
      { name: "leave", signature: "" },
      { name: "motion", signature: "uff" },
      { name: "drop", signature: "" },
      { name: "selection", signature: "?o", types: () => [WlDataOffer] },
    ],
    errors: WlDataDeviceError,
  };

  startDrag(
    source: WlDataSource | null,
    origin: WlSurface,
    icon: WlSurface | null,
    serial: number,
  ): void {
    if (!this.ready(0, 1)) return;
    put.object(0, source);
    put.object(1, origin);
    put.object(2, icon);
    put.uint(3, serial);
    this.send(0);
  }

  setSelection(source: WlDataSource | null, serial: number): void {
    if (!this.ready(1, 1)) return;
    put.object(0, source);
    put.uint(1, serial);
    this.send(1);
  }

  /** Since version 2. */
  release(): void {
    if (!this.ready(2, 2)) return;
    this.sendLast(2);
  }
}

export const WlDataDeviceManagerDndAction = { none: 0, copy: 1, move: 2, ask: 4 } as const;
/** A bitfield. */
export type WlDataDeviceManagerDndAction = number;

export class WlDataDeviceManager extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "wl_data_device_manager",
    version: 4,
    requests: [{ name: "create_data_source", signature: "n", types: () => [WlDataSource] }, {
      name: "get_data_device",
      signature: "no",
      types: () => [WlDataDevice, WlSeat],
    }, { name: "release", signature: "", since: 4, destructor: true }],
    events: [],
  };

  createDataSource(): WlDataSource {
    this.requireReady(0, 1);
    return this.construct(0, WlDataSource, this.version);
  }

  getDataDevice(seat: WlSeat): WlDataDevice {
    this.requireReady(1, 1);
    put.object(1, seat);
    return this.construct(1, WlDataDevice, this.version);
  }

  /** Since version 4. */
  release(): void {
    if (!this.ready(2, 4)) return;
    this.sendLast(2);
  }
}

export const WlShellError = { role: 0 } as const;
export type WlShellError = (typeof WlShellError)[keyof typeof WlShellError];

export class WlShell extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "wl_shell",
    version: 1,
    requests: [{
      name: "get_shell_surface",
      signature: "no",
      types: () => [WlShellSurface, WlSurface],
    }],
    events: [],
    errors: WlShellError,
  };

  getShellSurface(surface: WlSurface): WlShellSurface {
    this.requireReady(0, 1);
    put.object(1, surface);
    return this.construct(0, WlShellSurface, this.version);
  }
}

export const WlShellSurfaceResize = {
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
/** A bitfield. */
export type WlShellSurfaceResize = number;

export const WlShellSurfaceTransient = { inactive: 1 } as const;
/** A bitfield. */
export type WlShellSurfaceTransient = number;

export const WlShellSurfaceFullscreenMethod = { default: 0, scale: 1, driver: 2, fill: 3 } as const;
export type WlShellSurfaceFullscreenMethod =
  (typeof WlShellSurfaceFullscreenMethod)[keyof typeof WlShellSurfaceFullscreenMethod];

export interface WlShellSurfaceEvents {
  ping?(serial: number): void;
  configure?(edges: WlShellSurfaceResize, width: number, height: number): void;
  popupDone?(): void;
}

export class WlShellSurface extends WaylandProxy<WlShellSurfaceEvents> {
  static readonly spec: InterfaceSpec = {
    name: "wl_shell_surface",
    version: 1,
    requests: [
      { name: "pong", signature: "u" },
      { name: "move", signature: "ou", types: () => [WlSeat, null] },
      { name: "resize", signature: "ouu", types: () => [WlSeat, null, null] },
      { name: "set_toplevel", signature: "" },
      { name: "set_transient", signature: "oiiu", types: () => [WlSurface, null, null, null] },
      { name: "set_fullscreen", signature: "uu?o", types: () => [null, null, WlOutput] },
      {
        name: "set_popup",
        signature: "ouoiiu",
        types: () => [WlSeat, null, WlSurface, null, null, null],
      },
      { name: "set_maximized", signature: "?o", types: () => [WlOutput] },
      { name: "set_title", signature: "s" },
      { name: "set_class", signature: "s" },
    ],
    events: [{ name: "ping", signature: "u" }, { name: "configure", signature: "uii" }, {
      name: "popup_done",
      signature: "",
    }],
  };

  pong(serial: number): void {
    if (!this.ready(0, 1)) return;
    put.uint(0, serial);
    this.send(0);
  }

  move(seat: WlSeat, serial: number): void {
    if (!this.ready(1, 1)) return;
    put.object(0, seat);
    put.uint(1, serial);
    this.send(1);
  }

  resize(seat: WlSeat, serial: number, edges: WlShellSurfaceResize): void {
    if (!this.ready(2, 1)) return;
    put.object(0, seat);
    put.uint(1, serial);
    put.uint(2, edges);
    this.send(2);
  }

  setToplevel(): void {
    if (!this.ready(3, 1)) return;
    this.send(3);
  }

  setTransient(parent: WlSurface, x: number, y: number, flags: WlShellSurfaceTransient): void {
    if (!this.ready(4, 1)) return;
    put.object(0, parent);
    put.int(1, x);
    put.int(2, y);
    put.uint(3, flags);
    this.send(4);
  }

  setFullscreen(
    method: WlShellSurfaceFullscreenMethod,
    framerate: number,
    output: WlOutput | null,
  ): void {
    if (!this.ready(5, 1)) return;
    put.uint(0, method);
    put.uint(1, framerate);
    put.object(2, output);
    this.send(5);
  }

  setPopup(
    seat: WlSeat,
    serial: number,
    parent: WlSurface,
    x: number,
    y: number,
    flags: WlShellSurfaceTransient,
  ): void {
    if (!this.ready(6, 1)) return;
    put.object(0, seat);
    put.uint(1, serial);
    put.object(2, parent);
    put.int(3, x);
    put.int(4, y);
    put.uint(5, flags);
    this.send(6);
  }

  setMaximized(output: WlOutput | null): void {
    if (!this.ready(7, 1)) return;
    put.object(0, output);
    this.send(7);
  }

  setTitle(title: string): void {
    if (!this.ready(8, 1)) return;
    put.string(0, title);
    this.send(8);
  }

  setClass(classValue: string): void {
    if (!this.ready(9, 1)) return;
    put.string(0, classValue);
    this.send(9);
  }
}

export const WlSurfaceError = {
  invalid_scale: 0,
  invalid_transform: 1,
  invalid_size: 2,
  invalid_offset: 3,
  defunct_role_object: 4,
  no_buffer: 5,
} as const;
export type WlSurfaceError = (typeof WlSurfaceError)[keyof typeof WlSurfaceError];

export interface WlSurfaceEvents {
  enter?(output: WlOutput): void;
  leave?(output: WlOutput): void;
  /** Since version 6. */
  preferredBufferScale?(factor: number): void;
  /** Since version 6. */
  preferredBufferTransform?(transform: WlOutputTransform): void;
}

export class WlSurface extends WaylandProxy<WlSurfaceEvents> {
  static readonly spec: InterfaceSpec = {
    name: "wl_surface",
    version: 7,
    requests: [
      { name: "destroy", signature: "", destructor: true },
      { name: "attach", signature: "?oii", types: () => [WlBuffer, null, null] },
      { name: "damage", signature: "iiii" },
      { name: "frame", signature: "n", types: () => [WlCallback] },
      { name: "set_opaque_region", signature: "?o", types: () => [WlRegion] },
      { name: "set_input_region", signature: "?o", types: () => [WlRegion] },
      { name: "commit", signature: "" },
      { name: "set_buffer_transform", signature: "i", since: 2 },
      { name: "set_buffer_scale", signature: "i", since: 3 },
      { name: "damage_buffer", signature: "iiii", since: 4 },
      { name: "offset", signature: "ii", since: 5 },
      { name: "get_release", signature: "n", since: 7, types: () => [WlCallback] },
    ],
    events: [
      { name: "enter", signature: "o", types: () => [WlOutput] },
      { name: "leave", signature: "o", types: () => [WlOutput] },
      { name: "preferred_buffer_scale", signature: "i", since: 6 },
      { name: "preferred_buffer_transform", signature: "u", since: 6 },
    ],
    errors: WlSurfaceError,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  attach(buffer: WlBuffer | null, x: number, y: number): void {
    if (!this.ready(1, 1)) return;
    put.object(0, buffer);
    put.int(1, x);
    put.int(2, y);
    this.send(1);
  }

  damage(x: number, y: number, width: number, height: number): void {
    if (!this.ready(2, 1)) return;
    put.int(0, x);
    put.int(1, y);
    put.int(2, width);
    put.int(3, height);
    this.send(2);
  }

  frame(): WlCallback {
    this.requireReady(3, 1);
    return this.construct(3, WlCallback, this.version);
  }

  setOpaqueRegion(region: WlRegion | null): void {
    if (!this.ready(4, 1)) return;
    put.object(0, region);
    this.send(4);
  }

  setInputRegion(region: WlRegion | null): void {
    if (!this.ready(5, 1)) return;
    put.object(0, region);
    this.send(5);
  }

  commit(): void {
    if (!this.ready(6, 1)) return;
    this.send(6);
  }

  /** Since version 2. */
  setBufferTransform(transform: WlOutputTransform): void {
    if (!this.ready(7, 2)) return;
    put.int(0, transform);
    this.send(7);
  }

  /** Since version 3. */
  setBufferScale(scale: number): void {
    if (!this.ready(8, 3)) return;
    put.int(0, scale);
    this.send(8);
  }

  /** Since version 4. */
  damageBuffer(x: number, y: number, width: number, height: number): void {
    if (!this.ready(9, 4)) return;
    put.int(0, x);
    put.int(1, y);
    put.int(2, width);
    put.int(3, height);
    this.send(9);
  }

  /** Since version 5. */
  offset(x: number, y: number): void {
    if (!this.ready(10, 5)) return;
    put.int(0, x);
    put.int(1, y);
    this.send(10);
  }

  /** Since version 7. */
  getRelease(): WlCallback {
    this.requireReady(11, 7);
    return this.construct(11, WlCallback, this.version);
  }
}

export const WlSeatCapability = { pointer: 1, keyboard: 2, touch: 4 } as const;
/** A bitfield. */
export type WlSeatCapability = number;

export const WlSeatError = { missing_capability: 0 } as const;
export type WlSeatError = (typeof WlSeatError)[keyof typeof WlSeatError];

export interface WlSeatEvents {
  capabilities?(capabilities: WlSeatCapability): void;
  /** Since version 2. */
  name?(name: string): void;
}

export class WlSeat extends WaylandProxy<WlSeatEvents> {
  static readonly spec: InterfaceSpec = {
    name: "wl_seat",
    version: 11,
    requests: [
      { name: "get_pointer", signature: "n", types: () => [WlPointer] },
      { name: "get_keyboard", signature: "n", types: () => [WlKeyboard] },
      { name: "get_touch", signature: "n", types: () => [WlTouch] },
      { name: "release", signature: "", since: 5, destructor: true },
    ],
    events: [{ name: "capabilities", signature: "u" }, { name: "name", signature: "s", since: 2 }],
    errors: WlSeatError,
  };

  getPointer(): WlPointer {
    this.requireReady(0, 1);
    return this.construct(0, WlPointer, this.version);
  }

  getKeyboard(): WlKeyboard {
    this.requireReady(1, 1);
    return this.construct(1, WlKeyboard, this.version);
  }

  getTouch(): WlTouch {
    this.requireReady(2, 1);
    return this.construct(2, WlTouch, this.version);
  }

  /** Since version 5. */
  release(): void {
    if (!this.ready(3, 5)) return;
    this.sendLast(3);
  }
}

export const WlPointerError = { role: 0 } as const;
export type WlPointerError = (typeof WlPointerError)[keyof typeof WlPointerError];

export const WlPointerButtonState = { released: 0, pressed: 1 } as const;
export type WlPointerButtonState = (typeof WlPointerButtonState)[keyof typeof WlPointerButtonState];

export const WlPointerAxis = { vertical_scroll: 0, horizontal_scroll: 1 } as const;
export type WlPointerAxis = (typeof WlPointerAxis)[keyof typeof WlPointerAxis];

export const WlPointerAxisSource = { wheel: 0, finger: 1, continuous: 2, wheel_tilt: 3 } as const;
export type WlPointerAxisSource = (typeof WlPointerAxisSource)[keyof typeof WlPointerAxisSource];

export const WlPointerAxisRelativeDirection = { identical: 0, inverted: 1 } as const;
export type WlPointerAxisRelativeDirection =
  (typeof WlPointerAxisRelativeDirection)[keyof typeof WlPointerAxisRelativeDirection];

export interface WlPointerEvents {
  enter?(serial: number, surface: WlSurface, surfaceX: number, surfaceY: number): void;
  leave?(serial: number, surface: WlSurface): void;
  motion?(time: number, surfaceX: number, surfaceY: number): void;
  button?(serial: number, time: number, button: number, state: WlPointerButtonState): void;
  axis?(time: number, axis: WlPointerAxis, value: number): void;
  /** Since version 5. */
  frame?(): void;
  /** Since version 5. */
  axisSource?(axisSource: WlPointerAxisSource): void;
  /** Since version 5. */
  axisStop?(time: number, axis: WlPointerAxis): void;
  /** Since version 5. */
  axisDiscrete?(axis: WlPointerAxis, discrete: number): void;
  /** Since version 8. */
  axisValue120?(axis: WlPointerAxis, value120: number): void;
  /** Since version 9. */
  axisRelativeDirection?(axis: WlPointerAxis, direction: WlPointerAxisRelativeDirection): void;
  /** Since version 11. */
  warp?(surfaceX: number, surfaceY: number): void;
}

export class WlPointer extends WaylandProxy<WlPointerEvents> {
  static readonly spec: InterfaceSpec = {
    name: "wl_pointer",
    version: 11,
    requests: [{
      name: "set_cursor",
      signature: "u?oii",
      types: () => [null, WlSurface, null, null],
    }, { name: "release", signature: "", since: 3, destructor: true }],
    events: [
      { name: "enter", signature: "uoff", types: () => [null, WlSurface, null, null] },
      { name: "leave", signature: "uo", types: () => [null, WlSurface] },
      { name: "motion", signature: "uff" },
      { name: "button", signature: "uuuu" },
      { name: "axis", signature: "uuf" },
      { name: "frame", signature: "", since: 5 },
      { name: "axis_source", signature: "u", since: 5 },
      { name: "axis_stop", signature: "uu", since: 5 },
      { name: "axis_discrete", signature: "ui", since: 5 },
      { name: "axis_value120", signature: "ui", since: 8 },
      { name: "axis_relative_direction", signature: "uu", since: 9 },
      { name: "warp", signature: "ff", since: 11 },
    ],
    errors: WlPointerError,
  };

  setCursor(serial: number, surface: WlSurface | null, hotspotX: number, hotspotY: number): void {
    if (!this.ready(0, 1)) return;
    put.uint(0, serial);
    put.object(1, surface);
    put.int(2, hotspotX);
    put.int(3, hotspotY);
    this.send(0);
  }

  /** Since version 3. */
  release(): void {
    if (!this.ready(1, 3)) return;
    this.sendLast(1);
  }
}

export const WlKeyboardKeymapFormat = { no_keymap: 0, xkb_v1: 1 } as const;
export type WlKeyboardKeymapFormat =
  (typeof WlKeyboardKeymapFormat)[keyof typeof WlKeyboardKeymapFormat];

export const WlKeyboardKeyState = { released: 0, pressed: 1, repeated: 2 } as const;
export type WlKeyboardKeyState = (typeof WlKeyboardKeyState)[keyof typeof WlKeyboardKeyState];

export interface WlKeyboardEvents {
  keymap?(format: WlKeyboardKeymapFormat, fd: number, size: number): void;
  enter?(serial: number, surface: WlSurface, keys: Uint8Array): void;
  leave?(serial: number, surface: WlSurface): void;
  key?(serial: number, time: number, key: number, state: WlKeyboardKeyState): void;
  modifiers?(
    serial: number,
    modsDepressed: number,
    modsLatched: number,
    modsLocked: number,
    group: number,
  ): void;
  /** Since version 4. */
  repeatInfo?(rate: number, delay: number): void;
}

export class WlKeyboard extends WaylandProxy<WlKeyboardEvents> {
  static readonly spec: InterfaceSpec = {
    name: "wl_keyboard",
    version: 11,
    requests: [{ name: "release", signature: "", since: 3, destructor: true }],
    events: [
      { name: "keymap", signature: "uhu" },
      { name: "enter", signature: "uoa", types: () => [null, WlSurface, null] },
      { name: "leave", signature: "uo", types: () => [null, WlSurface] },
      { name: "key", signature: "uuuu" },
      { name: "modifiers", signature: "uuuuu" },
      { name: "repeat_info", signature: "ii", since: 4 },
    ],
  };

  /** Since version 3. */
  release(): void {
    if (!this.ready(0, 3)) return;
    this.sendLast(0);
  }
}

export interface WlTouchEvents {
  down?(serial: number, time: number, surface: WlSurface, id: number, x: number, y: number): void;
  up?(serial: number, time: number, id: number): void;
  motion?(time: number, id: number, x: number, y: number): void;
  frame?(): void;
  cancel?(): void;
  /** Since version 6. */
  shape?(id: number, major: number, minor: number): void;
  /** Since version 6. */
  orientation?(id: number, orientation: number): void;
}

export class WlTouch extends WaylandProxy<WlTouchEvents> {
  static readonly spec: InterfaceSpec = {
    name: "wl_touch",
    version: 11,
    requests: [{ name: "release", signature: "", since: 3, destructor: true }],
    events: [
      { name: "down", signature: "uuoiff", types: () => [null, null, WlSurface, null, null, null] },
      { name: "up", signature: "uui" },
      { name: "motion", signature: "uiff" },
      { name: "frame", signature: "" },
      { name: "cancel", signature: "" },
      { name: "shape", signature: "iff", since: 6 },
      { name: "orientation", signature: "if", since: 6 },
    ],
  };

  /** Since version 3. */
  release(): void {
    if (!this.ready(0, 3)) return;
    this.sendLast(0);
  }
}

export const WlOutputSubpixel = {
  unknown: 0,
  none: 1,
  horizontal_rgb: 2,
  horizontal_bgr: 3,
  vertical_rgb: 4,
  vertical_bgr: 5,
} as const;
export type WlOutputSubpixel = (typeof WlOutputSubpixel)[keyof typeof WlOutputSubpixel];

export const WlOutputTransform = {
  normal: 0,
  "90": 1,
  "180": 2,
  "270": 3,
  flipped: 4,
  flipped_90: 5,
  flipped_180: 6,
  flipped_270: 7,
} as const;
export type WlOutputTransform = (typeof WlOutputTransform)[keyof typeof WlOutputTransform];

export const WlOutputMode = { current: 1, preferred: 2 } as const;
/** A bitfield. */
export type WlOutputMode = number;

export interface WlOutputEvents {
  geometry?(
    x: number,
    y: number,
    physicalWidth: number,
    physicalHeight: number,
    subpixel: WlOutputSubpixel,
    make: string,
    model: string,
    transform: WlOutputTransform,
  ): void;
  mode?(flags: WlOutputMode, width: number, height: number, refresh: number): void;
  /** Since version 2. */
  done?(): void;
  /** Since version 2. */
  scale?(factor: number): void;
  /** Since version 4. */
  name?(name: string): void;
  /** Since version 4. */
  description?(description: string): void;
}

export class WlOutput extends WaylandProxy<WlOutputEvents> {
  static readonly spec: InterfaceSpec = {
    name: "wl_output",
    version: 4,
    requests: [{ name: "release", signature: "", since: 3, destructor: true }],
    events: [
      { name: "geometry", signature: "iiiiissi" },
      { name: "mode", signature: "uiii" },
      { name: "done", signature: "", since: 2 },
      { name: "scale", signature: "i", since: 2 },
      { name: "name", signature: "s", since: 4 },
      { name: "description", signature: "s", since: 4 },
    ],
  };

  /** Since version 3. */
  release(): void {
    if (!this.ready(0, 3)) return;
    this.sendLast(0);
  }
}

export class WlRegion extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "wl_region",
    version: 7,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "add",
      signature: "iiii",
    }, { name: "subtract", signature: "iiii" }],
    events: [],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  add(x: number, y: number, width: number, height: number): void {
    if (!this.ready(1, 1)) return;
    put.int(0, x);
    put.int(1, y);
    put.int(2, width);
    put.int(3, height);
    this.send(1);
  }

  subtract(x: number, y: number, width: number, height: number): void {
    if (!this.ready(2, 1)) return;
    put.int(0, x);
    put.int(1, y);
    put.int(2, width);
    put.int(3, height);
    this.send(2);
  }
}

export const WlSubcompositorError = { bad_surface: 0, bad_parent: 1 } as const;
export type WlSubcompositorError = (typeof WlSubcompositorError)[keyof typeof WlSubcompositorError];

export class WlSubcompositor extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "wl_subcompositor",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "get_subsurface",
      signature: "noo",
      types: () => [WlSubsurface, WlSurface, WlSurface],
    }],
    events: [],
    errors: WlSubcompositorError,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  getSubsurface(surface: WlSurface, parent: WlSurface): WlSubsurface {
    this.requireReady(1, 1);
    put.object(1, surface);
    put.object(2, parent);
    return this.construct(1, WlSubsurface, this.version);
  }
}

export const WlSubsurfaceError = { bad_surface: 0 } as const;
export type WlSubsurfaceError = (typeof WlSubsurfaceError)[keyof typeof WlSubsurfaceError];

export class WlSubsurface extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "wl_subsurface",
    version: 1,
    requests: [
      { name: "destroy", signature: "", destructor: true },
      { name: "set_position", signature: "ii" },
      { name: "place_above", signature: "o", types: () => [WlSurface] },
      { name: "place_below", signature: "o", types: () => [WlSurface] },
      { name: "set_sync", signature: "" },
      { name: "set_desync", signature: "" },
    ],
    events: [],
    errors: WlSubsurfaceError,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  setPosition(x: number, y: number): void {
    if (!this.ready(1, 1)) return;
    put.int(0, x);
    put.int(1, y);
    this.send(1);
  }

  placeAbove(sibling: WlSurface): void {
    if (!this.ready(2, 1)) return;
    put.object(0, sibling);
    this.send(2);
  }

  placeBelow(sibling: WlSurface): void {
    if (!this.ready(3, 1)) return;
    put.object(0, sibling);
    this.send(3);
  }

  setSync(): void {
    if (!this.ready(4, 1)) return;
    this.send(4);
  }

  setDesync(): void {
    if (!this.ready(5, 1)) return;
    this.send(5);
  }
}

export const WlFixesError = { invalid_ack_remove: 0 } as const;
export type WlFixesError = (typeof WlFixesError)[keyof typeof WlFixesError];

export class WlFixes extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "wl_fixes",
    version: 2,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "destroy_registry",
      signature: "o",
      types: () => [WlRegistry],
    }, { name: "ack_global_remove", signature: "ou", since: 2, types: () => [WlRegistry, null] }],
    events: [],
    errors: WlFixesError,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  destroyRegistry(registry: WlRegistry): void {
    if (!this.ready(1, 1)) return;
    put.object(0, registry);
    this.send(1);
  }

  /** Since version 2. */
  ackGlobalRemove(registry: WlRegistry, name: number): void {
    if (!this.ready(2, 2)) return;
    put.object(0, registry);
    put.uint(1, name);
    this.send(2);
  }
}
