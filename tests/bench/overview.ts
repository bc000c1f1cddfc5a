// The overview on real river, with windows of 1920×1080.
import { LULL_MS } from "../../system/loops/garbage_collection.ts";
import { SWITCHER_DELAY_MS } from "../../ui/overview/pickers.ts";
import { GrowingFile, parseLogLine } from "../stage/server_log.ts";
import { sleep } from "./contender.ts";
import { median, samplesIn, summarize } from "./samples.ts";
import { type, WORKLOADS } from "./workloads.ts";

const PATIENCE_MS = 120_000;
/** Long enough for 20 live pictures. */
const LIVE_MS = 2500;

function colorOf(index) {
  return 0x204060 + index * 0x010305;
}

function logFrom(stage, offset) {
  return new TextDecoder().decode(Deno.readFileSync(stage.path("river.log")).subarray(offset));
}

/** Private and shared memory, in MB. */
function megabytes(pid) {
  const status = Deno.readTextFileSync(`/proc/${pid}/status`);
  const sizes = status.match(/(?<=^Rss(Anon|Shmem):\s+)\d+/gm);
  return (Number(sizes[0]) + Number(sizes[1])) * 1024 / 1e6;
}

/** Microseconds that river took to open captures. It does nothing else meanwhile. */
function openingTime(messages) {
  return messages.reduce((sum, { name, time }, index) => {
    if (name !== "create_session") return sum;
    const told = messages.find((each, at) => at > index && each.name === "buffer_size");
    return sum + (told ? told.time - time : 0);
  }, 0);
}

/** Milliseconds from the key to the overview's first buffer, and to the first with all live pictures. */
function timesIn(log, count) {
  const messages = log.split("\n").flatMap((line) => parseLogLine(line) ?? []);
  const start = messages.find(({ name }) => name === "pressed").time;
  const surface = messages.find(({ args }) => args.at(-1) === "cress-overview")?.args[1];
  const shown = messages.filter(({ name, id }) => name === "attach" && id === surface);
  // A frame is destroyed in the turn that scales it.
  const ready = messages.filter(({ name }) => name === "ready")[count - 1];
  const taken = ready &&
    messages.find(({ name, id, time }) =>
      name === "destroy" && id === ready.id && time >= ready.time
    );
  const filled = taken && shown.find(({ time }) => time >= taken.time);
  return {
    first: (shown[0]?.time - start) / 1000,
    filled: (filled?.time - start) / 1000,
    opening: openingTime(messages.filter(({ time }) => time <= filled?.time)) / 1000,
  };
}

/** Milliseconds that all threads of a process have run. */
function processorTime(pid) {
  const ofThread = ({ name }) =>
    parseInt(Deno.readTextFileSync(`/proc/${pid}/task/${name}/schedstat`));
  return [...Deno.readDirSync(`/proc/${pid}/task`)].reduce((sum, it) => sum + ofThread(it), 0) /
    1e6;
}

/** Presses keys, and returns once river has put that picker's first frame on screen. */
async function openPicker({ stage, pid }, name, keys) {
  using file = Deno.openSync(stage.path("river.log"));
  file.seekSync(0, Deno.SeekMode.End);
  const [log, seen] = [new GrowingFile(file), {}];
  const used = () => [processorTime(pid), processorTime(stage.river.pid)];
  const before = used();
  stage.key(keys, true);
  stage.key(keys, false, { keepsModifiers: name === "switcher" });
  stage.flush();
  for (let waited = 0; !seen.shown; waited += 4) {
    if (waited > PATIENCE_MS) throw new Error(`the ${name} never came`);
    await sleep(4);
    log.readOn((line) => {
      const { name: said, id, args = [], time, interface: type } = parseLogLine(line) ?? {};
      if (said === "pressed") seen.pressed ??= time;
      if (args.at(-1) === `cress-${name}`) seen.surface = args[1];
      if (said === "frame" && type === "wl_surface" && id === seen.surface) seen.callback = args[0];
      if (said === "done" && id === seen.callback) seen.shown ??= time;
    });
  }
  const [own, river] = used().map((each, index) => each - before[index]);
  const start = name === "switcher" ? seen.pressed + SWITCHER_DELAY_MS * 1000 : seen.pressed;
  return { wall: (seen.shown - start) / 1000, own, river };
}

