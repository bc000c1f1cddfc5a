import { Buffer } from "node:buffer";
import { brotliCompressSync, constants } from "node:zlib";
import { capture, ROOT } from "./run.ts";

const ENTRY_POINTS = ["services/worker", "ui/worker", "extensions/host/main"];

/**
 * The runtime copies every embedded file into private memory at the start. These are large and
 * seldom needed, so they are embedded compressed. Each has its import, and the file behind it.
 */
const PACKED = {
  xkbcommon: { specifier: "@gfld/compositor-wasm/xkbcommon", source: "tools/xkbcommon.ts" },
  compiler: { specifier: "cress/compiler", source: "extensions/host/compiler.ts" },
};

const DATA_MARK = "<data>";

/** The module that stands in for a packed one. */
function unpackerOf(name: string): string {
  return `import { brotliDecompressSync } from "node:zlib";
const bytes = brotliDecompressSync(await Deno.readFile(new URL("${name}.br", import.meta.url)));
const end = bytes.indexOf(0);
const code = bytes.toString("utf8", 0, end).replace("${DATA_MARK}", bytes.toString("base64", end + 1));
const module = {};
new Function("module", code)(module);
export default module.exports.default;
`;
}

/** The code, a NUL, and the bytes of its data URL, which compress a third better than as base64. */
function pack(code: string): Uint8Array {
  const data = code.match(/(?<=;base64,)[\w+/]{99}[\w+/=]*/)?.[0];
  const text = data ? code.replace(data, DATA_MARK) : code;
  const bytes = Buffer.concat([Buffer.from(`${text}\0`), Buffer.from(data ?? "", "base64")]);
  const params = { [constants.BROTLI_PARAM_QUALITY]: 10, [constants.BROTLI_PARAM_LGWIN]: 24 };
  return brotliCompressSync(bytes, { params });
}

/**
 * One other character makes V8 keep a copy of the whole source, at two bytes each. The bundler
 * escapes those in strings, but not in regular expressions.
 */
function asAscii(code: string): string {
  return code.replace(
    /[\u0080-\uffff]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function denoBundle(...args: string[]): Promise<string> {
  return capture(Deno.execPath(), ["bundle", "--quiet", "--minify", ...args], { cwd: ROOT });
}

/**
 * Writes `main.js` and all that it needs into a directory, and returns the arguments that
 * `deno compile` needs for them. The code is split, so that a subcommand parses only its own, and
 * what the threads share is embedded once.
 */
export async function bundle(directory: string): Promise<string[]> {
  const externals = Object.values(PACKED).map(({ specifier }) => `--external=${specifier}`);
  const sources = ["main", ...ENTRY_POINTS].map((each) => `${each}.ts`);
  await denoBundle(...externals, "--code-splitting", `--outdir=${directory}`, ...sources);
  const files = ENTRY_POINTS.map((each) => `${each}.js`);
  const pieces = [...Deno.readDirSync(directory)].filter((each) => each.isFile);
  for (const file of [...files, ...pieces.map((each) => each.name)]) {
    const path = `${directory}/${file}`;
    await Deno.writeTextFile(path, asAscii(await Deno.readTextFile(path)));
  }
  const imports: Record<string, string> = {};
  for (const [name, { specifier, source }] of Object.entries(PACKED)) {
    await denoBundle("--format=cjs", `--output=${directory}/${name}.js`, source);
    const code = await Deno.readTextFile(`${directory}/${name}.js`);
    await Deno.writeFile(`${directory}/${name}.br`, pack(code));
    await Deno.writeTextFile(`${directory}/${name}.js`, unpackerOf(name));
    imports[specifier] = `./${name}.js`;
    files.push(`${name}.br`);
  }
  await Deno.writeTextFile(`${directory}/imports.json`, JSON.stringify({ imports }));
  return ["--import-map=imports.json", ...files.map((each) => `--include=${each}`)];
}
