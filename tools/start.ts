import { shellWord, which } from "../system/programs.ts";
import { DENO_RUN } from "./deno_run.ts";
import { capture, ROOT, runTool } from "./run.ts";

await runTool(async () => {
  if (which("river")) {
    const cress = [...DENO_RUN, `${ROOT}/main.ts`, ...Deno.args].map(shellWord);
    const river = new Deno.Command("river", { args: ["-c", `exec ${cress.join(" ")}`] });
    Deno.exit((await river.spawn().status).code);
  }
  console.log("river is not installed, so cress runs against the tests' stand-in for it.");
  const picture = `${ROOT}/dist/desktop.png`;
  await Deno.mkdir(`${ROOT}/dist`, { recursive: true });
  console.log(
    (await capture(DENO_RUN[0]!, [...DENO_RUN.slice(1), `${ROOT}/tests/demo.ts`, picture]))
      .trimEnd(),
  );
  console.log(`The desktop is drawn in ${picture}`);
});
