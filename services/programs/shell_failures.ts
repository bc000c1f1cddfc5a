/** What `sh` exits with when it cannot run a program. So do scripts and the dynamic linker. */
export const SHELL_FAILURES: Map<number, { ofProgram: string; ofOther: string }> = new Map([
  [126, {
    ofProgram: "it is not executable",
    ofOther: "it ended with status 126, so something that it needs may not be executable",
  }],
  [127, {
    ofProgram: "no such program",
    ofOther: "it ended with status 127, so a library or program that it needs may be missing",
  }],
]);

/** A word whose expansion runs nothing. */
const WORD = String.raw`(?:[^\s;&|<>()\x60'"\\]|'[^']*'|"[^"\x60(\\]*")+`;
const FIRST_PROGRAM = new RegExp(
  String.raw`^\s*(?:(?!PATH=)\w+=${WORD}\s+)*(?:exec\s+)?(?!\w+=|exec\s)(${WORD})(?:[\s;&|]|$)`,
);

/** A command that fails if the first program of `command` cannot be run. Null if unclear. */
export function programCheck(command: string): string | null {
  const word = FIRST_PROGRAM.exec(command)?.[1];
  // A brace that stays open has lost a part of its word.
  if (!word || /\$\{[^}]*$|^#/.test(word)) return null;
  return `set -- ${word}; path=$(command -v -- "$1") && ` +
    `case $path in */*) [ -f "$path" ] && [ -x "$path" ]; esac`;
}
