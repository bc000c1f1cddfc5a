// Generated from the river_window_management_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlSurface } from "./wayland.ts";

export const RiverWindowManagerV1Error = { sequence_order: 0, role: 1, unresponsive: 2 } as const;
export type RiverWindowManagerV1Error =
  (typeof RiverWindowManagerV1Error)[keyof typeof RiverWindowManagerV1Error];

export interface RiverWindowManagerV1Events {
  unavailable?(): void;
  finished?(): void;
  manageStart?(): void;
  renderStart?(): void;
  sessionLocked?(): void;
  sessionUnlocked?(): void;
  window?(id: RiverWindowV1): void;
  output?(id: RiverOutputV1): void;
  seat?(id: RiverSeatV1): void;
}

export class RiverWindowManagerV1 extends WaylandProxy<RiverWindowManagerV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_window_manager_v1",
    version: 5,
    requests: [
      { name: "stop", signature: "" },
      { name: "destroy", signature: "", destructor: true },
      { name: "manage_finish", signature: "" },
      { name: "manage_dirty", signature: "" },
      { name: "render_finish", signature: "" },
      { name: "get_shell_surface", signature: "no", types: () => [RiverShellSurfaceV1, WlSurface] },
      { name: "exit_session", signature: "", since: 4 },
    ],
    events: [
      { name: "unavailable", signature: "" },
      { name: "finished", signature: "" },
      { name: "manage_start", signature: "" },
      { name: "render_start", signature: "" },
      { name: "session_locked", signature: "" },
      { name: "session_unlocked", signature: "" },
      { name: "window", signature: "n", types: () => [RiverWindowV1] },
      { name: "output", signature: "n", types: () => [RiverOutputV1] },
      { name: "seat", signature: "n", types: () => [RiverSeatV1] },
    ],
    errors: RiverWindowManagerV1Error,
  };

  stop(): void {
    if (!this.ready(0, 1)) return;
    this.send(0);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }

  manageFinish(): void {
    if (!this.ready(2, 1)) return;
    this.send(2);
  }

  manageDirty(): void {
    if (!this.ready(3, 1)) return;
    this.send(3);
  }

  renderFinish(): void {
    if (!this.ready(4, 1)) return;
    this.send(4);
  }

  getShellSurface(surface: WlSurface): RiverShellSurfaceV1 {
    this.requireReady(5, 1);
    put.object(1, surface);
    return this.construct(5, RiverShellSurfaceV1, this.version);
  }

  /** Since version 4. */
  exitSession(): void {
    if (!this.ready(6, 4)) return;
    this.send(6);
  }
}

export const RiverWindowV1Error = {
  node_exists: 0,
  invalid_dimensions: 1,
  invalid_border: 2,
  invalid_clip_box: 3,
} as const;
export type RiverWindowV1Error = (typeof RiverWindowV1Error)[keyof typeof RiverWindowV1Error];

export const RiverWindowV1DecorationHint = {
  only_supports_csd: 0,
  prefers_csd: 1,
  prefers_ssd: 2,
  no_preference: 3,
} as const;
export type RiverWindowV1DecorationHint =
  (typeof RiverWindowV1DecorationHint)[keyof typeof RiverWindowV1DecorationHint];

export const RiverWindowV1Edges = { none: 0, top: 1, bottom: 2, left: 4, right: 8 } as const;
/** A bitfield. */
export type RiverWindowV1Edges = number;

export const RiverWindowV1Capabilities = {
  window_menu: 1,
  maximize: 2,
  fullscreen: 4,
  minimize: 8,
} as const;
/** A bitfield. */
export type RiverWindowV1Capabilities = number;

export interface RiverWindowV1Events {
  closed?(): void;
  dimensionsHint?(minWidth: number, minHeight: number, maxWidth: number, maxHeight: number): void;
  dimensions?(width: number, height: number): void;
  appId?(appId: string | null): void;
  title?(title: string | null): void;
  parent?(parent: RiverWindowV1 | null): void;
  decorationHint?(hint: RiverWindowV1DecorationHint): void;
  pointerMoveRequested?(seat: RiverSeatV1): void;
  pointerResizeRequested?(seat: RiverSeatV1, edges: RiverWindowV1Edges): void;
  showWindowMenuRequested?(x: number, y: number): void;
  maximizeRequested?(): void;
  unmaximizeRequested?(): void;
  fullscreenRequested?(output: RiverOutputV1 | null): void;
  exitFullscreenRequested?(): void;
  minimizeRequested?(): void;
  /** Since version 2. */
  unreliablePid?(unreliablePid: number): void;
  /** Since version 4. */
  presentationHint?(hint: RiverOutputV1PresentationMode): void;
  /** Since version 4. */
  identifier?(identifier: string): void;
  /** Since version 5. */
  captureSessions?(count: number): void;
}

