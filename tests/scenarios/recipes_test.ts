// The manual's recipes, as they are written there, in a log-in with a bus of its own.
import { assertEquals, assertMatch } from "@std/assert";
import { exists } from "../../system/files/files.ts";
import { ROOT } from "../../tools/run.ts";
import { loginTest } from "../stage/login.ts";
import { CRESS } from "../stage/stage.ts";

const PAGE = Deno.readTextFileSync(`${ROOT}/docs/recipes.md`);
const BUS = ["river", "dbus-run-session", "dbus-daemon", "dbus-send"];

/** A code block under a heading. */
function recipe(heading, language = "kdl") {
  return PAGE.split(`\n## ${heading}\n`)[1].split(`\`\`\`${language}\n`)[1].split("```")[0];
}

async function pixel(stage, x, y) {
  await stage.within("grim", "-t", "ppm", "-g", `${x},${y} 1x1`, "pixel.ppm");
  return Deno.readFileSync(stage.path("pixel.ppm")).slice(-3).reduce((all, it) => all * 256 + it);
}

const power = async (stage) =>
  JSON.parse((await stage.within("swaymsg", "-t", "get_outputs")).stdout)[0].power;

loginTest("idling locks the screen and turns it off", [
  ...["river", "swayidle", "swaylock", "wlopm", "wtype", "swaymsg"],
], async (stage) => {
  const hurried = recipe("Lock the screen when idle").replace("300", "1").replace("600", "2");
  await stage.enter(`sway_ipc #true\n${hurried}`);
  await stage.until(async () => (await stage.state()).locked);
  await stage.expect(() => power(stage), false);
  await stage.until(async () => await stage.within("wtype", "-k", "Shift_L") && await power(stage));
});

loginTest("a key puts a screenshot on the clipboard", [
  ...["river", "grim", "wl-copy", "wl-paste", "wtype"],
], async (stage) => {
  await stage.enter(recipe("Take a screenshot"));
  await stage.within("wtype", "-M", "ctrl", "-k", "Print");
  await stage.expect(async () => (await stage.within("wl-paste", "-l")).stdout, "image/png\n");
});

loginTest("mako shows a notification", [...BUS, "mako", "notify-send", "grim"], async (stage) => {
  stage.write(".config/mako/config", "background-color=#ff0000\n");
  await stage.enter(recipe("Notifications"));
  await stage.until(async () => (await stage.within("notify-send", "hello")).code === 0);
  await stage.expect(() => pixel(stage, 1250, 20), 0xff0000);
});

loginTest("kanshi sets an output's scale", ["river", "kanshi"], async (stage) => {
  stage.write(".config/kanshi/config", recipe("kanshi", "text").replaceAll("eDP-1", "HEADLESS-1"));
  await stage.enter(recipe("kanshi"));
  await stage.expect(async () => (await stage.state()).outputs[0].box.width, 640);
});

loginTest("a library path reaches cress, but not its programs", ["river"], async (stage) => {
  const env = await stage.enter(recipe("NixOS"), { LD_LIBRARY_PATH: stage.path("lib") });
  const { pid } = stage.processes.find(({ command }) => command === CRESS.join(" "));
  assertMatch(Deno.readTextFileSync(`/proc/${pid}/environ`), /\0LD_LIBRARY_PATH=/);
  assertEquals(env.LD_LIBRARY_PATH, undefined);
});

const WLR_PORTAL = "/usr/share/xdg-desktop-portal/portals/wlr.portal";

loginTest("the portal answers, and ends with the log-in", [
  ...[...BUS, WLR_PORTAL, "pipewire", "grim"],
], async (stage) => {
  await stage.enter(recipe("Screen sharing"));
  await stage.until(() => exists(stage.path("run/pipewire-0")));
  const { stdout } = await stage.within(
    ...["dbus-send", "--session", "--print-reply", "--reply-timeout=120000"],
    ...["--dest=org.freedesktop.portal.Desktop"],
    ...["/org/freedesktop/portal/desktop", "org.freedesktop.DBus.Properties.Get"],
    ...["string:org.freedesktop.portal.ScreenCast", "string:AvailableSourceTypes"],
  );
  // Only a back end that has reached river offers any source.
  assertMatch(stdout, /uint32 [1-7]/);
  const doctor = await stage.within(...CRESS, "doctor");
  assertMatch(doctor.stdout, /ok +\S*state\/cress\/log\n[^]*ok +the portal offers screen sharing/);
  await stage.within(...CRESS, "msg", "exit_river");
  await stage.cress.finished();
  assertEquals(stage.processes, []);
});
