// What keys and the pointer do in the open overview. Nothing here draws.
import { LEFT_BUTTON, MIDDLE_BUTTON, RIGHT_BUTTON } from "../../input/keys.ts";
import type { Stroke, UiNews, UiOutput, UiOverview } from "../../threads/ui_messages.ts";
import type { Aim, Command } from "../../wm/actions/action.ts";
import { CLOSE_OVERVIEW } from "../../wm/actions/picking.ts";
import { tagMask, tagNumbers } from "../../wm/language/tags.ts";
import {
  centeredIn,
  centerOf,
  containsPoint,
  nthOf,
  type Point,
  type Rect,
} from "../../wm/layouts/geometry.ts";
import type { WindowSummary } from "../../wm/snapshot/overview.ts";
import { neighbourIn } from "../../wm/state/visibility.ts";
import { type Card, layOutOverview, type Plate } from "./layout.ts";
import { search } from "./search.ts";

export type Act = (command: Command, aim: Aim) => void;

/** One output's part of the overview. Its boxes are relative to the output. */
export interface Page {
  output: UiOutput;
  plates: Plate[];
  /** Where a window can be dropped on any tag, even one without a workspace. */
  chips: { tag: number; box: Rect }[];
}

interface Place {
  page: Page;
  card: Card;
}

export const [HEADER, FOOTER] = [64, 56];
const [MARGIN, CHIP, DRAG_THRESHOLD, LONGEST_QUERY] = [36, 52, 8, 100];

const DIRECTIONS: Record<string, Point> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
};

export function localTo({ output: { box } }: Page, { x, y }: Point): Point {
  return { x: x - box.x, y: y - box.y };
}

function globalBox({ page: { output }, card: { box } }: Place): Rect {
  return { ...box, x: box.x + output.box.x, y: box.y + output.box.y };
}

/** How far one box is from another in a direction, with a detour counting more. */
function distance(from: Rect, to: Rect, way: Point): number {
  const [a, b] = [centerOf(from), centerOf(to)];
  const offset = { x: b.x - a.x, y: b.y - a.y };
  const gapX = Math.abs(offset.x) - (from.width + to.width) / 2;
  const gapY = Math.abs(offset.y) - (from.height + to.height) / 2;
  const [gap, aside, drift] = way.x ? [gapX, gapY, offset.y] : [gapY, gapX, offset.x];
  // What overlaps it along the way lies beside it, unless it is a float on top.
  if (offset.x * way.x + offset.y * way.y <= 0 || (gap < -1 && aside >= 0)) return Infinity;
  return Math.max(0, gap) + 4 * Math.max(0, aside) + Math.abs(drift) / 20;
}

function chipsOf({ box, tags, occupied_tags }: UiOutput, amount: number): Page["chips"] {
  const listed = tagNumbers(2 ** amount - 1 | tags | occupied_tags);
  const size = { width: Math.min(box.width, listed.length * CHIP), height: FOOTER };
  const row = centeredIn({ x: 0, y: box.height - FOOTER, width: box.width, height: FOOTER }, size);
  return listed.map((tag, index) => ({ tag, box: nthOf(row, listed.length, index) }));
}

export class Controls {
  pages: Page[] = [];
  query = "";
  /** Best first. */
  found: WindowSummary[] = [];
  selected: Place | undefined;
  /** `at` is global, and null until the pointer has moved far enough. */
  drag: { place: Place; start: Point; at: Point | null; isOfWholeTile: boolean } | null = null;
  #summaries: WindowSummary[] = [];
  #places: Place[] = [];
  #keys: string[][] = [];
  #struck = 0;
  #pressed: Page | null = null;
  /** Once one is picked, keys that are still on their way do nothing. */
  #picked: string | null = null;

  constructor(readonly id: number, private act: Act, private tell: (news: UiNews) => void) {}

