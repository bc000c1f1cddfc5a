import { type Bytes, usize } from "../../system/native/c_memory.ts";
import { lazyLibrary, LIBRARIES } from "../../system/native/library.ts";

const [OBJECT, U] = ["pointer", "u32"] as const;

const library = lazyLibrary(LIBRARIES.xkbcommon, {
  xkb_context_new: { parameters: ["i32"], result: OBJECT },
  xkb_context_unref: { parameters: [OBJECT], result: "void" },
  xkb_keymap_new_from_buffer: { parameters: [OBJECT, "buffer", "usize", U, U], result: OBJECT },
  xkb_keymap_num_layouts: { parameters: [OBJECT], result: U },
  xkb_keymap_unref: { parameters: [OBJECT], result: "void" },
  xkb_state_new: { parameters: [OBJECT], result: OBJECT },
  xkb_state_update_mask: { parameters: [OBJECT, U, U, U, U, U, U], result: U },
  xkb_state_key_get_one_sym: { parameters: [OBJECT, U], result: U },
  xkb_state_unref: { parameters: [OBJECT], result: "void" },
  xkb_keysym_to_utf32: { parameters: [U], result: U },
});

const [NO_DEFAULT_INCLUDES, TEXT_V1, EVDEV_OFFSET] = [1, 1, 8];

export interface Typed {
  keysym: number;
  /** Empty for a key that types nothing. */
  text: string;
}

/** Tells what keys type under a keymap that a compositor has sent. */
export class Typing {
  readonly layoutCount: number;
  #state: Deno.PointerValue;

  /** Throws if there is no xkbcommon, or the text is no keymap. */
  constructor(text: Bytes) {
    const c = library();
    const context = c.xkb_context_new(NO_DEFAULT_INCLUDES);
    const length = text.includes(0) ? text.indexOf(0) : text.length;
    const keymap = c.xkb_keymap_new_from_buffer(context, text, usize(length), TEXT_V1, 0);
    c.xkb_context_unref(context);
    if (!keymap) throw new Error("xkbcommon cannot read the keyboard's keymap");
    this.layoutCount = c.xkb_keymap_num_layouts(keymap);
    this.#state = c.xkb_state_new(keymap);
    c.xkb_keymap_unref(keymap);
  }

  read(code: number, modifiers: number, layout: number): Typed {
    const c = library();
    c.xkb_state_update_mask(this.#state, modifiers, 0, 0, 0, 0, layout);
    const keysym = c.xkb_state_key_get_one_sym(this.#state, code + EVDEV_OFFSET);
    return {
      keysym,
      text: String.fromCodePoint(c.xkb_keysym_to_utf32(keysym)).replace(/\p{Cc}/u, ""),
    };
  }

  close(): void {
    library().xkb_state_unref(this.#state);
  }
}
