import { type Address, addressOf, type Bytes, cString } from "../system/native/c_memory.ts";

/** A Wayland message holds 4096 bytes, and libwayland drops the connection on a longer one. */
export const MAX_PAYLOAD_BYTES = 2000;

/** The one `wl_argument` array that every request of this thread is marshalled from. */
export const slots: Uint32Array<ArrayBuffer> = new Uint32Array(new ArrayBuffer(20 * 8));

/** Strings and arrays of the request being built, held until libwayland has copied them. */
const held: ArrayBufferView[] = [];

function putAddress(slot: number, address: Address): void {
  slots[slot * 2] = address;
  slots[slot * 2 + 1] = address / 2 ** 32;
}

function hold(bytes: Bytes): Address {
  if (bytes.length > MAX_PAYLOAD_BYTES) {
    throw new RangeError(`${bytes.length} bytes do not fit in a Wayland request`);
  }
  held.push(bytes);
  return addressOf(bytes);
}

function putWord(slot: number, value: number): void {
  slots[slot * 2] = value;
}

/** Forgets the strings and arrays of a sent request, and returns their size. */
export function releasePayload(): number {
  let bytes = 0;
  while (held.length > 0) bytes += held.pop()!.byteLength + 4;
  return bytes;
}

/** Stores the arguments of the next request, by wire type. */
export const put = {
  int: putWord,
  uint: putWord,
  fd: putWord,
  fixed(slot: number, value: number): void {
    putWord(slot, Math.round(value * 256));
  },
  object(slot: number, proxy: { readonly address: Address } | null): void {
    // A null here would be a fatal marshalling error; an exception only fails the caller.
    if (proxy?.address === 0) throw new Error("a destroyed object was passed to a request");
    putAddress(slot, proxy === null ? 0 : proxy.address);
  },
  string(slot: number, text: string | null): void {
    putAddress(slot, text === null ? 0 : hold(cString(text)));
  },
  array(slot: number, bytes: Uint8Array): void {
    const size = BigInt(bytes.length);
    const array = new BigUint64Array([size, size, BigInt(hold(bytes.slice()))]);
    putAddress(slot, hold(new Uint8Array(array.buffer)));
  },
};
