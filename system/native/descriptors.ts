import { type Bytes, systemError, usize } from "./c_memory.ts";
import { lazyLibrary, LIBRARIES } from "./library.ts";

const libc = lazyLibrary(LIBRARIES.libc, {
  poll: { parameters: ["buffer", "usize", "i32"], result: "i32" },
  pollAsync: {
    name: "poll",
    parameters: ["buffer", "usize", "i32"],
    result: "i32",
    nonblocking: true,
  },
  pipe2: { parameters: ["buffer", "i32"], result: "i32" },
  read: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  write: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  close: { parameters: ["i32"], result: "i32" },
  fcntl: { parameters: ["i32", "i32", "i32"], result: "i32" },
  alarm: { parameters: ["u32"], result: "u32" },
  setitimer: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  timerfd_create: { parameters: ["i32", "i32"], result: "i32" },
  timerfd_settime: { parameters: ["i32", "i32", "buffer", "usize"], result: "i32" },
  getsockopt: { parameters: ["i32", "i32", "i32", "buffer", "buffer"], result: "i32" },
});

export const POLLIN = 1;
export const POLLOUT = 4;
export const NONBLOCK_AND_CLOEXEC = 0o4000 | 0o2000000;

/** A reusable array of `struct pollfd`. */
export class PollSet {
  #entries: Int32Array<ArrayBuffer>;
  #count: bigint;

  constructor(descriptors: number[], events: number | number[] = POLLIN) {
    this.#count = usize(descriptors.length);
    this.#entries = new Int32Array(new ArrayBuffer(descriptors.length * 8));
    descriptors.forEach((fd, index) => {
      this.#entries.set([fd, typeof events === "number" ? events : events[index]!], index * 2);
    });
  }

  /** Blocks the thread. False after a timeout or a signal; -1 waits without limit. */
  wait(timeoutMs: number): boolean {
    return libc().poll(this.#entries, this.#count, timeoutMs) > 0;
  }

  /** Waits on a helper thread, so that the caller's event loop goes on. */
  async waitAsync(timeoutMs: number = -1): Promise<boolean> {
    return await libc().pollAsync(this.#entries, this.#count, timeoutMs) > 0;
  }

  /** Whether the last wait found the descriptor ready, closed or failed. */
  isReady(index: number): boolean {
    return this.#entries[index * 2 + 1]! >>> 16 !== 0;
  }
}

/** A pipe that never blocks and that no child inherits. */
export function createPipe(): [readFd: number, writeFd: number] {
  const fds = new Int32Array(2);
  if (libc().pipe2(fds, NONBLOCK_AND_CLOEXEC) < 0) throw systemError("cannot create a pipe");
  return [fds[0]!, fds[1]!];
}

/** The number of bytes read: 0 at the end, -1 when there are none yet. */
export function readFrom(fd: number, buffer: Bytes): number {
  return libc().read(fd, buffer, usize(buffer.length));
}

/** The number of bytes written, or -1. */
export function writeTo(fd: number, bytes: Bytes): number {
  return libc().write(fd, bytes, usize(bytes.length));
}

/** Other programs expect that of their output. */
export function makeBlocking(fd: number): void {
  const F_SETFL = 4;
  libc().fcntl(fd, F_SETFL, 0);
}

/** False if there is no such descriptor. */
export function setSurvivesExec(fd: number, survives: boolean): boolean {
  const [F_SETFD, FD_CLOEXEC] = [2, 1];
  return libc().fcntl(fd, F_SETFD, survives ? 0 : FD_CLOEXEC) === 0;
}

export function openDescriptors(pid: number | "self" = "self"): number[] {
  return [...Deno.readDirSync(`/proc/${pid}/fd`)].map(({ name }) => Number(name));
}

/** The descriptors with which a process has a file open. */
export function descriptorsOf(path: string, pid: number | "self" = "self"): number[] {
  return openDescriptors(pid).filter((fd) => {
    try {
      return Deno.readLinkSync(`/proc/${pid}/fd/${fd}`) === path;
    } catch {
      // It has been closed since.
      return false;
    }
  });
}

export function closeDescriptor(fd: number): void {
  libc().close(fd);
}

/** The process at the other end of a Unix socket. */
export function peerProcessId(fd: number): number {
  const [SOL_SOCKET, SO_PEERCRED] = [1, 17];
  const credentials = new Int32Array(3);
  libc().getsockopt(fd, SOL_SOCKET, SO_PEERCRED, credentials, new Uint32Array([12]));
  return credentials[0]!;
}

/** `monotonic` stands still during suspend; `wall` follows the time of day. */
export function createTimer(clock: "monotonic" | "wall"): number {
  const fd = libc().timerfd_create(clock === "wall" ? 0 : 1, NONBLOCK_AND_CLOEXEC);
  if (fd < 0) throw systemError("cannot create a timer");
  return fd;
}

const timerSpec = new Uint32Array(new ArrayBuffer(32));

function setTimer(fd: number, flags: number, milliseconds: number, repeats: boolean): void {
  timerSpec[4] = Math.floor(milliseconds / 1000);
  timerSpec[6] = (milliseconds % 1000) * 1e6;
  timerSpec[0] = repeats ? timerSpec[4] : 0;
  timerSpec[2] = repeats ? timerSpec[6] : 0;
  libc().timerfd_settime(fd, flags, timerSpec, 0n);
}

/** Makes the timer readable after each period. Zero disarms it. */
export function armTimer(fd: number, periodMs: number): void {
  setTimer(fd, 0, periodMs, true);
}

/** Makes a wall timer readable at a time of day, or sooner if the clock is set. */
export function armTimerAt(fd: number, epochMs: number): void {
  const [ABSOLUTE, CANCEL_ON_SET] = [1, 2];
  setTimer(fd, ABSOLUTE | CANCEL_ON_SET, epochMs, false);
}

/** A process that gets a smaller share of a core than one in so many counts as deadlocked. */
const LEAST_SHARE = 20;

/** Has the kernel end the process once it has run for so long, whatever it does. Zero cancels. */
export function dieAfter(cpuSeconds: number): void {
  const ITIMER_VIRTUAL = 1;
  libc().setitimer(ITIMER_VIRTUAL, new Uint32Array([0, 0, 0, 0, cpuSeconds, 0, 0, 0]), 0n);
  libc().alarm(cpuSeconds * LEAST_SHARE);
}
