// A person's mix of keys, titles and terminals, and how long each sequence holds input back.
import { seededRandom } from "../stage/process_facts.ts";
import { sleep } from "./contender.ts";
import { percentile } from "./samples.ts";

const TERMINALS = 5;
const [FELT_US, FRAME_US] = [4000, 16_000];
const NEVER = new Int32Array(new SharedArrayBuffer(4));

/** A real terminal, whose title follows what is written to a pipe. */
class Terminal {
  constructor(stage, name) {
    this.pipe = stage.path(name);
    new Deno.Command("mkfifo", { args: [this.pipe] }).outputSync();
    this.writer = Deno.openSync(this.pipe, { read: true, write: true });
    this.program = stage.start(["foot", `--title=${name}`, "cat", this.pipe]);
  }

  setTitle(title) {
    this.writer.writeSync(new TextEncoder().encode(`\x1b]2;${title}\x07`));
  }

  /** Its `cat` ends, as a shell does on `exit`. */
  close() {
    this.writer.close();
  }
}

export async function openTerminals(contender) {
  const { stage } = contender;
  contender.terminals = [];
  for (let index = 0; index < TERMINALS; index++) {
    contender.terminals.push(new Terminal(stage, `terminal-${index}`));
    await stage.until(() => stage.trace.windows.filter((each) => each.size).length > index);
  }
  await stage.settle();
}

/** This process must leave both cores to those that it times. */
function pause(stage, milliseconds) {
  stage.flush();
  Atomics.wait(NEVER, 0, 0, milliseconds);
}

function press(stage, key) {
  stage.key(`Super+${key}`, true);
  pause(stage, 70);
  stage.key(`Super+${key}`, false);
}

let visitors = 0;

/** Every contender gets the same steps for a seed. Each step leaves the desktop as it was. */
async function useFor({ stage, terminals }, seconds, seed) {
  const random = seededRandom(seed);
  const think = () => pause(stage, 150 + random(450));
  const steps = [
    ...Array(8).fill(() => press(stage, "jk"[random(2)])),
    ...Array(3).fill(() => {
      press(stage, "2");
      think();
      press(stage, "1");
    }),
    ...Array(5).fill(() => terminals[random(TERMINALS)].setTitle(`~/src/${random(1e6)}`)),
    ...Array(2).fill(() => {
      const visitor = new Terminal(stage, `visitor-${visitors++}`);
      pause(stage, 1000);
      visitor.close();
    }),
    () => pause(stage, 2000),
  ];
  for (const end = performance.now() + 1000 * seconds; performance.now() < end;) {
    steps[random(steps.length)]();
    think();
  }
  await sleep(0);
}

/**
 * For each sequence, the microseconds in which river waited for the window manager. The time between
 * `manage_finish` and `render_start` is left out: in that, river waits for programs to resize.
 */
export function holdsIn(messages) {
  const holds = [];
  let [since, held, causes] = [null, 0, new Set()];
  for (const { isEvent, name, time } of messages) {
    if (name === "manage_start" || name === "render_start") since = time;
    else if (name === "manage_finish" && since !== null) held += time - since;
    else if (name === "render_finish" && since !== null) {
      holds.push({ held: held + time - since, at: time, causes: [...causes] });
      [since, held, causes] = [null, 0, new Set()];
    } else if (isEvent || name === "manage_dirty") causes.add(name);
  }
  return holds;
}

/** The contenders take turns of 30 s, so that a slow spell of the machine hits them all. */
export async function measureMixedUse(contenders, seconds, firstSeed) {
  const all = contenders.map(() => []);
  for (let done = 0; done < seconds; done += 30) {
    for (const [index, contender] of contenders.entries()) {
      const { stage } = contender;
      await stage.settle();
      stage.trace.clear();
      await useFor(contender, Math.min(30, seconds - done), firstSeed + done);
      await stage.settle();
      all[index].push(...holdsIn(stage.trace.messages));
    }
  }
  return all.map((holds) => {
    const times = holds.map(({ held }) => held);
    const keys = holds.filter(({ causes }) => causes.includes("pressed")).map(({ held }) => held);
    return {
      sequences: times.length,
      felt: holds.filter(({ held }) => held > FELT_US),
      overAFrame: times.filter((each) => each > FRAME_US).length,
      longest: Math.max(...times),
      median: percentile(times, 0.5),
      keyMedian: percentile(keys, 0.5),
    };
  });
}
