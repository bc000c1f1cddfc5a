// Generated from the river_xkb_config_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { RiverInputDeviceV1 } from "./river_input_management_v1.ts";

export const RiverXkbConfigV1Error = { invalid_destroy: 0, invalid_format: 1 } as const;
export type RiverXkbConfigV1Error =
  (typeof RiverXkbConfigV1Error)[keyof typeof RiverXkbConfigV1Error];

export const RiverXkbConfigV1KeymapFormat = { text_v1: 1, text_v2: 2 } as const;
export type RiverXkbConfigV1KeymapFormat =
  (typeof RiverXkbConfigV1KeymapFormat)[keyof typeof RiverXkbConfigV1KeymapFormat];

export interface RiverXkbConfigV1Events {
  finished?(): void;
  xkbKeyboard?(id: RiverXkbKeyboardV1): void;
}

export class RiverXkbConfigV1 extends WaylandProxy<RiverXkbConfigV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_xkb_config_v1",
    version: 2,
    requests: [{ name: "stop", signature: "" }, {
      name: "destroy",
      signature: "",
      destructor: true,
    }, { name: "create_keymap", signature: "nhu", types: () => [RiverXkbKeymapV1, null, null] }],
    events: [{ name: "finished", signature: "" }, {
      name: "xkb_keyboard",
      signature: "n",
      types: () => [RiverXkbKeyboardV1],
    }],
    errors: RiverXkbConfigV1Error,
  };

  stop(): void {
    if (!this.ready(0, 1)) return;
    this.send(0);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }

  createKeymap(fd: number, format: RiverXkbConfigV1KeymapFormat): RiverXkbKeymapV1 {
    this.requireReady(2, 1);
    put.fd(1, fd);
    put.uint(2, format);
    return this.construct(2, RiverXkbKeymapV1, this.version);
  }
}

export interface RiverXkbKeymapV1Events {
  success?(): void;
  failure?(errorMsg: string): void;
}

export class RiverXkbKeymapV1 extends WaylandProxy<RiverXkbKeymapV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_xkb_keymap_v1",
    version: 2,
    requests: [{ name: "destroy", signature: "", destructor: true }],
    events: [{ name: "success", signature: "" }, { name: "failure", signature: "s" }],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }
}

export const RiverXkbKeyboardV1Error = { invalid_keymap: 0 } as const;
export type RiverXkbKeyboardV1Error =
  (typeof RiverXkbKeyboardV1Error)[keyof typeof RiverXkbKeyboardV1Error];

export interface RiverXkbKeyboardV1Events {
  removed?(): void;
  inputDevice?(device: RiverInputDeviceV1): void;
  layout?(index: number, name: string | null): void;
  capslockEnabled?(): void;
  capslockDisabled?(): void;
  numlockEnabled?(): void;
  numlockDisabled?(): void;
  /** Since version 2. */
  done?(): void;
}

export class RiverXkbKeyboardV1 extends WaylandProxy<RiverXkbKeyboardV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_xkb_keyboard_v1",
    version: 2,
    requests: [
      { name: "destroy", signature: "", destructor: true },
      { name: "set_keymap", signature: "o", types: () => [RiverXkbKeymapV1] },
      { name: "set_layout_by_index", signature: "i" },
      { name: "set_layout_by_name", signature: "s" },
      { name: "capslock_enable", signature: "" },
      { name: "capslock_disable", signature: "" },
      { name: "numlock_enable", signature: "" },
      { name: "numlock_disable", signature: "" },
    ],
    events: [
      { name: "removed", signature: "" },
      { name: "input_device", signature: "o", types: () => [RiverInputDeviceV1] },
      { name: "layout", signature: "u?s" },
      { name: "capslock_enabled", signature: "" },
      { name: "capslock_disabled", signature: "" },
      { name: "numlock_enabled", signature: "" },
      { name: "numlock_disabled", signature: "" },
      { name: "done", signature: "", since: 2 },
    ],
    errors: RiverXkbKeyboardV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  setKeymap(keymap: RiverXkbKeymapV1): void {
    if (!this.ready(1, 1)) return;
    put.object(0, keymap);
    this.send(1);
  }

  setLayoutByIndex(index: number): void {
    if (!this.ready(2, 1)) return;
    put.int(0, index);
    this.send(2);
  }

  setLayoutByName(name: string): void {
    if (!this.ready(3, 1)) return;
    put.string(0, name);
    this.send(3);
  }

  capslockEnable(): void {
    if (!this.ready(4, 1)) return;
    this.send(4);
  }

  capslockDisable(): void {
    if (!this.ready(5, 1)) return;
    this.send(5);
  }

  numlockEnable(): void {
    if (!this.ready(6, 1)) return;
    this.send(6);
  }

  numlockDisable(): void {
    if (!this.ready(7, 1)) return;
    this.send(7);
  }
}
