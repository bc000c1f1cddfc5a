import type { Layout, Proportions } from "../layouts/layout.ts";
import { FALLBACK_LAYOUT, type LayoutName, LAYOUTS } from "../layouts/mod.ts";
import type { Desktop } from "../state/desktop.ts";
import { isCalled, workspacesOf } from "../state/outputs.ts";
import { type Output, tagMaskOf, type View, type Workspaces } from "../state/workspace.ts";

/** Far more than anyone adjusts by hand. A script cannot make a map grow for ever. */
const MAX_VIEWS = 512;

const UNADJUSTED: Readonly<View> = {};

/** Under which key the first of these workspaces keeps their view. */
function keyOf(shown: Workspaces): number {
  return shown.length === 1 ? 0 : tagMaskOf(shown.slice(1));
}

export function viewOf(shown: Workspaces): Readonly<View> {
  return shown[0]!.views.get(keyOf(shown)) ?? UNADJUSTED;
}

export function setView(shown: Workspaces, view: View): void {
  const views = new Map(shown[0]!.views);
  // Inserting anew keeps the map in order of last use.
  views.delete(keyOf(shown));
  views.set(keyOf(shown), view);
  if (views.size > MAX_VIEWS) views.delete(views.keys().next().value!);
  shown[0]!.views = views;
}

export function adjustView({ shown }: Output, change: View): void {
  setView(shown, { ...viewOf(shown), ...change });
}

/** An output's views, by the masks that files hold. */
export function viewsOf({ workspaces }: Desktop, name: string): [tags: number, view: View][] {
  return workspaces.filter(({ home }) => home === name).sort((a, b) => a.number - b.number)
    .flatMap((each) =>
      [...each.views].map((
        [others, view],
      ): [number, View] => [(others | tagMaskOf([each])) >>> 0, view])
    );
}

export function replaceViews(desktop: Desktop, name: string, views: [number, View][]): void {
  for (const each of desktop.workspaces) if (each.home === name) each.views = new Map();
  for (const [tags, view] of views) setView(workspacesOf(desktop, name, tags), view);
}

export function findLayout({ extensionLayouts }: Desktop, name: LayoutName): Layout | undefined {
  return LAYOUTS.get(name) ?? extensionLayouts.working.get(name);
}

/** The fallback stands in for a layout that may come back. One that has gone counts as not chosen. */
function available(desktop: Desktop, name: LayoutName | undefined): LayoutName | undefined {
  if (name === undefined || findLayout(desktop, name)) return name;
  return desktop.extensionLayouts.isIncomplete ? FALLBACK_LAYOUT : undefined;
}

export function layoutNameOf(desktop: Desktop, output: Output): LayoutName {
  const { views, default_layout } = desktop.settings;
  return available(desktop, viewOf(output.shown).layout) ??
    available(
      desktop,
      views.findLast((each) =>
        (each.output === null || isCalled(output, each.output)) &&
        (each.tags === null || each.tags === tagMaskOf(output.shown))
      )?.layout,
    ) ?? available(desktop, default_layout) ?? FALLBACK_LAYOUT;
}

export function layoutOf(desktop: Desktop, output: Output): Layout {
  return findLayout(desktop, layoutNameOf(desktop, output))!;
}

/** The values in force for what an output shows. */
export function proportionsOf({ settings }: Desktop, { shown }: Output): Proportions {
  const view = viewOf(shown);
  return {
    primaryCount: view.primaryCount ?? settings.primary_count,
    primaryRatio: view.primaryRatio ?? settings.primary_ratio,
    primarySide: view.primarySide ?? settings.primary_side,
    singleWindowRatio: view.singleWindowRatio ?? settings.single_window_ratio,
  };
}
