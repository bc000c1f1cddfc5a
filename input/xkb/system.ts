import {
  addressOf,
  cString,
  formatVaList,
  takeString,
  usize,
} from "../../system/native/c_memory.ts";
import { lazyLibrary, LIBRARIES } from "../../system/native/library.ts";
import { type Compiled, KEYMAP_NAME_ORDER, type KeymapNames, type Xkb } from "./xkb.ts";

const library = lazyLibrary(LIBRARIES.xkbcommon, {
  xkb_keysym_from_name: { parameters: ["buffer", "i32"], result: "u32" },
  xkb_keysym_get_name: { parameters: ["u32", "buffer", "usize"], result: "i32" },
  xkb_utf32_to_keysym: { parameters: ["u32"], result: "u32" },
  xkb_context_new: { parameters: ["i32"], result: "pointer" },
  xkb_context_unref: { parameters: ["pointer"], result: "void" },
  xkb_context_set_log_fn: { parameters: ["pointer", "pointer"], result: "void" },
  xkb_keymap_new_from_names: { parameters: ["pointer", "buffer", "i32"], result: "pointer" },
  xkb_keymap_new_from_string: {
    parameters: ["pointer", "buffer", "i32", "i32"],
    result: "pointer",
  },
  xkb_keymap_get_as_string: { parameters: ["pointer", "i32"], result: "usize" },
  xkb_keymap_unref: { parameters: ["pointer"], result: "void" },
});

const [CASE_INSENSITIVE, TEXT_V1] = [1, 1];

function keymapFromNames(context: Deno.PointerValue, names: KeymapNames): Deno.PointerValue {
  const strings = KEYMAP_NAME_ORDER.map((key) => cString(names[key] ?? ""));
  const struct = new BigUint64Array(strings.map((each) => BigInt(addressOf(each))));
  // No options and default options differ: only a null pointer asks for the defaults.
  if (names.options === null) struct[4] = 0n;
  const keymap = library().xkb_keymap_new_from_names(context, struct, 0);
  strings.length = 0; // Keeps the strings alive until here.
  return keymap;
}

function compile(source: KeymapNames | string): Compiled {
  const c = library();
  const context = c.xkb_context_new(0);
  if (!context) return { text: null, messages: ["no xkb data is installed (xkeyboard-config)"] };
  const messages: string[] = [];
  const log = new Deno.UnsafeCallback(
    { parameters: ["usize", "i32", "usize", "usize"], result: "void" },
    (_context, _level, format, list) => {
      messages.push(formatVaList(Number(format), Number(list)).trim());
    },
  );
  c.xkb_context_set_log_fn(context, log.pointer);
  const keymap = typeof source === "string"
    ? c.xkb_keymap_new_from_string(context, cString(source), TEXT_V1, 0)
    : keymapFromNames(context, source);
  const address = keymap ? Number(c.xkb_keymap_get_as_string(keymap, TEXT_V1)) : 0;
  c.xkb_keymap_unref(keymap);
  c.xkb_context_unref(context);
  log.close();
  return { text: address === 0 ? null : takeString(address), messages };
}

/** The system's libxkbcommon, which knows the user's own layouts. Throws if there is none. */
export function systemXkb(): Xkb {
  const c = library();
  const buffer = new Uint8Array(64);
  const decoder = new TextDecoder();
  return {
    engine: "system",
    keysym: (name) => c.xkb_keysym_from_name(cString(name), CASE_INSENSITIVE),
    keysymName(keysym) {
      const length = c.xkb_keysym_get_name(keysym, buffer, usize(buffer.length));
      return decoder.decode(buffer.subarray(0, Math.max(0, length)));
    },
    keysymOf: (codePoint) => c.xkb_utf32_to_keysym(codePoint),
    compile,
  };
}
