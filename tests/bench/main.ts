// deno task bench. docs/performance.md has the method.
import { parseArgs } from "@std/cli/parse-args";
import { basename } from "@std/path";
import { cpus } from "node:os";
import { printTable } from "../../cli/table.ts";
import { which } from "../../system/programs/programs.ts";
import { denoBundle } from "../../tools/bundle.ts";
import { compile, NoRuntimeError } from "../../tools/compile.ts";
import { hasNpmToolchain } from "../../tools/npm_runtime.ts";
import { capture, runTool } from "../../tools/run.ts";
import { hostsOf } from "../stage/extensions.ts";
import { Home } from "../stage/stage.ts";
import { Contender, defaultCress, furnishedCress, peer, plainCress, sleep } from "./contender.ts";
import { EXTENSION_WORKLOADS, extensionContenders, extensionsLoaded } from "./extensions.ts";
import { dragSplit } from "./fast_mouse.ts";
import { measureMixedUse, openTerminals } from "./mixed_use.ts";
import { furnish, measureOverview, measureReopening } from "./overview.ts";
import {
  measureIdle,
  measureMessages,
  measureRetitling,
  measureStarts,
  megabytes,
} from "./resources.ts";
import { summarize } from "./samples.ts";
import { inTurns, WORKLOADS } from "./workloads.ts";

const PARTS = [
  "mixed",
  "terminals",
  "answers",
  "scale",
  "resize",
  "overview",
  "extensions",
  "start",
  "msg",
  "idle",
];
const USAGE = "usage: deno task bench [--peer COMMAND]... [--earlier EXECUTABLE]... " +
  `[--from-npm] [--quick] [--runs COUNT] [--only ${PARTS.join("|")}]...`;

function figure(value, digits = 0) {
  return Number.isFinite(value) ? value.toFixed(digits) : "-";
}

function report(title, rows) {
  console.log(`\n${title}`);
  printTable(rows);
}

async function build(home, fromNpm) {
  try {
    const scripts = {
      cress: undefined,
      empty: "",
      bare: await denoBundle("tests/bench/bare_client.ts"),
    };
    for (const [name, script] of Object.entries(scripts)) {
      await compile({ task: "bench", output: home.path(name), fromNpm, script });
    }
  } catch (error) {
    if (!(error instanceof NoRuntimeError && hasNpmToolchain())) throw error;
    await build(home, true);
  }
}

async function earlierCress(executable) {
  const defaults = await capture(executable, ["default-config"]);
  return plainCress(Deno.realPathSync(executable), basename(executable), defaults);
}

async function withContenders(specs, isReal, windows, work) {
  const contenders = [];
  try {
    for (const spec of specs) {
      contenders.push(await Contender.start(spec, isReal));
      await contenders.at(-1).openWindows(windows);
    }
    await sleep(1000);
    await work(contenders);
  } finally {
    for (const each of contenders) await each[Symbol.asyncDispose]();
  }
}

async function benchAnswers(contenders, title, samples, workloads = WORKLOADS) {
  const rows = [["", "", "manage", "p90", "render", "p90", "requests", "samples"]];
  const addRows = (name, all) =>
    all.map(summarize).forEach((it, index) => {
      const figures = [
        it?.manage,
        it?.manageP90,
        it?.render,
        it?.renderP90,
        it?.requests,
        it?.count,
      ];
      rows.push([
        index ? "" : name,
        contenders[index].name,
        ...figures.map((each) => figure(each)),
      ]);
    });
  for (const [name, workload] of Object.entries(workloads)) {
    const all = await inTurns(contenders, workload, samples * workload.share);
    addRows(name, all.map((each) => each.samples));
    if (name === "focus key") addRows("after a rest", all.map((each) => each.rested));
  }
  report(`${title}: microseconds from manage_start to manage_finish and to render_finish`, rows);
  const memory = contenders.map((each) => `${each.name} ${figure(megabytes(each), 1)}`);
  console.log(`Private memory right after, in MB: ${memory.join(", ")}`);
}

