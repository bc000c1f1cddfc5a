// What a scenario works with: a compositor, the real cress program, and ways to act as a user.
import { assertEquals } from "@std/assert";
import { DENO_RUN } from "../../tools/deno_run.ts";
import { ROOT } from "../../tools/run.ts";
import { readLines } from "./server_log.ts";
import { SocketClient } from "./socket_client.ts";
import { Trace } from "./trace.ts";

/** Only a test that is going to fail waits this long, even on a machine that is kept busy. */
const PATIENCE_MS = Number(Deno.env.get("PATIENCE_MS") ?? 90_000);

/** The program under test: the executable that `CRESS` names, or else the source. */
export const CRESS = Deno.env.has("CRESS")
  ? [Deno.env.get("CRESS")]
  : [...DENO_RUN, `${ROOT}/main.ts`];

/** `SOAK=1` runs the long tests at their full length. */
export const IS_SOAK = Deno.env.get("SOAK") === "1";

const DENO_DIR = Deno.env.get("DENO_DIR") ??
  `${Deno.env.get("XDG_CACHE_HOME") ?? `${Deno.env.get("HOME")}/.cache`}/deno`;

/** A program whose output is collected. */
export class Program {
  stdout = "";
  stderr = "";
  status = null;

  constructor([program, ...args], options, onErrorLine = (line) => this.stderr += `${line}\n`) {
    const streams = { stdin: "null", stdout: "piped", stderr: "piped" };
    this.child = new Deno.Command(program, { args, clearEnv: true, ...streams, ...options })
      .spawn();
    this.pid = this.child.pid;
    this.ended = this.child.status.then((status) => this.status = status);
    // What it started may hold the pipes open for longer.
    this.drained = Promise.all([
      readLines(this.child.stdout, (line) => this.stdout += `${line}\n`),
      readLines(this.child.stderr, onErrorLine),
    ]);
  }

  async finished() {
    await Promise.all([this.ended, this.drained]);
    return { code: this.status.code, stdout: this.stdout, stderr: this.stderr };
  }

  async kill(signal = "SIGKILL") {
    try {
      this.child.kill(signal);
    } catch {
      // It has ended already.
    }
    return await this.ended;
  }
}

/** An empty home and runtime directory, and an environment that points to them. */
export class Home {
  constructor(env = {}) {
    this.directory = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "cress-" }));
    Deno.mkdirSync(this.path("run"), { mode: 0o700 });
    this.env = {
      PATH: Deno.env.get("PATH"),
      HOME: this.directory,
      XDG_RUNTIME_DIR: this.path("run"),
      // The default config would start this machine's autostart entries.
      XDG_CONFIG_DIRS: this.path("etc"),
      LANG: "C.UTF-8",
      DENO_DIR,
      DENO_NO_UPDATE_CHECK: "1",
      ...env,
    };
  }

  path(name) {
    return `${this.directory}/${name}`;
  }

  write(name, contents) {
    const path = this.path(name);
    Deno.mkdirSync(path.replace(/\/[^/]*$/, ""), { recursive: true });
    Deno.writeFileSync(
      path,
      typeof contents === "string" ? new TextEncoder().encode(contents) : contents,
    );
    return path;
  }

  /** Null if there is no such file. */
  read(name) {
    try {
      return Deno.readTextFileSync(this.path(name));
    } catch {
      return null;
    }
  }

  start(command, env = {}, onErrorLine = undefined) {
    return new Program(command, { cwd: this.directory, env: { ...this.env, ...env } }, onErrorLine);
  }

  /** Runs a cress command to its end. */
  run(...args) {
    return this.start([...CRESS, ...args]).finished();
  }

  [Symbol.dispose]() {
    Deno.removeSync(this.directory, { recursive: true });
  }
}

export const CONFIG_FILE = ".config/cress/config.kdl";

export class Stage extends Home {
  trace = new Trace();
  programs = [];
  #clients = new Set();
  /** What `launch` starts. */
  command = CRESS;

  /** Starts a program that is ended with the stage. */
  start(command, env, onErrorLine) {
    const program = super.start(command, env, onErrorLine);
    this.programs.push(program);
    return program;
  }

