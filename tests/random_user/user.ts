// A user who does anything at any time, on real river. A new feature adds its steps here.
import { argumentsFor } from "../unit/random_steps.ts";
import { ACTIONS, KEYS, pickWeighted, REGIONS, SECOND_OUTPUT } from "./choices.ts";
import { openDmenu } from "./dmenu.ts";

const MOST_WINDOWS = 8;
/** An output that is off gives no screenshot. */
const SEEN_ACTIONS = ACTIONS.filter((each) => each !== "power_outputs");

export class User {
  /** By title: `{ color, close }`, and the puppet's `window` or the file that `typed` keys go to. */
  programs = new Map();
  /** What has the keyboard in place of a window: `{ layer, end }`. */
  interruption = null;
  #opened = 0;

  constructor(stage, random) {
    Object.assign(this, { stage, random });
  }

  pick(list) {
    return list[this.random(list.length)];
  }

  /** Takes a step, and returns what it was. */
  async step() {
    if (this.interruption && this.random(2)) return await this.#resume();
    const weights = {
      key: 8,
      command: 10,
      series: 2,
      hover: 3,
      click: 2,
      drag: 4,
      dragData: 2,
      open: this.programs.size < MOST_WINDOWS ? 5 : 0,
      openX11: this.programs.size < MOST_WINDOWS ? 1 : 0,
      close: this.programs.size > 0 ? 3 : 0,
      request: 3,
      reach: 2,
      survey: 1,
      interrupt: this.interruption ? 0 : 2,
      changeOutputs: 1,
      divide: 1,
      restart: this.random(3) ? 0 : 1,
    };
    const kind = pickWeighted(this.random, weights);
    const detail = await this[kind]();
    await this.stage.settle();
    return `${kind} ${detail ?? ""}`;
  }

  async key() {
    const keys = this.pick(KEYS);
    await this.stage.press(keys);
    return keys;
  }

  /** The `spawn` also makes the windows of the next minute wait for their lineage. */
  async series() {
    const actions = [this.pick(SEEN_ACTIONS), this.pick(SEEN_ACTIONS)]
      .map((action) => ({ action, args: argumentsFor(action, this.random(99)).slice(0, 1) }));
    actions.unshift({ action: "spawn", args: ["true"] });
    await this.stage.ask({ request: "actions", actions });
    return actions.map(({ action, args }) => `${action} ${args}`).join("; ");
  }

  async command() {
    const action = this.pick(SEEN_ACTIONS);
    const args = argumentsFor(action, this.random(99)).slice(0, 1);
    const window = this.random(3) ? undefined : this.pick((await this.stage.state()).windows);
    await this.stage.ask({ request: "action", action, args, window: window?.id });
    return `${action} ${args} ${window?.title ?? ""}`;
  }

  async hover() {
    const place = [this.random(1000), this.random(1000)];
    this.stage.puppet.pointer.motionAbsolute(0, ...place, 1000, 1000);
    this.stage.puppet.pointer.frame();
    await this.stage.settle();
    return place;
  }

  async click() {
    const place = await this.hover();
    for (const isDown of [true, false]) this.stage.button(0x110, isDown);
    return place;
  }

  async drag() {
    const { stage } = this;
    const [button, keys] = [this.pick([0x110, 0x111]), this.pick(["Super", "Super", ""])];
    const way = [await this.hover()];
    if (keys) stage.key(keys, true);
    stage.button(button, true);
    await stage.settle();
    way.push(await this.hover());
    const meanwhile = this.random(4) ? "" : await this.command();
    way.push(await this.hover());
    stage.button(button, false);
    if (keys) stage.key(keys, false);
    return `${keys} ${button} ${way.join(" to ")} ${meanwhile}`;
  }

