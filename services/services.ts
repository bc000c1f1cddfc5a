import { errorsIn, placeOf } from "../config/diagnostics.ts";
import { loadConfig, type LoadedConfig } from "../config/load.ts";
import { findRivalConfigs } from "../config/rival_configs.ts";
import type { Config } from "../config/schema.ts";
import { LAST_SESSION } from "../storage/sessions.ts";
import { withTilde } from "../system/files/paths.ts";
import { Reactor } from "../system/loops/reactor.ts";
import { exitProcess } from "../system/programs/process.ts";
import { shellWord } from "../system/programs/programs.ts";
import { alsoShowWarnings, log, logFault, logRefusal, setLogLevel } from "../system/text/log.ts";
import type { Start, ToServices } from "../threads/messages.ts";
import { currentExecutable, restartAfterFailure, restartAs } from "../threads/restart.ts";
import { HANDLED } from "../threads/shared_counters.ts";
import type { Aim, Command } from "../wm/actions/action.ts";
import { UserError } from "../wm/language/user_error.ts";
import { quote } from "../wm/language/values.ts";
import type { SavedSession } from "../wm/opening/session.ts";
import type { Snapshot } from "../wm/snapshot/snapshot.ts";
import { ConfigService } from "./config_service.ts";
import { Sockets } from "./control/sockets.ts";
import { ExtensionService } from "./extension_service.ts";
import { MainLink } from "./main_link.ts";
import { MonitorService } from "./monitors/monitor_service.ts";
import { Relauncher } from "./programs/relauncher.ts";
import { Spawner } from "./programs/spawner.ts";
import { Memory } from "./saving/memory.ts";
import { ScreenService } from "./screen/screen_service.ts";
import { claimWelcome, Startup } from "./startup/startup.ts";
import { watchMainThread } from "./watchdog.ts";
import { KeyboardCheck } from "./x11/keyboard_check.ts";
import { x11TypeOf } from "./x11/window_type.ts";

/** A disk that does not answer must not keep a stuck desktop waiting. */
const RESCUE_FLUSH_MS = 1000;
/** When nothing is stuck, a slow disk gets longer. */
const FLUSH_MS = 5000;
const SAFE_MODE = "cress failed repeatedly, so the default config and no saved state are in use. " +
  "Saving or reloading your config brings it back.";

