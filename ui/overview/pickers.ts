import { DEFAULT_BAR } from "../../config/ui.ts";
import { LEFT_BUTTON } from "../../input/keys.ts";
import type { WlCallback, WlShm } from "../../protocol/generated/wayland.ts";
import { releaseFreeMemory } from "../../system/native/c_memory.ts";
import type { UiConfig, UiNews, UiState } from "../../threads/ui_messages.ts";
import type { Registry } from "../../wayland/registry.ts";
import { CLOSE_OVERVIEW } from "../../wm/actions/picking.ts";
import { containsPoint, type Size } from "../../wm/layouts/geometry.ts";
import type { SwitcherRecord, WindowSummary } from "../../wm/snapshot/overview.ts";
import { measureText } from "../drawing/pango.ts";
import { type Position, sharpLength, type SurfaceHost } from "../layer_surface.ts";
import type { Motion } from "../pointers.ts";
import { Sheet } from "../sheet.ts";
import { overview } from "../widgets/overview.ts";
import { pickerLookOf } from "../widgets/picker_look.ts";
import { switcher, type SwitcherContent } from "../widgets/switcher.ts";
import { themeOf } from "../widgets/theme.ts";
import type { Kit } from "../widgets/window_card.ts";
import { type Act, Controls } from "./controls.ts";
import { Icons } from "./icons.ts";
import { KeptPictures } from "./kept_pictures.ts";
import { Pictures } from "./pictures.ts";

/** A tap is over by then, and has drawn and captured nothing. */
export const SWITCHER_DELAY_MS = 150;
const MOST_MEASURES = 2000;

const WHOLE_OUTPUT: Position = {
  width: 0,
  height: 0,
  anchors: ["top", "right", "bottom", "left"],
  zone: -1,
};

export interface PickerEvents {
  act: Act;
  tell(news: UiNews): void;
  refresh(): void;
  failed(error: unknown): void;
}

/** What is on screen for one output's page, or for one seat's switcher. */
interface Shown {
  host: SurfaceHost;
  sheet: Sheet;
  output: string;
  /** Null once river has put the sheet on screen. */
  firstFrame: WlCallback | null;
  slots?: SwitcherContent["slots"];
}

function takeDown({ sheet, firstFrame }: Shown): void {
  firstFrame?.forget();
  sheet.destroy();
}

/** Puts the overview and the switchers on screen, with the pictures and icons that they need. */
export class Pickers {
  #icons: Icons;
  #kept = new KeptPictures();
  #pictures: Pictures | null = null;
  #controls: Controls | null = null;
  #state: UiState | null = null;
  #shown = new Map<string, Shown>();
  #delays = new Map<number, { timer: ReturnType<typeof setTimeout>; isOver: boolean }>();
  #measures = new Map<string, Size>();
  #wanted = new Map<string, { summary: WindowSummary; size: Size }>();
  /** What could not be drawn, and is being closed. */
  #abandoned = new Set<number>();

  constructor(private registry: Registry, private shm: WlShm, private events: PickerEvents) {
    this.#icons = new Icons(events.refresh);
  }