/** How many pictures a picker opens with. The windows change colour, so no live picture counts. */
async function picturesAtOnce(contender, name, keys) {
  const { stage, pid, windows } = contender;
  for (const [index, each] of windows.entries()) each.setColor(colorOf(index) ^ 0x800000);
  await stage.settle();
  await openPicker(contender, name, keys);
  Deno.kill(pid, "SIGSTOP");
  const screen = await stage.picture().finally(() => Deno.kill(pid, "SIGCONT"));
  for (const [index, each] of windows.entries()) each.setColor(colorOf(index));
  const counts = new Map();
  for (let y = 0; y < screen.height; y += 8) {
    for (let x = 0; x < screen.width; x += 8) {
      counts.set(screen.at(x, y), (counts.get(screen.at(x, y)) ?? 0) + 1);
    }
  }
  // The smoothed edge of a letter may have any colour.
  return windows.filter((_, index) => counts.get(colorOf(index)) > 50).length;
}

/** From the second opening on, when a picker has the pictures that were kept. */
export async function measureReopening(contender, rounds) {
  const { stage } = contender;
  const rows = [];
  for (const [name, keys] of [["overview", "Super+o"], ["switcher", "Alt+Tab"]]) {
    const leave = async () => {
      await sleep(LIVE_MS);
      await stage.press(name === "switcher" ? "Alt+Escape" : "Escape");
      // The threads tidy their memory meanwhile, as they do between a person's openings.
      await sleep(LULL_MS + 500);
    };
    const times = [];
    for (let round = 0; round <= rounds; round++) {
      times.push(await openPicker(contender, name, keys));
      await leave();
    }
    const [walls, own, river] = ["wall", "own", "river"]
      .map((figure) => times.slice(1).map((each) => each[figure]));
    const pictures = await picturesAtOnce(contender, name, keys);
    await leave();
    rows.push([name, pictures, median(walls), Math.max(...walls), median(own), median(river)]);
  }
  return rows;
}

async function focusKey(stage, samples) {
  await stage.settle();
  stage.trace.clear();
  await WORKLOADS["focus key"].run(stage, samples);
  await stage.settle();
  return summarize(samplesIn(stage.trace.messages, "pressed")).manage;
}

/** Each window fills an output, less its bar and border, on one of five tags. */
export async function furnish(contender, count) {
  const { stage } = contender;
  contender.windows = [];
  await stage.until(() => stage.loads > 0);
  await stage.setMode(1920, 1080);
  for (let index = 0; index < count; index++) {
    if (index % (count / 5) === 0) {
      await stage.act("view_tag", String(index / (count / 5) + 1));
      await stage.act("set_layout", "monocle");
    }
    contender.windows.push(await stage.open(`window ${index}`, { color: colorOf(index) }));
  }
}

export async function measureOverview({ stage, pid }, count, rounds) {
  const [times, keys] = [[], []];
  // What keys alone add to the memory is not the overview's.
  await focusKey(stage, 100);
  await sleep(3000);
  const before = megabytes(pid);
  let peak = before;
  for (let round = 0; round < rounds; round++) {
    const closed = await focusKey(stage, 50);
    const offset = Deno.statSync(stage.path("river.log")).size;
    await type(stage, ["o"]);
    let timed;
    // Reading the log takes a core from what is being timed, so that is done seldom.
    for (let waited = 20; !(timed?.filled > 0) && waited < PATIENCE_MS; waited += 20) {
      await sleep(20);
      peak = Math.max(peak, megabytes(pid));
      if (waited % 2000 === 0) timed = timesIn(logFrom(stage, offset), count);
    }
    times.push(timed);
    // With more windows than stay live, river never comes to rest.
    if (count <= 24) keys.push(await focusKey(stage, 50) / closed);
    await stage.press("Escape");
  }
  await sleep(3000);
  await stage.settle();
  return {
    "first frame, the first time (ms)": times[0].first,
    "first frame (ms)": median(times.map((each) => each.first)),
    "all live pictures, the first time (ms)": times[0].filled,
    "all live pictures (ms)": median(times.map((each) => each.filled)),
    "of that, river opening captures (ms)": median(times.map((each) => each.opening)),
    "focus key while open (% of closed)": median(keys) * 100,
    "most extra memory (MB)": peak - before,
    "extra memory 3 s later (MB)": megabytes(pid) - before,
    "captures left open": stage.trace.windows.reduce((sum, it) => sum + (it.captures ?? 0), 0),
  };
}
