import { showTags } from "../focus/focus.ts";
import { maskOf, TAG_LIST } from "../language/tags.ts";
import { TAG_MASK } from "../language/values.ts";
import { revealWindow, sendTo } from "../moving/relocate.ts";
import { workspacesOf } from "../state/outputs.ts";
import { tagMaskOf } from "../state/workspace.ts";
import { selectedWindows } from "../tiling/selection.ts";
import { type Action, type AimedTarget, arranging, outputAction, windowAction } from "./action.ts";

const MASK = { name: "tags", type: TAG_MASK };

/** The index of the lowest tag in a mask, from 0. */
export function lowestTag(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

function stepTag(help: string, step: 1 | -1): Action {
  return outputAction(help, [], ({ desktop, output }) => {
    const [current, { tagCount }] = [output.shown[0]!.number - 1, desktop.settings];
    const count = current < tagCount ? tagCount : 32;
    showTags(desktop, output, 1 << (current + step + count) % count);
  });
}

function sendToTags({ desktop, seat, output, window }: AimedTarget, tags: number): void {
  sendTo(desktop, selectedWindows(desktop, seat, window), workspacesOf(desktop, output.name, tags));
}

const BY_MASK: Record<string, Action> = {
  set_output_tags: outputAction(
    "Show these tags",
    [MASK],
    ({ desktop, output }, tags) => showTags(desktop, output, tags),
  ),
  toggle_output_tags: outputAction(
    "Add these tags to the view, or take them out",
    [MASK],
    ({ desktop, output }, tags) => showTags(desktop, output, tagMaskOf(output.shown) ^ tags),
  ),
  ...arranging({
    set_window_tags: windowAction(
      "Give the window these tags",
      [MASK],
      sendToTags,
    ),
    toggle_window_tags: windowAction(
      "Add these tags to the window, or take them off",
      [MASK],
      (target, mask) => {
        const tags = (target.window.tags ^ mask) >>> 0;
        if (tags !== 0) sendToTags(target, tags);
      },
    ),
  }),
};

/** The twin of an action on a mask, for tags by number or name. */
function byName(help: string, twin: Action): Action {
  return {
    ...twin,
    help,
    parameters: [{ name: "tag", type: TAG_LIST }],
    run: (target, [tag]) =>
      twin.run(target, [maskOf(String(tag), target.desktop.settings.tag_names)]),
  };
}

const { follow } = arranging({
  follow: windowAction("", [MASK], (target, tags) => {
    const { desktop, seat, window } = target;
    sendToTags(target, tags);
    revealWindow(desktop, seat, window);
  }),
});

export const TAG_ACTIONS: Record<string, Action> = {
  ...BY_MASK,
  view_tag: byName("Show a tag, by number or name", BY_MASK.set_output_tags!),
  toggle_view_tag: byName("Add a tag to the view, or take it out", BY_MASK.toggle_output_tags!),
  move_to_tag: byName("Move the window to a tag", BY_MASK.set_window_tags!),
  toggle_window_tag: byName("Add a tag to the window, or take it off", BY_MASK.toggle_window_tags!),
  follow_to_tag: byName("Move the window to a tag, and follow it", follow!),
  previous_view: outputAction(
    "Show the tags that were shown before",
    [],
    ({ desktop, output }) => showTags(desktop, output, tagMaskOf(output.shownBefore)),
  ),
  next_tag: stepTag(
    "Show the next tag, wrapping after 9, or after the last that the bar lists or that has a name",
    1,
  ),
  prev_tag: stepTag("Show the previous tag, wrapping before 1", -1),
};