export class RiverWindowV1 extends WaylandProxy<RiverWindowV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_window_v1",
    version: 5,
    requests: [
      { name: "destroy", signature: "", destructor: true },
      { name: "close", signature: "" },
      { name: "get_node", signature: "n", types: () => [RiverNodeV1] },
      { name: "propose_dimensions", signature: "ii" },
      { name: "hide", signature: "" },
      { name: "show", signature: "" },
      { name: "use_csd", signature: "" },
      { name: "use_ssd", signature: "" },
      { name: "set_borders", signature: "uiuuuu" },
      { name: "set_tiled", signature: "u" },
      {
        name: "get_decoration_above",
        signature: "no",
        types: () => [RiverDecorationV1, WlSurface],
      },
      {
        name: "get_decoration_below",
        signature: "no",
        types: () => [RiverDecorationV1, WlSurface],
      },
      { name: "inform_resize_start", signature: "" },
      { name: "inform_resize_end", signature: "" },
      { name: "set_capabilities", signature: "u" },
      { name: "inform_maximized", signature: "" },
      { name: "inform_unmaximized", signature: "" },
      { name: "inform_fullscreen", signature: "" },
      { name: "inform_not_fullscreen", signature: "" },
      { name: "fullscreen", signature: "o", types: () => [RiverOutputV1] },
      { name: "exit_fullscreen", signature: "" },
      { name: "set_clip_box", signature: "iiii", since: 2 },
      { name: "set_content_clip_box", signature: "iiii", since: 3 },
      { name: "set_dimension_bounds", signature: "ii", since: 4 },
    ],
    events: [
      { name: "closed", signature: "" },
      { name: "dimensions_hint", signature: "iiii" },
      { name: "dimensions", signature: "ii" },
      { name: "app_id", signature: "?s" },
      { name: "title", signature: "?s" },
      { name: "parent", signature: "?o", types: () => [RiverWindowV1] },
      { name: "decoration_hint", signature: "u" },
      { name: "pointer_move_requested", signature: "o", types: () => [RiverSeatV1] },
      { name: "pointer_resize_requested", signature: "ou", types: () => [RiverSeatV1, null] },
      { name: "show_window_menu_requested", signature: "ii" },
      { name: "maximize_requested", signature: "" },
      { name: "unmaximize_requested", signature: "" },
      { name: "fullscreen_requested", signature: "?o", types: () => [RiverOutputV1] },
      { name: "exit_fullscreen_requested", signature: "" },
      { name: "minimize_requested", signature: "" },
      { name: "unreliable_pid", signature: "i", since: 2 },
      { name: "presentation_hint", signature: "u", since: 4 },
      { name: "identifier", signature: "s", since: 4 },
      { name: "capture_sessions", signature: "u", since: 5 },
    ],
    errors: RiverWindowV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  close(): void {
    if (!this.ready(1, 1)) return;
    this.send(1);
  }

  getNode(): RiverNodeV1 {
    this.requireReady(2, 1);
    return this.construct(2, RiverNodeV1, this.version);
  }

  proposeDimensions(width: number, height: number): void {
    if (!this.ready(3, 1)) return;
    put.int(0, width);
    put.int(1, height);
    this.send(3);
  }

  hide(): void {
    if (!this.ready(4, 1)) return;
    this.send(4);
  }

  show(): void {
    if (!this.ready(5, 1)) return;
    this.send(5);
  }

  useCsd(): void {
    if (!this.ready(6, 1)) return;
    this.send(6);
  }

  useSsd(): void {
    if (!this.ready(7, 1)) return;
    this.send(7);
  }

  setBorders(
    edges: RiverWindowV1Edges,
    width: number,
    r: number,
    g: number,
    b: number,
    a: number,
  ): void {
    if (!this.ready(8, 1)) return;
    put.uint(0, edges);
    put.int(1, width);
    put.uint(2, r);
    put.uint(3, g);
    put.uint(4, b);
    put.uint(5, a);
    this.send(8);
  }

  setTiled(edges: RiverWindowV1Edges): void {
    if (!this.ready(9, 1)) return;
    put.uint(0, edges);
    this.send(9);
  }

  getDecorationAbove(surface: WlSurface): RiverDecorationV1 {
    this.requireReady(10, 1);
    put.object(1, surface);
    return this.construct(10, RiverDecorationV1, this.version);
  }

  getDecorationBelow(surface: WlSurface): RiverDecorationV1 {
    this.requireReady(11, 1);
    put.object(1, surface);
    return this.construct(11, RiverDecorationV1, this.version);
  }

  informResizeStart(): void {
    if (!this.ready(12, 1)) return;
    this.send(12);
  }

  informResizeEnd(): void {
    if (!this.ready(13, 1)) return;
    this.send(13);
  }

  setCapabilities(caps: RiverWindowV1Capabilities): void {
    if (!this.ready(14, 1)) return;
    put.uint(0, caps);
    this.send(14);
  }

  informMaximized(): void {
    if (!this.ready(15, 1)) return;
    this.send(15);
  }

  informUnmaximized(): void {
    if (!this.ready(16, 1)) return;
    this.send(16);
  }

  informFullscreen(): void {
    if (!this.ready(17, 1)) return;
    this.send(17);
  }

  informNotFullscreen(): void {
    if (!this.ready(18, 1)) return;
    this.send(18);
  }

  fullscreen(output: RiverOutputV1): void {
    if (!this.ready(19, 1)) return;
    put.object(0, output);
    this.send(19);
  }

  exitFullscreen(): void {
    if (!this.ready(20, 1)) return;
    this.send(20);
  }

  /** Since version 2. */
  setClipBox(x: number, y: number, width: number, height: number): void {
    if (!this.ready(21, 2)) return;
    put.int(0, x);
    put.int(1, y);
    put.int(2, width);
    put.int(3, height);
    this.send(21);
  }

  /** Since version 3. */
  setContentClipBox(x: number, y: number, width: number, height: number): void {
    if (!this.ready(22, 3)) return;
    put.int(0, x);
    put.int(1, y);
    put.int(2, width);
    put.int(3, height);
    this.send(22);
  }

  /** Since version 4. */
  setDimensionBounds(maxWidth: number, maxHeight: number): void {
    if (!this.ready(23, 4)) return;
    put.int(0, maxWidth);
    put.int(1, maxHeight);
    this.send(23);
  }
}

