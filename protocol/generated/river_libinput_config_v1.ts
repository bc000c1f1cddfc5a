// Generated from the river_libinput_config_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { RiverInputDeviceV1 } from "./river_input_management_v1.ts";

export const RiverLibinputConfigV1Error = { invalid_arg: 0, invalid_destroy: 1 } as const;
export type RiverLibinputConfigV1Error =
  (typeof RiverLibinputConfigV1Error)[keyof typeof RiverLibinputConfigV1Error];

export interface RiverLibinputConfigV1Events {
  finished?(): void;
  libinputDevice?(id: RiverLibinputDeviceV1): void;
}

export class RiverLibinputConfigV1 extends WaylandProxy<RiverLibinputConfigV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_libinput_config_v1",
    version: 2,
    requests: [{ name: "stop", signature: "" }, {
      name: "destroy",
      signature: "",
      destructor: true,
    }, {
      name: "create_accel_config",
      signature: "nu",
      types: () => [RiverLibinputAccelConfigV1, null],
    }],
    events: [{ name: "finished", signature: "" }, {
      name: "libinput_device",
      signature: "n",
      types: () => [RiverLibinputDeviceV1],
    }],
    errors: RiverLibinputConfigV1Error,
  };

  stop(): void {
    if (!this.ready(0, 1)) return;
    this.send(0);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }

  createAccelConfig(profile: RiverLibinputDeviceV1AccelProfile): RiverLibinputAccelConfigV1 {
    this.requireReady(2, 1);
    put.uint(1, profile);
    return this.construct(2, RiverLibinputAccelConfigV1, this.version);
  }
}

export const RiverLibinputDeviceV1Error = { invalid_arg: 0 } as const;
export type RiverLibinputDeviceV1Error =
  (typeof RiverLibinputDeviceV1Error)[keyof typeof RiverLibinputDeviceV1Error];

export const RiverLibinputDeviceV1SendEventsModes = {
  enabled: 0,
  disabled: 1,
  disabled_on_external_mouse: 2,
} as const;
/** A bitfield. */
export type RiverLibinputDeviceV1SendEventsModes = number;

export const RiverLibinputDeviceV1TapState = { disabled: 0, enabled: 1 } as const;
export type RiverLibinputDeviceV1TapState =
  (typeof RiverLibinputDeviceV1TapState)[keyof typeof RiverLibinputDeviceV1TapState];

export const RiverLibinputDeviceV1TapButtonMap = { lrm: 0, lmr: 1 } as const;
export type RiverLibinputDeviceV1TapButtonMap =
  (typeof RiverLibinputDeviceV1TapButtonMap)[keyof typeof RiverLibinputDeviceV1TapButtonMap];

export const RiverLibinputDeviceV1DragState = { disabled: 0, enabled: 1 } as const;
export type RiverLibinputDeviceV1DragState =
  (typeof RiverLibinputDeviceV1DragState)[keyof typeof RiverLibinputDeviceV1DragState];

export const RiverLibinputDeviceV1DragLockState = {
  disabled: 0,
  enabled_timeout: 1,
  enabled_sticky: 2,
} as const;
export type RiverLibinputDeviceV1DragLockState =
  (typeof RiverLibinputDeviceV1DragLockState)[keyof typeof RiverLibinputDeviceV1DragLockState];

export const RiverLibinputDeviceV1ThreeFingerDragState = {
  disabled: 0,
  enabled_3fg: 1,
  enabled_4fg: 2,
} as const;
export type RiverLibinputDeviceV1ThreeFingerDragState =
  (typeof RiverLibinputDeviceV1ThreeFingerDragState)[
    keyof typeof RiverLibinputDeviceV1ThreeFingerDragState
  ];

export const RiverLibinputDeviceV1AccelProfile = {
  none: 0,
  flat: 1,
  adaptive: 2,
  custom: 4,
} as const;
export type RiverLibinputDeviceV1AccelProfile =
  (typeof RiverLibinputDeviceV1AccelProfile)[keyof typeof RiverLibinputDeviceV1AccelProfile];

