// A few keyboard layouts, written out here so that the stand-in owes nothing to cress's xkb code.
// Keys go by what a US keyboard has printed on them.

export const MODIFIER_BITS = { Shift: 1, Ctrl: 4, Alt: 8, Super: 64 };

const ROWS = [[2, "1234567890-="], [16, "qwertyuiop[]"], [30, "asdfghjkl;'`"], [44, "zxcvbnm,./"]];
const PRINTED = ROWS.map(([, row]) => row).join("");

/** Name: [evdev code, keysym]. */
const OTHER_KEYS = {
  Escape: [1, 0xff1b],
  BackSpace: [14, 0xff08],
  Tab: [15, 0xff09],
  Return: [28, 0xff0d],
  space: [57, 0x20],
  F1: [59, 0xffbe],
  Print: [99, 0xff61],
  Up: [103, 0xff52],
  Left: [105, 0xff51],
  Right: [106, 0xff53],
  Down: [108, 0xff54],
  Delete: [111, 0xffff],
  XF86AudioMute: [113, 0x1008ff12],
  Super_L: [125, 0xffeb],
};

/** The unshifted and the shifted level, in the order of `PRINTED`. */
const LAYOUTS = {
  us: [PRINTED, '!@#$%^&*()_+QWERTYUIOP{}ASDFGHJKL:"~ZXCVBNM<>?'],
  fr: [
    "&é\"'(-è_çà)=azertyuiop^$qsdfghjklmù²wxcvbn,;:!",
    "1234567890°+AZERTYUIOP¨£QSDFGHJKLM%~WXCVBN?./§",
  ],
  ru: [
    "1234567890-=йцукенгшщзхъфывапролджэёячсмитьбю.",
    '!"№;%:?*()_+ЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЁЯЧСМИТЬБЮ,',
  ],
  gr: [
    "1234567890-=;ςερτυθιοπ[]ασδφγηξκλ´'`ζχψωβνμ,./",
    '!@#$%^&*()_+:ΣΕΡΤΥΘΙΟΠ{}ΑΣΔΦΓΗΞΚΛ¨"~ΖΧΨΩΒΝΜ<>?',
  ],
};

/** Cyrillic and Greek keysyms follow old code pages, not Unicode. */
const LEGACY_RUNS = [
  [0x6c0, "юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ"],
  [0x7e1, "αβγδεζηθικλμνξοπρσςτυφχψω"],
  [0x7c1, "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣ\0ΤΥΦΧΨΩ"],
];

function keysymOf(character) {
  const run = LEGACY_RUNS.find(([, letters]) => letters.includes(character));
  return run ? run[0] + run[1].indexOf(character) : character.codePointAt(0);
}

/** The keysyms of a key's levels. */
export function levelsOf(layout, key) {
  if (key in OTHER_KEYS) return [OTHER_KEYS[key][1]];
  return LAYOUTS[layout].map((level) => keysymOf(level[PRINTED.indexOf(key)]));
}

export function keycodeOf(key) {
  if (key in OTHER_KEYS) return OTHER_KEYS[key][0];
  const [first, row] = ROWS.find(([, row]) => row.includes(key));
  return first + row.indexOf(key);
}

/** Splits `Super+Shift+2`. Modifiers alone give no key. */
export function parseKeys(keys) {
  const parts = keys.split("+");
  const modifiers = parts.reduce((mask, part) => mask | (MODIFIER_BITS[part] ?? 0), 0);
  const key = parts.find((part) => !(part in MODIFIER_BITS));
  if (key && !(key in OTHER_KEYS) && (key.length > 1 || !PRINTED.includes(key))) {
    throw new Error(`the test keyboard has no key ${key}`);
  }
  return { modifiers, key };
}
