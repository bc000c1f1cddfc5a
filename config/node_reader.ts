import { ACTIONS } from "../actions/table.ts";
import type { KeyBinding } from "../input/keys.ts";
import type { Xkb } from "../input/xkb/xkb.ts";
import { adviceOn, unknownName } from "../rivals/hints.ts";
import type { NameKind } from "../rivals/phrases.ts";
import { explain } from "../system/text/suggest.ts";
import { maskOf } from "../wm/language/tags.ts";
import { UserError } from "../wm/language/user_error.ts";
import { NAME, quote, reject, tidyName, type ValueType } from "../wm/language/values.ts";
import { type Borrowed, diagnoseAt, type Diagnostic, type Span } from "./diagnostics.ts";
import type { KdlNode, Word } from "./kdl.ts";
import { hasWrongQuotes, typoIn, WRONG_QUOTES } from "./typos.ts";
import { partsWithVariables, substitute, VARIABLE_NAME, VARIABLE_VALUE } from "./variables.ts";

/** What the readers of one config share. */
export interface Reading {
  xkb: Xkb;
  host: string;
  diagnostics: Diagnostic[];
  /** Checks that need the whole config, such as whether a mode exists. */
  afterwards: (() => void)[];
  modeNames: Set<string>;
  /** Null while the config is taken to have no extensions. */
  borrowed: Borrowed[] | null;
  /** Known only afterwards. */
  tagNames: string[];
  /** What the bar shows, or null without one. Known only afterwards. */
  barItems: string[] | null;
  /** Those that have been set so far, by their name with its `$`. */
  variables: Map<string, string>;
  /** What each `unbind` has taken away. */
  unbound: { node: NodeReader; binding: KeyBinding }[];
  /** Passes the nodes of the file that an `include` node names to `read`. */
  include(node: NodeReader, read: (nodes: KdlNode[]) => void): void;
}

class Mistake extends Error {
  constructor(readonly span: Span, cause: unknown) {
    super(explain(cause));
  }
}

/** Hands out a node's values by type. A mistake throws, and costs that node only. */
export class NodeReader {
  readonly name: string;
  /** The value of `host=`, in lower case. */
  host: string | undefined;
  #nextArgument = 0;
  #lastArgument: Word | undefined;
  #knownProperties: string[] = [];
  #isBlock = false;

  constructor(readonly node: KdlNode, readonly reading: Reading) {
    this.name = tidyName(node.name.text);
  }

  fail(error: string | Error, at: Span = this.node.name): never {
    throw new Mistake(at, error);
  }

  /** Reports without giving the node up. */
  report(severity: Diagnostic["severity"], error: string | Error, at: Span = this.node.name): void {
    this.reading.diagnostics.push(diagnoseAt(severity, at, explain(error)));
  }

  /** The argument that was read last, with the values of its variables. */
  get lastWord(): Word {
    return this.#lastArgument ?? this.node.name;
  }

