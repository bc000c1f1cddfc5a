import { eastAsianWidth } from "get-east-asian-width";

/** One line in which no character can steer a terminal or reverse the text around it. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** The columns that text takes in a terminal. */
export function widthOf(text: string): number {
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, "")]
    .reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0)!), 0);
}
