import { frontDialogOf } from "../focus/focus.ts";
import { stopPicking } from "../focus/seats.ts";
import { choice, NAME, TAG_MASK } from "../language/values.ts";
import { openOverview, pickWindow, SCOPES, switchWindow } from "../moving/picking.ts";
import { sendTo, setHidden } from "../moving/relocate.ts";
import { workspacesOf } from "../state/outputs.ts";
import { pathTo, windowsOf } from "../state/tiles.ts";
import { sharesTag } from "../state/visibility.ts";
import { swapPlaces } from "../tiling/groups.ts";
import {
  type Action,
  action,
  arranging,
  type Command,
  outputAction,
  windowAction,
} from "./action.ts";
import { targetOf } from "./aim.ts";

export const CLOSE_OVERVIEW: Command = { action: "close_overview", args: [] };

function switchAction(help: string, step: 1 | -1): Action {
  return action(
    help,
    [{ name: "scope", type: choice(SCOPES), optional: true }],
    ({ desktop, seat }, scope) => switchWindow(desktop, seat, scope ?? "all", step),
  );
}

export const PICKING_ACTIONS: Record<string, Action> = {
  toggle_overview: action("Show all windows, or stop", [], ({ desktop }) => {
    if (desktop.overview) stopPicking(desktop);
    else openOverview(desktop);
  }),
  close_overview: action(
    "Close the overview or the switcher",
    [],
    ({ desktop }) => stopPicking(desktop),
  ),
  switch_window: switchAction("Switch windows by recency, until the modifier is released", 1),
  switch_window_back: switchAction("Switch windows the other way round", -1),
  pick_window: windowAction(
    "Go to the window that a command names, and close the overview",
    [],
    ({ desktop, seat, window }) => pickWindow(desktop, seat, frontDialogOf(desktop, window)),
  ),
  ...arranging({
    swap_with_window: windowAction(
      "Swap the tile with another of its output and tag, given by its id",
      [{ name: "id", type: NAME }],
      ({ desktop, seat, window }, id) => {
        const other = targetOf(desktop, { window: id }, seat).window!;
        const areTiles = [window, other].every((each) => !each.floating && !each.hidden);
        if (areTiles && sharesTag(window, other)) {
          desktop.tiles = swapPlaces(desktop.tiles, window, other);
        }
      },
    ),
    drop_window: outputAction(
      "Put the window, or its whole tile, on these tags of the output that a command names",
      [{ name: "tags", type: TAG_MASK }, {
        name: "what",
        type: choice(["window", "whole_tile"]),
        optional: true,
      }],
      ({ desktop, output, window }, tags, what) => {
        if (!window) return;
        const top = what === "whole_tile" && !window.floating
          ? pathTo(desktop.tiles, window).slice(0, 1)
          : [];
        const mates = windowsOf(top).filter((each) =>
          each !== window && !each.floating && !each.hidden && sharesTag(each, window)
        );
        sendTo(desktop, [window, ...mates], workspacesOf(desktop, output.name, tags));
        setHidden(desktop, window, false);
      },
    ),
  }),
};
