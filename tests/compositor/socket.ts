// Unix sockets that carry descriptors, which Deno's own do not.
import { addressOf, EAGAIN, errno } from "../../system/native/c_memory.ts";
import { closeDescriptor, POLLOUT, PollSet } from "../../system/native/descriptors.ts";

const c = Deno.dlopen("libc.so.6", {
  socket: { parameters: ["i32", "i32", "i32"], result: "i32" },
  bind: { parameters: ["i32", "buffer", "u32"], result: "i32" },
  listen: { parameters: ["i32", "i32"], result: "i32" },
  accept4: { parameters: ["i32", "usize", "usize", "i32"], result: "i32" },
  recvmsg: { parameters: ["i32", "buffer", "i32"], result: "i32" },
  sendmsg: { parameters: ["i32", "buffer", "i32"], result: "i32" },
  shutdown: { parameters: ["i32", "i32"], result: "i32" },
}).symbols;

const FLAGS = 0o4000 | 0o2000000;
const [MSG_NOSIGNAL, MSG_CMSG_CLOEXEC, SHUT_RDWR] = [0x4000, 0x40000000, 2];

const data = new Uint8Array(new ArrayBuffer(65_536));
const control = new Int32Array(new ArrayBuffer(256));
const iovec = new BigUint64Array([BigInt(addressOf(data)), BigInt(data.length)]);

function sendWith(socket, bytes, fd) {
  const part = new BigUint64Array([BigInt(addressOf(bytes)), BigInt(bytes.length)]);
  // A length, SOL_SOCKET and SCM_RIGHTS, then the descriptor.
  control.set([20, 0, 1, 1, fd ?? 0]);
  const rights = fd === undefined ? [0, 0] : [addressOf(control), 24];
  const header = new BigUint64Array([0, 0, addressOf(part), 1, ...rights, 0].map(BigInt));
  return c.sendmsg(socket, header, MSG_NOSIGNAL);
}

export class Socket {
  isClosed = false;
  #outbox = [];
  #draining = null;

  constructor(fd) {
    this.fd = fd;
  }

  static listen(path) {
    const fd = c.socket(1, 1 | FLAGS, 0);
    const address = new Uint8Array(110);
    address[0] = 1;
    address.set(new TextEncoder().encode(path), 2);
    if (c.bind(fd, address, address.length) < 0 || c.listen(fd, 16) < 0) {
      throw new Error(`cannot listen on ${path}`);
    }
    return new Socket(fd);
  }

  /** Calls `onReadable` until the socket is closed, then frees it. */
  async serve(onReadable) {
    const readable = new PollSet([this.fd]);
    while (!this.isClosed) if (await readable.waitAsync() && !this.isClosed) onReadable();
    await this.#draining;
    closeDescriptor(this.fd);
  }

  accept() {
    const fd = c.accept4(this.fd, 0n, 0n, FLAGS);
    return fd < 0 ? null : new Socket(fd);
  }

  /** The bytes and descriptors that have arrived, or null at the end. */
  receive() {
    const header = new BigUint64Array(
      [0, 0, addressOf(iovec), 1, addressOf(control), control.byteLength, 0].map(BigInt),
    );
    const count = c.recvmsg(this.fd, header, MSG_CMSG_CLOEXEC);
    if (count < 0 && errno() === EAGAIN) return { bytes: new Uint8Array(), fds: [] };
    if (count <= 0) return null;
    const fds = header[5] > 0n ? [...control.subarray(4, control[0] / 4)] : [];
    return { bytes: data.slice(0, count), fds };
  }

  send(bytes, fd) {
    if (this.#outbox.push({ bytes, fd }) === 1) this.#draining = this.#drain();
  }

  async #drain() {
    while (!this.isClosed && this.#outbox.length > 0) {
      const { bytes, fd } = this.#outbox[0];
      const count = sendWith(this.fd, bytes, fd);
      if (count === bytes.length) this.#outbox.shift();
      else if (count >= 0) this.#outbox[0] = { bytes: bytes.subarray(count) };
      else if (errno() === EAGAIN) await new PollSet([this.fd], POLLOUT).waitAsync();
      else return;
    }
  }

  close() {
    if (!this.isClosed) c.shutdown(this.fd, SHUT_RDWR);
    this.isClosed = true;
  }
}
