import { compile } from "./compile.ts";
import { readFlags, ROOT, runTool } from "./run.ts";

await runTool(async () => {
  const { fromNpm } = readFlags("deno task build [--from-npm]");
  await compile({ task: "build", output: `${ROOT}/dist/cress`, fromNpm });
  console.log("Wrote dist/cress");
});
