import type { Config } from "../config/schema.ts";
import { Inputs } from "../input/devices/inputs.ts";
import { NOTHING_SAVED } from "../input/devices/saved.ts";
import { DESKTOP_FORMAT } from "../storage/formats.ts";
import { recallInputs } from "../storage/inputs.ts";
import { desktopPath, recallDesktop, recallFloats } from "../storage/recall.ts";
import { encode } from "../storage/stored.ts";
import { writeAtomically } from "../system/files/private_files.ts";
import {
  collectGarbage,
  LASTING_GROWTH,
  LONG_LULL_MS,
  LULL_MS,
  sweepYoungObjects,
} from "../system/loops/garbage_collection.ts";
import { BlockingLoop } from "../system/loops/loop.ts";
import { alsoShowWarnings, log, logFault } from "../system/text/log.ts";
import { endStart } from "../threads/failures.ts";
import type { Job, Options, Outcome, ToMain } from "../threads/messages.ts";
import { restartAfterFailure } from "../threads/restart.ts";
import { createSharedCounters } from "../threads/shared_counters.ts";
import { type Connection, DisconnectedError, ProtocolError } from "../wayland/connection.ts";
import { NamedGlobals } from "../wayland/named_globals.ts";
import type { Registry } from "../wayland/registry.ts";
import { UserError } from "../wm/language/user_error.ts";
import { reportSlowRules } from "../wm/settings/rules.ts";
import { applyDelta, type Delta, DeltaMaker } from "../wm/snapshot/delta.ts";
import type { SavedDesktop } from "../wm/snapshot/snapshot.ts";
import { Desktop } from "../wm/state/desktop.ts";
import { isRiverRunning } from "./connect.ts";
import { Manager } from "./manager.ts";
import type { ManagerEvents } from "./manager_events.ts";
import { catchEarlySignals } from "./thread/early_signals.ts";
import { BorrowedLayouts } from "./thread/extension_layouts.ts";
import { Jobs } from "./thread/jobs.ts";
import { Publisher } from "./thread/publisher.ts";
import { ServicesLink } from "./thread/services_link.ts";
import { WatchdogTimer } from "./thread/watchdog_timer.ts";

/** The main thread: river's connection, the services thread, and the loop that serves both. */
export class MainThread {
  #connection: Connection;
  #loop = new BlockingLoop();
  #manager: Manager;
  #inputs: Inputs;
  #services: ServicesLink;
  #publisher: Publisher;
  #jobs: Jobs;
  #layouts: BorrowedLayouts;
  #watchdogTimer: WatchdogTimer;
  #cancelCollection: (() => void) | null = null;
  #hasCollected = false;
  #hasDrawn = false;
  #isOver = false;
  /** Why this process must be replaced. */
  #fault: string | null = null;
  #failure: Error | null = null;

