// Generated from the tablet_v2 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlSeat, WlSurface } from "./wayland.ts";

export class ZwpTabletManagerV2 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "zwp_tablet_manager_v2",
    version: 2,
    requests: [
      { name: "get_tablet_seat", signature: "no", types: () => [ZwpTabletSeatV2, WlSeat] },
      { name: "destroy", signature: "", destructor: true },
    ],
    events: [],
  };

  getTabletSeat(seat: WlSeat): ZwpTabletSeatV2 {
    this.requireReady(0, 1);
    put.object(1, seat);
    return this.construct(0, ZwpTabletSeatV2, this.version);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }
}

export interface ZwpTabletSeatV2Events {
  tabletAdded?(id: ZwpTabletV2): void;
  toolAdded?(id: ZwpTabletToolV2): void;
  padAdded?(id: ZwpTabletPadV2): void;
}

export class ZwpTabletSeatV2 extends WaylandProxy<ZwpTabletSeatV2Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwp_tablet_seat_v2",
    version: 2,
    requests: [{ name: "destroy", signature: "", destructor: true }],
    events: [{ name: "tablet_added", signature: "n", types: () => [ZwpTabletV2] }, {
      name: "tool_added",
      signature: "n",
      types: () => [ZwpTabletToolV2],
    }, { name: "pad_added", signature: "n", types: () => [ZwpTabletPadV2] }],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }
}

export const ZwpTabletToolV2Type = {
  pen: 320,
  eraser: 321,
  brush: 322,
  pencil: 323,
  airbrush: 324,
  finger: 325,
  mouse: 326,
  lens: 327,
} as const;
export type ZwpTabletToolV2Type = (typeof ZwpTabletToolV2Type)[keyof typeof ZwpTabletToolV2Type];

export const ZwpTabletToolV2Capability = {
  tilt: 1,
  pressure: 2,
  distance: 3,
  rotation: 4,
  slider: 5,
  wheel: 6,
} as const;
export type ZwpTabletToolV2Capability =
  (typeof ZwpTabletToolV2Capability)[keyof typeof ZwpTabletToolV2Capability];

export const ZwpTabletToolV2ButtonState = { released: 0, pressed: 1 } as const;
export type ZwpTabletToolV2ButtonState =
  (typeof ZwpTabletToolV2ButtonState)[keyof typeof ZwpTabletToolV2ButtonState];

export const ZwpTabletToolV2Error = { role: 0 } as const;
export type ZwpTabletToolV2Error = (typeof ZwpTabletToolV2Error)[keyof typeof ZwpTabletToolV2Error];

export interface ZwpTabletToolV2Events {
  type?(toolType: ZwpTabletToolV2Type): void;
  hardwareSerial?(hardwareSerialHi: number, hardwareSerialLo: number): void;
  hardwareIdWacom?(hardwareIdHi: number, hardwareIdLo: number): void;
  capability?(capability: ZwpTabletToolV2Capability): void;
  done?(): void;
  removed?(): void;
  proximityIn?(serial: number, tablet: ZwpTabletV2, surface: WlSurface): void;
  proximityOut?(): void;
  down?(serial: number): void;
  up?(): void;
  motion?(x: number, y: number): void;
  pressure?(pressure: number): void;
  distance?(distance: number): void;
  tilt?(tiltX: number, tiltY: number): void;
  rotation?(degrees: number): void;
  slider?(position: number): void;
  wheel?(degrees: number, clicks: number): void;
  button?(serial: number, button: number, state: ZwpTabletToolV2ButtonState): void;
  frame?(time: number): void;
}

