import type { Config } from "../config/schema.ts";
import { Inputs } from "../input/devices/inputs.ts";
import { log } from "../services/log.ts";
import type { Options, ToMain } from "../services/messages.ts";
import { riverRunOf } from "../services/paths.ts";
import { WorkerLink } from "../services/worker_link.ts";
import { type Connection, DisconnectedError } from "../wayland/connection.ts";
import { PollSet } from "../wayland/descriptors.ts";
import { BlockingLoop } from "../wayland/loop.ts";
import { NamedGlobals } from "../wayland/named_globals.ts";
import type { Registry } from "../wayland/registry.ts";
import { createDesktop } from "./model/desktop.ts";
import { UserError } from "./model/values.ts";
import { Manager } from "./river/manager.ts";

/** How long the worker may take to finish its work and end the process. */
const FAREWELL_MS = 2000;

/** The main thread: river's connection, the worker, and the loop that serves both. */
export class Session {
  #connection: Connection;
  #loop = new BlockingLoop();
  #manager: Manager;
  #inputs: Inputs;
  #worker: WorkerLink;
  #hasDrawn = false;
  #isOver = false;
  #failure: Error | null = null;

  constructor(registry: Registry, options: Options, private config: Config, workerUrl: string) {
    const connection = this.#connection = registry.connection;
    const riverRun = riverRunOf(connection.fd);
    this.#loop.watch({ fd: connection.fd, onReadable: () => connection.dispatch() });
    this.#worker = new WorkerLink(
      workerUrl,
      this.#loop,
      () => ({ options, config: this.config, riverRun }),
      (message) => this.#receive(message),
    );
    const named = new NamedGlobals(registry);
    const desktop = createDesktop(config);
    this.#inputs = new Inputs(registry, named, config, {
      warn: (message) => log("warning", message),
      layoutChanged: () => {},
    });
    this.#manager = new Manager(registry, named, this.#loop, desktop, config, {
      effect: (effect) => {
        if (effect.kind === "input") this.#inputs.change(effect);
        else if (effect.kind === "keyboard_layout") this.#inputs.layouts.switch(effect);
        else this.#worker.send(effect);
      },
      managed: () => {
        if (!this.config.keyboard_layout_per_window) return;
        for (const seat of desktop.seats) this.#inputs.layouts.followFocus(seat);
      },
      frameDone: () => this.#hasDrawn = true,
      ended: (why) => {
        this.#isOver = true;
        if (why === "finished") return;
        this.#failure = new UserError(
          "another window manager is running: stop it first, or take it out of river's init script.",
        );
      },
    });
  }

  /** Serves river until the session ends. Throws if it ends badly. */
  async run(): Promise<void> {
    // The worker handles signals. Until it is up, these listeners keep them from being fatal, and
    // the event loop then shows whether any came. Deno may take two turns to deliver one.
    Deno.addSignalListener("SIGTERM", () => this.#isOver = true);
    Deno.addSignalListener("SIGINT", () => this.#isOver = true);
    Deno.addSignalListener("SIGHUP", () => {});
    this.#serveUntil(() => this.#worker.isReady);
    for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setTimeout(resolve, 0));
    this.#serveUntil(() => false);
    if (this.#failure) throw this.#failure;
  }

  /** Lets the worker finish what it is writing, and end the process. */
  exit(code: number): never {
    this.#connection.close();
    if (this.#worker.isStarted) {
      this.#worker.send({ kind: "exit", code });
      this.#worker.flush();
      const deadline = performance.now() + FAREWELL_MS;
      while (performance.now() < deadline) new PollSet([]).wait(100);
    }
    Deno.exit(code);
  }

  #serveUntil(isDone: () => boolean): void {
    try {
      while (!this.#isOver && !isDone()) {
        this.#connection.flush();
        if (this.#hasDrawn && !this.#worker.isStarted) this.#worker.start();
        this.#worker.flush();
        this.#loop.serve(this.#loop.wait());
      }
    } catch (error) {
      this.#isOver = true;
      if (!(error instanceof DisconnectedError)) throw error;
    }
  }

  #receive(message: ToMain): void {
    if (message.kind === "quit") this.#isOver = true;
    if (
      message.kind === "config" && JSON.stringify(message.config) !== JSON.stringify(this.config)
    ) {
      this.#manager.setConfig(this.config = message.config);
      this.#inputs.setConfig(this.config);
    }
  }
}
