// The shipped examples and its own stock config, with the real Waybar.
import { assertEquals } from "@std/assert";
import { exists } from "../../system/files/files.ts";
import { shellWord } from "../../system/programs/programs.ts";
import { ROOT } from "../../tools/run.ts";
import { scenario, withKeys } from "../stage/scenario.ts";
import { CRESS } from "../stage/stage.ts";

const [FOCUSED_TAG, MODE] = [0x89b4fa, 0xf9e2af];
const EXAMPLES = `${ROOT}/packaging/waybar`;

function withWaybar(example) {
  return {
    only: "river",
    needs: ["waybar", "dbus-run-session"],
    config: withKeys(
      `enter_mode Super R "resize"`,
      `mode "resize" { exit_mode None Escape; }
      sway_ipc #true
      env { set PATH "\${HOME}/bin:\${PATH}"; }
      spawn_at_startup "exec dbus-run-session waybar -c ${EXAMPLES}/${example} -s ${EXAMPLES}/style.css >log 2>&1"`,
    ),
    before: (stage) => {
      const script = `#!/bin/sh\nexec ${CRESS.map(shellWord).join(" ")} "$@"\n`;
      Deno.chmodSync(stage.write("bin/cress", script), 0o755);
    },
  };
}

/** The first x in the bar's top row that has the colour, or -1. */
async function findInBar(stage, color) {
  const picture = await stage.picture();
  return Array.from({ length: 1280 }, (_, x) => picture.at(x, 2)).indexOf(color);
}

async function hasTitle(stage) {
  const picture = await stage.picture();
  return Array.from({ length: 200 }, (_, x) => picture.at(540 + x, 12)).some((it) =>
    it !== 0x1e1e2e
  );
}

/** Waybar shows nothing for a title that breaks its markup. */
async function showsTitleAndMode(stage, trace, name) {
  await stage.open("a");
  await stage.until(() => trace.box("a")[1] > 10);
  await stage.press("Super+2");
  await stage.expect(() => hasTitle(stage), false);
  await stage.open(`<b>&"$(x)`);
  await stage.expect(() => hasTitle(stage), true);
  await stage.press("Super+r");
  await stage.until(async () => await findInBar(stage, MODE) > 0);
  await stage.keep(name);
  await stage.press("Escape");
  await stage.expect(() => findInBar(stage, MODE), -1);
}

scenario("Waybar's custom modules work", withWaybar("custom.jsonc"), async (stage, trace) => {
  await showsTitleAndMode(stage, trace, "waybar-custom");
});

scenario(
  "Waybar's sway modules work, also after a restart",
  withWaybar("sway.jsonc"),
  async (stage, trace) => {
    await showsTitleAndMode(stage, trace, "waybar-sway");
    await stage.reloadBy(() => stage.ask({ request: "action", action: "restart" }));
    await stage.until(async () => await findInBar(stage, FOCUSED_TAG) > 10);
    await stage.click(10, 10);
    await stage.expect(() => trace.shown, ["a"]);
    await stage.expect(() => findInBar(stage, FOCUSED_TAG), 0);
    assertEquals(stage.read("log").match(/\[error\].*(workspaces|window|mode|ipc).*/i), null);
  },
);

const STOCK = ["config.jsonc", "config"].some((name) => exists(`/etc/xdg/waybar/${name}`));

scenario("Waybar's stock config works unchanged", {
  only: "river",
  needs: ["waybar", "dbus-run-session", "unshare"],
  skip: !STOCK && "Waybar's stock config is not installed",
  // Its other modules would look for a music server and the system's bus.
  env: { DBUS_SYSTEM_BUS_ADDRESS: "unix:path=/dev/null" },
  config: withKeys(
    "",
    `sway_ipc #true
    spawn_at_startup "exec unshare -rn dbus-run-session waybar >log 2>&1"`,
  ),
}, async (stage, trace) => {
  await stage.open("a");
  await stage.until(() => trace.box("a")[1] > 10);
  await stage.press("Super+2");
  await stage.open("b");
  // A button may not be drawn yet.
  for (const [x, title] of [[10, "a"], [40, "b"]]) {
    await stage.until(async () => await stage.click(x, 10) ?? trace.shown.includes(title));
  }
  await stage.keep("waybar-stock");
  assertEquals(stage.read("log").match(/.*(sway\/|language|workspaces|scratchpad|ipc).*/gi), null);
});

const PERSISTENT = JSON.stringify({
  "layer": "top",
  "modules-left": ["sway/workspaces"],
  // Waybar has renamed this setting.
  "sway/workspaces": { "persistent_workspaces": { 5: [] }, "persistent-workspaces": { 5: [] } },
});

scenario("a persistent workspace of every output opens on the one that is clicked", {
  only: "river",
  outputs: 2,
  needs: ["waybar", "dbus-run-session"],
  config: withKeys(
    "",
    `sway_ipc #true
    output_focus_follows_pointer #false
    spawn_at_startup "exec dbus-run-session waybar -c bar.json -s ${EXAMPLES}/style.css >log 2>&1"`,
  ),
  before: (stage) => stage.write("bar.json", PERSISTENT),
}, async (stage) => {
  const views = async () => (await stage.state()).outputs.map((each) => each.tags);
  // The button may not be drawn yet.
  await stage.until(async () => await stage.click(1290, 10) ?? (await views()).includes(16));
  assertEquals(await views(), [1, 16]);
  await stage.keep("waybar-persistent");
});
