import { TAG_MASK } from "../language/values.ts";
import type { Output } from "../model/desktop.ts";
import { showTags } from "../model/focus.ts";
import { relocate } from "../model/windows.ts";
import { type Action, outputAction, windowAction } from "./action.ts";

const MASK = { name: "tags", type: TAG_MASK };

/** The index of the lowest tag in a mask, from 0. */
export function lowestTag(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

function stepTag(help: string, step: 1 | -1): Action {
  const target = ({ tags }: Output): number => {
    const current = lowestTag(tags);
    const count = current < 9 ? 9 : 32;
    return 1 << (current + step + count) % count;
  };
  return outputAction(help, [], ({ desktop, output }) => showTags(desktop, output, target(output)));
}

export const TAG_ACTIONS: Record<string, Action> = {
  set_output_tags: outputAction(
    "Show these tags",
    [MASK],
    ({ desktop, output }, tags) => showTags(desktop, output, tags),
  ),
  toggle_output_tags: outputAction(
    "Add these tags to the view, or take them out",
    [MASK],
    ({ desktop, output }, tags) => showTags(desktop, output, output.tags ^ tags),
  ),
  set_window_tags: windowAction(
    "Give the window these tags",
    [MASK],
    ({ desktop, window }, tags) => relocate(desktop, window, { tags }),
  ),
  toggle_window_tags: windowAction(
    "Add these tags to the window, or take them off",
    [MASK],
    ({ desktop, window }, mask) => {
      const tags = (window.tags ^ mask) >>> 0;
      if (tags !== 0) relocate(desktop, window, { tags });
    },
  ),
  previous_view: outputAction(
    "Show the tags that were shown before",
    [],
    ({ desktop, output }) => showTags(desktop, output, output.previousTags),
  ),
  next_tag: stepTag("Show the next tag, wrapping after 9", 1),
  prev_tag: stepTag("Show the previous tag, wrapping before 1", -1),
};
