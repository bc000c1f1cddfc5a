import { assertEquals } from "@std/assert";
import { isOptionValue } from "../../input/devices/options.ts";
import { INPUTS_FORMAT } from "../../storage/inputs.ts";
import { readStored } from "../../storage/stored.ts";
import { ROOT } from "../../tools/run.ts";

Deno.test("saved inputs of version 1 open whole", () => {
  const path = `${ROOT}/tests/fixtures/inputs-1.json`;
  const { version: _, ...written } = JSON.parse(Deno.readTextFileSync(path));
  assertEquals(readStored(INPUTS_FORMAT, path), written);
});

Deno.test("only values that a config could give are taken from the file", () => {
  const good = { accel_speed: [-0.5], scroll_button: [0x113], accel_curve_motion: [1e-6, 0, 2, 3] };
  const bad = { repeat_rate: [-1], tap: ["true"], rotation: ["9"], seat: [], constructor: [1] };
  const judged = (values) => Object.entries(values).map((each) => isOptionValue(...each));
  assertEquals([judged(good), judged(bad)], [Array(3).fill(true), Array(5).fill(false)]);
});
