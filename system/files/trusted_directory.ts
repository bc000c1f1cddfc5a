import { dirname } from "@std/path";
import { makePrivateDirectory } from "./private_files.ts";

const [STICKY, GROUP_WRITES, ALL_WRITE] = [0o1000, 0o020, 0o002];

/** Throws if another user could replace what is in the directory. */
function checkOwners(path: string, mayBeSticky: boolean): void {
  const { uid, gid, mode } = Deno.lstatSync(path);
  // In a container, root's files have another number.
  if (![Deno.uid(), 0, Deno.statSync("/").uid].includes(uid)) {
    throw new Error(`${path} belongs to another user`);
  }
  const isOpen = mode! & (gid === Deno.gid() ? ALL_WRITE : ALL_WRITE | GROUP_WRITES);
  if (isOpen && !(mayBeSticky && mode! & STICKY)) {
    throw new Error(`other users can write in ${path}`);
  }
  if (path !== "/") checkOwners(dirname(path), true);
}

/** Makes a directory for files that will be run or obeyed, and returns its path without links. */
export function makeTrustedDirectory(path: string): string {
  makePrivateDirectory(path);
  const real = Deno.realPathSync(path);
  checkOwners(real, false);
  return real;
}
