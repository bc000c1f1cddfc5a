import { addressOf, type Bytes, cString, systemError } from "../native/c_memory.ts";
import { descriptorsOf, openDescriptors, setSurvivesExec } from "../native/descriptors.ts";
import { lazyLibrary, LIBRARIES } from "../native/library.ts";

const libc = lazyLibrary(LIBRARIES.libc, {
  posix_spawn: {
    parameters: ["buffer", "buffer", "buffer", "buffer", "buffer", "buffer"],
    result: "i32",
  },
  posix_spawnattr_init: { parameters: ["buffer"], result: "i32" },
  posix_spawnattr_setflags: { parameters: ["buffer", "i16"], result: "i32" },
  posix_spawnattr_setsigdefault: { parameters: ["buffer", "buffer"], result: "i32" },
  posix_spawn_file_actions_init: { parameters: ["buffer"], result: "i32" },
  posix_spawn_file_actions_destroy: { parameters: ["buffer"], result: "i32" },
  posix_spawn_file_actions_addclose: { parameters: ["buffer", "i32"], result: "i32" },
  posix_spawn_file_actions_adddup2: { parameters: ["buffer", "i32", "i32"], result: "i32" },
  waitpid: { parameters: ["i32", "buffer", "i32"], result: "i32" },
  execve: { parameters: ["buffer", "buffer", "buffer"], result: "i32" },
  unshare: { parameters: ["i32"], result: "i32" },
  sigaction: { parameters: ["i32", "buffer", "buffer"], result: "i32" },
  sigrelse: { parameters: ["i32"], result: "i32" },
  getrlimit: { parameters: ["i32", "buffer"], result: "i32" },
  setrlimit: { parameters: ["i32", "buffer"], result: "i32" },
  _exit: { parameters: ["i32"], result: "void" },
});

/** A NULL-terminated `char *[]`, with its strings in the same block. */
function stringArray(encoded: Bytes[]): Bytes {
  let offset = (encoded.length + 1) * 8;
  const size = encoded.reduce((sum, bytes) => sum + bytes.length, offset);
  const block = new Uint8Array(new ArrayBuffer(size));
  const pointers = new BigUint64Array(block.buffer, 0, encoded.length);
  const base = addressOf(block);
  encoded.forEach((bytes, index) => {
    pointers[index] = BigInt(base + offset);
    block.set(bytes, offset);
    offset += bytes.length;
  });
  return block;
}

/** Deno leaves out variables that are not UTF-8, such as a path in an older encoding. */
function undecodableVariables(): Bytes[] {
  const all = Deno.readFileSync("/proc/self/environ");
  const variables: Bytes[] = [];
  for (let start = 0, end; (end = all.indexOf(0, start) + 1) > 0; start = end) {
    variables.push(all.slice(start, end));
  }
  const decoder = new TextDecoder("utf-8", { fatal: true });
  return variables.filter((each) => {
    try {
      return !decoder.decode(each);
    } catch {
      return true;
    }
  });
}

function environmentArray(environment: Record<string, string>): Bytes {
  const known = Object.entries(environment).map(([name, value]) => cString(`${name}=${value}`));
  const isSetAnew = (variable: Bytes): boolean =>
    Object.hasOwn(environment, new TextDecoder().decode(variable).split("=")[0]!);
  return stringArray([...known, ...undecodableVariables().filter((each) => !isSetAnew(each))]);
}

/**
 * Starts `sh -c command` in a new session, with default signals and no descriptor above 2 but
 * those `kept`. `Deno.Command` can promise none of the three. Returns the process id.
 */
