import { dirname, resolve } from "@std/path";
import { expandHome, type Path } from "../system/files/paths.ts";
import { BOOLEAN, quote, reject, type ValueType } from "../wm/language/values.ts";
import type { Color } from "../wm/settings/settings.ts";
import type { NodeReader } from "./node_reader.ts";
import { PATH_TEXT } from "./typos.ts";

/** One node of the config: how it is read, printed and explained. */
export interface Field<T> {
  help: string;
  /** The values that it takes, for the reference. */
  expected: string;
  initial: T;
  /** Returns the new value, and leaves `current` as it is. */
  read(node: NodeReader, current: T): T;
  /** The canonical lines that lead to `value`. */
  print(name: string, value: T): string[];
  /** The nodes inside, if this is a block of settings. */
  inner?: Record<string, Field<unknown>>;
  /** Changes the settings beside it, once the whole config is read. */
  affect?<Values extends object>(values: Values, fields: Fields<Values>, own: unknown): void;
}

export type Fields<T> = { [Name in keyof T]: Field<T[Name]> };

function untyped<T>(fields: Fields<T>): Record<string, Field<unknown>> {
  return fields as Record<string, Field<unknown>>;
}

export function initialValues<T>(fields: Fields<T>): T {
  const entries = Object.entries(untyped(fields)).map(([name, field]) => [name, field.initial]);
  return Object.fromEntries(entries) as T;
}

/** For each block's values, the names that the config has set. */
const writtenNames = new WeakMap<object, Set<string>>();

export function isWritten(values: object, name: string): boolean {
  return writtenNames.get(values)?.has(name) ?? false;
}

/** Reads one node into `values`, by the field of its name. */
export function readField<T extends object>(
  fields: Fields<T>,
  values: T,
  node: NodeReader,
  alsoKnown: string[] = [],
): void {
  if (!Object.hasOwn(fields, node.name)) {
    node.unknown("setting", [...Object.keys(fields), "include", ...alsoKnown]);
  }
  const name = node.name as keyof T & string;
  const value = fields[name].read(node, values[name]);
  node.finish();
  values[name] = value;
  const [written, { affect }] = [writtenNames.get(values) ?? new Set<string>(), fields[name]];
  if (affect && !written.has(name)) {
    node.reading.afterwards.push(() => affect(values, fields, values[name]));
  }
  writtenNames.set(values, written.add(name));
}

export function printFields<T>(fields: Fields<T>, values: T): string[] {
  return Object.entries(untyped(fields))
    .flatMap(([name, field]) => field.print(name, values[name as keyof T]));
}

export function printBlock(head: string, lines: string[]): string[] {
  return [`${head} {`, ...lines.map((line) => `    ${line}`), "}"];
}

/** A node with one value. With `null` as its initial value, it is unset until written. */
export function setting<T, Initial extends T | null = T>(
  type: ValueType<T>,
  initial: Initial,
  help: string,
): Field<Initial extends null ? T | null : T>;
export function setting<T>(type: ValueType<T>, initial: T | null, help: string): Field<T | null> {
  return {
    help,
    expected: type.expected,
    initial,
    read: (node) => node.argument(type),
    print: (name, value) => value === null ? [] : [`${name} ${type.print(value)}`],
  };
}

/** Reads a node's block over a copy of `current`. */
export function readBlock<T extends object>(fields: Fields<T>, current: T, node: NodeReader): T {
  const values = { ...current };
  writtenNames.set(values, new Set(writtenNames.get(current)));
  node.children((child) => readField(fields, values, child));
  return values;
}

/** A block of settings. Writing it twice merges the two. */
export function block<T extends object>(help: string, fields: Fields<T>): Field<T> {
  return {
    help,
    expected: "a block",
    initial: initialValues(fields),
    inner: untyped(fields),
    read: (node, current) => readBlock(fields, current, node),
    print: (name, values) => printBlock(name, printFields(fields, values)),
  };
}

/** A block whose presence turns something on. With `#false` it undoes the earlier ones. */
export function optionalBlock<T extends object>(help: string, fields: Fields<T>): Field<T | null> {
  const field = block(help, fields);
  return {
    ...field,
    initial: null,
    read(node, current) {
      const isOn = node.optional(BOOLEAN) ?? true;
      const values = field.read(node, current ?? field.initial);
      return isOn ? values : null;
    },
    print: (name, values) => values === null ? [] : field.print(name, values),
  };
}

/** A block whose nodes each add an item to a list. */
export function listBlock<T>(
  help: string,
  readItem: (node: NodeReader) => T,
  printItem: (item: T) => string,
): Field<T[]> {
  return {
    help,
    expected: "a block",
    initial: [],
    read(node, current) {
      const items = [...current];
      node.children((child) => {
        const item = readItem(child);
        child.finish();
        items.push(item);
      });
      return items;
    },
    print: (name, items) => items.length > 0 ? printBlock(name, items.map(printItem)) : [],
  };
}

export const COLOR: ValueType<Color> = {
  expected: "a colour, as 0xRRGGBB or 0xRRGGBBAA",
  parse(written) {
    // Only CSS has the short form: as a number, 0xf00 would be another colour.
    const long = written.trim().replaceAll("_", "")
      .replace(/(?<=^#)[\da-f]{3,4}$/i, (short) => short.replace(/./g, "$&$&"));
    const digits = /^(?:0x|#)([\da-f]{6}|[\da-f]{8})$/i.exec(long)?.[1];
    return digits ? parseInt(digits.padEnd(8, "f"), 16) : reject(written, COLOR.expected);
  },
  print: (color) => `0x${color.toString(16).padStart(8, "0")}`,
};

/** A leading `~` is the home; a relative path starts at the file that it is written in. */
export function readPath(node: NodeReader): Path {
  const written = node.argument(PATH_TEXT);
  return { written, absolute: resolve(dirname(node.lastWord.source.file), expandHome(written)) };
}

export function pathSetting(help: string): Field<Path | null> {
  return {
    help,
    expected: PATH_TEXT.expected,
    initial: null,
    read: readPath,
    print: (name, path) => path ? [`${name} ${quote(path.written)}`] : [],
  };
}
