import { UserError } from "../wm/language/user_error.ts";
import { quote, text, type ValueType } from "../wm/language/values.ts";

export interface Font {
  /** Comma-separated, in order of preference. */
  families: string;
  pixels: number;
  weight: number;
  isItalic: boolean;
}

const PIXELS_PER_POINT = 96 / 72;

/** Longer names come first, since a style such as "SemiBold Italic" is searched for them. */
const WEIGHTS = Object.entries({
  extralight: 200,
  semibold: 600,
  demibold: 600,
  extrabold: 800,
  thin: 100,
  light: 300,
  medium: 500,
  bold: 700,
  black: 900,
  heavy: 900,
});

function sizeOf(written: string, factor: number): number {
  const pixels = Number(written) * factor;
  if (pixels >= 1 && pixels <= 400) return pixels;
  throw new UserError(`${quote(written)} is not a font size from 1 to 300`);
}

/** Reads fontconfig patterns. The first sets the size and style; the others are fallbacks. */
export function parseFonts(written: string): Font {
  const patterns = written.split(",").map((each) => each.split(":").map((part) => part.trim()));
  const names = patterns.map(([name]) => /^(.*?)(?:(?<!\\)-([\d.]+))?$/s.exec(name!)!);
  const properties = patterns[0]!.slice(1).map((each) => each.toLowerCase());
  const valueOf = (name: string): string | undefined =>
    properties.findLast((each) => each.startsWith(`${name}=`))?.slice(name.length + 1);
  const pixelSize = valueOf("pixelsize");
  const style = properties.filter((each) => /^(weight=|style=|slant=|[^=]*$)/.test(each)).join();
  return {
    families: names.map(([, name]) => name!.replaceAll("\\", "")).filter(Boolean).join() || "sans",
    pixels: pixelSize === undefined
      ? sizeOf(valueOf("size") ?? names[0]![2] ?? "12", PIXELS_PER_POINT)
      : sizeOf(pixelSize, 1),
    weight: WEIGHTS.find(([name]) => style.replaceAll(" ", "").includes(name))?.[1] ?? 400,
    isItalic: /italic|oblique/.test(style),
  };
}

const PATTERNS = text("fontconfig patterns, with commas between", 1024);

export const FONTS: ValueType<string> = {
  ...PATTERNS,
  parse(written, warn) {
    parseFonts(PATTERNS.parse(written, warn));
    return written;
  },
};
