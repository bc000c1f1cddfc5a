// Reads niri's KDL into nodes that know their text, with the includes in their places.
import { dirname, resolve } from "@std/path";
import { Source } from "../../config/diagnostics.ts";
import { type KdlNode, parseKdl, type Word } from "../../config/kdl.ts";
import { exists } from "../../system/files/files.ts";
import { UserError } from "../../wm/language/user_error.ts";
import type { Origin } from "../draft.ts";
import { followsText, type Remark, Remarks } from "../remarks.ts";
import { Refusal, type SourceFile, type SourceFiles } from "../source_files.ts";

export interface NiriNode {
  name: string;
  /** Null is KDL's own. */
  args: (string | null)[];
  properties: Map<string, string | null>;
  children: NiriNode[];
  /** Its text has no comments. */
  origin: Origin;
  remarks: Remarks;
  start: number;
  end: number;
  /** Of an include that could not be read. */
  failure?: string;
  /** Of a document: what `nodesAt` has found. */
  found?: Map<string, NiriNode[]>;
}

/** Of one file, counted roughly. A long config has a few hundred. */
const MOST_NODES = 10_000;

const TOKEN =
  /\/\/[^\n]*|\/\*|\*\/|\/-|r(#*)"[^]*?"\1|"(?:\\[^]|[^"\\])*"|\\[ \t]*\n|\n\s*(?=\n)|[{};\n]|[^\s/{};"=\\*]+/g;

interface Scan {
  remarks: Remark[];
  /** The text with spaces in place of all that is commented out. */
  bare: string;
  /** The offset after each block that begins at an offset. */
  blockEnds: Map<number, number>;
}

function endOfComment(text: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let depth = 0, mark; (mark = marks.exec(text));) {
    if ((depth += mark[0] === "/*" ? 1 : -1) === 0) return marks.lastIndex;
  }
  return text.length;
}

/** The end of what `/-` comments out: a node, a block, or one value. */
function endOfSlashdash(text: string, start: number, liveStarts: Set<number>): number {
  const tokens = new RegExp(TOKEN);
  tokens.lastIndex = start + 2;
  let [depth, end] = [0, start + 2];
  for (let match; (match = tokens.exec(text));) {
    const [token] = match;
    const isBreak = token.startsWith("\n");
    if (token === "/*") tokens.lastIndex = endOfComment(text, match.index);
    if (depth === 0) {
      const endsNode = token === "}" || token.startsWith("//") || (isBreak && end > start + 2);
      if (endsNode || liveStarts.has(match.index)) break;
      if (token === ";") return tokens.lastIndex;
    }
    depth += token === "{" ? 1 : token === "}" ? -1 : 0;
    if (!isBreak) end = tokens.lastIndex;
  }
  return end;
}

