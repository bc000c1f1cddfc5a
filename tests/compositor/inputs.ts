// River's three input globals. None of their events starts a sequence.
import { RiverInputManagerV1 } from "../../protocol/generated/river_input_management_v1.ts";
import { RiverLibinputConfigV1 } from "../../protocol/generated/river_libinput_config_v1.ts";
import { RiverXkbConfigV1 } from "../../protocol/generated/river_xkb_config_v1.ts";
import { closeDescriptor } from "../../system/native/descriptors.ts";
import { Device } from "./device.ts";
import { HARDWARE } from "./hardware.ts";

const ANNOUNCEMENTS = [
  [RiverInputManagerV1, "announceInput"],
  [RiverLibinputConfigV1, "announceLibinput"],
  [RiverXkbConfigV1, "announceKeyboard"],
];

function attachAccelConfig(resource, profile) {
  const curves = {};
  resource.on({
    set_points: (result, type, step, points) => {
      if (type > 2 || step.length !== 8 || points.length % 8 !== 0) resource.fail("invalid_arg");
      const curve = [...new Float64Array(step.buffer), ...new Float64Array(points.buffer)];
      const isValid = profile === 4 && curve[0] > 0 && curve.length >= 3 && curve.length <= 65;
      if (isValid) curves[type] = curve;
      result.send(isValid ? "success" : "invalid");
    },
  }, { profile, curves });
}

export class Inputs {
  devices = new Set();
  /** Stands for a river whose xkbcommon cannot read what cress's wrote. */
  refusesKeymaps = false;

  constructor(river) {
    this.river = river;
    const handlers = (resource) => ({
      create_seat: (name) => river.seats.some((seat) => seat.name === name) || river.addSeat(name),
      destroy_seat: (name) => {
        river.seats.slice(1).find((seat) => seat.name === name)?.remove();
        for (const device of this.devices) if (device.state.seat === name) device.assign("default");
      },
      create_accel_config: attachAccelConfig,
      create_keymap: (keymap, fd, format) => this.#createKeymap(resource, keymap, fd, format),
      stop: () => resource.retire("finished"),
      destroy: () => resource.fail("invalid_destroy"),
    });
    for (const [type, announce] of ANNOUNCEMENTS) {
      river.server.addGlobal(type, river.versions.input, (resource) => {
        resource.on(handlers(resource));
        for (const device of this.devices) device[announce](resource);
      });
    }
  }

  #createKeymap(config, keymap, fd, format) {
    const bytes = Deno.readFileSync(`/proc/self/fd/${fd}`);
    closeDescriptor(fd);
    if (format !== 1 && format !== 2) config.fail("invalid_format");
    const text = new TextDecoder().decode(bytes.subarray(0, -1));
    const isSound = bytes.at(-1) === 0 && bytes.length <= 1 << 20 &&
      /^xkb_keymap \{[^]*\};\s*$/.test(text);
    if (isSound && !this.refusesKeymaps) keymap.on({}, text).send("success");
    else keymap.send("failure", "failed to parse xkb keymap");
  }

  /** Plugs in one of `HARDWARE`. */
  plug(kind, changes = {}) {
    const device = new Device(this, { ...HARDWARE[kind], ...changes });
    this.devices.add(device);
    for (const [type, announce] of ANNOUNCEMENTS) {
      for (const resource of this.river.server.resources(type)) {
        if (!resource.isInert) device[announce](resource);
      }
    }
    return device;
  }

  /** Leaving the VT removes every device, and coming back adds each anew. Returns the new ones. */
  switchVt(devices) {
    for (const device of [...this.devices]) device.unplug();
    const plugAgain = ([kind, { name }]) => [kind, this.plug(kind, { name })];
    return Object.fromEntries(Object.entries(devices).map(plugAgain));
  }

  plugAll() {
    return Object.fromEntries(Object.keys(HARDWARE).map((kind) => [kind, this.plug(kind)]));
  }
}
