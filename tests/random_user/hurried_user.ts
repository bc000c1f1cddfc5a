// A user who waits for nothing, so that cress's requests cross river's events on the wire.
import { argumentsFor } from "../unit/random_steps.ts";
import { ACTIONS, KEYS, pickWeighted, REGIONS, SECOND_OUTPUT } from "./choices.ts";

const LONGEST_LIFE_MS = 50;
/** These windows stay, so that the short-lived ones have tabs to join and tiles to push. */
const LASTING_WINDOWS = 3;
const BUTTONS = [0x110, 0x110, 0x111, 0x112];

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export class HurriedUser {
  /** The windows that are open, oldest first. */
  windows = [];
  #opened = 0;
  /** What has been started and not awaited. */
  #running = new Set();
  #isChangingOutputs = false;
  #heldButton = null;
  #endInterruption = null;

  constructor(stage, random) {
    Object.assign(this, { stage, random });
  }

  pick(list) {
    return list[this.random(list.length)];
  }

  /** Starts a step and returns what it was, without a look at what comes of it. */
  async step() {
    const kind = pickWeighted(this.random, {
      open: 8,
      retitle: 4,
      request: 2,
      key: 6,
      command: 4,
      hover: 6,
      button: 4,
      wheel: 3,
      dragData: 1,
      divide: 1,
      changeOutputs: this.#isChangingOutputs ? 0 : 1,
      interrupt: this.#endInterruption || this.random(8) === 0 ? 2 : 0,
    });
    const detail = this[kind]();
    this.stage.flush();
    // The pause varies the moment at which the next step meets cress's answer to this one.
    await pause(this.random(6));
    return `${kind} ${detail ?? ""}`;
  }

  /** Lets all that was started come to its end, and lets go of the button. */
  async rest() {
    if (this.#heldButton) this.button();
    if (this.#endInterruption) this.interrupt();
    this.stage.key("Super", false);
    await Promise.all(this.#running);
    await this.stage.settle();
  }

  #inBackground(work) {
    this.#running.add(work);
    work.then(() => this.#running.delete(work), () => {});
  }

  #close(window) {
    if (!this.windows.includes(window)) return;
    this.windows.splice(this.windows.indexOf(window), 1);
    window.close();
    this.stage.flush();
  }

  open() {
    const title = `w${++this.#opened}`;
    this.windows = this.windows.filter(({ surface }) => surface.address);
    const parent = this.random(5) ? undefined : this.pick(this.windows);
    const appId = this.pick(["one", "one", "two", "float"]);
    const window = this.stage.openWindow({ title, appId, parent, size: [200, 120] });
    const lasting = this.windows.filter((each) => each.isLasting);
    this.windows.push(window);
    window.isLasting = lasting.length < LASTING_WINDOWS || this.random(4) === 0;
    if (window.isLasting && lasting.length < LASTING_WINDOWS) return title;
    // As a shell does on `exit`, a window sets its title shortly before it goes.
    const [leaving, lastWords] = [window.isLasting ? lasting[0] : window, this.random(20)];
    leaving.isLasting = false;
    this.#inBackground(
      pause(this.random(LONGEST_LIFE_MS - 20))
        .then(() => this.retitle(leaving))
        .then(() => pause(lastWords))
        .then(() => this.#close(leaving)),
    );
    return title;
  }

  retitle(window = this.pick(this.windows)) {
    window?.setTitle(`title ${++this.#opened}`);
    this.stage.flush();
  }

  request() {
    const what = this.pick(["fullscreen", "exit_fullscreen", "maximize", "unmaximize"]);
    this.pick(this.windows)?.request(what);
    return what;
  }

  key() {
    const keys = this.pick([...KEYS, "Super+v", "Super+v", "Escape", "Escape", "Return"]);
    for (const isDown of [true, false]) this.stage.key(keys, isDown);
    return keys;
  }

  command() {
    const action = this.pick(ACTIONS);
    const args = argumentsFor(action, this.random(99)).slice(0, 1);
    this.#inBackground(this.stage.ask({ request: "action", action, args }));
    return `${action} ${args}`;
  }

  hover() {
    // Tabs and title bars lie near the top, where chance alone would seldom lead.
    const place = [this.random(1000), this.random(this.random(3) ? 1000 : 180)];
    this.stage.puppet.pointer.motionAbsolute(0, ...place, 1000, 1000);
    this.stage.puppet.pointer.frame();
    return place;
  }

  /** Presses a button or lets it go, so any other steps may fall into the drag. */
  button() {
    const { stage } = this;
    if (this.#heldButton) {
      stage.button(this.#heldButton, false);
      this.#heldButton = null;
      return "up";
    }
    const withSuper = this.random(2) === 0;
    if (withSuper) stage.key("Super", true);
    stage.button(this.#heldButton = this.pick(BUTTONS), true);
    if (withSuper) stage.key("Super", false);
    return `${this.#heldButton} ${withSuper ? "with Super" : ""}`;
  }

  /** Super often stays down, so that other steps meet the surface that takes the wheel. */
  wheel() {
    const [notches, letsGo] = [this.pick([-1, 1, 2]), this.random(2) === 0];
    this.stage.key("Super", true);
    this.stage.scroll(notches);
    if (letsGo) this.stage.key("Super", false);
    return notches;
  }

  dragData() {
    if (this.#heldButton) this.stage.dragData();
  }

  divide() {
    const args = this.pick(REGIONS);
    this.#inBackground(this.stage.ask({ request: "action", action: "set_regions", args }));
    return args.join(" ");
  }

  changeOutputs() {
    const change = this.pick(SECOND_OUTPUT);
    this.#isChangingOutputs = true;
    const randr = this.stage.start(["wlr-randr", "--output", "HEADLESS-2", ...change]);
    this.#inBackground(randr.finished().then(() => this.#isChangingOutputs = false));
    return change.join(" ");
  }

  /** Opens a launcher, or closes the one that is open. */
  interrupt() {
    const end = this.#endInterruption;
    this.#endInterruption = end
      ? null
      : this.stage.puppet.addLayer({ keyboard: "exclusive" }).close;
    end?.();
  }
}
