// A compiled Deno imports JavaScript from disk but not TypeScript, and has no hook for loading. So
// each file is copied without its types, with its imports pointing at the other copies.
import { isBuiltin } from "node:module";
import { dirname, fromFileUrl, toFileUrl } from "@std/path";
import compiler from "cress/compiler";
import { readLimited } from "../../system/files/files.ts";
import { explain } from "../../system/text/suggest.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import type { Fault } from "../messages.ts";
import { columnIn } from "./columns.ts";

const MAX_BYTES = 16 << 20;
/** The global through which the copies reach the loader. */
const LOADER = "__cressLoader";
const ENDINGS = [".ts", ".js", ".json", "/index.ts", "/index.js", "/mod.ts"];

/** A file's text, and the code that has been made of it. */
interface Copy {
  file: string;
  text: string;
  code: string;
}

/** A mistake that is found before any code runs, and so has no stack to tell its place. */
class SourceError extends Error {
  constructor(message: string, readonly place: Omit<Fault, "message">) {
    super(message);
  }
}

function positionAt(code: string, offset: number): { line: number; column: number } {
  const lines = code.slice(0, offset).split("\n");
  return { line: lines.length, column: lines.at(-1)!.length };
}

/** A position in `code`, which was made from the file's `text`, as a place in that file. */
function placeIn(
  { file, text, code }: Copy,
  { line, column }: { line: number; column: number },
): Omit<Fault, "message"> {
  const [written, copied] = [text, code].map((each) => each.split("\n")[line - 1] ?? "");
  return { file, line, column: columnIn(written!, copied!, column) };
}

function withoutTypes(file: string, text: string): string {
  try {
    return compiler.stripTypes(text);
  } catch (error) {
    const { message, pos } = error as Error & { pos?: number };
    let problem = `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, "")}`;
    if (pos === undefined) throw new SourceError(problem, { file, line: 0 });
    const end = text.trimEnd().length;
    if (pos >= end) problem = "SyntaxError: the file ends too soon; is a bracket still open?";
    throw new SourceError(problem, { file, ...positionAt(text, Math.min(pos, end)) });
  }
}

/** Node and bundlers guess a file's ending, and so it is often left out. */
function requireEnding(path: string, specifier: string): void {
  if (isFile(path)) return;
  const stemOf = (name: string): string => name.replace(/(\.js|\/)$/, "");
  const ending = ENDINGS.find((each) => isFile(stemOf(path) + each));
  if (!ending) return;
  const meant = quote(stemOf(specifier) + ending);
  throw new UserError(`cannot import ${quote(specifier)}: name the file with its ending, ${meant}`);
}

function isFile(path: string): boolean {
  try {
    return Deno.statSync(path).isFile;
  } catch {
    return false;
  }
}

export class Loader {
  /** The URL of each file's copy. */
  #copies = new Map<string, string>();
  #byUrl = new Map<string, Copy>();
  #directory = "";

  constructor(private onFile: (file: string) => void) {
    Object.defineProperty(globalThis, LOADER, { value: this });
  }

  /** `import()` as if it stood in the file `from`. */
  async import(from: string, specifier: string, options?: ImportCallOptions): Promise<unknown> {
    const directory = this.#directory = Deno.makeTempDirSync({ prefix: "cress-extension-" });
    try {
      const target = this.#resolve(from, String(specifier));
      if (!target.endsWith(".js")) return await import(target, options);
      // All modules are read before the first runs, and the user's may never finish.
      const cleanUp = `Deno.removeSync(${JSON.stringify(directory)}, { recursive: true });`;
      Deno.writeTextFileSync(`${directory}/first.js`, cleanUp);
      const entry = `import "./first.js"; export * as module from ${JSON.stringify(target)};`;
      Deno.writeTextFileSync(`${directory}/entry.js`, entry);
      return (await import(toFileUrl(`${directory}/entry.js`).href)).module;
    } finally {
      await Deno.remove(directory, { recursive: true }).catch(() => {});
    }
  }

  /** `import.meta` of a file. */
  meta(file: string): Partial<ImportMeta> {
    const url = toFileUrl(file).href;
    const resolve = (specifier: string): string => new URL(specifier, url).href;
    return { url, filename: file, dirname: dirname(file), main: false, resolve };
  }

