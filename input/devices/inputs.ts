import type { WlOutput } from "../../protocol/generated/wayland.ts";
import type { BlockingLoop } from "../../system/loops/loop.ts";
import type { NamedGlobals } from "../../wayland/named_globals.ts";
import type { Registry } from "../../wayland/registry.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import type { Effect } from "../../wm/state/effects.ts";
import { isCalled } from "../../wm/state/outputs.ts";
import { DEFAULT_KEYMAP, type InputBlock, type InputSettings, keymapId } from "../settings.ts";
import { type Device, DEVICE_TYPES, DeviceList } from "./device_list.ts";
import { DeviceSetup, type SetupHost, type WantedKeymap, type Wish } from "./device_setup.ts";
import { Keyboard, Keyboards } from "./keyboards.ts";
import { KeymapStore } from "./keymap_store.ts";
import { LayoutSwitcher } from "./layout_switcher.ts";
import { DEVICE_OPTIONS, type OptionValue } from "./options.ts";
import {
  isLock,
  type KeyboardState,
  type Lock,
  NOTHING_SAVED,
  type Override,
  type SavedDevice,
  type SavedInputs,
  UNTOUCHED,
} from "./saved.ts";
import { isNaming, UnsupportedOptions } from "./unsupported.ts";

/** The devices of one piece of hardware arrive one after another, within about this time. */
const ARRIVAL_MS = 250;

export interface InputHost {
  loop: BlockingLoop;
  /** What the last cress saved in this run of river. */
  saved: SavedInputs;
  save(inputs: SavedInputs): void;
  warn(message: string): void;
  layoutChanged(): void;
}

function withoutLocations(blocks: InputBlock[]): string {
  return JSON.stringify(blocks, (key, value) => key === "location" ? undefined : value);
}

/** Keeps every input device as the config, and the user since, want it. */
export class Inputs {
  readonly layouts: LayoutSwitcher;
  #list: DeviceList;
  #keymaps: KeymapStore | null;
  #keyboards: Keyboards;
  #unsupported: UnsupportedOptions;
  #setups = new Map<Device, DeviceSetup>();
  #blocks: string;
  #overrides: Override[];
  #seats = new Set<string>();
  /** Until the devices that river had at the start are ready. */
  #isStarting = true;
  #lastSaved: string;
  #cancelReview: (() => void) | null = null;

  constructor(
    private registry: Registry,
    private named: NamedGlobals,
    private config: InputSettings,
    private host: InputHost,
  ) {
    const { connection } = registry;
    const { saved, warn } = host;
    this.#blocks = withoutLocations(config.input);
    this.#overrides = saved.blocks === this.#blocks ? saved.overrides : [];
    this.#lastSaved = JSON.stringify(saved === NOTHING_SAVED ? saved : null);
    this.#unsupported = new UnsupportedOptions(warn);
    this.#keyboards = new Keyboards(saved, (callback) => connection.afterRoundtrip(callback));
    this.layouts = new LayoutSwitcher(this.#keyboards, saved, () => this.#noteChange());
    this.#list = new DeviceList(registry, {
      ready: (device) => this.#add(device),
      removed: (device) => {
        this.#setups.get(device)?.release();
        this.#setups.delete(device);
        this.#keyboards.all.delete(device);
        this.#noteChange();
      },
      reported: (device, what) => this.#hear(device, what),
    });
    const { xkb } = this.#list;
    this.#keymaps = xkb && new KeymapStore(xkb, () => this.#apply(), warn);
    named.onChange(() => this.#apply());
    this.#refresh();
    // One round trip brings the devices, and the next finds each of them ready.
    connection.afterRoundtrip(() => connection.afterRoundtrip(() => this.#takeOver()));
  }

  setConfig(config: InputSettings): void {
    const blocks = withoutLocations(config.input);
    if (blocks !== this.#blocks) {
      this.#overrides = [];
      this.#unsupported.forget();
    }
    this.#blocks = blocks;
    this.config = config;
    this.#refresh();
    this.#reviewSoon();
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
    if (isLock(option)) this.#setLock(able, option, value);
    else this.#override(able, option, value ?? this.#opposite(able[0], option));
    this.#refresh();
  }

  /** Does what the lock's key does. */
  #setLock(setups: DeviceSetup[], lock: Lock, value: OptionValue | null): void {
    const keyboards = setups.flatMap(({ device }) => this.#keyboards.all.get(device) ?? []);
    const isOn = value ? value[0] === "enabled" : !keyboards[0]?.has[lock];
    for (const keyboard of keyboards) this.#keyboards.chooseLock(keyboard, lock, isOn);
  }

  #override(setups: DeviceSetup[], option: string, value: OptionValue): void {
    for (const setup of setups) {
      const { key } = setup.device;
      const others = this.#overrides.filter((each) => each.key !== key || each.option !== option);
      this.#overrides = [...others, { key, option, value }];
      setup.resend(option);
    }
  }

  #opposite(setup: DeviceSetup, option: string): OptionValue {
    const [first, second] = DEVICE_OPTIONS[option]!.types[0]!.choices!;
    const [now] = setup.device.current.get(option) ?? setup.valueOf(option);
    const opposite = [now === first ? second! : first!];
    // The next toggle may come before river's confirmation.
    setup.device.current.set(option, opposite);
    return opposite;
  }

