// `cress login` starts river itself, so these stages begin with an empty home.
import { exists } from "../../system/files/files.ts";
import { shellLine, which } from "../../system/programs/programs.ts";
import { testUnless } from "./scenario.ts";
import { CONFIG_FILE, CRESS, Stage } from "./stage.ts";

/**
 * Notes its calls. The file `manager` holds its environment, and `active` its active units. A start
 * waits while `slow` exists.
 */
const SYSTEMCTL = `[ -e ~/manager ] || exit 1
shift; echo "$*" >> ~/systemctl
verb=$1; shift
case $verb in
  show-environment) cat ~/manager;;
  set-environment|unset-environment) for each; do
      grep -v "^\${each%%=*}=" ~/manager > ~/manager.new
      [ $verb = unset-environment ] || echo "$each" >> ~/manager.new
      mv ~/manager.new ~/manager
    done;;
  is-active) for unit; do :; done; grep -qsx "$unit" ~/active;;
  is-enabled) cat ~/"$1" 2>/dev/null;;
  start) cp "$XDG_RUNTIME_DIR/systemd/user/$1" ~/unit; ls "$XDG_RUNTIME_DIR/cress" > ~/at-start
    while [ -e ~/slow ]; do sleep 0.05; done
    printf '%s\\n' "$1" graphical-session.target > ~/active;;
  stop) case $* in *graphical-session.target) rm -f ~/active; esac;;
esac`;

function variablesIn(text) {
  return Object.fromEntries(text.split("\n").filter(Boolean).map((it) => it.split(/=(.*)/, 2)));
}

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

  /** Gives the user a systemd with this environment. */
  startManager(variables = {}) {
    Deno.mkdirSync(this.path("run/systemd/private"), { recursive: true });
    this.write("manager", Object.entries(variables).map((it) => `${it.join("=")}\n`).join(""));
  }

  get manager() {
    return variablesIn(this.read("manager"));
  }

  /** Starts river with an init script, and not by `cress login`. */
  startRiver(init = `exec ${shellLine(CRESS)}`, env = {}) {
    return this.cress = this.start(["river", "-no-xwayland", "-c", init], env);
  }

  logIn(env = {}, ...args) {
    return this.cress = this.start([...CRESS, "login", ...args, "--", "-no-xwayland"], env);
  }

  /** Logs in, and returns the environment of a program that cress has started. */
  async enter(config = "", env = {}, start = () => this.logIn(env)) {
    this.write(CONFIG_FILE, `spawn_at_startup "/usr/bin/env > env.new; mv env.new env"\n${config}`);
    this.write("env", "");
    start();
    return this.inside = variablesIn(await this.until(() => this.read("env")));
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
  const reason = absent && `${absent} is not ${absent.startsWith("/") ? "installed" : "on PATH"}`;
  testUnless(reason, name, async () => {
    await using stage = new LoginStage();
    await play(stage);
  });
}
