// Deno's own sockets hide their descriptors, which must outlive a restart in place.
import { type Bytes, cString, EAGAIN, errno, systemError, usize } from "./c_memory.ts";
import { closeDescriptor, NONBLOCK_AND_CLOEXEC } from "./descriptors.ts";
import { lazyLibrary, LIBRARIES } from "./library.ts";

const libc = lazyLibrary(LIBRARIES.libc, {
  socket: { parameters: ["i32", "i32", "i32"], result: "i32" },
  bind: { parameters: ["i32", "buffer", "u32"], result: "i32" },
  listen: { parameters: ["i32", "i32"], result: "i32" },
  connect: { parameters: ["i32", "buffer", "u32"], result: "i32" },
  accept4: { parameters: ["i32", "usize", "usize", "i32"], result: "i32" },
  recv: { parameters: ["i32", "buffer", "usize", "i32"], result: "i32" },
  send: { parameters: ["i32", "buffer", "usize", "i32"], result: "i32" },
});

const [AF_UNIX, SOCK_STREAM, MSG_NOSIGNAL] = [1, 1, 0x4000];

/** A client that does not block is refused once so many wait to be accepted. */
const BACKLOG = 1024;

function addressFor(path: string): Bytes {
  const [address, name] = [new Uint8Array(110), cString(path)];
  if (name.length > 108) throw new Error("the path is too long for a socket");
  new Uint16Array(address.buffer)[0] = AF_UNIX;
  address.set(name, 2);
  return address;
}

/** Whether a program listens at the path. */
export function isListening(path: string): boolean {
  const address = addressFor(path);
  const fd = libc().socket(AF_UNIX, SOCK_STREAM | NONBLOCK_AND_CLOEXEC, 0);
  const isLive = libc().connect(fd, address, address.length) === 0 || errno() === EAGAIN;
  closeDescriptor(fd);
  return isLive;
}

export function listenAt(path: string): number {
  const address = addressFor(path);
  const fd = libc().socket(AF_UNIX, SOCK_STREAM | NONBLOCK_AND_CLOEXEC, 0);
  if (libc().bind(fd, address, address.length) === 0 && libc().listen(fd, BACKLOG) === 0) return fd;
  const error = systemError("cannot listen");
  closeDescriptor(fd);
  throw error;
}

/** A socket that never blocks, or null. */
export function acceptFrom(listener: number): number | null {
  const fd = libc().accept4(listener, 0n, 0n, NONBLOCK_AND_CLOEXEC);
  return fd < 0 ? null : fd;
}

/** The number of bytes read, which may be 0, or null once no more will come. */
export function receive(fd: number, buffer: Bytes): number | null {
  const count = libc().recv(fd, buffer, usize(buffer.length), 0);
  return count > 0 ? count : count < 0 && errno() === EAGAIN ? 0 : null;
}

/** The number of bytes taken, which may be 0, or null if the peer has gone. */
export function send(fd: number, bytes: Bytes): number | null {
  const count = libc().send(fd, bytes, usize(bytes.length), MSG_NOSIGNAL);
  return count >= 0 ? count : errno() === EAGAIN ? 0 : null;
}
