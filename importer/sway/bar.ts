// The bar, and the font that it shares with title bars.
import { SWAY_BAR, SWAY_TOP_LEVEL } from "../../rivals/sway_settings.ts";
import { unquoted, writtenWords } from "../../rivals/sway_syntax.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import { isExec } from "./commands.ts";
import { addNodes, type Context, type Line, translateOrFail } from "./context.ts";
import { firstAndRest, i3String, unescapedBySway, wordsOf } from "./text.ts";

const OTHER_BARS = /(?:^|[\s/;&"'])(waybar|yambar|ironbar|nwg-panel|sfwbar)(?![\w-])/;
const STYLES = /\s+(thin|light|regular|normal|book|medium|semi-?bold|bold|heavy|italic|oblique)$/i;

interface Bars {
  /** The one that becomes cress's. */
  own: Line | undefined;
  /** What the others are, by their heads. */
  why: Map<Line, string>;
}

/** The command of a bar that is not the rival's own. */
function otherProgram({ name, rest }: Line): string | null {
  const command = /^(sway|i3)bar_command$/.test(name) ? unquoted(rest) : "";
  return /^(\S*\/)?(sway|i3)bar\b|^$/.test(command) ? null : command;
}

function byHead({ lines }: Context): Map<Line | null, Line[]> {
  return Map.groupBy(lines, ({ within }) => within);
}

function findBars({ lines }: Context): Bars {
  const started = lines.filter(isExec).map(({ rest }) => OTHER_BARS.exec(rest)?.[1]).find(Boolean);
  const replaced = lines.filter((each) => each.within && otherProgram(each));
  const program = started ?? (replaced[0] && firstAndRest(otherProgram(replaced[0])!)[0]);
  const heads = lines.filter(({ name, rest }) => name === "bar" && wordsOf(rest).length < 2);
  const own = program ? undefined : heads[0];
  const why = program ? `${program} is the bar, and has its own config` : "cress has only one bar";
  return { own, why: new Map(heads.filter((each) => each !== own).map((each) => [each, why])) };
}

/** From Pango's `Family, Other Bold 10` to fontconfig's `Family:size=10:bold, Other`. */
function fontPatterns(written: string): string {
  let text = unquoted(written).replace(/^(pango|xft):/, "").trim();
  if (text.startsWith("-")) throw new UserError("cress has no X11 core fonts");
  const [sized, size, unit] = /[\s,]([\d.]+)(px)?$/.exec(text) ?? [""];
  if (Number(size) < 1) throw new UserError("title_bars #false hides the titles");
  text = text.slice(0, text.length - sized.length).trimEnd();
  const properties = size ? [`${unit ? "pixelsize" : "size"}=${size}`] : [];
  for (
    let style;
    properties.length < 4 && (style = STYLES.exec(text));
    text = text.slice(0, style.index)
  ) {
    if (!/regular|normal|book/i.test(style[1]!)) {
      properties.push(style[1]!.toLowerCase().replace("-", ""));
    }
  }
  const [first = "monospace", ...others] = text.split(",")
    .map((each) => each.trim().replace(/^pango:| [\d.]+$/g, "")).filter(Boolean);
  return [[first, ...properties].join(":"), ...others].join(", ");
}

export function readFont(context: Context, line: Line): void {
  const { own } = context.once(findBars);
  if (!own) throw new UserError("title bars take their font from cress's bar, which is off");
  if (context.once(byHead).get(own)?.some(({ name }) => name === "font")) {
    throw new UserError("title bars take the bar's font");
  }
  addNodes(
    context,
    line,
    [],
    translateOrFail(SWAY_TOP_LEVEL, ["font", fontPatterns(line.rest)], "font"),
  );
}

/** The head of a bar gives what swaybar and i3bar have without being told. */
export function readBarHead(context: Context, line: Line): void {
  const { own, why } = context.once(findBars);
  if (line !== own && !why.has(line)) throw new UserError("write this inside the bar's block");
  const inside = context.once(byHead).get(line) ?? [];
  if (line !== own) {
    if (inside.length === 0) throw new UserError(why.get(line)!);
    return;
  }
  const has = (name: string): boolean => inside.some((each) => each.name === name);
  const add = (...words: string[]): void => context.draft.node(line.origin, ["bar"], words);
  add("left", '"tags"', '"layout"');
  add("center", '"none"');
  add("right", has("status_command") ? '"status"' : '"none"');
  add("tag_amount", "0");
  if (!has("position")) add("position", '"bottom"');
  if (!context.lines.some(({ name }) => name === "font")) add("fonts", '"monospace:size=10"');
}

function statusCommand(rest: string, isI3: boolean): string {
  if (isI3) return i3String(rest);
  return writtenWords(rest).map((word) =>
    unescapedBySway(/^["']/.test(word) ? unquoted(word) : word)
  )
    .join(" ");
}

/** Roughly, from 0 to 1. NaN for what is no colour. */
function brightnessOf(color: string): number {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16) / 255);
  return 0.3 * red! + 0.59 * green! + 0.11 * blue!;
}

function backgroundOf({ lines }: Context): string {
  const colors = lines.filter(({ name }) => name === "colors").map(({ rest }) => wordsOf(rest));
  return colors.findLast(([part]) => part === "background")?.[1] ?? "#000000";
}

/** Text on the accent has the colour of the bar, so the two must differ. */
function accentAmong([border = "", fill = "", text = ""]: string[], context: Context): string {
  const behind = brightnessOf(context.once(backgroundOf));
  const accent = [fill, border, text].find((each) => Math.abs(brightnessOf(each) - behind) > 0.25);
  if (!accent) throw new UserError("accent_color must stand out from the bar's background");
  return accent;
}

export function readBarOption(context: Context, line: Line): void {
  const { name, rest, origin, uses } = line;
  const program = otherProgram(line);
  if (program) {
    return context.draft.node(origin, [], [
      "spawn_at_startup",
      uses.spell(program, quote(program)),
    ]);
  }
  const why = context.once(findBars).why.get(line.within!);
  if (why) throw new UserError(why);
  const values = name === "status_command"
    ? [statusCommand(rest, context.isI3)]
    : name === "font"
    ? [fontPatterns(rest)]
    : wordsOf(rest);
  if (values[0] === "focused_workspace") {
    values.splice(1, Infinity, accentAmong(values.slice(1), context));
  }
  addNodes(
    context,
    line,
    ["bar"],
    translateOrFail(SWAY_BAR, [name, ...values], "option of the bar"),
  );
}
