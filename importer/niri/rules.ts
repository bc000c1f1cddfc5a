// niri's `window-rule`: any of its matches, less its excludes, for each of its effects.
import { NIRI_RULES } from "../../rivals/niri.ts";
import type { Translated } from "../../rivals/phrases.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { PATTERN, quote } from "../../wm/language/values.ts";
import { counterpartOf, kdlWords } from "../translated.ts";
import { childOf, type NiriNode, wordsOf } from "./document.ts";
import { eachChild, type Reading, valuesOf, workspaceCalled } from "./reading.ts";
import { javaScriptRegex } from "./regex.ts";

const MOST_LINES = 200;

/** The properties of one of cress's rules, all of which must hold. */
type Conditions = Map<string, string>;

function conditionsOf({ properties }: NiriNode): Conditions {
  return new Map([...properties].map(([name, value]) => {
    if (name === "is-floating") return ["floating", String(value)];
    if (name === "app-id" || name === "title") {
      return [
        `${name.replace("-", "_")}_regex`,
        javaScriptRegex(PATTERN.parse(value ?? "", () => {})),
      ];
    }
    throw new UserError(`a rule goes by app id, title and floating, and cannot ask ${name}`);
  }));
}

/** The conditions, and that one more does not hold. Null if that cannot be. */
function butNot(conditions: Conditions, [name, value]: [string, string]): Conditions | null {
  if (name === "floating") {
    const other = String(value !== "true");
    return conditions.get(name) === value ? null : new Map(conditions).set(name, other);
  }
  const earlier = conditions.get(`not_${name}`);
  return new Map(conditions).set(
    `not_${name}`,
    earlier === undefined ? value : `${earlier}|${value}`,
  );
}

/** A window escapes an exclude by failing any one of its conditions. */
function alternativesOf({ children }: NiriNode): Conditions[] {
  const named = (name: string): Conditions[] =>
    children.filter((each) => each.name === name).map(conditionsOf);
  const matches = named("match");
  return named("exclude").reduce((alternatives, exclude) => {
    if (alternatives.length * exclude.size > MOST_LINES) {
      throw new UserError(`its excludes would take more than ${MOST_LINES} rules`);
    }
    return alternatives.flatMap((each) => [...exclude].flatMap((it) => butNot(each, it) ?? []));
  }, matches.length > 0 ? matches : [new Map()]);
}

function regexText(pattern: string): string {
  const plain = quote(pattern);
  const mayBeRaw = !pattern.includes('"') && plain === `"${pattern.replaceAll("\\", "\\\\")}"`;
  return pattern.includes("\\") && mayBeRaw ? `#"${pattern}"#` : plain;
}

function propertiesOf(conditions: Conditions): string[] {
  return [...conditions].map(([name, value]) =>
    `${name}=${name === "floating" ? `#${value === "true"}` : regexText(value)}`
  );
}

/** A float's width and height, which cress takes only together. */
function floatSizeOf(rule: NiriNode): string[] | null {
  const lengths = ["default-column-width", "default-window-height"]
    .flatMap((name) => childOf(rule, name)?.children[0]?.args[0] ?? []);
  return childOf(rule, "open-floating")?.args[0] === "true" && lengths.length === 2
    ? lengths
    : null;
}

function positionWords(node: NiriNode): string[] {
  const corner = node.properties.get("relative-to") ?? "top-left";
  if (!corner.includes("-")) return [node.name];
  const offset = (axis: string, far: string): string => {
    const pixels = Math.max(0, Math.round(Number(node.properties.get(axis))));
    return String(corner.includes(far) ? -Math.max(1, pixels) : pixels);
  };
  return [node.name, offset("x", "right"), offset("y", "bottom")];
}

function effectsOf(reading: Reading, rule: NiriNode, node: NiriNode): Translated[] {
  const size = /^default-(column-width|window-height)$/.test(node.name) && floatSizeOf(rule);
  if (size) return node.name.endsWith("width") ? [{ blocks: [], name: "size", args: size }] : [];
  const words = node.name === "default-floating-position"
    ? positionWords(node)
    : node.name === "open-on-workspace"
    ? [node.name, workspaceCalled(reading, node.args[0] ?? "")]
    : [...wordsOf(node), ...node.children.slice(0, 1).flatMap(wordsOf)];
  return counterpartOf(NIRI_RULES, words);
}

export function readWindowRule(reading: Reading, rule: NiriNode): void {
  const alternatives = alternativesOf(rule).map(propertiesOf);
  const effects = rule.children.filter(({ name }) => name !== "match" && name !== "exclude");
  if (alternatives.length * effects.length > 10 * MOST_LINES) {
    throw new UserError(`it would take more than ${10 * MOST_LINES} rules`);
  }
  const write = ({ origin }: NiriNode, translated: Translated[]): void => {
    for (const each of translated) {
      for (const properties of alternatives) {
        reading.draft.node(origin, ["window_rules"], [...kdlWords(each), ...properties]);
      }
    }
  };
  // Alone, an effect that is left out would not tell which windows it was for.
  const matches = rule.children.filter(({ name }) => name === "match" || name === "exclude");
  const subject = matches.slice(0, 8).map(({ origin }) => `${origin.text}; `).join("");
  for (const { origin } of effects) origin.text = `window-rule { ${subject}${origin.text}; }`;
  eachChild(reading, { ...rule, children: effects }, (node) => {
    if (node.name !== "border" && node.name !== "focus-ring") {
      return write(node, effectsOf(reading, rule, node));
    }
    if (node.name !== reading.decoration) throw new UserError("cress draws one border, the other");
    eachChild(reading, node, (part) => {
      write(part, counterpartOf(NIRI_RULES, [node.name, ...valuesOf(part)]));
    });
  });
}
