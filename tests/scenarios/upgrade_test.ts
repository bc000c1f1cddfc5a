import { assertEquals, assertObjectMatch } from "@std/assert";
import { basename } from "@std/path";
import { furnish } from "../stage/furnish.ts";
import { scenario } from "../stage/scenario.ts";

const newer = Deno.env.get("CRESS");
const earlier = Deno.env.get("OLD_CRESS")?.split(":").filter(Boolean) ?? [];

for (const older of earlier.length > 0 ? earlier : [null]) {
  scenario(
    `the executable takes a running desktop over from ${
      older ? basename(older) : "an earlier release"
    }`,
    {
      skip: !(older && newer) && "OLD_CRESS and CRESS do not name executables",
      outputs: 2,
      start: false,
    },
    async (stage, trace) => {
      const install = (executable) => {
        Deno.symlinkSync(executable, stage.path("new"));
        Deno.renameSync(stage.path("new"), stage.path("cress"));
      };
      install(older);
      stage.command = [stage.path("cress")];
      await stage.startCress();
      await furnish(stage);
      const watcher = await stage.connect();
      const { state } = await watcher.ask({ request: "watch" });
      const { look } = trace;

      install(newer);
      await stage.reloadBy(async () => assertEquals((await stage.run("msg", "restart")).code, 0));
      assertEquals(Deno.readLinkSync(`/proc/${stage.cress.pid}/exe`), Deno.realPathSync(newer));
      assertEquals(trace.look, look);
      // The state may have gained fields.
      assertObjectMatch(await stage.state(), state);
      assertEquals(stage.cress.stderr.match(/warning.*/), null);

      await stage.act("toggle_scratchpad", "notes");
      assertEquals(trace.focus, "pad");
      const showsPad = ({ state }) => state.windows.some((it) => it.title === "pad" && it.focused);
      while (!showsPad(await watcher.nextLine()));
    },
  );
}
