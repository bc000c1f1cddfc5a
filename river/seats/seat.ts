import type { Config } from "../../config/schema.ts";
import type { PointerBinding } from "../../input/keys.ts";
import type { WpCursorShapeManagerV1 } from "../../protocol/generated/cursor_shape_v1.ts";
import type {
  RiverLayerShellSeatV1,
  RiverLayerShellV1,
} from "../../protocol/generated/river_layer_shell_v1.ts";
import type {
  RiverSeatV1,
  RiverWindowV1,
} from "../../protocol/generated/river_window_management_v1.ts";
import type { RiverXkbBindingsV1 } from "../../protocol/generated/river_xkb_bindings_v1.ts";
import type { WlTouch } from "../../protocol/generated/wayland.ts";
import type { BlockingLoop } from "../../system/loops/loop.ts";
import type { NamedGlobals, NamedSeat } from "../../wayland/named_globals.ts";
import type { Registry } from "../../wayland/registry.ts";
import { addSeat, removeSeat } from "../../wm/focus/seats.ts";
import { finishSwitcher } from "../../wm/moving/picking.ts";
import { setLayerFocus } from "../../wm/opening/launches.ts";
import { tileAt } from "../../wm/plan/handles.ts";
import { cancelDrag, continueDrag, endDrag, startDrag } from "../../wm/pointer/drag.ts";
import { pointerMoved, windowAt, windowClicked, windowEntered } from "../../wm/pointer/hover.ts";
import { startStripDrag } from "../../wm/pointer/strip_drag.ts";
import { takeWarp } from "../../wm/settle.ts";
import type { Plan } from "../../wm/state/plan.ts";
import { type Drag, ownsKeyboard, type Seat } from "../../wm/state/seat.ts";
import { isInView } from "../../wm/state/visibility.ts";
import type { Window } from "../../wm/state/window.ts";
import type { Context } from "../context.ts";
import type { Scene } from "../scene/scene.ts";
import type { GestureSurface } from "../surfaces/gesture_surface.ts";
import type { PlainSurfaces, PointerTarget, Press } from "../surfaces/plain_surfaces.ts";
import { CancelKey } from "./cancel_key.ts";
import { DragScrolling } from "./drag_scrolling.ts";
import { GestureBindings } from "./gesture_bindings.ts";
import { type BindingHost, KeyBindings } from "./key_bindings.ts";
import { type FocusTarget, KeyboardFocus } from "./keyboard_focus.ts";
import { OwnPointer } from "./own_pointer.ts";
import { PickerKeys } from "./picker_keys.ts";
import { PointerBindings } from "./pointer_bindings.ts";

export interface SeatGlobals {
  registry: Registry;
  named: NamedGlobals;
  surfaces: PlainSurfaces;
  gestureSurface: GestureSurface;
  layerShell: RiverLayerShellV1 | null;
  xkbBindings: RiverXkbBindingsV1 | null;
  cursorShapes: WpCursorShapeManagerV1 | null;
}

/** One of river's seats: its events, and what river has been told about it. */
export class RiverSeat {
  readonly model: Seat;
  hasHeardDelta = false;
  gestures: GestureBindings | null = null;
  #globalName = 0;
  #hovered: RiverWindowV1 | null = null;
  /** What this batch said about the pointer. */
  #entered: RiverWindowV1 | null = null;
  #hasPressedOwn = false;
  #hasCrossed = false;

  #layers: RiverLayerShellSeatV1 | null = null;
  #keys: KeyBindings | null = null;
  #buttons: PointerBindings | null = null;
  /** When each pointer binding last ran. */
  #ranAt = new WeakMap<PointerBinding, number>();
  #cancel: CancelKey | null = null;
  #cursor: OwnPointer | null = null;
  #pickerKeys: PickerKeys | null = null;
  #touch: WlTouch | null = null;
  #focus: KeyboardFocus;
  /** The window that the keyboard was last meant for. */
  #focusedWindow: Window | null = null;
  #wasLocked = false;
  #isFocusInherited = false;
  #sentDrag: Drag | null = null;
  #sentTheme: Config["cursor_theme"] = null;

