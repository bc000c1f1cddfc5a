import { tagMask } from "../../wm/language/tags.ts";
import { around, centeredIn, inset, overlaps, type Rect } from "../../wm/layouts/geometry.ts";
import { bold, faded, inkOn, mixed, type Shape } from "../drawing/shapes.ts";
import { type Controls, FOOTER, HEADER, localTo, type Page } from "../overview/controls.ts";
import { type Card, fitted, LABEL_HEIGHT, type Plate } from "../overview/layout.ts";
import type { Piece } from "../sheet.ts";
import { fontOf } from "./picker_look.ts";
import { tagLabel } from "./tag_label.ts";
import {
  captionOf,
  centeredText,
  HALO,
  type Kit,
  RING,
  ringOf,
  shadowOf,
  windowCard,
} from "./window_card.ts";

const FIELD = { width: 380, height: 36 };
const GHOST = { width: 200, height: 140 };

/** One output's part of the overview, from bottom to top. */
export function overview(kit: Kit, controls: Controls, page: Page, tagNames: string[]): Piece[] {
  const { theme } = kit;
  const { font, text, background, accent, backdrop, cardRadius, plateRadius } = theme;
  const onAccent = inkOn(accent, background, text);
  const { output, plates, chips } = page;
  const { selected, drag, target, partner, query } = controls;
  const whole = { ...output.box, x: 0, y: 0 };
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
    const run = { text: name ?? nameOf(tag), font: bold(fontOf(theme, 13)) };
    const width = Math.min(box.width, kit.measure(run).width + 16);
    const chip = { x: box.x, y: box.y - LABEL_HEIGHT + 2, width, height: LABEL_HEIGHT - 8 };
    if (!isShown) {
      return piece(chip, [centeredText(kit, chip, { ...run, color: faded(text, 0.7) })]);
    }
    return piece(chip, [
      { ...chip, color: output.focused ? accent : faded(text, 0.2), radius: cardRadius },
      centeredText(kit, chip, { ...run, color: output.focused ? onAccent : text }),
    ]);
  }

  function workspace({ box, tag, piles, cards }: Plate): Piece {
    const edge = isTarget(tag) ? accent : faded(text, has(output.tags, tag) ? 0.28 : 0.08);
    const tinted = has(output.tags, tag) ? theme.shownPlate : theme.plate;
    const color = tag > 0 ? tinted : background;
    const empty = { text: "No windows", font, color: faded(text, 0.35) };
    return piece(box, [
      ...shadowOf(theme, box, plateRadius),
      { ...box, color: isTarget(tag) ? mixed(color, accent, 0.25) : color, radius: plateRadius },
      ringOf(box, plateRadius, isTarget(tag) ? 3 : 1, edge),
      ...piles.map((each) => ({ ...each, color: faded(text, 0.09), radius: theme.radius })),
      ...cards.length === 0 ? [centeredText(kit, box, empty)] : [],
    ]);
  }

  function window(card: Card): Piece {
    const { summary, box, isFloat, open } = card;
    const isCarried = !!drag?.at && drag.place.card.summary.id === summary.id;
    const veil = {
      ...inset(box, -1),
      color: faded(background, 0.82),
      radius: cardRadius && cardRadius + 1,
    };
    const isVeiled = isCarried || !found.has(summary);
    const isBeside = open && !overlaps(open, box);
    const isSelected = card === (drag?.at ? partner : selected?.card);
    return piece(around([box, open ?? box]), [
      ...isFloat && found.has(summary) ? shadowOf(theme, box, cardRadius) : [],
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
    const color = faded(text, query ? 1 : theme.isLight ? 0.6 : 0.45);
    return piece(box, [
      { ...box, color: background, radius: 2.25 * theme.radius, border },
      centeredText(kit, inset(box, 14), { text: (query || "Type to search") + count, font, color }),
    ]);
  }

  function chip({ tag, box: cell }: Page["chips"][number]): Piece {
    const box = { ...inset(cell, 4), y: cell.y + 10, height: cell.height - 20 };
    const color = isTarget(tag) ? accent : theme.plate;
    return piece(box, [
      { ...box, color, radius: cardRadius },
      centeredText(kit, box, { text: nameOf(tag), font, color: isTarget(tag) ? onAccent : text }),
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
    return [
      piece(box, [
        ...shadowOf(theme, box, cardRadius),
        ...windowCard(kit, card.summary, box, true),
      ]),
    ];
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
