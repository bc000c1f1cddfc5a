import { VERSION } from "../system/version.ts";
import { compile } from "./compile.ts";
import { sha256 } from "./npm_runtime.ts";
import { packagedFiles, writeFiles } from "./package.ts";
import { capture, readFlags, ROOT, runTool } from "./run.ts";

const DIRECTORY = `${ROOT}/dist/release`;

/** Writes the executable and the archive, and returns their names. */
async function release(architecture: string, fromNpm: boolean): Promise<string[]> {
  const name = `cress-${VERSION}-${architecture}-linux`;
  const target = fromNpm ? undefined : `${architecture}-unknown-linux-gnu`;
  await compile({ task: "release", output: `${DIRECTORY}/${name}`, fromNpm, target });
  const tree = await Deno.makeTempDir({ prefix: "cress-release-" });
  try {
    await writeFiles(`${tree}/${name}`, packagedFiles(await Deno.readFile(`${DIRECTORY}/${name}`)));
    const neutral = ["--sort=name", "--owner=0", "--group=0", "--numeric-owner", "--mode=go=rX"];
    await capture("tar", ["-czf", `${DIRECTORY}/${name}.tar.gz`, ...neutral, "-C", tree, name]);
  } finally {
    await Deno.remove(tree, { recursive: true });
  }
  return [name, `${name}.tar.gz`];
}

await runTool(async () => {
  const { fromNpm } = readFlags("deno task release [--from-npm]");
  await Deno.remove(DIRECTORY, { recursive: true }).catch(() => {});
  let sums = "";
  for (const architecture of fromNpm ? [Deno.build.arch] : ["x86_64", "aarch64"]) {
    for (const name of await release(architecture, fromNpm)) {
      sums += `${await sha256(`${DIRECTORY}/${name}`)}  ${name}\n`;
      console.log(`Wrote dist/release/${name}`);
    }
  }
  await Deno.writeTextFile(`${DIRECTORY}/SHA256SUMS`, sums);
});
