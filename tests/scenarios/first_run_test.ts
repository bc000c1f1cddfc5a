// What somebody meets who has no config, or one that builds on the defaults.
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { which } from "../../system/programs/programs.ts";
import { drawing } from "../stage/drawing.ts";
import { scenario } from "../stage/scenario.ts";

const [ACCENT, WARNING, BACKGROUND, RED] = [0x4a8cff, 0xf9e2af, 0x2b2e45, 0xff0000];
const BELOW_BAR = [0, 30, 1280, 690];

/** A card's edge has the accent's colour, so these borders have another. */
const DEFAULTS = "defaults; motion_duration 0; borders { color_focused 0x00ff00; }\n";

function cardOn(stage) {
  return stage.find(ACCENT, BELOW_BAR);
}

scenario(
  "the key that ends the session asks first",
  drawing({ config: DEFAULTS }),
  async (stage) => {
    const refusals = [
      () => stage.press("Escape"),
      () => stage.press("x"),
      () => stage.click(640, 372),
    ];
    for (const refuse of refusals) {
      await stage.press("Ctrl+Alt+Delete");
      const [x, , width] = await stage.until(() => cardOn(stage));
      assert(Math.abs(x + width / 2 - 640) <= 1);
      await refuse();
      await stage.expect(() => cardOn(stage), null);
      await stage.press("Return");
      assertEquals((await stage.state()).seats[0].chord, null);
    }
    await stage.press("Ctrl+Alt+Delete");
    stage.key("Return", true);
    await stage.until(() => stage.hasExited, { duringSequences: true });
  },
);

const MANY_KEYS = [..."abcdefghijklmnopqrstuvwxyz"]
  .flatMap((key) => [`spawn Alt ${key} ": ${key}"`, `spawn Alt+Shift ${key} ": ${key}${key}"`]);

scenario(
  "the list of keys turns its pages, and takes Escape only while it shows",
  drawing({
    config: `${DEFAULTS}keybinds { ${MANY_KEYS.join("; ")}; next_tag None Escape; }`,
  }),
  async (stage) => {
    const tags = async () => (await stage.state()).outputs[0].tags;
    const look = async () => {
      const picture = await stage.picture();
      return Array.from(
        { length: 20_000 },
        (_, at) => picture.at(40 + at % 200, 200 + Math.floor(at / 200)),
      ).join();
    };
    // The pages depend on the room that the bar leaves.
    await stage.until(async () => (await stage.state()).outputs[0].usable.y > 0);
    await stage.press("Super+F1");
    await stage.until(() => cardOn(stage));
    const first = await look();
    await stage.press("Right");
    await stage.until(async () => await look() !== first);
    await stage.moveTo(640, 372);
    stage.scroll(-1);
    await stage.until(async () => await look() === first);
    await stage.press("Escape");
    await stage.expect(() => cardOn(stage), null);
    assertEquals(await tags(), 1);
    await stage.press("Escape");
    await stage.expect(tags, 2);
  },
);

scenario(
  "a click on the bar's layout sign changes the layout",
  drawing({
    config: `${DEFAULTS}bar { left "layout"; }`,
  }),
  async (stage) => {
    const layout = async () => (await stage.state()).outputs[0].layout;
    await stage.until(() => stage.find(0x1e1e2e));
    await stage.click(12, 10);
    await stage.expect(layout, "monocle");
  },
);

/** Programs find only what `install` has put there. */
const BARE_PATH = `${DEFAULTS}env { set PATH "\${HOME}/bin"; }\n`;

function install(stage, name, script = `echo "${name} $*" > "$HOME/ran"`) {
  Deno.chmodSync(stage.write(`bin/${name}`, `#!${which("sh")}\n${script}\n`), 0o755);
}

scenario(
  "the default keys use what is installed, or say what to install",
  drawing({
    config: BARE_PATH,
  }),
  async (stage) => {
    const wishes = {
      "Super+Return": "foot",
      "Super+d": "fuzzel",
      "Super+Alt+l": "swaylock",
      "Print": "grim and slurp",
    };
    for (const [keys, program] of Object.entries(wishes)) {
      await stage.press(keys);
      await stage.until(() => stage.cress.stderr.includes(`was found: install ${program}, or`));
    }
    await stage.until(() => stage.find(WARNING));
    const runs = async (keys, line) => {
      await stage.press(keys);
      await stage.expect(() => stage.read("ran"), `${line}\n`);
    };
    for (const name of ["xterm", "wofi", "waylock"]) install(stage, name);
    await runs("Super+Return", "xterm ");
    await runs("Super+d", "wofi --show drun");
    await runs("Super+Alt+l", "waylock ");
    install(stage, "kitty");
    await runs("Super+Return", "kitty ");
    await stage.saveConfig(`${BARE_PATH}env { set TERMINAL "xterm -rv"; }`);
    await runs("Super+Return", "xterm -rv");
  },
);

scenario(
  "a screenshot gets a file of its own, and a failure is told",
  drawing({
    config: BARE_PATH,
  }),
  async (stage) => {
    stage.write(".config/user-dirs.dirs", `XDG_PICTURES_DIR="$HOME/Ann's Bilder"\n`);
    const files = () =>
      [...Deno.readDirSync(stage.path("Ann's Bilder/Screenshots"))].map(({ name }) => name);
    install(stage, "grim", 'for last; do :; done; echo "$1 $2" > "$last"');
    install(stage, "slurp", 'echo "1,2 3x4"');
    install(stage, "wl-copy", 'read -r line; echo "$line" > "$HOME/copied"');
    for (const count of [1, 2]) {
      await stage.press("Print");
      await stage.expect(() => files().length, count);
    }
    assertMatch(files()[0], /^\d{4}-\d\d-\d\d_[-\d_]+\.png$/);
    await stage.expect(() => stage.read("copied"), "-g 1,2 3x4\n");
    await stage.until(() => cardOn(stage));
    install(stage, "grim", "exit 1");
    await stage.press("Print");
    await stage.until(() => stage.cress.stderr.includes("cannot save a screenshot"));
  },
);

scenario(
  "the default background gives way to swaybg, whichever starts first",
  drawing({
    config: DEFAULTS,
    only: "river",
    needs: ["swaybg"],
    outputs: 2,
  }),
  async (stage) => {
    const shows = (color) =>
      stage.expect(async () => [await stage.pixel(640, 400), await stage.pixel(1900, 400)], [
        color,
        color,
      ]);
    await shows(BACKGROUND);
    const swaybg = stage.start(["swaybg", "-c", "#ff0000"]);
    await shows(RED);

    // A colour that is set covers swaybg, and so proves that this cress's surfaces are the newer.
    await stage.cress.kill();
    stage.write(".config/cress/config.kdl", `${DEFAULTS}background_color 0x0000ff`);
    await stage.startCress();
    await shows(0x0000ff);
    await stage.saveConfig(DEFAULTS);
    await shows(RED);
    await swaybg.kill();
    await stage.saveConfig(`${DEFAULTS}\n`);
    await shows(BACKGROUND);
  },
);

scenario(
  "commands of other window managers lead to ours",
  { only: "stand-in", start: false },
  async (stage) => {
    const advice = [
      [["reload"], "use `cress msg reload_config`"],
      [["close-window"], "use `cress msg close_window`"],
      [["msg", "workspace", "2"], "use view_tag"],
    ];
    for (const [args, words] of advice) {
      assertStringIncludes(
        (await stage.run(...args)).stderr,
        words,
      );
    }
  },
);
