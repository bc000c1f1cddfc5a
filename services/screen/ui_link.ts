import type { Config } from "../../config/schema.ts";
import { createThreadRecord, LOOK_MS, watchEffort } from "../../system/loops/effort.ts";
import { log } from "../../system/text/log.ts";
import type { Options } from "../../threads/messages.ts";
import type { StatusClick } from "../../threads/status.ts";
import {
  type FromUi,
  type ToUi,
  UI_SETTINGS,
  type UiConfig,
  type UiNews,
  type UiState,
} from "../../threads/ui_messages.ts";
import type { Aim, Command } from "../../wm/actions/action.ts";
import { CLOSE_OVERVIEW } from "../../wm/actions/picking.ts";
import { pickFields } from "../../wm/state/data.ts";

/** The first use of fonts may have to build their cache. */
const PATIENCE_MS = 60_000;
/** Until the next load of the config. */
const MAX_LOSSES = 3;

export interface UiEvents {
  act(command: Command, aim: Aim): void;
  news(news: UiNews): void;
  hung(): void;
}

function uiPartOf(config: Config): UiConfig {
  return pickFields(config, UI_SETTINGS);
}

function hasSomethingToDraw(config: UiConfig, state: UiState): boolean {
  const parts = [config.bar, config.tag_overlay, config.wallpaper_image_path, state.banner];
  return [
    ...parts,
    config.background_color,
    config.fallback_color,
    state.keyHelp,
    state.seat?.chord ?? null,
  ].some((it) => it !== null) ||
    config.wallpaper.length > 0 || state.titleBars.length > 0 ||
    state.overview !== null || state.switchers.length > 0;
}

/** The services' end of the UI, which starts only once there is something to draw. */
export class UiLink {
  #worker: Worker | null = null;
  #record = createThreadRecord();
  #losses = 0;
  #config: UiConfig | null = null;
  #state: UiState | null = null;
  #sent: { config: UiConfig; state: string } | null = null;
  /** Set while the UI draws. What changes meanwhile is sent as one state afterwards. */
  #awaiting: ReturnType<typeof setTimeout> | null = null;

  constructor(
    private options: Options,
    private events: UiEvents,
    private onStatusClick: (click: StatusClick) => void,
  ) {}

  configure(config: Config): void {
    this.#config = uiPartOf(config);
    this.#losses = 0;
    this.#post();
  }

  show(state: UiState): void {
    this.#state = state;
    this.#post();
  }

  #post(): void {
    const [config, state] = [this.#config, this.#state];
    if (!config || !state || this.#awaiting) return;
    // An overview that nobody draws would keep the keys unseen.
    if (this.#losses > MAX_LOSSES && state.overview) this.events.act(CLOSE_OVERVIEW, {});
    if (this.#losses > MAX_LOSSES || (!this.#worker && !hasSomethingToDraw(config, state))) return;
    const text = JSON.stringify(state);
    const isNewConfig = config !== this.#sent?.config;
    if (!isNewConfig && text === this.#sent?.state) return;
    this.#sent = { config, state: text };
    const message: ToUi = {
      state,
      logLevel: this.options.logLevel,
      ...isNewConfig && { config },
      ...!this.#worker && { record: this.#record },
    };
    (this.#worker ??= this.#start()).postMessage(message);
    const isDrawing = (): boolean => this.#awaiting === timer;
    const watch = (): void => watchEffort(this.#record, PATIENCE_MS, isDrawing, this.events.hung);
    const timer = this.#awaiting = setTimeout(watch, LOOK_MS);
  }

  #start(): Worker {
    const worker = new Worker(this.options.uiUrl, { type: "module", name: "ui" });
    worker.onmessage = ({ data }) => this.#receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      log("error", `the thread that draws has failed: ${event.message}`);
      this.#worker = null;
      this.#receive({ kind: "lost" });
    };
    return worker;
  }

  #receive(message: FromUi): void {
    if (message.kind === "act") return this.events.act(message.command, message.aim);
    if (message.kind === "news") return this.events.news(message.news);
    if (message.kind === "status_click") return this.onStatusClick(message.click);
    if (message.kind === "warn") return log("warning", message.message);
    if (message.kind === "lost") {
      this.#losses++;
      this.#sent = null;
    }
    clearTimeout(this.#awaiting ?? undefined);
    this.#awaiting = null;
    this.#post();
  }
}
