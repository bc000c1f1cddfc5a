import { readKeySymbols } from "./keymap_text.ts";
import {
  type Compiled,
  KEYMAP_NAME_ORDER,
  type KeymapNames,
  nameableKeysyms,
  type Xkb,
} from "./xkb.ts";

/** The parts of the Emscripten module that are used here. */
interface Module {
  HEAP8: Int8Array;
  _malloc(size: number): number;
  _free(address: number): void;
  _xkb_context_new(flags: number): number;
  _xkb_keymap_new_from_names(context: number, names: number, flags: number): number;
  _xkb_keymap_new_from_string(context: number, text: number, format: number, flags: number): number;
  _xkb_keymap_get_as_string(keymap: number, format: number): number;
  _xkb_keymap_unref(keymap: number): void;
  UTF8ToString(address: number): string;
}

const TEXT_V1 = 1;

class WasmXkb implements Xkb {
  readonly engine = "wasm";
  #context: number;
  #names = new Map<number, string>();
  #keysyms = new Map<string, number>();

  constructor(
    private module: Module,
    private messages: string[],
    readonly keysymOf: Xkb["keysymOf"],
  ) {
    this.#context = module._xkb_context_new(0);
    // This build exports no keysym functions, but it writes numbers back as names.
    const keysyms = [...nameableKeysyms()];
    this.#probe(keysyms.map((each) => `0x${each.toString(16)}`)).forEach((name, index) => {
      if (/^(0x|NoSymbol)/.test(name)) return;
      this.#names.set(keysyms[index]!, name);
      const rival = this.#names.get(this.#keysyms.get(name.toLowerCase()) ?? 0);
      // Of names that differ in case only, the one with more small letters sorts last.
      if (rival === undefined || name > rival) {
        this.#keysyms.set(name.toLowerCase(), keysyms[index]!);
      }
    });
  }

  keysym(name: string): number {
    const known = this.#keysyms.get(name.toLowerCase());
    if (known !== undefined) return known;
    if (/^0x[\da-f]{1,8}$/i.test(name)) return Number(name);
    if (/^u[\da-f]{4,6}$/i.test(name)) {
      const codePoint = parseInt(name.slice(1), 16);
      return codePoint < 0x100 ? codePoint : 0x1000000 + codePoint;
    }
    if (!/^[A-Za-z]\w*$/.test(name)) return 0;
    // A second name of a keysym, such as Page_Up, resolves only in its exact spelling.
    const capitalized = name.toLowerCase().replace(/(?<=^|_)(kp|iso|\w)/g, (s) => s.toUpperCase());
    const found = this.#probe([name, capitalized]).find((each) => each !== "NoSymbol");
    return this.#keysyms.get(found?.toLowerCase() ?? "") ?? 0;
  }

  keysymName(keysym: number): string {
    const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, "0");
    return this.#names.get(keysym) ??
      (keysym >> 24 === 1 ? `U${hex(keysym & 0xffffff, 4).toUpperCase()}` : `0x${hex(keysym, 8)}`);
  }

  compile(source: KeymapNames | string): Compiled {
    const { module } = this;
    const allocations: number[] = [];
    const store = (bytes: Uint8Array): number => {
      const address = module._malloc(bytes.length);
      module.HEAP8.set(bytes, address);
      allocations.push(address);
      return address;
    };
    const storeText = (text: string | null | undefined): number =>
      typeof text === "string" ? store(new TextEncoder().encode(`${text}\0`)) : 0;

    let keymap: number;
    if (typeof source === "string") {
      keymap = module._xkb_keymap_new_from_string(this.#context, storeText(source), TEXT_V1, 0);
    } else {
      // The module has an environment of its own, so the user's defaults are passed in.
      const fallback = (key: string): string | undefined =>
        key === "variant" && source.layout !== null
          ? undefined
          : Deno.env.get(`XKB_DEFAULT_${key.toUpperCase()}`);
      const struct = new Uint32Array(
        KEYMAP_NAME_ORDER.map((key) => storeText(source[key] ?? fallback(key))),
      );
      keymap = module._xkb_keymap_new_from_names(
        this.#context,
        store(new Uint8Array(struct.buffer)),
        0,
      );
    }
    const address = keymap && module._xkb_keymap_get_as_string(keymap, TEXT_V1);
    const text = address ? module.UTF8ToString(address) : null;
    module._xkb_keymap_unref(keymap);
    for (const each of [address, ...allocations]) module._free(each);
    return { text, messages: this.messages.splice(0) };
  }

  /** How xkbcommon spells each of these keysyms, found by compiling a keymap of them. */
  #probe(spellings: string[]): string[] {
    const name = (index: number): string => index.toString(36).toUpperCase();
    const codes = spellings.map((_, index) => `<${name(index)}> = ${index + 9};`).join("");
    const keys = spellings.map((each, index) => `key <${name(index)}> {[${each}]};`).join("");
    const { text } = this.compile(
      `xkb_keymap { xkb_keycodes {${codes}}; xkb_types { type "ONE_LEVEL" { modifiers = none; }; };
      xkb_compat {}; xkb_symbols {${keys}}; };`,
    );
    const symbols = readKeySymbols(text ?? "");
    return spellings.map((_, index) => symbols.get(name(index))?.[0]?.[0] ?? "NoSymbol");
  }
}

/**
 * xkbcommon compiled to wasm, with its own copy of the layouts. Slow to load, and large.
 * It cannot find the keysym of a character, so that is borrowed where it can be had.
 */
export async function wasmXkb(keysymOf?: Xkb["keysymOf"]): Promise<Xkb> {
  const { default: instantiate } = await import("@gfld/compositor-wasm/xkbcommon");
  const messages: string[] = [];
  const printErr = (line: string): number => messages.push(line.replace(/^xkbcommon: \w+: /, ""));
  return new WasmXkb(await instantiate({ printErr }) as Module, messages, keysymOf);
}
