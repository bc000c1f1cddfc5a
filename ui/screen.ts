import type { WlOutput } from "../protocol/generated/wayland.ts";
import type { StatusClick } from "../threads/status.ts";
import type { UiConfig, UiOutput, UiState } from "../threads/ui_messages.ts";
import type { Command } from "../wm/actions/action.ts";
import { tagMask } from "../wm/language/tags.ts";
import type { Size } from "../wm/layouts/geometry.ts";
import type { Monitor, Output } from "../wm/state/workspace.ts";
import type { Charge } from "./battery.ts";
import { measureText } from "./drawing/pango.ts";
import type { Measure } from "./drawing/shapes.ts";
import type { Globals, Position, SurfaceHost } from "./layer_surface.ts";
import { type Content, Panel } from "./panel.ts";
import type { Gesture } from "./pointers.ts";
import { confine, stripHolder, stripOf } from "./regions.ts";
import { backdropOf, Wallpaper } from "./wallpaper.ts";
import { banner } from "./widgets/banner.ts";
import { bar, type BarContent } from "./widgets/bar.ts";
import { greeting } from "./widgets/greeting.ts";
import { keyHelp } from "./widgets/key_help.ts";
import { pendingBinding } from "./widgets/key_list.ts";
import { question } from "./widgets/question.ts";
import { tagOverlay } from "./widgets/tag_overlay.ts";
import { themeOf } from "./widgets/theme.ts";

/** What is the same on every output. */
export interface Frame {
  config: UiConfig;
  state: UiState;
  time: string;
  charge: Charge | null;
  /** A pending chord has waited long enough for its choices to be listed. */
  showsChord: boolean;
}

