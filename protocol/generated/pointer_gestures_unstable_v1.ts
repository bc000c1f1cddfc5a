// Generated from the pointer_gestures_unstable_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlPointer, WlSurface } from "./wayland.ts";

export class ZwpPointerGesturesV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "zwp_pointer_gestures_v1",
    version: 3,
    requests: [
      {
        name: "get_swipe_gesture",
        signature: "no",
        types: () => [ZwpPointerGestureSwipeV1, WlPointer],
      },
      {
        name: "get_pinch_gesture",
        signature: "no",
        types: () => [ZwpPointerGesturePinchV1, WlPointer],
      },
      { name: "release", signature: "", since: 2, destructor: true },
      {
        name: "get_hold_gesture",
        signature: "no",
        since: 3,
        types: () => [ZwpPointerGestureHoldV1, WlPointer],
      },
    ],
    events: [],
  };

  getSwipeGesture(pointer: WlPointer): ZwpPointerGestureSwipeV1 {
    this.requireReady(0, 1);
    put.object(1, pointer);
    return this.construct(0, ZwpPointerGestureSwipeV1, this.version);
  }

  getPinchGesture(pointer: WlPointer): ZwpPointerGesturePinchV1 {
    this.requireReady(1, 1);
    put.object(1, pointer);
    return this.construct(1, ZwpPointerGesturePinchV1, this.version);
  }

  /** Since version 2. */
  release(): void {
    if (!this.ready(2, 2)) return;
    this.sendLast(2);
  }

  /** Since version 3. */
  getHoldGesture(pointer: WlPointer): ZwpPointerGestureHoldV1 {
    this.requireReady(3, 3);
    put.object(1, pointer);
    return this.construct(3, ZwpPointerGestureHoldV1, this.version);
  }
}

export interface ZwpPointerGestureSwipeV1Events {
  begin?(serial: number, time: number, surface: WlSurface, fingers: number): void;
  update?(time: number, dx: number, dy: number): void;
  end?(serial: number, time: number, cancelled: number): void;
}

export class ZwpPointerGestureSwipeV1 extends WaylandProxy<ZwpPointerGestureSwipeV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwp_pointer_gesture_swipe_v1",
    version: 3,
    requests: [{ name: "destroy", signature: "", destructor: true }],
    events: [{ name: "begin", signature: "uuou", types: () => [null, null, WlSurface, null] }, {
      name: "update",
      signature: "uff",
    }, { name: "end", signature: "uui" }],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }
}

export interface ZwpPointerGesturePinchV1Events {
  begin?(serial: number, time: number, surface: WlSurface, fingers: number): void;
  update?(time: number, dx: number, dy: number, scale: number, rotation: number): void;
  end?(serial: number, time: number, cancelled: number): void;
}

export class ZwpPointerGesturePinchV1 extends WaylandProxy<ZwpPointerGesturePinchV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwp_pointer_gesture_pinch_v1",
    version: 3,
    requests: [{ name: "destroy", signature: "", destructor: true }],
    events: [{ name: "begin", signature: "uuou", types: () => [null, null, WlSurface, null] }, {
      name: "update",
      signature: "uffff",
    }, { name: "end", signature: "uui" }],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }
}

export interface ZwpPointerGestureHoldV1Events {
  /** Since version 3. */
  begin?(serial: number, time: number, surface: WlSurface, fingers: number): void;
  /** Since version 3. */
  end?(serial: number, time: number, cancelled: number): void;
}

export class ZwpPointerGestureHoldV1 extends WaylandProxy<ZwpPointerGestureHoldV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "zwp_pointer_gesture_hold_v1",
    version: 3,
    requests: [{ name: "destroy", signature: "", since: 3, destructor: true }],
    events: [{
      name: "begin",
      signature: "uuou",
      since: 3,
      types: () => [null, null, WlSurface, null],
    }, { name: "end", signature: "uui", since: 3 }],
  };

  /** Since version 3. */
  destroy(): void {
    if (!this.ready(0, 3)) return;
    this.sendLast(0);
  }
}
