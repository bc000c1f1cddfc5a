import { assert, assertEquals } from "@std/assert";
import { dirname, join } from "@std/path";
import { describeKeys } from "../../input/keys.ts";
import { exists } from "../../system/files/files.ts";
import { stateOf } from "../../threads/state.ts";
import { referencePages } from "../../tools/manual/markdown.ts";
import { ROOT } from "../../tools/run.ts";
import { settle } from "../../wm/settle.ts";
import { applyDelta, DeltaMaker } from "../../wm/snapshot/delta.ts";
import { mistakes, read, smallDesktop } from "./helpers.ts";

const PAGES = new Map(
  [
    "README.md",
    "NOTICES.md",
    ...[...Deno.readDirSync(`${ROOT}/docs`)].map((it) => `docs/${it.name}`),
  ]
    .filter((path) => path.endsWith(".md"))
    .map((path) => [path, Deno.readTextFileSync(`${ROOT}/${path}`)]),
);

const BLOCKS = [...PAGES].flatMap(([path, text]) =>
  [...text.matchAll(/^```kdl\n(.*?)^```/gms)].map(([, block]) => [path, block])
);

/** As GitHub makes them from headings. */
function anchorsIn(text) {
  return text.match(/(?<=^#+ ).*/gm)
    .map((heading) => heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-"));
}

Deno.test("no example takes a default key for another use, unless it says so", () => {
  const uses = (text) =>
    new Map(read(text).config.keybinds.map((it) => [describeKeys(it), it.does.action]));
  const defaults = uses("defaults");
  const taken = BLOCKS.flatMap(([path, block]) =>
    [...uses(`defaults\n${block.replace(/^.*\/\/ replaces.*$/gm, "")}`)]
      .filter(([keys, action]) => defaults.has(keys) && defaults.get(keys) !== action)
      .map(([keys]) => `${path}: ${keys}`)
  );
  assertEquals(taken, []);
});

Deno.test("every KDL block in the docs is a config without mistakes", () => {
  assert(BLOCKS.length > 10);
  for (const [path, block] of BLOCKS) {
    assertEquals(mistakes(block, { withKeymaps: true }), [], path);
  }
});

Deno.test("the references are those that `deno task reference` writes", () => {
  for (const [path, text] of Object.entries(referencePages())) assertEquals(PAGES.get(path), text);
});

Deno.test("the settings show what `defaults` gives, where that differs", () => {
  const row = (name) => PAGES.get("docs/settings.md").match(`\n\\| \`${name}\` .*`)[0];
  assert(row("window_padding").endsWith("| `0` | `6` |"));
  assert(row("primary_ratio").endsWith("| `0.55` |  |"));
});

Deno.test("actions that take masks come last, and no example uses one", () => {
  const [byNumber, byMask] = PAGES.get("docs/actions.md").split("## Tags by mask");
  const masked = /(set|toggle)_(output|window)_tags/;
  assert(masked.test(byMask) && !masked.test(byNumber));
  assertEquals(BLOCKS.filter(([, block]) => masked.test(block)), []);
});

Deno.test("links lead somewhere", () => {
  for (const [path, text] of PAGES) {
    for (const [link, file, anchor] of text.matchAll(/\]\((?!https:)([^)#]+)(?:#([^)]+))?\)/g)) {
      const target = join(dirname(path), file);
      assert(exists(`${ROOT}/${target}`), `${path}: ${link}`);
      assert(!anchor || anchorsIn(PAGES.get(target)).includes(anchor), `${path}: ${link}`);
    }
  }
});

Deno.test("the source files that the docs name exist", () => {
  const named = [...PAGES.values()].join().match(/(?<=`)\w+\/[\w/]+\.ts(?=`)/g);
  assert(named.length > 10);
  assertEquals(named.filter((each) => !exists(`${ROOT}/${each}`)), []);
});

Deno.test("every field of the state is documented", () => {
  const { desktop, open } = smallDesktop();
  open("a");
  const state = stateOf(
    applyDelta(null, new DeltaMaker().next(desktop, settle(desktop), () => null)),
  );
  const fields = [state, state.outputs[0], state.windows[0], state.seats[0]].flatMap(Object.keys);
  assertEquals(
    fields.filter((each) => !PAGES.get("docs/scripting.md").includes(`\`${each}\``)),
    [],
  );
});
