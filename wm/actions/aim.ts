import { UserError } from "../language/user_error.ts";
import { quote } from "../language/values.ts";
import { outputAt } from "../moving/outputs.ts";
import type { Desktop, Seat, Window } from "../state/desktop.ts";
import { mostRecentlyFocused, windowsInView } from "../state/visibility.ts";
import { requireOutput, type Target } from "./action.ts";

/** What a command works on, where that is not the active seat's focus. */
export interface Aim {
  window?: string;
  output?: string;
  seat?: string;
  /** A click on a bar takes the focus to its output, and leaves the pointer where it is. */
  isClick?: boolean;
  /** Who sent it, for `cress why`, such as "the extension mine.ts". Absent for a binding. */
  by?: string;
  /** From a hook, and so no step for `undo`. */
  isAutomatic?: boolean;
}

function requireSeat({ seats, activeSeat }: Desktop, name: string | undefined): Seat {
  const seat = name === undefined ? activeSeat : seats.find((each) => each.name === name);
  if (seat) return seat;
  if (name === undefined) throw new UserError("there is no seat");
  throw new UserError(`no seat is called ${quote(name)}`, name, seats.map((each) => each.name));
}

function requireWindow({ windows }: Desktop, id: string): Window {
  const exact = windows.find((each) => each.identifier === id);
  const found = exact ? [exact] : windows.filter((each) => id && each.identifier.startsWith(id));
  if (found.length === 1) return found[0]!;
  const problem = found.length > 0 ? "several window ids start with" : "no window has the id";
  throw new UserError(`${problem} ${quote(id)}: \`cress windows\` lists them`);
}

/** A window implies its output, and an output the window last focused there. */
export function targetOf(
  desktop: Desktop,
  aim: Aim,
  seat: Seat = requireSeat(desktop, aim.seat),
): Target {
  const named = aim.window === undefined ? null : requireWindow(desktop, aim.window);
  const clicked = aim.isClick && seat.pointer ? outputAt(desktop, seat.pointer) : null;
  const output = aim.output === undefined
    ? named?.output ?? clicked ?? seat.output
    : requireOutput(desktop, aim.output);
  const window = named ??
    (output === seat.output ? seat.focus : mostRecentlyFocused(windowsInView(desktop, output)));
  return { desktop, seat, output, window, aim };
}
