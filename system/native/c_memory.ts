import { lazyLibrary, LIBRARIES } from "./library.ts";

/** A C pointer. User-space addresses fit a double, and numbers cost no allocation. */
export type Address = number;

/**
 * Deno takes numbers for `usize` parameters too, but V8 throws away the optimised code of a caller
 * that passes one, each time anew.
 */
export function usize(value: Address): bigint {
  return BigInt(value);
}

export type Bytes = Uint8Array<ArrayBuffer>;

const libc = lazyLibrary(LIBRARIES.libc, {
  memcpy: { parameters: ["buffer", "usize", "usize"], result: "void" },
  strlen: { parameters: ["usize"], result: "u32" },
  strerror: { parameters: ["i32"], result: "usize" },
  vsnprintf: { parameters: ["buffer", "usize", "usize", "usize"], result: "i32" },
  free: { parameters: ["usize"], result: "void" },
  mallopt: { parameters: ["i32", "i32"], result: "i32" },
  malloc_trim: { parameters: ["usize"], result: "i32" },
  __errno_location: { parameters: [], result: "usize" },
});

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** The address stays valid for as long as the caller holds on to `view`. */
export function addressOf(view: BufferSource): Address {
  return Number(Deno.UnsafePointer.value(Deno.UnsafePointer.of(view)));
}

export function cString(text: string): Bytes {
  return encoder.encode(`${text}\0`);
}

export function copyFrom(source: Address, target: BufferSource, length: number): void {
  libc().memcpy(target, usize(source), usize(length));
}

export function readBytes(source: Address, length: number): Bytes {
  const bytes = new Uint8Array(length);
  if (length > 0) copyFrom(source, bytes, length);
  return bytes;
}

/** Bytes that are not UTF-8 become U+FFFD: window titles may hold anything. */
export function readString(source: Address): string {
  return decoder.decode(readBytes(source, libc().strlen(usize(source))));
}

/** Reads a string that the caller owns, and frees it. */
export function takeString(source: Address): string {
  const text = readString(source);
  libc().free(usize(source));
  return text;
}

const [M_TRIM_THRESHOLD, M_TOP_PAD] = [-1, -2];

/**
 * Once a large block has been freed, glibc keeps megabytes at the end of each thread's heap, where
 * `malloc_trim` does not reach. A limit that is set is never raised.
 */
export function limitSpareMemory(): void {
  libc().mallopt(M_TRIM_THRESHOLD, 128 << 10);
  libc().mallopt(M_TOP_PAD, 16 << 10);
}

/** Returns to the system what `free` has kept for later. */
export function releaseFreeMemory(): void {
  libc().malloc_trim(0n);
}

/** A view of C memory, without a copy. */
export function viewOf(source: Address, length: number): Bytes {
  const pointer = Deno.UnsafePointer.create(BigInt(source))!;
  return new Uint8Array(Deno.UnsafePointerView.getArrayBuffer(pointer, length));
}

/** Expands a C format string with a `va_list`, as log callbacks receive them. */
export function formatVaList(format: Address, list: Address): string {
  const buffer = new Uint8Array(1024);
  libc().vsnprintf(buffer, usize(buffer.length), usize(format), usize(list));
  return decoder.decode(buffer.subarray(0, buffer.indexOf(0)));
}

export const EINTR = 4;
export const EAGAIN = 11;
export const EPROTO = 71;

const errnoCell = new Int32Array(1);

export function errno(): number {
  copyFrom(Number(libc().__errno_location()), errnoCell, 4);
  return errnoCell[0]!;
}

export function systemError(what: string, code: number = errno()): Error {
  return new Error(`${what}: ${readString(Number(libc().strerror(code)))}`);
}
