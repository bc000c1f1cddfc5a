import { builtInLayout, type LayoutName } from "../layouts/mod.ts";
import type { Desktop, Output, View } from "../state/desktop.ts";

/** Far more than anyone adjusts by hand; a script cannot make the map grow for ever. */
const MAX_VIEWS = 512;

const UNADJUSTED: Readonly<View> = {};

export function currentView(output: Output): Readonly<View> {
  return output.views.get(output.tags) ?? UNADJUSTED;
}

export function adjustView(output: Output, change: View): void {
  const view = { ...currentView(output), ...change };
  // Inserting anew keeps the map in order of last use.
  output.views.delete(output.tags);
  output.views.set(output.tags, view);
  if (output.views.size > MAX_VIEWS) output.views.delete(output.views.keys().next().value!);
}

/** Whether `wanted` is the output's name, or a part of its description. */
export function isCalled(output: Pick<Output, "name" | "description">, wanted: string): boolean {
  return output.name === wanted ||
    // A bare connector name must not find `eDP-1` in a description by way of `DP-1`.
    (!/^[A-Za-z-]+-\d+$/.test(wanted) && output.description.includes(wanted));
}

export function hasLayout({ extensionLayouts }: Desktop, name: LayoutName): boolean {
  return builtInLayout(name) !== undefined || extensionLayouts.working.has(name);
}

/** `tile` stands in for a layout that may come back. One that has gone counts as not chosen. */
function available(desktop: Desktop, name: LayoutName | undefined): LayoutName | undefined {
  if (name === undefined || hasLayout(desktop, name)) return name;
  return desktop.extensionLayouts.isIncomplete ? "tile" : undefined;
}

export function layoutOf(desktop: Desktop, output: Output): LayoutName {
  const { views, default_layout } = desktop.settings;
  return available(desktop, currentView(output).layout) ??
    available(
      desktop,
      views.findLast((each) =>
        (each.output === null || isCalled(output, each.output)) &&
        (each.tags === null || each.tags === output.tags)
      )?.layout,
    ) ?? available(desktop, default_layout) ?? "tile";
}

/** The values in force for an output's current view. */
export function viewSettings(
  desktop: Desktop,
  output: Output,
): Required<Omit<View, "lastFocus" | "shares" | "isCentered">> {
  const { settings } = desktop;
  const view = currentView(output);
  return {
    layout: layoutOf(desktop, output),
    primaryCount: view.primaryCount ?? settings.primary_count,
    primaryRatio: view.primaryRatio ?? settings.primary_ratio,
    primarySide: view.primarySide ?? settings.primary_side,
    singleWindowRatio: view.singleWindowRatio ?? settings.single_window_ratio,
    scroll: view.scroll ?? 0,
  };
}
