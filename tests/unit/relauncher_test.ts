import { assertEquals } from "@std/assert";
import { Relauncher } from "../../services/programs/relauncher.ts";
import { alsoShowWarnings } from "../../system/text/log.ts";
import { Home } from "../stage/stage.ts";

Deno.test("a program that was started for a session and never appears is reported", async () => {
  using home = new Home({ XDG_DATA_DIRS: "/nowhere" });
  home.write(
    ".local/share/applications/gimp.desktop",
    "[Desktop Entry]\nType=Application\nExec=gimp-2.10 %U\n",
  );
  const places = [{ appId: "Gimp-2.10" }];
  const main = { snapshot: { restoring: { places, free: [0] } }, current() {} };
  const relauncher = new Relauncher(main, { environment: home.env, spawn: () => 1 });
  const warning = new Promise(alsoShowWarnings);
  assertEquals(await relauncher.launchMissing({ places }), {
    launched: ["Gimp-2.10"],
    no_entry: [],
  });
  main.snapshot.restoring = null;
  assertEquals(
    await warning,
    `"gimp.desktop" was started for the session, but no window of "Gimp-2.10" appeared`,
  );
});
