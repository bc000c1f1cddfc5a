import type { RiverWindowV1Events } from "../../protocol/generated/river_window_management_v1.ts";
import {
  fullscreenRequested,
  maximizeRequested,
  minimizeRequested,
  setFullscreen,
  windowResized,
} from "../../wm/moving/windows.ts";
import { reconsiderWindow, setParent } from "../../wm/opening/opening.ts";
import { fillsOutput, followHints } from "../../wm/opening/output_sized.ts";
import { claimPlace, hasBetterPlace } from "../../wm/opening/session.ts";
import { startDrag } from "../../wm/pointer/drag.ts";
import { hasLastingRules } from "../../wm/settings/lasting_rules.ts";
import { updateWindow } from "../../wm/state/desktop.ts";
import { attributeChanges } from "../../wm/state/reasons.ts";
import type { Window } from "../../wm/state/window.ts";
import type { Context } from "../context.ts";
import type { WaitingWindows } from "./waiting_windows.ts";

/** Turns a window's events into changes of the model. Before it opens, they only describe it. */
export function windowEvents(
  context: Context,
  waiting: WaitingWindows,
  window: Window,
  isOpen: () => boolean,
  closed: () => void,
): RiverWindowV1Events {
  const { desktop } = context;
  const inTurn = (change: () => void): void => waiting.inTurn(() => isOpen() && change());
  const whileOpen = (change: () => void): void =>
    context.defer(() => isOpen() ? change() : inTurn(change));
  const requested = (change: () => void): void =>
    whileOpen(() => {
      change();
      attributeChanges(desktop, `a request of ${window.appId || "a program"}`);
    });
  const described = (): void => {
    context.changed(hasLastingRules(desktop.settings) ? "layout" : "description");
    if (!isOpen()) return;
    const now = performance.now();
    if (now <= (window.opening?.until ?? 0)) whileOpen(() => reconsiderWindow(desktop, window));
    else if (hasBetterPlace(desktop, window, now)) whileOpen(() => claimPlace(desktop, window));
  };
  const drag = (seatProxy: object, edges: number): void =>
    whileOpen(() => {
      const seat = context.seatOf(seatProxy);
      if (seat) startDrag(desktop, seat, window, edges);
    });
  return {
    closed,
    identifier: (identifier) => window.identifier = identifier,
    unreliablePid: (pid) => window.pid = pid,
    appId(appId) {
      window.appId = appId ?? "";
      described();
    },
    title(title) {
      window.title = title ?? "";
      described();
    },
    dimensionsHint(minWidth, minHeight, maxWidth, maxHeight) {
      // A program may ask for anything; sums of these must still fit the protocol's integers.
      const sane = (value: number): number => Math.max(0, Math.min(value, 32_767));
      const before = window.hints;
      window.hints = {
        minWidth: sane(minWidth),
        minHeight: sane(minHeight),
        maxWidth: sane(maxWidth),
        maxHeight: sane(maxHeight),
      };
      if (isOpen() && fillsOutput(window) !== fillsOutput(window, before)) {
        whileOpen(() => followHints(desktop, window, before));
      }
      context.changed("layout");
      described();
    },
    parent(proxy) {
      // The parent may be announced in this same batch, and open only after this window.
      const apply = (): void => setParent(desktop, window, context.windowOf(proxy));
      if (!isOpen()) apply();
      context.defer(() => inTurn(() => window.parent !== context.windowOf(proxy) && apply()));
    },
    dimensions(width, height) {
      if (!isOpen()) return waiting.noteSize(window, { width, height });
      // Focus and river's fullscreen have waited for the first frame.
      if (window.size === null) context.deferAndWake(() => {});
      windowResized(desktop, window, { width, height });
      context.changed("layout");
    },
    pointerMoveRequested: (seat) => drag(seat, 0),
    pointerResizeRequested: drag,
    maximizeRequested: () => requested(() => maximizeRequested(desktop, window)),
    unmaximizeRequested: () => requested(() => updateWindow(desktop, window, { maximized: false })),
    minimizeRequested: () => requested(() => minimizeRequested(desktop, window)),
    fullscreenRequested: (output) =>
      requested(() => {
        // A program can name only the monitor, which is no reason to leave one of its regions.
        const named = context.outputOf(output);
        const isThere = named?.monitor && named.monitor === window.output?.monitor;
        fullscreenRequested(desktop, window, isThere ? null : named);
      }),
    exitFullscreenRequested: () => requested(() => setFullscreen(desktop, window, "off")),
  };
}
