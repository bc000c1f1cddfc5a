// Generated from the ext_image_capture_source_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlOutput } from "./wayland.ts";
import { ExtForeignToplevelHandleV1 } from "./ext_foreign_toplevel_list_v1.ts";

export class ExtImageCaptureSourceV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "ext_image_capture_source_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }],
    events: [],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }
}

export class ExtOutputImageCaptureSourceManagerV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "ext_output_image_capture_source_manager_v1",
    version: 1,
    requests: [{
      name: "create_source",
      signature: "no",
      types: () => [ExtImageCaptureSourceV1, WlOutput],
    }, { name: "destroy", signature: "", destructor: true }],
    events: [],
  };

  createSource(output: WlOutput): ExtImageCaptureSourceV1 {
    this.requireReady(0, 1);
    put.object(1, output);
    return this.construct(0, ExtImageCaptureSourceV1, this.version);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }
}

export class ExtForeignToplevelImageCaptureSourceManagerV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "ext_foreign_toplevel_image_capture_source_manager_v1",
    version: 1,
    requests: [{
      name: "create_source",
      signature: "no",
      types: () => [ExtImageCaptureSourceV1, ExtForeignToplevelHandleV1],
    }, { name: "destroy", signature: "", destructor: true }],
    events: [],
  };

  createSource(toplevelHandle: ExtForeignToplevelHandleV1): ExtImageCaptureSourceV1 {
    this.requireReady(0, 1);
    put.object(1, toplevelHandle);
    return this.construct(0, ExtImageCaptureSourceV1, this.version);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }
}
