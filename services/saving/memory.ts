import type { SavedInputs } from "../../input/devices/saved.ts";
import { DESKTOP_FORMAT, FLOATS_FORMAT, SESSION_FORMAT } from "../../storage/formats.ts";
import { INPUTS_FORMAT, inputsPath } from "../../storage/inputs.ts";
import { desktopPath, floatsPath } from "../../storage/recall.ts";
import { LAST_SESSION, sessionPath, writeSession } from "../../storage/sessions.ts";
import { encode, readOrKeepAside } from "../../storage/stored.ts";
import type { SavedSession } from "../../wm/opening/session.ts";
import type { Settings } from "../../wm/settings/settings.ts";
import { sessionOf } from "../../wm/snapshot/session.ts";
import type { Snapshot } from "../../wm/snapshot/snapshot.ts";
import { Saver } from "./saver.ts";

const SAVE_MS = 500;
/** At a shutdown, programs close just before river does. The last session must not follow that. */
const CLOSING_MS = 5000;

/** Writes what the `memory` block allows, as the desktop changes. */
export class Memory {
  #snapshot: Snapshot | null = null;
  #desktop: Saver;
  #floats: Saver;
  #last: Saver;
  #inputs: Saver;
  #savedInputs: SavedInputs | null = null;
  #lastWrite: Promise<void> = Promise.resolve();
  #mayWriteLast = false;
  #closing: ReturnType<typeof setTimeout> | null = null;

  constructor(riverRun: string, private settings: Settings["memory"]) {
    this.#desktop = new Saver(desktopPath, SAVE_MS, () => {
      return this.settings.recover
        ? encode(DESKTOP_FORMAT, { ...this.#snapshot!, riverRun })
        : null;
    });
    this.#floats = new Saver(floatsPath, SAVE_MS, () => {
      const floats = this.#snapshot!.floatMemory;
      return this.settings.floats && floats.length > 0 ? encode(FLOATS_FORMAT, { floats }) : null;
    });
    // At once: a setting that river has and the file lacks could never be taken back.
    this.#inputs = new Saver(inputsPath, 0, () => {
      return encode(INPUTS_FORMAT, { ...this.#savedInputs!, riverRun });
    });
    // Titles change all day, and this one goes to a real disk.
    this.#last = new Saver(() => sessionPath(LAST_SESSION), 2000, () => this.#lastSession());
  }

  configure(settings: Settings["memory"]): void {
    this.settings = settings;
    if (!settings.recover) this.#desktop.remove();
    if (!settings.floats) this.#floats.remove();
    if (this.#snapshot) this.update(this.#snapshot);
  }

  update(snapshot: Snapshot): void {
    const before = this.#snapshot;
    this.#snapshot = snapshot;
    this.#desktop.noteChange();
    if (before && snapshot.floatMemory !== before.floatMemory) this.#floats.noteChange();
    if (!this.settings.last_session) return;
    this.#last.noteChange();
    if (snapshot.windows.length >= (before?.windows.length ?? 0)) return;
    clearTimeout(this.#closing ?? undefined);
    this.#closing = setTimeout(() => {
      this.#closing = null;
      this.#last.noteChange();
    }, CLOSING_MS);
  }

  updateInputs(inputs: SavedInputs): void {
    this.#savedInputs = inputs;
    this.#inputs.noteChange();
  }

  /** Reads the last session before it can be overwritten, and hands it to `restore` at log-in. */
  async takeLast(restore: ((session: SavedSession) => Promise<unknown>) | null): Promise<void> {
    if (!this.settings.last_session || this.#mayWriteLast) return;
    const session = readOrKeepAside(SESSION_FORMAT, sessionPath(LAST_SESSION));
    if (session) await restore?.(session);
    this.#mayWriteLast = true;
  }

  /** Saves run one after another, since two of one name would share a temporary file. */
  async saveSession(name: string, snapshot: Snapshot): Promise<number> {
    const session = sessionOf(snapshot, this.settings.titles);
    const write = (): Promise<void> => writeSession(name, session);
    await (this.#lastWrite = this.#lastWrite.then(write, write));
    return session.places.length;
  }

  async flush(): Promise<void> {
    const savers = [this.#desktop, this.#floats, this.#last, this.#inputs];
    await Promise.all(savers.map((each) => each.flush()));
  }

  #lastSession(): string | null {
    const snapshot = this.#snapshot!;
    const isWhole = snapshot.windows.length > 0 && !snapshot.restoring?.free.length &&
      !this.#closing;
    if (!this.settings.last_session || !this.#mayWriteLast || !isWhole) return null;
    return encode(SESSION_FORMAT, sessionOf(snapshot, this.settings.titles));
  }
}
