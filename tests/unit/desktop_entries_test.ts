import { assertEquals } from "@std/assert";
import {
  commandOf,
  entryFor,
  parseEntry,
  readEntries,
} from "../../system/programs/desktop_entries.ts";
import { Home } from "../stage/stage.ts";

const entry = (lines) => `[Desktop Entry]\nType=Application\nName=My App\n${lines}\n`;

Deno.test("an Exec line reaches its program as the words that it means", async () => {
  const exec = String
    .raw`printf "<%%s>" "a b" "say \\"\\$HOME\\"" $(id);x %U --name=%c %i "" 100%%`;
  const command = commandOf(parseEntry("a", entry(`Exec = ${exec}\n[Desktop Action x]\nExec=no`)));
  const { stdout } = await new Deno.Command("sh", { args: ["-c", command] }).output();
  assertEquals(
    new TextDecoder().decode(stdout),
    `<a b><say "$HOME"><$(id);x><--name=My App><><100%>`,
  );
});

Deno.test("an app id finds its entry, and the user's own overrides the system's", async () => {
  using home = new Home();
  const files = {
    "user/applications/editor": "Exec=mine",
    "user/applications/gone": "Exec=gone\nHidden=true",
    "system/applications/editor": "Exec=theirs",
    "system/applications/gone": "Exec=gone",
    "system/applications/kde/paint": "Exec=paint\nPath=/my dir",
    "system/applications/org.example.Maps": "Exec=maps",
    "system/applications/a-handler": "Exec=handler\nStartupWMClass=Code\nNoDisplay=true",
    "system/applications/visual": "Exec=code\nStartupWMClass=Code",
    "system/applications/a-picture": "Exec=gimp-2.10 --new-picture",
    "system/applications/gimp": "Exec=env LANG=C /usr/bin/gimp-2.10 %U",
    "system/applications/top": "Exec=top\nTerminal=true",
    "system/applications/absent": "Exec=absent\nTryExec=/no/such/program",
  };
  for (const [name, lines] of Object.entries(files)) home.write(`${name}.desktop`, entry(lines));
  const entries = await readEntries({
    XDG_DATA_HOME: home.path("user"),
    XDG_DATA_DIRS: `${home.path("nothing")}:${home.path("system")}`,
  });
  const commands = (...appIds) =>
    appIds.map((each) => entryFor(entries, each)).map((it) => it && commandOf(it));
  assertEquals(entryFor(entries, "Gimp-2.10").id, "gimp");
  assertEquals(commands("editor", "kde-paint", "maps", "code"), [
    "'mine'",
    "cd '/my dir'; 'paint'",
    "'maps'",
    "'code'",
  ]);
  assertEquals(
    commands("gone", "top", "absent", "", "../applications/editor"),
    Array(5).fill(undefined),
  );
});
