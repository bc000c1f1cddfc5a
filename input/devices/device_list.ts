import {
  type RiverInputDeviceV1,
  RiverInputDeviceV1Type,
  RiverInputManagerV1,
} from "../../protocol/generated/river_input_management_v1.ts";
import {
  RiverLibinputConfigV1,
  type RiverLibinputDeviceV1,
} from "../../protocol/generated/river_libinput_config_v1.ts";
import {
  RiverXkbConfigV1,
  type RiverXkbKeyboardV1,
} from "../../protocol/generated/river_xkb_config_v1.ts";
import { camelCase } from "../../wayland/event_decoder.ts";
import type { Registry } from "../../wayland/registry.ts";
import { matchesGlob } from "../../wm/settings/rules.ts";
import { DEVICE_OPTIONS, type OptionValue } from "./options.ts";
import { type KeyboardState, type Lock, UNTOUCHED } from "./saved.ts";

export const DEVICE_TYPES = ["keyboard", "pointer", "touchpad", "touch", "tablet"] as const;
export type DeviceType = (typeof DEVICE_TYPES)[number];

/** Null matches anything. */
export interface DeviceMatch {
  name: string | null;
  type: DeviceType | null;
}

/** One input device, as river's three protocols describe it together. */
export class Device {
  name = "";
  type: DeviceType = "pointer";
  libinput: RiverLibinputDeviceV1 | null = null;
  keyboard: RiverXkbKeyboardV1 | null = null;
  /** River tells a libinput option's default only if the device has the option. */
  defaults = new Map<string, OptionValue>();
  current = new Map<string, OptionValue>();
  /** River reports only on activity, so this can be behind. */
  reported: KeyboardState = { ...UNTOUCHED.reported };
  hasReported = false;
  layoutName: string | null = null;

  constructor(readonly proxy: RiverInputDeviceV1) {}

  /** The same for a device that returns, as all do after a VT switch. */
  get key(): string {
    return `${this.type} ${this.name}`;
  }

  /** A touchpad is a pointer too. */
  matches({ name, type }: DeviceMatch): boolean {
    return (name === null || matchesGlob(name, this.name)) &&
      (type === null || type === this.type || (type === "pointer" && this.type === "touchpad"));
  }

  supports(option: string): boolean {
    const { scope, wire } = DEVICE_OPTIONS[option]!;
    if (scope === "libinput") return this.defaults.has(wire ? option : "accel_profile");
    return scope === "any" || (scope === "keyboard") === (this.type === "keyboard");
  }

  defaultOf(option: string): OptionValue | undefined {
    return this.defaults.get(option) ?? DEVICE_OPTIONS[option]!.initial;
  }
}

export interface DeviceEvents {
  /** The device's name and support are known. */
  ready?(device: Device): void;
  removed?(device: Device): void;
  reported?(device: Device, what: keyof KeyboardState): void;
}

/** Follows river's input devices. Their events come outside any sequence. */
export class DeviceList {
  /** Those that are ready. */
  readonly devices = new Set<Device>();
  readonly manager: RiverInputManagerV1 | null;
  readonly libinput: RiverLibinputConfigV1 | null;
  readonly xkb: RiverXkbConfigV1 | null;
  #byProxy = new Map<RiverInputDeviceV1, Device>();

  constructor(private registry: Registry, private events: DeviceEvents = {}) {
    // The input manager first, or river cannot say which device the other objects belong to.
    this.manager = registry.bind(RiverInputManagerV1);
    this.libinput = registry.bind(RiverLibinputConfigV1);
    this.xkb = registry.bind(RiverXkbConfigV1);
    this.manager?.listen({ inputDevice: (proxy) => this.#addDevice(proxy) });
    this.libinput?.listen({ libinputDevice: (proxy) => this.#addLibinput(proxy) });
    this.xkb?.listen({ xkbKeyboard: (proxy) => this.#addKeyboard(proxy) });
  }

  #addDevice(proxy: RiverInputDeviceV1): void {
    const device = new Device(proxy);
    this.#byProxy.set(proxy, device);
    proxy.listen({
      name: (name) => device.name = name,
      type: (code) =>
        device.type = DEVICE_TYPES.find((each) =>
          each !== "touchpad" && RiverInputDeviceV1Type[each] === code
        ) ?? "pointer",
      removed: () => {
        this.#byProxy.delete(proxy);
        if (this.devices.delete(device)) this.events.removed?.(device);
        proxy.destroy();
      },
    });
    // Version 1 has no `done`, and version 2 has one for each object but none for the whole.
    this.registry.connection.afterRoundtrip(() => {
      if (!this.#byProxy.has(proxy)) return;
      this.devices.add(device);
      this.events.ready?.(device);
    });
  }

  #addLibinput(proxy: RiverLibinputDeviceV1): void {
    let device: Device | undefined;
    const values: Record<string, (raw: number | Uint8Array) => void> = {};
    for (const [name, { wire }] of Object.entries(DEVICE_OPTIONS)) {
      if (!wire) continue;
      values[camelCase(`${name}_default`)] = (raw) => device?.defaults.set(name, wire.decode(raw));
      values[camelCase(`${name}_current`)] = (raw) => device?.current.set(name, wire.decode(raw));
    }
    proxy.listen({
      ...values,
      inputDevice: (owner) => {
        device = this.#byProxy.get(owner);
        if (device) device.libinput = proxy;
      },
      tapSupport: (fingers) => {
        if (device && fingers > 0) device.type = "touchpad";
      },
      removed: () => {
        if (device) device.libinput = null;
        proxy.destroy();
      },
    });
  }

  #addKeyboard(proxy: RiverXkbKeyboardV1): void {
    let device: Device | undefined;
    const lock = (name: Lock, isOn: boolean) => () => {
      if (!device) return;
      device.current.set(name, [isOn ? "enabled" : "disabled"]);
      device.reported[name] = isOn;
      this.events.reported?.(device, name);
    };
    proxy.listen({
      inputDevice: (owner) => {
        device = this.#byProxy.get(owner);
        if (device) device.keyboard = proxy;
      },
      layout: (index, name) => {
        if (!device) return;
        device.hasReported = true;
        device.reported.layout = index;
        device.layoutName = name;
        this.events.reported?.(device, "layout");
      },
      numlockEnabled: lock("numlock", true),
      numlockDisabled: lock("numlock", false),
      capslockEnabled: lock("capslock", true),
      capslockDisabled: lock("capslock", false),
      removed: () => {
        if (device) device.keyboard = null;
        proxy.destroy();
      },
    });
  }
}