export const RiverDecorationV1Error = { no_commit: 0 } as const;
export type RiverDecorationV1Error =
  (typeof RiverDecorationV1Error)[keyof typeof RiverDecorationV1Error];

export class RiverDecorationV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "river_decoration_v1",
    version: 5,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "set_offset",
      signature: "ii",
    }, { name: "sync_next_commit", signature: "" }],
    events: [],
    errors: RiverDecorationV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  setOffset(x: number, y: number): void {
    if (!this.ready(1, 1)) return;
    put.int(0, x);
    put.int(1, y);
    this.send(1);
  }

  syncNextCommit(): void {
    if (!this.ready(2, 1)) return;
    this.send(2);
  }
}

export const RiverShellSurfaceV1Error = { node_exists: 0, no_commit: 1 } as const;
export type RiverShellSurfaceV1Error =
  (typeof RiverShellSurfaceV1Error)[keyof typeof RiverShellSurfaceV1Error];

export class RiverShellSurfaceV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "river_shell_surface_v1",
    version: 5,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "get_node",
      signature: "n",
      types: () => [RiverNodeV1],
    }, { name: "sync_next_commit", signature: "" }],
    events: [],
    errors: RiverShellSurfaceV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  getNode(): RiverNodeV1 {
    this.requireReady(1, 1);
    return this.construct(1, RiverNodeV1, this.version);
  }

  syncNextCommit(): void {
    if (!this.ready(2, 1)) return;
    this.send(2);
  }
}

export class RiverNodeV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "river_node_v1",
    version: 5,
    requests: [
      { name: "destroy", signature: "", destructor: true },
      { name: "set_position", signature: "ii" },
      { name: "place_top", signature: "" },
      { name: "place_bottom", signature: "" },
      { name: "place_above", signature: "o", types: () => [RiverNodeV1] },
      { name: "place_below", signature: "o", types: () => [RiverNodeV1] },
    ],
    events: [],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  setPosition(x: number, y: number): void {
    if (!this.ready(1, 1)) return;
    put.int(0, x);
    put.int(1, y);
    this.send(1);
  }

  placeTop(): void {
    if (!this.ready(2, 1)) return;
    this.send(2);
  }

  placeBottom(): void {
    if (!this.ready(3, 1)) return;
    this.send(3);
  }

  placeAbove(other: RiverNodeV1): void {
    if (!this.ready(4, 1)) return;
    put.object(0, other);
    this.send(4);
  }

  placeBelow(other: RiverNodeV1): void {
    if (!this.ready(5, 1)) return;
    put.object(0, other);
    this.send(5);
  }
}

export const RiverOutputV1Error = { invalid_presentation_mode: 0 } as const;
export type RiverOutputV1Error = (typeof RiverOutputV1Error)[keyof typeof RiverOutputV1Error];

export const RiverOutputV1PresentationMode = { vsync: 0, async: 1 } as const;
export type RiverOutputV1PresentationMode =
  (typeof RiverOutputV1PresentationMode)[keyof typeof RiverOutputV1PresentationMode];

export interface RiverOutputV1Events {
  removed?(): void;
  wlOutput?(name: number): void;
  position?(x: number, y: number): void;
  dimensions?(width: number, height: number): void;
  /** Since version 5. */
  captureSessions?(count: number): void;
}