function scan(text: string, liveStarts: Set<number>): Scan {
  const [remarks, blockEnds, open]: [Remark[], Scan["blockEnds"], number[]] = [[], new Map(), []];
  let bare = "";
  const tokens = new RegExp(TOKEN);
  for (let match; (match = tokens.exec(text));) {
    const [token, at] = [match[0], match.index];
    if (token === "{") open.push(at);
    else if (token === "}") blockEnds.set(open.pop() ?? -1, at + 1);
    else if (token.startsWith("\n") && text[tokens.lastIndex] === "\n") {
      remarks.push({ at, text: null, isTrailing: false });
    }
    if (!/^\/[/*-]/.test(token)) continue;
    if (token === "/*") tokens.lastIndex = endOfComment(text, at);
    if (token === "/-") tokens.lastIndex = endOfSlashdash(text, at, liveStarts);
    const whole = text.slice(at, tokens.lastIndex);
    const inner = token === "/*" ? whole.slice(2, -2) : whole.slice(2);
    const lines = token.startsWith("//") ? [inner] : inner.trim().split("\n").map((it) => ` ${it}`);
    const isTrailing = lines.length === 1 && followsText(text, at);
    for (const line of lines) remarks.push({ at, text: line, isTrailing });
    bare += text.slice(bare.length, at) + " ".repeat(whole.length);
  }
  return { remarks, bare: bare + text.slice(bare.length), blockEnds };
}

function wordsIn(nodes: KdlNode[]): Word[] {
  return nodes.flatMap((each) => [...ownWords(each), ...wordsIn(each.children ?? [])]);
}

function ownWords({ name, args, properties }: KdlNode): Word[] {
  return [name, ...args, ...properties.flatMap((each) => [each.name, each.value])];
}

function parseFile({ path, text }: SourceFile): { nodes: NiriNode[]; remarks: Remarks } {
  if ((text.match(/^[ \t]*[^\s/]|;/gm)?.length ?? 0) > MOST_NODES) {
    throw new Refusal(`${path} has more than ${MOST_NODES} nodes`);
  }
  const source = new Source(path, text);
  const parsed = parseKdl(source);
  if ("mistakes" in parsed) {
    const { line, message } = parsed.mistakes[0]!;
    throw new UserError(`${path}:${line}: this is not valid KDL: ${message}`);
  }
  const scanned = scan(text, new Set(wordsIn(parsed.nodes).map(({ start }) => start)));
  const remarks = new Remarks(scanned.remarks);
  const valueOf = ({ start, end, text: value }: Word): string | null =>
    text.slice(start, end) === "null" ? null : value;
  const convert = (node: KdlNode): NiriNode => {
    const { start } = node.name;
    const headEnd = ownWords(node).reduce((last, { end }) => Math.max(last, end), 0);
    const blockEnd = node.children && scanned.blockEnds.get(scanned.bare.indexOf("{", headEnd));
    const end = blockEnd ?? headEnd;
    return {
      name: node.name.text,
      args: node.args.map(valueOf),
      properties: new Map(node.properties.map(({ name, value }) => [name.text, valueOf(value)])),
      children: node.children?.map(convert) ?? [],
      origin: { file: path, line: source.lineAt(start), text: scanned.bare.slice(start, end) },
      remarks,
      start,
      end,
    };
  };
  return { nodes: parsed.nodes.map(convert), remarks };
}

/** The file as one node. An `include` has the included file as its only child. */
export function readDocument(file: SourceFile, files: SourceFiles): NiriNode {
  const { nodes, remarks } = parseFile(file);
  for (const node of nodes.filter(({ name }) => name === "include")) {
    const written = (node.args[0] ?? "").replace(/^~(?=\/)/, () => Deno.env.get("HOME") ?? "~");
    const path = resolve(dirname(file.path), written);
    try {
      if (!exists(path)) throw new UserError("there is no such file");
      files.include(path, (included) => node.children = [readDocument(included, files)]);
    } catch (error) {
      if (!(error instanceof UserError) || error instanceof Refusal) throw error;
      node.failure = error.message;
    }
  }
  const origin = { file: file.path, line: 1, text: "" };
  const end = file.text.length;
  return {
    name: "",
    args: [],
    properties: new Map(),
    children: nodes,
    origin,
    remarks,
    start: 0,
    end,
  };
}

/** The nodes at a path of names, in all files. */
export function nodesAt(document: NiriNode, ...path: string[]): NiriNode[] {
  const [found, key] = [document.found ??= new Map(), path.join(" ")];
  if (!found.has(key)) found.set(key, search(document, path));
  return found.get(key)!;
}

function search(document: NiriNode, path: string[]): NiriNode[] {
  const topOf = ({ children }: NiriNode): NiriNode[] =>
    children.flatMap((each) => each.name === "include" ? each.children.flatMap(topOf) : [each]);
  const [first, ...inner] = path;
  return inner.reduce(
    (nodes, name) => nodes.flatMap(({ children }) => children.filter((it) => it.name === name)),
    topOf(document).filter(({ name }) => name === first),
  );
}

export function childOf({ children }: NiriNode, name: string): NiriNode | undefined {
  return children.findLast((each) => each.name === name);
}

/** A node as the tables of phrases read it. */
export function wordsOf({ name, args, properties }: NiriNode): string[] {
  return [name, ...args.map(String), ...[...properties].map(([key, value]) => `${key}=${value}`)];
}
