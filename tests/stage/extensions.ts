import { ROOT } from "../../tools/run.ts";
import { scenario, withKeys } from "./scenario.ts";

export const MINE = ".config/cress/mine.ts";

export const ROWS = `rows: (area, count) => Array.from({ length: count }, (_, index) =>
  ({ ...area, y: area.y + index * area.height / count, height: area.height / count }))`;

/** A module whose default export has these members. The first is on line 2. */
export function extension(members) {
  return `export default { api: 1,\n${members}\n};\n`;
}

export function example(name) {
  return Deno.readTextFileSync(`${ROOT}/examples/${name}.ts`);
}

/** How many loads of extensions have succeeded. */
export function readyCount(stage) {
  return stage.cress.stderr.match(/extension .* is ready/g)?.length ?? 0;
}

export async function saveExtension(stage, text, file = MINE) {
  const before = readyCount(stage);
  stage.write(file, text);
  await stage.until(() => readyCount(stage) > before);
}

/** The processes of the extensions that a cress runs. */
export function hostsOf(pid) {
  return [...Deno.readDirSync(`/proc/${pid}/task`)]
    .flatMap(({ name }) => Deno.readTextFileSync(`/proc/${pid}/task/${name}/children`).split(" "))
    .filter((child) => child && isAlive(child) && statusOf(child).includes("Name:\textension\n"))
    .map(Number);
}

function statusOf(pid) {
  try {
    return Deno.readTextFileSync(`/proc/${pid}/status`);
  } catch {
    return "";
  }
}

export function isAlive(pid) {
  return /^State:\t[^Z]/m.test(statusOf(pid));
}

/** A scenario in which `mine.ts` has loaded. Options: keys, settings and files, or a scenario's. */
export function extended(name, source, { keys = "", settings = "", files = {}, ...rest }, play) {
  scenario(name, {
    ...rest,
    config: withKeys(keys, `${settings}\nextension "mine.ts"`),
    before(stage) {
      stage.write(MINE, source);
      for (const [file, text] of Object.entries(files)) stage.write(`.config/cress/${file}`, text);
    },
  }, async (stage, trace) => {
    await stage.until(() => readyCount(stage) > 0);
    await play(stage, trace);
  });
}

/** Waits until the visible windows, in their order, lie in so many columns and rows. */
export function expectGrid(stage, columns, rows) {
  return stage.expect(async () => {
    const boxes = (await stage.state()).windows.flatMap(({ box }) => box ?? []);
    return ["x", "y"].map((axis) => new Set(boxes.map((box) => box[axis])).size);
  }, [columns, rows]);
}
