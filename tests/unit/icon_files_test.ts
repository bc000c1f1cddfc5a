import { assertEquals } from "@std/assert";
import { IconFiles } from "../../ui/overview/icon_files.ts";
import { chosenIconTheme } from "../../ui/overview/icon_theme_name.ts";
import { Home } from "../stage/stage.ts";

const FOLDERS = {
  "16x16/apps": "Size=16\nType=Fixed",
  "48x48/apps": "Size=48",
  "48x48@2/apps": "Size=48\nScale=2",
  "scalable/apps": "Size=128\nType=Scalable\nMinSize=64\nMaxSize=512",
};

function indexOf(parents = "") {
  const groups = Object.entries(FOLDERS).map(([name, keys]) => `[${name}]\n${keys}`);
  return `[Icon Theme]\nInherits=${parents}\nDirectories=16x16/apps,48x48/apps,scalable/apps,
    ScaledDirectories=48x48@2/apps\n${groups.join("\n")}`;
}

function homeWith(files) {
  const home = new Home();
  home.env.XDG_DATA_DIRS = home.path("usr");
  home.write("usr/icons/hicolor/index.theme", indexOf());
  for (const [name, text] of Object.entries(files)) home.write(name, text);
  return home;
}

function empty(...names) {
  return Object.fromEntries(names.map((name) => [name, ""]));
}

/** The best file for each app id and length, relative to the home. */
async function found(home, ...queries) {
  const files = await IconFiles.read(home.env);
  return queries.map(([appId, length = 16]) =>
    files.find(appId, length).next().value?.replace(`${home.directory}/`, "")
  );
}

Deno.test("an icon comes from the user's theme, its parents, hicolor, and then pixmaps", async () => {
  const places = [
    ".icons/Own/48x48/apps/a.svg",
    "usr/icons/Parent/48x48/apps/b.png",
    "usr/icons/Second/scalable/apps/c.svg",
    ".local/share/icons/hicolor/48x48/apps/d.svg",
    "usr/pixmaps/e.xpm",
  ];
  using home = homeWith({
    ".config/gtk-3.0/settings.ini": "[Settings]\ngtk-icon-theme-name = Own",
    "usr/icons/Own/index.theme": indexOf("Absent, hicolor,Parent,Second"),
    "usr/icons/Parent/index.theme": indexOf("Own,Parent"),
    "usr/icons/Second/index.theme": indexOf(),
    ...empty(...places, "usr/icons/Parent/16x16/apps/a.png", "usr/pixmaps/d.png"),
    ...empty("usr/icons/hicolor/16x16/apps/c.png", "usr/icons/Own/unlisted/f.png"),
  });
  assertEquals(await found(home, ...[..."abcdef"].map((it) => [it])), [...places, undefined]);
});

Deno.test("an icon's file suits its size in device pixels", async () => {
  const [small, medium, doubled, scalable, sized] = [
    "16x16/apps/a.png",
    "48x48/apps/a.png",
    "48x48@2/apps/a.png",
    "scalable/apps/a.svg",
    "16x16/apps/a.svg",
  ].map((each) => `usr/icons/hicolor/${each}`);
  using home = homeWith(empty(small, medium, doubled, scalable, sized));
  const at = (...lengths) => found(home, ...lengths.map((each) => ["a", each]));
  assertEquals(await at(14, 18, 96, 97), [small, medium, doubled, scalable]);
  for (const each of [small, medium, doubled]) Deno.removeSync(home.path(each));
  assertEquals(await at(18, 60), [sized, scalable]);
});

Deno.test("a program's icon is found by its entry, whatever version its app id has", async () => {
  const entry = (keys) => `[Desktop Entry]\nType=Application\n${keys}`;
  using home = homeWith({
    "usr/applications/org.gimp.GIMP.desktop": entry("Exec=gimp-2.10 %U\nIcon=painter"),
    "usr/applications/top.desktop": entry("Exec=top\nTerminal=true\nIcon=painter.png"),
    "usr/applications/own.desktop": entry("Exec=own\nIcon=/opt/own.png"),
    ...empty("usr/pixmaps/painter.png"),
  });
  assertEquals(
    await found(home, ["Gimp-2.10"], ["gimp-3.0"], ["gimp"], ["top"], ["own"]),
    [...Array(4).fill("usr/pixmaps/painter.png"), "/opt/own.png"],
  );
});

Deno.test("an app id is no path", async () => {
  using home = homeWith(empty("secret.png", "usr/pixmaps/a.png", "usr/pixmaps/.png"));
  const ids = ["../../secret", home.path("secret.png"), "a.png\0", ""];
  assertEquals(await found(home, ...ids.map((it) => [it])), ids.map(() => undefined));
});

/** What dconf wrote after `gsettings set` of `icon-theme Papirus` and `gtk-theme Foo`. */
const DCONF = Uint8Array.from(
  atob(`
  R1ZhcmlhbnQAAAAAAAAAABgAAADkAAAAAAAAKAcAAAAAAAAAAAAAAAIAAAADAAAAAwAAAAQAAAAFAAAAIgUHiAUAAA
  DkAAAACgB2APAAAAD6AAAAS1CQCwIAAAD6AAAABABMAAABAAAEAQAA1LUCAP////8EAQAAAQBMAAgBAAAMAQAAuYj9
  2gYAAAAMAQAACABMABQBAAAYAQAAnwmHMwUAAAAYAQAACQB2ACgBAAAuAQAAOcU7TwMAAAAuAQAACgBMADgBAABAAQ
  AAsLckMAEAAABAAQAABgBMAEgBAABMAQAAaWNvbi10aGVtZQAAUGFwaXJ1cwAAc29yZy8AAAYAAAAvAAAAAQAAAGRl
  c2t0b3AvBQAAAGd0ay10aGVtZQAAAAAAAABGb28AAHNpbnRlcmZhY2UvBAAAAAAAAABnbm9tZS8AAAMAAAA=`),
  (each) => each.charCodeAt(0),
);

Deno.test("the icon theme is that of gsettings, or else of GTK's or KDE's files", () => {
  using home = homeWith({});
  const after = (name, contents) => home.write(name, contents) && chosenIconTheme(home.env);
  assertEquals(after("etc/gtk-3.0/settings.ini", "[Settings]\ngtk-icon-theme-name=All"), "All");
  assertEquals(after(".config/kdeglobals", "[Icons]\nTheme=breeze"), "breeze");
  assertEquals(after(".config/gtk-4.0/settings.ini", '[Settings]\ngtk-icon-theme-name="A"'), "A");
  assertEquals(after(".config/dconf/user", DCONF), "Papirus");
  for (const length of [0, 20, 100, 245]) {
    assertEquals(after(".config/dconf/user", DCONF.subarray(0, length)), "A");
  }
});
