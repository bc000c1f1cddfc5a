import { loadConfig, type LoadedConfig } from "../config/load.ts";
import { exitProcess } from "../wayland/process.ts";
import { ConfigService } from "./config_service.ts";
import { log, setLogLevel } from "./log.ts";
import type { Start, ToMain, ToWorker } from "./messages.ts";
import { PipeWriter } from "./pipe.ts";
import { Spawner } from "./spawner.ts";
import { claimFirstStart } from "./startup.ts";

/** Everything that is slow or waits, wired together on the worker. */
export class Services {
  #main: PipeWriter<ToMain>;
  #spawner = new Spawner((message) => log("warning", message));
  #configs: ConfigService;
  #hasStartedUp = false;

  constructor(private start: Start) {
    setLogLevel(start.options.logLevel);
    this.#main = new PipeWriter(start.replyFd);
    this.#spawner.configure(start.config);
    this.#configs = new ConfigService(start.options.configPath, (loaded) => this.#apply(loaded));
    for (const signal of ["SIGTERM", "SIGINT"] as const) {
      Deno.addSignalListener(signal, () => this.#main.send({ kind: "quit" }));
    }
    Deno.addSignalListener("SIGHUP", () => this.#configs.reload());
    this.#main.send({ kind: "ready" });
    this.#configs.reload();
  }

  handle(message: Exclude<ToWorker, Start>): void {
    switch (message.kind) {
      case "spawn":
        this.#spawner.spawn(message.command);
        break;
      case "reload":
        this.#configs.reload();
        break;
      case "exit":
        exitProcess(message.code);
    }
  }

  async #apply(loaded: LoadedConfig): Promise<void> {
    // Without a system xkbcommon, the default that the main thread fell back to lacks its keys.
    const needsDefault = !loaded.config && !this.#hasStartedUp && loaded.xkb.engine === "wasm";
    const { config } = needsDefault ? await loadConfig(null) : loaded;
    if (!config) return;
    this.#spawner.configure(config);
    this.#main.send({ kind: "config", config });
    if (this.#hasStartedUp || !loaded.config) return;
    this.#hasStartedUp = true;
    if (!await claimFirstStart(this.start.riverRun)) return;
    for (const command of config.spawn_at_startup) this.#spawner.spawn(command);
  }
}
