import { checkDesktop } from "../random_user/checks.ts";
import { configFor, setUpOutputs } from "../random_user/choices.ts";
import { User } from "../random_user/user.ts";
import { seededRandom } from "../stage/process_facts.ts";
import { scenario } from "../stage/scenario.ts";
import { IS_SOAK } from "../stage/stage.ts";

const SEED = Number(Deno.env.get("SEED") ?? 1);
/** Each round has a river of its own, so that a failure is quick to repeat by its seed. */
const ROUNDS = Number(Deno.env.get("ROUNDS") ?? (IS_SOAK ? 4 : 1));
const STEPS = Number(Deno.env.get("RUNS") ?? (IS_SOAK ? 250 : 100));

for (let seed = SEED; seed < SEED + ROUNDS; seed++) {
  scenario(`a random user loses neither keyboard nor window: seed ${seed}, ${STEPS} steps`, {
    only: "river",
    config: configFor(seed),
    outputs: 2,
    x11: true,
    needs: ["Xwayland", "xterm", "dmenu"],
  }, async (stage) => {
    const user = new User(stage, seededRandom(seed));
    const steps = [];
    await setUpOutputs(stage);
    try {
      while (steps.length < STEPS) {
        steps.push(await user.step());
        const hasPressed = steps.slice(-5).some((each) => /^(click|drag)/.test(each));
        await stage.until(() =>
          checkDesktop(user).catch(async (error) => {
            // A press on a narrow bar's count of tags opens the overview, maybe some steps later.
            if (hasPressed) await stage.ask({ request: "action", action: "close_overview" });
            throw error;
          })
        );
      }
      for (const title of user.programs.keys()) {
        await user.reach(title);
        await stage.until(() => checkDesktop(user));
      }
    } catch (error) {
      await stage.keep(`random-user-${seed}`);
      error.message += `\nafter ${steps.length} steps, the last of them:\n${
        steps.slice(-8).join("\n")
      }`;
      const { windows } = await stage.state();
      error.message += `\n${
        windows.filter((it) => it.visible).map((it) => JSON.stringify(it)).join("\n")
      }`;
      throw error;
    }
  });
}
