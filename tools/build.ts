import { compile } from "./compile.ts";
import { ROOT, runTool } from "./run.ts";

await runTool(async () => {
  if (Deno.args.some((arg) => arg !== "--from-npm")) {
    throw new Error("usage: deno task build [--from-npm]");
  }
  await compile({ task: "build", output: `${ROOT}/dist/cress`, fromNpm: Deno.args.length > 0 });
  console.log("Wrote dist/cress");
});
