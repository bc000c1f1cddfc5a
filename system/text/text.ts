import { eastAsianWidth } from "get-east-asian-width";

/** Format characters that draw nothing, except those that shape emoji and scripts. */
const INVISIBLE = /(?![\u200c\u200d\u180e\u{e0020}-\u{e007f}])(?=\p{Cf})[\p{DI}\ufff9-\ufffb]/gu;

/** One line in which no character can steer a terminal or reverse the text around it. */
export function printable(text: string): string {
  return text.replace(INVISIBLE, "").replace(/[\p{Cc}\u2028\u2029]/gu, "\ufffd");
}

/** As `printable`, for text in which an invisible character may be the mistake. */
export function revealed(text: string): string {
  return printable(text.replace(INVISIBLE, "\ufffd"));
}

/** The columns that text takes in a terminal. */
export function widthOf(text: string): number {
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, "")]
    .reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0)!), 0);
}
