import { configCandidates } from "../config/files.ts";
import { BUILT_IN, findConfig, loadConfig, type LoadedConfig } from "../config/load.ts";
import { formatDiagnostic } from "../config/report.ts";
import { log, logFault, logVerbatim } from "../system/text/log.ts";
import { PathWatcher } from "../system/files/path_watcher.ts";

/** Loads the config at the start, on request and whenever it is saved, and reports its mistakes. */
export class ConfigService {
  #watcher = new PathWatcher(() => this.reload());
  #includes: string[] = [];
  #latest: Promise<void> = Promise.resolve();
  #waiting: Promise<void> | null = null;
  #hasLoaded = false;
  #usesDefault = false;

  constructor(
    private givenPath: string | null,
    private onLoad: (loaded: LoadedConfig, consequenceOfErrors: string) => Promise<void>,
  ) {}

  /** With `useDefault`, the user's config waits for its next save or reload. */
  begin(useDefault: boolean): void {
    this.#usesDefault = useDefault;
    this.reload();
  }

  /** Loads run one after another, and all requests that wait meanwhile share one. */
  reload(): Promise<void> {
    return this.#waiting ??= this.#latest = this.#latest.then(() => {
      this.#waiting = null;
      return this.#load();
    }).catch((error) => logFault("loading the config", error));
  }

  async #load(): Promise<void> {
    // Watching before reading misses no save in between.
    this.#watch();
    const path = this.#usesDefault ? null : findConfig(this.givenPath);
    this.#usesDefault = false;
    const loaded = await loadConfig(path);
    const known = this.#includes.join("\0");
    // A syntax error hides the includes after it, and those must stay watched.
    this.#includes = loaded.config
      ? loaded.includes
      : [...new Set([...this.#includes, ...loaded.includes])];
    if (this.#includes.join("\0") !== known) this.#watch();

    for (const each of loaded.diagnostics) logVerbatim(each.severity, formatDiagnostic(each));
    const fallback = `${this.#hasLoaded ? "last good" : "default"} config is in use`;
    if (!loaded.config) log("error", `the ${fallback}`);
    await this.onLoad(
      loaded,
      loaded.config ? "The rest of the config applies." : `The ${fallback}.`,
    );
    if (loaded.config) log("info", `loaded ${loaded.path ?? BUILT_IN}`);
    this.#hasLoaded ||= loaded.config !== null;
  }

  #watch(): void {
    this.#watcher.watch([
      ...this.givenPath ? [this.givenPath] : configCandidates(),
      ...this.#includes,
    ]);
  }
}
