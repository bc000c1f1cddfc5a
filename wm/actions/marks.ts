import { UserError } from "../language/user_error.ts";
import { NAME, quote } from "../language/values.ts";
import { moveTo, revealWindow, sendTo } from "../moving/relocate.ts";
import type { Desktop } from "../state/desktop.ts";
import { workspacesOf } from "../state/outputs.ts";
import { pathTo, UNSIZED, withSizeOf } from "../state/tiles.ts";
import { rootOf } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import { leafIn, moveBeside, swapPlaces } from "../tiling/groups.ts";
import { type Action, action, arranging, isSwitchedOn, SWITCH, windowAction } from "./action.ts";

const MARK = { name: "mark", type: NAME };

function removeMark({ windows }: Desktop, mark: string): void {
  const window = windows.find(({ marks }) => marks.includes(mark));
  if (window) window.marks = window.marks.filter((each) => each !== mark);
}

function markedWindow({ windows }: Desktop, mark: string): Window {
  const window = windows.find(({ marks }) => marks.includes(mark));
  if (window) return window;
  const known = windows.flatMap(({ marks }) => marks);
  throw new UserError(`no window has the mark ${quote(mark)}`, mark, known);
}

function isTile({ floating, hidden, parent, output }: Window): boolean {
  return !floating && !hidden && !parent && output !== null;
}

export const MARK_ACTIONS: Record<string, Action> = {
  mark: windowAction(
    "Make this the window's only mark; another window that has it loses it",
    [MARK],
    ({ desktop, window }, mark) => {
      removeMark(desktop, mark);
      window.marks = [mark];
    },
  ),
  toggle_mark: windowAction(
    "Add a mark to the window's others, or take it off",
    [MARK, SWITCH],
    ({ desktop, window }, mark, state) => {
      const hadIt = window.marks.includes(mark);
      if (isSwitchedOn(state, hadIt) === hadIt) return;
      removeMark(desktop, mark);
      if (!hadIt) window.marks = [...window.marks, mark];
    },
  ),
  unmark: action(
    "Take a mark away; without one, all marks, or those of the window that a command names",
    [{ ...MARK, optional: true }],
    ({ desktop, window, aim }, mark) => {
      for (const each of aim?.window !== undefined && window ? [window] : desktop.windows) {
        each.marks = each.marks.filter((own) => mark !== undefined && own !== mark);
      }
    },
  ),
  focus_mark: action(
    "Show and focus the window with a mark",
    [MARK],
    ({ desktop, seat }, mark) => revealWindow(desktop, seat, markedWindow(desktop, mark)),
  ),
  ...arranging({
    move_to_mark: windowAction(
      "Move the window next to the one with a mark",
      [MARK],
      ({ desktop, window }, mark) => {
        const other = markedWindow(desktop, mark);
        if (rootOf(other) === rootOf(window) || !other.output) return;
        sendTo(desktop, [window], workspacesOf(desktop, other.output.name, other.tags));
        if (!isTile(window) || !isTile(other)) return;
        const { tiles } = desktop;
        const leaf = withSizeOf(leafIn(tiles, window), UNSIZED);
        desktop.tiles = moveBeside(tiles, leaf, pathTo(tiles, other).at(-1)!, true);
      },
    ),
    swap_with_mark: windowAction(
      "Swap the tile with the one that has a mark",
      [MARK],
      ({ desktop, window }, mark) => swapTiles(desktop, window, markedWindow(desktop, mark)),
    ),
  }),
};

/** Each takes the other's place and workspaces, in view or not. */
function swapTiles(desktop: Desktop, a: Window, b: Window): void {
  if (!isTile(a) || !isTile(b)) throw new UserError("only two tiles can be swapped");
  const [ofA, ofB] = [a, b].map(({ output, tags }) => workspacesOf(desktop, output!.name, tags));
  desktop.tiles = swapPlaces(desktop.tiles, a, b);
  moveTo(desktop, [a], ofB!);
  moveTo(desktop, [b], ofA!);
}
