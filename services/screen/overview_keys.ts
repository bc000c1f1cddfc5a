import { MODIFIER } from "../../input/keys.ts";
import { Typing } from "../../input/xkb/typing.ts";
import { releaseFreeMemory } from "../../system/native/c_memory.ts";
import { takeContents } from "../../system/native/shared_memory.ts";
import { log } from "../../system/text/log.ts";
import { explain } from "../../system/text/suggest.ts";
import type { Stroke } from "../../threads/ui_messages.ts";
import type { Effect, KeyboardEvent } from "../../wm/state/effects.ts";

/** By keysym. The keypad's keys do the same as their twins. */
const ORDERS = new Map<number, string>([
  [0xff08, "erase"],
  [0xff09, "next"],
  [0xfe20, "previous"],
  [0xff0d, "pick"],
  [0xff8d, "pick"],
  ...["first", "left", "up", "right", "down"].flatMap((order, index): [number, string][] => [
    [0xff50 + index, order],
    [0xff95 + index, order],
  ]),
  [0xff57, "last"],
  [0xff9c, "last"],
]);

const SHORTCUT = MODIFIER.Ctrl | MODIFIER.Alt | MODIFIER.Super;

/** One seat's keyboard. */
class Keys {
  #typing: Typing | null = null;
  #modifiers = 0;
  #layout = 0;
  #repeat = { rate: 0, delay: 0 };
  #held: { code: number; timer: ReturnType<typeof setTimeout> } | null = null;

  constructor(private strike: (stroke: Omit<Stroke, "seat">) => void) {}

  hear(event: KeyboardEvent): void {
    if (event.kind === "order") {
      clearTimeout(this.#held?.timer);
      this.strike({ order: event.order, texts: [] });
    } else if (event.kind === "repeat") this.#repeat = event;
    else if (event.kind === "modifiers") {
      this.#modifiers = event.depressed | event.latched | event.locked;
      this.#layout = event.layout;
    } else if (event.kind === "keymap") {
      const text = takeContents(event.fd, event.size);
      this.close();
      this.#typing = new Typing(text);
    } else if (event.isDown) this.#press(event.code, this.#repeat.delay);
    else if (event.code === this.#held?.code) clearTimeout(this.#held.timer);
  }

  close(): void {
    clearTimeout(this.#held?.timer);
    this.#typing?.close();
    this.#typing = null;
  }

  #press(code: number, repeatMs: number): void {
    clearTimeout(this.#held?.timer);
    const stroke = this.#read(code);
    if (!stroke) return;
    this.strike(stroke);
    const { rate } = this.#repeat;
    // On a busy machine a release comes late, and a repeated letter would spoil the search.
    if (rate === 0 || stroke.order === "pick" || stroke.order === "type") return;
    this.#held = { code, timer: setTimeout(() => this.#press(code, 1000 / rate), repeatMs) };
  }

  #read(code: number): Omit<Stroke, "seat"> | null {
    const [typing, modifiers] = [this.#typing, this.#modifiers];
    if (!typing) return null;
    const { keysym, text } = typing.read(code, modifiers, this.#layout);
    const order = ORDERS.get(keysym);
    if (order === "erase" && modifiers & SHORTCUT) return { order: "clear", texts: [] };
    // It was meant for a binding, such as the one that opens a terminal.
    if (modifiers & SHORTCUT) return null;
    if (order) return { order, texts: [] };
    const length = typing.layoutCount;
    const others = Array.from({ length }, (_, layout) => typing.read(code, modifiers, layout).text);
    return text === "" ? null : { order: "type", texts: [text, ...others] };
  }
}

/** Turns the keys that the main thread passes on into strokes for the overview. */
export class OverviewKeys {
  #overview = 0;
  #strokes: Stroke[] = [];
  #seats = new Map<string, Keys>();

  constructor(private onStroke: () => void) {}

  /** All since it opened: keys come before the news of that, and the UI may skip a state. */
  strokesOf(overview: number): Stroke[] {
    return overview === this.#overview ? this.#strokes : [];
  }

  hear({ overview, seat, event }: Extract<Effect, { kind: "keyboard" }>): void {
    if (overview !== this.#overview) this.#reset(overview);
    const keys = this.#seats.get(seat) ?? new Keys((stroke) => {
      this.#strokes = [...this.#strokes, { ...stroke, seat }];
      this.onStroke();
    });
    this.#seats.set(seat, keys);
    try {
      keys.hear(event);
    } catch (error) {
      log("warning", `the overview cannot read keys: ${explain(error)}`);
    }
  }

  /** The main thread has let go of the keyboards. */
  end(): void {
    this.#reset(0);
    // Reading a keymap leaves much memory behind.
    releaseFreeMemory();
  }

  #reset(overview: number): void {
    for (const keys of this.#seats.values()) keys.close();
    this.#seats.clear();
    this.#overview = overview;
    this.#strokes = [];
  }
}