  /** What was thrown, at the innermost place in the user's files. Else it is put down to `file`. */
  locate(error: unknown, file: string): Fault {
    if (error instanceof SourceError) return { ...error.place, message: error.message };
    if (!(error instanceof Error)) return { message: Deno.inspect(error), file, line: 0 };
    const copies = this.#byUrl;
    // After a stack overflow, Deno 2.4.2 puts every frame at 1:1.
    const isVague = error.message.includes("call stack size");
    const place = [...String(error.stack).matchAll(/(file:\/\/\S+\.js):(\d+):(\d+)/g)]
      .find(([whole, url]) => copies.has(url!) && !(isVague && whole.endsWith(":1:1")));
    const text = error instanceof UserError ? explain(error) : `${error.name}: ${error.message}`;
    // Deno wraps a syntax error of plain JavaScript, and quotes the copy's line.
    const message = text.replace(/^TypeError: (SyntaxError: .*)[^]*/, "$1")
      .replace(/ at file:\/\/[^]*/, "")
      .replace(/file:\/\/\S+\.js/g, (url) => copies.get(url)?.file ?? url);
    if (!place) {
      const own = [file, realPathOf(file)].find((each) => message.includes(`read ${each}:`));
      return { message: own ? message.replace(own, "it") : message, file, line: 0 };
    }
    const position = { line: Number(place[2]), column: Number(place[3]) - 1 };
    return { message, ...placeIn(copies.get(place[1]!)!, position) };
  }

  #resolve(from: string, specifier: string): string {
    if (isBuiltin(specifier)) return specifier.replace(/^(node:)?/, "node:");
    if (!/^(\.{0,2}\/|file:)/.test(specifier)) {
      throw new UserError(`cannot import ${quote(specifier)}: only files and node: modules work`);
    }
    const named = fromFileUrl(new URL(specifier, toFileUrl(from)));
    this.onFile(named);
    if (named !== from) requireEnding(named, specifier);
    // As in Node, a linked file finds its imports beside its target.
    const file = realPathOf(named);
    if (file.endsWith(".json")) return toFileUrl(file).href;
    if (!this.#copies.has(file)) this.#copy(file);
    return this.#copies.get(file)!;
  }

  #copy(file: string): void {
    const copy = `${this.#directory}/${this.#copies.size}-${crypto.randomUUID()}.js`;
    this.#copies.set(file, toFileUrl(copy).href);
    try {
      const text = new TextDecoder().decode(readLimited(file, MAX_BYTES));
      const plain = /\.m?js$/.test(file) ? text : withoutTypes(file, text);
      const code = this.#redirected({ file, text, code: plain });
      this.#byUrl.set(toFileUrl(copy).href, { file, text, code });
      Deno.writeTextFileSync(copy, code);
    } catch (error) {
      this.#copies.delete(file);
      throw error;
    }
  }

  #redirected(copy: Copy): string {
    const { file, text, code } = copy;
    const [STATIC, META, own] = [-1, -2, JSON.stringify(file)];
    let [result, done, at] = ["", 0, 0];
    const replace = (start: number, end: number, by: string): void => {
      result += code.slice(done, start) + by;
      done = end;
    };
    try {
      const imports = compiler.findImports(code)[0].toSorted((a, b) => a.ss - b.ss);
      for (const { n: name, s: start, e: end, ss: statement, d: kind } of imports) {
        at = start;
        if (kind === META) replace(start, end, `${LOADER}.meta(${own})`);
        else if (kind !== STATIC) replace(statement, kind + 1, `${LOADER}.import(${own}, `);
        else replace(start - 1, end + 1, JSON.stringify(this.#resolve(file, name!)));
      }
    } catch (error) {
      if (error instanceof SourceError) throw error;
      const { message, idx } = error as Error & { idx?: number };
      // The search for imports says only "Parse error", and the compiler knows more.
      if (idx !== undefined) withoutTypes(file, text);
      throw new SourceError(message, placeIn(copy, positionAt(code, idx ?? at)));
    }
    return result + code.slice(done);
  }
}

function realPathOf(path: string): string {
  try {
    return Deno.realPathSync(path);
  } catch {
    // Reading it will say what is wrong.
    return path;
  }
}
