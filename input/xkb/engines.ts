import { MissingLibraryError } from "../../system/native/library.ts";
import { systemXkb } from "./system.ts";
import { wasmXkb } from "./wasm.ts";
import type { Xkb } from "./xkb.ts";

let system: Xkb | null | undefined;
let wasm: Promise<Xkb> | undefined;

export function systemXkbIfPresent(): Xkb | null {
  try {
    return system ??= systemXkb();
  } catch (error) {
    if (error instanceof MissingLibraryError) return null;
    throw error;
  }
}

/** The engine asked for; the wasm one, loaded now, also where the system has no library. */
export async function loadXkb(engine: Xkb["engine"]): Promise<Xkb> {
  const found = engine === "system" ? systemXkbIfPresent() : null;
  return found ?? await (wasm ??= wasmXkb(systemXkbIfPresent()?.keysymOf));
}