async function benchMixedUse(contenders, seconds, run) {
  for (const each of contenders) await openTerminals(each);
  const results = await measureMixedUse(contenders, seconds, 1000 * run);
  report(`Run ${run}: ${seconds} s of mixed use with 5 terminals, and how long input was held`, [
    ["", "sequences", "over 4 ms", "over 16 ms", "longest (ms)", "median (µs)", "of keys (µs)"],
    ...results.map((it, index) => [
      contenders[index].name,
      ...[it.sequences, it.felt.length, it.overAFrame].map(String),
      ...[figure(it.longest / 1000, 1), figure(it.median), figure(it.keyMedian)],
    ]),
  ]);
  for (const [index, { felt }] of results.entries()) {
    for (const { held, causes } of felt.toSorted((a, b) => b.held - a.held).slice(0, 8)) {
      console.log(`${contenders[index].name}: ${figure(held / 1000, 1)} ms, ${causes.join(" ")}`);
    }
  }
}

async function benchTerminals(contenders, samples, run) {
  for (const each of contenders) await openTerminals(each);
  const workloads = { "focus key": WORKLOADS["focus key"] };
  await benchAnswers(contenders, `Run ${run}: 5 terminals`, samples, workloads);
}

async function benchOverview([contender], count, rounds) {
  await furnish(contender, count);
  const figures = Object.entries(await measureOverview(contender, count, rounds));
  report(
    `The overview with ${count} windows on 1920×1080, median of ${rounds}`,
    figures.map(([name, value]) => [name, figure(value, 1)]),
  );
  if (count > 20) return;
  const rows = await measureReopening(contender, rounds);
  report("From the second opening on: ms to the screen, for the switcher after its delay", [
    ["", "pictures in the first frame", "median", "longest", "CPU of cress", "CPU of river"],
    ...rows.map(([name, ...values]) => [name, ...values.map((each) => figure(each))]),
  ]);
}

async function benchStarts(contenders, emptyProgram, rounds) {
  const { empty, each } = await measureStarts(contenders, emptyProgram, rounds);
  report(`Start with 5 windows open, median of ${rounds}`, [
    ["", "launch to manage_finish (ms)", "first key (µs)"],
    ...each.map((
      it,
      index,
    ) => [contenders[index].name, figure(it.launch / 1000, 1), figure(it.firstKey)]),
    ["empty program, whole run", figure(empty / 1000, 1), ""],
  ]);
}

async function benchMsg([contender], emptyProgram, rounds) {
  const times = await measureMessages(contender, emptyProgram, rounds);
  report(
    `One action from a script: milliseconds for the whole program, median of ${rounds}`,
    Object.entries(times).map(([name, time]) => [name, figure(time, 1)]),
  );
}

async function benchIdle(contenders, seconds) {
  await inTurns(contenders, WORKLOADS["focus key"], 100);
  const idle = await measureIdle(contenders, 3 * seconds, seconds);
  report(`Idle with 5 windows, ${3 * seconds} s after 100 keys`, [
    ["", "private memory (MB)", `wake-ups in ${seconds} s`],
    ...idle.map((it, index) => [contenders[index].name, figure(it.memory, 1), figure(it.wakeUps)]),
  ]);
  const rows = [[
    "",
    "sequences",
    "requests but the finishes",
    "updates of bar and watcher",
    "saves",
  ]];
  for (const each of contenders) {
    rows.push([
      each.name,
      ...Object.values(await measureRetitling(each, 2)).map((it) => figure(it)),
    ]);
  }
  report("A window retitles itself 2,000 times in 2 s", rows);
}

async function benchResize([contender]) {
  const rows = [["drag (s)", "frames a second", "last motion to its frame (ms)"]];
  for (const seconds of [1, 5]) {
    const { perSecond, lag } = await dragSplit(contender, seconds * 1000);
    rows.push([String(seconds), figure(perSecond), figure(lag, 1)]);
  }
  report("The primary split of 20 tiles follows a 1,000 Hz mouse", rows);
}

