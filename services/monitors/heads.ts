// Reads monitors from wlr-output-management, which calls them heads.
import {
  type ZwlrOutputHeadV1,
  ZwlrOutputManagerV1,
  type ZwlrOutputModeV1,
} from "../../protocol/generated/wlr_output_management_unstable_v1.ts";
import type { Registry } from "../../wayland/registry.ts";
import { TRANSFORMS } from "../../wm/language/monitors.ts";
import { INITIAL_STATE, type Mode, type Monitor, roundScale } from "./monitor.ts";

export interface Head {
  proxy: ZwlrOutputHeadV1;
  modes: Map<ZwlrOutputModeV1, Mode>;
  monitor: Monitor;
  isGone: boolean;
}

export interface HeadList {
  manager: ZwlrOutputManagerV1;
  /** River cancels a configuration that names an earlier serial. */
  serial: number;
  heads: Head[];
}

function followHead(proxy: ZwlrOutputHeadV1): Head {
  const state = { ...INITIAL_STATE };
  const monitor: Monitor = {
    ...{ name: "", description: "", millimetres: null, modes: [], preferred: null, state },
  };
  const head: Head = { proxy, modes: new Map(), monitor, isGone: false };
  proxy.listen({
    name: (name) => monitor.name = name,
    description: (description) => monitor.description = description,
    make: (make) => monitor.make = make,
    model: (model) => monitor.model = model,
    serialNumber: (serial) => monitor.serial = serial,
    physicalSize: (width, height) => monitor.millimetres = { width, height },
    enabled: (isOn) => state.off = !isOn,
    currentMode: (mode) => state.mode = head.modes.get(mode)!,
    position: (x, y) => state.position = { x, y },
    scale: (scale) => state.scale = roundScale(scale),
    transform: (code) => state.transform = TRANSFORMS[code]!,
    adaptiveSync: (isOn) => state.adaptive_sync = Boolean(isOn),
    finished: () => head.isGone = true,
    mode(modeProxy) {
      const mode = { width: 0, height: 0, refresh: 0 };
      head.modes.set(modeProxy, mode);
      monitor.modes.push(mode);
      modeProxy.listen({
        size: (width, height) => Object.assign(mode, { width, height }),
        refresh: (refresh) => mode.refresh = refresh,
        preferred: () => monitor.preferred = mode,
      });
    },
  });
  return head;
}

/**
 * Calls `use` with all heads, and after each change with those that are new. False if river does
 * not offer the protocol.
 *
 * The heads are released as `use` returns. wlroots aborts when an output with a custom mode is
 * turned on while one client holds its head from before it went off, and another from after.
 */
export function followHeads(registry: Registry, use: (list: HeadList) => void): boolean {
  const announced: Head[] = [];
  const manager = registry.bind(ZwlrOutputManagerV1);
  manager?.listen({
    head: (proxy) => announced.push(followHead(proxy)),
    done(serial) {
      const heads = announced.splice(0);
      const present = heads.filter((each) => !each.isGone)
        .sort((a, b) => a.monitor.name.localeCompare(b.monitor.name));
      try {
        use({ manager, serial, heads: present });
      } finally {
        for (const { proxy, modes } of heads) {
          for (const each of [proxy, ...modes.keys()]) each.release();
        }
      }
    },
  });
  return manager !== null;
}

/** For `askRiver`: the list is filled once river has answered. */
export function listMonitors(registry: Registry): Monitor[] {
  const monitors: Monitor[] = [];
  followHeads(registry, ({ heads }) => monitors.push(...heads.map((each) => each.monitor)));
  return monitors;
}
