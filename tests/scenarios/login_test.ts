import { assert, assertEquals, assertMatch } from "@std/assert";
import { exists } from "../../system/files/files.ts";
import { shellLine, which } from "../../system/programs/programs.ts";
import { ROOT } from "../../tools/run.ts";
import { LOG, loginTest } from "../stage/login.ts";
import { modeOf, rssAnon } from "../stage/process_facts.ts";
import { CONFIG_FILE, CRESS } from "../stage/stage.ts";

const BUS = [
  "dbus-run-session",
  "dbus-daemon",
  "dbus-update-activation-environment",
  "dbus-send",
  "river",
];

function filesIn(directory) {
  return [...Deno.readDirSync(directory)].flatMap(({ name, isDirectory }) =>
    isDirectory ? filesIn(`${directory}/${name}`) : [name]
  );
}

/** Leaves on PATH only what the log-in itself needs. */
function bareSystem(stage, ...more) {
  Deno.removeSync(stage.path("bin/systemctl"));
  for (
    const each of ["date", "mkfifo", "mkdir", "wc", "mv", "dd", "cat", "sleep", "find", ...more]
  ) {
    Deno.symlinkSync(which(each), stage.path(`bin/${each}`));
  }
  stage.env.PATH = stage.path("bin");
}

async function assertNothingLeft(stage, code = 0) {
  assertEquals((await stage.cress.finished()).code, code, stage.read(LOG));
  assertEquals(stage.processes, []);
  assertEquals(filesIn(stage.path("run")), []);
}

loginTest("a log-in outlives each death of cress, and leaves nothing", ["river"], async (stage) => {
  const env = await stage.enter(`spawn_at_startup "exec sleep 1000"`, { XKB_DEFAULT_LAYOUT: "de" });
  assertEquals(
    [env.XDG_CURRENT_DESKTOP, env.XDG_SESSION_TYPE, env.XKB_DEFAULT_LAYOUT],
    ["river", "wayland", "de"],
  );
  await stage.act("set_output_tags", 4);
  await stage.until(() => stage.read("run/cress/wayland-1.state.json").includes(`"tags":4`));
  const cress = () => stage.processes.find(({ command }) => command === CRESS.join(" "));
  for (const [signal, status] of [["SIGKILL", 137], ["SIGTERM", 0]]) {
    Deno.kill(cress().pid, signal);
    await stage.until(() => stage.read(LOG).includes(`status ${status}, and starts again`));
    await stage.expect(async () => (await stage.state()).outputs[0].tags, 4);
  }
  const own = stage.processes.filter(({ command }) => /^(\S*sh \S*\/login-|dd )/.test(command));
  assert(own.length >= 3 && own.reduce((sum, { pid }) => sum + rssAnon(pid), 0) < 2000);
  assertEquals(modeOf(stage.path(LOG)), 0o600);
  await stage.ask({ request: "action", action: "exit_river" });
  await assertNothingLeft(stage);
});

const SYSTEMD = ["river", "flock"];

/** Each starts river and cress. The last is what `cress.service` comes to: cress outside river's group. */
const WAYS = {
  "cress login": (stage, env) => stage.logIn(env),
  "exec cress": (stage, env) => stage.startRiver(undefined, env),
  "the example init script": (stage, env) => {
    stage.program("cress", `exec ${shellLine(CRESS)}`);
    stage.startRiver(`exec sh ${shellLine([`${ROOT}/packaging/init`])}`, env);
  },
  "a service": (stage, env) => stage.startRiver(`setsid -f ${shellLine(CRESS)}`, env),
};

async function logOut(stage) {
  await stage.cress.kill("SIGTERM");
  await stage.cress.finished();
}

