import { dirname } from "@std/path";
import { configCandidates } from "../config/files.ts";
import { findRivalConfigs } from "../config/rival_configs.ts";
import type { Count } from "../importer/finish.ts";
import { type Import, importConfig } from "../importer/import.ts";
import { excerptOf } from "../importer/render.ts";
import { loadXkb } from "../input/xkb/engines.ts";
import { type Place, RIVAL_NAMES, type RivalName } from "../rivals/places.ts";
import { exists, reasonOf } from "../system/files/files.ts";
import { withTilde } from "../system/files/paths.ts";
import { printable } from "../system/text/text.ts";
import { UserError } from "../wm/language/user_error.ts";
import { listOf, quote } from "../wm/language/values.ts";
import { type Invocation, UsageError } from "./invocation.ts";
import { counted, print, printError } from "./print.ts";

const LONGEST_EXCERPT = 60;

function say(line: string): void {
  printError(printable(line));
}

function rivalOf(flag: Invocation["flags"][string]): RivalName | undefined {
  const rival = RIVAL_NAMES.find((each) => each === flag);
  if (rival || flag === undefined) return rival;
  const message = `--from takes ${listOf(RIVAL_NAMES)}, not ${quote(String(flag))}`;
  throw new UsageError(message, String(flag), RIVAL_NAMES);
}

function findSource(rival: RivalName | undefined): Place {
  const [found, ...others] = findRivalConfigs().filter((each) => !rival || each.rival === rival);
  if (!found) {
    const whose = rival ?? listOf(RIVAL_NAMES);
    throw new UserError(`found no config of ${whose} in the usual places: name the file`);
  }
  if (others.length > 0) {
    const paths = others.map(({ path }) => withTilde(path)).join(", ");
    say(`Taking ${withTilde(found.path)}, which was changed last. Also found: ${paths}`);
  }
  return found;
}

function writeNew(path: string, text: string): void {
  try {
    Deno.mkdirSync(dirname(path), { recursive: true });
    Deno.writeTextFileSync(path, text, { createNew: true });
  } catch (error) {
    throw new UserError(`cannot write ${path}: ${reasonOf(error)}`);
  }
}

function sumUp(path: string, { from, guessed, bindings, others, left }: Import): void {
  for (const each of guessed) say(`${withTilde(each)} is not UTF-8, and was read as Windows-1252`);
  for (const { origin, why } of left) {
    say(`${withTilde(origin.file)}:${origin.line}: ${excerptOf(origin, LONGEST_EXCERPT)}: ${why}`);
  }
  const share = ({ carried, total }: Count, noun: string): string =>
    `${carried} of ${counted(total, noun)}`;
  say(
    `Carried over from ${withTilde(path)} (${from}): ` +
      `${share(bindings, "binding")} and ${share(others, "other line")}.`,
  );
  if (left.length > 0) {
    say('The rest is listed above, and marked "Not carried over" in the config.');
  }
}

export async function run(
  { flags, words: [given, ...others], usage }: Invocation,
): Promise<number> {
  if (others.length > 0) throw new UsageError(`name one file; usage: ${usage}`);
  const wanted = rivalOf(flags.from);
  const target = configCandidates()[0]!;
  if (flags.write && exists(target)) {
    throw new UserError(`${target} exists, and stays: move it away, or leave out --write`);
  }
  const { path, rival } = given === undefined ? findSource(wanted) : { path: given, rival: wanted };
  const imported = importConfig(path, await loadXkb("system"), rival);
  if (imported.bindings.total + imported.others.total === 0) {
    throw new UserError(`${path} holds nothing to import`);
  }
  if (flags.write) writeNew(target, imported.text);
  else print(imported.text);
  sumUp(path, imported);
  if (flags.write) {
    say(`Wrote ${withTilde(target)}. Programs that it starts at log-in run from your next one.`);
  }
  return 0;
}
