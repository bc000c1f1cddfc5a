// Generated from the wlr_virtual_pointer_unstable_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import {
  WlOutput,
  type WlPointerAxis,
  type WlPointerAxisSource,
  type WlPointerButtonState,
  WlSeat,
} from "./wayland.ts";

export const ZwlrVirtualPointerV1Error = { invalid_axis: 0, invalid_axis_source: 1 } as const;
export type ZwlrVirtualPointerV1Error =
  (typeof ZwlrVirtualPointerV1Error)[keyof typeof ZwlrVirtualPointerV1Error];

export class ZwlrVirtualPointerV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "zwlr_virtual_pointer_v1",
    version: 2,
    requests: [
      { name: "motion", signature: "uff" },
      { name: "motion_absolute", signature: "uuuuu" },
      { name: "button", signature: "uuu" },
      { name: "axis", signature: "uuf" },
      { name: "frame", signature: "" },
      { name: "axis_source", signature: "u" },
      { name: "axis_stop", signature: "uu" },
      { name: "axis_discrete", signature: "uufi" },
      { name: "destroy", signature: "", destructor: true },
    ],
    events: [],
    errors: ZwlrVirtualPointerV1Error,
  };

  motion(time: number, dx: number, dy: number): void {
    if (!this.ready(0, 1)) return;
    put.uint(0, time);
    put.fixed(1, dx);
    put.fixed(2, dy);
    this.send(0);
  }

  motionAbsolute(time: number, x: number, y: number, xExtent: number, yExtent: number): void {
    if (!this.ready(1, 1)) return;
    put.uint(0, time);
    put.uint(1, x);
    put.uint(2, y);
    put.uint(3, xExtent);
    put.uint(4, yExtent);
    this.send(1);
  }

  button(time: number, button: number, state: WlPointerButtonState): void {
    if (!this.ready(2, 1)) return;
    put.uint(0, time);
    put.uint(1, button);
    put.uint(2, state);
    this.send(2);
  }

  axis(time: number, axis: WlPointerAxis, value: number): void {
    if (!this.ready(3, 1)) return;
    put.uint(0, time);
    put.uint(1, axis);
    put.fixed(2, value);
    this.send(3);
  }

  frame(): void {
    if (!this.ready(4, 1)) return;
    this.send(4);
  }

  axisSource(axisSource: WlPointerAxisSource): void {
    if (!this.ready(5, 1)) return;
    put.uint(0, axisSource);
    this.send(5);
  }

  axisStop(time: number, axis: WlPointerAxis): void {
    if (!this.ready(6, 1)) return;
    put.uint(0, time);
    put.uint(1, axis);
    this.send(6);
  }

  axisDiscrete(time: number, axis: WlPointerAxis, value: number, discrete: number): void {
    if (!this.ready(7, 1)) return;
    put.uint(0, time);
    put.uint(1, axis);
    put.fixed(2, value);
    put.int(3, discrete);
    this.send(7);
  }

  destroy(): void {
    if (!this.ready(8, 1)) return;
    this.sendLast(8);
  }
}

export class ZwlrVirtualPointerManagerV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "zwlr_virtual_pointer_manager_v1",
    version: 2,
    requests: [
      {
        name: "create_virtual_pointer",
        signature: "?on",
        types: () => [WlSeat, ZwlrVirtualPointerV1],
      },
      { name: "destroy", signature: "", destructor: true },
      {
        name: "create_virtual_pointer_with_output",
        signature: "?o?on",
        since: 2,
        types: () => [WlSeat, WlOutput, ZwlrVirtualPointerV1],
      },
    ],
    events: [],
  };

  createVirtualPointer(seat: WlSeat | null): ZwlrVirtualPointerV1 {
    this.requireReady(0, 1);
    put.object(0, seat);
    return this.construct(0, ZwlrVirtualPointerV1, this.version);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }

  /** Since version 2. */
  createVirtualPointerWithOutput(
    seat: WlSeat | null,
    output: WlOutput | null,
  ): ZwlrVirtualPointerV1 {
    this.requireReady(2, 2);
    put.object(0, seat);
    put.object(1, output);
    return this.construct(2, ZwlrVirtualPointerV1, this.version);
  }
}
