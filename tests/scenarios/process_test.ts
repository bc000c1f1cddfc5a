import { assert, assertEquals, assertMatch } from "@std/assert";
import { WlCompositor } from "../../protocol/generated/wayland.ts";
import { Server } from "../compositor/wire.ts";
import { descriptorsOf } from "../../system/native/descriptors.ts";
import { exists } from "../../system/files/files.ts";
import { scenario, testUnless, withKeys } from "../stage/scenario.ts";
import { CRESS, Home } from "../stage/stage.ts";

function assertOneSentence({ code, stderr }, pattern) {
  assertEquals(code, 1);
  assertMatch(stderr, /^cress: [^\n]*\.\n$/);
  assertMatch(stderr, pattern);
}

function childrenOf(pid) {
  return [...Deno.readDirSync(`/proc/${pid}/task`)]
    .flatMap(({ name }) =>
      Deno.readTextFileSync(`/proc/${pid}/task/${name}/children`).match(/\d+/g) ?? []
    );
}

const PROBE = `#!/bin/sh
{ echo "limit $(ulimit -Sn)"; env; grep -E '^Sig(Blk|Ign)' /proc/self/status
  echo "session $(cut -d' ' -f6 /proc/$$/stat) of $$"; } > facts
exec ls /proc/self/fd > descriptors
`;

scenario("a started program gets a clean start", {
  only: "stand-in",
  start: false,
  env: { DROP: "x", BASE: "/opt" },
  config: withKeys(
    `spawn Super P "exec sh probe"`,
    'env { set WHERE "${BASE}/bin:$$5"; unset DROP; }\ncursor_theme "Adwaita" 32',
  ),
}, async (stage, trace) => {
  stage.write("probe", PROBE);
  // The last command keeps the shell as the parent, as an init script's loop does.
  await stage.startCress([], [
    "sh",
    "-c",
    `export LEGACY=$(printf 'caf\\351'); ulimit -Sn 777; trap '' USR1; exec 9</dev/null; "$@"; :`,
    "sh",
  ]);
  const [pid] = childrenOf(stage.cress.pid);
  await stage.press("Super+p");
  await stage.expect(() => stage.read("descriptors"), "0\n1\n2\n3\n");
  const facts = stage.read("facts");
  for (
    const fact of [
      /^limit 777$/m,
      /^WHERE=\/opt\/bin:\$5$/m,
      /^XCURSOR_SIZE=32$/m,
      /^LEGACY=caf.$/m,
      /^session (\d+) of \1$/m,
    ]
  ) {
    assertMatch(facts, fact);
  }
  assertEquals(facts.match(/^Sig.*|^DROP/gm), [
    "SigBlk:\t0000000000000000",
    "SigIgn:\t0000000000000000",
  ]);
  assertEquals(trace.requests("set_xcursor_theme")[0].args, ["Adwaita", 32]);
  await stage.expect(() => childrenOf(pid), []);
});

scenario("restarts leave no descriptor of the executable behind", {}, async (stage) => {
  const { pid } = stage.cress;
  const open = () => descriptorsOf(Deno.readLinkSync(`/proc/${pid}/exe`), pid).length;
  const before = open();
  for (let count = 0; count < 3; count++) await stage.reloadBy(() => stage.act("restart"));
  await stage.expect(open, before);
});

const KERNEL = Deno.osRelease().split(".").map(Number);

scenario("the main thread takes short turns on a core, and what it starts does not", {
  only: "stand-in",
  config: withKeys(`spawn Super P "cat /proc/self/sched >probe; mv probe sched"`),
  skip: (KERNEL[0] * 100 + KERNEL[1] < 612 || !exists("/proc/self/sched")) &&
    "this kernel tells of no time slices",
}, async (stage) => {
  const sliceIn = (text) => Number(text.match(/se\.slice\s*: *(\d+)/)[1]);
  await stage.press("Super+p");
  const usual = sliceIn(Deno.readTextFileSync("/proc/self/sched"));
  assertEquals(sliceIn(await stage.until(() => stage.read("sched"))), usual);
  assertEquals(sliceIn(Deno.readTextFileSync(`/proc/${stage.cress.pid}/sched`)), 500_000);
});

