import { WlOutput } from "../../protocol/generated/wayland.ts";

export class Output {
  resource = null;
  scale = 1;
  isGone = false;
  #global = null;
  #layers = null;
  #sent = {};
  #isReshaped = false;

  constructor(river, name, box) {
    Object.assign(this, { river, name, box });
  }

  /** What layer surfaces leave free. */
  get usable() {
    const area = { ...this.box };
    for (const { output, edge, zone } of this.river.layers) {
      if (output !== this || !(zone > 0)) continue;
      area.height -= zone;
      if (edge === "top") area.y += zone;
    }
    return area;
  }

  reshape(box, scale = this.scale) {
    Object.assign(this, { box, scale });
    this.#isReshaped = true;
    this.river.dirty();
  }

  /** An unplugged output ends fullscreen on it; a disabled one does not. */
  remove({ unplug = false } = {}) {
    this.isGone = true;
    this.isUnplugged = unplug;
    if (unplug) this.#removeGlobal();
    for (const window of this.river.windows) {
      if (unplug && window.requested.fullscreen === this) window.requested.fullscreen = null;
    }
    this.river.dirty();
  }

  #removeGlobal() {
    if (this.#global) this.river.server.removeGlobal(this.#global);
    this.#global = null;
  }

  attachLayers(resource, shell) {
    if (this.#layers) shell.fail("object_already_created");
    this.#layers = resource.on({ set_default: () => this.river.defaultOutput = this });
    resource.onDestroy = () => this.#layers = null;
    this.river.dirty();
  }

  detach(saysGoodbye) {
    this.resource?.retire(saysGoodbye && "removed");
    this.#layers?.retire();
    this.resource = this.#layers = null;
    this.#sent = {};
  }

  #sendIfChanged(resource, event, ...values) {
    if (!resource || this.#sent[event] === values.join()) return;
    this.#sent[event] = values.join();
    resource.send(event, ...values);
  }

  manageStart() {
    const { river, box, usable } = this;
    if (this.isGone) {
      this.detach(true);
      this.#removeGlobal();
      river.outputs = river.outputs.filter((each) => each !== this);
      return;
    }
    if (!river.manager) return;
    this.#sendIfChanged(
      this.#layers,
      "non_exclusive_area",
      usable.x,
      usable.y,
      usable.width,
      usable.height,
    );
    this.resource ??= river.police(river.manager.announce("output")).on({
      set_presentation_mode: (mode) => mode > 1 && this.resource.fail("invalid_presentation_mode"),
    }, this);
    if (this.#global) this.#sendIfChanged(this.resource, "wl_output", this.#global.name);
    this.#sendIfChanged(this.resource, "dimensions", box.width, box.height);
    this.#sendIfChanged(this.resource, "position", box.x, box.y);
    this.#sendIfChanged(this.resource, "capture_sessions", 0);
  }

  #sendMode(resource) {
    const { box: { width, height }, scale } = this;
    resource.send("mode", 1, Math.round(width * scale), Math.round(height * scale), 60_000);
    resource.send("scale", Math.ceil(scale));
  }

  #tellChangedMode() {
    if (!this.#isReshaped) return;
    this.#isReshaped = false;
    for (const resource of this.river.server.resources(WlOutput)) {
      if (resource.data !== this) continue;
      this.#sendMode(resource);
      resource.send("done");
    }
  }

  /** Only now does a new output get its `wl_output`, or that a new mode, outside any sequence. */
  renderFinish() {
    if (this.isGone) return;
    if (this.#global) return this.#tellChangedMode();
    this.#global = this.river.server.addGlobal(WlOutput, 4, (resource) => {
      resource.on({}, this);
      this.#sendMode(resource);
      resource.send("name", this.name);
      resource.send("description", `Headless output ${this.name.replace(/\D/g, "")}`);
      resource.send("done");
    });
    this.#sendIfChanged(this.resource, "wl_output", this.#global.name);
  }
}