for (const [way, start] of Object.entries(WAYS)) {
  loginTest(`${way} tells systemd, and takes it back`, [...SYSTEMD, "setsid"], async (stage) => {
    // Sway has left its variables, and river takes the same name for its display.
    stage.startManager({ PATH: "/from/systemd", WAYLAND_DISPLAY: "wayland-1", DISPLAY: ":77" });
    stage.write("run/bus", "");
    stage.program("dbus-update-activation-environment", `printf '%s\\n' "$@" >> ~/bus`);
    const env = await stage.enter(
      "sway_ipc #true",
      {},
      () => start(stage, { XKB_DEFAULT_LAYOUT: "de" }),
    );
    const told = stage.manager;
    assertEquals(
      [told.WAYLAND_DISPLAY, told.DISPLAY, told.XKB_DEFAULT_LAYOUT, told.PATH.split(":").at(-1)],
      ["wayland-1", undefined, "de", "/from/systemd"],
    );
    assert(told.PATH.startsWith(stage.path("bin")));
    assertEquals([told.XDG_CURRENT_DESKTOP, told.XDG_SESSION_TYPE], ["river", "wayland"]);
    for (const name of ["XDG_CURRENT_DESKTOP", "XDG_CONFIG_DIRS", "SWAYSOCK"]) {
      assertEquals(env[name], told[name]);
      assert(stage.read("bus").includes(`${name}=${told[name]}\n`));
    }
    const portals = `${
      told.XDG_CONFIG_DIRS.split(":").at(-1)
    }/xdg-desktop-portal/river-portals.conf`;
    assertMatch(Deno.readTextFileSync(portals), /ScreenCast=wlr\n.*Screenshot=wlr/);
    assertMatch(stage.read("at-start"), /wayland-1\.sock/);
    assertMatch(stage.read("unit"), /^BindsTo=graphical-session.target$/m);
    assertMatch(stage.read("systemctl"), /^set-env[^]*^stop xdg-desktop-portal\*[^]*^start /m);

    stage.write("systemctl", "");
    const loads = () => (stage.read(LOG) ?? stage.cress.stderr).match(/info: loaded /g).length;
    await stage.act("restart").catch(() => {});
    await stage.expect(loads, 2);
    assertEquals(stage.read("systemctl"), "");

    await logOut(stage);
    assertEquals([stage.manager, stage.read("active")], [{ PATH: "/from/systemd" }, null]);
    assert(!exists(portals) && !exists(stage.path("run/systemd/user/cress-login.target")));
  });
}

for (const way of ["cress login", "exec cress"]) {
  loginTest(`${way} beside another desktop leaves its services alone`, SYSTEMD, async (stage) => {
    using _display = Deno.listen({ transport: "unix", path: stage.path("run/other") });
    stage.startManager({ WAYLAND_DISPLAY: "other" });
    stage.write(".config/autostart/a.desktop", entry("touch ran"));
    await stage.enter("xdg_autostart #true", {}, () => WAYS[way](stage));
    await logOut(stage);
    assertEquals(stage.read("systemctl").replace(/^show-environment\n/gm, ""), "");
    assertEquals(stage.read("ran"), null);
  });
}

loginTest("an X server is another desktop, unless it is river's own", SYSTEMD, async (stage) => {
  const number = 10_000 + Deno.pid;
  const [socket, lock] = [`/tmp/.X11-unix/X${number}`, `/tmp/.X${number}-lock`];
  if (!exists("/tmp/.X11-unix")) await stage.start(["mkdir", "-m1777", "/tmp/.X11-unix"]).ended;
  using _display = Deno.listen({ transport: "unix", path: socket });
  try {
    // `$PPID` is river.
    for (const [owner, isTold] of [["1", false], ["$PPID", true]]) {
      stage.startManager({ WAYLAND_DISPLAY: "wayland-1", DISPLAY: `:${number}` });
      const init = `echo ${owner} > ${lock}; exec ${shellLine(CRESS)}`;
      await stage.enter("", {}, () => stage.startRiver(init));
      assertEquals("XDG_CURRENT_DESKTOP" in stage.manager, isTold);
      await logOut(stage);
    }
  } finally {
    await stage.start(["rm", "-f", socket, lock]).ended;
  }
});

loginTest("a river inside another desktop tells nobody", SYSTEMD, async (stage) => {
  stage.startManager();
  stage.write("run/bus", "");
  stage.program("dbus-update-activation-environment", "touch ~/told");
  await stage.enter("", {}, () => stage.startRiver(undefined, { WAYLAND_DISPLAY: "outer" }));
  assertEquals([stage.read("systemctl"), stage.read("told")], [null, null]);
  assertMatch((await stage.within(...CRESS, "doctor")).stdout, /problem .*another desktop.*login/);
});

loginTest("a desktop that came later keeps the services at log-out", SYSTEMD, async (stage) => {
  stage.startManager();
  await stage.enter();
  stage.startManager({ WAYLAND_DISPLAY: "wayland-2" });
  await logOut(stage);
  assertEquals(stage.manager, { WAYLAND_DISPLAY: "wayland-2" });
  assertMatch(stage.read("active"), /graphical-session/);
});

loginTest("only a target that is left over is stopped at the start", SYSTEMD, async (stage) => {
  const cases = [
    ["exec cress", "graphical-session.target", false],
    ["exec cress", "graphical-session.target\ncress-login.target", true],
    ["cress login", "graphical-session.target", true],
  ];
  for (const [way, active, isStopped] of cases) {
    stage.startManager({ WAYLAND_DISPLAY: "gone" });
    stage.write("active", `${active}\n`);
    stage.write("systemctl", "");
    await stage.enter("", {}, () => WAYS[way](stage));
    assertEquals(/^stop graphical/m.test(stage.read("systemctl")), isStopped, `${way}, ${active}`);
    await logOut(stage);
  }
});

