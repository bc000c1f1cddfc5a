/** A request that cannot be met. `word` and `choices` let the caller add "did you mean". */
export class UserError extends Error {
  constructor(message: string, readonly word = "", readonly choices: readonly string[] = []) {
    super(message);
  }
}
