import { errorsIn, placeOf } from "../config/diagnostics.ts";
import type { LoadedConfig } from "../config/load.ts";
import type { Banner, Message } from "../threads/shell_messages.ts";

const NOTICE_MS = 8000;
const MAX_SHOWN = 3;

/** What the banner says: a config's errors until they are fixed, and warnings for a while. */
export class Notices {
  #errors: Message[] = [];
  #consequence = "";
  #warnings = new Map<string, ReturnType<typeof setTimeout> | undefined>();

  constructor(private onChange: () => void) {}

  get banner(): Banner | null {
    const warnings = [...this.#warnings.keys()].map((text) => ({ heading: "", text }));
    const messages = [...this.#errors.slice(0, MAX_SHOWN), ...warnings];
    if (messages.length === 0) return null;
    const isError = this.#errors.length > 0;
    const unshown = this.#errors.length - MAX_SHOWN;
    const more = unshown > 0 ? `\`cress check\` lists ${unshown} more. ` : "";
    const footer = isError ? `${more}${this.#consequence} Click to dismiss.` : "";
    return { isError, messages, footer };
  }

  reportConfig({ diagnostics }: LoadedConfig, consequence: string): void {
    const home = `${Deno.env.get("HOME")}/`;
    this.#consequence = consequence;
    this.#errors = errorsIn(diagnostics).map((each) => {
      const place = placeOf(each);
      const heading = place.startsWith(home) ? `~/${place.slice(home.length)}` : place;
      return { heading, text: each.message, excerpt: each.excerpt ?? undefined };
    });
    this.onChange();
  }

  /** A lasting one stays until it is dismissed. */
  warn(text: string, isLasting: boolean = false): void {
    this.#remove(text);
    const expire = (): void => {
      this.#remove(text);
      this.onChange();
    };
    this.#warnings.set(text, isLasting ? undefined : setTimeout(expire, NOTICE_MS));
    if (this.#warnings.size > MAX_SHOWN) this.#remove(this.#warnings.keys().next().value!);
    this.onChange();
  }

  clearWarnings(): void {
    for (const text of this.#warnings.keys()) this.#remove(text);
  }

  dismiss(): void {
    this.#errors = [];
    this.clearWarnings();
    this.onChange();
  }

  #remove(text: string): void {
    clearTimeout(this.#warnings.get(text));
    this.#warnings.delete(text);
  }
}