loginTest("programs start once the target has", SYSTEMD, async (stage) => {
  stage.startManager();
  stage.write("slow", "");
  stage.write(CONFIG_FILE, `spawn_at_startup "cat active > seen; echo end >> seen"`);
  stage.logIn();
  await stage.until(() => stage.read("at-start"));
  // cress answers meanwhile, and starts what the user asks for.
  await stage.act("spawn", "touch asked");
  await stage.expect(() => stage.read("asked"), "");
  Deno.removeSync(stage.path("slow"));
  await stage.until(() => stage.read("seen")?.includes("end"));
  assertMatch(stage.read("seen"), /graphical-session.target/);
});

function entry(command, more = "") {
  return `[Desktop Entry]\nType=Application\nExec=${command}\n${more}\n`;
}

loginTest("autostart entries run once, and only if the config asks", ["river"], async (stage) => {
  stage.write(".config/autostart/a.desktop", entry(`sh -c "echo a >> ran"`));
  await stage.enter();
  await logOut(stage);
  assertEquals(stage.read("ran"), null);
  await stage.enter("defaults");
  await stage.expect(() => stage.read("ran"), "a\n");
  await stage.act("restart").catch(() => {});
  await stage.expect(() => stage.read(LOG).match(/info: loaded /g).length, 3);
  assertEquals(stage.read(LOG).match(/autostart entry a/g).length, 1);
});

