import { barOrDefault, barShows } from "../config/ui.ts";
import { WpFractionalScaleManagerV1 } from "../protocol/generated/fractional_scale_v1.ts";
import { WpViewporter } from "../protocol/generated/viewporter.ts";
import { WlCompositor, WlShm } from "../protocol/generated/wayland.ts";
import { ZwlrLayerShellV1 } from "../protocol/generated/wlr_layer_shell_unstable_v1.ts";
import type { Reactor } from "../system/loops/reactor.ts";
import { POLLIN } from "../system/native/descriptors.ts";
import { MissingLibraryError } from "../system/native/library.ts";
import { logFault } from "../system/text/log.ts";
import type { FromUi, ToUi, UiConfig, UiState } from "../threads/ui_messages.ts";
import { Connection, DisconnectedError } from "../wayland/connection.ts";
import { NamedGlobals, type NamedOutput } from "../wayland/named_globals.ts";
import type { ProxyClass, WaylandProxy } from "../wayland/proxy.ts";
import { Registry } from "../wayland/registry.ts";
import { IDLE_COMMAND } from "../wm/actions/action.ts";
import { UserError } from "../wm/language/user_error.ts";
import { isSameData } from "../wm/state/data.ts";
import { Battery } from "./battery.ts";
import { Clock } from "./clock.ts";
import type { Globals } from "./layer_surface.ts";
import { Pickers } from "./overview/pickers.ts";
import { followGestures, type Gesture } from "./pointers.ts";
import { Screen } from "./screen.ts";
import { TitleBarPainter } from "./title_bar_painter.ts";

/** Whoever knows a chord has typed it by then, and sees no list flash up. */
const CHORD_HELP_MS = 350;

function bindGlobals(registry: Registry): Globals {
  const need = <T extends WaylandProxy>(type: ProxyClass<T>): T => {
    const proxy = registry.bind(type);
    if (!proxy) throw new Error(`the compositor does not offer ${type.spec.name}`);
    return proxy;
  };
  return {
    compositor: need(WlCompositor),
    shm: need(WlShm),
    layers: need(ZwlrLayerShellV1),
    viewporter: need(WpViewporter),
    scales: need(WpFractionalScaleManagerV1),
  };
}

