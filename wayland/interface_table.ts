import { type Address, addressOf, cString } from "../system/native/c_memory.ts";
import type { InterfaceSpec, MessageSpec } from "./proxy.ts";

const addresses = new Map<InterfaceSpec, Address>();

/** libwayland keeps pointers into these for the life of the process. */
const blocks: Uint8Array[] = [];

const INTERFACE_SIZE = 40;
const MESSAGE_SIZE = 24;

/** The signature as libwayland spells it, with `since` in front. */
export function wireSignature({ since, signature }: MessageSpec): string {
  return `${since ?? ""}${signature}`;
}

/** The address of a C `wl_interface` for `spec`, built on first use with all it refers to. */
export function interfaceAddress(spec: InterfaceSpec): Address {
  const known = addresses.get(spec);
  if (known !== undefined) return known;

  const messages = [...spec.requests, ...spec.events];
  const texts = [spec.name, ...messages.flatMap((each) => [each.name, wireSignature(each)])];
  const strings = cString(texts.join("\0"));
  const slots = messages.reduce((sum, each) => sum + each.signature.length, 0);
  let nextType = INTERFACE_SIZE + messages.length * MESSAGE_SIZE;
  let nextString = nextType + slots * 8;

  const block = new Uint8Array(new ArrayBuffer(nextString + strings.length));
  block.set(strings, nextString);
  const base = addressOf(block);
  blocks.push(block);
  addresses.set(spec, base);

  const view = new DataView(block.buffer);
  const point = (at: number, to: Address): void => view.setBigUint64(at, BigInt(to), true);
  const pointToString = (at: number): void => {
    point(at, base + nextString);
    nextString = block.indexOf(0, nextString) + 1;
  };
  pointToString(0);
  view.setInt32(8, spec.version, true);
  view.setInt32(12, spec.requests.length, true);
  point(16, base + INTERFACE_SIZE);
  view.setInt32(24, spec.events.length, true);
  point(32, base + INTERFACE_SIZE + spec.requests.length * MESSAGE_SIZE);
  messages.forEach((message, index) => {
    const at = INTERFACE_SIZE + index * MESSAGE_SIZE;
    pointToString(at);
    pointToString(at + 8);
    point(at + 16, base + nextType);
    message.types?.().forEach((type, slot) => {
      if (type) point(nextType + slot * 8, interfaceAddress(type.spec));
    });
    nextType += message.signature.length * 8;
  });
  return base;
}

/** The spec behind an address that `interfaceAddress` gave out. */
export function interfaceAt(address: Address): InterfaceSpec | undefined {
  for (const [spec, at] of addresses) if (at === address) return spec;
}
