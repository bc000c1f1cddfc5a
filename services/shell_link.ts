import type { Config } from "../config/schema.ts";
import { log } from "../system/log.ts";
import type { Options } from "../threads/messages.ts";
import type { FromShell, ShellConfig, ToShell, View } from "../threads/shell_messages.ts";
import type { Command } from "../wm/actions/action.ts";
import type { Aim } from "../wm/model/aim.ts";

/** The first use of fonts may have to build their cache. */
const PATIENCE_MS = 60_000;
/** Until the next load of the config. */
const MAX_LOSSES = 3;

export interface ShellEvents {
  act(command: Command, aim: Aim): void;
  hung(): void;
}

function shellPartOf(config: Config): ShellConfig {
  const { bar, tag_overlay, wallpaper_image_path, wallpaper_mode, wallpaper } = config;
  const { background_color, keybinds, mode } = config;
  const backdrop = { wallpaper_image_path, wallpaper_mode, wallpaper, background_color };
  return { bar, tag_overlay, keybinds, mode, ...backdrop };
}

function hasSomethingToDraw(config: ShellConfig, view: View): boolean {
  const parts = [config.bar, config.tag_overlay, config.wallpaper_image_path, view.banner];
  return [...parts, config.background_color, view.seat?.chord ?? null].some((it) => it !== null) ||
    config.wallpaper.length > 0 || view.showsKeyHelp;
}

/** The services' end of the shell, which starts only once there is something to draw. */
export class ShellLink {
  #worker: Worker | null = null;
  #losses = 0;
  #config: ShellConfig | null = null;
  #view: View | null = null;
  #sent: { config: ShellConfig; view: string } | null = null;
  /** Runs while the shell draws. What changes meanwhile is sent as one view afterwards. */
  #awaiting: ReturnType<typeof setTimeout> | null = null;

  constructor(private options: Options, private events: ShellEvents) {}

  configure(config: Config): void {
    this.#config = shellPartOf(config);
    this.#losses = 0;
    this.#post();
  }

  show(view: View): void {
    this.#view = view;
    this.#post();
  }

  #post(): void {
    const [config, view] = [this.#config, this.#view];
    if (!config || !view || this.#awaiting) return;
    if (this.#losses > MAX_LOSSES || (!this.#worker && !hasSomethingToDraw(config, view))) return;
    const text = JSON.stringify(view);
    const isNewConfig = config !== this.#sent?.config;
    if (!isNewConfig && text === this.#sent?.view) return;
    this.#sent = { config, view: text };
    const message: ToShell = {
      view,
      logLevel: this.options.logLevel,
      ...isNewConfig && { config },
    };
    (this.#worker ??= this.#start()).postMessage(message);
    this.#awaiting = setTimeout(this.events.hung, PATIENCE_MS);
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
