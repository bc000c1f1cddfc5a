import { runCommand } from "../actions/table.ts";
import type { OutputBlock } from "../config/outputs.ts";
import type { Config } from "../config/schema.ts";
import { WpCursorShapeManagerV1 } from "../protocol/generated/cursor_shape_v1.ts";
import { RiverLayerShellV1 } from "../protocol/generated/river_layer_shell_v1.ts";
import {
  type RiverOutputV1,
  type RiverSeatV1,
  type RiverShellSurfaceV1,
  RiverWindowManagerV1,
  type RiverWindowV1,
} from "../protocol/generated/river_window_management_v1.ts";
import { RiverXkbBindingsV1 } from "../protocol/generated/river_xkb_bindings_v1.ts";
import type { WlSurface } from "../protocol/generated/wayland.ts";
import type { BlockingLoop } from "../system/loops/loop.ts";
import { logFault, logRefusal } from "../system/text/log.ts";
import type { UiNews } from "../threads/ui_messages.ts";
import type { NamedGlobals } from "../wayland/named_globals.ts";
import type { Registry } from "../wayland/registry.ts";
import type { Command, Target } from "../wm/actions/action.ts";
import { keepsKeyHelp } from "../wm/actions/bar_and_help.ts";
import { changeSettings, setLocked } from "../wm/focus/seats.ts";
import { UserError } from "../wm/language/user_error.ts";
import { closeWindow } from "../wm/opening/closing.ts";
import { type Lineage, NO_LINEAGE } from "../wm/opening/matcher.ts";
import { openWindow } from "../wm/opening/opening.ts";
import { planDesktop } from "../wm/plan/plan.ts";
import { settle } from "../wm/settle.ts";
import { recoverDesktop } from "../wm/snapshot/recovery.ts";
import { createWindow, type Desktop } from "../wm/state/desktop.ts";
import { outputNamed } from "../wm/state/outputs.ts";
import { attributeChanges } from "../wm/state/reasons.ts";
import type { Seat } from "../wm/state/seat.ts";
import type { Window } from "../wm/state/window.ts";
import type { Output } from "../wm/state/workspace.ts";
import { type Context, type Phase, PHASES } from "./context.ts";
import type { ManagerEvents } from "./manager_events.ts";
import { RiverOutput } from "./scene/output.ts";
import { Scene } from "./scene/scene.ts";
import { WaitingWindows } from "./scene/waiting_windows.ts";
import { RiverWindow } from "./scene/window.ts";
import { windowEvents } from "./scene/window_events.ts";
import { InputHold } from "./seats/input_hold.ts";
import { LockProbe } from "./seats/lock_probe.ts";
import { RiverSeat, type SeatGlobals } from "./seats/seat.ts";
import { SequenceCauses } from "./sequence_causes.ts";
import { FrameClock } from "./surfaces/frame_clock.ts";
import { GapHandles } from "./surfaces/gap_handles.ts";
import { GestureSurface } from "./surfaces/gesture_surface.ts";
import { Patches } from "./surfaces/patches.ts";
import { PlainSurfaces } from "./surfaces/plain_surfaces.ts";
import { PointerProbes } from "./surfaces/pointer_probes.ts";
import { Shadows } from "./surfaces/shadows.ts";
import { TitleBars } from "./surfaces/title_bars.ts";

const CHANGES_PER_BEAT = 32;

/** Answers river's sequences: events change the model, and the new plan becomes requests. */
export class Manager implements Context {
  readonly waiting: WaitingWindows;
  #proxy: RiverWindowManagerV1;
  #globals: SeatGlobals;
  #scene: Scene;
  #causes: SequenceCauses;
  #probes: PointerProbes;
  #handles: GapHandles;
  #hold: InputHold;
  #seats: RiverSeat[] = [];
  #windows = new Map<RiverWindowV1, RiverWindow>();
  #deferred: Record<Phase, (() => void)[]> = { outputs: [], pointers: [], rest: [] };
  #recovered = new WeakSet<Window>();
  /** How far the latest change of the model has got. */
  #needsSettling = false;
  #needsManaging = false;
  #needsRendering = false;
  #needsTelling = false;
  /** Binding the manager makes river start the first sequence. */
  #isSequenceComing = true;
  #lockProbe: LockProbe;
  /** The windows of river's first batch, until the desktop is recovered. */
  #announced: Set<Window> | null = new Set();
  #isRecoveryQueued = false;

