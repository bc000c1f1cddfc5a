import { commandsOf } from "../actions/series.ts";
import { type Borrowed, type Diagnostic, errorsIn } from "../config/diagnostics.ts";
import { formatDiagnostic } from "../config/report.ts";
import { Chains } from "../extensions/chains.ts";
import { diagnoseNames, unknownName } from "../extensions/diagnostics.ts";
import { Extension } from "../extensions/extension.ts";
import { ExtensionFile } from "../extensions/extension_file.ts";
import { eventsBetween } from "../extensions/hooks.ts";
import type { HostRequest } from "../extensions/messages.ts";
import type { Reactor } from "../system/loops/reactor.ts";
import { log, logRefusal, logVerbatim } from "../system/text/log.ts";
import type { LayoutSources } from "../threads/messages.ts";
import { stateOf } from "../threads/state.ts";
import { type Aim, type Command, stepsOf } from "../wm/actions/action.ts";
import { UserError } from "../wm/language/user_error.ts";
import { quote } from "../wm/language/values.ts";
import type { Snapshot } from "../wm/snapshot/snapshot.ts";
import type { CallEffect } from "../wm/state/effects.ts";
import type { MainLink } from "./main_link.ts";
import type { Spawner } from "./programs/spawner.ts";
import type { ScreenService } from "./screen/screen_service.ts";

export interface ExtensionSurroundings {
  main: MainLink;
  screen: ScreenService;
  spawner: Spawner;
  reactor: Reactor;
  act(command: Command, aim: Aim): Promise<void>;
}

/** Joins the config's extensions to the desktop: their layouts, actions, hooks and messages. */
export class ExtensionService {
  #files: ExtensionFile[] = [];
  #borrowed: Borrowed[] = [];
  #nameErrors: Diagnostic[] = [];
  #chains = new Chains();
  #sources = new WeakMap<Extension, LayoutSources["sources"][number]>();
  #lastSource = 0;
  #snapshot: Snapshot | null = null;
  /** For each request that is under way, the calls that it has led to. */
  #awaited = new Set<Promise<void>[]>();
  #isDisplayDue = false;
  /** Also those that have gone, as a hook may be a moment behind. */
  #outputNames = new Set<string>();

  /** The main thread expects extensions if the config that it started with has any. */
  constructor(private around: ExtensionSurroundings, private isExpected: boolean) {}

