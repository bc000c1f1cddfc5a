// Reads a rival's config and its includes, within the limits of cress's own.
import { decodeText } from "../config/decode.ts";
import { MAX_DEPTH } from "../config/dialect.ts";
import { MAX_CONFIG_BYTES } from "../config/files.ts";
import { readLimited } from "../system/files/files.ts";
import { UserError } from "../wm/language/user_error.ts";

export interface SourceFile {
  path: string;
  /** With `\n` for every line ending. */
  text: string;
}

/** Ends the whole import, where any other `UserError` only leaves one statement out. */
export class Refusal extends UserError {}

export class SourceFiles {
  /** The files that are not UTF-8, and have no mark of another encoding. */
  readonly guessed: string[] = [];
  #bytesLeft = MAX_CONFIG_BYTES;
  #open: string[] = [];
  #seen = new Set<string>();

  /** Whether a file is being read, or has been. */
  hasSeen(path: string): boolean {
    return this.#seen.has(realPathOf(path));
  }

  isOpen(path: string): boolean {
    return this.#open.includes(realPathOf(path));
  }

  /** Only the first file may be a pipe. */
  read(path: string): SourceFile {
    const bytes = readLimited(path, MAX_CONFIG_BYTES, this.#open.length === 0);
    // Even an empty file counts, so that includes cannot multiply without end.
    this.#bytesLeft -= Math.max(bytes.length, 1024);
    if (this.#bytesLeft < 0) {
      throw new Refusal("with its includes, the config is over the limit of 1 MiB");
    }
    const { text, guessedAt } = decodeText(bytes);
    if (guessedAt !== null) this.guessed.push(path);
    return { path, text };
  }

  /** Runs `readStatements` with the file counted as open, so that a circle is noticed. */
  within(file: SourceFile, readStatements: () => void): void {
    const real = realPathOf(file.path);
    if (this.#open.includes(real)) {
      const circle = [...this.#open.slice(this.#open.indexOf(real)), real];
      throw new Refusal(`the includes go in a circle: ${circle.join(" includes ")}`);
    }
    if (this.#open.length > MAX_DEPTH) {
      throw new Refusal(`includes are nested more than ${MAX_DEPTH} deep`);
    }
    this.#open.push(real);
    this.#seen.add(real);
    try {
      readStatements();
    } finally {
      this.#open.pop();
    }
  }

  /** Throws a `UserError` for a file that cannot be read. */
  include(path: string, readStatements: (file: SourceFile) => void): void {
    if (sizeOf(path) > MAX_CONFIG_BYTES) throw new Refusal(`${path} is over the limit of 1 MiB`);
    const file = this.read(path);
    this.within(file, () => readStatements(file));
  }
}

function sizeOf(path: string): number {
  try {
    return Deno.statSync(path).size;
  } catch {
    return 0;
  }
}

function realPathOf(path: string): string {
  try {
    return Deno.realPathSync(path);
  } catch {
    return path;
  }
}
