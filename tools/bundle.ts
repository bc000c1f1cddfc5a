import { brotliCompressSync, constants } from "node:zlib";
import { capture, ROOT } from "./run.ts";

const WORKERS = ["services/worker", "shell/worker"];
const XKBCOMMON = "@gfld/compositor-wasm/xkbcommon";

/**
 * The runtime copies every embedded file into private memory at the start. The wasm build is 5 MB
 * and seldom needed, so it is embedded compressed, and this module stands in for it.
 */
const UNPACKER = `import { brotliDecompressSync } from "node:zlib";
const code = brotliDecompressSync(await Deno.readFile(new URL("xkbcommon.br", import.meta.url)));
const module = {};
new Function("module", code.toString())(module);
export default module.exports.default;
`;

function denoBundle(...args: string[]): Promise<string> {
  return capture(Deno.execPath(), ["bundle", "--quiet", "--minify", ...args], { cwd: ROOT });
}

/**
 * Writes `main.js` and all that it needs into a directory, and returns the arguments that
 * `deno compile` needs for them. One file for each thread starts fastest, and leaves the packages
 * of the tests and tools out.
 */
export async function bundle(directory: string): Promise<string[]> {
  for (const entry of ["main", ...WORKERS]) {
    const output = `${directory}/${entry}.js`;
    await denoBundle(`--external=${XKBCOMMON}`, `--output=${output}`, `${entry}.ts`);
  }
  await denoBundle("--format=cjs", `--output=${directory}/xkbcommon.js`, "tools/xkbcommon.ts");
  const code = await Deno.readFile(`${directory}/xkbcommon.js`);
  const params = { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 };
  await Deno.writeFile(`${directory}/xkbcommon.br`, brotliCompressSync(code, { params }));
  await Deno.writeTextFile(`${directory}/xkbcommon.js`, UNPACKER);
  const imports = { [XKBCOMMON]: "./xkbcommon.js" };
  await Deno.writeTextFile(`${directory}/imports.json`, JSON.stringify({ imports }));
  const files = ["xkbcommon.br", ...WORKERS.map((each) => `${each}.js`)];
  return ["--import-map=imports.json", ...files.map((each) => `--include=${each}`)];
}
