import type { WlOutput } from "../../protocol/generated/wayland.ts";
import type { NamedGlobals } from "../../wayland/named_globals.ts";
import type { Registry } from "../../wayland/registry.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import type { Seat } from "../../wm/model/desktop.ts";
import type { Effect } from "../../wm/model/effects.ts";
import { isCalled } from "../../wm/model/views.ts";
import type { Keymap } from "../keymap.ts";
import { DEFAULT_KEYMAP, type InputBlock, type InputSettings, keymapId } from "../settings.ts";
import { type Device, DEVICE_TYPES, DeviceList } from "./device_list.ts";
import { DeviceSetup, type SetupHost, type WantedKeymap, type Wish } from "./device_setup.ts";
import { KeymapStore } from "./keymap_store.ts";
import { LayoutSwitcher, type SeatKeyboard } from "./layout_switcher.ts";
import { DEVICE_OPTIONS, type OptionValue } from "./options.ts";

export interface InputEvents {
  warn(message: string): void;
  layoutChanged(): void;
}

function isNaming({ name }: InputBlock): boolean {
  return name !== null && /[^*]/.test(name);
}

function withoutLocations(blocks: InputBlock[]): string {
  return JSON.stringify(blocks, (key, value) => key === "location" ? undefined : value);
}

/** Keeps every input device as the config, and actions since, want it. */
export class Inputs {
  readonly layouts: LayoutSwitcher = new LayoutSwitcher((seat) => this.#keyboardsOf(seat));
  #list: DeviceList;
  #keymaps: KeymapStore | null;
  #setups = new Map<Device, DeviceSetup>();
  /** The keymap that each keyboard has, which a faulty successor does not replace. */
  #keymapInUse = new WeakMap<Device, Keymap>();
  /** By type and name, since a VT switch removes every device and adds it anew. */
  #overrides = new Map<string, Map<string, OptionValue>>();
  #seats = new Set<string>();

  constructor(
    registry: Registry,
    private named: NamedGlobals,
    private config: InputSettings,
    events: InputEvents,
  ) {
    this.#list = new DeviceList(registry, {
      ready: (device) => {
        this.#setups.set(device, new DeviceSetup(device, host));
        this.#apply(this.#setups.get(device)!);
        events.layoutChanged();
      },
      removed: (device) => {
        this.#setups.get(device)?.release();
        this.#setups.delete(device);
      },
      layoutChanged: (device) => {
        this.layouts.noteChange(device);
        events.layoutChanged();
      },
    });
    const { libinput, xkb } = this.#list;
    const host: SetupHost = {
      libinput,
      warn: events.warn,
      findOutput: (name) => this.#findOutput(name),
    };
    this.#keymaps = xkb && new KeymapStore(xkb, () => this.#applyToAll(), events.warn);
    named.onChange(() => this.#applyToAll());
    this.#refresh();
  }

  setConfig(config: InputSettings): void {
    if (withoutLocations(config.input) !== withoutLocations(this.config.input)) {
      this.#overrides.clear();
    }
    this.config = config;
    this.#refresh();
  }

  /** Sets or, without a value, toggles an option of the devices that a type or a glob selects. */
  change({ devices, option, value }: Extract<Effect, { kind: "input" }>): void {
    const type = DEVICE_TYPES.find((each) => each === devices) ?? null;
    const all = [...this.#setups.values()];
    const matching = all.filter(({ device }) =>
      device.matches({ type, name: type ? null : devices })
    );
    if (matching.length === 0) {
      const known = [...DEVICE_TYPES, ...all.map(({ device }) => device.name)];
      throw new UserError(`no input device matches ${quote(devices)}`, devices, known);
    }
    const able = matching.filter(({ device }) => device.supports(option));
    if (!able[0]) {
      throw new UserError(`no device that matches ${quote(devices)} supports ${option}`);
    }
    const wanted = value ?? this.#opposite(able[0], option);
    for (const setup of able) {
      const key = this.#overrideKey(setup.device);
      this.#overrides.set(key, (this.#overrides.get(key) ?? new Map()).set(option, wanted));
      setup.resend(option);
    }
    this.#refresh();
  }

  #opposite(setup: DeviceSetup, option: string): OptionValue {
    const [first, second] = DEVICE_OPTIONS[option]!.types[0]!.choices!;
    const [now] = setup.device.current.get(option) ?? setup.valueOf(option);
    const opposite = [now === first ? second! : first!];
    // The next toggle may come before river's confirmation.
    setup.device.current.set(option, opposite);
    return opposite;
  }

  #overrideKey({ type, name }: Device): string {
    return `${type} ${name}`;
  }

  #findOutput(name: string): WlOutput | null {
    return [...this.named.outputs.values()].find((each) => isCalled(each, name))?.proxy ?? null;
  }

  /** Seats exist before a device joins them, and go only after the last has left. */
  #refresh(): void {
    const { manager } = this.#list;
    const wanted = new Set([
      ...this.config.input.map((block) => block.options.seat?.value[0]),
      ...[...this.#overrides.values()].map((each) => each.get("seat")?.[0]),
    ].filter((name): name is string => typeof name === "string" && name !== "default"));
    for (const name of wanted.difference(this.#seats)) manager?.createSeat(name);
    this.#applyToAll();
    for (const name of this.#seats.difference(wanted)) manager?.destroySeat(name);
    this.#seats = wanted;
    this.#keymaps?.keepOnly(Object.values(this.config.keymaps).map(({ text }) => text));
  }

  #applyToAll(): void {
    for (const setup of this.#setups.values()) this.#apply(setup);
  }

  #apply(setup: DeviceSetup): void {
    const blocks = this.config.input.filter((block) => setup.device.matches(block));
    const wishes = new Map<string, Wish>();
    for (const block of blocks) {
      for (const [option, written] of Object.entries(block.options)) {
        wishes.set(option, { ...written, isNamed: isNaming(block) });
      }
    }
    for (const [option, value] of this.#overrides.get(this.#overrideKey(setup.device)) ?? []) {
      wishes.set(option, { value, location: null, isNamed: true });
    }
    setup.apply(wishes, this.#keymapFor(setup, blocks));
  }

  #keymapFor({ device, hasOwnKeymap }: DeviceSetup, blocks: InputBlock[]): WantedKeymap {
    if (!device.keyboard || !this.#keymaps) return "keep";
    const { keymaps, keyboard_layout } = this.config;
    const source = blocks.findLast((block) => block.keyboardLayout)?.keyboardLayout ??
      keyboard_layout;
    const keymap = keymaps[keymapId(source ?? DEFAULT_KEYMAP)];
    // The config of the first frame has no keymaps yet; a later one lacks only those that failed.
    if (!keymap) return source && Object.keys(keymaps).length === 0 ? "pending" : "keep";
    const wanted = source || hasOwnKeymap ? this.#keymaps.get(keymap.text) : "keep";
    const isInUse = typeof wanted !== "string" || !(source || hasOwnKeymap);
    if (isInUse) this.#keymapInUse.set(device, keymap);
    return wanted;
  }

  #keyboardsOf(seat: Seat): SeatKeyboard[] {
    return [...this.#setups.values()]
      .filter((setup) => setup.device.keyboard && setup.valueOf("seat")[0] === seat.name)
      .map(({ device }) => ({ device, layouts: this.#keymapInUse.get(device)?.layouts ?? [] }));
  }
}