export const RiverLibinputDeviceV1AccelProfiles = {
  none: 0,
  flat: 1,
  adaptive: 2,
  custom: 4,
} as const;
/** A bitfield. */
export type RiverLibinputDeviceV1AccelProfiles = number;

export const RiverLibinputDeviceV1NaturalScrollState = { disabled: 0, enabled: 1 } as const;
export type RiverLibinputDeviceV1NaturalScrollState =
  (typeof RiverLibinputDeviceV1NaturalScrollState)[
    keyof typeof RiverLibinputDeviceV1NaturalScrollState
  ];

export const RiverLibinputDeviceV1LeftHandedState = { disabled: 0, enabled: 1 } as const;
export type RiverLibinputDeviceV1LeftHandedState =
  (typeof RiverLibinputDeviceV1LeftHandedState)[keyof typeof RiverLibinputDeviceV1LeftHandedState];

export const RiverLibinputDeviceV1ClickMethod = {
  none: 0,
  button_areas: 1,
  clickfinger: 2,
} as const;
export type RiverLibinputDeviceV1ClickMethod =
  (typeof RiverLibinputDeviceV1ClickMethod)[keyof typeof RiverLibinputDeviceV1ClickMethod];

export const RiverLibinputDeviceV1ClickMethods = {
  none: 0,
  button_areas: 1,
  clickfinger: 2,
} as const;
/** A bitfield. */
export type RiverLibinputDeviceV1ClickMethods = number;

export const RiverLibinputDeviceV1ClickfingerButtonMap = { lrm: 0, lmr: 1 } as const;
export type RiverLibinputDeviceV1ClickfingerButtonMap =
  (typeof RiverLibinputDeviceV1ClickfingerButtonMap)[
    keyof typeof RiverLibinputDeviceV1ClickfingerButtonMap
  ];

export const RiverLibinputDeviceV1MiddleEmulationState = { disabled: 0, enabled: 1 } as const;
export type RiverLibinputDeviceV1MiddleEmulationState =
  (typeof RiverLibinputDeviceV1MiddleEmulationState)[
    keyof typeof RiverLibinputDeviceV1MiddleEmulationState
  ];

export const RiverLibinputDeviceV1ScrollMethod = {
  no_scroll: 0,
  two_finger: 1,
  edge: 2,
  on_button_down: 4,
} as const;
export type RiverLibinputDeviceV1ScrollMethod =
  (typeof RiverLibinputDeviceV1ScrollMethod)[keyof typeof RiverLibinputDeviceV1ScrollMethod];

export const RiverLibinputDeviceV1ScrollMethods = {
  no_scroll: 0,
  two_finger: 1,
  edge: 2,
  on_button_down: 4,
} as const;
/** A bitfield. */
export type RiverLibinputDeviceV1ScrollMethods = number;

export const RiverLibinputDeviceV1ScrollButtonLockState = { disabled: 0, enabled: 1 } as const;
export type RiverLibinputDeviceV1ScrollButtonLockState =
  (typeof RiverLibinputDeviceV1ScrollButtonLockState)[
    keyof typeof RiverLibinputDeviceV1ScrollButtonLockState
  ];

export const RiverLibinputDeviceV1DwtState = { disabled: 0, enabled: 1 } as const;
export type RiverLibinputDeviceV1DwtState =
  (typeof RiverLibinputDeviceV1DwtState)[keyof typeof RiverLibinputDeviceV1DwtState];

export const RiverLibinputDeviceV1DwtpState = { disabled: 0, enabled: 1 } as const;
export type RiverLibinputDeviceV1DwtpState =
  (typeof RiverLibinputDeviceV1DwtpState)[keyof typeof RiverLibinputDeviceV1DwtpState];