/** One output's widgets. */
export class Screen implements SurfaceHost {
  scale = 1;
  readonly wallpaper: Wallpaper;
  /** What it reserves for the bars of all regions of its monitor. */
  barStrip: Monitor["barStrip"] = stripOf(undefined);
  #bar = new Panel(this, { name: "bar", layer: "top", takesInput: true });
  #tags = new Panel(this, { name: "tags", layer: "overlay", takesInput: false });
  #keys = new Panel(this, { name: "keys", layer: "overlay", takesInput: true });
  #banner = new Panel(this, { name: "message", layer: "overlay", takesInput: true });
  // River gives out exclusive zones from the lowest layer up, so this one borders on the windows.
  #stripHolder = new Panel(this, {
    name: "strip",
    layer: "overlay",
    takesInput: false,
    isOfMonitor: true,
  });
  #shown: UiOutput | null = null;
  #barContent: BarContent | null = null;
  #toldTags = "[]";
  #isChordPending = false;
  #chordPage = 0;
  #switches = 0;
  #tagTimer: ReturnType<typeof setTimeout> | null = null;

  constructor(
    readonly globals: Globals,
    readonly output: WlOutput,
    readonly refresh: () => void,
    private onFailure: (error: unknown) => void,
  ) {
    this.wallpaper = new Wallpaper(this, onFailure);
  }

  update(frame: Frame, output: UiOutput): void {
    const { config, state, time, charge } = frame;
    const measure: Measure = (run) => measureText(run, this.scale);
    const theme = themeOf(config);
    this.#isChordPending = !!state.seat?.chord;
    if (!this.#isChordPending) this.#chordPage = 0;
    this.#timeTagOverlay(output.switches, config.tag_overlay?.timeout ?? 0);
    this.#shown = output;
    // What a monitor has once is up to the region with its name.
    const isOwn = output.name === output.monitor;
    this.wallpaper.show(isOwn ? backdropOf(config, output) : null);
    const makeBar = (): BarContent | null =>
      config.bar &&
      bar(
        { settings: config.bar, theme: config.theme, state, output, time, charge },
        this.scale,
        measure,
      );
    this.#show(this.#bar, () => this.#barContent = output.bar_hidden ? null : makeBar());
    this.#show(this.#stripHolder, () => {
      const content = isOwn && output.divided ? this.#barContent ?? makeBar() : null;
      return stripHolder(this.barStrip = stripOf(content?.position));
    });
    this.#show(this.#tags, () => {
      const settings = this.#tagTimer ? config.tag_overlay : null;
      return settings && tagOverlay(settings, output, config.theme?.radius ?? 0);
    });
    this.#show(
      this.#keys,
      () => output.focused ? this.#keyCard(frame, output.usable, measure) : null,
    );
    this.#show(
      this.#banner,
      () => state.banner && banner(state.banner, theme, output.usable, measure),
    );
  }

  onMonitor(position: Position): Position {
    return this.#shown ? confine(position, this.#shown) : position;
  }

  /** Where the bar shows its tags, if that has changed. A drag passes over the bar unnoticed. */
  takeBarTags({ box }: UiOutput): Output["barTags"] | null {
    const tags = (this.#bar.surface && this.#barContent?.tagBoxes(box)) ?? [];
    const told = this.#toldTags;
    this.#toldTags = JSON.stringify(tags);
    return told === this.#toldTags ? null : tags;
  }

  statusClickFor(gesture: Gesture): StatusClick | null {
    return gesture.surface === this.#bar.surface && this.#barContent?.statusClick(gesture) || null;
  }

  /** What a gesture asks for, if it is on this output. */
  commandFor({ kind, surface, x }: Gesture): Command | null {
    const plain = (action: string): Command => ({ action, args: [] });
    const isClick = kind === "click" || kind === "right_click";
    if (surface === this.#banner.surface && isClick) return plain("dismiss_message");
    if (surface === this.#keys.surface) {
      if (isClick) return plain(this.#isChordPending ? "dismiss_message" : "close_key_help");
      if (!this.#isChordPending) {
        return plain(kind === "scroll_down" ? "next_key_page" : "prev_key_page");
      }
      this.#chordPage += kind === "scroll_down" ? 1 : -1;
      this.refresh();
    }
    const click = surface === this.#bar.surface && kind === "click" && this.#barContent?.clickAt(x);
    if (click) return click;
    const tag = surface === this.#bar.surface && this.#barContent?.tagAt(x);
    if (!tag) return null;
    if (!isClick) return plain(kind === "scroll_down" ? "next_tag" : "prev_tag");
    const action = kind === "click" ? "set_output_tags" : "toggle_output_tags";
    return { action, args: [tagMask(tag)] };
  }

  destroy(): void {
    clearTimeout(this.#tagTimer ?? undefined);
    const panels = [this.#bar, this.#stripHolder, this.#tags, this.#keys, this.#banner];
    for (const each of panels) each.show(null);
    this.wallpaper.show(null);
  }

  #keyCard(
    { config, state: { seat, keyHelp: page }, showsChord }: Frame,
    room: Size,
    measure: Measure,
  ): Content | null {
    const theme = themeOf(config);
    const asked = pendingBinding(config, seat)?.question;
    if (asked) return question(asked, theme, room, measure);
    if (seat?.chord) {
      if (!showsChord && page === null) return null;
      return keyHelp(config, seat, this.#chordPage, theme, room, measure);
    }
    if (page === "greeting") return greeting(config, theme, room, measure);
    return page === null ? null : keyHelp(config, seat, page, theme, room, measure);
  }

  #timeTagOverlay(switches: number, timeoutMs: number): void {
    const hasChanged = switches > this.#switches;
    this.#switches = switches;
    if (!hasChanged || timeoutMs === 0) return;
    clearTimeout(this.#tagTimer ?? undefined);
    this.#tagTimer = setTimeout(() => {
      this.#tagTimer = null;
      this.refresh();
    }, timeoutMs);
  }

  /** A widget that fails, as without its library, costs no other. */
  #show(panel: Panel, content: () => Content | null): void {
    try {
      panel.show(content());
    } catch (error) {
      panel.show(null);
      this.onFailure(error);
    }
  }
}
