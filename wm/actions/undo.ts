import { captureArrangement } from "../history/arrangement.ts";
import { recordStep, stepThroughHistory } from "../history/history.ts";
import { UserError } from "../language/user_error.ts";
import { settle } from "../settle.ts";
import type { Desktop } from "../state/desktop.ts";
import type { Seat } from "../state/seat.ts";
import { type Action, action } from "./action.ts";

/** Records all that `change` does, and what follows from it, as one step for `undo`. */
export function asOneStep<T>(
  desktop: Desktop,
  seat: Seat,
  change: () => T,
  continues: boolean = false,
): T {
  const start = captureArrangement(desktop);
  const result = change();
  settle(desktop);
  recordStep(desktop, seat, start, continues);
  return result;
}

function step(help: string, direction: "undo" | "redo"): Action {
  return action(help, [], ({ desktop }) => {
    if (!stepThroughHistory(desktop, direction)) {
      throw new UserError(`there is nothing to ${direction}`);
    }
  });
}

export const UNDO_ACTIONS: Record<string, Action> = {
  undo: step("Undo a change of arrangement; any of the last 100", "undo"),
  redo: step("Redo what was undone", "redo"),
};
