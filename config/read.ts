import { runsAction } from "../input/keys.ts";
import { DEFAULT_KEYMAP, keymapId, keymapSources } from "../input/settings.ts";
import type { Xkb } from "../input/xkb/xkb.ts";
import { exists, readLimited } from "../system/files/files.ts";
import type { UserError } from "../wm/language/user_error.ts";
import { BOOLEAN } from "../wm/language/values.ts";
import { DEFAULT_MODE } from "../wm/state/seat.ts";
import { decodeText } from "./decode.ts";
import { BUILT_IN, DEFAULT_CONFIG } from "./default.ts";
import { type Borrowed, type Diagnostic, Source } from "./diagnostics.ts";
import { MAX_DEPTH } from "./dialect.ts";
import { initialValues, readField, readPath } from "./fields.ts";
import { MAX_CONFIG_BYTES } from "./files.ts";
import { type KdlNode, parseKdl } from "./kdl.ts";
import { compileKeymap } from "./keyboard_layout.ts";
import { type NodeReader, type Reading, readNodes } from "./node_reader.ts";
import {
  reachableBindings,
  warnOfRescued,
  withKnownModes,
  withRescueKeys,
  withWayOut,
} from "./rescue.ts";
import { type Config, SCHEMA, type Written } from "./schema.ts";
import { barOrDefault, barShows, itemsOf, titleBarOf } from "./ui.ts";

export interface ReadConfig {
  /** Null if a syntax error, or a limit, made the whole unusable. */
  config: Config | null;
  diagnostics: Diagnostic[];
  /** Every other file that the config names as a part of itself, present or not. */
  includes: string[];
  borrowed: Borrowed[];
}

/** One pass over a config and the files it includes. */
class ConfigReading implements Reading {
  diagnostics: Diagnostic[] = [];
  afterwards: (() => void)[] = [];
  modeNames = new Set([DEFAULT_MODE]);
  tagNames: string[] = [];
  barItems: string[] | null = null;
  variables = new Map<string, string>();
  unbound: Reading["unbound"] = [];
  includes = new Set<string>();
  isUsable = true;
  #bytesLeft = MAX_CONFIG_BYTES;
  #open: string[] = [];

  constructor(readonly xkb: Xkb, readonly host: string, readonly borrowed: Borrowed[] | null) {}

  parse(file: string, bytes: Uint8Array): KdlNode[] {
    // Even an empty file counts, so that includes cannot multiply without end.
    this.#bytesLeft -= Math.max(bytes.length, 1024);
    const { text, guessedAt } = decodeText(bytes);
    const source = new Source(file, text);
    if (guessedAt !== null) {
      const message = "this is not UTF-8, and is read as Windows-1252; save the file as UTF-8";
      this.diagnostics.push(source.diagnose("warning", guessedAt, guessedAt + 1, message));
    }
    const parsed = parseKdl(source);
    if ("nodes" in parsed) return parsed.nodes;
    this.diagnostics = this.diagnostics.concat(parsed.mistakes);
    this.isUsable = false;
    return [];
  }

