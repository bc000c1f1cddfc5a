import { type Diagnostic, errorsIn, placeOf } from "../config/diagnostics.ts";
import type { LoadedConfig } from "../config/load.ts";
import type { Banner, Message } from "../threads/shell_messages.ts";

const NOTICE_MS = 8000;
const MAX_SHOWN = 3;

function messageOf(error: Diagnostic): Message {
  const [home, place] = [`${Deno.env.get("HOME")}/`, placeOf(error)];
  const heading = place.startsWith(home) ? `~/${place.slice(home.length)}` : place;
  return { heading, text: error.message, excerpt: error.excerpt ?? undefined };
}

/** What the banner says: errors until they are fixed, and warnings for a while. */
export class Notices {
  #errors: Message[] = [];
  #extensionErrors: Message[] = [];
  #consequence = "";
  #warnings = new Map<string, ReturnType<typeof setTimeout> | undefined>();

  constructor(private onChange: () => void) {}

  get banner(): Banner | null {
    const warnings = [...this.#warnings.keys()].map((text) => ({ heading: "", text }));
    const messages = [
      ...this.#errors.slice(0, MAX_SHOWN),
      ...this.#extensionErrors.slice(0, MAX_SHOWN),
      ...warnings,
    ];
    if (messages.length === 0) return null;
    const isError = messages.length > warnings.length;
    const unshown = this.#errors.length - MAX_SHOWN;
    const more = unshown > 0 ? `\`cress check\` lists ${unshown} more. ` : "";
    const consequence = this.#errors.length > 0 ? this.#consequence : "Saving loads it again.";
    const footer = isError ? `${more}${consequence} Click to dismiss.` : "";
    return { isError, messages, footer };
  }

  reportConfig({ diagnostics }: LoadedConfig, consequence: string): void {
    this.#consequence = consequence;
    this.#errors = errorsIn(diagnostics).map(messageOf);
    this.onChange();
  }

  reportExtensions(errors: Diagnostic[]): void {
    this.#extensionErrors = errors.map(messageOf);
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
    this.#extensionErrors = [];
    this.clearWarnings();
    this.onChange();
  }

  #remove(text: string): void {
    clearTimeout(this.#warnings.get(text));
    this.#warnings.delete(text);
  }
}
