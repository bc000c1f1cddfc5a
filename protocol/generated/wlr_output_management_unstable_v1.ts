// Generated from the wlr_output_management_unstable_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { type WlOutputTransform } from "./wayland.ts";

export interface ZwlrOutputManagerV1Events {
  head?(head: ZwlrOutputHeadV1): void;
  done?(serial: number): void;
  finished?(): void;
}

export class ZwlrOutputManagerV1 extends WaylandProxy<ZwlrOutputManagerV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwlr_output_manager_v1",
    version: 4,
    requests: [{
      name: "create_configuration",
      signature: "nu",
      types: () => [ZwlrOutputConfigurationV1, null],
    }, { name: "stop", signature: "" }],
    events: [{ name: "head", signature: "n", types: () => [ZwlrOutputHeadV1] }, {
      name: "done",
      signature: "u",
    }, { name: "finished", signature: "", destructor: true }],
  };

  createConfiguration(serial: number): ZwlrOutputConfigurationV1 {
    this.requireReady(0, 1);
    put.uint(1, serial);
    return this.construct(0, ZwlrOutputConfigurationV1, this.version);
  }

  stop(): void {
    if (!this.ready(1, 1)) return;
    this.send(1);
  }
}

export const ZwlrOutputHeadV1AdaptiveSyncState = { disabled: 0, enabled: 1 } as const;
export type ZwlrOutputHeadV1AdaptiveSyncState =
  (typeof ZwlrOutputHeadV1AdaptiveSyncState)[keyof typeof ZwlrOutputHeadV1AdaptiveSyncState];

export interface ZwlrOutputHeadV1Events {
  name?(name: string): void;
  description?(description: string): void;
  physicalSize?(width: number, height: number): void;
  mode?(mode: ZwlrOutputModeV1): void;
  enabled?(enabled: number): void;
  currentMode?(mode: ZwlrOutputModeV1): void;
  position?(x: number, y: number): void;
  transform?(transform: WlOutputTransform): void;
  scale?(scale: number): void;
  finished?(): void;
  /** Since version 2. */
  make?(make: string): void;
  /** Since version 2. */
  model?(model: string): void;
  /** Since version 2. */
  serialNumber?(serialNumber: string): void;
  /** Since version 4. */
  adaptiveSync?(state: ZwlrOutputHeadV1AdaptiveSyncState): void;
}

export class ZwlrOutputHeadV1 extends WaylandProxy<ZwlrOutputHeadV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwlr_output_head_v1",
    version: 4,
    requests: [{ name: "release", signature: "", since: 3, destructor: true }],
    events: [
      { name: "name", signature: "s" },
      { name: "description", signature: "s" },
      { name: "physical_size", signature: "ii" },
      { name: "mode", signature: "n", types: () => [ZwlrOutputModeV1] },
      { name: "enabled", signature: "i" },
      { name: "current_mode", signature: "o", types: () => [ZwlrOutputModeV1] },
      { name: "position", signature: "ii" },
      { name: "transform", signature: "i" },
      { name: "scale", signature: "f" },
      { name: "finished", signature: "" },
      { name: "make", signature: "s", since: 2 },
      { name: "model", signature: "s", since: 2 },
      { name: "serial_number", signature: "s", since: 2 },
      { name: "adaptive_sync", signature: "u", since: 4 },
    ],
  };

  /** Since version 3. */
  release(): void {
    if (!this.ready(0, 3)) return;
    this.sendLast(0);
  }
}

export interface ZwlrOutputModeV1Events {
  size?(width: number, height: number): void;
  refresh?(refresh: number): void;
  preferred?(): void;
  finished?(): void;
}

export class ZwlrOutputModeV1 extends WaylandProxy<ZwlrOutputModeV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwlr_output_mode_v1",
    version: 3,
    requests: [{ name: "release", signature: "", since: 3, destructor: true }],
    events: [{ name: "size", signature: "ii" }, { name: "refresh", signature: "i" }, {
      name: "preferred",
      signature: "",
    }, { name: "finished", signature: "" }],
  };

  /** Since version 3. */
  release(): void {
    if (!this.ready(0, 3)) return;
    this.sendLast(0);
  }
}

