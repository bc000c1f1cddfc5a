import { cpus } from "node:os";
import { sleep } from "./contender.ts";
import { samplesIn } from "./samples.ts";

const [PAUSE_MS, ANSWER_MS] = [20, 5];

const NEVER = new Int32Array(new SharedArrayBuffer(4));

/** One step, then half the pause of a fast typist. Nothing reads the log meanwhile. */
async function step(stage, act) {
  act();
  stage.flush();
  // With two cores, any work of this process would delay the answer that it is timing.
  if (stage.isReal) Atomics.wait(NEVER, 0, 0, ANSWER_MS);
  await sleep(PAUSE_MS / 2 - (stage.isReal ? ANSWER_MS : 0));
  if (!stage.isReal) await stage.settle();
}

/** Types keys, 20 ms apart, while Super is held. */
export async function type(stage, keys) {
  await step(stage, () => stage.key("Super", true));
  for (const key of keys) {
    await step(stage, () => stage.key(`Super+${key}`, true));
    await step(stage, () => stage.key(`Super+${key}`, false, { keepsModifiers: true }));
  }
  await step(stage, () => stage.key("Super", false));
}

function alternate(first, second) {
  return (stage, count) =>
    type(stage, Array.from({ length: count }, (_, at) => at % 2 ? second : first));
}

/** Each leaves the desktop as it was after an even `count`. `share` scales the number of samples. */
export const WORKLOADS = {
  "focus key": { trigger: "pressed", share: 1, run: alternate("j", "k") },
  // The same work with the processor's caches warm, which tells the work from the waking.
  "focus keys, no pause": {
    trigger: "pressed",
    share: 1,
    async run(stage, count) {
      await step(stage, () => {
        stage.key("Super", true);
        for (let done = 0; done < count; done++) {
          stage.key(`Super+${"jk"[done % 2]}`, true);
          stage.key(`Super+${"jk"[done % 2]}`, false, { keepsModifiers: true });
        }
        stage.key("Super", false);
      });
      await sleep(3 * count);
    },
  },
  "tag switch": { trigger: "pressed", share: 1, run: alternate("2", "1") },
  "open window": {
    trigger: "window",
    share: 0.2,
    async run(stage, count) {
      for (let done = 0; done < count; done++) {
        let window;
        await step(stage, () => window = stage.openWindow({ title: "new", appId: "bench" }));
        await stage.settle();
        await step(stage, () => window.close());
        await stage.settle();
      }
    },
  },
  "pointer drag": {
    trigger: "op_delta",
    share: 0.4,
    async run(stage, count) {
      const release = await stage.grab(300, 300);
      stage.trace.clear();
      for (let done = 0; done < count; done++) {
        await step(stage, () => stage.movePointer(done % 2 ? 300 : 330, 300));
      }
      await release();
    },
  },
  "focus key, cores busy": {
    trigger: "pressed",
    share: 1,
    async run(stage, count) {
      const hogs = cpus().map(() => stage.start(["sh", "-c", "while :; do :; done"]));
      await alternate("j", "k")(stage, count);
      for (const each of hogs) await each.kill("SIGKILL");
    },
  },
};

/**
 * The contenders take turns in blocks, so that a slow spell of the machine hits them all. The first
 * sample of a block follows the others' turns, not a short pause, and is returned as `rested`.
 */
export async function inTurns(contenders, { trigger, run }, total) {
  const block = Math.min(50, total);
  const results = contenders.map(() => ({ samples: [], rested: [] }));
  for (let done = 0; done < total; done += block) {
    for (const [index, { stage }] of contenders.entries()) {
      stage.trace.clear();
      await run(stage, block + 2);
      await stage.settle();
      const samples = samplesIn(stage.trace.messages, trigger);
      results[index].rested.push(...samples.slice(0, 1));
      results[index].samples.push(...samples.slice(1, 1 + block));
      await sleep(3 * PAUSE_MS);
    }
  }
  return results;
}
