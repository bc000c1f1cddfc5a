// Finds outputs, and their workspaces by the names and masks that users and files give.
import { containsPoint, type Point } from "../layouts/geometry.ts";
import type { Desktop } from "./desktop.ts";
import { isMonitorsOwn, monitorCoverOn } from "./monitors.ts";
import { type Output, Workspace, type Workspaces } from "./workspace.ts";

/** Whether `wanted` is the output's name, or a part of its description. */
export function isCalled(output: Pick<Output, "name" | "description">, wanted: string): boolean {
  return output.name === wanted ||
    // A bare connector name must not find `eDP-1` in a description by way of `DP-1`.
    (!/^[A-Za-z-]+-\d+(:\d+)?$/.test(wanted) && output.description.includes(wanted));
}

export function outputNamed({ outputs }: Desktop, name: string | null): Output | undefined {
  return outputs.find((each) => each.name === name);
}

export function findOutput(desktop: Desktop, wanted: string): Output | undefined {
  const called = desktop.outputs.filter((each) => isCalled(each, wanted));
  // A monitor's description is also in those of its regions.
  return outputNamed(desktop, wanted) ?? called.find(isMonitorsOwn) ??
    called[0];
}

/** A window that fills a whole monitor stretches its own region over the others. */
export function outputAt(desktop: Desktop, point: Point | null): Output | undefined {
  const output = point ? desktop.outputs.find((each) => containsPoint(each.box, point)) : undefined;
  return output && (monitorCoverOn(desktop, output)?.output ?? output);
}

/** The tag that an output's bar shows at a point, with its global box. */
export function barTagAt(output: Output, point: Point): Output["barTags"][number] | undefined {
  const { barHidden, barTags, box: { x, y } } = output;
  return (barHidden ? [] : barTags)
    .map(({ tags, box }) => ({ tags, box: { ...box, x: x + box.x, y: y + box.y } }))
    .find(({ box }) => containsPoint(box, point));
}

export function workspaceOf(desktop: Desktop, home: string | null, number: number): Workspace {
  const { workspaces, outputs } = desktop;
  const known = workspaces.find((each) => each.number === number && each.home === home);
  if (known) return known;
  const host = outputNamed(desktop, home) ?? workspaces.find((each) => each.home === home)?.output;
  workspaces.push(new Workspace(home, number, host ?? outputs[0] ?? null));
  return workspaces.at(-1)!;
}

/** The workspaces of a mask that belong to the output of this name, be it present or away. */
export function workspacesOf(desktop: Desktop, home: string | null, mask: number): Workspaces {
  const found: Workspace[] = [];
  for (let left = mask; left !== 0; left &= left - 1) {
    found.push(workspaceOf(desktop, home, 32 - Math.clz32(left & -left)));
  }
  return found;
}

/** Like `workspacesOf`, and hosted by `host` if their home is away and no window is on its workspaces yet. */
export function hostedWorkspaces(
  desktop: Desktop,
  home: string | null,
  mask: number,
  host: Output | null | undefined,
): Workspaces {
  const found = workspacesOf(desktop, home ?? host?.name ?? desktop.outputs[0]?.name ?? null, mask);
  const isAway = home !== null && !outputNamed(desktop, home);
  if (isAway && host && !desktop.windows.some((each) => each.home === home)) {
    for (const each of desktop.workspaces) if (each.home === home) each.output = host;
  }
  return found;
}
