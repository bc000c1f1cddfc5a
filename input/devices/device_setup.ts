import {
  RiverLibinputAccelConfigV1AccelType,
  type RiverLibinputConfigV1,
  RiverLibinputDeviceV1AccelProfile,
  type RiverLibinputResultV1,
} from "../../protocol/generated/river_libinput_config_v1.ts";
import type { RiverXkbKeymapV1 } from "../../protocol/generated/river_xkb_config_v1.ts";
import type { WlOutput } from "../../protocol/generated/wayland.ts";
import { camelCase } from "../../wayland/event_decoder.ts";
import type { Location } from "../../wm/language/location.ts";
import { quote } from "../../wm/language/values.ts";
import type { Device } from "./device_list.ts";
import { DEVICE_OPTIONS, floatWire, type OptionValue } from "./options.ts";
import type { SavedDevice } from "./saved.ts";

/** An option's value for one device, and who asked for it. */
export interface Wish {
  value: OptionValue;
  /** Null for an action. */
  location: Location | null;
}

export function complaint(device: string, verdict: string, option: string, wish: Wish): string {
  const place = wish.location ? `${wish.location.file}:${wish.location.line}: ` : "";
  return `${place}${quote(device)} ${verdict} ${option} ${wish.value.join(" ")}`;
}

export interface SetupHost {
  libinput: RiverLibinputConfigV1 | null;
  findOutput(name: string): WlOutput | null;
  warn(message: string): void;
  /** The device lacks a value that the config asks for. */
  refused(): void;
}

/** The keymap to set; `pending` while river still reads it; `keep` to leave the former in place. */
export type WantedKeymap = RiverXkbKeymapV1 | "pending" | "keep";

type Setters = Record<string, (raw: number | Uint8Array) => RiverLibinputResultV1>;

const CURVES = ["fallback", "motion", "scroll"] as const;
const ACCELERATION = ["accel_profile", ...CURVES.map((each) => `accel_curve_${each}`)];
/** Stands in `#sent` for a value that equals no wish. */
const UNKNOWN = "";
const DOUBLES = floatWire(Float64Array);

/** What river has been told about one device. `apply` sends only what differs from that. */
export class DeviceSetup {
  #wishes = new Map<string, Wish>();
  /** The values that were asked for, as JSON. An option that was never wished for is absent. */
  #sent = new Map<string, string>();
  /** The values that the device turned out to lack, as JSON. */
  #refused = new Map<string, string>();
  /** Undefined if not known. */
  #sentOutput: WlOutput | null | undefined = null;
  #sentKeymap: RiverXkbKeymapV1 | null | undefined = null;
  #pendingResults = new Set<RiverLibinputResultV1>();

