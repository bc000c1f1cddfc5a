import { assertEquals, assertMatch } from "@std/assert";
import { DENO_RUN } from "../../tools/deno_run.ts";

const SCRIPT = `
import * as fds from "${new URL("../../system/native/descriptors.ts", import.meta.url)}";
const timer = fds.createTimer("monotonic");
// Such small arrays lie in V8's own heap, and must be written to all the same.
function pass(value) {
  const [[from, to], bytes] = [fds.createPipe(), new Uint8Array(8)];
  fds.armTimer(timer, 0);
  fds.writeTo(to, new Uint8Array([value]));
  const isRead = new fds.PollSet([from]).wait(0) && fds.readFrom(from, bytes) === 1;
  [from, to].forEach(fds.closeDescriptor);
  return isRead && bytes[0] === value;
}
let passed = 0;
for (let round = 0; round < 250; round++) passed += pass(round);
console.log("passed", passed);
`;

Deno.test("calls into C are optimised early, stay so, and give the same results", async () => {
  const path = await Deno.makeTempFile({ suffix: ".js" });
  await Deno.writeTextFile(path, SCRIPT);
  const tracing = ",--trace-opt,--trace-deopt,--no-concurrent-recompilation";
  const [program, ...args] = DENO_RUN.map((it) => it.startsWith("--v8-flags") ? it + tracing : it);
  const { stdout } = await new Deno.Command(program, { args: [...args, path] }).output();
  await Deno.remove(path);
  const trace = new TextDecoder().decode(stdout);
  assertMatch(trace, /passed 250/);
  assertMatch(trace, /completed compiling .*<JSFunction pass .*TURBOFAN/);
  assertEquals(trace.match(/bailout.*BigInt.*/), null);
});