export interface RiverLibinputDeviceV1Events {
  removed?(): void;
  inputDevice?(device: RiverInputDeviceV1): void;
  sendEventsSupport?(modes: RiverLibinputDeviceV1SendEventsModes): void;
  sendEventsDefault?(mode: RiverLibinputDeviceV1SendEventsModes): void;
  sendEventsCurrent?(mode: RiverLibinputDeviceV1SendEventsModes): void;
  tapSupport?(fingerCount: number): void;
  tapDefault?(state: RiverLibinputDeviceV1TapState): void;
  tapCurrent?(state: RiverLibinputDeviceV1TapState): void;
  tapButtonMapDefault?(buttonMap: RiverLibinputDeviceV1TapButtonMap): void;
  tapButtonMapCurrent?(buttonMap: RiverLibinputDeviceV1TapButtonMap): void;
  dragDefault?(state: RiverLibinputDeviceV1DragState): void;
  dragCurrent?(state: RiverLibinputDeviceV1DragState): void;
  dragLockDefault?(state: RiverLibinputDeviceV1DragLockState): void;
  dragLockCurrent?(state: RiverLibinputDeviceV1DragLockState): void;
  threeFingerDragSupport?(fingerCount: number): void;
  threeFingerDragDefault?(state: RiverLibinputDeviceV1ThreeFingerDragState): void;
  threeFingerDragCurrent?(state: RiverLibinputDeviceV1ThreeFingerDragState): void;
  calibrationMatrixSupport?(supported: number): void;
  calibrationMatrixDefault?(matrix: Uint8Array): void;
  calibrationMatrixCurrent?(matrix: Uint8Array): void;
  accelProfilesSupport?(profiles: RiverLibinputDeviceV1AccelProfiles): void;
  accelProfileDefault?(profile: RiverLibinputDeviceV1AccelProfile): void;
  accelProfileCurrent?(profile: RiverLibinputDeviceV1AccelProfile): void;
  accelSpeedDefault?(speed: Uint8Array): void;
  accelSpeedCurrent?(speed: Uint8Array): void;
  naturalScrollSupport?(supported: number): void;
  naturalScrollDefault?(state: RiverLibinputDeviceV1NaturalScrollState): void;
  naturalScrollCurrent?(state: RiverLibinputDeviceV1NaturalScrollState): void;
  leftHandedSupport?(supported: number): void;
  leftHandedDefault?(state: RiverLibinputDeviceV1LeftHandedState): void;
  leftHandedCurrent?(state: RiverLibinputDeviceV1LeftHandedState): void;
  clickMethodSupport?(methods: RiverLibinputDeviceV1ClickMethods): void;
  clickMethodDefault?(method: RiverLibinputDeviceV1ClickMethod): void;
  clickMethodCurrent?(method: RiverLibinputDeviceV1ClickMethod): void;
  clickfingerButtonMapDefault?(buttonMap: RiverLibinputDeviceV1ClickfingerButtonMap): void;
  clickfingerButtonMapCurrent?(buttonMap: RiverLibinputDeviceV1ClickfingerButtonMap): void;
  middleEmulationSupport?(supported: number): void;
  middleEmulationDefault?(state: RiverLibinputDeviceV1MiddleEmulationState): void;
  middleEmulationCurrent?(state: RiverLibinputDeviceV1MiddleEmulationState): void;
  scrollMethodSupport?(methods: RiverLibinputDeviceV1ScrollMethods): void;
  scrollMethodDefault?(method: RiverLibinputDeviceV1ScrollMethod): void;
  scrollMethodCurrent?(method: RiverLibinputDeviceV1ScrollMethod): void;
  scrollButtonDefault?(button: number): void;
  scrollButtonCurrent?(button: number): void;
  scrollButtonLockDefault?(state: RiverLibinputDeviceV1ScrollButtonLockState): void;
  scrollButtonLockCurrent?(state: RiverLibinputDeviceV1ScrollButtonLockState): void;
  dwtSupport?(supported: number): void;
  dwtDefault?(state: RiverLibinputDeviceV1DwtState): void;
  dwtCurrent?(state: RiverLibinputDeviceV1DwtState): void;
  dwtpSupport?(supported: number): void;
  dwtpDefault?(state: RiverLibinputDeviceV1DwtpState): void;
  dwtpCurrent?(state: RiverLibinputDeviceV1DwtpState): void;
  rotationSupport?(supported: number): void;
  rotationDefault?(angle: number): void;
  rotationCurrent?(angle: number): void;
  /** Since version 2. */
  done?(): void;
}

