// Generated from the ext_session_lock_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlOutput, WlSurface } from "./wayland.ts";

export class ExtSessionLockManagerV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "ext_session_lock_manager_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "lock",
      signature: "n",
      types: () => [ExtSessionLockV1],
    }],
    events: [],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  lock(): ExtSessionLockV1 {
    this.requireReady(1, 1);
    return this.construct(1, ExtSessionLockV1, this.version);
  }
}

export const ExtSessionLockV1Error = {
  invalid_destroy: 0,
  invalid_unlock: 1,
  role: 2,
  duplicate_output: 3,
  already_constructed: 4,
} as const;
export type ExtSessionLockV1Error =
  (typeof ExtSessionLockV1Error)[keyof typeof ExtSessionLockV1Error];

export interface ExtSessionLockV1Events {
  locked?(): void;
  finished?(): void;
}

export class ExtSessionLockV1 extends WaylandProxy<ExtSessionLockV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "ext_session_lock_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "get_lock_surface",
      signature: "noo",
      types: () => [ExtSessionLockSurfaceV1, WlSurface, WlOutput],
    }, { name: "unlock_and_destroy", signature: "", destructor: true }],
    events: [{ name: "locked", signature: "" }, { name: "finished", signature: "" }],
    errors: ExtSessionLockV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  getLockSurface(surface: WlSurface, output: WlOutput): ExtSessionLockSurfaceV1 {
    this.requireReady(1, 1);
    put.object(1, surface);
    put.object(2, output);
    return this.construct(1, ExtSessionLockSurfaceV1, this.version);
  }

  unlockAndDestroy(): void {
    if (!this.ready(2, 1)) return;
    this.sendLast(2);
  }
}

export const ExtSessionLockSurfaceV1Error = {
  commit_before_first_ack: 0,
  null_buffer: 1,
  dimensions_mismatch: 2,
  invalid_serial: 3,
} as const;
export type ExtSessionLockSurfaceV1Error =
  (typeof ExtSessionLockSurfaceV1Error)[keyof typeof ExtSessionLockSurfaceV1Error];

export interface ExtSessionLockSurfaceV1Events {
  configure?(serial: number, width: number, height: number): void;
}

export class ExtSessionLockSurfaceV1 extends WaylandProxy<ExtSessionLockSurfaceV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "ext_session_lock_surface_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "ack_configure",
      signature: "u",
    }],
    events: [{ name: "configure", signature: "uuu" }],
    errors: ExtSessionLockSurfaceV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  ackConfigure(serial: number): void {
    if (!this.ready(1, 1)) return;
    put.uint(0, serial);
    this.send(1);
  }
}
