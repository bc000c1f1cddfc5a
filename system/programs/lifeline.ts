import { closeDescriptor } from "../native/descriptors.ts";
import { lazyLibrary, LIBRARIES } from "../native/library.ts";

const libc = lazyLibrary(LIBRARIES.libc, {
  fcntl: { parameters: ["i32", "i32", "i32"], result: "i32" },
});

const SIGNALS = { SIGKILL: 9, SIGTERM: 15 };

/**
 * Has the kernel signal a process group once a pipe's writing end closes, as it does at `exec` and at
 * any death of its holder. The group must have inherited `readFd`, which this closes. Unlike
 * `PR_SET_PDEATHSIG`, this outlasts a thread, notices `exec`, and reaches grandchildren.
 */
export function tieToPipe(
  processGroup: number,
  readFd: number,
  signal: keyof typeof SIGNALS = "SIGKILL",
): void {
  const [F_SETFL, F_SETOWN, F_SETSIG, O_ASYNC] = [4, 8, 10, 0o20000];
  libc().fcntl(readFd, F_SETSIG, SIGNALS[signal]);
  libc().fcntl(readFd, F_SETOWN, -processGroup);
  libc().fcntl(readFd, F_SETFL, O_ASYNC);
  closeDescriptor(readFd);
}
