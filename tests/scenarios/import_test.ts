// `cress import`, and a desktop on what it wrote.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { dirname, join } from "@std/path";
import { DEFAULT_CONFIG } from "../../config/default.ts";
import { THEMES } from "../../config/theme.ts";
import { ROOT } from "../../tools/run.ts";
import { drawing } from "../stage/drawing.ts";
import { scenario } from "../stage/scenario.ts";
import { CONFIG_FILE, Home } from "../stage/stage.ts";

const SWAY = `set $mod Mod4
set $web "2: web"
bindsym $mod+Return exec echo "$SWAYSOCK" > ran
bindsym $mod+1 workspace number 1
bindsym $mod+2 workspace $web
bindsym $mod+3 workspace mail
bindsym $mod+r mode resize
mode resize {
    bindsym f floating toggle; mode default
}
bindsym $mod+g [title="^far$"] focus
assign [title="far"] $web
for_window [title="bare"] border none
bindsym $mod+o opacity 0.5
`;

Deno.test("import finds the config that was changed last, and never overwrites", async () => {
  using home = new Home();
  assertStringIncludes(
    (await home.run("import")).stderr,
    "found no config of sway, i3, niri or river",
  );
  Deno.utimeSync(home.write(".i3/config", "bindsym a kill"), 1, 1);
  home.write(".config/river/init", "exec cress");
  home.write(".config/sway/config", SWAY);
  assertStringIncludes((await home.run("import", "/dev/null", "--from", "i3")).stderr, "nothing");
  const own = home.write("own.kdl", DEFAULT_CONFIG);
  assertStringIncludes((await home.run("import", own)).stderr, "looks like no config of");
  const printed = await home.run("import");
  assertEquals(printed.stderr.split("\n").filter((_, index) => index !== 1).slice(0, 2), [
    "Taking ~/.config/sway/config, which was changed last. Also found: ~/.i3/config",
    "Carried over from ~/.config/sway/config (sway): 7 of 8 bindings and 4 of 4 other lines.",
  ]);
  assertStringIncludes(printed.stderr, "~/.config/sway/config:14: `bindsym $mod+o opacity 0.5`: ");
  assertEquals(home.read(CONFIG_FILE), null);
  assertEquals((await home.run("import", "--write")).code, 0);
  const again = await home.run("import", "--write", "--from", "i3");
  assertEquals([again.code, home.read(CONFIG_FILE)], [1, printed.stdout]);
});

Deno.test("only cress import loads the importer", () => {
  const seen = new Set();
  const visit = (path) => {
    if (seen.has(path) || path === "cli/import.ts") return;
    seen.add(path);
    const text = Deno.readTextFileSync(join(ROOT, path));
    // The table of subcommands loads each on use.
    if (path === "cli/subcommands.ts") assert(!text.includes('from "./import.ts"'));
    for (const [, target] of text.matchAll(/(?: from |import\(?\s*)"(\.[^"]+\.ts)"/g)) {
      visit(join(dirname(path), target));
    }
  };
  visit("main.ts");
  assert(seen.has("river/main_thread.ts"));
  // The other threads' folders lie below importer/, which the test of the architecture holds.
  assertEquals([...seen].filter((each) => each.startsWith("importer/")), []);
});

scenario(
  "the first run offers the import, whose keys and rules then work",
  drawing({ config: null, before: (stage) => stage.write(".config/sway/config", SWAY) }),
  async (stage) => {
    await stage.until(() => stage.cress.stderr.includes("run `cress import --write`"));
    await stage.until(() => stage.find(THEMES.dark.accent_color >>> 8, [0, 30, 1280, 60]));
    await stage.keep("import-offer");
    await stage.press("Escape");
    await stage.reloadBy(() => stage.run("import", "--write"));
    await stage.openAll("bare", "near");
    const top = async (title) => (await stage.described(title)).box.y;
    await stage.until(async () => await top("bare") === 0 && await top("near") > 10);
    await stage.press("Super+r", "f");
    assertEquals((await stage.described("near")).floating, true);
    stage.openWindow({ title: "far", appId: "test" });
    await stage.expect(async () => (await stage.described("far")).tags, 2);
    const shown = async () => (await stage.state()).outputs[0].tags;
    assertEquals(await shown(), 1);
    await stage.press("Super+3");
    assertEquals(await shown(), 4);
    await stage.press("Super+g");
    await stage.expect(shown, 2);
    await stage.press("Super+Return");
    await stage.until(() => stage.read("ran")?.includes("sway.sock"));
  },
);