  /** What an earlier cress set may be in force or not, as the device may have been away since. */
  constructor(readonly device: Device, private host: SetupHost, earlier?: SavedDevice) {
    for (const option of earlier?.options ?? []) this.#sent.set(option, UNKNOWN);
    if (this.#sent.has("map_to_output")) this.#sentOutput = undefined;
    if (earlier?.hasOwnKeymap) this.#sentKeymap = undefined;
  }

  get hasOwnKeymap(): boolean {
    return this.#sentKeymap !== null;
  }

  get toldOptions(): string[] {
    return Object.keys(DEVICE_OPTIONS)
      .filter((option) => this.#sent.has(option) && this.device.supports(option));
  }

  lacks(option: string, value: OptionValue): boolean {
    return !this.device.supports(option) || this.#refused.get(option) === JSON.stringify(value);
  }

  /** What was last asked for, or else the default. */
  valueOf(option: string): OptionValue {
    return this.#wishes.get(option)?.value ?? this.device.defaultOf(option) ?? [];
  }

  /** Makes the next `apply` send an option again, in case something else has changed it. */
  resend(option: string): void {
    if (this.#sent.has(option)) this.#sent.set(option, UNKNOWN);
  }

  /** True if that may have cost a keyboard its layout and locks, which are not set here. */
  apply(wishes: Map<string, Wish>, keymap: WantedKeymap): boolean {
    this.#wishes = wishes;
    const { proxy, keyboard } = this.device;
    const numbers = (option: string): number[] => this.valueOf(option).map(Number);
    let isReset = false;
    if (this.#takeChange("seat")) {
      proxy.assignToSeat(String(this.valueOf("seat")[0]));
      isReset = true;
    }
    // The rate waits for the keymap, so that the layout is not lost in between.
    if (keymap !== "pending" && this.#takeChange("repeat_rate", "repeat_delay")) {
      proxy.setRepeatInfo(numbers("repeat_rate")[0]!, numbers("repeat_delay")[0]!);
      isReset = true;
    }
    if (keyboard && typeof keymap !== "string" && keymap !== this.#sentKeymap) {
      keyboard.setKeymap(this.#sentKeymap = keymap);
      this.device.layoutName = null;
      isReset = true;
    }
    if (this.#takeChange("scroll_factor")) proxy.setScrollFactor(numbers("scroll_factor")[0]!);
    if (this.#takeChange("map_to_rectangle")) {
      const [x = 0, y = 0, width = 0, height = 0] = numbers("map_to_rectangle");
      proxy.mapToRectangle(x, y, width, height);
    }
    this.#applyOutput();
    this.#applyLibinput();
    return isReset;
  }

  /** River never answers for a device that has gone. */
  release(): void {
    for (const result of this.#pendingResults) result.forget();
  }

  /** Whether options that travel in one request must be sent now. Notes them as sent. */
  #takeChange(...options: string[]): boolean {
    let mustSend = false;
    for (const option of options) {
      const wish = this.#wishes.get(option);
      const wanted = wish && JSON.stringify(wish.value);
      if (wanted === this.#sent.get(option)) continue;
      if (wanted === undefined) this.#sent.delete(option);
      else this.#sent.set(option, wanted);
      if (this.device.supports(option)) mustSend = true;
    }
    return mustSend;
  }

  #complain(option: string, verdict: "unsupported" | "invalid", wish: Wish): void {
    if (verdict === "unsupported" && wish.location) {
      this.#refused.set(option, JSON.stringify(wish.value));
      return this.host.refused();
    }
    const words = verdict === "invalid" ? "finds invalid" : "does not support";
    this.host.warn(complaint(this.device.name, words, option, wish));
  }

  #await(result: RiverLibinputResultV1, option: string): void {
    const wish = this.#wishes.get(option);
    const answered = (verdict?: "unsupported" | "invalid") => () => {
      this.#pendingResults.delete(result);
      if (verdict && wish) this.#complain(option, verdict, wish);
    };
    this.#pendingResults.add(result.listen({
      success: answered(),
      unsupported: answered("unsupported"),
      invalid: answered("invalid"),
    }));
  }

  /** Goes by the output object, since an output that returns is a new one under the old name. */
  #applyOutput(): void {
    this.#takeChange("map_to_output");
    if (!this.device.supports("map_to_output")) return;
    const [name] = this.valueOf("map_to_output");
    const output = name === undefined ? null : this.host.findOutput(String(name));
    if (output !== this.#sentOutput) this.device.proxy.mapToOutput(this.#sentOutput = output);
  }

  #applyLibinput(): void {
    if (this.#takeChange(...ACCELERATION)) {
      const hasCurves = ACCELERATION.slice(1).some((option) => this.#wishes.has(option));
      const profile = this.#wishes.get("accel_profile")?.value[0] ?? (hasCurves && "custom");
      // The bare custom profile goes this way too, or former curves would stay.
      if (profile === "custom") this.#sendCurves();
      else this.#sendPlain("accel_profile");
      // The speed does not survive the custom profile.
      this.resend("accel_speed");
    }
    for (const [option, { scope }] of Object.entries(DEVICE_OPTIONS)) {
      if (scope !== "libinput" || ACCELERATION.includes(option)) continue;
      if (this.#takeChange(option)) this.#sendPlain(option);
    }
  }

  #sendPlain(option: string): void {
    const setters = this.device.libinput as unknown as Setters | null;
    const raw = DEVICE_OPTIONS[option]!.wire!.encode(this.valueOf(option));
    if (setters) this.#await(setters[camelCase(`set_${option}`)]!(raw), option);
  }

  #sendCurves(): void {
    const { libinput } = this.device;
    if (!libinput || !this.host.libinput) return;
    const curves = this.host.libinput.createAccelConfig(RiverLibinputDeviceV1AccelProfile.custom);
    const given = CURVES.filter((each) => this.#wishes.has(`accel_curve_${each}`));
    for (const kind of given) {
      const value = this.valueOf(`accel_curve_${kind}`);
      const step = DOUBLES.encode(value.slice(0, 1)) as Uint8Array;
      const points = DOUBLES.encode(value.slice(1)) as Uint8Array;
      this.#await(
        curves.setPoints(RiverLibinputAccelConfigV1AccelType[kind], step, points),
        `accel_curve_${kind}`,
      );
    }
    const option = given[0] ? `accel_curve_${given[0]}` : "accel_profile";
    this.#await(libinput.applyAccelConfig(curves), option);
    curves.destroy();
  }
}
