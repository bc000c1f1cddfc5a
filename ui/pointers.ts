import { LEFT_BUTTON } from "../input/keys.ts";
import {
  WpCursorShapeDeviceV1Shape,
  WpCursorShapeManagerV1,
} from "../protocol/generated/cursor_shape_v1.ts";
import {
  WlPointerAxis,
  WlPointerButtonState,
  WlSeat,
  WlSeatCapability,
  type WlSurface,
} from "../protocol/generated/wayland.ts";
import type { Registry } from "../wayland/registry.ts";
import type { Point } from "../wm/layouts/geometry.ts";

export interface Gesture {
  kind: "enter" | "click" | "middle_click" | "right_click" | "scroll_down" | "scroll_up";
  seat: string;
  surface: WlSurface;
  x: number;
  y: number;
}

/** All that a pointer or a finger does, for what can be hovered and dragged. */
export interface Motion extends Point {
  kind: "move" | "press" | "release";
  seat: string;
  surface: WlSurface;
  button: number;
}

type Track = (motion: Omit<Motion, "seat">) => void;
type Report = (kind: Gesture["kind"], surface: WlSurface, x: number, y: number) => void;

const BUTTONS: Record<number, Gesture["kind"]> = {
  0x110: "click",
  0x111: "right_click",
  0x112: "middle_click",
};
/** How far fingers scroll for one step, in pixels. */
const FINGER_STEP = 30;

function followPointer(
  seat: WlSeat,
  shapes: WpCursorShapeManagerV1 | null,
  report: Report,
  track: Track,
): () => void {
  const pointer = seat.getPointer();
  const cursor = shapes?.getPointer(pointer);
  let over: WlSurface | null = null;
  let [x, y, steps] = [0, 0, 0];
  let notches: number | null = null;
  pointer.listen({
    enter(serial, surface, surfaceX, surfaceY) {
      [over, x, y, steps] = [surface, surfaceX, surfaceY, 0];
      cursor?.setShape(serial, WpCursorShapeDeviceV1Shape.default);
      report("enter", surface, x, y);
    },
    leave: () => over = null,
    motion(_time, surfaceX, surfaceY) {
      if (x === surfaceX && y === surfaceY) return;
      [x, y] = [surfaceX, surfaceY];
      if (over) track({ kind: "move", surface: over, x, y, button: 0 });
    },
    button(_serial, _time, button, state) {
      const kind = BUTTONS[button];
      const isDown = state === WlPointerButtonState.pressed;
      if (over && kind && isDown) report(kind, over, x, y);
      if (over) track({ kind: isDown ? "press" : "release", surface: over, x, y, button });
    },
    axisValue120: (_axis, value) => notches = value / 120,
    axis(_time, axis, distance) {
      if (axis === WlPointerAxis.vertical_scroll) steps += notches ?? distance / FINGER_STEP;
      notches = null;
      if (!over || Math.abs(steps) < 1) return;
      report(steps > 0 ? "scroll_down" : "scroll_up", over, x, y);
      steps = 0;
    },
  });
  return () => {
    cursor?.destroy();
    pointer.release();
  };
}

function followTouch(seat: WlSeat, report: Report, track: Track): () => void {
  let finger: (Omit<Motion, "seat" | "kind"> & { id: number }) | null = null;
  const touch = seat.getTouch().listen({
    down(_serial, _time, surface, id, x, y) {
      report("click", surface, x, y);
      finger = { id, surface, x, y, button: LEFT_BUTTON };
      track({ ...finger, kind: "press" });
    },
    motion: (_time, id, x, y) =>
      finger?.id === id && track({ ...Object.assign(finger, { x, y }), kind: "move" }),
    up: (_serial, _time, id) => finger?.id === id && track({ ...finger, kind: "release" }),
  });
  return () => touch.release();
}

/** Reports clicks, taps and scrolling on the UI's surfaces, from every seat. */
export function followGestures(
  registry: Registry,
  onGesture: (gesture: Gesture) => void,
  onMotion: (motion: Motion) => void,
): void {
  const shapes = registry.bind(WpCursorShapeManagerV1);
  registry.bindEach(WlSeat, (proxy) => {
    let seat = "default";
    const report: Report = (kind, surface, x, y) => onGesture({ kind, seat, surface, x, y });
    const track: Track = (motion) => onMotion({ ...motion, seat });
    const stops = new Map<number, () => void>();
    const setCapabilities = (capabilities: number): void => {
      for (const device of [WlSeatCapability.pointer, WlSeatCapability.touch]) {
        if ((capabilities & device) === 0) {
          stops.get(device)?.();
          stops.delete(device);
        } else if (!stops.has(device)) {
          const isPointer = device === WlSeatCapability.pointer;
          stops.set(
            device,
            isPointer
              ? followPointer(proxy, shapes, report, track)
              : followTouch(proxy, report, track),
          );
        }
      }
    };
    proxy.listen({ name: (name) => seat = name, capabilities: setCapabilities });
    return () => {
      setCapabilities(0);
      proxy.release();
    };
  });
}
