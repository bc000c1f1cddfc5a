import { reasonOf } from "../../system/files/files.ts";
import { log } from "../../system/text/log.ts";
import { writeAtomically } from "../../system/files/private_files.ts";

/** Keeps a file up to date, writing at most once in `delayMs` and only what differs. */
export class Saver {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #latest: Promise<void> = Promise.resolve();
  #written: string | null = null;
  #isDue = false;
  #isFailing = false;

  /** `contents` gives null when the file should stay as it is. */
  constructor(
    private path: () => string,
    private delayMs: number,
    private contents: () => string | null,
  ) {}

  noteChange(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    this.#timer = setTimeout(() => this.flush(), this.delayMs);
  }

  /** Never fails: a full disk is worth one warning, and another try at the next change. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    return this.#queue(async () => {
      if (!this.#isDue) return;
      this.#isDue = false;
      const text = this.contents();
      if (text === null || text === this.#written) return;
      await writeAtomically(this.path(), text);
      this.#written = text;
      this.#isFailing = false;
    });
  }

  remove(): Promise<void> {
    return this.#queue(async () => {
      this.#written = null;
      await Deno.remove(this.path()).catch(() => {});
    });
  }

  #queue(work: () => Promise<void>): Promise<void> {
    return this.#latest = this.#latest.then(work).catch((error) => {
      if (!this.#isFailing) log("warning", `cannot save ${this.#describe()}: ${reasonOf(error)}`);
      this.#isFailing = true;
    });
  }

  #describe(): string {
    try {
      return this.path();
    } catch {
      return "the desktop";
    }
  }
}