export function spawnShell(
  command: string,
  environment: Record<string, string>,
  stdout?: number,
  stdin?: number,
  kept: number[] = [],
): number {
  const c = libc();
  const [SETSIGDEF, SETSIGMASK, SETSID] = [0x04, 0x08, 0x80];
  const attributes = new Uint8Array(512);
  c.posix_spawnattr_init(attributes);
  c.posix_spawnattr_setflags(attributes, SETSIGDEF | SETSIGMASK | SETSID);
  c.posix_spawnattr_setsigdefault(attributes, new Uint8Array(128).fill(0xff));

  const actions = new Uint8Array(128);
  c.posix_spawn_file_actions_init(actions);
  if (stdout !== undefined) c.posix_spawn_file_actions_adddup2(actions, stdout, 1);
  if (stdin !== undefined) c.posix_spawn_file_actions_adddup2(actions, stdin, 0);
  for (const fd of openDescriptors()) {
    if (kept.includes(fd)) c.posix_spawn_file_actions_adddup2(actions, fd, fd);
    else if (fd > 2) c.posix_spawn_file_actions_addclose(actions, fd);
  }

  const pid = new Int32Array(1);
  const args = stringArray(["sh", "-c", command].map(cString));
  const variables = environmentArray(environment);
  const code = c.posix_spawn(pid, cString("/bin/sh"), actions, attributes, args, variables);
  c.posix_spawn_file_actions_destroy(actions);
  if (code !== 0) throw systemError("cannot start /bin/sh", code);
  return pid[0]!;
}

/** Collects a child if it has ended. `code` is null after a signal, or for no such child. */
export function reapChild(pid: number): { code: number | null } | null {
  const WNOHANG = 1;
  const status = new Int32Array(1);
  const found = libc().waitpid(pid, status, WNOHANG);
  if (found === 0) return null;
  return { code: found > 0 && (status[0]! & 0x7f) === 0 ? status[0]! >> 8 : null };
}

/** The children from before `exec`, which the kernel gives to the main thread. */
export function inheritedChildren(): number[] {
  try {
    const list = Deno.readTextFileSync(`/proc/self/task/${Deno.pid}/children`);
    return list.match(/\d+/g)?.map(Number) ?? [];
  } catch {
    // Some kernels have no such list. Only a child that still runs answers `reapChild` with null.
    return [...Deno.readDirSync("/proc")].map(({ name }) => Number(name))
      .filter((pid) => pid > 0 && !reapChild(pid));
  }
}

const [SIGHUP, SIGPIPE] = [1, 13];
const CLONE_FS = 0x200;

function execute(path: string, args: string[], environment: Record<string, string>): Error {
  // The runtime leaves its own file open, which would keep each replaced release on the disk.
  for (const fd of descriptorsOf(Deno.readLinkSync("/proc/self/exe"))) setSurvivesExec(fd, false);
  // During `execve`, no thread that shares its caller's working directory can start another, and
  // GLib aborts on that. So the caller takes a copy for itself.
  libc().unshare(CLONE_FS);
  libc().execve(cString(path), stringArray(args.map(cString)), environmentArray(environment));
  return systemError(`cannot run ${path}`);
}

/** Makes way for a program that is not cress. Returns only by throwing. */
export function becomeProgram(
  path: string,
  args: string[],
  environment: Record<string, string>,
): never {
  // Deno ignores this signal, and a shell cannot undo that.
  libc().sigaction(SIGPIPE, new Uint8Array(256), null);
  throw execute(path, args, environment);
}

/** Replaces the whole process, from any thread. Returns only by throwing. */
export function replaceProcess(
  path: string,
  args: string[],
  environment: Record<string, string>,
): never {
  // A request to reload would be fatal until the new program has its handler.
  const SIG_IGN = 1;
  const [ignore, before] = [new Uint8Array(256).fill(SIG_IGN, 0, 1), new Uint8Array(256)];
  libc().sigaction(SIGHUP, ignore, before);
  const error = execute(path, args, environment);
  libc().sigaction(SIGHUP, before, null);
  throw error;
}

/** Ends the whole process, from any thread. In a worker, `Deno.exit` ends only the worker. */
export function exitProcess(code: number): void {
  libc()._exit(code);
}

export const SIGWINCH = 28;

export function unblockSignal(signal: number): void {
  libc().sigrelse(signal);
}

const RLIMIT_NOFILE = 7;

export function openFileLimit(): { soft: number; hard: number } {
  const limits = new BigUint64Array(2);
  libc().getrlimit(RLIMIT_NOFILE, limits);
  return { soft: Number(limits[0]), hard: Number(limits[1]) };
}

export function setOpenFileLimit(soft: number, hard: number): void {
  libc().setrlimit(RLIMIT_NOFILE, new BigUint64Array([BigInt(soft), BigInt(hard)]));
}