  constructor(
    readonly proxy: RiverSeatV1,
    private context: Context,
    private globals: SeatGlobals,
    private loop: BlockingLoop,
    onRemoved: () => void,
  ) {
    const { desktop } = context;
    const seat = this.model = addSeat(desktop, "");
    context.changed("layout");
    this.#focus = new KeyboardFocus(proxy, {
      loop,
      createSurface: () => {
        const plain = globals.surfaces.create();
        return { plain, role: context.getShellSurface(plain.surface) };
      },
      continueAtOnce: () => {
        // `manage_dirty` lets waiting keys go first, and a new layer-shell seat does not.
        this.#layers?.destroy();
        this.#followLayerFocus();
        context.deferAndWake(() => {});
      },
      // A switcher that cannot hear its modifier go up chooses at once.
      retry: () =>
        context.deferAndWake(() => this.#focus.isWithheld && finishSwitcher(desktop, seat)),
    });
    const scrolling = new DragScrolling(context, loop, seat);
    proxy.listen({
      wlSeat: (name) => {
        this.#globalName = name;
        this.updateName();
      },
      pointerEnter: (window) => this.#hover(window),
      pointerLeave: () => {
        this.#hover(null);
        this.gestures?.noteLeaving();
      },
      shellSurfaceInteraction: () => this.gestures?.yieldToWindows(),
      pointerPosition: (x, y) => {
        const entered = this.#entered;
        // After a warp, the model has the new position already.
        const { pointer } = seat;
        if (pointer && (pointer.x !== x || pointer.y !== y)) this.#focus.notePointerMotion();
        context.defer(() => {
          const window = !entered && this.gestures?.hidesWindows
            ? windowEntered(desktop, seat, { x, y })
            : context.windowOf(entered);
          pointerMoved(desktop, seat, { x, y }, window);
        }, "pointers");
      },
      windowInteraction: (clicked) =>
        context.defer(() => {
          this.#keys?.notePointerUse();
          this.#focus.notePress();
          const window = context.windowOf(clicked);
          // A click on a title bar is reported for the front window, whichever tab was clicked.
          if (window && !this.#hasPressedOwn) windowClicked(desktop, seat, window);
        }),
      opDelta: (x, y) => {
        this.hasHeardDelta = true;
        context.defer(() => seat.drag === this.#sentDrag && continueDrag(desktop, seat, { x, y }));
        if (seat.drag?.isOfTile) scrolling.tryLater();
      },
      opRelease: () => context.defer(() => endDrag(desktop, seat)),
      removed: () =>
        context.defer(() => {
          removeSeat(desktop, seat);
          this.#destroy();
          onRemoved();
        }),
    });
  }

  updateName(): void {
    const named = this.#named;
    if (named) {
      this.model.name = named.name;
      named.onKeyboard = () => {
        this.#pickerKeys?.followKeyboard(named);
        this.gestures?.followKeyboard(named);
      };
    }
    this.context.changed("description");
    if (this.globals.surfaces.areInUse) this.listenToOwnSurfaces();
  }

  /** Leaves the keyboard where river has it in the first frame. */
  inheritFocus(): void {
    this.#isFocusInherited = true;
  }

  /** Call at the end of every manage sequence. */
  endBatch(): void {
    this.#entered = null;
    this.#hasPressedOwn = false;
    this.gestures?.endBatch();
  }

  /** The window under or beside the pointer. Undefined unless the pointer has crossed an edge since. */
  takeCrossing(): Window | null | undefined {
    if (!this.#hasCrossed) return undefined;
    this.#hasCrossed = false;
    const { context, model: { pointer } } = this;
    return context.windowOf(this.#hovered) ??
      (pointer && tileAt(context.desktop, pointer)?.window) ?? null;
  }

  /** Sends the bindings that the seat's state calls for, creating its objects on first use. */
  manageBindings(config: Config): void {
    if (!this.#buttons) this.#createObjects();
    const { locked } = this.context.desktop;
    this.#keys?.sync(config, locked);
    const isPicking = this.model.picker !== null;
    const mayPoint = !locked && !this.model.passthrough && !isPicking;
    this.#buttons!.sync(config.pointer_binds, mayPoint);
    this.gestures?.sync(config.pointer_binds, mayPoint, this.#named);
    this.#keys?.modifiers.sync(this.gestures!.combinations, this.model.switcher?.modifiers ?? 0);
    if (isPicking) {
      this.#pickerKeys ??= new PickerKeys(
        this.context,
        this.model,
        this.proxy,
        this.globals.xkbBindings,
      );
    }
    this.#pickerKeys?.sync(this.#named);
    const theme = config.cursor_theme;
    if (theme === this.#sentTheme) return;
    if (theme?.name !== this.#sentTheme?.name || theme?.size !== this.#sentTheme?.size) {
      this.proxy.setXcursorTheme(theme?.name ?? "default", theme?.size ?? 24);
    }
    this.#sentTheme = theme;
  }

  manage(plan: Plan, scene: Scene): void {
    const { proxy, model: seat, context: { desktop } } = this;
    const isUnmapped = seat.focus?.size === null;
    const target = this.#focusTarget(scene);
    if (this.#isFocusInherited) this.#focus.assume(target);
    this.#isFocusInherited = false;
    this.#focus.send(target, seat.doubtsKeyboard, this.#named);
    seat.doubtsKeyboard = false;
    // River keeps a request that crossed the locking, and crashes later if its window has gone.
    if (desktop.locked && !this.#wasLocked) proxy.clearFocus();
    this.#wasLocked = desktop.locked;
    const warp = isUnmapped ? null : takeWarp(desktop, seat, plan);
    if (warp) proxy.pointerWarp(warp.x, warp.y);
    if (seat.drag !== this.#sentDrag) this.#sendDrag();
  }

  /** Call once this thread has surfaces that the pointer or a finger can meet. */
  listenToOwnSurfaces(): void {
    const { context, model: seat, globals: { cursorShapes, surfaces } } = this;
    const named = this.#named;
    if (!named) return;
    const needsPointer = !this.#cursor && cursorShapes && named.hasPointer;
    if (!needsPointer && named.hasTouch === (this.#touch !== null)) return;
    const pressed = (target: PointerTarget, button: Press, x: number): void => {
      this.#hasPressedOwn = true;
      context.deferAndWake(() => context.desktop.locked || target.press(seat, button, x));
    };
    if (needsPointer) {
      this.#cursor = new OwnPointer(cursorShapes, named.proxy, surfaces, {
        crossed: () => context.deferAndWake(() => this.#hasCrossed = true),
        pressed,
        released: (target, at) =>
          context.deferAndWake(() => context.desktop.locked || target.release!(seat, at)),
        scrolled: (target, notches) =>
          context.deferAndWake(() => context.desktop.locked || target.scroll?.(seat, notches)),
      });
    }
    // A `wl_touch` stays deaf once its seat has lost the last touchscreen.
    this.#touch?.release();
    this.#touch = !named.hasTouch ? null : named.proxy.getTouch().listen({
      down: (_serial, _time, surface, _id, x) => {
        const target = surfaces.targetOf(surface);
        if (target) pressed(target, "touch", x);
      },
    });
  }

  get #named(): NamedSeat | undefined {
    return this.globals.named.seats.get(this.#globalName);
  }

  #focusTarget(scene: Scene): FocusTarget {
    const { model: seat, context: { desktop } } = this;
    const before = this.#focusedWindow;
    this.#focusedWindow = null;
    if (seat.picker) return "cress";
    if (!ownsKeyboard(desktop, seat)) return "elsewhere";
    // Some programs, such as foot 1.13, crash if they get the keyboard before their first frame.
    const window = seat.focus?.size !== null
      ? seat.focus
      : before && isInView(before)
      ? before
      : null;
    this.#focusedWindow = window;
    return (window && scene.windows.get(window)?.proxy) ?? "nothing";
  }

  #hover(window: RiverWindowV1 | null): void {
    this.#entered = this.#hovered = window;
    this.#hasCrossed = true;
    if (window && this.#cursor) this.#cursor.wasOnHandle = false;
  }

  #sendDrag(): void {
    const seat = this.model;
    // River cannot end one operation and start the next in one sequence.
    if (this.#sentDrag) seat.end("drag");
    this.#sentDrag = seat.drag;
    if (seat.drag) this.proxy.opStartPointer();
    else this.proxy.opEnd();
    this.#cancel?.setEnabled(seat.drag !== null);
    this.#hasCrossed ||= seat.drag === null;
    this.listenToOwnSurfaces();
    this.#cursor?.show(seat.drag);
  }

  #followLayerFocus(): void {
    const { context, model: seat } = this;
    const layerFocus = (state: Seat["layerFocus"]) => () =>
      context.defer(() => setLayerFocus(context.desktop, seat, state));
    this.#layers = this.globals.layerShell?.getSeat(this.proxy).listen({
      focusExclusive: layerFocus("exclusive"),
      focusNonExclusive: layerFocus("on_demand"),
      focusNone: layerFocus("none"),
    }) ?? null;
  }

  #createObjects(): void {
    const { context, proxy, model: seat, globals } = this;
    const { desktop } = context;
    this.#followLayerFocus();
    const host: BindingHost = { context, seat, loop: this.loop };
    const cancel = (): void => context.defer(() => cancelDrag(desktop, seat));
    this.#cancel = globals.xkbBindings && new CancelKey(globals.xkbBindings, proxy, cancel);
    this.#keys = globals.xkbBindings && new KeyBindings(globals.xkbBindings, proxy, host);
    const run = (binding: PointerBinding): void => this.#runPointerBinding(binding);
    this.#buttons = new PointerBindings(proxy, (binding) => context.defer(() => run(binding)));
    const { registry, gestureSurface: surface } = globals;
    this.gestures = this.#keys &&
      new GestureBindings({
        context,
        seat,
        registry,
        surface,
        modifiers: this.#keys.modifiers,
        run,
      });
  }

  #runPointerBinding(binding: PointerBinding): void {
    const [{ context, context: { desktop }, model: seat }, { button, does }] = [this, binding];
    this.#keys?.notePointerUse();
    const rested = desktop.now - (this.#ranAt.get(binding) ?? -Infinity);
    if (desktop.locked || rested < (binding.cooldown ?? 0)) return;
    this.#ranAt.set(binding, desktop.now);
    if (does === "drag_strip") return startStripDrag(desktop, seat);
    const window = context.windowOf(this.#hovered) ??
      (this.gestures?.hidesWindows ? windowAt(desktop, seat.pointer) : null);
    if (typeof does !== "string") {
      // The wheel acts on the focus, as a key does, or it could not step through windows.
      if (window && typeof button === "number") windowClicked(desktop, seat, window);
      return context.run(seat, does);
    }
    // A handle lies over the borders, and keeps river from naming the window.
    const isOnGap = this.#cursor?.wasOnHandle || this.gestures?.hidesWindows;
    const dragged = window ?? (isOnGap && tileAt(desktop, seat.pointer!)?.window);
    if (dragged) startDrag(desktop, seat, dragged, does === "move_window" ? 0 : "nearest");
  }

  #destroy(): void {
    if (this.#named) this.#named.onKeyboard = null;
    this.#keys?.destroy();
    this.#buttons?.destroy();
    this.gestures?.destroy();
    this.#cancel?.destroy();
    this.#cursor?.destroy();
    this.#touch?.release();
    this.#pickerKeys?.destroy();
    this.#focus.destroy();
    this.#layers?.destroy();
    this.proxy.destroy();
  }
}
