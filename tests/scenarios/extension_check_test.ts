import { assertEquals, assertMatch } from "@std/assert";
import { ROOT } from "../../tools/run.ts";
import { example, extension, MINE, ROWS } from "../stage/extensions.ts";
import { testUnless } from "../stage/scenario.ts";
import { CONFIG_FILE, Home } from "../stage/stage.ts";

const EXAMPLES = [...Deno.readDirSync(`${ROOT}/examples`)].map(({ name }) => name.slice(0, -3));

function checks(name, source, expected, { config = "", files = {} } = {}) {
  testUnless(false, `check: ${name}`, async () => {
    using home = new Home();
    home.write(CONFIG_FILE, `${config}\nextension "mine.ts"`);
    if (source !== null) home.write(MINE, source);
    for (const [file, text] of Object.entries(files)) home.write(`.config/cress/${file}`, text);
    const { code, stdout, stderr } = await home.run("check");
    assertMatch(stderr + stdout, expected ?? /^\S+: no mistakes\n$/);
    assertEquals(code, expected ? 1 : 0);
  });
}

checks(
  "each wrong layout is named with its smallest failing case",
  extension(`layouts: {
    few: (area, count) => ({ ${ROWS} }).rows(area, Math.min(count, 4)),
    nan: (area, count) => Array(count).fill({ ...area, width: 0 / (count - 1) }),
    lap: (area, count) => Array.from({ length: count }, (_, x) => ({ ...area, width: 9 + x })),
    origin: (area, count) => Array(count).fill({ ...area, x: 0 }),
    gaps: (area, count, { gap }) => Array(count).fill({ ...area, y: area.y + gap }),
    promise: async () => [],
  }`),
  new RegExp([
    '"few" \\(count 5, area 800x600 at 0,0\\): it returns 4 boxes',
    '"nan" \\(count 1,.*the width of box 0 is NaN',
    '"lap" \\(count 2,.*boxes 0 and 1 overlap',
    '"origin" \\(count 1, area 1349x721 at 8,38\\).*outside the area',
    '"gaps" \\(count 1, area 800x600 at 0,0, gap 7\\)',
    '"promise" .*returns a promise',
    "6 errors",
  ].join(".*\n.*")),
);

checks(
  "an endless loop ends",
  extension("layouts: { l(area, count) { while (count > 2); return Array(count).fill(area); } }"),
  /"l" \(count 3, .* has computed/,
);
checks(
  "a slow layout is no endless loop",
  extension(`layouts: { slow(area, count) {
    for (const end = performance.now() + 2; performance.now() < end;);
    return Array(count).fill(area);
  } }`),
  null,
);
checks("no hook runs", extension("on: { start: () => Deno.exit(1) }"), null);
checks("a missing file", null, /mine.ts: error: cannot read .*no such file/);
checks("a missing import", `\nimport "./gone.ts";`, /mine.ts:2:1: error: cannot read .*gone.ts/);
checks("a package", `import "npm:left-pad";`, /mine.ts:1:1: .*only files and node: modules/);
checks("a name declared twice", "\nlet a;\nlet a;", /mine.ts:3:1: error: SyntaxError: .*'a'/);
checks("a missing export", `\nimport { b } from "./a.ts"; b();`, /mine.ts:2:1: .*a\.ts.*'b'/, {
  files: { "a.ts": "export const a = 1;" },
});
checks("a fault in an imported file", `import "./a b.ts";`, /a b.ts:2:1: error: TypeError/, {
  files: { "a b.ts": "interface A {}\nnull.x;" },
});
checks("endless recursion", "\n\nconst f = () => f();\nf();", /mine.ts(:3:1)?: error: RangeError/);
checks("a later interface", "export default { api: 2 };", /for api 2; this cress has 1/);
checks("a mistyped hook", extension("on: { windowOpend() {} }"), /mean "windowOpened"/);
checks("a built-in's name", extension("layouts: { tile() {} }"), /"tile" is a built-in layout/);
checks("a mistyped action", extension("actions: { gather() {} }"), /kdl:1:25: .*mean "gather"/, {
  config: `keybinds { call Super G "gahter"; }`,
});
checks(
  "circles, JSON, node: modules, enums and import.meta work",
  `import { ok } from "node:assert";
  import data from "./data.json" with { type: "json" };
  import { early } from "./early.ts";
  import { viaOther } from "./other.js";
  export function own(): number { return Side.Right; }
  enum Side { Left, Right }
  ok(viaOther() === data.one && import.meta.filename.endsWith("/cress/mine.ts"));
  ok((await import("./early.ts")).early === early && (await import("./late.ts")).early === early);
  ${extension("")}`,
  null,
  {
    files: {
      "data.json": `{ "one": 1 }`,
      "early.ts": "export const early = {};",
      "late.ts": `export { early } from "./early.ts";`,
      "other.js": `import { own } from "./mine.ts"; export const viaOther = () => own();`,
    },
  },
);

testUnless(false, "the starter and the examples pass `cress check` and the types", async () => {
  using home = new Home();
  const line = (await home.run("new-extension")).stdout.match(/extension ".*"/)[0];
  const files = EXAMPLES.map((name) => home.write(`.config/cress/${name}.ts`, example(name)));
  home.write(CONFIG_FILE, [line, ...files.map((each) => `extension "${each}"`)].join("\n"));
  assertEquals((await home.run("check")).stderr, "");

  const starter = home.path(".config/cress/extension.ts");
  const wrong = home.write(
    ".config/cress/wrong.ts",
    `import type { Cress } from "./cress.d.ts";
    export function use(cress: Cress) {
      cress.run("toggle_scratchpad", "term", { output: "DP-1" });
      cress.run("set_layout", "spiral");
      // @ts-expect-error: no such action
      cress.run("zoon");
      // @ts-expect-error: no such side
      cress.run("set_primary_side", "middle");
      // @ts-expect-error: a mask is a number
      cress.batch(["set_window_tags", "web"]);
    }`,
  );
  const types = home.path(".config/cress/cress.d.ts");
  const typed = home.start([Deno.execPath(), "check", "-q", types, starter, wrong, ...files]);
  assertEquals((await typed.finished()).stderr, "");

  home.write(".config/cress/extension.ts", "mine");
  assertMatch((await home.run("new-extension")).stdout, /^Kept /);
  assertEquals(home.read(".config/cress/extension.ts"), "mine");
});