export class ZwpTabletToolV2 extends WaylandProxy<ZwpTabletToolV2Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwp_tablet_tool_v2",
    version: 2,
    requests: [{
      name: "set_cursor",
      signature: "u?oii",
      types: () => [null, WlSurface, null, null],
    }, { name: "destroy", signature: "", destructor: true }],
    events: [
      { name: "type", signature: "u" },
      { name: "hardware_serial", signature: "uu" },
      { name: "hardware_id_wacom", signature: "uu" },
      { name: "capability", signature: "u" },
      { name: "done", signature: "" },
      { name: "removed", signature: "" },
      { name: "proximity_in", signature: "uoo", types: () => [null, ZwpTabletV2, WlSurface] },
      { name: "proximity_out", signature: "" },
      { name: "down", signature: "u" },
      { name: "up", signature: "" },
      { name: "motion", signature: "ff" },
      { name: "pressure", signature: "u" },
      { name: "distance", signature: "u" },
      { name: "tilt", signature: "ff" },
      { name: "rotation", signature: "f" },
      { name: "slider", signature: "i" },
      { name: "wheel", signature: "fi" },
      { name: "button", signature: "uuu" },
      { name: "frame", signature: "u" },
    ],
    errors: ZwpTabletToolV2Error,
  };

  setCursor(serial: number, surface: WlSurface | null, hotspotX: number, hotspotY: number): void {
    if (!this.ready(0, 1)) return;
    put.uint(0, serial);
    put.object(1, surface);
    put.int(2, hotspotX);
    put.int(3, hotspotY);
    this.send(0);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }
}

export const ZwpTabletV2Bustype = {
  usb: 3,
  bluetooth: 5,
  virtual: 6,
  serial: 17,
  i2c: 24,
} as const;
export type ZwpTabletV2Bustype = (typeof ZwpTabletV2Bustype)[keyof typeof ZwpTabletV2Bustype];

export interface ZwpTabletV2Events {
  name?(name: string): void;
  id?(vid: number, pid: number): void;
  path?(path: string): void;
  done?(): void;
  removed?(): void;
  /** Since version 2. */
  bustype?(bustype: ZwpTabletV2Bustype): void;
}

export class ZwpTabletV2 extends WaylandProxy<ZwpTabletV2Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwp_tablet_v2",
    version: 2,
    requests: [{ name: "destroy", signature: "", destructor: true }],
    events: [
      { name: "name", signature: "s" },
      { name: "id", signature: "uu" },
      { name: "path", signature: "s" },
      { name: "done", signature: "" },
      { name: "removed", signature: "" },
      { name: "bustype", signature: "u", since: 2 },
    ],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }
}

export const ZwpTabletPadRingV2Source = { finger: 1 } as const;
export type ZwpTabletPadRingV2Source =
  (typeof ZwpTabletPadRingV2Source)[keyof typeof ZwpTabletPadRingV2Source];

export interface ZwpTabletPadRingV2Events {
  source?(source: ZwpTabletPadRingV2Source): void;
  angle?(degrees: number): void;
  stop?(): void;
  frame?(time: number): void;
}

export class ZwpTabletPadRingV2 extends WaylandProxy<ZwpTabletPadRingV2Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwp_tablet_pad_ring_v2",
    version: 2,
    requests: [{ name: "set_feedback", signature: "su" }, {
      name: "destroy",
      signature: "",
      destructor: true,
    }],
    events: [{ name: "source", signature: "u" }, { name: "angle", signature: "f" }, {
      name: "stop",
      signature: "",
    }, { name: "frame", signature: "u" }],
  };

  setFeedback(description: string, serial: number): void {
    if (!this.ready(0, 1)) return;
    put.string(0, description);
    put.uint(1, serial);
    this.send(0);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }
}

export const ZwpTabletPadStripV2Source = { finger: 1 } as const;
export type ZwpTabletPadStripV2Source =
  (typeof ZwpTabletPadStripV2Source)[keyof typeof ZwpTabletPadStripV2Source];

export interface ZwpTabletPadStripV2Events {
  source?(source: ZwpTabletPadStripV2Source): void;
  position?(position: number): void;
  stop?(): void;
  frame?(time: number): void;
}

