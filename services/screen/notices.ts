import { type Diagnostic, errorsIn, placeOf } from "../../config/diagnostics.ts";
import type { LoadedConfig } from "../../config/load.ts";
import { withTilde } from "../../system/files/paths.ts";
import type { Banner, Message } from "../../threads/ui_messages.ts";
import type { WarningTopic } from "../../wm/language/user_error.ts";

const [WARNING_MS, NEWS_MS] = [8000, 3000];
const MAX_SHOWN = 3;

function messageOf(error: Diagnostic): Message {
  const heading = withTilde(placeOf(error));
  return { heading, text: error.message, excerpt: error.excerpt ?? undefined };
}

/** What the banner says: errors until they are fixed, and the rest for a while. */
export class Notices {
  #errors: Message[] = [];
  #extensionErrors: Message[] = [];
  #consequence = "";
  #passing = new Map<
    string,
    { isNews: boolean; topic?: WarningTopic; timer?: ReturnType<typeof setTimeout> }
  >();

  constructor(private onChange: () => void) {}

  get banner(): Banner | null {
    const passing = [...this.#passing.keys()].map((text) => ({ heading: "", text }));
    const messages = [
      ...this.#errors.slice(0, MAX_SHOWN),
      ...this.#extensionErrors,
      ...passing,
    ];
    if (messages.length === 0) return null;
    const isError = messages.length > passing.length;
    const unshown = this.#errors.length - MAX_SHOWN;
    const more = unshown > 0 ? `\`cress check\` lists ${unshown} more. ` : "";
    const consequence = this.#errors.length > 0 ? `${this.#consequence} ` : "";
    const footer = isError ? `${more}${consequence}Click to dismiss.` : "";
    const isNews = [...this.#passing.values()].every((each) => each.isNews);
    return { level: isError ? "error" : isNews ? "news" : "warning", messages, footer };
  }

  reportConfig({ diagnostics }: LoadedConfig, consequence: string): void {
    this.#consequence = consequence;
    this.#errors = errorsIn(diagnostics).map(messageOf);
    this.onChange();
  }

  /** Each extension's errors are followed by what they mean for it. */
  reportExtensions(reports: { errors: Diagnostic[]; consequence?: string }[]): void {
    let room = MAX_SHOWN;
    this.#extensionErrors = reports.flatMap((report) => {
      const shown = report.errors.slice(0, room).map(messageOf);
      room -= shown.length;
      const text = shown.length > 0 && report.consequence;
      return text ? [...shown, { heading: "", text }] : shown;
    });
    this.onChange();
  }

  /** A lasting warning stays until it is dismissed. */
  warn(
    text: string,
    { isLasting, topic }: { isLasting?: boolean; topic?: WarningTopic } = {},
  ): void {
    this.#add(text, false, isLasting ? null : WARNING_MS, topic);
  }

  /** Says something that is no fault: briefly, or until it is dismissed. */
  tell(text: string, { isLasting }: { isLasting?: boolean } = {}): void {
    this.#add(text, true, isLasting ? null : NEWS_MS);
  }

  #add(text: string, isNews: boolean, lifeMs: number | null, topic?: WarningTopic): void {
    this.#remove(text);
    const expire = (): void => {
      this.#remove(text);
      this.onChange();
    };
    this.#passing.set(text, {
      isNews,
      topic,
      timer: lifeMs ? setTimeout(expire, lifeMs) : undefined,
    });
    if (this.#passing.size > MAX_SHOWN) this.#remove(this.#passing.keys().next().value!);
    this.onChange();
  }

  /** Takes away the warnings that no longer hold. */
  withdraw(outdated: WarningTopic): void {
    for (const [text, { topic }] of this.#passing) if (topic === outdated) this.#remove(text);
    this.onChange();
  }

  clearWarnings(): void {
    for (const text of this.#passing.keys()) this.#remove(text);
  }

  dismiss(): void {
    this.#errors = [];
    this.#extensionErrors = [];
    this.clearWarnings();
    this.onChange();
  }

  #remove(text: string): void {
    clearTimeout(this.#passing.get(text)?.timer);
    this.#passing.delete(text);
  }
}