/** Everything that is slow or waits, wired together on the services thread. */
export class Services {
  #main: MainLink;
  #spawner: Spawner = new Spawner(
    (message) => log("warning", message),
    (message) => this.#screen.notices.tell(message),
  );
  #keyboardCheck = new KeyboardCheck(() => this.#main.run({ kind: "refocus" }));
  #screen: ScreenService;
  #configs: ConfigService;
  #extensions: ExtensionService;
  #memory: Memory;
  #monitors: MonitorService;
  #relauncher: Relauncher;
  #sockets: Sockets;
  #startup: Startup;
  #loaded: LoadedConfig | null = null;
  #hasStartedUp = false;
  #exiting = Promise.withResolvers<void>();

  constructor(private start: Start) {
    const { options, config, counters } = start;
    setLogLevel(options.logLevel);
    const reactor = new Reactor((error) => logFault("serving", error));
    const main = this.#main = new MainLink(start, reactor);
    watchMainThread(reactor, start.watchdogFd, counters, () => {
      this.#rescue("the main thread has been stuck for 2 s");
    });
    this.#screen = new ScreenService(options, this.#spawner, reactor, {
      act: (command, aim) =>
        this.#act(command, { ...aim, by: "the bar" }).catch((it) => logRefusal(it)),
      news: (news) => main.send({ kind: "ui", news }),
      hung: () => this.#rescue("the thread that draws has stopped answering"),
    });
    alsoShowWarnings((message, topic) => this.#screen.notices.warn(message, { topic }));
    this.#extensions = new ExtensionService({
      main,
      reactor,
      screen: this.#screen,
      spawner: this.#spawner,
      act: (...args) => this.#act(...args),
    }, config.extension.length > 0);
    const memory = this.#memory = new Memory(options.riverRun, config.memory);
    const configPath = (): string | null => this.#loaded?.path ?? null;
    const relauncher = this.#relauncher = new Relauncher(main, this.#spawner);
    const act = (command: Command, aim: Aim): Promise<void> =>
      this.#extensions.withCalls(command, () => this.#act(command, aim));
    this.#sockets = new Sockets(
      { main, memory, relauncher, configPath, act },
      reactor,
    );
    this.#startup = new Startup(options.riverRun, this.#spawner);
    const isResumed = (): Promise<boolean> => this.#startup.isResumed();
    this.#monitors = new MonitorService({
      riverRun: options.riverRun,
      reactor,
      act,
      isResumed,
      changed: () => this.#sockets.announcements.monitorsChanged(),
    });
    this.#configure(config);
    this.#startup.announceDisplay(this.#sockets.swayPath);
    this.#sockets.takeOver(options.handover.clients);
    this.#configs = new ConfigService(options.configPath, (...args) => this.#apply(...args));
    for (const signal of ["SIGTERM", "SIGINT"] as const) {
      Deno.addSignalListener(signal, () => main.send({ kind: "quit" }));
    }
    Deno.addSignalListener("SIGHUP", () => this.#configs.reload());
    Atomics.add(counters, HANDLED, 1);
    main.send({ kind: "ready" });
    if (options.isSafeMode) {
      log("error", SAFE_MODE);
      this.#screen.notices.warn(SAFE_MODE, { isLasting: true });
    }
    this.#configs.begin(options.isSafeMode);
  }

  handle(message: Exclude<ToServices, Start>): void {
    Atomics.add(this.start.counters, HANDLED, 1);
    switch (message.kind) {
      case "delta":
        this.#update(this.#main.apply(message.delta, message.revision));
        break;
      case "warn":
        this.#screen.notices.warn(message.message, { topic: message.topic });
        break;
      case "keyboard":
        this.#screen.keys.hear(message);
        break;
      case "keyboard_released":
        this.#screen.keys.end();
        break;
      case "dismiss":
        this.#extensions.dismiss();
        this.#screen.notices.dismiss();
        break;
      case "call":
        this.#extensions.call(message);
        break;
      case "power":
        this.#monitors.power(message);
        break;
      case "set_output":
        this.#monitors.set(message);
        break;
      case "sway_command":
        this.#sockets.runSway(message.text);
        break;
      case "binding":
        this.#sockets.announcements.binding(message);
        break;
      case "check_keyboard":
        this.#keyboardCheck.check();
        break;
      case "done":
        this.#main.finish(message.id, message.outcome);
        break;
      case "inputs":
        this.#memory.updateInputs(message.inputs);
        break;
      case "spawn":
        this.#spawner.launch(message.command, message.launch);
        break;
      case "trace":
        Promise.all([this.#spawner.lineageOf(message.pid), message.x11 && x11TypeOf(message.x11)])
          .then(([lineage, x11Type]) =>
            this.#main.send({ kind: "traced", window: message.window, lineage, x11Type })
          );
        break;
      case "reload":
        this.#configs.reload();
        break;
      case "restart":
        this.#restart().catch((error) => logRefusal(error));
        break;
      case "rescue":
        this.#rescue(message.why);
        break;
      case "exit":
        this.#exit(message.code);
    }
  }

  #update(snapshot: Snapshot): void {
    this.#spawner.snapshot = snapshot;
    this.#screen.update(snapshot);
    this.#sockets.tellWatchers();
    this.#memory.update(snapshot);
    this.#extensions.update(snapshot);
  }

  /** Three actions outlast the sequence that a key would run them in. */
  async #act(command: Command, aim: Aim): Promise<void> {
    if (command.action === "restart") return await this.#restart();
    if (command.action === "reload_config") return await this.#reload();
    const done = this.#main.run({ kind: "action", command, aim });
    await (command.action === "exit_river" ? Promise.race([done, this.#exiting.promise]) : done);
  }

  async #reload(): Promise<void> {
    await this.#configs.reload();

    const [first] = errorsIn(this.#loaded?.diagnostics ?? []);
    if (first) throw new UserError(`${placeOf(first)}: ${first.message}`);
  }

  #configure(config: Config): void {
    this.#sockets.offerSway(config.sway_ipc);
    this.#spawner.configure(config, this.#sockets.swayPath);
  }

  async #apply(loaded: LoadedConfig, consequenceOfErrors: string): Promise<void> {
    const isFirstLoad = this.#loaded === null;
    this.#loaded = loaded;
    if (!isFirstLoad) this.#screen.notices.clearWarnings();
    this.#screen.notices.reportConfig(loaded, consequenceOfErrors);
    // Without a system xkbcommon, the default that the main thread fell back to lacks its keys.
    const needsDefault = !loaded.config && !this.#hasStartedUp && loaded.xkb.engine === "wasm";
    const { config } = needsDefault ? await loadConfig(null) : loaded;
    if (isFirstLoad || config) this.#screen.configure(config ?? this.start.config);
    if (!config && isFirstLoad) this.#monitors.configure(this.start.config, true);
    if (!config) return;
    this.#configure(config);
    this.#memory.configure(config.memory);
    this.#extensions.configure(config.extension.map((each) => each.absolute), loaded.borrowed);
    await this.#main.run({ kind: "config", config });
    const isFallback = !loaded.config || (isFirstLoad && this.start.options.isSafeMode);
    await this.#monitors.configure(config, isFallback);
    // What the user's config does at log-in must wait for that config.
    if (isFallback) return;
    const commands = this.#hasStartedUp ? null : await this.#startup.claimCommands(config);
    this.#hasStartedUp = true;
    await this.#memory.takeLast(commands && ((last) => this.#restoreLast(last, config, commands)));
    if (!commands) return;
    for (const command of commands) this.#spawner.spawnChosen(command);
    if (loaded.path === null && await claimWelcome()) this.#welcome();
    const advice = await this.#startup.barAdvice(config);
    if (!advice) return;
    log("warning", advice);
    this.#screen.notices.warn(advice, { isLasting: true });
  }

  #welcome(): void {
    this.#act({ action: "show_greeting", args: [] }, {}).catch(() => {});
    const [found] = findRivalConfigs();
    if (!found) return;
    const offer = `To keep the keys and settings of your ${found.rival} config, ` +
      `${withTilde(found.path)}, run \`cress import --write\` in a terminal.`;
    log("info", offer);
    this.#screen.notices.tell(offer, { isLasting: true });
  }

  async #restoreLast(session: SavedSession, { memory }: Config, startup: string[]): Promise<void> {
    await this.#main.run({ kind: "restore", session, name: LAST_SESSION });
    if (!memory.launch) return;
    const { no_entry } = await this.#relauncher.launchMissing(session, startup);
    const names = no_entry.map(quote).join(", ");
    if (names) log("warning", `not started, for want of a desktop entry: ${names}`);
  }

  async #flush(patienceMs: number = FLUSH_MS): Promise<void> {
    const timeout = new Promise((resolve) => setTimeout(resolve, patienceMs));
    await Promise.race([this.#memory.flush(), timeout]);
  }

  async #restart(): Promise<void> {
    const path = currentExecutable();
    if (!await this.#spawner.succeeds(`exec ${shellWord(path)} --version >/dev/null`)) {
      throw new UserError(`${path} does not run, so this cress stays`);
    }
    await this.#main.current();
    await this.#flush();
    this.#screen.pause();
    try {
      restartAs(path, { failures: [], clients: this.#sockets.handOver() });
    } finally {
      this.#screen.resume();
    }
  }

  async #rescue(why: string): Promise<void> {
    await this.#flush(RESCUE_FLUSH_MS);
    this.#screen.pause();
    const { failures } = this.start.options.handover;
    restartAfterFailure(why, { failures, clients: this.#sockets.handOver() });
  }

  async #exit(code: number): Promise<void> {
    try {
      this.#exiting.resolve();
      this.#screen.pause();
      await this.#flush();
      // The answer to `exit_river` is on its way out.
      await new Promise((resolve) => setTimeout(resolve, 0));
      this.#sockets.close();
    } finally {
      exitProcess(code);
    }
  }
}
