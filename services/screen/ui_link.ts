import type { Config } from "../../config/schema.ts";
import { createBadge, LOOK_MS, watchEffort } from "../../system/loops/effort.ts";
import { log } from "../../system/text/log.ts";
import type { Options } from "../../threads/messages.ts";
import {
  type FromShell,
  SHELL_SETTINGS,
  type ShellConfig,
  type ShellNews,
  type ShellState,
  type ToShell,
} from "../../threads/ui_messages.ts";
import type { StatusClick } from "../../threads/status.ts";
import type { Aim, Command } from "../../wm/actions/action.ts";
import { CLOSE_OVERVIEW } from "../../wm/actions/picking.ts";
import { pickFields } from "../../wm/state/data.ts";

/** The first use of fonts may have to build their cache. */
const PATIENCE_MS = 60_000;
/** Until the next load of the config. */
const MAX_LOSSES = 3;

export interface ShellEvents {
  act(command: Command, aim: Aim): void;
  news(news: ShellNews): void;
  hung(): void;
}

function shellPartOf(config: Config): ShellConfig {
  return pickFields(config, SHELL_SETTINGS);
}

function hasSomethingToDraw(config: ShellConfig, state: ShellState): boolean {
  const parts = [config.bar, config.tag_overlay, config.wallpaper_image_path, state.banner];
  return [
    ...parts,
    config.background_color,
    config.fallback_color,
    state.keyHelp,
    state.seat?.chord ?? null,
  ].some((it) => it !== null) ||
    config.wallpaper.length > 0 || state.strips.length > 0 ||
    state.overview !== null || state.switchers.length > 0;
}

/** The services' end of the shell, which starts only once there is something to draw. */
export class ShellLink {
  #worker: Worker | null = null;
  #badge = createBadge();
  #losses = 0;
  #config: ShellConfig | null = null;
  #state: ShellState | null = null;
  #sent: { config: ShellConfig; state: string } | null = null;
  /** Set while the shell draws. What changes meanwhile is sent as one state afterwards. */
  #awaiting: ReturnType<typeof setTimeout> | null = null;

  constructor(
    private options: Options,
    private events: ShellEvents,
    private onStatusClick: (click: StatusClick) => void,
  ) {}

  configure(config: Config): void {
    this.#config = shellPartOf(config);
    this.#losses = 0;
    this.#post();
  }

  show(state: ShellState): void {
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
    const message: ToShell = {
      state,
      logLevel: this.options.logLevel,
      ...isNewConfig && { config },
      ...!this.#worker && { badge: this.#badge },
    };
    (this.#worker ??= this.#start()).postMessage(message);
    const isDrawing = (): boolean => this.#awaiting === timer;
    const watch = (): void => watchEffort(this.#badge, PATIENCE_MS, isDrawing, this.events.hung);
    const timer = this.#awaiting = setTimeout(watch, LOOK_MS);
  }

  #start(): Worker {
    const worker = new Worker(this.options.shellUrl, { type: "module", name: "shell" });
    worker.onmessage = ({ data }) => this.#receive(data);
    worker.onerror = (event) => {
      event.preventDefault();
      log("error", `the shell has failed: ${event.message}`);
      this.#worker = null;
      this.#receive({ kind: "lost" });
    };
    return worker;
  }

  #receive(message: FromShell): void {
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
