// The shell's arithmetic, in 64 bits.
import type { ArithmeticExpression } from "unbash";
import type { Shell } from "./shell.ts";

const shift = (by: bigint): bigint => by & 63n;

const OPERATORS: Record<string, (a: bigint, b: bigint) => bigint | boolean | null> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => b === 0n ? null : a / b,
  "%": (a, b) => b === 0n ? null : a % b,
  "**": (a, b) => b < 0n || b > 64n ? null : a ** b,
  "<<": (a, b) => a << shift(b),
  ">>": (a, b) => a >> shift(b),
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "&&": (a, b) => a !== 0n && b !== 0n,
  "||": (a, b) => a !== 0n || b !== 0n,
  ",": (_, b) => b,
};

export function operate(operator: string, a: bigint | null, b: bigint | null): bigint | null {
  const result = a === null || b === null ? null : OPERATORS[operator]?.(a, b) ?? null;
  return result === null ? null : BigInt.asIntN(64, BigInt(result));
}

export function wholeNumberOf(text: string): bigint | null {
  const [, sign, digits] =
    /^\s*([+-]?)(0x[\da-f]{1,16}|2#[01]{1,64}|0[0-7]{0,22}|[1-9]\d{0,19})\s*$/i.exec(text) ?? [];
  if (digits === undefined) return null;
  const value = BigInt(digits.replace(/^2#/, "0b").replace(/^0(?=\d)/, "0o"));
  return BigInt.asIntN(64, sign === "-" ? -value : value);
}

/** Null where the value is not known. `expand` gives the text of a word such as `$i`. */
export function calculate(
  shell: Shell,
  node: ArithmeticExpression | undefined,
  expand: (text: string) => string,
): bigint | null {
  const valueOf = (inner: ArithmeticExpression): bigint | null => calculate(shell, inner, expand);
  const assign = (target: ArithmeticExpression, value: bigint | null): bigint | null => {
    if (target.type !== "ArithmeticWord" || value === null) return null;
    shell.variables.set(target.value, [String(value)]);
    return value;
  };
  shell.spend();
  switch (node?.type) {
    case undefined:
      return 0n;
    case "ArithmeticGroup":
      return valueOf(node.expression);
    case "ArithmeticCommandExpansion":
      return wholeNumberOf(expand(node.text));
    case "ArithmeticWord": {
      if (/^[a-z_]\w*$/i.test(node.value)) return wholeNumberOf(shell.own(node.value)?.[0] || "0");
      return wholeNumberOf(node.value) ?? wholeNumberOf(expand(node.value));
    }
    case "ArithmeticTernary": {
      const test = valueOf(node.test);
      return test === null ? null : valueOf(test ? node.consequent : node.alternate);
    }
    case "ArithmeticUnary": {
      const [{ operator }, value] = [node, valueOf(node.operand)];
      if (operator === "!") return operate("==", value, 0n);
      if (operator === "~") return operate("^", value, -1n);
      if (operator.length === 1) return operate(operator, 0n, value);
      const stepped = assign(node.operand, operate(operator[0]!, value, 1n));
      return node.prefix ? stepped : value;
    }
    case "ArithmeticBinary": {
      const { operator, left, right } = node;
      if (operator === "=") return assign(left, valueOf(right));
      if (operator in OPERATORS) return operate(operator, valueOf(left), valueOf(right));
      return assign(left, operate(operator.slice(0, -1), valueOf(left), valueOf(right)));
    }
  }
}
