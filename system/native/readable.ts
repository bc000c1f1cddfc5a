import { cString } from "./c_memory.ts";
import { lazyLibrary, LIBRARIES } from "./library.ts";

const libc = lazyLibrary(LIBRARIES.libc, {
  access: { parameters: ["buffer", "i32"], result: "i32" },
});

const R_OK = 4;

/** For trying many paths. Deno's own calls throw for each that is absent, which is far slower. */
export function isReadable(path: string): boolean {
  return !path.includes("\0") && libc().access(cString(path), R_OK) === 0;
}