  /** A drag and drop, if the button goes down on a window. */
  async dragData() {
    const { stage } = this;
    const way = [await this.hover()];
    stage.button(0x110, true);
    await stage.settle();
    stage.dragData();
    way.push(await this.hover());
    const meanwhile = await this[this.pick(["key", "command", "hover"])]();
    stage.button(0x110, false);
    return `${way.join(" to ")} ${meanwhile}`;
  }

  #nextLooks() {
    const number = ++this.#opened;
    return { title: `w${number}`, color: 0xf00000 | number * 0x61 % 0x10000 };
  }

  #puppets() {
    return [...this.programs].filter(([, { window }]) => window);
  }

  async open() {
    const { title, color } = this.#nextLooks();
    const appId = this.pick(["one", "one", "two", "three", "float", "pip"]);
    const [parentTitle, parent] = this.random(4) ? [] : this.pick(this.#puppets()) ?? [];
    const spec = { appId, color, parent: parent?.window, size: [200, 120] };
    const window = await this.stage.open(title, spec);
    this.programs.set(title, { color, window, close: () => window.close() });
    return `${title} ${appId} ${parentTitle ?? ""}`;
  }

  async openX11() {
    const { title, color } = this.#nextLooks();
    const xterm = this.stage.start([
      ...[
        "xterm",
        "-T",
        title,
        ...["-bg", "-fg"].flatMap((flag) => [flag, `#${color.toString(16)}`]),
        "-bw",
        "0",
      ],
      ...["-e", "sh", "-c", `stty -icanon -echo; exec cat > ${title}`],
    ]);
    await this.stage.until(() => this.stage.trace.window(title)?.size);
    this.programs.set(title, { color, typed: title, close: () => xterm.kill() });
    return title;
  }

  async close() {
    const [title, { close }] = this.pick([...this.programs]);
    this.programs.delete(title);
    await close();
    await this.stage.until(() => !this.stage.trace.window(title));
    return title;
  }

  request() {
    const [title, program] = this.pick(this.#puppets()) ?? [];
    const what = this.pick(["fullscreen", "exit_fullscreen", "maximize", "unmaximize", "minimize"]);
    program?.window.request(what);
    return `${what} ${title}`;
  }

  async reach(title = this.pick([...this.programs.keys()])) {
    if (!title) return;
    const window = (await this.stage.described(title)).id;
    // The first may go to the dialog that had the keyboard.
    for (let time = 0; time < 2; time++) await this.stage.act("focus_window", { window });
    await this.stage.expect(async () => (await this.stage.described(title)).focused, true);
    return title;
  }

  /** Does some things with the overview open. */
  async survey() {
    const { stage } = this;
    await stage.press("Super+v");
    const steps = [];
    for (let left = this.random(4); left > 0; left--) {
      steps.push(await this[this.pick(["key", "command", "hover", "changeOutputs", "divide"])]());
    }
    await stage.act("close_overview");
    return steps.join(", ");
  }

  async interrupt() {
    const { stage } = this;
    const kind = this.pick(["launcher", "lock", "dmenu"]);
    if (kind === "lock") this.interruption = { isLock: true, end: await stage.lock() };
    else if (kind === "launcher") {
      const layer = await stage.addLayer({ keyboard: "exclusive" });
      this.interruption = { layer, end: layer.close };
    } else {
      const command = "exec dmenu -nb '#0000f0' </dev/null";
      const dmenu = await openDmenu(stage, command, () => stage.find(0x0000f0));
      await dmenu.kill();
    }
    return kind;
  }

  async #resume() {
    this.interruption.end();
    this.interruption = null;
    await this.stage.settle();
    return "resume";
  }

  async changeOutputs() {
    const change = this.pick(SECOND_OUTPUT);
    await this.stage.randr("--output", "HEADLESS-2", ...change);
    return change.join(" ");
  }

  async divide() {
    const args = this.pick(REGIONS);
    await this.stage.ask({ request: "action", action: "set_regions", args });
    return args.join(" ");
  }

  async restart() {
    await this.stage.reloadBy(() => this.stage.act("restart"));
  }
}
