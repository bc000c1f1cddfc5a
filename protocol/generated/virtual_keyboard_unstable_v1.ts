// Generated from the virtual_keyboard_unstable_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlSeat } from "./wayland.ts";

export const ZwpVirtualKeyboardV1Error = { no_keymap: 0 } as const;
export type ZwpVirtualKeyboardV1Error =
  (typeof ZwpVirtualKeyboardV1Error)[keyof typeof ZwpVirtualKeyboardV1Error];

export class ZwpVirtualKeyboardV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "zwp_virtual_keyboard_v1",
    version: 1,
    requests: [{ name: "keymap", signature: "uhu" }, { name: "key", signature: "uuu" }, {
      name: "modifiers",
      signature: "uuuu",
    }, { name: "destroy", signature: "", destructor: true }],
    events: [],
    errors: ZwpVirtualKeyboardV1Error,
  };

  keymap(format: number, fd: number, size: number): void {
    if (!this.ready(0, 1)) return;
    put.uint(0, format);
    put.fd(1, fd);
    put.uint(2, size);
    this.send(0);
  }

  key(time: number, key: number, state: number): void {
    if (!this.ready(1, 1)) return;
    put.uint(0, time);
    put.uint(1, key);
    put.uint(2, state);
    this.send(1);
  }

  modifiers(modsDepressed: number, modsLatched: number, modsLocked: number, group: number): void {
    if (!this.ready(2, 1)) return;
    put.uint(0, modsDepressed);
    put.uint(1, modsLatched);
    put.uint(2, modsLocked);
    put.uint(3, group);
    this.send(2);
  }

  destroy(): void {
    if (!this.ready(3, 1)) return;
    this.sendLast(3);
  }
}

export const ZwpVirtualKeyboardManagerV1Error = { unauthorized: 0 } as const;
export type ZwpVirtualKeyboardManagerV1Error =
  (typeof ZwpVirtualKeyboardManagerV1Error)[keyof typeof ZwpVirtualKeyboardManagerV1Error];

export class ZwpVirtualKeyboardManagerV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "zwp_virtual_keyboard_manager_v1",
    version: 1,
    requests: [{
      name: "create_virtual_keyboard",
      signature: "on",
      types: () => [WlSeat, ZwpVirtualKeyboardV1],
    }],
    events: [],
    errors: ZwpVirtualKeyboardManagerV1Error,
  };

  createVirtualKeyboard(seat: WlSeat): ZwpVirtualKeyboardV1 {
    this.requireReady(0, 1);
    put.object(0, seat);
    return this.construct(0, ZwpVirtualKeyboardV1, this.version);
  }
}
