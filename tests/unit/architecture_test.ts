import { assert, assertEquals } from "@std/assert";
import { dirname, join } from "@std/path";
import { ROOT } from "../../tools/run.ts";
import { LAYOUT_NAMES } from "../../wm/layouts/mod.ts";

function* sources(directory) {
  for (const { name, isDirectory } of Deno.readDirSync(join(ROOT, directory))) {
    const path = join(directory, name);
    if (isDirectory && !/^(\.|tests$|dist$|examples$)/.test(name)) yield* sources(path);
    else if (name.endsWith(".ts")) yield [path, Deno.readTextFileSync(join(ROOT, path))];
  }
}

/** A folder imports only from rows below its own. */
const ORDER = [
  "main.ts tools",
  "cli",
  "importer",
  "river services ui",
  "extensions",
  "threads storage",
  "config",
  "actions",
  "input",
  "wayland protocol",
  "system rivals",
  "wm deno.json",
].map((row) => row.split(" "));

/** The same inside `wm/`. */
const WM_ORDER = [
  "actions",
  "snapshot pointer",
  "opening",
  "history settle.ts",
  "moving",
  "focus",
  "plan",
  "tiling floating",
  "state",
  "settings",
  "layouts language",
].map((row) => row.split(" "));

const FILES = [...sources(".")];

function importsOf(path, text) {
  return [...text.matchAll(/(?: from |import\()"([^"]+)"/g)]
    .map(([, target]) => target.startsWith(".") ? join(dirname(path), target) : target);
}

Deno.test("wm/ stands alone, and does no I/O", () => {
  const pure = FILES.filter(([path]) => path.startsWith("wm/"));
  assert(pure.length > 20);
  for (const [path, text] of pure) {
    assertEquals(importsOf(path, text).filter((each) => !each.startsWith("wm/")), [], path);
    assertEquals(text.match(/\b(Deno|console|performance|Date)\./), null, path);
  }
});

Deno.test("only system/, wayland/ and one wrapper for each other library touch pointers", () => {
  const touching = FILES.filter(([, text]) =>
    /Deno\.(dlopen|Unsafe)|lazyLibrary|addressOf|usize\(/.test(text)
  );
  assertEquals(
    touching.map(([path]) => path).filter((path) => !/^(system|wayland)\//.test(path)).sort(),
    [
      "input/xkb/system.ts",
      "input/xkb/typing.ts",
      "services/x11/xcb.ts",
      "ui/drawing/cairo.ts",
      "ui/drawing/pango.ts",
      "ui/drawing/pixbuf.ts",
    ],
  );
});

const GRAPH = new Map(FILES.map(([path, text]) => [
  path,
  importsOf(path, text).filter((each) => /\.(ts|json)$/.test(each)),
]));

function mayImport(path, target) {
  const isInModel = path.startsWith("wm/") && target.startsWith("wm/");
  const [from, to] = [path, target].map((each) => each.split("/")[isInModel ? 1 : 0]);
  const [own, other] = [from, to].map((folder) =>
    (isInModel ? WM_ORDER : ORDER).findIndex((row) => row.includes(folder))
  );
  // The bindings are built on libwayland's proxies, and a connection begins with bindings.
  const isBinding = (from === "protocol" && to === "wayland") ||
    (from === "wayland" && target.startsWith("protocol/generated/"));
  return own >= 0 && (from === to || other > own || isBinding);
}

Deno.test("imports, of types too, follow the order of the folders", () => {
  const against = [...GRAPH].flatMap(([path, targets]) =>
    targets.filter((each) => !mayImport(path, each)).map((each) => `${path} -> ${each}`)
  );
  assertEquals(against, []);
  const refused = [
    ["ui/a.ts", "services/b.ts"],
    ["wm/a.ts", "system/b.ts"],
    ["cli/a.ts", "tools/b.ts"],
    ["tools/a.ts", "tests/b.ts"],
    ["new/a.ts", "wm/b.ts"],
    ["wm/state/a.ts", "wm/plan/b.ts"],
    ["wm/tiling/a.ts", "wm/floating/b.ts"],
    ["wm/new/a.ts", "wm/state/b.ts"],
  ];
  assertEquals(refused.filter((pair) => mayImport(...pair)), []);
});

Deno.test("the manual shows that order", () => {
  const rows = Deno.readTextFileSync(`${ROOT}/docs/architecture.md`).matchAll(/^\| (`[^|]+)\|/gm);
  assertEquals(
    [...rows].map(([, names]) => names.match(/[\w.]+/g)),
    [...ORDER, ...WM_ORDER].map((row) => row.filter((each) => each !== "deno.json")),
  );
});

Deno.test("files form no circle, but for the state's types and the proxies", () => {
  const texts = new Map(FILES);
  const cleared = new Set();
  const visit = (path, way) => {
    assert(!way.includes(path), [...way, path].join(" -> "));
    if (cleared.has(path) || !texts.has(path) || /^(wayland|protocol)\//.test(path)) return;
    const text = path.startsWith("wm/state/")
      ? texts.get(path).replace(/^import type [^;]*;/gm, "")
      : texts.get(path);
    for (const each of importsOf(path, text)) visit(each, [...way, path]);
    cleared.add(path);
  };
  for (const path of texts.keys()) visit(path, []);
});

Deno.test("only layouts/ knows a layout by its name", () => {
  const comparing = new RegExp(`[!=]== "(${LAYOUT_NAMES.join("|")})"`);
  const knowing = FILES.filter(([path, text]) =>
    /^(wm|river|services)\//.test(path) && comparing.test(text)
  );
  assertEquals(knowing.map(([path]) => path), []);
});

Deno.test("the main thread awaits nothing while it serves river", () => {
  const awaiting = FILES.filter(([path, text]) =>
    path.startsWith("river/") && /\bawait /.test(text)
  );
  // These two await before the loop runs and after it has ended.
  assertEquals(awaiting.map(([path]) => path).sort(), [
    "river/main_thread.ts",
    "river/thread/early_signals.ts",
  ]);
});
