import { chooseOutput, followWindow, showTags } from "../focus/focus.ts";
import { UserError } from "../language/user_error.ts";
import { choice, NAME } from "../language/values.ts";
import { nameWorkspace } from "../moving/workspace_kinds.ts";
import {
  freeNumberOn,
  keptWorkspaces,
  lastUsedOn,
  listedOn,
  moveWorkspaces,
  NUMBERS,
} from "../moving/workspaces.ts";
import { tagMaskOf } from "../state/workspace.ts";
import { type Action, OUTPUT, outputAction, outputCalled } from "./action.ts";

export const WORKSPACE_ACTIONS: Record<string, Action> = {
  rename_workspace: outputAction(
    "Name the workspace; without a name, take its own name away",
    [{ name: "name", type: NAME, optional: true }],
    ({ desktop, output }, name) => nameWorkspace(desktop, output.shown[0]!, name),
  ),
  reorder_workspace: outputAction(
    "Exchange numbers with the output's next or previous workspace",
    [{ name: "way", type: choice(["next", "prev"]) }],
    ({ desktop, output }, way) => {
      const own = output.shown[0]!;
      const numbers = desktop.settings.workspaces === "per_output"
        ? NUMBERS
        : listedOn(output, keptWorkspaces(desktop)).map(({ number }) => number);
      const number = numbers[numbers.indexOf(own.number) + (way === "next" ? 1 : -1)];
      if (number) moveWorkspaces(desktop, [[own, { home: output.name, number }]]);
    },
  ),
  move_workspace_to_output: outputAction(
    "Move the workspace to an output, whole",
    [OUTPUT],
    ({ desktop, seat, output }, where) => {
      const [own, other] = [output.shown[0]!, outputCalled(desktop, output, where)];
      if (!other || other === output) return;
      const kept = keptWorkspaces(desktop, () => true);
      const number = freeNumberOn(
        other,
        kept,
        desktop.settings.workspaces === "dynamic" ? 1 : own.number,
      );
      if (!number) throw new UserError(`${other.name} has no workspace free`);
      const [focus, wasThere] = [seat.focus, seat.output === output];
      own.origin = null;
      moveWorkspaces(desktop, [[own, { home: other.name, number }]]);
      showTags(desktop, other, tagMaskOf([own]));
      showTags(desktop, output, tagMaskOf(lastUsedOn(desktop, output) ?? []));
      if (wasThere && focus?.output === other) followWindow(desktop, seat, focus);
      else if (wasThere) chooseOutput(desktop, seat, other);
    },
  ),
};
