// What a window manager has no need to know is asked of river for each query, as any client would.
import { type Device, DeviceList } from "../../input/devices/device_list.ts";
import { WlOutput, WlSeat } from "../../protocol/generated/wayland.ts";
import {
  ZwlrOutputPowerManagerV1,
  ZwlrOutputPowerV1Mode,
} from "../../protocol/generated/wlr_output_power_management_unstable_v1.ts";
import { activeSeat, stateOf } from "../../threads/state.ts";
import { askRiver } from "../../wayland/ask_river.ts";
import type { Registry } from "../../wayland/registry.ts";
import { TRANSFORMS } from "../../wm/language/monitors.ts";
import type { ActiveLayout, Snapshot } from "../../wm/snapshot/snapshot.ts";
import { followHeads } from "../monitors/heads.ts";
import type { Monitor } from "../monitors/monitor.ts";
import { NO_RECT, outputNodes, windowId, workspaceNodes } from "./sway_tree.ts";

type Fields = Record<string, unknown>;

/** By the values of `wl_output`'s enums. Sway counts turns clockwise, and Wayland the other way. */
const SWAY_TRANSFORMS = [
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

function describeMonitor({ name, make, model, serial, modes, state }: Monitor): Fields {
  return {
    ...{ name, modes, ...make && { make }, ...model && { model }, ...serial && { serial } },
    ...!state.off && {
      scale: state.scale,
      transform: SWAY_TRANSFORMS[TRANSFORMS.indexOf(state.transform)],
      adaptive_sync_status: state.adaptive_sync ? "enabled" : "disabled",
      current_mode: state.mode,
    },
  };
}

/** Several records may have the same `name`, and tell of the same output. */
function followOutputs(registry: Registry): Fields[] {
  const records: Fields[] = [];
  followHeads(
    registry,
    ({ heads }) => records.push(...heads.map((it) => describeMonitor(it.monitor))),
  );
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
    const { box: { width, height }, focused, monitor } = stateOf(snapshot).outputs[index]!;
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
      ...known.get(monitor),
      name: output.name,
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
