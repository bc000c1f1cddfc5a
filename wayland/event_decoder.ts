import { type Address, copyFrom, readBytes, readString } from "../system/native/c_memory.ts";
import { closeDescriptor } from "../system/native/descriptors.ts";
import type { InterfaceSpec, ProxyClass, WaylandProxy } from "./proxy.ts";

/** An event's description, in the form that dispatch needs. */
export interface EventShape {
  handler: string;
  letters: string;
  nullable: boolean[];
  types: (ProxyClass | null)[];
  destructor: boolean;
}

export interface ProxyTable {
  lookUp(address: Address): WaylandProxy | undefined;
  adopt(address: Address, type: ProxyClass, version: number): WaylandProxy;
}

/** The name that a request or an event has in the generated bindings. */
export function camelCase(name: string): string {
  return name.replace(/_+(\w?)/g, (_, letter: string) => letter.toUpperCase());
}

const shapes = new Map<InterfaceSpec, EventShape[]>();

export function eventShapes(spec: InterfaceSpec): EventShape[] {
  let known = shapes.get(spec);
  if (!known) {
    known = spec.events.map(({ name, signature, types, destructor }) => ({
      handler: camelCase(name),
      letters: signature.replaceAll("?", ""),
      nullable: (signature.match(/\??\w/g) ?? []).map((part) => part.length > 1),
      types: types?.() ?? [],
      destructor: destructor ?? false,
    }));
    shapes.set(spec, known);
  }
  return known;
}

const words = new Uint32Array(new ArrayBuffer(20 * 8));

function readArray(address: Address): Uint8Array {
  const [size, , data] = new BigUint64Array(readBytes(address, 24).buffer);
  return readBytes(Number(data), Number(size));
}

/** Turns a C `wl_argument` array into values. Null if a required object is already destroyed. */
export function decodeArguments(
  shape: EventShape,
  source: Address,
  version: number,
  proxies: ProxyTable,
): unknown[] | null {
  const { letters } = shape;
  copyFrom(source, words, letters.length * 8);
  const values: unknown[] = [];
  let complete = true;
  for (let slot = 0; slot < letters.length; slot++) {
    const word = words[slot * 2]!;
    const letter = letters[slot];
    if (letter === "u") values.push(word);
    else if (letter === "i" || letter === "h") values.push(word | 0);
    else if (letter === "f") values.push((word | 0) / 256);
    else {
      const address = word + words[slot * 2 + 1]! * 2 ** 32;
      let value: unknown = null;
      if (address === 0) value = null;
      else if (letter === "s") value = readString(address);
      else if (letter === "a") value = readArray(address);
      else if (letter === "n") value = proxies.adopt(address, shape.types[slot]!, version);
      else value = proxies.lookUp(address) ?? null;
      complete &&= value !== null || shape.nullable[slot]!;
      values.push(value);
    }
  }
  return complete ? values : null;
}

/** Closes the descriptors of an event that nobody listens to. */
export function discardArguments(shape: EventShape, values: unknown[]): void {
  values.forEach((value, slot) => shape.letters[slot] === "h" && closeDescriptor(value as number));
}