  include(node: NodeReader, read: (nodes: KdlNode[]) => void): void {
    const path = readPath(node).absolute;
    const isOptional = node.property("optional", BOOLEAN);
    node.finish();
    this.includes.add(path);
    if (this.#bytesLeft < 0 || (isOptional && !exists(path))) return;
    let bytes: Uint8Array;
    try {
      bytes = readLimited(path, MAX_CONFIG_BYTES);
    } catch (error) {
      node.fail(error as UserError, node.lastWord);
    }
    const chain = [...this.#open, node.lastWord.source.file];
    if (chain.some((each) => exists(each) && Deno.realPathSync(each) === Deno.realPathSync(path))) {
      node.fail(`${path} includes itself`, node.lastWord);
    }
    if (chain.length > MAX_DEPTH) node.fail(`includes are nested more than ${MAX_DEPTH} deep`);
    const nodes = this.parse(path, bytes);
    if (this.#bytesLeft < 0) {
      this.isUsable = false;
      node.fail("with its includes, the config is over the limit of 1 MiB", node.lastWord);
    }
    const outer = this.#open;
    this.#open = chain;
    read(nodes);
    this.#open = outer;
  }
}

/** Reads settings into `written`, and at a `defaults` node those of the built-in config. */
function topLevelReader(reading: ConfigReading, written: Written): (node: NodeReader) => void {
  let [isFirst, hasDefaults] = [true, false];
  return function read(node) {
    // A variable overrides nothing, so `defaults` may follow it.
    if (node.name === "set") return node.setVariable();
    if (node.name === "defaults") {
      node.finish();
      if (hasDefaults) return node.report("warning", "the defaults are in use already");
      hasDefaults = true;
      if (!isFirst) node.report("warning", "defaults overrides what stands above it: put it first");
      readNodes(reading.parse(BUILT_IN, new TextEncoder().encode(DEFAULT_CONFIG)), reading, read);
    } else readField(SCHEMA, written, node, ["defaults", "set"]);
    isFirst = false;
  };
}

function complete(written: Written, { modeNames, tagNames }: Reading): Config {
  const mode = written.mode
    .map(({ name, bindings }) =>
      withWayOut({ name, bindings: withKnownModes(bindings, modeNames) })
    );
  const keybinds = withRescueKeys(withKnownModes(written.keybinds, modeNames), mode);
  const canMinimize = reachableBindings(keybinds, mode)
    .some((each) => runsAction(each, "restore_window") || runsAction(each, "toggle_overview")) ||
    (written.bar !== null && barShows(written.bar, "minimized"));
  const bar = written.bar && { ...written.bar, tag_names: tagNames };
  const tagCount = Math.max(
    9,
    tagNames.length,
    bar?.tag_amount ?? 0,
    written.tag_overlay?.tag_amount ?? 0,
  );
  const derived = {
    modeNames: [...modeNames],
    tagCount,
    titleBar: titleBarOf(barOrDefault(bar, written.theme)),
    canMinimize,
  };
  return { ...written, keybinds, mode, bar, tag_names: tagNames, ...derived, keymaps: {} };
}

function compileKeymaps(config: Config, reading: ConfigReading): void {
  for (const source of [DEFAULT_KEYMAP, ...keymapSources(config)]) {
    if (source.file) reading.includes.add(source.file.absolute);
    const keymap = config.keymaps[keymapId(source)] ?? compileKeymap(source, reading);
    if (keymap) config.keymaps[keymapId(source)] = keymap;
  }
}

export interface ReadOptions {
  xkb: Xkb;
  host: string;
  /** Each keymap takes some milliseconds to compile. */
  withKeymaps: boolean;
}

/** Reads a config. A faulty node is reported and skipped; the rest takes effect. */
export function readConfig(file: string, bytes: Uint8Array, options: ReadOptions): ReadConfig {
  const pass = (borrowed: Borrowed[] | null): [ConfigReading, Written] => {
    const reading = new ConfigReading(options.xkb, options.host, borrowed);
    const written = initialValues(SCHEMA);
    readNodes(reading.parse(file, bytes), reading, topLevelReader(reading, written));
    return [reading, written];
  };
  let [reading, written] = pass(null);
  // A name that was refused may be that of an extension further down.
  if (written.extension.length > 0 && reading.diagnostics.length > 0) [reading, written] = pass([]);
  reading.barItems = written.bar && itemsOf(written.bar);
  for (const check of reading.afterwards) check();
  const config = reading.isUsable ? complete(written, reading) : null;
  if (config) warnOfRescued(reading.unbound, written.keybinds, config.keybinds);
  if (config && options.withKeymaps) compileKeymaps(config, reading);
  const { diagnostics, includes, borrowed } = reading;
  return { config, diagnostics, includes: [...includes], borrowed: borrowed ?? [] };
}
