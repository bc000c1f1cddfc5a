import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { testUnless } from "../stage/scenario.ts";
import { CONFIG_FILE, CRESS, Home } from "../stage/stage.ts";

function withHome(name, play) {
  testUnless(false, name, async () => {
    using home = new Home();
    await play(home);
  });
}

withHome("help and version answer to both spellings", async (home) => {
  for (const flag of ["--help", "-h"]) {
    assertMatch((await home.run(flag)).stdout, /Usage: cress \[--config PATH\]/);
  }
  for (const flag of ["--version", "-version"]) {
    assertMatch((await home.run(flag)).stdout, /^cress \d+\.\d+\.\d+\n$/);
  }
  assertStringIncludes((await home.run("-log-level", "debgu")).stderr, 'did you mean "debug"?');
});

withHome("a slip on the command line gets a suggestion", async (home) => {
  for (const [args, meant] of [[["chekc"], "check"], [["check", "--pritn"], "--print"]]) {
    const { code, stderr } = await home.run(...args);
    assertEquals(code, 2);
    assertStringIncludes(stderr, `did you mean "${meant}"?`);
  }
});

withHome("check shows every mistake in place", async (home) => {
  const path = home.write(
    CONFIG_FILE,
    "primary_ratoi 0.6\nkeybinds {\n\tspawn Super Retrun foot\n}\n",
  );
  assertEquals(await home.run("check"), {
    code: 1,
    stdout: "",
    stderr: `${path}:1:1: error: unknown setting "primary_ratoi"; did you mean "primary_ratio"?
 1 | primary_ratoi 0.6
   | ^^^^^^^^^^^^^
${path}:3:14: error: unknown key "Retrun"; did you mean "Return"?
 3 |     spawn Super Retrun foot
   |                 ^^^^^^
${path}: 2 errors, 0 warnings
`,
  });
});

withHome("a warning alone does not fail the check", async (home) => {
  const { code, stdout, stderr } = await home.run(
    "check",
    "--print",
    "--config",
    home.write("c.kdl", "primary_ratio 2"),
  );
  assertEquals(code, 0);
  assertStringIncludes(stderr, "warning: 2 is outside 0.1 to 0.9");
  assertStringIncludes(stdout, "primary_ratio 0.9\n");
});

withHome("a --config that does not exist is named", async (home) => {
  for (const command of [[], ["check"]]) {
    const { code, stderr } = await home.run(...command, "--config", "nowhere.kdl");
    assertEquals(code, 1);
    assertStringIncludes(stderr, `${home.path("nowhere.kdl")} does not exist`);
  }
});

withHome("the printed default is the config that applies without a file", async (home) => {
  const without = await home.run("check", "--print");
  home.write(CONFIG_FILE, (await home.run("default-config")).stdout);
  assertEquals(await home.run("check", "--print"), { code: 0, stdout: without.stdout, stderr: "" });
});

withHome("an endless file is refused", async (home) => {
  const { code, stderr } = await home.run("check", "--config", "/dev/zero");
  assertEquals(code, 1);
  assertStringIncludes(stderr, "over the limit of 1 MiB");
});

withHome("without libxkbcommon, check gives the same result", async (home) => {
  home.write("lib/libxkbcommon.so.0", "");
  const without = home.start([...CRESS, "check", "--print"], { LD_LIBRARY_PATH: home.path("lib") });
  assertEquals(await without.finished(), await home.run("check", "--print"));
});
