import { chooseOutput, showTags } from "../focus/focus.ts";
import { maskOf, RELATIVE_TAGS, TAG_LIST, tagMask } from "../language/tags.ts";
import { integer, NAME, parseNumber, TAG_MASK } from "../language/values.ts";
import { revealWindow, sendTo } from "../moving/relocate.ts";
import { bringWorkspace } from "../moving/shared_workspaces.ts";
import {
  nameWorkspace,
  workspaceBeside,
  workspaceNamed,
  workspacesMeant,
} from "../moving/workspace_kinds.ts";
import { keptWorkspaces, listedOn, moveWorkspaces } from "../moving/workspaces.ts";
import { sameItems } from "../state/data.ts";
import type { Desktop } from "../state/desktop.ts";
import { workspacesOf } from "../state/outputs.ts";
import { neighbourIn } from "../state/visibility.ts";
import {
  type Address,
  type Output,
  tagMaskOf,
  type Workspace,
  type Workspaces,
} from "../state/workspace.ts";
import { selectedWindows } from "../tiling/selection.ts";
import { type Action, arranging, outputAction, type OutputTarget, windowAction } from "./action.ts";

const MASK = { name: "tags", type: TAG_MASK };

/** What a number, a name, a list, `next`, `prev` or `last` means. */
function workspacesCalled({ desktop, seat, output }: OutputTarget, word: string): Workspaces {
  const { tag_names, workspaces: kind } = desktop.settings;
  const named = Number.isNaN(parseNumber(word)) && workspaceNamed(desktop, output, word);
  if (named) return workspacesOf(desktop, named.output!.name, tagMaskOf([named]));
  if (!RELATIVE_TAGS.includes(word) || tag_names.includes(word)) {
    return workspacesMeant(desktop, output, maskOf(word, tag_names));
  }
  const step = word.startsWith("next") ? 1 : -1;
  if (word.endsWith("_on_output") && kind === "shared") {
    return [neighbourIn(listedOn(output, keptWorkspaces(desktop)), output.shown[0]!, step)!];
  }
  if (word !== "last") return [workspaceBeside(desktop, output, step)];
  const last = kind === "shared" ? seat.visited.slice(1) : output.shownBefore;
  return workspacesMeant(desktop, output, tagMaskOf(last));
}

/** Shows workspaces. The focus goes to another output that has them, or else they come here. */
function show(target: OutputTarget, workspaces: Workspaces): void {
  const [{ desktop, seat, output: here }, [first]] = [target, workspaces];
  if (!first) return;
  const { workspaces: kind, workspace_elsewhere } = desktop.settings;
  if (first.output !== here && kind === "shared" && workspace_elsewhere === "bring") {
    return bringWorkspace(desktop, first, here);
  }
  showTags(desktop, first.output!, tagMaskOf(workspaces));
  if (first.output !== here) chooseOutput(desktop, seat, first.output!);
}

function choose(target: OutputTarget, workspaces: Workspaces): void {
  const { desktop, output, aim } = target;
  // A click, or a program that names the output, means the workspace itself.
  const goesBack = desktop.settings.workspace_back_and_forth && !aim?.isClick && !aim?.output &&
    sameItems(workspaces, output.shown);
  show(target, goesBack ? workspacesCalled(target, "last") : workspaces);
}

function send({ desktop, seat, window }: OutputTarget, workspaces: Workspaces): void {
  if (window && workspaces.length > 0) {
    sendTo(desktop, selectedWindows(desktop, seat, window), workspaces);
  }
}

/** A view or a window has tags of one output, so those that another has in use are left out. */
function maskToToggle(desktop: Desktop, output: Output, workspaces: Workspaces): number {
  const isInUse = (each: Workspace): boolean => each.isShown || keptWorkspaces(desktop).has(each);
  return tagMaskOf(workspaces.filter((each) => each.output === output || !isInUse(each)));
}