  update(overview: UiOverview, outputs: UiOutput[], tagAmount: number): void {
    const summaries = new Map(overview.summaries.map((each) => [each.id, each]));
    this.pages = overview.outputs.map((workspaces) => {
      const output = outputs.find(({ name }) => name === workspaces.name)!;
      const width = Math.max(1, output.box.width - 2 * MARGIN);
      const height = Math.max(1, output.box.height - HEADER - FOOTER);
      const area = { x: MARGIN, y: HEADER, width, height };
      const plates = layOutOverview(workspaces, summaries, output.usable, area);
      return { output, plates, chips: chipsOf(output, tagAmount) };
    });
    this.#summaries = overview.summaries;
    this.#places = this.pages
      .flatMap((page) => page.plates.flatMap(({ cards }) => cards.map((card) => ({ page, card }))));
    this.#search();
    const [before, focus] = [this.selected, outputs.find((each) => each.focused)?.window];
    this.selected = this.#placeOf(before?.card.summary.id ?? focus, before?.card.tag) ??
      this.#placeOf(this.found[0]?.id);
    if (this.drag && !summaries.has(this.drag.place.card.summary.id)) this.#letGo();
    if (this.#picked && !summaries.has(this.#picked)) this.#picked = null;
    for (const stroke of overview.strokes.slice(this.#struck)) this.#strike(stroke);
    this.#struck = overview.strokes.length;
  }

  /** Where the dragged window would land. */
  get target(): { page: Page; tags: number } | null {
    const { at, place } = this.drag ?? {};
    const page = at && this.#pageAt(at);
    if (!page || !place) return null;
    const under = [...page.chips, ...page.plates]
      .find(({ box, tag }) => tag > 0 && containsPoint(box, localTo(page, at)));
    const isAtHome = page.output.name === place.page.output.name;
    if (!under) return isAtHome ? null : { page, tags: page.output.tags };
    return isAtHome && under.tag === place.card.tag ? null : { page, tags: tagMask(under.tag) };
  }

  /** The tile of its own workspace with which the dragged window would swap. */
  get partner(): Card | undefined {
    const { at, place } = this.drag ?? {};
    const under = at && this.#placeAt(at, this.#places);
    if (
      !under || !place || this.drag?.isOfWholeTile ||
      under.page.output.name !== place.page.output.name
    ) return undefined;
    const [own, other] = [place.card, under.card];
    const areTiles = own.tag > 0 && !own.isFloat && !other.isFloat;
    return areTiles && other.tag === own.tag && other.summary.id !== own.summary.id
      ? other
      : undefined;
  }

  move(point: Point): void {
    const { drag } = this;
    if (!drag) this.selected = this.#placeAt(point, this.#matching()) ?? this.selected;
    else if (
      drag.at || Math.hypot(point.x - drag.start.x, point.y - drag.start.y) > DRAG_THRESHOLD
    ) {
      if (!drag.at) this.tell({ kind: "overview_drag", overview: this.id, isDragging: true });
      drag.at = point;
    }
  }

  press(point: Point, button: number, seat: string): void {
    const place = this.#placeAt(point, this.#places);
    if (button === MIDDLE_BUTTON && place) this.#actOn(place, "close_window", seat);
    // Any other button lets go of a drag.
    const wasDragging = this.drag !== null;
    this.#letGo();
    const isLeft = button === LEFT_BUTTON;
    const isOfWholeTile = button === RIGHT_BUTTON && !wasDragging;
    this.drag = (isLeft || isOfWholeTile) && place
      ? { place, start: point, at: null, isOfWholeTile }
      : null;
    this.#pressed = isLeft && !place ? this.#pageAt(point) ?? null : null;
  }

  release(point: Point, seat: string): void {
    if (this.drag) this.move(point);
    const [{ drag, target, partner }, page] = [this, this.#pressed];
    this.#letGo();
    if (drag && !drag.at) {
      if (!drag.isOfWholeTile) this.#actOn(drag.place, "pick_window", seat);
    } else if (drag && partner) {
      const aim = { window: drag.place.card.summary.id, seat };
      this.act({ action: "swap_with_window", args: [partner.summary.id] }, aim);
    } else if (drag && target) {
      const aim = { window: drag.place.card.summary.id, output: target.page.output.name, seat };
      this.act({
        action: "drop_window",
        args: [target.tags, ...drag.isOfWholeTile ? ["whole_tile"] : []],
      }, aim);
    } else if (page) {
      const tag = page.plates.find(({ box }) => containsPoint(box, localTo(page, point)))?.tag;
      const aim = { output: page.output.name, seat, isClick: true };
      if (tag) this.act({ action: "set_output_tags", args: [tagMask(tag)] }, aim);
      this.act(CLOSE_OVERVIEW, { seat });
    }
  }

  #letGo(): void {
    if (this.drag?.at) this.tell({ kind: "overview_drag", overview: this.id, isDragging: false });
    this.drag = this.#pressed = null;
  }

  #pageAt(point: Point): Page | undefined {
    return this.pages.find(({ output }) => containsPoint(output.box, point));
  }

  #placeAt(point: Point, among: Place[]): Place | undefined {
    // A small float's label lies beside it.
    return among.findLast(({ page, card: { box, open = box } }) =>
      [box, open].some((each) => containsPoint(each, localTo(page, point)))
    );
  }

  #matching(): Place[] {
    const found = new Set(this.found);
    return this.#places.filter(({ card }) => found.has(card.summary));
  }

  /** Of a window's cards, the one on this tag, or else one in sight. */
  #placeOf(id: string | null | undefined, tag?: number): Place | undefined {
    const own = this.#matching().filter(({ card }) => card.summary.id === id);
    return own.find(({ card }) => card.tag === tag) ??
      own.find(({ page, card }) => page.output.tags & tagMask(card.tag)) ?? own[0];
  }

  #search(): void {
    ({ text: this.query, found: this.found } = search(this.#summaries, this.#keys));
  }

  #actOn({ card }: Place, action: string, seat: string): void {
    if (this.#picked) return;
    if (action === "pick_window") this.#picked = card.summary.id;
    this.act({ action, args: [] }, { window: card.summary.id, seat });
  }

  #strike({ order, texts, seat }: Stroke): void {
    const { selected } = this;
    if (order === "pick") {
      if (selected) this.#actOn(selected, "pick_window", seat);
      this.tell({ kind: "answered" });
    } else if (order === "let_go") this.#letGo();
    else if (order === "close" && selected) this.#actOn(selected, "close_window", seat);
    else if (["type", "erase", "clear"].includes(order)) {
      const kept = order === "erase" ? this.#keys.slice(0, -1) : [];
      this.#keys = order === "type" ? [...this.#keys, texts].slice(0, LONGEST_QUERY) : kept;
      this.#search();
      if (this.#keys.length > 0 || !selected) this.selected = this.#placeOf(this.found[0]?.id);
    } else if (selected) this.selected = this.#stepFrom(selected, order) ?? selected;
  }

  #stepFrom(from: Place, order: string): Place | undefined {
    const [places, way] = [this.#matching(), DIRECTIONS[order]];
    if (order === "first" || order === "last") return places.at(order === "first" ? 0 : -1);
    if (!way) return neighbourIn(places, from, order === "next" ? 1 : -1);
    const lengths = places.map((each) => distance(globalBox(from), globalBox(each), way));
    const least = Math.min(...lengths);
    return least < Infinity ? places[lengths.indexOf(least)] : undefined;
  }
}