  /** Extensions that work go on undisturbed. Those that have failed get another try. */
  configure(paths: string[], borrowed: Borrowed[]): void {
    if (paths.length === 0 && !this.isExpected) return;
    this.isExpected = paths.length > 0;
    const before = this.#files;
    this.#borrowed = borrowed;
    this.#files = paths.map((path) => before.find((it) => it.path === path) ?? this.#open(path));
    for (const file of before) if (!this.#files.includes(file)) file.close();
    for (const file of this.#files) {
      if (!before.includes(file) || file.current?.isDamaged) file.load();
    }
    this.#publish();
  }

  update(snapshot: Snapshot): void {
    const before = this.#snapshot;
    this.#snapshot = snapshot;
    const running = this.#running();
    if (running.length > 0) {
      for (const { name } of snapshot.outputs) {
        this.#outputNames.add(name);
      }
    }
    // A change may have made the main thread ask for a layout.
    for (const each of running) each.process!.expectWork();
    if (!before || !running.some((each) => each.offer!.hooks.length > 0)) return;
    for (const { name, args } of eventsBetween(stateOf(before), stateOf(snapshot))) {
      const chain = this.#chains.causeOf(name);
      for (const { offer, process } of running) {
        if (offer!.hooks.includes(name)) process!.send({ kind: "hook", name, args, chain });
      }
    }
  }

  /** Starts an extension's action. */
  call(effect: CallEffect): void {
    const done = this.#call(effect);
    // Its failure is on screen already.
    done.catch(() => {});
    for (const calls of this.#awaited) calls.push(done);
  }

  /**
   * Runs a command, and also waits for any extension's actions in it. Not for an extension's own
   * commands: they run one at a time, and would wait for each other.
   */
  async withCalls(command: Command, run: () => Promise<unknown>): Promise<void> {
    const calls: Promise<void>[] = [];
    if (stepsOf(command).some(({ action }) => action === "call")) this.#awaited.add(calls);
    await run().finally(() => this.#awaited.delete(calls));
    await Promise.all(calls);
  }

  dismiss(): void {
    this.#nameErrors = [];
    for (const file of this.#files) file.errors = [];
  }

  async #call(effect: CallEffect): Promise<void> {
    const [{ name }, chain] = [effect, this.#chains.current];
    await Promise.all(this.#files.map((each) => each.settled()));
    const loaded = this.#files.flatMap(({ current }) => current?.offer ? [current] : []);
    const owner = loaded.findLast(({ offer }) => offer!.actions.includes(name));
    if (owner?.process) return await owner.perform({ ...effect, chain });
    const suspect = owner ?? this.#files.find(({ current }) => !current?.offer);
    const error = suspect
      ? new UserError(`cannot call ${quote(name)}: ${suspect.path} has failed`)
      : unknownName("actions", name, loaded.map(({ offer }) => offer!));
    logRefusal(error.about("extensions"));
    throw error;
  }

  #running(): Extension[] {
    return this.#files.flatMap(({ current }) => current?.process ? [current] : []);
  }

  #open(path: string): ExtensionFile {
    const { spawner, reactor, screen } = this.around;
    return new ExtensionFile(path, {
      start: (events) =>
        new Extension(path, spawner.environment, reactor, {
          ...events,
          serve: (request) => this.#serve(path, request),
        }),
      changed: () => this.#publish(),
      loaded: () => screen.notices.withdraw("extensions"),
      labelled: (output) => this.#checkOutput(path, output),
      show: (text) => screen.notices.warn(text),
      displayed: () => this.#displaySoon(),
    });
  }

  /** Only a warning, since the labels serve an output of that name that comes later. */
  async #checkOutput(path: string, output: string): Promise<void> {
    const names = (await this.around.main.current()).outputs.map(({ name }) => name);
    if (names.includes(output) || this.#outputNames.has(output)) return;
    const present = names.map(quote).join(", ") || "none";
    log(
      "warning",
      `${path}: setTagLabels: no output is called ${quote(output)} (present: ${present})`,
      "extensions",
    );
  }

  async #serve(path: string, request: HostRequest): Promise<unknown> {
    if (request.kind === "state") return stateOf(await this.around.main.current());
    const { seat, by, isAutomatic } = request;
    const aim = { seat, by: `the extension ${path} (${by})`, isAutomatic };
    await this.#chains.follow(request, async () => {
      for (const command of commandsOf(request.steps)) await this.around.act(command, aim);
    });
  }

  #sourceOf(extension: Extension): LayoutSources["sources"][number] {
    const source = this.#sources.get(extension) ?? {
      id: ++this.#lastSource,
      names: extension.offer!.layouts,
      pipes: extension.process!.takeLayoutPipes(),
    };
    this.#sources.set(extension, source);
    return source;
  }

  #publish(): void {
    const files = this.#files;
    this.around.main.send({
      kind: "layouts",
      sources: this.#running().map((each) => this.#sourceOf(each)),
      isLoading: files.some(({ current }) => !current),
      hasFailures: files.some(({ current }) => current && !current.process),
    });
    const offers = files.map(({ path, current }) => ({ path, offer: current?.offer ?? null }));
    const diagnostics = diagnoseNames(this.#borrowed, offers);
    for (const each of diagnostics) logVerbatim(each.severity, formatDiagnostic(each));
    this.#nameErrors = errorsIn(diagnostics);
    this.#displaySoon();
  }

  /** Many changes at once are drawn once. */
  #displaySoon(): void {
    if (this.#isDisplayDue) return;
    this.#isDisplayDue = true;
    queueMicrotask(() => {
      this.#isDisplayDue = false;
      const [files, { screen }] = [this.#files, this.around];
      screen.fromExtensions = {
        barText: files.map((each) => each.barText).filter(Boolean).join("  "),
        tagLabels: new Map(files.flatMap((each) => [...each.tagLabels])),
      };
      screen.notices.reportExtensions([...files, { errors: this.#nameErrors }]);
    });
  }
}
