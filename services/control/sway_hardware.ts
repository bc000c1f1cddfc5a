// What a window manager has no need to know is asked of river for each query, as any client would.
import { type Device, DeviceList } from "../../input/devices/device_list.ts";
import { WlOutput, WlSeat } from "../../protocol/generated/wayland.ts";
import {
  type ZwlrOutputHeadV1,
  ZwlrOutputManagerV1,
  type ZwlrOutputModeV1,
} from "../../protocol/generated/wlr_output_management_unstable_v1.ts";
import {
  ZwlrOutputPowerManagerV1,
  ZwlrOutputPowerV1Mode,
} from "../../protocol/generated/wlr_output_power_management_unstable_v1.ts";
import { logFault } from "../../system/text/log.ts";
import { activeSeat, stateOf } from "../../threads/state.ts";
import { Connection } from "../../wayland/connection.ts";
import { Registry } from "../../wayland/registry.ts";
import type { ActiveLayout, Snapshot } from "../../wm/snapshot/snapshot.ts";
import { NO_RECT, outputNodes, windowId, workspaceNodes } from "./sway_tree.ts";

type Fields = Record<string, unknown>;

/** By the values of `wl_output`'s enums. Sway counts turns clockwise, and Wayland the other way. */
const TRANSFORMS = [
  "normal",
  "270",
  "180",
  "90",
  "flipped",
  "flipped-270",
  "flipped-180",
  "flipped-90",
];
const SUBPIXELS = ["unknown", "none", "rgb", "bgr", "vrgb", "vbgr"];

const DESTROY_POWER = 1;

const UNKNOWN_OUTPUT: Fields = {
  ...{ make: "Unknown", model: "Unknown", serial: "Unknown", subpixel_hinting: "unknown" },
  ...{ primary: false, non_desktop: false, transform: "normal", modes: [] },
};

/** Sway's names for libinput's options, and ours. */
const LIBINPUT_OPTIONS: [theirs: string, ours: string][] = [
  ["tap_drag", "drag"],
  ["tap_drag_lock", "drag_lock"],
  ...[
    ...["send_events", "tap", "tap_button_map", "accel_speed", "accel_profile", "natural_scroll"],
    ...["left_handed", "click_method", "clickfinger_button_map", "middle_emulation", "dwt", "dwtp"],
    ...["scroll_method", "scroll_button", "scroll_button_lock", "calibration_matrix"],
  ].map((name): [string, string] => [name, name]),
];
const LIBINPUT_VALUES: Record<string, string> = { no_scroll: "none", enabled_timeout: "enabled" };

/** `listen` binds what it needs, and its result is filled in by the time that it is returned. */
function askRiver<T>(listen: (registry: Registry) => T): T {
  const connection = new Connection((error) => logFault("asking river", error));
  try {
    const result = listen(new Registry(connection));
    // The first brings the objects, and the second finds each of them ready.
    connection.roundtrip();
    connection.roundtrip();
    return result;
  } finally {
    connection.close();
  }
}

function followHead(head: ZwlrOutputHeadV1): Fields {
  const modes = new Map<ZwlrOutputModeV1, Fields>();
  const fields: Fields = {};
  head.listen({
    name: (name) => fields.name = name,
    make: (make) => fields.make = make,
    model: (model) => fields.model = model,
    serialNumber: (serial) => fields.serial = serial,
    scale: (scale) => fields.scale = scale,
    transform: (code) => fields.transform = TRANSFORMS[code],
    adaptiveSync: (isOn) => fields.adaptive_sync_status = isOn ? "enabled" : "disabled",
    currentMode: (mode) => fields.current_mode = modes.get(mode),
    mode(proxy) {
      const mode = { width: 0, height: 0, refresh: 0 };
      fields.modes = [...modes.set(proxy, mode).values()];
      proxy.listen({
        size: (width, height) => Object.assign(mode, { width, height }),
        refresh: (refresh) => mode.refresh = refresh,
      });
    },
  });
  return fields;
}