export class RiverLibinputDeviceV1 extends WaylandProxy<RiverLibinputDeviceV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_libinput_device_v1",
    version: 2,
    requests: [
      { name: "destroy", signature: "", destructor: true },
      { name: "set_send_events", signature: "nu", types: () => [RiverLibinputResultV1, null] },
      { name: "set_tap", signature: "nu", types: () => [RiverLibinputResultV1, null] },
      { name: "set_tap_button_map", signature: "nu", types: () => [RiverLibinputResultV1, null] },
      { name: "set_drag", signature: "nu", types: () => [RiverLibinputResultV1, null] },
      { name: "set_drag_lock", signature: "nu", types: () => [RiverLibinputResultV1, null] },
      {
        name: "set_three_finger_drag",
        signature: "nu",
        types: () => [RiverLibinputResultV1, null],
      },
      {
        name: "set_calibration_matrix",
        signature: "na",
        types: () => [RiverLibinputResultV1, null],
      },
      { name: "set_accel_profile", signature: "nu", types: () => [RiverLibinputResultV1, null] },
      { name: "set_accel_speed", signature: "na", types: () => [RiverLibinputResultV1, null] },
      {
        name: "apply_accel_config",
        signature: "no",
        types: () => [RiverLibinputResultV1, RiverLibinputAccelConfigV1],
      },
      { name: "set_natural_scroll", signature: "nu", types: () => [RiverLibinputResultV1, null] },
      { name: "set_left_handed", signature: "nu", types: () => [RiverLibinputResultV1, null] },
      { name: "set_click_method", signature: "nu", types: () => [RiverLibinputResultV1, null] },
      {
        name: "set_clickfinger_button_map",
        signature: "nu",
        types: () => [RiverLibinputResultV1, null],
      },
      { name: "set_middle_emulation", signature: "nu", types: () => [RiverLibinputResultV1, null] },
      { name: "set_scroll_method", signature: "nu", types: () => [RiverLibinputResultV1, null] },
      { name: "set_scroll_button", signature: "nu", types: () => [RiverLibinputResultV1, null] },
      {
        name: "set_scroll_button_lock",
        signature: "nu",
        types: () => [RiverLibinputResultV1, null],
      },
      { name: "set_dwt", signature: "nu", types: () => [RiverLibinputResultV1, null] },
      { name: "set_dwtp", signature: "nu", types: () => [RiverLibinputResultV1, null] },
      { name: "set_rotation", signature: "nu", types: () => [RiverLibinputResultV1, null] },
    ],
    events: [
      { name: "removed", signature: "" },
      { name: "input_device", signature: "o", types: () => [RiverInputDeviceV1] },
      { name: "send_events_support", signature: "u" },
      { name: "send_events_default", signature: "u" },
      { name: "send_events_current", signature: "u" },
      { name: "tap_support", signature: "i" },
      { name: "tap_default", signature: "u" },
      { name: "tap_current", signature: "u" },
      { name: "tap_button_map_default", signature: "u" },
      { name: "tap_button_map_current", signature: "u" },
      { name: "drag_default", signature: "u" },
      { name: "drag_current", signature: "u" },
      { name: "drag_lock_default", signature: "u" },
      { name: "drag_lock_current", signature: "u" },
      { name: "three_finger_drag_support", signature: "i" },
      { name: "three_finger_drag_default", signature: "u" },
      { name: "three_finger_drag_current", signature: "u" },
      { name: "calibration_matrix_support", signature: "i" },
      { name: "calibration_matrix_default", signature: "a" },
      { name: "calibration_matrix_current", signature: "a" },
      { name: "accel_profiles_support", signature: "u" },
      { name: "accel_profile_default", signature: "u" },
      { name: "accel_profile_current", signature: "u" },
      { name: "accel_speed_default", signature: "a" },
      { name: "accel_speed_current", signature: "a" },
      { name: "natural_scroll_support", signature: "i" },
      { name: "natural_scroll_default", signature: "u" },
      { name: "natural_scroll_current", signature: "u" },
      { name: "left_handed_support", signature: "i" },
      { name: "left_handed_default", signature: "u" },
      { name: "left_handed_current", signature: "u" },
      { name: "click_method_support", signature: "u" },
      { name: "click_method_default", signature: "u" },
      { name: "click_method_current", signature: "u" },
      { name: "clickfinger_button_map_default", signature: "u" },
      { name: "clickfinger_button_map_current", signature: "u" },
      { name: "middle_emulation_support", signature: "i" },
      { name: "middle_emulation_default", signature: "u" },
      { name: "middle_emulation_current", signature: "u" },
      { name: "scroll_method_support", signature: "u" },
      { name: "scroll_method_default", signature: "u" },
      { name: "scroll_method_current", signature: "u" },
      { name: "scroll_button_default", signature: "u" },
      { name: "scroll_button_current", signature: "u" },
      { name: "scroll_button_lock_default", signature: "u" },
      { name: "scroll_button_lock_current", signature: "u" },
      { name: "dwt_support", signature: "i" },
      { name: "dwt_default", signature: "u" },
      { name: "dwt_current", signature: "u" },
      { name: "dwtp_support", signature: "i" },
      { name: "dwtp_default", signature: "u" },
      { name: "dwtp_current", signature: "u" },
      { name: "rotation_support", signature: "i" },
      { name: "rotation_default", signature: "u" },
      { name: "rotation_current", signature: "u" },
      { name: "done", signature: "", since: 2 },
    ],
    errors: RiverLibinputDeviceV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  setSendEvents(mode: RiverLibinputDeviceV1SendEventsModes): RiverLibinputResultV1 {
    this.requireReady(1, 1);
    put.uint(1, mode);
    return this.construct(1, RiverLibinputResultV1, this.version);
  }

  setTap(state: RiverLibinputDeviceV1TapState): RiverLibinputResultV1 {
    this.requireReady(2, 1);
    put.uint(1, state);
    return this.construct(2, RiverLibinputResultV1, this.version);
  }

  setTapButtonMap(buttonMap: RiverLibinputDeviceV1TapButtonMap): RiverLibinputResultV1 {
    this.requireReady(3, 1);
    put.uint(1, buttonMap);
    return this.construct(3, RiverLibinputResultV1, this.version);
  }

  setDrag(state: RiverLibinputDeviceV1DragState): RiverLibinputResultV1 {
    this.requireReady(4, 1);
    put.uint(1, state);
    return this.construct(4, RiverLibinputResultV1, this.version);
  }

  setDragLock(state: RiverLibinputDeviceV1DragLockState): RiverLibinputResultV1 {
    this.requireReady(5, 1);
    put.uint(1, state);
    return this.construct(5, RiverLibinputResultV1, this.version);
  }

  setThreeFingerDrag(state: RiverLibinputDeviceV1ThreeFingerDragState): RiverLibinputResultV1 {
    this.requireReady(6, 1);
    put.uint(1, state);
    return this.construct(6, RiverLibinputResultV1, this.version);
  }

  setCalibrationMatrix(matrix: Uint8Array): RiverLibinputResultV1 {
    this.requireReady(7, 1);
    put.array(1, matrix);
    return this.construct(7, RiverLibinputResultV1, this.version);
  }

  setAccelProfile(profile: RiverLibinputDeviceV1AccelProfile): RiverLibinputResultV1 {
    this.requireReady(8, 1);
    put.uint(1, profile);
    return this.construct(8, RiverLibinputResultV1, this.version);
  }

  setAccelSpeed(speed: Uint8Array): RiverLibinputResultV1 {
    this.requireReady(9, 1);
    put.array(1, speed);
    return this.construct(9, RiverLibinputResultV1, this.version);
  }

  applyAccelConfig(config: RiverLibinputAccelConfigV1): RiverLibinputResultV1 {
    this.requireReady(10, 1);
    put.object(1, config);
    return this.construct(10, RiverLibinputResultV1, this.version);
  }

  setNaturalScroll(state: RiverLibinputDeviceV1NaturalScrollState): RiverLibinputResultV1 {
    this.requireReady(11, 1);
    put.uint(1, state);
    return this.construct(11, RiverLibinputResultV1, this.version);
  }

  setLeftHanded(state: RiverLibinputDeviceV1LeftHandedState): RiverLibinputResultV1 {
    this.requireReady(12, 1);
    put.uint(1, state);
    return this.construct(12, RiverLibinputResultV1, this.version);
  }

  setClickMethod(method: RiverLibinputDeviceV1ClickMethod): RiverLibinputResultV1 {
    this.requireReady(13, 1);
    put.uint(1, method);
    return this.construct(13, RiverLibinputResultV1, this.version);
  }

  setClickfingerButtonMap(
    buttonMap: RiverLibinputDeviceV1ClickfingerButtonMap,
  ): RiverLibinputResultV1 {
    this.requireReady(14, 1);
    put.uint(1, buttonMap);
    return this.construct(14, RiverLibinputResultV1, this.version);
  }

  setMiddleEmulation(state: RiverLibinputDeviceV1MiddleEmulationState): RiverLibinputResultV1 {
    this.requireReady(15, 1);
    put.uint(1, state);
    return this.construct(15, RiverLibinputResultV1, this.version);
  }

  setScrollMethod(method: RiverLibinputDeviceV1ScrollMethod): RiverLibinputResultV1 {
    this.requireReady(16, 1);
    put.uint(1, method);
    return this.construct(16, RiverLibinputResultV1, this.version);
  }

  setScrollButton(button: number): RiverLibinputResultV1 {
    this.requireReady(17, 1);
    put.uint(1, button);
    return this.construct(17, RiverLibinputResultV1, this.version);
  }

  setScrollButtonLock(state: RiverLibinputDeviceV1ScrollButtonLockState): RiverLibinputResultV1 {
    this.requireReady(18, 1);
    put.uint(1, state);
    return this.construct(18, RiverLibinputResultV1, this.version);
  }

  setDwt(state: RiverLibinputDeviceV1DwtState): RiverLibinputResultV1 {
    this.requireReady(19, 1);
    put.uint(1, state);
    return this.construct(19, RiverLibinputResultV1, this.version);
  }

  setDwtp(state: RiverLibinputDeviceV1DwtpState): RiverLibinputResultV1 {
    this.requireReady(20, 1);
    put.uint(1, state);
    return this.construct(20, RiverLibinputResultV1, this.version);
  }

  setRotation(angle: number): RiverLibinputResultV1 {
    this.requireReady(21, 1);
    put.uint(1, angle);
    return this.construct(21, RiverLibinputResultV1, this.version);
  }
}

