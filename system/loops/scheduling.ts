import { lazyLibrary, LIBRARIES } from "../native/library.ts";

// glibc has wrappers for these calls only since 2.41.
const libc = lazyLibrary(LIBRARIES.libc, {
  syscall: { parameters: ["i64", "i64", "buffer", "u64", "u64"], result: "i32" },
});

const SET_ATTRIBUTES = Deno.build.arch === "x86_64" ? 314n : 274n;
const GET_ATTRIBUTES = SET_ATTRIBUTES + 1n;

/** Words of `struct sched_attr`. */
const [POLICY, FLAGS, NICE, RUNTIME, WORDS] = [1, 2, 4, 6, 12];
const [SCHED_OTHER, RESET_ON_FORK] = [0, 1];
const SLICE_NANOSECONDS = 500_000;

/**
 * Asks for short turns on a core, which Linux 6.12 and later then grant sooner than the long turns
 * of busy programs. The calling thread's share stays the same, and no thread or child inherits this.
 */
export function preferShortTurns(): void {
  const attributes = new Int32Array(new ArrayBuffer(WORDS * 4));
  if (libc().syscall(GET_ATTRIBUTES, 0n, attributes, BigInt(WORDS * 4), 0n) < 0) return;
  // A priority that the user has given must still reach the other threads.
  if (attributes[POLICY] !== SCHED_OTHER || attributes[NICE]! < 0) return;
  attributes[FLAGS] = RESET_ON_FORK;
  attributes[RUNTIME] = SLICE_NANOSECONDS;
  libc().syscall(SET_ATTRIBUTES, 0n, attributes, 0n, 0n);
}
