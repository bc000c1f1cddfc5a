import { assertEquals } from "@std/assert";
import { configFor, setUpOutputs } from "../random_user/choices.ts";
import { HurriedUser } from "../random_user/hurried_user.ts";
import { seededRandom } from "../stage/process_facts.ts";
import { scenario } from "../stage/scenario.ts";
import { IS_SOAK } from "../stage/stage.ts";

const SEED = Number(Deno.env.get("SEED") ?? 1);
const ROUNDS = Number(Deno.env.get("ROUNDS") ?? (IS_SOAK ? 4 : 1));
const STEPS = Number(Deno.env.get("RUNS") ?? (IS_SOAK ? 2000 : 500));
/** River drops input beyond 1,024 events, which a slow machine must not let pile up. */
const STEPS_BETWEEN_RESTS = 100;

for (let seed = SEED; seed < SEED + ROUNDS; seed++) {
  scenario(`a hurried user ends neither river nor cress: seed ${seed}, ${STEPS} steps`, {
    only: "river",
    config: `${configFor(seed)}\ntitle_bars #true\ntheme "dark"`,
    outputs: 2,
  }, async (stage, trace) => {
    const user = new HurriedUser(stage, seededRandom(seed));
    await setUpOutputs(stage);
    const logStart = stage.cress.stderr.length;
    for (let taken = 0; taken < STEPS; taken += STEPS_BETWEEN_RESTS) {
      const steps = [];
      try {
        while (steps.length < STEPS_BETWEEN_RESTS) steps.push(await user.step());
        await user.rest();
        assertEquals([stage.river.status, stage.cress.status], [null, null]);
        assertEquals(stage.puppet.failure, undefined);
      } catch (error) {
        await stage.river.kill("SIGTERM");
        await stage.river.drained;
        const said = stage.river.stderr.replace(/.*timeout occurred.*\n/g, "");
        error.message += `\nafter step ${taken}:\n${
          steps.slice(-12).join("\n")
        }\nriver said:\n${said}`;
        throw error;
      }
      assertEquals(stage.cress.stderr.slice(logStart).match(/.*(error|info: loaded)[^]*/), null);
      trace.clear();
    }
    await stage.act("close_overview");
    const last = await stage.open("last");
    await stage.act("focus_window", { window: (await stage.described("last")).id });
    await stage.until(() => last.hasKeyboard);
  });
}
