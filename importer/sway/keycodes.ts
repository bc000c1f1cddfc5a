// Names the keys of `bindcode`, by the first layout of the source's keyboard.
import { DEFAULT_KEYMAP } from "../../input/settings.ts";
import { type KeySymbols, readKeySymbols } from "../../input/xkb/keymap_text.ts";
import type { KeymapNames, Xkb } from "../../input/xkb/xkb.ts";
import { UserError } from "../../wm/language/user_error.ts";

export class Keycodes {
  #symbols: Map<string, KeySymbols | undefined> | undefined;

  constructor(private xkb: Xkb, private names: Partial<KeymapNames>) {}

  /** With Num Lock, a key of the keypad is its digit. */
  keyOf(code: string, hasNumLock: boolean): string {
    const [plain = "", second = ""] = (this.#symbols ??= this.#read()).get(code)?.[0] ?? [];
    const keysym = this.xkb.keysym(hasNumLock && second.startsWith("KP_") ? second : plain);
    if (keysym === 0) throw new UserError(`the keyboard's layout has no key with the code ${code}`);
    return this.xkb.keysymName(keysym);
  }

  #read(): Map<string, KeySymbols | undefined> {
    const text = this.xkb.compile({ ...DEFAULT_KEYMAP, ...this.names }).text ??
      this.xkb.compile(DEFAULT_KEYMAP).text ?? "";
    const symbols = readKeySymbols(text);
    const codes = text.matchAll(/^\s*<([^>]+)>\s*=\s*(\d+);/gm);
    return new Map(codes.map(([, name, code]) => [code!, symbols.get(name!)]));
  }
}
