import { assertEquals, assertMatch } from "@std/assert";
import { DENO_RUN } from "../../tools/deno_run.ts";
import { ROOT } from "../../tools/run.ts";
import { testUnless } from "../stage/scenario.ts";
import { Home } from "../stage/stage.ts";

/** Runs the task with a script in river's place. */
async function startWith(river, ...args) {
  using home = new Home();
  Deno.chmodSync(home.write("bin/river", `#!/bin/sh\n${river}\n`), 0o755);
  const env = { PATH: `${home.path("bin")}:${home.env.PATH}` };
  return await home.start([...DENO_RUN, `${ROOT}/tools/start.ts`, ...args], env).finished();
}

testUnless(false, "where river finds no screen, the start task draws a picture", async () => {
  const { code, stdout } = await startWith("echo 'error: BackendCreateFailed' >&2; exit 1");
  assertMatch(stdout, /^river could not start[^]*The desktop is drawn in/);
  assertEquals(code, 0);
});

testUnless(false, "a river that fails later ends the start task with its status", async () => {
  const { code, stdout } = await startWith(`sh -c "$2"; exit 7`, "--version");
  assertMatch(stdout, /^cress \S+\n$/);
  assertEquals(code, 7);
});