  update(config: UiConfig, state: UiState, hosts: Map<string, SurfaceHost>): void {
    if (this.#kept.allowOnly(state.picturesToKeep)) releaseFreeMemory();
    const open = [state.overview ?? [], state.switchers].flat().map(({ id }) => id);
    if (open.length === 0 || open.some((id) => this.#abandoned.has(id))) return this.#hide();
    try {
      this.#draw(config, state, hosts);
    } catch (error) {
      this.#abandon(error, open);
    }
  }

  hear({ kind, surface, x, y, button, seat }: Motion): void {
    const shown = this.#shown.values().find((each) => each.sheet.surface === surface);
    const origin = this.#state?.outputs.find(({ name }) => name === shown?.output)?.box;
    if (!shown || !origin) return;
    const slot = shown.slots?.find(({ box }) => containsPoint(box, { x, y }));
    if (slot && kind === "press" && button === LEFT_BUTTON) {
      this.events.act({ action: "pick_window", args: [] }, { window: slot.summary.id, seat });
    }
    const controls = this.#controls;
    if (!controls) return;
    // While a button is down, the surface where it went down hears of all outputs.
    const [point, { selected }] = [{ x: origin.x + x, y: origin.y + y }, controls];
    if (kind === "move") controls.move(point);
    else if (kind === "press") controls.press(point, button, seat);
    else controls.release(point, seat);
    if (kind !== "move" || controls.drag || controls.selected !== selected) this.events.refresh();
  }

  close(): void {
    this.#kept.allowOnly([]);
    this.#hide();
  }

  #hide(): void {
    if (!this.#state) return;
    for (const each of this.#shown.values()) takeDown(each);
    // The screen need not wait while pictures are shrunk for keeping.
    this.registry.connection.flush();
    for (const { timer } of this.#delays.values()) clearTimeout(timer);
    for (const each of [this.#shown, this.#delays, this.#measures, this.#wanted]) each.clear();
    this.#pictures?.close();
    this.#icons.rest();
    if (this.#pictures) releaseFreeMemory();
    this.#pictures = this.#controls = this.#state = null;
  }

  /** What cannot be seen must not keep the keys. */
  #abandon(error: unknown, ids: number[]): void {
    this.#abandoned = new Set(ids);
    if (this.#state?.overview) this.events.act(CLOSE_OVERVIEW, {});
    this.events.tell({ kind: "answered" });
    this.events.failed(error);
    this.#hide();
  }

  #draw(config: UiConfig, state: UiState, hosts: Map<string, SurfaceHost>): void {
    const [bar, isNews] = [config.bar ?? DEFAULT_BAR, state !== this.#state];
    const unused = new Map(this.#shown);
    const show = (name: string, id: number, output: string | null): Shown | undefined => {
      const [key, host] = [`${id} ${output}`, hosts.get(output ?? "")];
      if (!host) return;
      if (unused.get(key)?.host === host) unused.delete(key);
      else {
        const sheet = new Sheet(
          host,
          { name, layer: "overlay", takesInput: true },
          !!state.overview,
        );
        const firstFrame = sheet.surface.frame().listen({
          done: () => {
            shown.firstFrame = null;
            this.#orderPictures();
          },
        });
        const shown: Shown = { host, sheet, output: output!, firstFrame };
        this.#shown.set(key, shown);
      }
      return this.#shown.get(key);
    };
    this.#state = state;
    this.#wanted.clear();
    if (this.#controls?.id !== state.overview?.id) {
      this.#controls = state.overview &&
        new Controls(state.overview.id, this.events.act, this.events.tell);
    }
    const controls = this.#controls;
    if (isNews) controls?.update(state.overview!, state.outputs, Math.max(9, bar.tag_amount));
    for (const page of controls?.pages ?? []) {
      const shown = show("overview", controls!.id, page.output.name);
      shown?.sheet.show(
        WHOLE_OUTPUT,
        () => overview(this.#kit(config, shown), controls!, page, config.tag_names),
      );
    }
    for (const record of state.switchers.filter((each) => this.#isDue(each))) {
      const shown = show("switcher", record.id, record.output);
      if (shown) this.#drawSwitcher(config, record, shown);
    }
    for (const [key, shown] of unused) {
      takeDown(shown);
      if (this.#shown.get(key) === shown) this.#shown.delete(key);
    }
    this.#orderPictures();
  }

  #drawSwitcher(config: UiConfig, record: SwitcherRecord, shown: Shown): void {
    const { box } = this.#state!.outputs.find(({ name }) => name === shown.output)!;
    const { size, pieces, slots } = switcher(this.#kit(config, shown), record, box);
    const [width, height] = [size.width, size.height].map((it) =>
      sharpLength(it, shown.host.scale)
    );
    shown.slots = slots;
    shown.sheet.show({ width: width!, height: height!, anchors: [], zone: -1 }, () => pieces);
  }

  #isDue({ id }: SwitcherRecord): boolean {
    const reveal = (): void => {
      delay.isOver = true;
      this.events.refresh();
    };
    const delay = this.#delays.get(id) ??
      { timer: setTimeout(reveal, SWITCHER_DELAY_MS), isOver: false };
    this.#delays.set(id, delay);
    return delay.isOver;
  }

  /** The selection comes first, then what was used last. */
  #orderPictures(): void {
    // River draws no frame while it opens a capture, so the first frame goes before them all.
    const isOnScreen = this.#shown.values().some(({ firstFrame }) => !firstFrame);
    if (!this.#pictures && (this.#wanted.size === 0 || !isOnScreen)) return;
    const selected = this.#controls?.selected?.card.summary.id;
    const weight = (summary: WindowSummary): number =>
      summary.id === selected ? 2 ** 53 : summary.focusedAt;
    const wanted = [...this.#wanted.values()].sort((a, b) => weight(b.summary) - weight(a.summary));
    const { registry, shm, events } = this;
    this.#pictures ??= new Pictures(registry, shm, this.#kept, events.refresh, events.failed);
    this.#pictures.want(wanted.map(({ summary, size }) => [summary.id, size]));
  }

  #kit(config: UiConfig, { host: { scale } }: Shown): Kit {
    const pixels = (length: number): number => Math.max(1, Math.round(length * scale));
    if (this.#measures.size > MOST_MEASURES) this.#measures.clear();
    return {
      theme: pickerLookOf(themeOf(config)),
      measure: (run) => {
        const key = `${scale} ${run.font.pixels} ${run.font.weight} ${run.text}`;
        const size = this.#measures.get(key) ?? measureText(run, scale);
        this.#measures.set(key, size);
        return size;
      },
      icon: (appId, length) => this.#icons.get(appId, pixels(length)),
      picture: (summary, { width, height }) => {
        // Capturing a window that has yet to draw can crash river.
        if (summary.isWithheld || !summary.size) return null;
        // Of a window's cards, the largest decides.
        if (pixels(width) > (this.#wanted.get(summary.id)?.size.width ?? 0)) {
          this.#wanted.set(summary.id, {
            summary,
            size: { width: pixels(width), height: pixels(height) },
          });
        }
        return this.#pictures?.get(summary.id) ?? this.#kept.get(summary.id);
      },
    };
  }
}
