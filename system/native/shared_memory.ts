import {
  type Address,
  type Bytes,
  cString,
  readBytes,
  systemError,
  usize,
  viewOf,
} from "./c_memory.ts";
import { closeDescriptor } from "./descriptors.ts";
import { lazyLibrary, LIBRARIES } from "./library.ts";

const libc = lazyLibrary(LIBRARIES.libc, {
  memfd_create: { parameters: ["buffer", "u32"], result: "i32" },
  ftruncate: { parameters: ["i32", "usize"], result: "i32" },
  mmap: { parameters: ["usize", "usize", "i32", "i32", "i32", "usize"], result: "isize" },
  madvise: { parameters: ["usize", "usize", "i32"], result: "i32" },
  munmap: { parameters: ["usize", "usize"], result: "i32" },
});

const [MFD_CLOEXEC, READ_WRITE, MAP_SHARED] = [1, 3, 1];
const [READ, MAP_PRIVATE] = [1, 2];
const MADV_POPULATE_WRITE = 23;

/** Copies a file that a compositor has sent, which may be read-only, and closes it. */
export function takeContents(fd: number, size: number): Bytes {
  const address = Number(libc().mmap(0n, usize(size), READ, MAP_PRIVATE, fd, 0n));
  const error = address === -1 && systemError(`cannot map ${size} bytes`);
  closeDescriptor(fd);
  if (error) throw error;
  const bytes = readBytes(address, size);
  libc().munmap(usize(address), usize(size));
  return bytes;
}

/** A mapped, anonymous file whose descriptor can be handed to the compositor. */
export class SharedMemory {
  readonly address: Address;
  #bytes: Bytes | undefined;

  /** Maps `fd`, which it then owns. */
  constructor(readonly fd: number, readonly size: number) {
    this.address = Number(libc().mmap(0n, usize(size), READ_WRITE, MAP_SHARED, fd, 0n));
    if (this.address === -1) {
      const error = systemError(`cannot map ${size} bytes of shared memory`);
      closeDescriptor(fd);
      throw error;
    }
  }

  /** Made on demand: V8 counts a view's size as its own, and collects garbage for it. */
  get bytes(): Bytes {
    return this.#bytes ??= viewOf(this.address, this.size);
  }

  static create(size: number): SharedMemory {
    const fd = libc().memfd_create(cString("cress"), MFD_CLOEXEC);
    if (fd < 0) throw systemError("cannot create shared memory");
    if (libc().ftruncate(fd, usize(size)) < 0) {
      const error = systemError(`cannot reserve ${size} bytes of shared memory`);
      closeDescriptor(fd);
      throw error;
    }
    return new SharedMemory(fd, size);
  }

  /** Holds `text` with the final NUL that keymap readers expect. */
  static withText(text: string): SharedMemory {
    const bytes = cString(text);
    const memory = SharedMemory.create(bytes.length);
    memory.bytes.set(bytes);
    return memory;
  }

  /** Gets all pages in one call, which is quicker than a fault for each. Linux before 5.14 ignores it. */
  populate(): void {
    libc().madvise(usize(this.address), usize(this.size), MADV_POPULATE_WRITE);
  }

  /** `bytes` and `address` must not be used afterwards. */
  close(): void {
    closeDescriptor(this.unmap());
  }

  /** The same, but returns the descriptor to a new owner. */
  unmap(): number {
    libc().munmap(usize(this.address), usize(this.size));
    return this.fd;
  }
}
