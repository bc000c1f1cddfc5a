import { assert } from "@std/assert";
import { createThreadRecord, Effort } from "../../system/loops/effort.ts";

const SLEEPER = `
  import { excused, recordThisThread } from "${
  import.meta.resolve("../../system/loops/effort.ts")
}";
  onmessage = ({ data: { record, gate } }) => {
    recordThisThread(record);
    excused(() => (postMessage("waiting"), Atomics.wait(gate, 0, 0)));
    postMessage("deadlocked");
    Atomics.wait(gate, 1, 0);
  };`;

Deno.test("waiting for another process is not held against a thread, but other sleep is", async () => {
  const [record, gate] = [createThreadRecord(), new Int32Array(new SharedArrayBuffer(8))];
  const worker = new Worker(URL.createObjectURL(new Blob([SLEEPER])), { type: "module" });
  const message = () => new Promise((resolve) => worker.onmessage = resolve);
  const open = (index) => Atomics.store(gate, index, 1) && Atomics.notify(gate, index);
  worker.postMessage({ record, gate });
  await message();
  const effort = new Effort(record);
  // Looks are counted, not timed, so these stand for 30 s.
  const afterManyLooks = () => Array.from({ length: 300 }, () => effort.look()).at(-1);
  assert(afterManyLooks() < 50);
  open(0);
  await message();
  let rounds = 0;
  while (afterManyLooks() < 200) assert(++rounds < 100);
  open(1);
  worker.terminate();
});
