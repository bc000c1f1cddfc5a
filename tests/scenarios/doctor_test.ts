import { assertEquals, assertMatch } from "@std/assert";
import { drawing } from "../stage/drawing.ts";
import { scenario, testUnless } from "../stage/scenario.ts";
import { CONFIG_FILE, CRESS, Home } from "../stage/stage.ts";

scenario(
  "doctor finds a sound desktop sound",
  drawing({ env: { XDG_CURRENT_DESKTOP: "river", TERMINAL: "sh" } }),
  async (stage) => {
    const { code, stdout } = await stage.run("doctor");
    assertMatch(stdout, /ok +river_window_manager_v1 version [45]\b[^]*ok +cress is running/);
    assertMatch(
      stdout,
      /ok +libwayland-client[^]*config.kdl has no mistakes\n[^]*No problems found/,
    );
    assertEquals(code, 0);
  },
);

scenario("doctor names the least river where it cannot tell", {
  only: "stand-in",
  release: "0.4.0",
}, async (stage) => {
  assertMatch((await stage.run("doctor")).stdout, /note +this river is older .* 0\.4\.1 or later/);
});

testUnless(false, "doctor gives each problem its remedy", async () => {
  using home = new Home();
  home.write(CONFIG_FILE, "primary_ration 0.5");
  home.write(".config/river/init", "exec cress");
  home.write("lib/libpangocairo-1.0.so.0", "");
  const env = { LD_LIBRARY_PATH: home.path("lib") };
  const { code, stdout } = await home.start([...CRESS, "doctor"], env).finished();
  assertMatch(stdout, /problem +no Wayland compositor answers.*cress login/);
  assertMatch(stdout, /problem .*river\/init is not executable.*chmod/);
  assertMatch(stdout, /problem +libpangocairo.*install libpangocairo-1.0-0/);
  assertMatch(stdout, /problem .*1 error and 0 warnings[^]*did you mean "primary_ratio"/);
  assertEquals(code, 1);
});

scenario("doctor finds what portals lack", { only: "stand-in" }, async (stage) => {
  assertMatch((await stage.run("doctor")).stdout, /note +there is no D-Bus.*cress login/);
  const answering = async (script) => {
    Deno.chmodSync(stage.write("bin/dbus-send", `#!/bin/sh\n${script}`), 0o755);
    const env = {
      ...{ XDG_CURRENT_DESKTOP: "river", XDG_DATA_DIRS: stage.path("data") },
      ...{ PATH: stage.path("bin"), DBUS_SESSION_BUS_ADDRESS: `unix:path=${stage.path("bus")}` },
    };
    return (await stage.start([...CRESS, "doctor"], env).finished()).stdout;
  };
  assertMatch(
    await answering("echo ServiceUnknown >&2; exit 1"),
    /note .*install xdg-desktop-portal/,
  );
  assertMatch(await answering("echo NoReply >&2; exit 1"), /problem .*not answer \(NoReply\)/);
  stage.write("data/xdg-desktop-portal/portals/wlr.portal", "");
  assertMatch(await answering(""), /problem .*screen sharing.*PipeWire.*\n +note .*portal-gtk/);
  for (const script of ["", "echo NoReply >&2; exit 1"]) {
    assertMatch(await answering(script), /problem .*portal.*log in again/);
  }
});

testUnless(false, "doctor reads the log, and looks for programs without running any", async () => {
  using home = new Home();
  Deno.chmodSync(home.write("own/here", "#!/bin/sh\n: > ran"), 0o755);
  home.write(
    CONFIG_FILE,
    `env { set PATH "\${HOME}/own"; }
    spawn_at_startup "A=1 exec gone-1 --now"
    keybinds {
      spawn Super A "here"; spawn Super B "$(here)"; spawn Super T "@terminal"
      spawn Super D "@launcher"
      chord Super C { spawn None X "gone-2"; }
      do Super E { spawn "here"; toggle_scratchpad "pad" "gone-3"; }
    }
    mode "other" { spawn None X "~/gone-4"; exit_mode None Escape; }`,
  );
  const [start, death] = ["starting river", "cress ended with status 137, and starts again"];
  const log = [start, death, start, death].map((each) => `cress login: 12:00: ${each}\n`).join("");
  const { stdout } = await home.start([...CRESS, "doctor"], { CRESS_LOG: home.write("log", log) })
    .finished();
  assertMatch(stdout, /note .*log tells of 1 failure in this log-in.*137/);
  assertMatch(stdout, /problem +no terminal was found.*\n +note +no launcher was found/);
  assertEquals(stdout.match(/(?<=problem .*gone-)\d/g).sort(), ["1", "2", "3", "4"]);
  assertEquals([home.read("ran"), stdout.includes(`here"`)], [null, false]);
});
