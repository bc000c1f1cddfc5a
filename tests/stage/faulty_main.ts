// cress from source, with faults that no config can cause.
import { ACTIONS } from "../../actions/table.ts";
import { run } from "../../cli/run.ts";
import { RiverWindowManagerV1 } from "../../protocol/generated/river_window_management_v1.ts";
import { NamedGlobals } from "../../wayland/named_globals.ts";
import { LAYOUTS } from "../../wm/layouts/mod.ts";
import { toil } from "./toil.ts";

function fail() {
  throw new Error("injected");
}

ACTIONS.get("zoom").run = fail;
LAYOUTS.get("grid").place = fail;
ACTIONS.get("swap_prev").run = () => Deno.kill(Deno.pid, "SIGSTOP");
ACTIONS.get("center_float").run = () =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
ACTIONS.get("toggle_sticky").run = toil;
if (Deno.env.has("FAIL_AT_START") && !Deno.env.has("CRESS_HANDOVER")) {
  NamedGlobals.prototype.onChange = fail;
}
ACTIONS.get("toggle_maximize").run = () => {
  RiverWindowManagerV1.prototype.manageFinish = RiverWindowManagerV1.prototype.renderFinish;
};
ACTIONS.get("swap_next").run = () => {
  for (;;);
};

const FAULTY = { "services/worker": "./faulty_worker.ts", "ui/worker": "./faulty_ui.ts" };
const entryPoint = (path) => import.meta.resolve(FAULTY[path] ?? `../../${path}.ts`);
await run({ flags: {}, words: [], entryPoint });
