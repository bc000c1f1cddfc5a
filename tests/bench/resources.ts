// What a window manager costs apart from its answers.
import { which } from "../../system/programs/programs.ts";
import { contextSwitches, rssAnon } from "../stage/process_facts.ts";
import { sleep } from "./contender.ts";
import { median, samplesIn } from "./samples.ts";
import { type } from "./workloads.ts";

export function megabytes({ pid }) {
  return rssAnon(pid) * 1024 / 1e6;
}

/** Medians of the launch to the first `manage_finish`, and of the first key a second later. */
export async function measureStarts(contenders, emptyProgram, rounds) {
  const results = contenders.map(() => ({ launches: [], keys: [] }));
  const empty = [];
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of contenders.entries()) {
      const { stage } = contender;
      results[index].launches.push(await contender.launch());
      await sleep(600);
      stage.trace.clear();
      await type(stage, ["j"]);
      await stage.settle();
      results[index].keys.push(samplesIn(stage.trace.messages, "pressed")[0]?.manage ?? NaN);
    }
    const start = performance.now();
    await contenders[0].stage.start([emptyProgram]).ended;
    empty.push((performance.now() - start) * 1000);
  }
  return {
    empty: median(empty),
    each: results.map(({ launches, keys }) => ({
      launch: median(launches),
      firstKey: median(keys),
    })),
  };
}

/** The line that docs/scripting.md gives to scripts in a hurry. */
const THROUGH_SOCKET = `echo '{"request":"action","action":"focus_next_window"}' |
  nc -NU "$XDG_RUNTIME_DIR/cress/$WAYLAND_DISPLAY.sock"`;

/** Median milliseconds of each way to run an action, and of an empty program, taking turns. */
export async function measureMessages({ stage, command }, emptyProgram, rounds) {
  const ways = Object.entries({
    "empty program": [emptyProgram],
    "cress msg": [...command, "msg", "focus_next_window"],
    ...which("nc") && { "sh and nc": ["sh", "-c", THROUGH_SOCKET] },
    ...which("swaymsg") && {
      swaymsg: ["swaymsg", "-s", stage.path("run/cress/wayland-1.sway.sock"), "focus_next_window"],
    },
  });
  const times = ways.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, [name, command]] of ways.entries()) {
      const start = performance.now();
      const { code, stderr } = await stage.start(command).finished();
      times[index].push(performance.now() - start);
      if (code !== 0) throw new Error(`${name} failed: ${stderr}`);
      await stage.settle();
    }
  }
  return Object.fromEntries(ways.map(([name], index) => [name, median(times[index])]));
}

/** Wake-ups of all threads, and the memory, once the runtime's helper threads have wound down. */
export async function measureIdle(contenders, settleSeconds, seconds) {
  await sleep(settleSeconds * 1000);
  const before = contenders.map(({ pid }) => contextSwitches(pid));
  await sleep(seconds * 1000);
  return contenders.map((contender, index) => {
    const [earlier, later] = [before[index], contextSwitches(contender.pid)];
    const ended = [...earlier.keys()].filter((thread) => !later.has(thread)).length;
    const wakeUps = [...later]
      .reduce((sum, [thread, count]) => sum + count - (earlier.get(thread) ?? 0), ended);
    return { wakeUps, memory: megabytes(contender) };
  });
}

/** A window retitles itself 1,000 times a second. */
export async function measureRetitling(contender, seconds) {
  const { stage, stage: { trace }, watcher, windows } = contender;
  const window = windows.find((_, index) => trace.focus === `window ${index}`) ?? windows[0];
  const lines = () => watcher?.stdout.split("\n").length;
  await sleep(600);
  const files = Deno.watchFs(stage.path("run"));
  const saves = (async () => {
    let count = 0;
    for await (const { kind, paths } of files) {
      if (kind === "create" && /tmp$/.test(paths[0])) count++;
    }
    return count;
  })();
  const linesBefore = lines();
  trace.clear();
  const start = performance.now();
  for (let done = 0; done < seconds * 1000; await sleep(0)) {
    if (performance.now() - start > done) window.setTitle(`title ${done++}`);
    stage.flush();
    while (performance.now() - start > done + 1) window.setTitle(`title ${done++}`);
  }
  await stage.settle();
  await sleep(600);
  files.close();
  return {
    sequences: trace.requests("manage_finish").length,
    otherRequests: trace.requests().filter(({ name }) => !name.endsWith("_finish")).length,
    updates: lines() - linesBefore,
    saves: await saves,
  };
}