/** Several records may have the same `name`, and tell of the same output. */
function followOutputs(registry: Registry): Fields[] {
  const records: Fields[] = [];
  registry.bind(ZwlrOutputManagerV1)?.listen({ head: (head) => records.push(followHead(head)) });
  const power = registry.bind(ZwlrOutputPowerManagerV1);
  registry.bindEach(WlOutput, (output) => {
    const fields: Fields = {};
    records.push(fields);
    output.listen({
      name: (name) => fields.name = name,
      geometry: (_x, _y, _width, _height, subpixel) =>
        fields.subpixel_hinting = SUBPIXELS[subpixel],
    });
    const control = power?.getOutputPower(output)
      .listen({ mode: (mode) => fields.power = fields.dpms = mode === ZwlrOutputPowerV1Mode.on });
    // While one client has this, no other can turn the screen on. So it is given back in the same
    // batch, but not through `destroy`, which would drop the answer.
    if (control) control.connection.send(control, DESTROY_POWER);
    return () => {};
  });
  return records;
}

export function swayOutputs(snapshot: Snapshot): Fields[] {
  const known = new Map<unknown, Fields>();
  for (const each of askRiver(followOutputs)) {
    known.set(each.name, { ...known.get(each.name), ...each });
  }
  const active = outputNodes(snapshot).map((output, index) => {
    const { box: { width, height }, focused } = stateOf(snapshot).outputs[index]!;
    const assumed = {
      power: true,
      dpms: true,
      scale: 1,
      current_mode: { width, height, refresh: 0 },
    };
    return {
      ...output,
      ...UNKNOWN_OUTPUT,
      ...assumed,
      ...known.get(output.name),
      focused,
      nodes: [],
    };
  });
  const disabled = [...known.values()].filter((each) => !active.some((it) => it.name === each.name))
    .map((each) => ({
      ...{ type: "output", ...UNKNOWN_OUTPUT, ...each, rect: NO_RECT, current_workspace: null },
      ...{ active: false, focused: false, power: false, dpms: false, scale: -1 },
    }));
  return [...active, ...disabled];
}

function libinputOf({ current }: Device): Fields {
  return Object.fromEntries(LIBINPUT_OPTIONS.flatMap(([theirs, ours]) => {
    const value = current.get(ours);
    if (!value) return [];
    return [[theirs, value.length > 1 ? value : LIBINPUT_VALUES[value[0]!] ?? value[0]]];
  }));
}

/** River tells no vendor or product numbers. */
function describeInput(device: Device, layout: ActiveLayout | null): Fields {
  return {
    identifier: `0:0:${device.name.trim().replaceAll(" ", "_")}`,
    ...{ name: device.name, vendor: 0, product: 0 },
    type: device.type === "tablet" ? "tablet_tool" : device.type,
    ...device.type === "keyboard" && {
      xkb_layout_names: layout?.available ?? [],
      xkb_active_layout_index: layout?.index ?? 0,
      xkb_active_layout_name: layout?.name ?? "",
    },
    ...device.libinput && { libinput: libinputOf(device) },
  };
}

export function activeLayout(snapshot: Snapshot): ActiveLayout | null {
  return activeSeat(stateOf(snapshot))?.keyboard_layout ?? null;
}

export function swayInputs(snapshot: Snapshot): Fields[] {
  const { devices } = askRiver((registry) => new DeviceList(registry));
  return [...devices].map((each) => describeInput(each, activeLayout(snapshot)));
}

/** River does not tell which seat has a device, so the first is given them all. */
export function swaySeats(snapshot: Snapshot): Fields[] {
  const seats = askRiver((registry) => {
    const found: Fields[] = [];
    registry.bindEach(WlSeat, (seat) => {
      const fields: Fields = {};
      found.push(fields);
      seat.listen({
        name: (it) => fields.name = it,
        capabilities: (it) => fields.capabilities = it,
      });
      return () => {};
    });
    return found;
  });
  return snapshot.seats.map(({ name, focus, output }, index) => {
    const window = snapshot.windows.find((each) => each.identifier === focus);
    const workspace = workspaceNodes(snapshot).find((it) => it.output === output && it.visible);
    return {
      name,
      capabilities: seats.find((each) => each.name === name)?.capabilities ?? 0,
      focus: window ? windowId(window) : workspace?.id ?? 0,
      devices: index === 0 ? swayInputs(snapshot) : [],
    };
  });
}
