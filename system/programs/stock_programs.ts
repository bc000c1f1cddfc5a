// A command such as `@terminal` stands for whichever program of that kind is installed.
import { which } from "./programs.ts";

export interface StockProgram {
  /** What the list of keys says. */
  help: string;
  /** As in "no terminal is installed". */
  noun: string;
  /** Names the user's own choice. */
  variable?: string;
  /** Shell commands, best first, each with the programs that it needs if not just its first word. */
  choices: (string | [command: string, ...needs: string[]])[];
  /**
   * What it takes a picture of. The command finds the picture's path in `$file`, the box of an
   * output or a window in `$area`, and a window's id in `$window`. Cancelling it is no failure.
   */
  pictures?: "choice" | "output" | "window";
}

export const STOCK_PROGRAMS: ReadonlyMap<string, StockProgram> = new Map<string, StockProgram>([
  ["@terminal", {
    help: "Open a terminal",
    noun: "terminal",
    variable: "TERMINAL",
    choices: [
      ...["foot", "alacritty", "kitty", "ghostty", "wezterm", "ptyxis", "kgx", "gnome-terminal"],
      ...["konsole", "xfce4-terminal", "x-terminal-emulator", "xterm"],
    ],
  }],
  ["@launcher", {
    help: "Start a program",
    noun: "launcher",
    choices: [
      ...["fuzzel", "wofi --show drun", "rofi -show drun", "tofi-drun --drun-launch=true"],
      ...["wmenu-run", "bemenu-run", "dmenu_run"],
    ],
  }],
  ["@lock", {
    help: "Lock the screen",
    noun: "screen locker",
    choices: ["swaylock", "waylock", "gtklock", "hyprlock"],
  }],
  ["@screenshot", {
    help: "Take a screenshot",
    noun: "screenshot program",
    choices: [
      ['area=$(slurp -o </dev/null) || exit 0; grim -g "$area" "$file"', "grim", "slurp"],
      'grim "$file"',
    ],
    pictures: "choice",
  }],
  ["@screenshot_output", {
    help: "Take a screenshot of the output",
    noun: "screenshot program",
    choices: ['grim -g "$area" "$file"'],
    pictures: "output",
  }],
  ["@screenshot_window", {
    help: "Take a screenshot of the window",
    noun: "screenshot program",
    // Before 1.5, grim can only cut the window's box out of the screen.
    choices: [['{ grim -T "$window" "$file" 2>/dev/null || grim -g "$area" "$file"; }', "grim"]],
    pictures: "window",
  }],
]);

function needsOf(choice: StockProgram["choices"][number]): string[] {
  return typeof choice === "string" ? [choice.trim().split(/\s/)[0]!] : choice.slice(1);
}

/** The shell command to run in an environment, or null if nothing is installed. */
export function chooseProgram(
  { variable, choices }: StockProgram,
  environment: Record<string, string>,
): string | null {
  // The user's choice stands even if it is missing: its failure says more than another program.
  const own = variable && environment[variable]?.trim();
  if (own) return own;
  const choice = choices
    .find((each) => needsOf(each).every((program) => which(program, environment.PATH ?? "")));
  return typeof choice === "string" ? choice : choice?.[0] ?? null;
}

export function whatToInstall({ noun, variable, choices }: StockProgram): string {
  const best = needsOf(choices[0]!).join(" and ");
  const other = variable ? `name yours in ${variable}` : "bind the key to your own";
  return `no ${noun} was found: install ${best}, or ${other}`;
}
