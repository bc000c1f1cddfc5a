/** What a warning is about, so that it can be taken off the screen when that has changed. */
export type WarningTopic = "extensions";

/** A request that cannot be met. `word` and `choices` let the caller add "did you mean". */
export class UserError extends Error {
  topic?: WarningTopic;

  constructor(message: string, readonly word = "", readonly choices: readonly string[] = []) {
    super(message);
  }

  about(topic: WarningTopic | undefined): this {
    return Object.assign(this, { topic });
  }
}

export function topicOf(error: unknown): WarningTopic | undefined {
  return error instanceof UserError ? error.topic : undefined;
}
