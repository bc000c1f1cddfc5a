import { assert, assertEquals } from "@std/assert";
import { dirname, join } from "@std/path";
import { ROOT } from "../../tools/run.ts";

function* sources(directory) {
  for (const { name, isDirectory } of Deno.readDirSync(join(ROOT, directory))) {
    const path = join(directory, name);
    if (isDirectory && !/^(\.|tests$|dist$)/.test(name)) yield* sources(path);
    else if (name.endsWith(".ts")) yield [path, Deno.readTextFileSync(join(ROOT, path))];
  }
}

const FILES = [...sources(".")];

function importsOf(path, text) {
  return [...text.matchAll(/(?:from |import\()"([^"]+)"/g)]
    .map(([, target]) => target.startsWith(".") ? join(dirname(path), target) : target);
}

Deno.test("the model and the layouts stand alone, and do no I/O", () => {
  const pure = FILES.filter(([path]) => path.startsWith("wm/"));
  assert(pure.length > 20);
  for (const [path, text] of pure) {
    const allowed = path.startsWith("wm/layouts") ? /^wm\/layouts\// : /^wm\//;
    assertEquals(importsOf(path, text).filter((each) => !allowed.test(each)), [], path);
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
      "shell/drawing/cairo.ts",
      "shell/drawing/pango.ts",
      "shell/drawing/pixbuf.ts",
    ],
  );
});

Deno.test("the product imports nothing from the tools or the tests", () => {
  for (const [path, text] of FILES.filter(([path]) => !path.startsWith("tools/"))) {
    assertEquals(importsOf(path, text).filter((each) => /^(tools|tests)\//.test(each)), [], path);
  }
});
