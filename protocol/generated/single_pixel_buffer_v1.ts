// Generated from the single_pixel_buffer_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlBuffer } from "./wayland.ts";

export class WpSinglePixelBufferManagerV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "wp_single_pixel_buffer_manager_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "create_u32_rgba_buffer",
      signature: "nuuuu",
      types: () => [WlBuffer, null, null, null, null],
    }],
    events: [],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  createU32RgbaBuffer(r: number, g: number, b: number, a: number): WlBuffer {
    this.requireReady(1, 1);
    put.uint(1, r);
    put.uint(2, g);
    put.uint(3, b);
    put.uint(4, a);
    return this.construct(1, WlBuffer, this.version);
  }
}
