// cress from source, with faults that no config can cause.
import { ACTIONS } from "../../actions/table.ts";
import { run } from "../../cli/run.ts";
import { LAYOUTS } from "../../wm/layouts/mod.ts";

function fail() {
  throw new Error("injected");
}

ACTIONS.get("zoom").run = fail;
LAYOUTS.grid = fail;
ACTIONS.get("swap_prev").run = () => Deno.kill(Deno.pid, "SIGSTOP");
ACTIONS.get("swap_next").run = () => {
  for (;;);
};

const entryPoint = (path) =>
  import.meta.resolve(path === "services/worker" ? "./faulty_worker.ts" : `../../${path}.ts`);
await run({ flags: {}, words: [], entryPoint });
