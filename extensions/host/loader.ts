// A compiled Deno imports JavaScript from disk but not TypeScript, and has no hook for loading. So
// each file is copied without its types, with its imports pointing at the other copies.
import { isBuiltin } from "node:module";
import { dirname, fromFileUrl, toFileUrl } from "@std/path";
import compiler from "cress/compiler";
import { readLimited } from "../../system/files.ts";
import { explain } from "../../system/suggest.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import type { Fault } from "../messages.ts";

const MAX_BYTES = 16 << 20;
/** The global through which the copies reach the loader. */
const LOADER = "__cressLoader";

/** A mistake that is found before any code runs, and so has no stack to tell its place. */
class SourceError extends Error {
  constructor(message: string, readonly file: string, readonly line: number) {
    super(message);
  }
}

function lineAt(code: string, offset: number): number {
  return code.slice(0, offset).split("\n").length;
}

function withoutTypes(file: string): string {
  const text = new TextDecoder().decode(readLimited(file, MAX_BYTES));
  try {
    return /\.m?js$/.test(file) ? text : compiler.stripTypes(text);
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    const problem = `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, "")}`;
    throw new SourceError(problem, file, loc?.line ?? 0);
  }
}

export class Loader {
  /** The URL of each file's copy. */
  #copies = new Map<string, string>();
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
    if (error instanceof SourceError) return { ...error, message: error.message };
    if (!(error instanceof Error)) return { message: Deno.inspect(error), file, line: 0 };
    const files = new Map([...this.#copies].map(([path, url]) => [url, path]));
    // After a stack overflow, Deno 2.4.2 puts every frame at 1:1.
    const isVague = error.message.includes("call stack size");
    const place = [...String(error.stack).matchAll(/(file:\/\/\S+\.js):(\d+):(\d+)/g)]
      .find(([whole, url]) => files.has(url!) && !(isVague && whole.endsWith(":1:1")));
    const text = error instanceof UserError ? explain(error) : `${error.name}: ${error.message}`;
    const message = text.replace(/ at file:\/\/[^]*/, "")
      .replace(/file:\/\/\S+\.js/g, (url) => files.get(url) ?? url);
    return { message, file: files.get(place?.[1] ?? "") ?? file, line: Number(place?.[2] ?? 0) };
  }

  #resolve(from: string, specifier: string): string {
    if (isBuiltin(specifier)) return specifier.replace(/^(node:)?/, "node:");
    if (!/^(\.{0,2}\/|file:)/.test(specifier)) {
      throw new UserError(`cannot import ${quote(specifier)}: only files and node: modules work`);
    }
    const named = fromFileUrl(new URL(specifier, toFileUrl(from)));
    this.onFile(named);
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
      Deno.writeTextFileSync(copy, this.#redirected(file, withoutTypes(file)));
    } catch (error) {
      this.#copies.delete(file);
      throw error;
    }
  }

  #redirected(file: string, code: string): string {
    const [STATIC, META, own] = [-1, -2, JSON.stringify(file)];
    let [result, done, at] = ["", 0, 0];
    const replace = (start: number, end: number, text: string): void => {
      result += code.slice(done, start) + text;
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
      const { message, idx = at } = error as Error & { idx?: number };
      throw new SourceError(message, file, lineAt(code, idx));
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