await runTool(async () => {
  const flags = parseArgs(Deno.args, {
    string: ["peer", "earlier", "only", "runs"],
    collect: ["peer", "earlier", "only"],
    boolean: ["from-npm", "quick"],
    unknown: () => {
      throw new Error(USAGE);
    },
  });
  if (flags.only.some((each) => !PARTS.includes(each))) throw new Error(USAGE);
  const wants = (part) => flags.only.length === 0 || flags.only.includes(part);
  using home = new Home();
  await build(home, flags["from-npm"]);
  const isReal = which("river") !== null;
  const backEnd = isReal
    ? `river ${(await capture("river", ["-version"])).trim()}`
    : "the stand-in";
  console.log(
    `On ${backEnd}${isReal ? "" : ", as river is not on PATH"}; ${cpus().length} cores of ${
      cpus()[0].model
    }.`,
  );

  const plain = plainCress(home.path("cress"));
  const specs = [
    plain,
    furnishedCress(home.path("cress")),
    ...await Promise.all(flags.earlier.map(earlierCress)),
    { name: "bare client", command: [home.path("bare")] },
    ...flags.peer.map(peer),
  ];
  const samples = flags.quick ? 100 : 300;
  const peers = flags.peer.map(peer);
  const runs = Array.from({ length: Number(flags.runs ?? 1) }, (_, index) => index + 1);
  const hasTerminals = isReal && which("foot") !== null;
  if (!hasTerminals) {
    console.log("\nMixed use and terminals are measured with river and foot only.");
  }
  for (const run of hasTerminals && wants("mixed") ? runs : []) {
    const all = [defaultCress(home.path("cress")), ...peers];
    await withContenders(all, true, 0, (all) => benchMixedUse(all, flags.quick ? 30 : 90, run));
  }
  for (const run of hasTerminals && wants("terminals") ? runs : []) {
    await withContenders([plain, ...peers], true, 0, (all) => benchTerminals(all, samples, run));
  }
  for (const count of wants("answers") ? [5, 50] : []) {
    await withContenders(
      specs,
      isReal,
      count,
      (all) => benchAnswers(all, `${count} windows on ${backEnd}`, samples),
    );
  }
  for (const count of wants("scale") ? [500, 5000] : []) {
    await withContenders(
      [plain],
      false,
      count,
      (all) => benchAnswers(all, `${count} windows on the stand-in`, samples / 5),
    );
  }
  if (wants("resize")) await withContenders([plain], isReal, 20, benchResize);
  if (wants("overview") && !isReal) console.log("\nThe overview is measured on real river only.");
  for (const count of wants("overview") && isReal ? [20, 200] : []) {
    const rounds = count > 20 ? 1 : flags.quick ? 3 : 9;
    await withContenders([specs[1]], true, 0, (all) => benchOverview(all, count, rounds));
  }
  if (wants("extensions")) {
    await withContenders(extensionContenders(home.path("cress")), isReal, 5, async (all) => {
      await Promise.all(all.map(extensionsLoaded));
      await benchAnswers(all, `5 windows on ${backEnd}`, samples, EXTENSION_WORKLOADS);
      const hosts = hostsOf(all[1].pid).map((pid) => figure(megabytes({ pid }), 1));
      console.log(`And in each extension's process: ${hosts.join(", ")}`);
    });
  }
  if (wants("start")) {
    await withContenders(
      specs,
      isReal,
      5,
      (all) => benchStarts(all, home.path("empty"), flags.quick ? 5 : 9),
    );
  }
  if (wants("msg")) {
    const rounds = flags.quick ? 15 : 51;
    const withSocket = { ...plain, config: `${plain.config}\nsway_ipc #true` };
    await withContenders(
      [withSocket],
      isReal,
      5,
      (all) => benchMsg(all, home.path("empty"), rounds),
    );
  }
  if (wants("idle")) {
    const idlers = specs.toSpliced(1, 0, defaultCress(home.path("cress")));
    await withContenders(idlers, isReal, 5, (all) => benchIdle(all, flags.quick ? 5 : 15));
  }
});
