import { exists } from "../system/files/files.ts";
import { shellWord, which } from "../system/programs/programs.ts";
import { DENO_RUN } from "./deno_run.ts";
import { capture, ROOT, runTool } from "./run.ts";

/** River's exit status, or null if it ended before it ran cress. Only trying tells of a screen. */
async function runInRiver(): Promise<number | null> {
  // River's init removes it, so that not even Ctrl+C leaves it behind.
  const unstarted = await Deno.makeTempFile({ prefix: "cress-start-" });
  const cress = [...DENO_RUN, `${ROOT}/main.ts`, ...Deno.args].map(shellWord);
  const args = ["-c", `rm ${shellWord(unstarted)}; exec ${cress.join(" ")}`];
  const { code } = await new Deno.Command("river", { args }).spawn().status;
  if (!exists(unstarted)) return code;
  await Deno.remove(unstarted);
  return null;
}

await runTool(async () => {
  const code = which("river") ? await runInRiver() : null;
  if (code !== null) Deno.exit(code);
  const why = which("river") ? "could not start, as happens without a screen" : "is not installed";
  console.log(`river ${why}, so cress runs against the tests' stand-in for it.`);
  const picture = `${ROOT}/dist/desktop.png`;
  await Deno.mkdir(`${ROOT}/dist`, { recursive: true });
  console.log(
    (await capture(DENO_RUN[0]!, [...DENO_RUN.slice(1), `${ROOT}/tests/demo.ts`, picture]))
      .trimEnd(),
  );
  console.log(`The desktop is drawn in ${picture}`);
});