  /** Waits until `check` returns something true and does not throw, between two sequences. */
  async until(check, { duringSequences = false } = {}) {
    const deadline = performance.now() + PATIENCE_MS;
    for (let failure;; await new Promise((resolve) => setTimeout(resolve, 2))) {
      this.pump();
      try {
        const result = (duringSequences || !this.trace.isInSequence) && await check();
        if (result) return result;
      } catch (error) {
        failure = error;
      }
      if (performance.now() < deadline) continue;
      const reason = failure?.message ??
        `${check}${this.trace.isInSequence ? " (in a sequence)" : ""}`;
      throw new Error(`never came true: ${reason}\ncress said:\n${this.cress?.stderr}`);
    }
  }

  /** Waits until `read` gives the expected value. */
  expect(read, expected) {
    return this.until(async () => assertEquals(await read(), expected) ?? true);
  }

  get loads() {
    return this.cress.stderr.match(/info: loaded |config is in use/g)?.length ?? 0;
  }

  /** Starts cress, and returns without waiting for it. */
  launch(args = [], prefix = []) {
    this.trace.forget();
    return this.cress = this.start([...prefix, ...this.command, ...args]);
  }

  async startCress(args, prefix) {
    this.launch(args, prefix);
    await this.until(() => this.loads > 0);
    await this.settle();
  }

  async connect(socket = "sock", options = {}) {
    const client = await SocketClient.connect(this.path(`run/cress/wayland-1.${socket}`), options);
    this.#clients.add(client);
    return client;
  }

  async ask(request) {
    // The socket opens a moment after the config has loaded.
    const client = await this.until(() => this.connect(), { duringSequences: true });
    return await client.ask(request).finally(() => {
      client.close();
      this.#clients.delete(client);
    });
  }

  /** Runs an action that must succeed. A last argument that is an object names the target. */
  async act(action, ...args) {
    const aim = typeof args.at(-1) === "object" ? args.pop() : {};
    assertEquals(await this.ask({ request: "action", action, args, ...aim }), {
      version: 1,
      ok: true,
    });
    await this.settle();
  }

  async state() {
    return (await this.ask({ request: "state" })).state;
  }

  /** What `cress state` says about a window. */
  async described(title) {
    return (await this.state()).windows.find((each) => each.title === title);
  }

  /** Runs `change`, and waits until the config has been read again. */
  async reloadBy(change) {
    const before = this.loads;
    await change();
    await this.until(() => this.loads > before);
    await this.settle();
  }

  saveConfig(text) {
    return this.reloadBy(() => this.write(CONFIG_FILE, text));
  }

  /** Opens a window, by its title, and waits for its first frame. */
  async open(title, spec = {}) {
    const window = this.openWindow({ title, appId: "test", ...spec });
    await this.until(() => this.trace.window(title)?.size);
    await this.settle();
    return window;
  }

  async openAll(...titles) {
    const windows = [];
    for (const title of titles) windows.push(await this.open(title));
    return windows;
  }

  /** Presses and releases each combination, such as `Super+Shift+2`. */
  async press(...combinations) {
    for (const keys of combinations) {
      this.key(keys, true);
      this.key(keys, false);
      await this.settle();
    }
  }

  async moveTo(x, y) {
    this.movePointer(x, y);
    await this.settle();
  }

  async click(x, y, button = 0x110) {
    await this.moveTo(x, y);
    this.button(button, true);
    this.button(button, false);
    await this.settle();
  }

  /** Holds Super and a button. Returns the function that lets go. */
  async grab(x, y, button = 0x110) {
    await this.moveTo(x, y);
    this.trace.clear();
    this.key("Super", true);
    this.button(button, true);
    await this.settle();
    return () => {
      this.button(button, false);
      this.key("Super", false);
      return this.settle();
    };
  }

  /** Writes the screen into the directory that `PICTURES` names, if any, for a person to look at. */
  async keep(name) {
    const directory = Deno.env.get("PICTURES");
    if (!directory) return;
    const file = `${directory}/${name}-${this.isReal ? "river" : "stand-in"}.png`;
    await Deno.writeFile(file, (await this.picture()).toPng());
  }

  /** Where a colour is on screen, or in a part of it. */
  async find(color, part) {
    return (await this.picture()).bounds(color, part);
  }

  async pixel(x, y) {
    return (await this.picture()).at(x, y);
  }

  async [Symbol.asyncDispose]() {
    for (const client of this.#clients) client.close();
    await Promise.all(this.programs.map((each) => each.kill()));
    await this.close();
    // A cress behind a wrapper outlives it, and may still be saving as it follows river out.
    await this.until(() => this[Symbol.dispose]() ?? true, { duringSequences: true });
  }
}