function toggleView({ desktop, output }: OutputTarget, workspaces: Workspaces): void {
  showTags(desktop, output, tagMaskOf(output.shown) ^ maskToToggle(desktop, output, workspaces));
}

function toggleWindow(target: OutputTarget, workspaces: Workspaces): void {
  const { desktop, window } = target;
  if (!window?.output) return;
  const mask = maskToToggle(desktop, window.output, workspaces);
  send(target, workspacesOf(desktop, window.output.name, window.tags ^ mask));
}

function follow(target: OutputTarget, workspaces: Workspaces): void {
  send(target, workspaces);
  if (target.window) revealWindow(target.desktop, target.seat, target.window);
}

type Deed = (target: OutputTarget, workspaces: Workspaces) => void;

function byMask(help: string, deed: Deed, declare: typeof outputAction = outputAction): Action {
  return declare(
    help,
    [MASK],
    (target, mask) => deed(target, workspacesMeant(target.desktop, target.output, mask)),
  );
}

function byName(help: string, deed: Deed, declare: typeof outputAction = outputAction): Action {
  return declare(
    help,
    [{ name: "tag", type: TAG_LIST }],
    (target, tag) => deed(target, workspacesCalled(target, String(tag))),
  );
}

function stepTag(help: string, step: 1 | -1): Action {
  return outputAction(
    help,
    [],
    (target) => show(target, [workspaceBeside(target.desktop, target.output, step)]),
  );
}

export const TAG_ACTIONS: Record<string, Action> = {
  view_tag: byName(
    "Show a tag; by number or name, or `next`, `prev`, `last`, `next_on_output` or `prev_on_output`",
    choose,
  ),
  toggle_view_tag: byName("Add a tag to the view, or take it out", toggleView),
  ...arranging({
    move_to_tag: byName("Move the window to a tag", send, windowAction),
    toggle_window_tag: byName(
      "Add a tag to the window, or take it off",
      toggleWindow,
      windowAction,
    ),
    follow_to_tag: byName("Move the window to a tag, and follow it", follow, windowAction),
  }),
  rename_tag: outputAction(
    "Name a tag, in view or not; without a name, take its own name away",
    [{ name: "tag", type: integer(1, 32) }, { name: "name", type: NAME, optional: true }],
    ({ desktop, output }, tag, name) =>
      nameWorkspace(desktop, workspacesMeant(desktop, output, tagMask(tag))[0]!, name),
  ),
  renumber_tag: outputAction(
    "Exchange the numbers of two tags, with all that is on them",
    [{ name: "tag", type: integer(1, 32) }, { name: "number", type: integer(1, 32) }],
    ({ desktop, output }, tag, number) => {
      const [own, other] = [tag, number]
        .map((each) => workspacesMeant(desktop, output, tagMask(each))[0]!) as [
          Workspace,
          Workspace,
        ];
      const moves: [Workspace, Address][] = [[own, { home: own.home!, number }]];
      // Shared numbers exist once, so one that another output has is taken from there.
      if (other.home !== own.home) moves.push([other, { home: other.home!, number: tag }]);
      if (own !== other) moveWorkspaces(desktop, moves);
    },
  ),
  previous_view: outputAction(
    "Show the tags that were shown before",
    [],
    (target) => show(target, workspacesCalled(target, "last")),
  ),
  next_tag: stepTag(
    "Show the next tag, wrapping after 9, or after the last that the bar lists or that has a name",
    1,
  ),
  prev_tag: stepTag("Show the previous tag, wrapping before 1", -1),
  set_output_tags: byMask("Show these tags", choose),
  toggle_output_tags: byMask("Add these tags to the view, or take them out", toggleView),
  ...arranging({
    set_window_tags: byMask("Give the window these tags", send, windowAction),
    toggle_window_tags: byMask(
      "Add these tags to the window, or take them off",
      toggleWindow,
      windowAction,
    ),
  }),
};
