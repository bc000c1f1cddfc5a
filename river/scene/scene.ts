import { receiverFor } from "../../wm/focus/focus.ts";
import { Animation } from "../../wm/plan/animation.ts";
import { windowClicked } from "../../wm/pointer/hover.ts";
import { borderColorOf } from "../../wm/settings/lasting_rules.ts";
import type { Desktop } from "../../wm/state/desktop.ts";
import type { Mark, Placement, Plan } from "../../wm/state/plan.ts";
import { looksFocused, type Seat } from "../../wm/state/seat.ts";
import type { Window } from "../../wm/state/window.ts";
import type { Output } from "../../wm/state/workspace.ts";
import type { FrameClock } from "../surfaces/frame_clock.ts";
import type { Patches, PatchLook } from "../surfaces/patches.ts";
import type { Shadows } from "../surfaces/shadows.ts";
import type { TitleBars } from "../surfaces/title_bars.ts";
import type { RiverOutput } from "./output.ts";
import type { RiverWindow } from "./window.ts";

/** The plan as river last heard it. Turns the next plan into the requests that differ. */
export class Scene {
  readonly windows = new Map<Window, RiverWindow>();
  readonly outputs = new Set<RiverOutput>();
  /** Windows that need attention even if no plan shows them. */
  #unseen = new Set<RiverWindow>();
  #shown: RiverWindow[] = [];
  #raised: RiverWindow[] = [];
  #layerOutput: RiverOutput | undefined;
  #planNumber = 0;
  #animation: Animation;

  constructor(
    private desktop: Desktop,
    readonly titleBars: TitleBars,
    private shadows: Shadows,
    private marks: Patches,
    private clock: FrameClock,
  ) {
    this.#animation = new Animation(desktop);
  }

  add(window: RiverWindow): void {
    this.windows.set(window.model, window);
    this.#unseen.add(window);
    // River shows a new window until told otherwise.
    this.#shown.push(window);
  }

  remove(window: RiverWindow): void {
    this.windows.delete(window.model);
    this.#unseen.delete(window);
    this.titleBars.remove(window);
    this.shadows.remove(window);
    this.#animation.forget(window.model);
    window.destroy();
  }

  removeOutput(output: RiverOutput): void {
    this.outputs.delete(output);
    for (const window of this.windows.values()) this.#unseen.add(window);
  }

  /** Sends management state. Only for a manage sequence. */
  manage(plan: Plan): void {
    const { desktop } = this;
    for (const placement of plan.tiles) this.#manageWindow(placement);
    for (const placement of plan.raised) this.#manageWindow(placement);
    if (this.#unseen.size > 0) {
      for (const window of this.#unseen) window.manageHidden(desktop);
      this.#unseen.clear();
    }
    const wanted = desktop.activeSeat?.output ?? null;
    if (!this.#layerOutput?.shows(wanted)) {
      this.#layerOutput = this.#riverOutput(wanted);
      this.#layerOutput?.sendDefaultForLayers();
    }
  }

  /** Sends rendering state. Returns whether a size is left that only a manage sequence can send. */
  render(goal: Plan): boolean {
    const plan = this.#animation.frame(goal, performance.now());
    const number = ++this.#planNumber;
    const shown: RiverWindow[] = [];
    for (const placement of plan.tiles) {
      const window = this.#renderWindow(placement, shown);
      if (!window.isSunk) window.node.placeBottom();
      window.isSunk = true;
    }
    let isInOrder = true;
    const raised = plan.raised.map((placement, index) => {
      const window = this.#renderWindow(placement, shown);
      isInOrder &&= this.#raised[index] === window;
      if (!isInOrder) window.node.placeTop();
      window.isSunk = false;
      return window;
    });
    this.clock.watch(this.#animation.moving);
    this.marks.show(plan.marks.map((each) => this.#lookOf(each)), !isInOrder);
    for (const window of this.#shown) {
      if (window.shownIn !== number) window.hide();
    }
    this.#shown = shown;
    this.#raised = raised;
    for (const output of this.outputs) {
      output.sendTearing(shown.some(({ model }) => model.tearing && output.shows(model.output)));
    }
    const needsProposal = (each: Placement): boolean =>
      this.windows.get(each.window)!.needsProposal(each);
    return goal.tiles.some(needsProposal) || goal.raised.some(needsProposal);
  }

  #manageWindow(placement: Placement): void {
    const fullscreenOn = placement.fullscreenOn && this.#riverOutput(placement.fullscreenOn);
    this.windows.get(placement.window)!.manage(
      this.desktop,
      placement,
      fullscreenOn?.proxy ?? null,
    );
  }

  #renderWindow(placement: Placement, shown: RiverWindow[]): RiverWindow {
    const window = this.windows.get(placement.window)!;
    const isFocused = looksFocused(this.desktop, placement.window);
    window.render(placement, borderColorOf(this.desktop.settings, placement.window, isFocused));
    this.titleBars.place(window, placement);
    this.shadows.place(window, placement, this.desktop.settings);
    window.shownIn = this.#planNumber;
    shown.push(window);
    return window;
  }

  #lookOf({ box, color, leadsTo }: Mark): PatchLook {
    if (!leadsTo) return { box, color };
    const { desktop } = this;
    const press = (seat: Seat): void => windowClicked(desktop, seat, receiverFor(desktop, leadsTo));
    return { box, color, parts: [{ ...box, x: 0, y: 0 }], target: { edges: 0, press } };
  }

  #riverOutput(model: Output | null): RiverOutput | undefined {
    for (const output of this.outputs) if (output.shows(model)) return output;
  }
}