loginTest("a second bar is told of, with its remedy", SYSTEMD, async (stage) => {
  stage.startManager();
  stage.write("waybar.service", "enabled\n");
  stage.program("waybar", "");
  await stage.enter("bar {}");
  await stage.until(() => /warning: .*two bars.*mask --now waybar/.test(stage.read(LOG)));
  const cases = [
    ["bar {}", /problem .*two bars.*mask.*bar #false/],
    [`spawn_at_startup "waybar"`, /problem .*two bars.*mask.*spawn_at_startup/],
    [`bar {}; spawn_at_startup "waybar -c x"`, /problem .*three bars.*mask.*bar #false/],
    [`spawn_at_startup "true waybar-like"`, /^(?![^]*Waybar)/],
  ];
  const doctor = async (config) =>
    (await stage.run("doctor", "--config", stage.write("other.kdl", config))).stdout;
  for (const [config, advice] of cases) assertMatch(await doctor(config), advice);
  stage.write("waybar.service", "masked\n");
  assertEquals((await doctor("bar {}")).includes("Waybar"), false);
  stage.write("waybar.service", "enabled\n");
  Deno.removeSync(stage.path("run/systemd/private"));
  assertEquals((await doctor("bar {}")).includes("Waybar"), false);
});

/** A service that notes a variable of the environment that its bus gives it. */
function noteService(stage, name, variable) {
  const command = `/bin/sh -c "echo =$${variable} >> ${stage.path("seen")}; exit 1"`;
  stage.write(
    `data/dbus-1/services/${name}.service`,
    `[D-BUS Service]\nName=${name}\nExec=${command}\n`,
  );
  stage.env.XDG_DATA_DIRS = `${stage.path("data")}:/usr/share`;
  return ["dbus-send", "--session", "--print-reply", `--dest=${name}`, "/", "test.Env.Call"];
}

loginTest("a document portal keeps away from the neighbour's", BUS, async (stage) => {
  const activate = noteService(stage, "org.freedesktop.portal.Documents", "XDG_RUNTIME_DIR");
  using _display = Deno.listen({ transport: "unix", path: stage.path("run/wayland-9") });
  await stage.enter();
  await stage.within(...activate);
  assertMatch(stage.read("seen"), /^=.*\/run\/cress\/login-[^/]+\n$/);
  assertEquals((await stage.within(...CRESS, "doctor")).stdout.includes("another desktop"), false);
});

loginTest("a log-in needs no systemd, D-Bus or runtime directory", ["river"], async (stage) => {
  bareSystem(stage, "river");
  const env = await stage.enter("", { XDG_RUNTIME_DIR: "", TMPDIR: stage.path("run") });
  assertEquals([env.DBUS_SESSION_BUS_ADDRESS, modeOf(env.XDG_RUNTIME_DIR)], [undefined, 0o700]);
  await stage.within(...CRESS, "msg", "exit_river");
  await assertNothingLeft(stage);
  assert(!exists(env.XDG_RUNTIME_DIR));
});

loginTest(
  "a bus that is there learns of the display, and forgets it",
  [...BUS, "flock"],
  async (stage) => {
    const address = `unix:path=${stage.path("run/bus")}`;
    const activate = noteService(stage, "test.Env", "WAYLAND_DISPLAY");
    stage.start(["dbus-daemon", "--session", "--nofork", `--address=${address}`]);
    await stage.until(() => exists(stage.path("run/bus")));
    await stage.enter();
    await stage.within(...activate);
    await logOut(stage);
    await stage.within(...activate);
    assertEquals(stage.read("seen"), "=wayland-1\n=\n");
  },
);

loginTest("the log is bounded, and a river that fails is quoted", [], async (stage) => {
  stage.program("river", `yes | head -c 5000000; echo "no seat" >&2; exit 3`);
  stage.logIn();
  await assertNothingLeft(stage, 3);
  assertMatch(stage.cress.stderr, /river ended with status 3[^]*no seat/);
  const sizes = [LOG, `${LOG}.old`].map((each) => stage.read(each).length);
  assert(sizes.every((size) => size <= 1 << 20) && sizes[1] > 500_000, String(sizes));
});

loginTest("a log that cannot be written stops nothing", [], async (stage) => {
  stage.write(".local/state", "");
  stage.program("river", "echo hello");
  stage.logIn();
  await assertNothingLeft(stage);
  assertMatch(stage.cress.stderr, /cannot write .*log[^]*hello/);
});

loginTest("log-out ends what was started, but not what has let go", [], async (stage) => {
  stage.program("river", `setsid sleep 1001 & sleep 1002 >/dev/null 2>&1 & sleep 0.2`);
  await stage.logIn().finished();
  const left = stage.processes;
  for (const { pid } of left) Deno.kill(pid);
  assertEquals(left.map((each) => each.command), ["sleep 1002"]);
});

loginTest("the log ends though a shell has kept a copy of its pipe", [], async (stage) => {
  const waiting = "{ touch ready; sleep 1003; :; } >/dev/null 2>&1";
  stage.program("river", `sh -c '${waiting}' & until [ -e ready ]; do sleep 0.05; done; echo last`);
  await stage.logIn().ended;
  const left = stage.processes;
  for (const { pid } of left) Deno.kill(pid, "SIGKILL");
  assertEquals(left.map((each) => each.command).sort(), [`sh -c ${waiting}`, "sleep 1003"]);
  assertMatch(stage.read(LOG), /last\n.*logging out/);
});

for (
  const [place, env] of [["its", () => ({})], [
    "a temporary",
    (run) => ({ XDG_RUNTIME_DIR: "", TMPDIR: run }),
  ]]
) {
  loginTest(
    `a killed log-in's files go from ${place} runtime directory, and no other's`,
    [],
    async (stage) => {
      const logIn = (script) => {
        stage.program("river", script);
        return stage.logIn(env(stage.path("run")));
      };
      const pipes = () => filesIn(stage.path("run")).filter((each) => each === "pipe").length;
      logIn("exec sleep 1004");
      await stage.until(() => stage.processes.some(({ command }) => command === "sleep 1004"));
      await logIn("").finished();
      await stage.expect(pipes, 1);
      // All are stopped first, so that none tidies up after another. Some may have ended meanwhile.
      for (const signal of ["SIGSTOP", "SIGKILL"]) {
        for (const { pid } of stage.processes) {
          try {
            Deno.kill(pid, signal);
          } catch (error) {
            if (!(error instanceof Deno.errors.NotFound)) throw error;
          }
        }
      }
      await stage.expect(() => stage.processes, []);
      assertEquals(pipes(), 1);
      logIn("");
      await assertNothingLeft(stage);
    },
  );
}

loginTest("no script is run from where another user can write", [], async (stage) => {
  stage.program("river", "touch ran");
  const refusal = async () => (await stage.logIn().finished()).stderr;
  Deno.chmodSync(stage.path("run"), 0o777);
  assertMatch(await refusal(), /other users can write in \S*\/run\. Set XDG_RUNTIME_DIR/);
  Deno.chmodSync(stage.path("run"), 0o1777);
  Deno.chmodSync(stage.path("run/cress"), 0o1777);
  assertMatch(await refusal(), /other users can write in \S*\/run\/cress\./);
  Deno.chmodSync(stage.path("run/cress"), 0o700);
  // Only root can give a directory away.
  for (const path of Deno.uid() === 0 ? ["run", "run/cress"] : []) {
    Deno.chownSync(stage.path(path), 12345, null);
    assertMatch(await refusal(), new RegExp(`/${path} belongs to another user`));
    Deno.chownSync(stage.path(path), 0, null);
  }
  assertEquals(stage.read("ran"), null);
  assertEquals([await refusal(), stage.read("ran")], ["", ""]);
});

loginTest("a log-in says what is wrong before it starts anything", [], async (stage) => {
  bareSystem(stage);
  assertMatch((await stage.logIn().finished()).stderr, /river is not on PATH/);
  stage.program("river", "");
  assertMatch((await stage.logIn({}, "--config", "no").finished()).stderr, /does not exist/);
  assertMatch((await stage.logIn({}, "--log-level", "debgu").finished()).stderr, /"debug"/);
  assertEquals(filesIn(stage.path("run")), []);
});
