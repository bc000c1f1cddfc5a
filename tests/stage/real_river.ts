import { Picture } from "../compositor/picture.ts";
import { Puppet } from "./puppet.ts";
import { GrowingFile, parseLogLine } from "./server_log.ts";
import { Stage } from "./stage.ts";
import { outputBox } from "./stand_in.ts";

/** Headless river, watched through its `WAYLAND_DEBUG=server` log. */
export class RealStage extends Stage {
  isReal = true;
  violations = [];
  #marks = { sent: 0, seen: 0 };
  #outputsOn = new Set();
  #log = null;
  #isNewManager = false;

  /** With `logToFile`, river's log is read only while the stage waits, and wakes nobody before. */
  static async create({ env, outputs = 1, logToFile = false, x11 = false } = {}) {
    const stage = new RealStage({ WAYLAND_DISPLAY: "wayland-1", ...env });
    if (logToFile) stage.#log = new GrowingFile(Deno.openSync(stage.write("river.log", "")));
    await stage.#startRiver(outputs, x11);
    return stage;
  }

  async #startRiver(outputs, x11) {
    const env = {
      WLR_BACKENDS: "headless",
      WLR_RENDERER: "pixman",
      WLR_HEADLESS_OUTPUTS: String(outputs),
      WAYLAND_DEBUG: "server",
    };
    const init = `printf %s "$DISPLAY" > run/display && mv run/display run/started`;
    const command = ["river", ...x11 ? [] : ["-no-xwayland"], "-log-level", "error", "-c", init];
    const redirect = this.#log ? ["sh", "-c", `exec "$@" 2>>river.log`, "sh"] : [];
    this.river = this.start([...redirect, ...command], env, (line) => this.#read(line));
    await this.until(() => this.read("run/started") !== null);
    if (x11) this.env.DISPLAY = this.read("run/started");
    this.puppet = new Puppet(this.path("run/wayland-1"));
    await this.until(() => this.puppet.named.outputs.size === outputs);
    const all = Array.from({ length: outputs }, (_, index) => [index + 1, true]);
    if (outputs > 1) await this.switchOutputs(Object.fromEntries(all));
    else this.#outputsOn.add(1);
  }

  #read(line) {
    const message = parseLogLine(line);
    if (!message) return void (this.river.stderr += `${line}\n`);
    const { name, args } = message;
    if (name === "set_buffer_scale" && args[0] > 1000) {
      Object.assign(this.#marks, { seen: args[0] - 1000, time: message.time });
    }
    if (name === "error") this.violations.push(line);
    if (name === "bind" && args[1] === "river_window_manager_v1") this.#isNewManager = true;
    if (this.#isNewManager && message.interface === "river_window_manager_v1") {
      if (name !== "unavailable") this.trace.forget();
      this.#isNewManager = false;
    }
    this.trace.add(message);
  }

  get hasExited() {
    return this.river.status !== null;
  }

  stopRiver() {
    return this.river.kill("SIGTERM");
  }

