// Devices as libinput describes typical ones: what each supports, and its defaults.

const POINTER = {
  accel_profiles: 7,
  natural_scroll: 1,
  left_handed: 1,
  middle_emulation: 1,
  scroll_method: 4,
};

/** `support` holds the values of the `*_support` events; `defaults` those that are not 0. */
export const HARDWARE = {
  touchpad: {
    name: "SYNA8004:00 06CB:CD8B Touchpad",
    type: 1,
    support: {
      ...POINTER,
      send_events: 3,
      tap: 3,
      three_finger_drag: 3,
      click_method: 3,
      scroll_method: 3,
      dwt: 1,
      dwtp: 1,
    },
    defaults: { drag: 1, accel_profile: 2, click_method: 1, scroll_method: 1, dwt: 1, dwtp: 1 },
  },
  mouse: {
    name: "Logitech USB Optical Mouse",
    type: 1,
    support: { ...POINTER, rotation: 1 },
    defaults: { accel_profile: 2, scroll_button: 0x112 },
  },
  trackpoint: {
    name: "TPPS/2 Elan TrackPoint",
    type: 1,
    support: POINTER,
    defaults: { accel_profile: 2, scroll_method: 4, scroll_button: 0x112 },
  },
  touchscreen: { name: "ELAN Touchscreen", type: 2, support: { calibration_matrix: 1 } },
  tablet: {
    name: "Wacom Intuos S Pen",
    type: 3,
    support: { calibration_matrix: 1, left_handed: 1 },
  },
  keyboard: { name: "AT Translated Set 2 keyboard", type: 0 },
  external: { name: "ZSA Moonlander", type: 0 },
};

const isSet = (value) => value !== 0;
const among = (mask, value) => (mask & value) === value;

/**
 * In river's order: each `*_support` event, and the options behind it with their legal values.
 * `has` says whether a device has the option; `takes`, whether it has that value.
 */
export const LIBINPUT = {
  send_events: { send_events: { values: [0, 1, 2, 3], takes: among } },
  tap: { tap: {}, tap_button_map: {}, drag: {}, drag_lock: { values: [0, 1, 2] } },
  three_finger_drag: {
    three_finger_drag: {
      values: [0, 1, 2],
      has: (fingers) => fingers >= 3,
      takes: (fingers, value) => value < 2 || fingers > 3,
    },
  },
  calibration_matrix: { calibration_matrix: { array: Float32Array, initial: [1, 0, 0, 0, 1, 0] } },
  accel_profiles: {
    accel_profile: { values: [0, 1, 2, 4], isValid: isSet, takes: among },
    accel_speed: { array: Float64Array, initial: [0], isValid: ([speed]) => Math.abs(speed) <= 1 },
  },
  natural_scroll: { natural_scroll: {} },
  left_handed: { left_handed: {} },
  click_method: {
    click_method: { values: [0, 1, 2], takes: among },
    clickfinger_button_map: { has: (methods) => among(methods, 2) },
  },
  middle_emulation: { middle_emulation: {} },
  scroll_method: {
    scroll_method: { values: [0, 1, 2, 4], takes: among },
    scroll_button: {
      values: null,
      has: (methods) => among(methods, 4),
      isValid: (code) => code === 0 || code >= 0x110,
    },
    scroll_button_lock: { has: (methods) => among(methods, 4) },
  },
  dwt: { dwt: {} },
  dwtp: { dwtp: {} },
  rotation: { rotation: { values: null, isValid: (angle) => angle < 360 } },
};

const mode = (width, height, refresh) => ({ width, height, refresh });

/** The first mode is the preferred one. `window` has none, like a nested river's output. */
export const MONITORS = {
  laptop: {
    ...{ name: "eDP-1", make: "BOE", model: "0x0A1C", millimetres: [344, 194] },
    modes: [mode(3840, 2160, 60_000), mode(1920, 1080, 60_000)],
  },
  wide: {
    ...{ name: "DP-1", make: "Dell Inc.", model: "DELL U3419W", serial: "7XK2" },
    millimetres: [800, 335],
    modes: [mode(3440, 1440, 59_973), mode(2560, 1080, 59_940), mode(2560, 1080, 100_000)],
  },
  window: { name: "WL-1", modes: [] },
};
