import { shellWord, which } from "../system/programs.ts";
import { V8_FLAGS } from "./compile.ts";
import { capture, ROOT, runTool } from "./run.ts";

const DENO_RUN = [
  "run",
  "-A",
  "--no-check",
  `--config=${ROOT}/deno.json`,
  `--v8-flags=${V8_FLAGS}`,
];

await runTool(async () => {
  if (which("river")) {
    const cress = [Deno.execPath(), ...DENO_RUN, `${ROOT}/main.ts`, ...Deno.args].map(shellWord);
    const river = new Deno.Command("river", { args: ["-c", `exec ${cress.join(" ")}`] });
    Deno.exit((await river.spawn().status).code);
  }
  console.log("river is not installed, so cress runs against the tests' stand-in for it.");
  const picture = `${ROOT}/dist/desktop.png`;
  await Deno.mkdir(`${ROOT}/dist`, { recursive: true });
  console.log(
    (await capture(Deno.execPath(), [...DENO_RUN, `${ROOT}/tests/demo.ts`, picture])).trimEnd(),
  );
  console.log(`The desktop is drawn in ${picture}`);
});
