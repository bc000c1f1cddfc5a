import { loadXkb, systemXkbIfPresent } from "../input/xkb/engines.ts";
import type { Xkb } from "../input/xkb/xkb.ts";
import { exists, readLimited } from "../system/files/files.ts";
import { explain } from "../system/text/suggest.ts";
import { BUILT_IN, DEFAULT_CONFIG } from "./default.ts";
import { configCandidates, MAX_CONFIG_BYTES } from "./files.ts";
import { type ReadConfig, readConfig } from "./read.ts";
import type { Config } from "./schema.ts";

export { BUILT_IN };

export interface LoadedConfig extends ReadConfig {
  /** Null for the built-in default. */
  path: string | null;
  xkb: Xkb;
}

/** `--config` if given, else the first candidate that exists, else null. */
export function findConfig(given: string | null): string | null {
  return given ?? configCandidates().find(exists) ?? null;
}

function readBytes(path: string | null, allowPipes: boolean): Uint8Array | ReadConfig {
  if (path === null) return new TextEncoder().encode(DEFAULT_CONFIG);
  try {
    return readLimited(path, MAX_CONFIG_BYTES, allowPipes);
  } catch (error) {
    const message = explain(error).replace(`read ${path}`, "read this config");
    return {
      config: null,
      diagnostics: [{ severity: "error", message, file: path, line: 0, excerpt: null }],
      includes: [],
      borrowed: [],
    };
  }
}

function parse(
  path: string | null,
  bytes: Uint8Array | ReadConfig,
  xkb: Xkb,
  withKeymaps = true,
): ReadConfig {
  if (!(bytes instanceof Uint8Array)) return bytes;
  return readConfig(path ?? BUILT_IN, bytes, { xkb, host: Deno.hostname(), withKeymaps });
}

/** Loads a config, or the default for null, with the xkb engine that it asks for. */
export async function loadConfig(path: string | null, allowPipes = false): Promise<LoadedConfig> {
  const bytes = readBytes(path, allowPipes);
  let xkb = await loadXkb("system");
  let result = parse(path, bytes, xkb);
  if (result.config?.xkb_engine === "wasm" && xkb.engine !== "wasm") {
    xkb = await loadXkb("wasm");
    result = parse(path, bytes, xkb);
  }
  return { ...result, path, xkb };
}

/** Knows no key by name. It stands in until the services thread has loaded the wasm build. */
const NO_XKB: Xkb = {
  engine: "system",
  keysym: () => 0,
  keysymName: (keysym) => keysym < 0x100 ? String.fromCharCode(keysym) : `0x${keysym}`,
  compile: () => ({ text: null, messages: [] }),
};

/**
 * The config for the first frame, without anything slow. The services then load it in full, and
 * report its mistakes. An unusable config gives the default.
 */
export function loadConfigQuickly(path: string | null): Config {
  const read = (from: string | null): Config | null =>
    parse(from, readBytes(from, false), systemXkbIfPresent() ?? NO_XKB, false).config;
  return read(path) ?? read(null)!;
}