export const RiverLibinputAccelConfigV1Error = { invalid_arg: 0 } as const;
export type RiverLibinputAccelConfigV1Error =
  (typeof RiverLibinputAccelConfigV1Error)[keyof typeof RiverLibinputAccelConfigV1Error];

export const RiverLibinputAccelConfigV1AccelType = { fallback: 0, motion: 1, scroll: 2 } as const;
export type RiverLibinputAccelConfigV1AccelType =
  (typeof RiverLibinputAccelConfigV1AccelType)[keyof typeof RiverLibinputAccelConfigV1AccelType];

export class RiverLibinputAccelConfigV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "river_libinput_accel_config_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "set_points",
      signature: "nuaa",
      types: () => [RiverLibinputResultV1, null, null, null],
    }],
    events: [],
    errors: RiverLibinputAccelConfigV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  setPoints(
    type: RiverLibinputAccelConfigV1AccelType,
    step: Uint8Array,
    points: Uint8Array,
  ): RiverLibinputResultV1 {
    this.requireReady(1, 1);
    put.uint(1, type);
    put.array(2, step);
    put.array(3, points);
    return this.construct(1, RiverLibinputResultV1, this.version);
  }
}

export interface RiverLibinputResultV1Events {
  success?(): void;
  unsupported?(): void;
  invalid?(): void;
}

export class RiverLibinputResultV1 extends WaylandProxy<RiverLibinputResultV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_libinput_result_v1",
    version: 1,
    requests: [],
    events: [{ name: "success", signature: "", destructor: true }, {
      name: "unsupported",
      signature: "",
      destructor: true,
    }, { name: "invalid", signature: "", destructor: true }],
  };
}