export class RiverOutputV1 extends WaylandProxy<RiverOutputV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_output_v1",
    version: 5,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "set_presentation_mode",
      signature: "u",
      since: 4,
    }],
    events: [
      { name: "removed", signature: "" },
      { name: "wl_output", signature: "u" },
      { name: "position", signature: "ii" },
      { name: "dimensions", signature: "ii" },
      { name: "capture_sessions", signature: "u", since: 5 },
    ],
    errors: RiverOutputV1Error,
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  /** Since version 4. */
  setPresentationMode(mode: RiverOutputV1PresentationMode): void {
    if (!this.ready(1, 4)) return;
    put.uint(0, mode);
    this.send(1);
  }
}

export const RiverSeatV1Modifiers = {
  none: 0,
  shift: 1,
  ctrl: 4,
  mod1: 8,
  mod3: 32,
  mod4: 64,
  mod5: 128,
} as const;
/** A bitfield. */
export type RiverSeatV1Modifiers = number;

export interface RiverSeatV1Events {
  removed?(): void;
  wlSeat?(name: number): void;
  pointerEnter?(window: RiverWindowV1): void;
  pointerLeave?(): void;
  windowInteraction?(window: RiverWindowV1): void;
  shellSurfaceInteraction?(shellSurface: RiverShellSurfaceV1): void;
  opDelta?(dx: number, dy: number): void;
  opRelease?(): void;
  /** Since version 2. */
  pointerPosition?(x: number, y: number): void;
}

export class RiverSeatV1 extends WaylandProxy<RiverSeatV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_seat_v1",
    version: 5,
    requests: [
      { name: "destroy", signature: "", destructor: true },
      { name: "focus_window", signature: "o", types: () => [RiverWindowV1] },
      { name: "focus_shell_surface", signature: "o", types: () => [RiverShellSurfaceV1] },
      { name: "clear_focus", signature: "" },
      { name: "op_start_pointer", signature: "" },
      { name: "op_end", signature: "" },
      {
        name: "get_pointer_binding",
        signature: "nuu",
        types: () => [RiverPointerBindingV1, null, null],
      },
      { name: "set_xcursor_theme", signature: "su", since: 2 },
      { name: "pointer_warp", signature: "ii", since: 3 },
    ],
    events: [
      { name: "removed", signature: "" },
      { name: "wl_seat", signature: "u" },
      { name: "pointer_enter", signature: "o", types: () => [RiverWindowV1] },
      { name: "pointer_leave", signature: "" },
      { name: "window_interaction", signature: "o", types: () => [RiverWindowV1] },
      { name: "shell_surface_interaction", signature: "o", types: () => [RiverShellSurfaceV1] },
      { name: "op_delta", signature: "ii" },
      { name: "op_release", signature: "" },
      { name: "pointer_position", signature: "ii", since: 2 },
    ],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  focusWindow(window: RiverWindowV1): void {
    if (!this.ready(1, 1)) return;
    put.object(0, window);
    this.send(1);
  }

  focusShellSurface(shellSurface: RiverShellSurfaceV1): void {
    if (!this.ready(2, 1)) return;
    put.object(0, shellSurface);
    this.send(2);
  }

  clearFocus(): void {
    if (!this.ready(3, 1)) return;
    this.send(3);
  }

  opStartPointer(): void {
    if (!this.ready(4, 1)) return;
    this.send(4);
  }

  opEnd(): void {
    if (!this.ready(5, 1)) return;
    this.send(5);
  }

  getPointerBinding(button: number, modifiers: RiverSeatV1Modifiers): RiverPointerBindingV1 {
    this.requireReady(6, 1);
    put.uint(1, button);
    put.uint(2, modifiers);
    return this.construct(6, RiverPointerBindingV1, this.version);
  }

  /** Since version 2. */
  setXcursorTheme(name: string, size: number): void {
    if (!this.ready(7, 2)) return;
    put.string(0, name);
    put.uint(1, size);
    this.send(7);
  }

  /** Since version 3. */
  pointerWarp(x: number, y: number): void {
    if (!this.ready(8, 3)) return;
    put.int(0, x);
    put.int(1, y);
    this.send(8);
  }
}

export interface RiverPointerBindingV1Events {
  pressed?(): void;
  released?(): void;
}

export class RiverPointerBindingV1 extends WaylandProxy<RiverPointerBindingV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "river_pointer_binding_v1",
    version: 5,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "enable",
      signature: "",
    }, { name: "disable", signature: "" }],
    events: [{ name: "pressed", signature: "" }, { name: "released", signature: "" }],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  enable(): void {
    if (!this.ready(1, 1)) return;
    this.send(1);
  }

  disable(): void {
    if (!this.ready(2, 1)) return;
    this.send(2);
  }
}
