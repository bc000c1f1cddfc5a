// What the parts of niri's importer share.
import type { Xkb } from "../../input/xkb/xkb.ts";
import type { Phrases } from "../../rivals/phrases.ts";
import type { Draft } from "../draft.ts";
import { carryOrLeave, counterpartOf, writeNodes } from "../translated.ts";
import { type NiriNode, nodesAt, wordsOf } from "./document.ts";

export interface Reading {
  draft: Draft;
  xkb: Xkb;
  /** All of it, since niri's nodes count wherever they stand. */
  document: NiriNode;
  /** What `Mod` stands for. */
  mod: string;
  /** The named workspaces, in order. */
  workspaces: string[];
  /** Which of the two is drawn. */
  decoration: "border" | "focus-ring" | null;
}

/** Goes through a block with its comments. A node that `read` fails on becomes a comment. */
export function eachChild(
  { draft }: Reading,
  parent: NiriNode,
  read: (node: NiriNode) => void,
): void {
  for (const node of parent.children) {
    node.remarks.writeUpTo(node.start, draft);
    carryOrLeave(draft, node.origin, () => read(node));
  }
  parent.remarks.writeUpTo(parent.end, draft);
}

/** CSS's `rgb()` and niri's four numbers as `#RRGGBBAA`. Any other text stays. */
function colorOf(words: string[]): string {
  const text = words.join(" ");
  if (text === "transparent") return "#00000000";
  const [, inner] = /^rgba?\((.*)\)$/i.exec(text) ?? [];
  const parts = (inner ?? text).trim().split(/[\s,/]+/);
  if (parts.length < 3 || parts.length > 4 || !parts.every((it) => /^[\d.]+%?$/.test(it))) {
    return text;
  }
  const byteOf = (part: string, index: number): number =>
    parseFloat(part) * (part.endsWith("%") ? 2.55 : inner && index === 3 ? 255 : 1);
  const bytes = parts.map((part, index) => Math.min(255, Math.round(byteOf(part, index))));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

/** A node's words, with colours and lengths as cress can take them. */
export function valuesOf(node: NiriNode): string[] {
  const [name, ...values] = wordsOf(node) as [string, ...string[]];
  if (name.endsWith("-color")) return [name, colorOf(values)];
  if (name === "gaps" || name === "width") return [name, String(Math.ceil(Number(values[0])))];
  return [name, ...values];
}

export function carry(
  { draft }: Reading,
  node: NiriNode,
  phrases: Phrases,
  blocks: string[] = [],
  words: string[] = valuesOf(node),
): void {
  writeNodes(draft, node.origin, blocks, counterpartOf(phrases, words));
}

/** niri takes a workspace's name in any case. */
export function workspaceCalled({ workspaces }: Reading, name: string): string {
  return workspaces.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name;
}

export function lastValueAt(document: NiriNode, ...path: string[]): string | undefined {
  return nodesAt(document, ...path).at(-1)?.args[0] ?? undefined;
}
