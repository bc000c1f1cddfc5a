import { UserError } from "../wm/language/user_error.ts";
import type { HookName } from "./hooks.ts";
import type { Chain, RunRequest } from "./messages.ts";

const MAX_LINKS = 50;
const MAX_REMEMBERED = 1024;
/** How long a program may take to open or close the window that a hook asked for. */
const ECHO_MS = 5000;

/** What programs do in their own time, each with the actions that ask them to. */
const ECHOES: Partial<Record<HookName, string[]>> = {
  windowOpened: ["spawn", "run_or_raise", "toggle_scratchpad"],
  windowClosed: ["close_window"],
  windowRetitled: [],
};

/** Follows which hooks and actions have set each other off, and ends a chain that goes on. */
export class Chains {
  #links = new Map<number, number>();
  #last = 0;
  #running: number[] = [];
  #echoes: { name: string; chain: number; until: number }[] = [];

  /** The chain whose actions are being run. */
  get current(): Chain {
    return this.#running[0] ?? null;
  }

  /** The chain behind an event that has just been seen. */
  causeOf(name: HookName): Chain {
    if (!(name in ECHOES)) return this.current;
    const now = performance.now();
    const index = this.#echoes.findIndex((each) => each.name === name && each.until > now);
    return index < 0 ? null : this.#echoes.splice(index, 1)[0]!.chain;
  }

  /** Runs a request as a part of its chain. Throws a `UserError` if that is too long. */
  async follow(request: RunRequest, run: () => Promise<void>): Promise<void> {
    const chain = request.chain ?? ++this.#last;
    const links = (this.#links.get(chain) ?? 0) + Number(request.isFirst);
    this.#links.delete(chain);
    this.#links.set(chain, links);
    if (this.#links.size > MAX_REMEMBERED) this.#links.delete(this.#links.keys().next().value!);
    if (links > MAX_LINKS) {
      throw new UserError(`hooks or actions have set each other off ${MAX_LINKS} times`);
    }
    this.#expectEchoes(request, chain);
    this.#running.push(chain);
    try {
      await run();
    } finally {
      this.#running.splice(this.#running.indexOf(chain), 1);
    }
  }

  #expectEchoes({ steps }: RunRequest, chain: number): void {
    const now = performance.now();
    this.#echoes = this.#echoes.filter((each) => each.until > now);
    for (const [name, causes] of Object.entries(ECHOES)) {
      for (const { action } of steps) {
        if (causes.includes(action)) this.#echoes.push({ name, chain, until: now + ECHO_MS });
      }
    }
  }
}
