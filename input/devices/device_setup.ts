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

/** An option's value for one device, and who asked for it. */
export interface Wish {
  value: OptionValue;
  /** Null for an action. */
  location: Location | null;
  /** Whether this very device was named, so that lacking the option deserves a warning. */
  isNamed: boolean;
}

export interface SetupHost {
  libinput: RiverLibinputConfigV1 | null;
  findOutput(name: string): WlOutput | null;
  warn(message: string): void;
}

/** The keymap to set; `pending` while river still reads it; `keep` to leave the former in place. */
export type WantedKeymap = RiverXkbKeymapV1 | "pending" | "keep";

type Setters = Record<string, (raw: number | Uint8Array) => RiverLibinputResultV1>;

const CURVES = ["fallback", "motion", "scroll"] as const;
const ACCELERATION = ["accel_profile", ...CURVES.map((each) => `accel_curve_${each}`)];
const DOUBLES = floatWire(Float64Array);

/** What river has been told about one device. `apply` sends only what differs from that. */
export class DeviceSetup {
  #wishes = new Map<string, Wish>();
  /** The values that were asked for, as JSON. An option that was never wished for is absent. */
  #sent = new Map<string, string>();
  #sentOutput: WlOutput | null = null;
  #sentKeymap: RiverXkbKeymapV1 | null = null;
  #pendingResults = new Set<RiverLibinputResultV1>();

  constructor(readonly device: Device, private host: SetupHost) {}

  get hasOwnKeymap(): boolean {
    return this.#sentKeymap !== null;
  }

  /** What was last asked for, or else the default. */
  valueOf(option: string): OptionValue {
    return this.#wishes.get(option)?.value ?? this.device.defaultOf(option) ?? [];
  }

  /** Makes the next `apply` send an option again, as for a lock that the user has since toggled. */
  resend(option: string): void {
    if (this.#sent.has(option)) this.#sent.set(option, "");
  }

  apply(wishes: Map<string, Wish>, keymap: WantedKeymap): void {
    this.#wishes = wishes;
    const { proxy, keyboard } = this.device;
    const numbers = (option: string): number[] => this.valueOf(option).map(Number);
    let losesLocks = false;
    if (this.#takeChange("seat")) {
      proxy.assignToSeat(String(this.valueOf("seat")[0]));
      losesLocks = true;
    }
    if (this.#takeChange("repeat_rate", "repeat_delay")) {
      proxy.setRepeatInfo(numbers("repeat_rate")[0]!, numbers("repeat_delay")[0]!);
      losesLocks = true;
    }
    if (keyboard && typeof keymap !== "string" && keymap !== this.#sentKeymap) {
      keyboard.setKeymap(this.#sentKeymap = keymap);
      losesLocks = true;
    }
    if (losesLocks) { for (const lock of ["numlock", "capslock"]) this.resend(lock); }
    if (keymap !== "pending") this.#applyLocks();
    if (this.#takeChange("scroll_factor")) proxy.setScrollFactor(numbers("scroll_factor")[0]!);
    if (this.#takeChange("map_to_rectangle")) {
      const [x = 0, y = 0, width = 0, height = 0] = numbers("map_to_rectangle");
      proxy.mapToRectangle(x, y, width, height);
    }
    this.#applyOutput();
    this.#applyLibinput();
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
      else this.#complain(option, "unsupported");
    }
    return mustSend;
  }

  #complain(
    option: string,
    verdict: "unsupported" | "invalid",
    wish = this.#wishes.get(option),
  ): void {
    if (!wish || (verdict === "unsupported" && !wish.isNamed)) return;
    const place = wish.location ? `${wish.location.file}:${wish.location.line}: ` : "";
    const complaint = verdict === "invalid" ? "finds invalid" : "does not support";
    this.host.warn(
      `${place}${quote(this.device.name)} ${complaint} ${option} ${wish.value.join(" ")}`,
    );
  }

  #await(result: RiverLibinputResultV1, option: string): void {
    const wish = this.#wishes.get(option);
    const answered = (verdict?: "unsupported" | "invalid") => () => {
      this.#pendingResults.delete(result);
      if (verdict) this.#complain(option, verdict, wish);
    };
    this.#pendingResults.add(result.listen({
      success: answered(),
      unsupported: answered("unsupported"),
      invalid: answered("invalid"),
    }));
  }

  #applyLocks(): void {
    for (const lock of ["numlock", "capslock"] as const) {
      if (!this.#takeChange(lock)) continue;
      this.device.keyboard
        ?.[`${lock}${this.valueOf(lock)[0] === "enabled" ? "Enable" : "Disable"}`]();
    }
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
      const profile = this.#wishes.get("accel_profile")?.value[0] ?? "custom";
      if (hasCurves && profile === "custom") this.#sendCurves();
      else this.#sendPlain("accel_profile");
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
    this.#await(libinput.applyAccelConfig(curves), `accel_curve_${given[0]}`);
    curves.destroy();
  }
}