/** Draws the state on every output, as an ordinary client with a connection of its own. */
export class Ui {
  #connection = new Connection((error) => this.#fail(error));
  #named: NamedGlobals;
  #globals: Globals;
  #clock: Clock;
  #battery: Battery | null = null;
  #pickers: Pickers;
  #titleBars = new TitleBarPainter(
    (news) => this.send({ kind: "news", news }),
    () => this.#refresh(),
    (error) => this.#fail(error),
  );
  /** By the names of the model's outputs. */
  #screens = new Map<string, Screen>();
  #config: UiConfig | null = null;
  #state: UiState | null = null;
  #chord: { timer: ReturnType<typeof setTimeout>; isDue: boolean } | null = null;
  #isRefreshDue = false;
  #isConnected = true;
  #reported = new Set<string>();
  /** The failures that no new config can mend. */
  #lasting = new Set<string>();

  constructor(private reactor: Reactor, private send: (message: FromUi) => void) {
    const registry = new Registry(this.#connection);

    this.#globals = bindGlobals(registry);
    this.#named = new NamedGlobals(registry);
    this.#named.onChange(() => this.#refresh());
    this.#clock = new Clock(reactor, () => this.#refresh());
    this.#pickers = new Pickers(registry, this.#globals.shm, {
      act: (command, aim) => send({ kind: "act", command, aim }),
      tell: (news) => send({ kind: "news", news }),
      refresh: () => this.#refresh(),
      failed: (error) => this.#fail(error),
    });
    followGestures(registry, (it) => this.#act(it), (it) => this.#pickers.hear(it));
    reactor.watch(this.#connection.fd, POLLIN, () => {
      try {
        this.#connection.dispatch();
        this.#connection.flush();
      } catch (error) {
        if (!(error instanceof DisconnectedError)) this.#fail(error);
        this.#close();
        send({ kind: "lost" });
      }
    });
  }

  get isConnected(): boolean {
    return this.#isConnected;
  }

  #close(): void {
    this.#isConnected = false;
    this.#followChord(null);
    this.#clock.close();
    this.#pickers.close();
    for (const screen of this.#screens.values()) screen.destroy();
    this.reactor.unwatch(this.#connection.fd);
    this.#connection.close();
  }

  show({ state, config }: ToUi): void {
    this.#state = state;
    if (config) {
      this.#config = config;
      this.#battery = config.bar && barShows(config.bar, "battery") ? new Battery() : null;
      this.#reported = new Set([...this.#reported].filter((each) => this.#lasting.has(each)));
      for (const screen of this.#screens.values()) screen.wallpaper.checkFile();
    }
    this.#followChord(state.seat?.chord ?? null);
    this.#refresh();
  }

  #followChord(name: string | null): void {
    if (name === null) {
      clearTimeout(this.#chord?.timer);
      this.#chord = null;
    } else {
      const reveal = (): void => {
        this.#chord!.isDue = true;
        this.#refresh();
      };
      this.#chord ??= { timer: setTimeout(reveal, CHORD_HELP_MS), isDue: false };
    }
  }

  /** All that happens in one turn of the event loop is drawn once. */
  #refresh(): void {
    if (this.#isRefreshDue) return;
    this.#isRefreshDue = true;
    queueMicrotask(() => {
      this.#isRefreshDue = false;
      if (!this.#isConnected || !this.#config || !this.#state) return;
      this.#update(this.#config, this.#state);
      this.#connection.flush();
      // The battery comes after the frame, which slow firmware would delay.
      if (this.#battery?.readIfStale(Date.now())) this.#refresh();
    });
  }

  #update(config: UiConfig, state: UiState): void {
    const monitors = new Map(this.#named.outputs.values().map((each) => [each.name, each]));
    for (const [name, screen] of this.#screens) {
      const output = state.outputs.find((each) => each.name === name);
      if (output && monitors.get(output.monitor)?.proxy === screen.output) continue;
      screen.destroy();
      this.#screens.delete(name);
    }
    const { bar, theme } = config;
    this.#titleBars.show(state.titleBars, { bar: barOrDefault(bar, theme), theme });
    const hasBar = bar !== null && state.outputs.some((each) => !each.bar_hidden);
    const format = hasBar && barShows(bar, "clock") ? bar.time_format : null;
    const time = this.#clock.read(format, hasBar && this.#battery?.exists);
    const charge = this.#battery?.charge ?? null;
    const showsChord = this.#chord?.isDue ?? false;
    for (const own of state.outputs) {
      const monitor = monitors.get(own.monitor);
      if (!monitor) continue;
      const screen = this.#screenOf(own.name, monitor);
      screen.update({ config, state, time, charge, showsChord }, own);
      const tags = screen.takeBarTags(own);
      if (tags) this.send({ kind: "news", news: { kind: "bar", output: own.name, tags } });
      const strip = screen.barStrip;
      if (own.divided?.name === own.name && !isSameData(own.divided.barStrip, strip)) {
        this.send({ kind: "news", news: { kind: "bar_strip", monitor: own.name, strip } });
      }
    }
    this.#pickers.update(config, state, this.#screens);
  }

  #screenOf(name: string, monitor: NamedOutput): Screen {
    const screen = this.#screens.get(name) ??
      new Screen(this.#globals, monitor.proxy, () => this.#refresh(), (error) => this.#fail(error));
    this.#screens.set(name, screen);
    return screen;
  }

  #act(gesture: Gesture): void {
    if (gesture.kind === "enter") {
      // The pointer may have come from another output, which river would not mention.
      if (this.#screens.size > 1) this.send({ kind: "act", command: IDLE_COMMAND, aim: {} });
      return;
    }
    for (const [name, screen] of this.#screens) {
      const click = screen.statusClickFor(gesture);
      if (click) this.send({ kind: "status_click", click });
      const command = gesture.kind === "middle_click" ? null : screen.commandFor(gesture);
      const aim = { output: name, seat: gesture.seat, isClick: true };
      if (command) this.send({ kind: "act", command, aim });
    }
  }

  /** Each failure comes again with every redraw, and is told once. */
  #fail(error: unknown): void {
    const message = error instanceof Error ? error.message : String(error);
    if (this.#reported.has(message)) return;
    this.#reported.add(message);
    if (error instanceof MissingLibraryError) {
      this.#lasting.add(message);
      this.send({ kind: "warn", message: `part of the desktop cannot be drawn: ${message}` });
    } else if (error instanceof UserError) this.send({ kind: "warn", message });
    else logFault("drawing", error);
  }
}
