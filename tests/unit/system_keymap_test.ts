import { assertEquals } from "@std/assert";
import { keymapVariables, systemKeymaps } from "../../cli/login/keyboard.ts";
import { exists } from "../../system/files/files.ts";
import { testUnless } from "../stage/scenario.ts";
import { Home } from "../stage/stage.ts";

Deno.test("the system's keymap fills in what the environment leaves open", () => {
  using home = new Home();
  const files = [
    home.path("absent"),
    home.write("vconsole", "KEYMAP=de-latin1\n"),
    home.write("debian", `# XKBLAYOUT=fr\nXKBLAYOUT="de,us"\nXKBVARIANT='neo,'\nXKBOPTIONS=""\n`),
    home.write("xorg", `  Option "XkbLayout" "gb"\n  Option "XkbOptions" "caps:escape"\n`),
  ];
  assertEquals(keymapVariables({}, systemKeymaps(files)[0]), {
    XKB_DEFAULT_LAYOUT: "de,us",
    XKB_DEFAULT_VARIANT: "neo,",
  });
  const given = { XKB_DEFAULT_LAYOUT: "fr" };
  assertEquals(keymapVariables(given, systemKeymaps(files)[0]), given);
  assertEquals(keymapVariables(given, systemKeymaps(files.slice(3))[0]), {
    ...given,
    XKB_DEFAULT_OPTIONS: "caps:escape",
  });
});

function consoleKeymaps(home, keymap, table) {
  return systemKeymaps([home.write("vconsole", `FONT=x\nKEYMAP=${keymap}\n`)], table)
    .map((names) => Object.values(keymapVariables({}, names)).join(" "));
}

Deno.test("a console's keymap is translated by the table, or else by its name", () => {
  using home = new Home();
  const table = home.write(
    "table",
    "# name layout\nxx-one\taa\tm1\t-\tterminate:keys\nyy  bb,us  m2  v,  terminate:keys,grp:x  more\n",
  );
  const of = (keymap) => consoleKeymaps(home, keymap, table);
  assertEquals(of(`"xx-one"`), ["m1 aa", "xx"]);
  assertEquals(of("/maps/yy.map.gz"), ["m2 bb,us v, grp:x"]);
  assertEquals(of("xx-one-two"), ["xx one-two", "m1 aa", "xx"]);
  assertEquals(of(""), []);
  assertEquals(consoleKeymaps(home, "de-neo", home.path("absent")), ["de neo", "de"]);
});

const TABLE = "/usr/share/systemd/kbd-model-map";

testUnless(!exists(TABLE) && `${TABLE} is not installed`, "systemd's table is understood", () => {
  using home = new Home();
  assertEquals(consoleKeymaps(home, "de-latin1")[0], "pc105 de");
  assertEquals(consoleKeymaps(home, "uk")[0], "pc105 gb");
});