scenario("a started program outlives cress", {
  only: "stand-in",
  config: withKeys(`spawn Super P "mkfifo gate; touch waiting; cat gate > survived"`),
}, async (stage) => {
  await stage.press("Super+p");
  await stage.until(() => stage.read("waiting") !== null);
  await stage.cress.kill("SIGTERM");
  await Deno.writeTextFile(stage.path("gate"), "yes");
  await stage.expect(() => stage.read("survived"), "yes");
});

for (const signal of ["SIGTERM", "SIGINT"]) {
  scenario(`${signal} ends cress cleanly`, {}, async (stage) => {
    assertEquals((await stage.cress.kill(signal)).code, 0);
  });
}

scenario(
  "so does a signal right after the first frame",
  { only: "stand-in", start: false },
  async (stage, trace) => {
    const drawn = new Promise((resolve) => trace.onFrame = resolve);
    stage.launch();
    await drawn;
    assertEquals((await stage.cress.kill("SIGTERM")).code, 0);
  },
);

scenario("river's exit ends cress cleanly", {}, async (stage) => {
  await stage.open("a");
  await stage.stopRiver();
  const { code, stderr } = await stage.cress.finished();
  assertEquals([code, stderr.match(/error|warning/)], [0, null]);
});

scenario("a second window manager is told so, and harms nothing", {}, async (stage, trace) => {
  await stage.open("a");
  assertOneSentence(await stage.run(), /another window manager is running/);
  await stage.open("b");
  assertEquals(trace.box("b"), [642, 2, 636, 716]);
});

scenario("a limit that the user has raised is passed on", {
  only: "stand-in",
  start: false,
  config: `spawn_at_startup "ulimit -Sn > limit"`,
}, async (stage) => {
  await stage.startCress([], ["sh", "-c", `ulimit -n 2000; exec "$@"`, "sh"]);
  await stage.expect(() => stage.read("limit"), "2000\n");
});

scenario("children from before an exec are collected, whenever they end", {
  only: "stand-in",
  start: false,
  config: `spawn_at_startup "cat gate2"\nbar { right "status"; status_command "cat gate3"; }`,
}, async (stage) => {
  const init = `mkfifo gate1 gate2 gate3; true & cat gate1 & exec "$@"`;
  await stage.startCress([], ["sh", "-c", init, "sh"]);
  const count = () => childrenOf(stage.cress.pid).length;
  await stage.expect(count, 3);
  await stage.reloadBy(() => stage.run("msg", "restart"));
  await stage.saveConfig("");
  await stage.expect(count, 2);
  for (const gate of ["gate1", "gate2"]) await Deno.writeTextFile(stage.path(gate), "");
  await stage.expect(count, 0);
});

scenario("a program that fails is not called missing", { only: "stand-in" }, async (stage) => {
  Deno.chmodSync(stage.write("broken", "#!/bin/sh\nexit 127"), 0o755);
  stage.write("plain", "");
  for (
    const [command, reason] of [
      ["absent --flag", "no such program"],
      ["A=1 exec ${UNSET:-absent}", "no such program"],
      ["./plain", "it is not executable"],
      ["'./broken' x", "it ended with status 127, so a library"],
      ["${UNSET:-./broken}", "it ended with status 127"],
      ["$(echo >> ran; echo ./broken)", "it ended with status 127"],
    ]
  ) {
    await stage.act("spawn", command);
    await stage.until(() => stage.cress.stderr.includes(`"${command}": ${reason}`));
  }
  assertEquals(stage.read("ran"), "\n");
});

testUnless(false, "without a compositor, cress says how to start it", async () => {
  using home = new Home({ WAYLAND_DISPLAY: "wayland-9" });
  assertOneSentence(
    await home.run(),
    /no Wayland compositor answers at WAYLAND_DISPLAY=wayland-9.*init script/,
  );
});

testUnless(false, "another compositor is not mistaken for river", async () => {
  using home = new Home({ WAYLAND_DISPLAY: "other" });
  const server = new Server(home.path("run/other"));
  server.addGlobal(WlCompositor, 4, () => {});
  const result = await home.run();
  await server.close();
  assertOneSentence(result, /not river 0\.4/);
});

testUnless(false, "a missing libwayland names its package, and check needs none", async () => {
  using home = new Home();
  home.write("lib/libwayland-client.so.0", "");
  const env = { LD_LIBRARY_PATH: home.path("lib") };
  assertOneSentence(
    await home.start(CRESS, env).finished(),
    /install the package libwayland-client0/,
  );
  assert((await home.start([...CRESS, "check"], env).ended).success);
});
