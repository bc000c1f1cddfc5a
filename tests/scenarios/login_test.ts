import { assert, assertEquals, assertMatch } from "@std/assert";
import { keymapVariables, systemKeymap } from "../../cli/login/keyboard.ts";
import { exists } from "../../system/files.ts";
import { which } from "../../system/programs.ts";
import { LOG, loginTest } from "../stage/login.ts";
import { modeOf, rssAnon } from "../stage/process_facts.ts";
import { CRESS, Home } from "../stage/stage.ts";

const BUS = ["dbus-run-session", "dbus-daemon", "dbus-update-activation-environment"];

function filesIn(directory) {
  return [...Deno.readDirSync(directory)].flatMap(({ name, isDirectory }) =>
    isDirectory ? filesIn(`${directory}/${name}`) : [name]
  );
}

/** Leaves on PATH only what the log-in itself needs. */
function bareSystem(stage, ...more) {
  Deno.removeSync(stage.path("bin/systemctl"));
  for (const each of ["date", "mkfifo", "mkdir", "wc", "mv", "dd", "cat", "sleep", "rm", ...more]) {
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

loginTest("a log-in tells systemd, and takes it back", ["river"], async (stage) => {
  stage.write("manager", "");
  await stage.enter("sway_ipc #true", { XKB_DEFAULT_LAYOUT: "de" });
  assertMatch(await stage.until(() => stage.read("at-start")), /wayland-1\.sock/);
  assertMatch(stage.read("unit"), /^BindsTo=graphical-session.target$/m);
  assertMatch(
    stage.read("systemctl"),
    /^import-environment WAYLAND_DISPLAY SWAYSOCK XDG_CUR.* XKB_DEFAULT_LAYOUT.*\ndaemon-reload\nstart/m,
  );
  stage.write("systemctl", "");
  await stage.cress.kill("SIGHUP");
  await assertNothingLeft(stage);
  assertMatch(stage.read("systemctl"), /^stop cress-login.*\nunset-environment WAYLAND_DISPLAY /);
});

loginTest("a log-in beside another desktop leaves its services alone", ["river"], async (stage) => {
  using _display = Deno.listen({ transport: "unix", path: stage.path("other") });
  stage.write("manager", `WAYLAND_DISPLAY=${stage.path("other")}\n`);
  stage.write("active", "");
  await stage.enter();
  await stage.cress.kill("SIGTERM");
  assertEquals(stage.read("systemctl"), "show-environment\nis-active graphical-session.target\n");
});

loginTest("a log-in needs no systemd, D-Bus or runtime directory", ["river"], async (stage) => {
  bareSystem(stage, "river", "find");
  const env = await stage.enter("", { XDG_RUNTIME_DIR: "", TMPDIR: stage.path("run") });
  assertEquals([env.DBUS_SESSION_BUS_ADDRESS, modeOf(env.XDG_RUNTIME_DIR)], [undefined, 0o700]);
  await stage.within(...CRESS, "msg", "exit_river");
  await assertNothingLeft(stage);
  assert(!exists(env.XDG_RUNTIME_DIR));
});

loginTest("a bus that is there learns of the display, and forgets it", BUS, async (stage) => {
  const address = `unix:path=${stage.path("run/bus")}`;
  stage.write(
    ".local/share/dbus-1/services/test.Env.service",
    `[D-BUS Service]\nName=test.Env\nExec=/bin/sh -c "env >> ${stage.path("seen")}; exit 1"\n`,
  );
  stage.start(["dbus-daemon", "--session", "--nofork", `--address=${address}`], {
    XDG_DATA_HOME: stage.path(".local/share"),
  });
  await stage.until(() => exists(stage.path("run/bus")));
  const activate = "dbus-send --session --print-reply --dest=test.Env / test.Env.Call";
  // The init script gets as far as cress only once it has told the bus.
  stage.program(
    "river",
    `WAYLAND_DISPLAY=mock sh -c "$3" &
    until grep -q "no Wayland" ~/${LOG}; do sleep 0.05; done; ${activate}; exit 0`,
  );
  await stage.logIn().finished();
  await stage.start(activate.split(" "), { DBUS_SESSION_BUS_ADDRESS: address }).finished();
  assertEquals(stage.read("seen")?.match(/^WAYLAND_DISPLAY=.*/gm), [
    "WAYLAND_DISPLAY=mock",
    "WAYLAND_DISPLAY=",
  ]);
});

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

loginTest("a log-in says what is wrong before it starts anything", [], async (stage) => {
  bareSystem(stage);
  assertMatch((await stage.logIn().finished()).stderr, /river is not on PATH/);
  stage.program("river", "");
  assertMatch((await stage.logIn({}, "--config", "no").finished()).stderr, /does not exist/);
  assertMatch((await stage.logIn({}, "--log-level", "debgu").finished()).stderr, /"debug"/);
  assertEquals(filesIn(stage.path("run")), []);
});

Deno.test("the system's keymap fills in what the environment leaves open", () => {
  using home = new Home();
  const files = [
    home.path("absent"),
    home.write("vconsole", "KEYMAP=de-latin1\n"),
    home.write("debian", `# XKBLAYOUT=fr\nXKBLAYOUT="de,us"\nXKBVARIANT='neo,'\nXKBOPTIONS=""\n`),
    home.write("xorg", `  Option "XkbLayout" "gb"\n  Option "XkbOptions" "caps:escape"\n`),
  ];
  assertEquals(keymapVariables({}, systemKeymap(files)), {
    XKB_DEFAULT_LAYOUT: "de,us",
    XKB_DEFAULT_VARIANT: "neo,",
  });
  const given = { XKB_DEFAULT_LAYOUT: "fr" };
  assertEquals(keymapVariables(given, systemKeymap(files)), given);
  assertEquals(keymapVariables(given, systemKeymap(files.slice(3))), {
    ...given,
    XKB_DEFAULT_OPTIONS: "caps:escape",
  });
});
