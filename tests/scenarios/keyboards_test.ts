import { assertEquals } from "@std/assert";
import { KeymapStore } from "../../input/devices/keymap_store.ts";
import { loadXkb } from "../../input/xkb/engines.ts";
import { RiverXkbConfigV1 } from "../../protocol/generated/river_xkb_config_v1.ts";
import { Connection } from "../../wayland/connection.ts";
import { Registry } from "../../wayland/registry.ts";
import { scenario } from "../stage/scenario.ts";

const NOTED = [
  "Super J",
  "Super Q",
  "Super semicolon",
  "Super period",
  "Super+Shift period",
  "Super minus",
  "Alt+Shift exclam",
];

function config(layouts, engine) {
  const spawns = NOTED.map((keys) => `spawn ${keys} "echo '${keys}' >> ran"`).join("\n");
  return `xkb_engine "${engine}"\nkeyboard_layout { layout "${layouts}"; }
keybinds { tag_bind Super set_output_tags; tag_bind Super+Shift set_window_tags\n${spawns}\n}`;
}

/** Keys go by their place, with the names that a US keyboard has there. */
const CASES = [
  ["us", 0, { "Alt+Shift+1": "Alt+Shift exclam", "Super+j": "Super J" }],
  ["us,ru", 1, {
    "Super+j": "Super J",
    "Super+.": "Super period",
    "Alt+Shift+1": "Alt+Shift exclam",
  }],
  ["gr,us", 0, { "Super+q": "Super Q", "Super+;": "Super semicolon" }],
  ["ru", 0, { "Super+q": "Super Q", "Super+Shift+.": "Super+Shift period" }],
  ["gr", 0, { "Super+q": "Super Q", "Super+j": "Super J" }],
  ["fr", 0, { "Super+a": "Super Q", "Super+Shift+,": "Super+Shift period" }],
  ["us,fr", 0, { "Super+q": "Super Q", "Super+-": "Super minus" }],
  ["us,fr", 1, { "Super+a": "Super Q" }],
];

for (const engine of ["system", "wasm"]) {
  for (const [layouts, active, expected] of CASES) {
    scenario(`bindings work on layout ${active} of ${layouts} (${engine} xkb)`, {
      config: config(layouts, engine),
    }, async (stage, trace) => {
      await stage.open("a");
      for (const areLocksOn of [false, true]) {
        stage.useLayouts(layouts.split(","), active, areLocksOn);
        for (const [keys, meant] of Object.entries(expected)) {
          stage.write("ran", "");
          await stage.press(keys);
          await stage.expect(() => stage.read("ran"), `${meant}\n`);
        }
        await stage.press("Super+Shift+6");
        assertEquals(trace.shown, []);
        await stage.press("Super+6");
        assertEquals(trace.shown, ["a"]);
        await stage.press("Super+Shift+1", "Super+1");
        assertEquals(trace.shown, ["a"]);
      }
    });
  }

  scenario(`river accepts the keymaps of the ${engine} engine, and not a broken one`, {
    only: "river",
    start: false,
  }, async (stage) => {
    const xkb = await loadXkb(engine);
    const names = {
      rules: null,
      model: null,
      variant: null,
      options: "grp:alt_shift_toggle,caps:escape",
    };
    const texts = ["us", "fr,ru,gr", "de"].map((layout) => xkb.compile({ ...names, layout }).text);
    const connection = new Connection(console.error, stage.path("run/wayland-1"));
    const refusals = [];
    const store = new KeymapStore(
      new Registry(connection).bind(RiverXkbConfigV1),
      () => {},
      (it) => refusals.push(it),
    );
    const states = () =>
      [...texts, "xkb_keymap {"].map((text) => store.get(text)).map((it) => it.spec?.name ?? it);
    states();
    connection.roundtrip();
    assertEquals([states(), refusals.length], [
      [...Array(3).fill("river_xkb_keymap_v1"), "keep"],
      1,
    ]);
    connection.close();
  });
}
