import { assertEquals, assertMatch, assertNotMatch } from "@std/assert";
import { DEFAULT_CONFIG } from "../../config/default.ts";
import { ROOT } from "../../tools/run.ts";
import { example, extension, MINE, ROWS } from "../stage/extensions.ts";
import { testUnless } from "../stage/scenario.ts";
import { CONFIG_FILE, Home } from "../stage/stage.ts";

const EXAMPLES = [...Deno.readDirSync(`${ROOT}/examples`)].map(({ name }) => name.slice(0, -3));

function checks(name, source, expected, { config = "", files = {}, exit = expected ? 1 : 0 } = {}) {
  testUnless(false, `check: ${name}`, async () => {
    using home = new Home();
    home.write(CONFIG_FILE, `${config}\nextension "mine.ts"`);
    if (source !== null) home.write(MINE, source);
    for (const [file, text] of Object.entries(files)) home.write(`.config/cress/${file}`, text);
    const { code, stdout, stderr } = await home.run("check");
    assertMatch(stderr + stdout, expected ?? /^\S+: no mistakes\n$/);
    assertEquals(code, exit);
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
checks("a missing file", null, /mine.ts: error: cannot read it: no such file/);
checks("a missing import", `\nimport "./gone.ts";`, /mine.ts:2:9: error: cannot read .*gone.ts/);
checks("a package", `import "npm:left-pad";`, /mine.ts:1:9: .*only files and node: modules/);
checks("a name declared twice", "\nlet a;\nlet a;", /mine.ts:3:5: error: SyntaxError: .*'a'/);
checks("a missing export", `\nimport { b } from "./a.ts"; b();`, /mine.ts:2:10: .*a\.ts.*'b'/, {
  files: { "a.ts": "export const a = 1;" },
});
checks("a fault in an imported file", `import "./a b.ts";`, /a b.ts:2:6: error: TypeError/, {
  files: { "a b.ts": "interface A {}\nnull.x;" },
});
checks(
  "endless recursion",
  "\n\nconst f = () => f();\nf();",
  /mine.ts(:3:\d+)?: error: RangeError/,
);
checks(
  "a syntax error's column",
  "\n\n\tfunction f(x: A) { return [x; }",
  /mine.ts:3:30: error: Syn/,
);
checks("a column after types", "const a: null = null, b: number = a.size, c: 1 = 1;", /ts:1:37: /);
checks("an open bracket", "const a = [\n  1,\n\n  \n", /ts:2:5: .*ends too soon.*\n 2 \| {3}1,\n/);
checks("an open bracket in JavaScript", `import "./a.js";`, /a.js:1:15: .*ends too soon/, {
  files: { "a.js": "function f() {\n\n" },
});
checks("a syntax error in JavaScript", `import "./a.js";`, /a.js:1:13: error: SyntaxError.*\n 1 /, {
  files: { "a.js": "let a = 1 + ;\n" },
});
checks("thrown text", `throw "plain";`, /mine.ts: error: the extension threw "plain"/);
for (
  const [written, file] of [["lib", "lib.ts"], ["lib.js", "lib.ts"], ["lib", "lib/index.ts"]]
) {
  checks(`${written} for ${file}`, `import "./${written}";`, new RegExp(`ending, "./${file}"`), {
    files: { [file]: "" },
  });
}

const IN_ROWS = extension(`layouts: { ${ROWS} }`);
for (const first of [`default_layout "rows"`, `views { layout "rows" tags=1; }`]) {
  const trap = /kdl:2:16: warning: .*never returns to "rows"; write: layout_cycle "rows" "tile"/;
  checks(`a cycle without ${first}`, IN_ROWS, trap, { config: `defaults\n${first}`, exit: 0 });
}
for (
  const [name, config] of Object.entries({
    "the cycle has it": `defaults\nlayout_cycle "tile" "rows"`,
    "a key sets it": `defaults\nkeybinds { set_layout Super A "rows"; }`,
    "no key leaves it": `keybinds { zoom Super Z; }`,
  })
) {
  checks(`a first layout is no trap if ${name}`, IN_ROWS, null, {
    config: `${config}\ndefault_layout "rows"`,
  });
}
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
  const sample = Deno.readTextFileSync(`${ROOT}/docs/extensions.md`).match(/```kdl\n([^`]*)/)[1];
  const others = files.map((each) => `extension "${each}"`);
  home.write(CONFIG_FILE, ["defaults", sample, line, ...others].join("\n"));
  for (const text of [sample, home.read(".config/cress/extension.ts")]) {
    assertNotMatch(DEFAULT_CONFIG, new RegExp(`${text.match(/call( Super \w+)/)[1]}\\b`));
  }
  assertEquals((await home.run("check")).stderr, "");

  const starter = home.path(".config/cress/extension.ts");
  const wrong = home.write(
    ".config/cress/wrong.ts",
    `import type { Cress } from "./cress.d.ts";
    export function use(cress: Cress) {
      cress.run("toggle_scratchpad", "term", { output: "DP-1" });
      cress.run("set_layout", "spiral");
      cress.state().then(({ outputs, windows }) => {
        cress.run("set_primary_side", outputs[0].primary_side);
        // @ts-expect-error: no such kind
        return windows[0].fullscreen === "on";
      });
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
