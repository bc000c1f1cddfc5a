import { UserError } from "../language/user_error.ts";
import { quote } from "../language/values.ts";
import type { Desktop } from "../state/desktop.ts";
import { outputAt } from "../state/outputs.ts";
import type { Seat } from "../state/seat.ts";
import { mostRecentlyFocused, windowsInView } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import { type Aim, outputCalled, requireOutput, type Target } from "./action.ts";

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
    : outputCalled(desktop, seat.output, aim.output) ?? requireOutput(desktop, aim.output);
  const window = named ??
    (output === seat.output ? seat.focus : mostRecentlyFocused(windowsInView(desktop, output)));
  return { desktop, seat, output, window, aim };
}