export class ZwpTabletPadStripV2 extends WaylandProxy<ZwpTabletPadStripV2Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwp_tablet_pad_strip_v2",
    version: 2,
    requests: [{ name: "set_feedback", signature: "su" }, {
      name: "destroy",
      signature: "",
      destructor: true,
    }],
    events: [{ name: "source", signature: "u" }, { name: "position", signature: "u" }, {
      name: "stop",
      signature: "",
    }, { name: "frame", signature: "u" }],
  };

  setFeedback(description: string, serial: number): void {
    if (!this.ready(0, 1)) return;
    put.string(0, description);
    put.uint(1, serial);
    this.send(0);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }
}

export interface ZwpTabletPadGroupV2Events {
  buttons?(buttons: Uint8Array): void;
  ring?(ring: ZwpTabletPadRingV2): void;
  strip?(strip: ZwpTabletPadStripV2): void;
  modes?(modes: number): void;
  done?(): void;
  modeSwitch?(time: number, serial: number, mode: number): void;
  /** Since version 2. */
  dial?(dial: ZwpTabletPadDialV2): void;
}

export class ZwpTabletPadGroupV2 extends WaylandProxy<ZwpTabletPadGroupV2Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwp_tablet_pad_group_v2",
    version: 2,
    requests: [{ name: "destroy", signature: "", destructor: true }],
    events: [
      { name: "buttons", signature: "a" },
      { name: "ring", signature: "n", types: () => [ZwpTabletPadRingV2] },
      { name: "strip", signature: "n", types: () => [ZwpTabletPadStripV2] },
      { name: "modes", signature: "u" },
      { name: "done", signature: "" },
      { name: "mode_switch", signature: "uuu" },
      { name: "dial", signature: "n", since: 2, types: () => [ZwpTabletPadDialV2] },
    ],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }
}

export const ZwpTabletPadV2ButtonState = { released: 0, pressed: 1 } as const;
export type ZwpTabletPadV2ButtonState =
  (typeof ZwpTabletPadV2ButtonState)[keyof typeof ZwpTabletPadV2ButtonState];

export interface ZwpTabletPadV2Events {
  group?(padGroup: ZwpTabletPadGroupV2): void;
  path?(path: string): void;
  buttons?(buttons: number): void;
  done?(): void;
  button?(time: number, button: number, state: ZwpTabletPadV2ButtonState): void;
  enter?(serial: number, tablet: ZwpTabletV2, surface: WlSurface): void;
  leave?(serial: number, surface: WlSurface): void;
  removed?(): void;
}

export class ZwpTabletPadV2 extends WaylandProxy<ZwpTabletPadV2Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwp_tablet_pad_v2",
    version: 2,
    requests: [{ name: "set_feedback", signature: "usu" }, {
      name: "destroy",
      signature: "",
      destructor: true,
    }],
    events: [
      { name: "group", signature: "n", types: () => [ZwpTabletPadGroupV2] },
      { name: "path", signature: "s" },
      { name: "buttons", signature: "u" },
      { name: "done", signature: "" },
      { name: "button", signature: "uuu" },
      { name: "enter", signature: "uoo", types: () => [null, ZwpTabletV2, WlSurface] },
      { name: "leave", signature: "uo", types: () => [null, WlSurface] },
      { name: "removed", signature: "" },
    ],
  };

  setFeedback(button: number, description: string, serial: number): void {
    if (!this.ready(0, 1)) return;
    put.uint(0, button);
    put.string(1, description);
    put.uint(2, serial);
    this.send(0);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }
}

export interface ZwpTabletPadDialV2Events {
  delta?(value120: number): void;
  frame?(time: number): void;
}

export class ZwpTabletPadDialV2 extends WaylandProxy<ZwpTabletPadDialV2Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwp_tablet_pad_dial_v2",
    version: 2,
    requests: [{ name: "set_feedback", signature: "su" }, {
      name: "destroy",
      signature: "",
      destructor: true,
    }],
    events: [{ name: "delta", signature: "i" }, { name: "frame", signature: "u" }],
  };

  setFeedback(description: string, serial: number): void {
    if (!this.ready(0, 1)) return;
    put.string(0, description);
    put.uint(1, serial);
    this.send(0);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }
}
