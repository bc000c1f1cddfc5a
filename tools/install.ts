import { resolve } from "@std/path";
import { reasonOf } from "../system/files/files.ts";
import { expandHome } from "../system/files/paths.ts";
import { compile } from "./compile.ts";
import { packagedFiles, writeFiles } from "./package.ts";
import { readFlags, ROOT, runTool } from "./run.ts";

await runTool(async () => {
  const flags = readFlags("deno task install [--prefix DIR] [--from-npm]");
  const written = expandHome(flags.prefix ?? "~/.local");
  // A task runs in the checkout, wherever it was typed.
  const prefix: string = resolve(Deno.env.get("INIT_CWD") ?? ".", written);
  const output = `${ROOT}/dist/cress`;
  await compile({ task: "install", output, fromNpm: flags.fromNpm });
  // Units and desktop files each have their own quoting; an unusual path is left to PATH.
  const command = /^[\w/.+-]+$/.test(prefix) ? `${prefix}/bin/cress` : "cress";
  await writeFiles(prefix, packagedFiles(await Deno.readFile(output), command)).catch((error) => {
    throw new Error(`cannot install under ${prefix}: ${reasonOf(error)}`);
  });
  console.log(`Installed under ${prefix}. A running cress takes it up with \`cress msg restart\`.`);
  if (!Deno.env.get("PATH")?.split(":").includes(`${prefix}/bin`)) {
    console.log(`${prefix}/bin is not on your PATH: add it, or name cress by its full path.`);
  }
});
