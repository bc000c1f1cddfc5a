import { assertEquals, assertMatch } from "@std/assert";
import { drawing } from "../stage/drawing.ts";
import { scenario, testUnless } from "../stage/scenario.ts";
import { CONFIG_FILE, CRESS, Home } from "../stage/stage.ts";

scenario("doctor finds a sound desktop sound", drawing({}), async (stage) => {
  const { code, stdout } = await stage.run("doctor");
  assertMatch(stdout, /ok +river_window_manager_v1 version [45]\b[^]*ok +cress is running/);
  assertMatch(stdout, /ok +libwayland-client[^]*config.kdl has no mistakes\n\nNo problems found/);
  assertEquals(code, 0);
});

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
  assertMatch(stdout, /problem +no Wayland compositor answers.*river -c cress/);
  assertMatch(stdout, /problem .*river\/init is not executable.*chmod/);
  assertMatch(stdout, /problem +libpangocairo.*install libpangocairo-1.0-0/);
  assertMatch(stdout, /problem .*1 error and 0 warnings[^]*did you mean "primary_ratio"/);
  assertEquals(code, 1);
});
