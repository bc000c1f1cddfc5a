import { quote, reject, type ValueType } from "./values.ts";

/** A width or a height, or with `isChange`, how much is to be added. */
export interface Length {
  amount: number;
  isPercent: boolean;
  isChange: boolean;
}

const EXPECTED = `pixels or percent, such as 800 or "50%"; with + or -, a change`;

export function lengthOf(text: string): Length {
  const [, sign, digits, percent] = /^([+-]?)(\d{1,5}(?:\.\d+)?) ?(%?)$/.exec(text.trim()) ??
    reject(text, EXPECTED);
  return { amount: Number(sign! + digits), isPercent: percent !== "", isChange: sign !== "" };
}

export const LENGTH: ValueType<string> = {
  expected: EXPECTED,
  parse: (text) => lengthOf(text) && text.trim(),
  print: quote,
};
