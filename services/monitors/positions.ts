// Where monitors go when some of them move, change size or come on.
import { isMonitorCalled, type MonitorName } from "../../config/output_matching.ts";
import type { Position, Relation } from "../../wm/language/monitors.ts";
import { overlaps, type Point, type Rect, type Size } from "../../wm/layouts/geometry.ts";

/** A monitor that will be on. */
export interface Placing {
  monitor: MonitorName;
  /** Where the monitor is, or was when it was last on. */
  before: Rect;
  wasOn: boolean;
  size: Size;
  rule: Position | null;
}

/** `offset` runs along the edge that two monitors share. */
interface Attachment {
  anchor: Placing;
  relation: Relation;
  offset: number;
}

function beside(anchor: Rect, { relation, offset }: Attachment, size: Size): Point {
  const { x, y, width, height } = anchor;
  if (relation === "right_of") return { x: x + width, y: y + offset };
  if (relation === "left_of") return { x: x - size.width, y: y + offset };
  return { x: x + offset, y: relation === "below" ? y + height : y - size.height };
}

/** How a monitor has touched `anchor` so far, at its own left or top edge. */
function touching({ before: own }: Placing, anchor: Placing): Attachment | null {
  const { before: other, size } = anchor;
  if (overlaps(own, other)) return null;
  // The offset shrinks with the anchor, so that the two still share a part of the edge.
  const offset = (axis: "x" | "y", length: "width" | "height"): number =>
    Math.round((own[axis] - other[axis]) * Math.min(1, size[length] / other[length]));
  if (overlaps({ ...own, x: own.x - 1 }, other)) {
    return { anchor, relation: "right_of", offset: offset("y", "height") };
  }
  if (!overlaps({ ...own, y: own.y - 1 }, other)) return null;
  return { anchor, relation: "below", offset: offset("x", "width") };
}

class Positions {
  #fixed = new Map<Placing, Point>();
  #attached = new Map<Placing, Attachment>();

  constructor(private all: Placing[]) {
    for (const each of all) this.#obeyRule(each);
    const free = all.filter((each) => !this.#fixed.has(each) && !this.#attached.has(each));
    for (const each of free.filter(({ wasOn }) => wasOn)) {
      all.some((other) => other.wasOn && this.#attach(each, touching(each, other)));
    }
    free.sort((a, b) => Number(a.wasOn) - Number(b.wasOn));
    for (const each of free) this.#giveWay(each);
  }

  boxOf(placing: Placing): Rect {
    const attachment = this.#attached.get(placing);
    const { x, y } = this.#fixed.get(placing) ??
      (attachment
        ? beside(this.boxOf(attachment.anchor), attachment, placing.size)
        : placing.before);
    return { x, y, ...placing.size };
  }

  #obeyRule(placing: Placing): void {
    const { rule } = placing;
    if (!rule) return;
    if ("x" in rule) return void this.#fixed.set(placing, rule);
    const anchor = this.all
      .find((each) => each !== placing && isMonitorCalled(each.monitor, rule.anchor));
    if (anchor) this.#attach(placing, { anchor, relation: rule.relation, offset: 0 });
  }

  #movesWith(placing: Placing, leader: Placing): boolean {
    const anchor = this.#attached.get(placing)?.anchor;
    return placing === leader || (anchor !== undefined && this.#movesWith(anchor, leader));
  }

  /** Refuses to close a circle. */
  #attach(placing: Placing, attachment: Attachment | null): boolean {
    if (!attachment || this.#movesWith(attachment.anchor, placing)) return false;
    this.#attached.set(placing, attachment);
    return true;
  }

  /** A monitor that would newly overlap another goes to the right of all. Mirrors stay. */
  #giveWay(placing: Placing): void {
    const others = this.all.filter((each) => !this.#movesWith(each, placing));
    const isInTheWay = others.some((other) =>
      overlaps(this.boxOf(placing), this.boxOf(other)) &&
      !(placing.wasOn && other.wasOn && overlaps(placing.before, other.before))
    );
    if (!isInTheWay) return;
    const last = others.map((each) => this.boxOf(each))
      .reduce((a, b) => b.x + b.width > a.x + a.width ? b : a);
    this.#attached.delete(placing);
    this.#fixed.set(placing, { x: last.x + last.width, y: last.y });
  }
}

/** A position for each of `all`. A monitor without a rule stays against its neighbour. */
export function placeMonitors(all: Placing[]): Point[] {
  const positions = new Positions(all);
  const boxes = all.map((each) => positions.boxOf(each));
  const isUnmoved = all.every(({ before, wasOn }, index) =>
    wasOn && before.x === boxes[index]!.x && before.y === boxes[index]!.y
  );
  // With Xwayland, river refuses negative coordinates.
  const least = (axis: "x" | "y"): number =>
    isUnmoved ? 0 : Math.min(0, ...boxes.map((box) => box[axis]));
  return boxes.map(({ x, y }) => ({ x: x - least("x"), y: y - least("y") }));
}
