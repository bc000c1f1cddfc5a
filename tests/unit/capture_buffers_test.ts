import { assert, assertEquals, assertNotStrictEquals, assertStrictEquals } from "@std/assert";
import { CaptureBuffers } from "../../ui/overview/capture_buffers.ts";

function stockWithPools() {
  const pools = new Set();
  const createPool = () => {
    const pool = { destroy: () => pools.delete(pool) };
    pools.add(pool);
    return pool;
  };
  return { pools, stock: new CaptureBuffers({ createPool }) };
}

const [SMALL, TILE, SCREEN, HUGE] = [[300, 200], [1904, 1015], [1920, 1080], [3840, 2160]]
  .map(([width, height]) => ({ width, height }));

Deno.test("windows of different sizes are copied into the same memory", () => {
  const { stock, pools } = stockWithPools();
  const film = stock.take(TILE, true);
  for (const size of [SCREEN, SMALL, TILE]) {
    stock.giveBack(film);
    assertStrictEquals(stock.take(size, true), film);
  }
  stock.giveBack(film);
  const [waiting, huge] = [stock.take(TILE, false), stock.take(HUGE, true)];
  assertNotStrictEquals(waiting, film);
  assert(huge.memory.size >= 3840 * 2160 * 4);
  for (const each of [waiting, huge]) stock.giveBack(each);
  stock.close();
  assertEquals(pools.size, 0);
});

Deno.test("two spare films are kept, or one that is large", () => {
  const { stock, pools } = stockWithPools();
  const films = [SCREEN, SMALL, TILE, HUGE].map((size) => stock.take(size, true));
  for (const each of films.slice(0, 3)) stock.giveBack(each);
  assertEquals(pools.size, 3);
  stock.giveBack(films[3]);
  assertEquals(pools.size, 1);
  assertStrictEquals(stock.take(SMALL, true), films[3]);
  films[3].destroy();
});
