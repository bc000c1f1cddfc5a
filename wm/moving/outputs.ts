import { containsPoint, intersection, type Point, type Rect } from "../layouts/geometry.ts";
import type { Desktop, Output, OutputMemory } from "../state/desktop.ts";
import { isCalled } from "../tiling/views.ts";

/** Headless and nested outputs get a new name each time, so the oldest memories must go. */
const MAX_DEPARTED = 32;

export function findOutput({ outputs }: Desktop, wanted: string): Output | undefined {
  return outputs.find((each) => each.name === wanted) ??
    outputs.find((each) => isCalled(each, wanted));
}

export function outputAt({ outputs }: Desktop, point: Point | null): Output | undefined {
  return point ? outputs.find((each) => containsPoint(each.box, point)) : undefined;
}

/** `usable` may lag behind the box, so only the part of it that lies on the output counts. */
export function reshapeOutput(
  desktop: Desktop,
  output: Output,
  box: Rect,
  usable: Rect | null,
): void {
  output.box = { ...box, width: Math.max(1, box.width), height: Math.max(1, box.height) };
  const part = intersection(usable ?? output.box, output.box);
  output.usable = part.width > 0 && part.height > 0 ? part : output.box;
  desktop.outputs.sort((a, b) => a.box.x - b.box.x || a.box.y - b.box.y);
}

/** Adds an output. If one of its name was here before, all that it had comes back to it. */
export function addOutput(desktop: Desktop, name: string, description: string, box: Rect): Output {
  // An output that replaces the only one goes on showing what the user was looking at.
  const replaced = desktop.outputs.length === 0 ? desktop.activeSeat?.home?.output : undefined;
  const memory = desktop.departed.get(name) ?? desktop.departed.get(replaced ?? "");
  const output: Output = {
    name,
    description,
    box,
    usable: box,
    scale: 1,
    barTags: [],
    tags: memory?.tags ?? 1,
    previousTags: memory?.previousTags ?? 1,
    views: new Map(memory?.views),
    barHidden: memory?.barHidden ?? false,
  };
  desktop.departed.delete(name);
  desktop.outputs.push(output);
  reshapeOutput(desktop, output, box, null);

  for (const window of desktop.windows) {
    if (window.home === name) window.home = null;
    else if (window.output) continue;
    window.output = output;
  }
  for (const seat of desktop.seats) {
    if (seat.home?.output === name) {
      seat.output = output;
      seat.focus = seat.home.focus;
      seat.home = null;
    } else if (seat.home && !seat.output) {
      seat.output = output;
      seat.focus = seat.home.focus;
    }
  }
  return output;
}

/** Keeps what an absent output will show when it comes. */
export function rememberOutput({ departed }: Desktop, name: string, memory: OutputMemory): void {
  departed.set(name, memory);
  if (departed.size > MAX_DEPARTED) departed.delete(departed.keys().next().value!);
}

/** Removes an output. Its windows wait on another, with their tags, until it returns. */
export function removeOutput(desktop: Desktop, output: Output, heir?: Output): void {
  const { name, tags, previousTags, views, barHidden } = output;
  desktop.outputs = desktop.outputs.filter((each) => each !== output);
  rememberOutput(desktop, name, { tags, previousTags, views, barHidden });
  const current = desktop.activeSeat?.output;
  const refuge = heir ?? (current && current !== output ? current : desktop.outputs[0] ?? null);
  for (const seat of desktop.seats) {
    if (seat.drag?.window.output === output) seat.drag = null;
    if (seat.output !== output) continue;
    seat.home ??= { output: name, focus: seat.focus };
    seat.output = refuge;
  }
  for (const window of desktop.windows) {
    if (window.output !== output) continue;
    window.home ??= name;
    window.output = refuge;
  }
}

/** The tag that an output's bar shows at a point, with its global box. */
export function barTagAt(output: Output, point: Point): Output["barTags"][number] | undefined {
  const { barHidden, barTags, box: { x, y } } = output;
  return (barHidden ? [] : barTags)
    .map(({ tags, box }) => ({ tags, box: { ...box, x: x + box.x, y: y + box.y } }))
    .find(({ box }) => containsPoint(box, point));
}
