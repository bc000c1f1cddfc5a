import { relocate, revealWindow, setHidden } from "../moving/relocate.ts";
import { setFullscreen, setMaximized } from "../moving/windows.ts";
import { mostRecentlyFocused } from "../state/visibility.ts";
import { selectedWindows } from "../tiling/selection.ts";
import {
  type Action,
  arranging,
  isSwitchedOn,
  outputAction,
  SWITCH,
  windowAction,
} from "./action.ts";

function toggleFullscreen(help: string, kind: "output" | "window"): Action {
  return windowAction(help, [SWITCH], ({ desktop, window }, state) => {
    const wasOn = window.fullscreen === kind;
    if (isSwitchedOn(state, wasOn) !== wasOn) setFullscreen(desktop, window, wasOn ? "off" : kind);
  });
}

export const WINDOW_ACTIONS: Record<string, Action> = arranging({
  close_window: windowAction("Ask the window to close", [], ({ desktop, seat, window }) => {
    for (const each of selectedWindows(desktop, seat, window)) {
      desktop.effects.push({ kind: "close", window: each });
    }
  }),
  toggle_fullscreen: toggleFullscreen("Fill the output with the window, or stop", "output"),
  toggle_monitor_fullscreen: windowAction(
    "Fill the whole monitor with the window, over all its regions, or stop",
    [],
    ({ desktop, output, window }) => {
      const fillsIt = window.fullscreen === "output" && (window.fillsMonitor || !output.monitor);
      setFullscreen(desktop, window, fillsIt ? "off" : "output");
      window.fillsMonitor = !fillsIt;
    },
  ),
  toggle_windowed_fullscreen: toggleFullscreen(
    "Make the window fullscreen within its own box, or stop",
    "window",
  ),
  toggle_maximize: windowAction(
    "Fill the area that bars leave free, or stop",
    [SWITCH],
    ({ desktop, window }, state) =>
      setMaximized(desktop, window, isSwitchedOn(state, window.maximized)),
  ),
  toggle_sticky: windowAction(
    "Show the window in every view, or stop",
    [SWITCH],
    ({ desktop, output, window }, state) => {
      if (isSwitchedOn(state, window.sticky) === window.sticky) return;
      // A window that stops being sticky stays where the user sees it.
      const isLeftBehind = window.sticky && !window.workspaces.some((each) => each.isShown);
      relocate(desktop, [window], {
        sticky: !window.sticky,
        ...isLeftBehind && { workspaces: output.shown },
      });
    },
  ),
  minimize_window: windowAction(
    "Minimize the window",
    [],
    ({ desktop, seat, window }) =>
      selectedWindows(desktop, seat, window).forEach((each) => setHidden(desktop, each, true)),
  ),
  restore_window: outputAction(
    "Restore a minimized window; the one used last",
    [],
    ({ desktop, seat }) => {
      const last = mostRecentlyFocused(
        desktop.windows.filter(({ presence }) => presence.kind === "minimized"),
      );
      if (last) revealWindow(desktop, seat, last);
    },
  ),
});
