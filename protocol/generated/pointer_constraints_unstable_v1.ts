// Generated from the pointer_constraints_unstable_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlPointer, WlRegion, WlSurface } from "./wayland.ts";

export const ZwpPointerConstraintsV1Error = { already_constrained: 1 } as const;
export type ZwpPointerConstraintsV1Error =
  (typeof ZwpPointerConstraintsV1Error)[keyof typeof ZwpPointerConstraintsV1Error];

export const ZwpPointerConstraintsV1Lifetime = { oneshot: 1, persistent: 2 } as const;
export type ZwpPointerConstraintsV1Lifetime =
  (typeof ZwpPointerConstraintsV1Lifetime)[keyof typeof ZwpPointerConstraintsV1Lifetime];

export class ZwpPointerConstraintsV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "zwp_pointer_constraints_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "lock_pointer",
      signature: "noo?ou",
      types: () => [ZwpLockedPointerV1, WlSurface, WlPointer, WlRegion, null],
    }, {
      name: "confine_pointer",
      signature: "noo?ou",
      types: () => [ZwpConfinedPointerV1, WlSurface, WlPointer, WlRegion, null],
    }],
    events: [],
    errors: ZwpPointerConstraintsV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  lockPointer(
    surface: WlSurface,
    pointer: WlPointer,
    region: WlRegion | null,
    lifetime: ZwpPointerConstraintsV1Lifetime,
  ): ZwpLockedPointerV1 {
    this.requireReady(1, 1);
    put.object(1, surface);
    put.object(2, pointer);
    put.object(3, region);
    put.uint(4, lifetime);
    return this.construct(1, ZwpLockedPointerV1, this.version);
  }

  confinePointer(
    surface: WlSurface,
    pointer: WlPointer,
    region: WlRegion | null,
    lifetime: ZwpPointerConstraintsV1Lifetime,
  ): ZwpConfinedPointerV1 {
    this.requireReady(2, 1);
    put.object(1, surface);
    put.object(2, pointer);
    put.object(3, region);
    put.uint(4, lifetime);
    return this.construct(2, ZwpConfinedPointerV1, this.version);
  }
}

export interface ZwpLockedPointerV1Events {
  locked?(): void;
  unlocked?(): void;
}

export class ZwpLockedPointerV1 extends WaylandProxy<ZwpLockedPointerV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwp_locked_pointer_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "set_cursor_position_hint",
      signature: "ff",
    }, { name: "set_region", signature: "?o", types: () => [WlRegion] }],
    events: [{ name: "locked", signature: "" }, { name: "unlocked", signature: "" }],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  setCursorPositionHint(surfaceX: number, surfaceY: number): void {
    if (!this.ready(1, 1)) return;
    put.fixed(0, surfaceX);
    put.fixed(1, surfaceY);
    this.send(1);
  }

  setRegion(region: WlRegion | null): void {
    if (!this.ready(2, 1)) return;
    put.object(0, region);
    this.send(2);
  }
}

export interface ZwpConfinedPointerV1Events {
  confined?(): void;
  unconfined?(): void;
}

export class ZwpConfinedPointerV1 extends WaylandProxy<ZwpConfinedPointerV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwp_confined_pointer_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "set_region",
      signature: "?o",
      types: () => [WlRegion],
    }],
    events: [{ name: "confined", signature: "" }, { name: "unconfined", signature: "" }],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  setRegion(region: WlRegion | null): void {
    if (!this.ready(1, 1)) return;
    put.object(0, region);
    this.send(1);
  }
}