  #add(device: Device): void {
    const earlier = this.#isStarting ? this.#savedOf(device) : undefined;
    const host: SetupHost = {
      libinput: this.#list.libinput,
      warn: this.host.warn,
      refused: () => this.#reviewSoon(),
      findOutput: (name) => this.#findOutput(name),
    };
    const setup = new DeviceSetup(device, host, earlier);
    this.#setups.set(device, setup);
    if (device.keyboard) this.#keyboards.all.set(device, new Keyboard(device));
    if (!this.#isStarting) this.#apply([setup]);
    this.#reviewSoon();
  }

  #savedOf({ key }: Device): SavedDevice | undefined {
    return this.host.saved.devices.find((each) => each.key === key);
  }

  /** River keeps what an earlier cress told it, including what this config no longer says. */
  #takeOver(): void {
    const found = [...this.#keyboards.all.values()];
    for (const keyboard of found) {
      const wishes = this.#wishesFor(keyboard.device);
      keyboard.seat = String(wishes.get("seat")?.value[0] ?? "default");
      keyboard.configured = this.#savedOf(keyboard.device)?.locks ?? null;
    }
    for (const each of found) this.#keyboards.catchUp(each, this.#savedOf(each.device));
    this.#isStarting = false;
    this.#seats = this.#seats.union(new Set(this.host.saved.seats));
    this.#refresh();
  }

  #hear(device: Device, what: keyof KeyboardState): void {
    const keyboard = this.#keyboards.all.get(device);
    if (!keyboard) return;
    if (this.#keyboards.hear(keyboard, what)) {
      if (what === "layout") this.layouts.noteChange(keyboard);
      // Keyboards that share their state in river report next. Telling them too would make a
      // layout last that was only to be held.
      this.registry.connection.afterRoundtrip(() => this.#keyboards.restore());
    }
    if (what === "layout") this.#noteChange();
    else this.#save();
  }

  #reviewSoon(): void {
    this.#cancelReview?.();
    const review = (): void =>
      this.#unsupported.review(this.config.input, [...this.#setups.values()]);
    this.#cancelReview = this.config.input.some(isNaming)
      ? this.host.loop.after(ARRIVAL_MS, review)
      : null;
  }

  #noteChange(): void {
    this.host.layoutChanged();
    this.#save();
  }

  #save(): void {
    if (this.#isStarting) return;
    const untouched = JSON.stringify(UNTOUCHED);
    const devices = [...this.#setups.values()].flatMap(({ device, toldOptions, hasOwnKeymap }) => {
      const locks = this.#keyboards.all.get(device)?.configured ?? UNTOUCHED.locks;
      const state = { options: toldOptions, hasOwnKeymap, locks, reported: { ...device.reported } };
      return JSON.stringify(state) === untouched ? [] : [{ key: device.key, ...state }];
    });
    const saved: SavedInputs = {
      blocks: this.#overrides.length > 0 ? this.#blocks : "",
      overrides: this.#overrides,
      devices,
      seats: [...this.#seats],
      ...this.#keyboards.saved,
      windowLayouts: this.layouts.windowLayouts,
    };
    const text = JSON.stringify(saved);
    if (text !== this.#lastSaved) this.host.save(saved);
    this.#lastSaved = text;
  }

  #findOutput(name: string): WlOutput | null {
    return [...this.named.outputs.values()].find((each) => isCalled(each, name))?.proxy ?? null;
  }

  /** Seats exist before a device joins them, and go only after the last has left. */
  #refresh(): void {
    const { manager } = this.#list;
    const wanted = new Set([
      ...this.config.input.map((block) => block.options.seat?.value[0]),
      ...this.#overrides.map(({ option, value }) => option === "seat" && value[0]),
    ].filter((name): name is string => typeof name === "string" && name !== "default"));
    for (const name of wanted.difference(this.#seats)) manager?.createSeat(name);
    const unwanted = this.#seats.difference(wanted);
    this.#seats = wanted;
    this.#apply();
    for (const name of unwanted) manager?.destroySeat(name);
    this.#keymaps?.keepOnly(Object.values(this.config.keymaps).map(({ text }) => text));
  }

  #blocksFor(device: Device): InputBlock[] {
    return this.config.input.filter((block) => device.matches(block));
  }

  #wishesFor(device: Device): Map<string, Wish> {
    const wishes = new Map<string, Wish>(
      this.#blocksFor(device).flatMap((block) => Object.entries(block.options)),
    );
    for (const { key, option, value } of this.#overrides) {
      if (key === device.key) wishes.set(option, { value, location: null });
    }
    return wishes;
  }

  #apply(setups: DeviceSetup[] = [...this.#setups.values()]): void {
    if (this.#isStarting) return;
    for (const setup of setups) {
      const wishes = this.#wishesFor(setup.device);
      const keyboard = this.#keyboards.all.get(setup.device);
      if (keyboard) this.#applyToKeyboard(setup, keyboard, wishes);
      else setup.apply(wishes, "keep");
    }
    this.#keyboards.restore();
    if (this.#keyboards.all.size > 0) this.host.layoutChanged();
    this.#save();
  }

  #applyToKeyboard(setup: DeviceSetup, keyboard: Keyboard, wishes: Map<string, Wish>): void {
    const keymap = this.#keymapFor(setup, keyboard);
    if (setup.apply(wishes, keymap)) keyboard.has = {};
    keyboard.isWaiting = keymap === "pending";
    keyboard.seat = String(setup.valueOf("seat")[0]);
    const isOn = (lock: Lock): boolean | null =>
      wishes.has(lock) ? setup.valueOf(lock)[0] === "enabled" : null;
    this.#keyboards.configure(keyboard, { numlock: isOn("numlock"), capslock: isOn("capslock") });
  }

  /** Also notes the layouts that the keyboard has, which a faulty successor does not replace. */
  #keymapFor({ device, hasOwnKeymap }: DeviceSetup, keyboard: Keyboard): WantedKeymap {
    if (!this.#keymaps) return "keep";
    const { keymaps, keyboard_layout } = this.config;
    const source =
      this.#blocksFor(device).findLast((block) => block.keyboardLayout)?.keyboardLayout ??
        keyboard_layout;
    const keymap = keymaps[keymapId(source ?? DEFAULT_KEYMAP)];
    // The config of the first frame has no keymaps yet; a later one lacks only those that failed.
    if (!keymap) return source && Object.keys(keymaps).length === 0 ? "pending" : "keep";
    const wanted = source || hasOwnKeymap ? this.#keymaps.get(keymap.text) : "keep";
    const isInUse = typeof wanted !== "string" || !(source || hasOwnKeymap);
    if (isInUse) keyboard.layouts = keymap.layouts;
    return wanted;
  }
}
