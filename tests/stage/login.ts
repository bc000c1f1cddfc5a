// `cress login` starts river itself, so these stages begin with an empty home.
import { exists } from "../../system/files.ts";
import { which } from "../../system/programs.ts";
import { testUnless } from "./scenario.ts";
import { CONFIG_FILE, CRESS, Stage } from "./stage.ts";

/** Notes its calls. It has a user manager if `manager` exists, whose environment that holds. */
const SYSTEMCTL = `[ -e ~/manager ] || exit 1
shift; echo "$*" >> ~/systemctl
case $1 in
  show-environment) cat ~/manager;;
  is-active) [ -e ~/active ];;
  start) cp "$XDG_RUNTIME_DIR/systemd/user/$2" ~/unit; ls "$XDG_RUNTIME_DIR/cress" > ~/at-start;;
esac`;

export const LOG = ".local/state/cress/log";

export class LoginStage extends Stage {
  constructor() {
    super({ WLR_BACKENDS: "headless", WLR_RENDERER: "pixman", WLR_HEADLESS_OUTPUTS: "1" });
    this.env.PATH = `${this.path("bin")}:${this.env.PATH}`;
    this.program("systemctl", SYSTEMCTL);
  }

  pump() {}

  async settle() {}

  async close() {}

  program(name, script) {
    Deno.chmodSync(this.write(`bin/${name}`, `#!/bin/sh\n${script}\n`), 0o755);
  }

  logIn(env = {}, ...args) {
    return this.cress = this.start([...CRESS, "login", ...args, "--", "-no-xwayland"], env);
  }

  /** Logs in, and returns the environment of a program that cress has started. */
  async enter(config = "", env = {}) {
    this.write(CONFIG_FILE, `spawn_at_startup "/usr/bin/env > env.new; mv env.new env"\n${config}`);
    this.logIn(env);
    const lines = (await this.until(() => this.read("env"))).trim().split("\n");
    return this.inside = Object.fromEntries(lines.map((line) => line.split(/=(.*)/, 2)));
  }

  /** Runs a command as a program of the log-in. */
  within(...command) {
    return this.start(command, this.inside).finished();
  }

  /** The processes of the log-in, by the variable that it gives to them all. */
  get processes() {
    return [...Deno.readDirSync("/proc")].flatMap(({ name }) => {
      try {
        const read = (file) => Deno.readTextFileSync(`/proc/${name}/${file}`);
        if (!/^\d+$/.test(name) || !read("environ").includes(`CRESS_LOG=${this.directory}/`)) {
          return [];
        }
        return [{ pid: Number(name), command: read("cmdline").split("\0").join(" ").trim() }];
      } catch {
        return [];
      }
    });
  }

  async [Symbol.asyncDispose]() {
    await this.cress?.kill("SIGTERM");
    await super[Symbol.asyncDispose]();
  }
}

/** `needs` names programs, or files by their full paths. */
export function loginTest(name, needs, play) {
  const isThere = (each) => each.startsWith("/") ? exists(each) : which(each);
  const absent = needs.find((each) => !isThere(each));
  testUnless(absent && `${absent} is not installed`, name, async () => {
    await using stage = new LoginStage();
    await play(stage);
  });
}
