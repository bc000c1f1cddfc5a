import { assertEquals } from "@std/assert";
import { DENO_RUN } from "../../tools/deno_run.ts";
import { capture, ROOT } from "../../tools/run.ts";
import { testUnless } from "../stage/scenario.ts";

/** Starts threads without end. Like GLib, it ends the process if one does not start. */
const STARTER = `
const { symbols: c } = Deno.dlopen("libc.so.6", {
  pthread_create: { parameters: ["buffer", "pointer", "pointer", "pointer"], result: "i32" },
  pthread_join: { parameters: ["u64", "pointer"], result: "i32" },
  getpid: { type: "pointer" },
  _exit: { parameters: ["i32"], result: "void" },
});
const thread = new BigUint64Array(1);
for (let count = 0;; count++) {
  if (c.pthread_create(thread, null, c.getpid, null) !== 0) c._exit(9);
  c.pthread_join(thread[0], null);
  if (count === 10) postMessage("busy");
}`;

/** The kernel takes its time over a large environment, and so widens the gap. */
const PROGRAM = `
import { replaceProcess } from "${ROOT}/system/programs/process.ts";
const names = Array.from({ length: 20_000 }, (_, index) => ["V" + index, "x".repeat(30)]);
new Worker(URL.createObjectURL(new Blob([${JSON.stringify(STARTER)}])), { type: "module" })
  .onmessage = () => replaceProcess("/bin/echo", ["echo", "replaced"], Object.fromEntries(names));`;

const libc = Deno.dlopen("libc.so.6", { unshare: { parameters: ["i32"], result: "i32" } });
const missing = libc.symbols.unshare(0) !== 0 && "this container forbids unshare";

testUnless(missing, "other threads can start threads while one replaces the process", async () => {
  const script = await Deno.makeTempFile({ suffix: ".js" });
  try {
    await Deno.writeTextFile(script, PROGRAM);
    for (let round = 0; round < 10; round++) {
      assertEquals(await capture(DENO_RUN[0], [...DENO_RUN.slice(1), script]), "replaced\n");
    }
  } finally {
    await Deno.remove(script);
  }
});