  constructor(
    registry: Registry,
    named: NamedGlobals,
    private loop: BlockingLoop,
    readonly desktop: Desktop,
    private config: Config,
    private events: ManagerEvents,
  ) {
    this.waiting = new WaitingWindows(this, loop, events.trace);
    this.#causes = new SequenceCauses(registry.connection);
    this.#hold = new InputHold(loop);
    const manage = (): void => this.#manage();
    const surfaces = new PlainSurfaces(registry);
    this.#probes = new PointerProbes(registry, surfaces, desktop, named);
    this.#lockProbe = new LockProbe(registry);
    // River closes new layer surfaces while its window manager has not bound this.
    const layerShell = registry.bind(RiverLayerShellV1);
    named.onChange(() => {
      for (const output of this.#scene.outputs) output.joinIfNamed();
      for (const seat of this.#seats) seat.updateName();
    });
    this.#proxy = registry.bind(RiverWindowManagerV1)!.listen({
      manageStart: () => this.#hold.admit(manage),
      renderStart: () => this.#render(),
      window: (proxy) => this.#addWindow(proxy),
      output: (proxy) => this.#addOutput(proxy),
      seat: (proxy) => this.#addSeat(proxy),
      sessionLocked: () => this.defer(() => setLocked(desktop, true)),
      sessionUnlocked: () => this.defer(() => setLocked(desktop, false)),
      unavailable: () => events.ended("unavailable"),
      finished: () => events.ended("finished"),
    });
    this.#globals = {
      registry,
      named,
      surfaces,
      gestureSurface: new GestureSurface(desktop, new Patches(surfaces, this.#proxy)),
      layerShell,
      xkbBindings: registry.bind(RiverXkbBindingsV1),
      cursorShapes: registry.bind(WpCursorShapeManagerV1),
    };
    this.#scene = new Scene(
      desktop,
      new TitleBars(surfaces, this),
      new Shadows(surfaces),
      new Patches(surfaces, this.#proxy),
      new FrameClock(new Patches(surfaces, this.#proxy), loop, () => this.redraw()),
    );
    this.#handles = new GapHandles(desktop, new Patches(surfaces, this.#proxy));
  }

  /** Takes in what the UI has drawn for this thread, or knows of its own bar. */
  hearUi(news: UiNews): void {
    if (news.kind === "title_bar") return this.#scene.titleBars.receive(news);
    if (news.kind === "answered") return this.#hold.end();
    if (news.kind === "overview_drag") {
      const { overview } = this.desktop;
      if (overview?.id === news.overview) overview.isDragging = news.isDragging;
      return;
    }
    if (news.kind === "bar_strip") {
      return this.deferAndWake(() => {
        const monitor = outputNamed(this.desktop, news.monitor)?.monitor;
        if (monitor) monitor.barStrip = news.strip;
      });
    }
    const output = outputNamed(this.desktop, news.output);
    if (output) output.barTags = news.tags;
  }

  get outputBlocks(): OutputBlock[] {
    return this.config.output;
  }

  setConfig(config: Config): void {
    this.deferAndWake(() => {
      changeSettings(this.desktop, this.config = config);
      this.#scene.outputs.values().next().value?.followConfig();
      attributeChanges(this.desktop, "a new config");
    });
  }

  defer(change: () => void, phase: Phase = "rest"): void {
    this.#deferred[phase].push(change);
  }

  deferAndWake(change: () => void, phase?: Phase): void {
    this.defer(change, phase);
    this.wake();
  }

  redraw(): void {
    this.#needsRendering = true;
    this.wake();
  }

  changed(what: "layout" | "description"): void {
    this.#needsTelling = true;
    if (what === "layout") this.#needsSettling = this.#needsRendering = true;
  }

  run(seat: Seat, command: Command, isRepeat?: boolean): void {
    if (this.desktop.keyHelp !== null && !keepsKeyHelp(command)) this.desktop.keyHelp = null;
    this.settleNow();
    this.runOn(
      { desktop: this.desktop, seat, output: seat.output, window: seat.focus },
      command,
      isRepeat,
    );
  }

  /** Runs an action with its effects. Call it from a deferred change. */
  runOn(target: Target, command: Command, isRepeat?: boolean): void {
    try {
      runCommand(target, command, isRepeat);
    } finally {
      this.#carryOutEffects();
    }
  }

  #carryOutEffects(): void {
    for (let effect; (effect = this.desktop.effects.shift());) {
      if (effect.kind === "close") this.#scene.windows.get(effect.window)?.proxy.close();
      else if (effect.kind === "exit") this.#proxy.exitSession();
      else this.events.effect(effect);
    }
  }

  /** Makes the focus valid after the changes so far. Call it from a deferred change. */
  settleNow(): void {
    if (!this.#needsSettling) return;
    this.#needsSettling = false;
    this.#needsManaging = this.#needsRendering = true;
    settle(this.desktop);
  }

  post(effect: Parameters<Context["post"]>[0]): void {
    this.events.effect(effect);
  }

  awaitAnswer(overview: number): void {
    this.#isSequenceComing = true;
    this.#hold.begin(overview);
  }

  getShellSurface(surface: WlSurface): RiverShellSurfaceV1 {
    return this.#proxy.getShellSurface(surface);
  }

  windowOf(proxy: RiverWindowV1 | null): Window | null {
    return (proxy && this.#windows.get(proxy)?.model) ?? null;
  }

  seatOf(proxy: object): Seat | null {
    return this.#seats.find((each) => each.proxy === proxy)?.model ?? null;
  }

  outputOf(proxy: object | null): Output | null {
    return [...this.#scene.outputs].find((each) => each.proxy === proxy)?.model ?? null;
  }

  wake(): void {
    if (!this.#isSequenceComing) this.#proxy.manageDirty();
    this.#isSequenceComing = true;
  }

  #addWindow(proxy: RiverWindowV1): void {
    const { desktop } = this;
    const window = createWindow(desktop);
    let isClosed = false;
    this.#queueRecovery();
    this.#announced?.add(window);
    let sent: RiverWindow | null = null;
    const close = (): void => {
      if (!sent) return proxy.destroy();
      if (!this.#windows.delete(proxy)) return sent.destroy();
      this.#scene.remove(sent);
      this.#handles.forget(window);
      closeWindow(desktop, window);
    };
    proxy.listen(windowEvents(this, this.waiting, window, () => this.#windows.has(proxy), () => {
      isClosed = true;
      this.defer(close);
      this.#announced?.delete(window);
    }));
    const open = (lineage: Lineage): void => {
      if (isClosed) return;
      this.#windows.set(proxy, sent!);
      this.#scene.add(sent!);
      if (!this.#recovered.has(window)) openWindow(desktop, window, lineage);
    };
    this.defer(() => {
      if (isClosed) return;
      sent = new RiverWindow(proxy, window);
      if (this.#recovered.has(window)) open(NO_LINEAGE);
      else this.waiting.add(sent, open, () => isClosed);
    });
  }

  #addOutput(proxy: RiverOutputV1): void {
    const { named, layerShell } = this.#globals;
    const scene = this.#scene;
    scene.outputs.add(
      new RiverOutput(
        proxy,
        this,
        named,
        layerShell,
        scene.outputs,
        (it) => scene.removeOutput(it),
      ),
    );
  }

  /** River tells of outputs first, so this runs after they are added and before windows open. */
  #queueRecovery(): void {
    if (this.#isRecoveryQueued) return;
    this.#isRecoveryQueued = true;
    this.defer(() => {
      const announced = [...this.#announced!];
      this.#announced = null;
      const saved = this.events.recall();
      if (!saved) return;
      recoverDesktop(this.desktop, saved, announced);
      this.#recovered = new WeakSet(this.desktop.windows);
      if (this.events.doubtKeyboard()) { for (const seat of this.#seats) seat.inheritFocus(); }
      for (const output of this.#scene.outputs) output.holdUsableArea(saved.outputs, this.loop);
    });
  }

  #addSeat(proxy: RiverSeatV1): void {
    this.#queueRecovery();
    const seat = new RiverSeat(proxy, this, this.#globals, this.loop, () => {
      this.#seats = this.#seats.filter((each) => each !== seat);
    });
    this.#seats.push(seat);
  }

  #applyDeferred(phase: Phase): void {
    const changes = this.#deferred[phase];
    if (changes.length === 0) return;
    this.#deferred[phase] = [];
    this.desktop.now = performance.now();
    this.desktop.clockOffset = Date.now() - this.desktop.now;
    let begun = 0;
    for (const change of changes) {
      if (++begun % CHANGES_PER_BEAT === 0) this.events.progressed();
      try {
        change();
      } catch (error) {
        if (error instanceof UserError) logRefusal(error);
        else logFault("applying a change", error);
      }
      this.changed("layout");
    }
    // What actions, rules and programs did is accounted for by now.
    attributeChanges(this.desktop, phase === "outputs" ? "an output came or went" : "the pointer");
  }

  #manage(): void {
    // River gives no reason for the sequence that follows the end of such a popup.
    if (!this.#causes.takeAny() && !this.#isSequenceComing) this.events.doubtKeyboard();
    this.#isSequenceComing = false;
    try {
      if (this.#lockProbe.findsLocked()) {
        this.#deferred.rest.unshift(() => setLocked(this.desktop, true));
      }
      for (const phase of PHASES) this.#applyDeferred(phase);
      // Keys come first, so that the user can still act if a layout keeps failing.
      for (const seat of this.#seats) seat.manageBindings(this.config);
      this.settleNow();
      if (this.#needsManaging) {
        this.#needsManaging = false;
        this.#scene.manage(this.desktop.plan);
        for (const seat of this.#seats) seat.manage(this.desktop.plan, this.#scene);
        this.#probes.update();
        this.events.managed();
      }
      if (this.#lockProbe.startOnce(this.#seats)) this.wake();
    } catch (error) {
      this.#needsRendering = false;
      logFault("arranging windows", error);
    } finally {
      for (const seat of this.#seats) seat.endBatch();
      this.#proxy.manageFinish();
      this.#proxy.connection.flush();
    }
  }

  #render(): void {
    this.#causes.takeAny();
    try {
      if (this.#needsRendering) {
        this.#needsRendering = false;
        // Programs have taken sizes since, which moves floats and nothing else.
        if (this.#needsSettling) this.desktop.plan = planDesktop(this.desktop);
        this.#needsSettling = false;
        this.#needsManaging = this.#scene.render(this.desktop.plan);
        if (this.#needsManaging) this.wake();
      }
      this.#handles.dropOrphans();
      for (const seat of this.#seats) {
        const hovered = seat.takeCrossing();
        if (hovered !== undefined) this.#handles.follow(hovered);
      }
      this.#globals.gestureSurface.show(this.#seats.some((seat) => seat.gestures?.wantsSurface));
      for (const seat of this.#seats) {
        seat.gestures?.relayClicks();
        if (this.#globals.surfaces.areInUse) seat.listenToOwnSurfaces();
      }
    } catch (error) {
      logFault("drawing windows", error);
    } finally {
      this.#proxy.renderFinish();
      this.#proxy.connection.flush();
    }
    const changed = this.#needsTelling;
    this.#needsTelling = false;
    this.events.frameDone(changed);
  }
}
