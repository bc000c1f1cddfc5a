import { type Document, getLocation, InvalidKdlError, parse } from "@bgotink/kdl";
import { adviceOn, unknownName } from "../rivals/hints.ts";
import type { Diagnostic, Source, Span } from "./diagnostics.ts";
import { rewriteAsKdl2, type Rewritten, SyntaxMistake, unclosedString } from "./dialect.ts";

/** A name or a value, as text. */
export interface Word extends Span {
  text: string;
}

export interface KdlNode {
  name: Word;
  args: Word[];
  properties: { name: Word; value: Word }[];
  children: KdlNode[] | null;
}

/** How far back a mistake's line is searched for its first word. */
const LONGEST_LINE = 1000;

export type Parsed = { nodes: KdlNode[] } | { mistakes: Diagnostic[] };

function convert(document: Document, source: Source, rewritten: Rewritten): KdlNode[] {
  const word = (element: Parameters<typeof getLocation>[0], text: unknown): Word => {
    const { start, end } = getLocation(element)!;
    return {
      source,
      text: String(text),
      start: rewritten.originalOffset(start.offset),
      end: rewritten.originalOffset(end.offset),
    };
  };
  return document.nodes.map(({ name, entries, children }) => ({
    name: word(name, name.name),
    args: entries.filter((each) => !each.name).map(({ value }) => word(value, value.value)),
    properties: entries.flatMap(({ name, value }) =>
      name ? [{ name: word(name, name.name), value: word(value, value.value) }] : []
    ),
    children: children && convert(children, source, rewritten),
  }));
}

/** A line from another window manager's config is seldom KDL, and more is wrong than its syntax. */
function foreignLine(text: string, at: number, rewritten: Rewritten): SyntaxMistake | null {
  const from = Math.max(0, at - LONGEST_LINE);
  const lineStart = from + text.slice(from, at).lastIndexOf("\n") + 1;
  const [, indent, word, equals] =
    /^([ \t]*)([$\w.-]+)( *=)?/.exec(text.slice(lineStart, at + 40)) ?? [];
  if (!word) return null;
  const start = lineStart + indent!.length;
  // In a block, words such as `layout` and `spawn` are ours.
  const isForeign = rewritten.isTopLevel(lineStart) && adviceOn("setting", word);
  const isSwayBackground = /^\s*output [^{\n]* (bg|background) /.test(text.slice(lineStart, at));
  const message = isSwayBackground
    ? adviceOn("output option", "bg")
    : word.startsWith("$")
    ? 'a variable is set as in set $term "foot"'
    : isForeign
    ? unknownName("setting", word, []).message
    : equals && `a value follows its name without =, as in window_padding 10`;
  return message ? new SyntaxMistake(message, start, start + word.length) : null;
}

/** Says in the user's terms what the parser stumbled over. */
function translate(error: InvalidKdlError, text: string, rewritten: Rewritten): SyntaxMistake {
  const start = rewritten.originalOffset(error.start?.offset ?? rewritten.text.length);
  const end = rewritten.originalOffset(error.end?.offset ?? rewritten.text.length);
  const { longString, openBrace } = rewritten;
  if (longString !== null && longString <= start) return unclosedString(longString);
  if (openBrace !== null && start >= text.trimEnd().length) {
    return new SyntaxMistake("this { is never closed with }", openBrace, openBrace + 1);
  }
  const foreign = foreignLine(text, start, rewritten);
  if (foreign) return foreign;
  const found = text.slice(start, end).trim();
  let message = error.message.replace(/ at (\d+:\d+|end of input)$/, "");
  if (found === "}" && /^Unexpected token/.test(message)) message = "this } closes no block";
  else if (/^(Invalid node children|Unexpected token)/.test(message)) {
    message = `unexpected ${found.slice(0, 40)}: a space, a line break or quotes may be missing`;
  }
  return new SyntaxMistake(message[0]!.toLowerCase() + message.slice(1), start, end);
}

export function parseKdl(source: Source): Parsed {
  let rewritten: Rewritten | undefined;
  try {
    rewritten = rewriteAsKdl2(source.text);
    return { nodes: convert(parse(rewritten.text, { storeLocations: true }), source, rewritten) };
  } catch (error) {
    let mistakes: SyntaxMistake[];
    if (error instanceof SyntaxMistake) mistakes = [error];
    else if (error instanceof InvalidKdlError) {
      mistakes = [...error.flat()].map((each) => translate(each, source.text, rewritten!));
    } else throw error;
    const distinct = new Map(mistakes.map((each) => [each.start, each]));
    return {
      mistakes: [...distinct.values()]
        .map(({ start, end, message }) => source.diagnose("error", start, end, message)),
    };
  }
}