export const ZwlrOutputConfigurationV1Error = {
  already_configured_head: 1,
  unconfigured_head: 2,
  already_used: 3,
} as const;
export type ZwlrOutputConfigurationV1Error =
  (typeof ZwlrOutputConfigurationV1Error)[keyof typeof ZwlrOutputConfigurationV1Error];

export interface ZwlrOutputConfigurationV1Events {
  succeeded?(): void;
  failed?(): void;
  cancelled?(): void;
}

export class ZwlrOutputConfigurationV1 extends WaylandProxy<ZwlrOutputConfigurationV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwlr_output_configuration_v1",
    version: 4,
    requests: [
      {
        name: "enable_head",
        signature: "no",
        types: () => [ZwlrOutputConfigurationHeadV1, ZwlrOutputHeadV1],
      },
      { name: "disable_head", signature: "o", types: () => [ZwlrOutputHeadV1] },
      { name: "apply", signature: "" },
      { name: "test", signature: "" },
      { name: "destroy", signature: "", destructor: true },
    ],
    events: [{ name: "succeeded", signature: "" }, { name: "failed", signature: "" }, {
      name: "cancelled",
      signature: "",
    }],
    errors: ZwlrOutputConfigurationV1Error,
  };

  enableHead(head: ZwlrOutputHeadV1): ZwlrOutputConfigurationHeadV1 {
    this.requireReady(0, 1);
    put.object(1, head);
    return this.construct(0, ZwlrOutputConfigurationHeadV1, this.version);
  }

  disableHead(head: ZwlrOutputHeadV1): void {
    if (!this.ready(1, 1)) return;
    put.object(0, head);
    this.send(1);
  }

  apply(): void {
    if (!this.ready(2, 1)) return;
    this.send(2);
  }

  test(): void {
    if (!this.ready(3, 1)) return;
    this.send(3);
  }

  destroy(): void {
    if (!this.ready(4, 1)) return;
    this.sendLast(4);
  }
}

export const ZwlrOutputConfigurationHeadV1Error = {
  already_set: 1,
  invalid_mode: 2,
  invalid_custom_mode: 3,
  invalid_transform: 4,
  invalid_scale: 5,
  invalid_adaptive_sync_state: 6,
} as const;
export type ZwlrOutputConfigurationHeadV1Error =
  (typeof ZwlrOutputConfigurationHeadV1Error)[keyof typeof ZwlrOutputConfigurationHeadV1Error];

export class ZwlrOutputConfigurationHeadV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "zwlr_output_configuration_head_v1",
    version: 4,
    requests: [
      { name: "set_mode", signature: "o", types: () => [ZwlrOutputModeV1] },
      { name: "set_custom_mode", signature: "iii" },
      { name: "set_position", signature: "ii" },
      { name: "set_transform", signature: "i" },
      { name: "set_scale", signature: "f" },
      { name: "set_adaptive_sync", signature: "u", since: 4 },
    ],
    events: [],
    errors: ZwlrOutputConfigurationHeadV1Error,
  };

  setMode(mode: ZwlrOutputModeV1): void {
    if (!this.ready(0, 1)) return;
    put.object(0, mode);
    this.send(0);
  }

  setCustomMode(width: number, height: number, refresh: number): void {
    if (!this.ready(1, 1)) return;
    put.int(0, width);
    put.int(1, height);
    put.int(2, refresh);
    this.send(1);
  }

  setPosition(x: number, y: number): void {
    if (!this.ready(2, 1)) return;
    put.int(0, x);
    put.int(1, y);
    this.send(2);
  }

  setTransform(transform: WlOutputTransform): void {
    if (!this.ready(3, 1)) return;
    put.int(0, transform);
    this.send(3);
  }

  setScale(scale: number): void {
    if (!this.ready(4, 1)) return;
    put.fixed(0, scale);
    this.send(4);
  }

  /** Since version 4. */
  setAdaptiveSync(state: ZwlrOutputHeadV1AdaptiveSyncState): void {
    if (!this.ready(5, 4)) return;
    put.uint(0, state);
    this.send(5);
  }
}
