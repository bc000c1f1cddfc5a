import { assertEquals } from "@std/assert";
import { autostartCommands } from "../../services/startup/autostart.ts";
import { portalChoice } from "../../services/startup/portal_choice.ts";
import { setLogLevel } from "../../system/text/log.ts";
import { Home } from "../stage/stage.ts";

Deno.test("autostart takes the entries that are meant for this desktop", async () => {
  using home = new Home({ XDG_CURRENT_DESKTOP: "river:wlroots" });
  setLogLevel("warning");
  const write = (path, more, command = `echo ${path.split("/").at(-1)}`) =>
    home.write(`${path}.desktop`, `[Desktop Entry]\nType=Application\nExec=${command}\n${more}\n`);
  const left = [
    ...["Hidden=true", "X-GNOME-Autostart-enabled=false", "OnlyShowIn=GNOME;", "Type=Link"],
    ...[
      "NotShowIn=KDE;river;",
      "TryExec=gone",
      "Exec=gone",
      "Exec=/gone",
      "Exec=",
      "Terminal=true",
    ],
    ...["AutostartCondition=GSettings a b", "X-KDE-autostart-condition=a", "Exec=/bin/echo twice"],
  ];
  left.forEach((more, index) => write(`etc/autostart/left-${index}`, more));
  write("etc/autostart/below/deep", "");
  write("etc/autostart/hidden", "");
  write(".config/autostart/hidden", "Hidden=true");
  write("etc/autostart/a", "", "echo system");
  write(".config/autostart/a", "NoDisplay=true", `echo "$(text); only" %U`);
  write("etc/autostart/b", "OnlyShowIn=GNOME;wlroots;\nNotShowIn=KDE;\nTryExec=sh");
  write("etc/autostart/c", "X-systemd-skip=true");
  const commands = (hasSystemd) =>
    autostartCommands({ environment: home.env, hasSystemd, startedAnyway: ["echo twice"] });
  const always = ["'echo' '$(text); only'", "'echo' 'b'"];
  assertEquals(await commands(true), always);
  assertEquals(await commands(false), [...always, "'echo' 'c'"]);
});

Deno.test("no choice of a portal's back end rests on the order of a list", async () => {
  using home = new Home();
  const prefix = "org.freedesktop.impl.portal.";
  const offered = ["FileChooser", "Inhibit", "Screenshot", "Settings"].map((it) => prefix + it);
  home.write(
    "data/xdg-desktop-portal/portals/gtk.portal",
    `[portal]\nInterfaces=${offered.join(";")}\nUseIn=gnome\n`,
  );
  const text = await portalChoice({ ...home.env, XDG_DATA_DIRS: home.path("data") });
  assertEquals(text.replaceAll(prefix, "").trim().split("\n"), [
    ...["[preferred]", "default=gtk;*", "FileChooser=gtk", "Inhibit=none", "Screenshot=wlr"],
    ...["Settings=gtk", "ScreenCast=wlr"],
  ]);
});
