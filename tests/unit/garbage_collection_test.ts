import { assertEquals } from "@std/assert";
import { DENO_RUN } from "../../tools/deno_run.ts";

/** Runs `script` under the executable's flags, where `collections` counts the full ones. */
async function countCollections(script) {
  const path = await Deno.makeTempFile({ suffix: ".js" });
  await Deno.writeTextFile(
    path,
    `let collections = 0;
    const collect = gc;
    globalThis.gc = (options) => collect(options) ?? (collections += options.type === "major");
    const tidy = await import("${new URL(
      "../../system/loops/garbage_collection.ts",
      import.meta.url,
    )}");
    const kept = [];
    const grow = () => kept.push(Array.from({ length: 200_000 }, (_, at) => ({ at })));
    ${script}
    Deno.exit(0);`,
  );
  const [program, ...args] = DENO_RUN;
  const { stdout } = await new Deno.Command(program, { args: [...args, path] }).output();
  await Deno.remove(path);
  return new TextDecoder().decode(stdout).match(/\d+/g).map(Number);
}

Deno.test("the main thread is collected for what lasts, and not for passing work", async () => {
  const counts = await countCollections(`
    const rest = () => {
      tidy.sweepYoungObjects();
      tidy.collectGarbage(tidy.LASTING_GROWTH);
      console.log(String(collections));
    };
    rest();
    for (let count = 0; count < 100_000; count++) JSON.stringify({ count });
    rest();
    grow();
    rest();`);
  assertEquals(counts, [1, 1, 2]);
});

Deno.test("a worker that never rests is collected all the same, if it has grown", async () => {
  const counts = await countCollections(`
    for (const second of [0, 29, 30, 60, 90]) {
      if (second === 90) grow();
      tidy.collectInNextLull(second * 1000);
      await new Promise((resolve) => setTimeout(resolve));
      console.log(String(collections));
    }`);
  assertEquals(counts, [0, 0, 1, 1, 2]);
});
