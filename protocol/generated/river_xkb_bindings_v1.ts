// Generated from the river_xkb_bindings_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { RiverSeatV1, type RiverSeatV1Modifiers } from "./river_window_management_v1.ts";

export const RiverXkbBindingsV1Error = { object_already_created: 0 } as const;
export type RiverXkbBindingsV1Error =
  (typeof RiverXkbBindingsV1Error)[keyof typeof RiverXkbBindingsV1Error];

export class RiverXkbBindingsV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "river_xkb_bindings_v1",
    version: 3,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "get_xkb_binding",
      signature: "onuu",
      types: () => [RiverSeatV1, RiverXkbBindingV1, null, null],
    }, {
      name: "get_seat",
      signature: "no",
      since: 2,
      types: () => [RiverXkbBindingsSeatV1, RiverSeatV1],
    }],
    events: [],
    errors: RiverXkbBindingsV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  getXkbBinding(
    seat: RiverSeatV1,
    keysym: number,
    modifiers: RiverSeatV1Modifiers,
  ): RiverXkbBindingV1 {
    this.requireReady(1, 1);
    put.object(0, seat);
    put.uint(2, keysym);
    put.uint(3, modifiers);
    return this.construct(1, RiverXkbBindingV1, this.version);
  }

  /** Since version 2. */
  getSeat(seat: RiverSeatV1): RiverXkbBindingsSeatV1 {
    this.requireReady(2, 2);
    put.object(1, seat);
    return this.construct(2, RiverXkbBindingsSeatV1, this.version);
  }
}

export interface RiverXkbBindingV1Events {
  pressed?(): void;
  released?(): void;
  /** Since version 2. */
  stopRepeat?(): void;
}

export class RiverXkbBindingV1 extends WaylandProxy<RiverXkbBindingV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_xkb_binding_v1",
    version: 3,
    requests: [
      { name: "destroy", signature: "", destructor: true },
      { name: "set_layout_override", signature: "u" },
      { name: "enable", signature: "" },
      { name: "disable", signature: "" },
    ],
    events: [{ name: "pressed", signature: "" }, { name: "released", signature: "" }, {
      name: "stop_repeat",
      signature: "",
      since: 2,
    }],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  setLayoutOverride(layout: number): void {
    if (!this.ready(1, 1)) return;
    put.uint(0, layout);
    this.send(1);
  }

  enable(): void {
    if (!this.ready(2, 1)) return;
    this.send(2);
  }

  disable(): void {
    if (!this.ready(3, 1)) return;
    this.send(3);
  }
}

export interface RiverXkbBindingsSeatV1Events {
  /** Since version 2. */
  ateUnboundKey?(): void;
  /** Since version 3. */
  modifiersUpdate?(old: RiverSeatV1Modifiers, newValue: RiverSeatV1Modifiers): void;
}

export class RiverXkbBindingsSeatV1 extends WaylandProxy<RiverXkbBindingsSeatV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_xkb_bindings_seat_v1",
    version: 3,
    requests: [
      { name: "destroy", signature: "", since: 2, destructor: true },
      { name: "ensure_next_key_eaten", signature: "", since: 2 },
      { name: "cancel_ensure_next_key_eaten", signature: "", since: 2 },
      { name: "modifiers_watch", signature: "u", since: 3 },
    ],
    events: [{ name: "ate_unbound_key", signature: "", since: 2 }, {
      name: "modifiers_update",
      signature: "uu",
      since: 3,
    }],
  };

  /** Since version 2. */
  destroy(): void {
    if (!this.ready(0, 2)) return;
    this.sendLast(0);
  }

  /** Since version 2. */
  ensureNextKeyEaten(): void {
    if (!this.ready(1, 2)) return;
    this.send(1);
  }

  /** Since version 2. */
  cancelEnsureNextKeyEaten(): void {
    if (!this.ready(2, 2)) return;
    this.send(2);
  }

  /** Since version 3. */
  modifiersWatch(modifiers: RiverSeatV1Modifiers): void {
    if (!this.ready(3, 3)) return;
    put.uint(0, modifiers);
    this.send(3);
  }
}
