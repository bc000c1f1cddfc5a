import { tagMask } from "../../wm/language/tags.ts";
import { around, centeredIn, inset, overlaps, type Rect } from "../../wm/layouts/geometry.ts";
import { bold, faded, mixed, type Shape } from "../drawing/shapes.ts";
import { type Controls, FOOTER, HEADER, localTo, type Page } from "../overview/controls.ts";
import { type Card, fitted, LABEL_HEIGHT, type Plate } from "../overview/layout.ts";
import type { Piece } from "../sheet.ts";
import { tagLabel } from "./tag_label.ts";
import {
  BLACK,
  captionOf,
  centeredText,
  HALO,
  type Kit,
  RADIUS,
  RING,
  ringOf,
  shadowOf,
  windowCard,
} from "./window_card.ts";

const PLATE_RADIUS = 10;
const FIELD = { width: 380, height: 36 };
const GHOST = { width: 200, height: 140 };

/** One output's part of the overview, from bottom to top. */
export function overview(kit: Kit, controls: Controls, page: Page, tagNames: string[]): Piece[] {
  const { font, text, background, accent } = kit.theme;
  const { output, plates, chips } = page;
  const { selected, drag, target, partner, query } = controls;
  const whole = { ...output.box, x: 0, y: 0 };
  const backdrop = mixed(background, BLACK, 0.45);
  const found = new Set(controls.found);
  const nameOf = (tag: number): string => tagLabel(output, tag, tagNames);
  const has = (mask: number, tag: number): boolean => tag > 0 && (mask & tagMask(tag)) !== 0;
  const isTarget = (tag: number): boolean => target?.page === page && has(target.tags, tag);
  const piece = (box: Rect, shapes: Shape[], halo = HALO): Piece => ({
    box: inset(box, -halo),
    shapes,
  });

  function label({ box, tag, name }: Plate): Piece {
    const isShown = has(output.tags, tag);
    const run = { text: name ?? nameOf(tag), font: { ...bold(font), pixels: 13 } };
    const width = Math.min(box.width, kit.measure(run).width + 16);
    const chip = { x: box.x, y: box.y - LABEL_HEIGHT + 2, width, height: LABEL_HEIGHT - 8 };
    if (!isShown) {
      return piece(chip, [centeredText(kit, chip, { ...run, color: faded(text, 0.7) })]);
    }
    return piece(chip, [
      { ...chip, color: output.focused ? accent : faded(text, 0.2), radius: RADIUS },
      centeredText(kit, chip, { ...run, color: output.focused ? background : text }),
    ]);
  }

  function workspace({ box, tag, piles, cards }: Plate): Piece {
    const edge = isTarget(tag) ? accent : faded(text, has(output.tags, tag) ? 0.28 : 0.08);
    const tinted = has(output.tags, tag)
      ? mixed(background, accent, 0.3)
      : mixed(background, text, 0.12);
    const color = tag > 0 ? tinted : background;
    const empty = { text: "No windows", font, color: faded(text, 0.35) };
    return piece(box, [
      ...shadowOf(box, PLATE_RADIUS),
      { ...box, color: isTarget(tag) ? mixed(color, accent, 0.25) : color, radius: PLATE_RADIUS },
      ringOf(box, PLATE_RADIUS, isTarget(tag) ? 3 : 1, edge),
      ...piles.map((each) => ({ ...each, color: faded(text, 0.09), radius: RADIUS + 2 })),
      ...cards.length === 0 ? [centeredText(kit, box, empty)] : [],
    ]);
  }

  function window(card: Card): Piece {
    const { summary, box, isFloat, open } = card;
    const isCarried = !!drag?.at && drag.place.card.summary.id === summary.id;
    const veil = { ...inset(box, -1), color: faded(background, 0.82), radius: RADIUS + 1 };
    const isVeiled = isCarried || !found.has(summary);
    const isBeside = open && !overlaps(open, box);
    const isSelected = card === (drag?.at ? partner : selected?.card);
    return piece(around([box, open ?? box]), [
      ...isFloat && found.has(summary) ? shadowOf(box, RADIUS) : [],
      ...windowCard(kit, summary, box, isSelected, isVeiled && isBeside ? null : open),
      ...isVeiled ? [veil] : [],
    ], isFloat ? HALO : RING);
  }

  function field(): Piece {
    const size = { ...FIELD, width: Math.min(FIELD.width, whole.width) };
    const box = centeredIn({ ...whole, y: 4, height: HEADER }, size);
    const border = { width: 1, color: query ? accent : faded(text, 0.14) };
    const count = query
      ? `  ·  ${found.size || "no"} ${found.size === 1 ? "match" : "matches"}`
      : "";
    const color = faded(text, query ? 1 : 0.45);
    return piece(box, [
      { ...box, color: background, radius: box.height / 2, border },
      centeredText(kit, inset(box, 14), { text: (query || "Type to search") + count, font, color }),
    ]);
  }

  function chip({ tag, box: cell }: Page["chips"][number]): Piece {
    const box = { ...inset(cell, 4), y: cell.y + 10, height: cell.height - 20 };
    const color = isTarget(tag) ? accent : mixed(background, text, 0.1);
    return piece(box, [
      { ...box, color, radius: RADIUS },
      centeredText(kit, box, { text: nameOf(tag), font, color: isTarget(tag) ? background : text }),
    ]);
  }

  /** A card may have room for little of its title. */
  function footer(): Piece[] {
    if (drag?.at) return chips.map(chip);
    if (selected?.page !== page) return [];
    const row = inset({ ...whole, y: whole.height - FOOTER, height: FOOTER }, 14);
    return [piece(row, captionOf(kit, selected.card.summary, row, [text]))];
  }

  /** It hangs above the pointer, and stops short of the chips. */
  function ghost(): Piece[] {
    if (!drag?.at) return [];
    const [{ x, y }, { card }] = [localTo(page, drag.at), drag.place];
    const size = fitted({ x, y, ...GHOST }, card.box);
    const bottom = Math.min(Math.round(y), whole.height - FOOTER) - 8;
    const box = { ...size, x: Math.round(x) + 8, y: bottom - size.height };
    return [piece(box, [...shadowOf(box, RADIUS), ...windowCard(kit, card.summary, box, true)])];
  }

  const cards = plates.flatMap((each) => each.cards);
  // A match must not stay under a float that is none.
  const level = (card: Card): number => found.has(card.summary) ? 1 : 0;
  return [
    { box: whole, shapes: [{ ...whole, color: backdrop }] },
    ...plates.map(workspace),
    ...plates.map(label),
    ...cards.sort((a, b) => level(a) - level(b)).map(window),
    ...output.focused ? [field()] : [],
    ...footer(),
    ...ghost(),
  ];
}