  constructor(registry: Registry, private options: Options, private config: Config) {
    const connection = this.#connection = registry.connection;
    const [loop, counters, deltas] = [this.#loop, createSharedCounters(), new DeltaMaker()];
    loop.watch({ fd: connection.fd, onReadable: () => connection.dispatch() });
    this.#watchdogTimer = new WatchdogTimer(counters, loop);
    this.#services = new ServicesLink(loop, counters, {
      message: (message) => this.#receive(message),
      failed: () => {
        this.#isOver = true;
        this.#services.isReady = false;
        this.#fault = "the worker thread has stopped answering";
      },
    });
    this.#publisher = new Publisher(
      loop,
      counters,
      () => this.#nextDelta(deltas),
      (message) => this.#services.send(message),
      () => this.#collectSoon(),
    );
    alsoShowWarnings((message, topic) => this.#services.send({ kind: "warn", message, topic }));
    reportSlowRules((message) => log("warning", message));
    const named = new NamedGlobals(registry);
    this.#inputs = new Inputs(registry, named, config, {
      loop,
      saved: options.isSafeMode ? NOTHING_SAVED : recallInputs(options.riverRun),
      save: (inputs) => this.#services.send({ kind: "inputs", inputs }),
      warn: (message) => log("warning", message),
      layoutChanged: () => this.#hasDrawn && this.#publisher.noteChange(),
    });
    this.#manager = new Manager(
      registry,
      named,
      loop,
      new Desktop(config),
      config,
      this.#events(),
    );
    const takeLayouts = (): unknown =>
      this.#manager.desktop.extensionLayouts = this.#layouts.current;
    const isLoading = config.extension.length > 0;
    this.#layouts = new BorrowedLayouts(
      loop,
      isLoading,
      () => this.#manager.deferAndWake(takeLayouts),
    );
    takeLayouts();
    this.#jobs = new Jobs(this.#manager, connection, loop);
  }

  /** Serves river until it lets go, or cress is told to stop. Throws if it ends badly. */
  async run(): Promise<void> {
    const catchUpOnSignals = catchEarlySignals(() => this.#isOver = true);
    this.#serveUntil(() => this.#services.isReady);
    await catchUpOnSignals();
    this.#serveUntil(() => false);
    if (this.#fault) await this.#startAnew(this.#fault);
    if (this.#failure) throw this.#failure;
  }

  /** Lets the services thread finish what it is writing, and end the process. */
  exit(code: number): never {
    this.#publisher.publish();
    this.#connection.close();
    endStart();
    this.#services.sendLast({ kind: "exit", code });
    Deno.exit(code);
  }

  #events(): ManagerEvents {
    return {
      recall: () => this.#recall(),
      progressed: () => this.#watchdogTimer.work(),
      effect: (effect) => {
        if (effect.kind === "input") this.#inputs.change(effect);
        else if (effect.kind === "keyboard_layout") this.#inputs.layouts.switch(effect);
        else this.#services.send(effect);
      },
      trace: ({ id, pid, appId, title }, size) => {
        const x11 = size ? { appId, title, size } : null;
        if (this.#services.isReady) this.#services.send({ kind: "trace", window: id, pid, x11 });
        return this.#services.isReady;
      },
      managed: () => {
        if (!this.config.keyboard_layout_per_window) return;
        const { seats, windows } = this.#manager.desktop;
        for (const seat of seats) this.#inputs.layouts.followFocus(seat, windows);
      },
      frameDone: (changed) => {
        this.#hasDrawn = true;
        if (changed) this.#publisher.noteChange();
        this.#jobs.frameDone();
        this.#layouts.frameDone();
      },
      doubtKeyboard: () => {
        const hasX11 = Deno.env.has("DISPLAY");
        if (hasX11) this.#services.send({ kind: "check_keyboard" });
        return hasX11;
      },
      ended: (why) => {
        this.#isOver = true;
        if (why === "finished") return;
        this.#failure = new UserError(
          "another window manager is running: stop it first, or take it out of river's init script.",
        );
      },
    };
  }

  #recall(): SavedDesktop | null {
    // Read also where it is not used, so that the next save does not wipe it.
    this.#manager.desktop.floatMemory = recallFloats();
    const saved = this.config.memory.recover ? recallDesktop(this.options.riverRun) : null;
    this.#layouts.holdOver(saved?.outputs.flatMap((each) => each.borrowedTiles ?? []) ?? []);
    this.#manager.desktop.extensionLayouts = this.#layouts.current;
    return saved;
  }

  #nextDelta(deltas: DeltaMaker): Delta {
    const { desktop } = this.#manager;
    return deltas.next(desktop, desktop.plan, (seat) => this.#inputs.layouts.active(seat));
  }

  #collectSoon(): void {
    this.#services.flush();
    sweepYoungObjects();
    this.#cancelCollection?.();
    // The first collection frees all that the start needed, and so comes sooner.
    this.#cancelCollection = this.#loop.after(this.#hasCollected ? LONG_LULL_MS : LULL_MS, () => {
      this.#hasCollected = true;
      collectGarbage(LASTING_GROWTH);
    });
  }

  #serveUntil(isDone: () => boolean): void {
    // After a failure, the first frame itself is suspect, and needs the watchdog.
    const isWary = this.options.handover.failures.length > 0;
    try {
      while (!this.#isOver && !isDone()) {
        if (!this.#services.isStarted && (this.#hasDrawn || isWary)) this.#startServices();
        this.#turn();
      }
    } catch (error) {
      this.#isOver = true;
      this.#watchdogTimer.rest();
      this.#fault = this.#faultBehind(error);
    }
    this.#watchdogTimer.rest();
  }

  #startServices(): void {
    const { options, config } = this;
    this.#connection.flush();
    this.#services.start({ options, config, watchdogFd: this.#watchdogTimer.timerFd });
  }

  #turn(): void {
    this.#connection.flush();
    this.#services.flush();
    this.#watchdogTimer.rest();
    const isAnyReadable = this.#loop.wait();
    this.#watchdogTimer.work();
    this.#loop.serve(isAnyReadable);
  }

  /** Null if river has merely ended. */
  #faultBehind(error: unknown): string | null {
    if (error instanceof ProtocolError) return `river reported a protocol error (${error.message})`;
    if (error instanceof DisconnectedError) {
      return isRiverRunning(this.options.riverRun) ? "river has hung up on cress" : null;
    }
    logFault("serving river", error);
    return "the main loop has failed";
  }

  /** A hung thread holds locks and descriptors that only a new process is sure to free. */
  async #startAnew(why: string): Promise<void> {
    const { riverRun, handover: { failures } } = this.options;
    try {
      if (this.#services.isReady) {
        // That thread can hand its socket clients over.
        this.#publisher.publish();
        this.#services.sendLast({ kind: "rescue", why });
      }
      const snapshot = applyDelta(null, this.#nextDelta(new DeltaMaker()));
      const text = encode(DESKTOP_FORMAT, { ...snapshot, riverRun });
      if (this.config.memory.recover && this.#hasDrawn) await writeAtomically(desktopPath(), text);
    } finally {
      restartAfterFailure(why, { failures, clients: [] });
    }
  }

  #receive(message: ToMain): void {
    switch (message.kind) {
      case "ready":
        this.#watchdogTimer.handOver();
        return endStart();
      case "quit":
        this.#isOver = true;
        return;
      case "ui":
        return this.#manager.hearUi(message.news);
      case "traced":
        return this.#manager.waiting.traced(message.window, message.lineage, message.x11Type);
      case "layouts":
        return this.#layouts.update(message);
      case "job":
        return this.#runJob(message.id, message.job);
    }
  }

  #runJob(id: number, job: Job): void {
    const report = (outcome: Outcome): void => {
      this.#publisher.publish();
      this.#services.send({ kind: "done", id, outcome });
    };
    if (job.kind === "config") {
      if (JSON.stringify(job.config) === JSON.stringify(this.config)) return report({ placed: 0 });
      this.#manager.setConfig(this.config = job.config);
      this.#inputs.setConfig(this.config);
    }
    this.#jobs.run(job, report);
  }
}
