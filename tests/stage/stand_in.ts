import { takePicture } from "../compositor/picture.ts";
import { River } from "../compositor/river.ts";
import { Stage } from "./stage.ts";

export function outputBox(index) {
  return { x: 1280 * index, y: 0, width: 1280, height: 720 };
}

export class StandInStage extends Stage {
  isReal = false;

  static create({ env, release, outputs = 1 } = {}) {
    const stage = new StandInStage({ WAYLAND_DISPLAY: "wayland-1", ...env });
    stage.startRiver(release, outputs);
    return stage;
  }

  startRiver(release, outputs) {
    this.river = new River(this.path("run/wayland-1"), release);
    this.river.server.onMessage = (message) => {
      if (!this.river.manager) this.trace.forget();
      this.trace.add(message);
    };
    this.river.onExit = () => this.stopRiver();
    this.hasExited = false;
    for (let index = 0; index < outputs; index++) {
      this.river.addOutput(`HEADLESS-${index + 1}`, outputBox(index));
    }
  }

  async stopRiver() {
    if (this.hasExited) return;
    this.hasExited = true;
    Deno.removeSync(this.path("run/wayland-1"));
    await this.river.close();
  }

  get seat() {
    return this.river.seats[0];
  }

  get violations() {
    return this.river.server.violations;
  }

  pump() {}

  flush() {}

  markTime() {
    const time = performance.now() * 1000;
    return () => time;
  }

  /** Waits until cress has answered everything so far, and whatever followed from that. */
  async settle() {
    await this.until(() => this.river.isIdle);
  }

  openWindow(spec) {
    return this.river.openWindow(spec);
  }

  key(keys, isDown, options) {
    if (isDown) this.seat.keyDown(keys);
    else this.seat.keyUp(keys, options);
  }

  useLayouts(layouts, activeLayout = 0, capsLock = false) {
    Object.assign(this.seat.keyboard, { layouts, activeLayout, capsLock });
  }

  movePointer(x, y) {
    this.seat.movePointer(x, y);
  }

  button(code, isDown) {
    this.seat.button(code, isDown);
  }

  dragData() {
    this.seat.dragData();
  }

  /** The surface that the UI draws under a name, on the first output that has one. */
  surface(name) {
    return this.river.surfaces.find((each) => each.name === `cress-${name}`);
  }

  /** The UI draws in order, so a message that comes and goes marks all before it as drawn. */
  async drawingEnds() {
    await this.act("spawn", "exit 127");
    await this.until(() => this.surface("message"));
    await this.act("dismiss_message");
    await this.until(() => !this.surface("message"));
  }

  scroll(amount, options) {
    this.seat.scroll(amount, options);
  }

  /** Gives the first output a mode, in device pixels. */
  async setMode(width, height, scale = 1) {
    this.river.outputs[0].reshape(
      { x: 0, y: 0, width: width / scale, height: height / scale },
      scale,
    );
    await this.settle();
  }

  async placeOutput(number, box) {
    this.river.outputs.find((each) => each.name === `HEADLESS-${number}`).reshape(box);
    await this.settle();
  }

  /** Turns outputs on and off in one step: `{ 1: true, 2: false }`. */
  async switchOutputs(wanted) {
    for (const [number, isOn] of Object.entries(wanted)) {
      const name = `HEADLESS-${number}`;
      if (isOn) this.river.addOutput(name, outputBox(number - 1));
      else this.river.outputs.find((each) => each.name === name).remove();
    }
    await this.settle();
  }

  async addLayer(spec) {
    const { river } = this;
    const layer = river.addLayer({
      output: river.defaultOutput ?? river.outputs[0],
      edge: "top",
      ...spec,
    });
    await this.settle();
    return {
      get hasKeyboard() {
        return river.seats[0].focused === layer;
      },
      close: () => river.removeLayer(layer),
    };
  }

  async lock() {
    this.river.setLocked(true);
    await this.settle();
    return () => this.river.setLocked(false);
  }

  picture() {
    return takePicture(this.river);
  }

  close() {
    return this.stopRiver();
  }
}