  optional<T>(type: ValueType<T>): T | undefined {
    if (this.#nextArgument >= this.node.args.length) return undefined;
    this.#lastArgument = this.#withValues(this.node.args[this.#nextArgument++]!);
    return this.#parse(type, this.#lastArgument);
  }

  argument<T>(type: ValueType<T>): T {
    const value = this.optional(type);
    if (value !== undefined) return value;
    return this.fail(`${this.name} needs ${type.expected}`, this.lastWord);
  }

  /** One or more arguments, to the end of the node. */
  rest<T>(type: ValueType<T>): T[] {
    const values = [this.argument(type)];
    for (let next; (next = this.optional(type)) !== undefined;) values.push(next);
    return values;
  }

  property<T>(name: string, type: ValueType<T>): T | undefined {
    this.#knownProperties.push(name);
    const written = this.node.properties.filter((each) => tidyName(each.name.text) === name);
    const found = written.at(-1);
    if (written.length > 1) {
      this.report("warning", `${name} is given twice, and only this one counts`, found!.name);
    }
    return found && this.#parse(type, this.#withValues(found.value));
  }

  /** Reads the block's nodes. Call it last: the node's own values must be read by then. */
  children(read: (child: NodeReader) => void): void {
    this.#isBlock = true;
    this.finish();
    readNodes(this.node.children ?? [], this.reading, read);
  }

  /** Fails if anything was written that nobody read. Call it before the node takes effect. */
  finish(): void {
    for (const { name } of this.node.properties) {
      if (this.#knownProperties.includes(tidyName(name.text))) continue;
      const message = `${this.name} has no property ${quote(name.text)}`;
      const advice = adviceOn("property", name.text);
      if (advice && this.#knownProperties.some((each) => advice.endsWith(` ${each}`))) {
        this.fail(`${message}: ${advice}`, name);
      }
      this.fail(new UserError(message, tidyName(name.text), this.#knownProperties), name);
    }
    const extra = this.node.args[this.#nextArgument];
    if (extra) {
      const values = [...this.node.args, ...this.node.properties.map((each) => each.value)];
      const misquoted = values.find(hasWrongQuotes);
      if (misquoted) this.fail(WRONG_QUOTES, misquoted);
      const hint = this.#isBlock
        ? "its settings go between { and }"
        : "text with spaces needs quotes";
      this.fail(`${quote(extra.text)} is one value too many for ${this.name} (${hint})`, extra);
    }
    if (!this.#isBlock && this.node.children?.length) this.fail(`${this.name} takes no block`);
  }

  /** Reads the node as `set $name value`. */
  setVariable(): void {
    const name = this.node.args[this.#nextArgument++] ?? this.node.name;
    if (!VARIABLE_NAME.test(name.text)) {
      this.fail('a variable is set as in set $term "foot"; for programs, use env { set … }', name);
    }
    const value = this.argument(VARIABLE_VALUE);
    this.finish();
    this.reading.variables.set(name.text, value);
  }

  /** Calls back with the mask of some tags once their names are known, or reports why not. */
  resolveTags(written: string, use: (mask: number) => void): void {
    const { reading, lastWord } = this;
    const at = this.node.properties.find(({ value }) => value.text === written)?.value ?? lastWord;
    reading.afterwards.push(() => {
      try {
        use(maskOf(written, reading.tagNames));
      } catch (error) {
        this.report("error", error as UserError, at);
      }
    });
  }

  /** Fails because the node's name is none of `known`. */
  unknown(kind: NameKind, known: readonly string[]): never {
    const { text } = this.node.name;
    if (kind === "setting" && ACTIONS.has(this.name) && !adviceOn(kind, text)) {
      this.fail(`${this.name} is an action, and goes in a block such as keybinds { … }`);
    }
    this.fail(unknownName(kind, text, known));
  }

  #borrow<T>({ borrows, expected, choices }: ValueType<T>, word: Word): void {
    const { borrowed } = this.reading;
    if (!borrowed && choices) reject(word.text, expected, choices);
    if (!borrowed) throw new UserError("this needs an extension, and the config names none");
    borrowed.push({ kind: borrows!, name: tidyName(word.text), at: diagnoseAt("error", word, "") });
  }

  /** In a config that sets no variable, `$TERMINAL` is text for the shell, as it always was. */
  #withValues(word: Word): Word {
    const { variables, afterwards } = this.reading;
    const parts = partsWithVariables(word);
    if (!parts) return word;
    try {
      if (variables.size > 0) return { ...word, text: substitute(parts, variables) };
    } catch (error) {
      this.fail(error as UserError, word);
    }
    afterwards.push(() => {
      const late = parts.find((each) => variables.has(each));
      if (late) this.report("error", `${late} is set only further down: move that line up`, word);
    });
    return word;
  }

  #parse<T>(type: ValueType<T>, word: Word): T {
    let value: T;
    try {
      value = type.parse(word.text, (message) => this.report("warning", message, word));
      if (type.borrows && !type.choices?.includes(String(value))) this.#borrow(type, word);
    } catch (error) {
      if (error instanceof UserError) this.fail(hasWrongQuotes(word) ? WRONG_QUOTES : error, word);
      throw error;
    }
    const typo = value === word.text && !type.choices ? typoIn(word, type.expected) : null;
    if (typo?.isFatal) this.fail(typo.message, word);
    if (typo) this.report("warning", typo.message, word);
    return value;
  }
}

function isThisHost(wanted: string, host: string): boolean {
  return [host, host.split(".")[0]!].some((each) => each.toLowerCase() === wanted);
}

/** Calls `read` for each node that counts on this host, and records the mistakes it finds. */
export function readNodes(
  nodes: KdlNode[],
  reading: Reading,
  read: (node: NodeReader) => void,
): void {
  for (const node of nodes) {
    const reader = new NodeReader(node, reading);
    try {
      const host = reader.host = reader.property("host", NAME)?.toLowerCase();
      if (host !== undefined && !isThisHost(host, reading.host)) continue;
      if (reader.name !== "include") read(reader);
      else reading.include(reader, (included) => readNodes(included, reading, read));
    } catch (error) {
      if (error instanceof Mistake) reader.report("error", error.message, error.span);
      else if (error instanceof UserError) reader.report("error", error);
      else throw error;
    }
  }
}
