import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { which } from "../../system/programs/programs.ts";
import { packagedFiles, writeFiles } from "../../tools/package.ts";
import { testUnless } from "../stage/scenario.ts";
import { Home } from "../stage/stage.ts";

function withPackage(program, name, play) {
  testUnless(!which(program) && `${program} is not on PATH`, name, async () => {
    using home = new Home();
    await writeFiles(home.directory, packagedFiles(new Uint8Array(), "/opt/bin/cress"));
    await play(home, (...args) => home.start([program, ...args]).finished());
  });
}

const CASES = [
  ["se", ["session"]],
  ["msg set_output_t", ["set_output_tags"]],
  ["msg --output DP-1 set_layout gr", ["grid"]],
  ["watch --waybar t", ["tags", "title"]],
  ["check --p", ["--print"]],
  ["session re", ["remove", "restore"]],
];

/** Each prints the completions of the command line in `$1`, one on a line. */
const COMPLETERS = {
  bash: `. share/bash-completion/completions/cress; COMP_WORDS=(cress $1)
    COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _cress; printf '%s\\n' "\${COMPREPLY[@]}"`,
  zsh: `fpath=(share/zsh/site-functions); autoload _cress; words=(cress \${=1}); CURRENT=$#words
    _describe() { print -l -- \${(M)\${\${(P)2}%%:*}:#$words[-1]*} }; _cress`,
  fish: `source share/fish/vendor_completions.d/cress.fish; complete -C "cress $argv[2]" | cut -f1`,
};

for (const [shell, script] of Object.entries(COMPLETERS)) {
  withPackage(shell, `${shell} completes commands, actions and values`, async (_, run) => {
    for (const [line, expected] of CASES) {
      const { stdout, stderr } = await run("-c", script, shell, line);
      assertEquals([stdout.trim().split("\n").sort(), stderr], [expected, ""], line);
    }
  });
}

withPackage("groff", "the man pages render without a warning", async (_, run) => {
  for (const [section, text] of [[1, "--waybar MODULE"], [5, "toggle_scratchpad NAME [COMMAND]"]]) {
    const path = `share/man/man${section}/cress.${section}`;
    const { stdout, stderr } = await run("-man", "-ww", "-Tascii", "-P-cbou", path);
    assertEquals(stderr, "");
    assertStringIncludes(stdout, text);
  }
});

withPackage(
  "sh",
  "the init script starts cress again after any signal, and thrice otherwise",
  async (home, run) => {
    home.write(
      "bin/cress",
      `#!/bin/sh\necho >> runs; [ $(wc -l < runs) -le 4 ] && kill -9 $$; exit 1`,
    );
    for (const each of ["wc", "sleep"]) Deno.symlinkSync(which(each), home.path(`bin/${each}`));
    await run("-c", "PATH=$PWD/bin exec share/cress/init");
    assertEquals(home.read("runs"), "\n".repeat(7));
    assertMatch(
      home.read("share/systemd/user/cress.service"),
      /^ExecStart=env \/opt\/bin\/cress$/m,
    );
    assertMatch(
      home.read("share/wayland-sessions/cress.desktop"),
      /^Exec=\/opt\/bin\/cress login$/m,
    );
  },
);