  /** Returns a function that later gives the time of this call, on the clock of the trace. */
  markTime() {
    this.puppet.marker.setBufferScale(1000 + ++this.#marks.sent);
    this.flush();
    return () => this.#marks.time;
  }

  flush() {
    this.puppet?.flush();
  }

  pump() {
    this.flush();
    this.#log?.readOn((line) => this.#read(line));
    if (this.cress?.status || this.river?.status) this.trace.isInSequence = false;
  }

  /** A request that changes nothing marks a place in the log; two quiet rounds mean rest. */
  async settle() {
    for (let quiet = 0; quiet < 2 && !this.hasExited;) {
      const { frames } = this.trace;
      this.puppet.marker.setBufferScale(1000 + ++this.#marks.sent);
      await this.until(() => this.#marks.seen === this.#marks.sent || this.hasExited);
      quiet = frames === this.trace.frames ? quiet + 1 : 0;
    }
  }

  /** `terminal` opens a real foot, and so does a `pid`, as a program that is no child of the test. */
  openWindow(spec) {
    if (spec.pid) return this.start(["setsid", "-f", "foot", `--title=${spec.title}`, "cat"]);
    if (!spec.terminal) return this.puppet.openWindow(spec);
    return this.start(["foot", `--title=${spec.title}`, "cat"]);
  }

  key(keys, isDown, options) {
    this.puppet.key(keys, isDown, options);
  }

  /** Presses keys with wtype, which brings a keymap of its own. */
  async type(keys) {
    const parts = keys.split("+");
    const held = parts.slice(0, -1).map((each) => each === "Super" ? "logo" : each.toLowerCase());
    await this.#must(["wtype", ...held.flatMap((each) => ["-M", each]), "-k", parts.at(-1)]);
    await this.settle();
  }

  useLayouts(...args) {
    this.puppet.useLayouts(...args);
  }

  movePointer(x, y) {
    const [first, last] = [Math.min(...this.#outputsOn), Math.max(...this.#outputsOn)];
    const [width, height] = this.extent ?? [1280 * (last - first + 1), 720];
    // Aiming at the middle of a pixel survives the rounding on the way.
    this.puppet.pointer.motionAbsolute(
      0,
      (x - 1280 * (first - 1)) * 2 + 1,
      y * 2 + 1,
      width * 2,
      height * 2,
    );
    this.puppet.pointer.frame();
  }

  button(code, isDown) {
    this.puppet.pointer.button(0, code, isDown ? 1 : 0);
    this.puppet.pointer.frame();
  }

  /** The window on which the button went down starts a drag and drop. */
  dragData() {
    this.puppet.dragData();
  }

  /** Whole notches of the wheel, or with `fingers` pixels of a touchpad. Axis 1 is sideways. */
  scroll(amount, { axis = 0, fingers = false } = {}) {
    const { pointer } = this.puppet;
    if (fingers) pointer.axis(0, axis, amount);
    else pointer.axisDiscrete(0, axis, 15 * amount, amount);
    pointer.frame();
  }

  setMode(width, height, scale = 1, transform = "normal") {
    const mode = ["--custom-mode", `${width}x${height}`, "--scale", `${scale}`];
    return this.randr("--output", "HEADLESS-1", ...mode, "--transform", transform);
  }

  placeOutput(number, { x, y, width, height }) {
    const place = ["--pos", `${x},${y}`, "--custom-mode", `${width}x${height}`];
    return this.randr("--output", `HEADLESS-${number}`, ...place);
  }

  async #must(command) {
    const { code, stderr } = await this.start(command).finished();
    if (code !== 0) throw new Error(`${command.join(" ")} failed: ${stderr}`);
  }

  async randr(...args) {
    await this.#must(["wlr-randr", ...args]);
    await this.settle();
  }

  switchOutputs(wanted) {
    return this.randr(
      ...Object.entries(wanted).flatMap(([number, isOn]) => {
        this.#outputsOn[isOn ? "add" : "delete"](Number(number));
        const on = ["--on", "--custom-mode", "1280x720", "--pos", `${outputBox(number - 1).x},0`];
        return ["--output", `HEADLESS-${number}`, ...isOn ? on : ["--off"]];
      }),
    );
  }

  async addLayer(spec) {
    const layer = this.puppet.addLayer(spec);
    await this.settle();
    await this.settle();
    return layer;
  }

  async lock() {
    const unlock = this.puppet.lock();
    await this.until(() => this.trace.isLocked);
    return unlock;
  }

  async picture(...options) {
    await this.#must(["grim", ...options, "-t", "ppm", "screen.ppm"]);
    const bytes = await Deno.readFile(this.path("screen.ppm"));
    const [header, width, height] = /^P6\s(\d+)\s(\d+)\s255\s/.exec(
      String.fromCharCode(...bytes.subarray(0, 32)),
    );
    return new Picture(Number(width), Number(height), bytes.subarray(header.length));
  }

  async close() {
    await this.puppet?.done;
  }
}
