// Monitors behind wlr-output-management, wlr-output-power-management and ext-idle-notify.
import { ExtIdleNotifierV1 } from "../../protocol/generated/ext_idle_notify_v1.ts";
import { ZwlrOutputManagerV1 } from "../../protocol/generated/wlr_output_management_unstable_v1.ts";
import { ZwlrOutputPowerManagerV1 } from "../../protocol/generated/wlr_output_power_management_unstable_v1.ts";

function boxOf({ mode, scale, transform, x, y }) {
  const [width, height] = [mode.width, mode.height].map((each) => Math.trunc(each / scale));
  return transform % 2 ? { x, y, width: height, height: width } : { x, y, width, height };
}

/** A change is `scheduled`, then `sent` with a manage sequence, and `current` after its render. */
export class Monitors {
  heads = [];
  /** Each configuration that a client has sent, as "test" or "apply". */
  requests = [];
  /** Whether the hardware takes a head in a state, in a test and in earnest. */
  passesTest = () => true;
  passesCommit = () => true;
  /** Runs just before river handles a request, for what crosses that request on the wire. */
  beforeRequest = () => {};
  idleNotifications = new Set();
  #managers = new Set();
  #serial = 1;
  #told = "";
  #pending = { scheduled: null, sent: null };

  constructor(river) {
    this.river = river;
    river.monitors = this;
    river.server.addGlobal(ZwlrOutputManagerV1, 4, (manager) => this.#bind(manager));
    river.server.addGlobal(
      ZwlrOutputPowerManagerV1,
      1,
      (manager) => manager.on({ get_output_power: (made, { data }) => this.#control(made, data) }),
    );
    river.server.addGlobal(ExtIdleNotifierV1, 2, (notifier) =>
      notifier.on({
        get_input_idle_notification: (made) => {
          this.idleNotifications.add(made);
          made.onDestroy = () => this.idleNotifications.delete(made);
        },
      }));
  }

  head(name) {
    return this.heads.find((each) => each.spec.name === name);
  }

  plug(spec) {
    const boxes = this.heads.filter((it) => it.scheduled.isOn).map((it) => boxOf(it.scheduled));
    const x = Math.max(0, ...boxes.map((box) => box.x + box.width));
    const mode = spec.modes[0] ?? { width: 1280, height: 720, refresh: 0 };
    const scheduled = { isOn: true, isLit: true, mode, scale: 1, transform: 0, x, y: 0, sync: 0 };
    this.heads.push({ spec, scheduled, resources: new Set(), customModes: new Set() });
    this.river.dirty();
  }

  /** The serial stays valid until the next render. */
  unplug(name) {
    const head = this.head(name);
    this.heads = this.heads.filter((each) => each !== head);
    for (const resource of head.resources) {
      for (const each of [...resource.modes.values(), resource]) each.retire("finished");
    }
    head.output?.remove({ unplug: true });
    this.#told = "";
    this.river.dirty();
  }

  /** What another program's configuration does. */
  change(name, fields) {
    this.#schedule(new Map([[this.head(name), fields]]), null);
  }

  /** Input after a rest. */
  stir() {
    for (const each of this.idleNotifications) {
      for (const event of ["idled", "resumed"]) each.send(event);
    }
  }

  #schedule(changes, configuration) {
    for (const [head, fields] of changes) head.scheduled = { ...head.scheduled, ...fields };
    this.#pending.scheduled?.send("failed");
    this.#pending.scheduled = configuration;
    this.river.dirty();
  }

  manageStart() {
    this.#pending = { scheduled: null, sent: this.#pending.scheduled };
    for (const head of this.heads) {
      const state = head.sent = head.scheduled;
      if (state.isOn) head.output ??= this.river.addOutput(head.spec.name, boxOf(state));
      else head.output = head.output?.remove();
      if (head.output) Object.assign(head.output, { box: boxOf(state), scale: state.scale });
    }
  }

  renderFinish() {
    const heads = this.heads.filter((each) => each.sent);
    const works = heads.every(({ spec, sent }) => this.passesCommit(spec.name, sent));
    this.#pending.sent?.send(works ? "succeeded" : "failed");
    this.#pending.sent = null;
    if (!works) {
      for (const head of heads) head.scheduled = head.sent = head.current;
      return this.river.dirty();
    }
    const told = (state) => JSON.stringify({ ...state, isLit: null });
    for (const head of heads) {
      const before = head.current;
      head.current = head.sent;
      if (!before) { for (const manager of this.#managers) this.#announce(manager, head); }
      else if (told(before) !== told(head.current)) this.#tellChange(head);
    }
    const all = JSON.stringify(heads.map(({ current }) => told(current)));
    if (all === this.#told) return;
    this.#told = all;
    this.#serial++;
    for (const manager of this.#managers) manager.send("done", this.#serial);
  }

  #bind(manager) {
    this.#managers.add(manager.on({
      create_configuration: (made, serial) => this.#configure(made, serial),
      stop: () => manager.send("finished"),
    }));
    manager.onDestroy = () => this.#managers.delete(manager);
    for (const head of this.heads) if (head.current) this.#announce(manager, head);
    manager.send("done", this.#serial);
  }

  #announce(manager, head) {
    const { name, make, model, serial, millimetres, modes } = head.spec;
    const resource = Object.assign(manager.announce("head").on({}, head), { modes: new Map() });
    head.resources.add(resource);
    resource.onDestroy = () => head.resources.delete(resource);
    resource.send("name", name);
    resource.send("description", `${[make, model, serial].filter(Boolean).join(" ")} (${name})`);
    if (millimetres) resource.send("physical_size", ...millimetres);
    for (const [event, text] of Object.entries({ make, model, serial_number: serial })) {
      if (text) resource.send(event, text);
    }
    for (const mode of modes) this.#announceMode(head, resource, mode);
    if (this.#hasCustomMode(head)) this.#announceMode(head, resource, null);
    this.#tellState(head, resource);
  }

  #hasCustomMode({ spec, current }) {
    return current.isOn && !spec.modes.includes(current.mode);
  }

  /** Null stands for the custom mode. */
  #announceMode(head, resource, mode) {
    const made = resource.announce("mode").on({}, mode);
    resource.modes.set(mode, made);
    if (!mode) head.customModes.add(made);
    made.onDestroy = () => resource.modes.delete(mode) && head.customModes.delete(made);
    if (mode) made.send("size", mode.width, mode.height);
    if (mode) made.send("refresh", mode.refresh);
    if (mode === head.spec.modes[0]) made.send("preferred");
  }

  #tellChange(head) {
    // wlroots gives every client the custom mode only if no client has it.
    const isNew = this.#hasCustomMode(head) && head.customModes.size === 0;
    for (const resource of head.resources) {
      if (isNew) this.#announceMode(head, resource, null);
      this.#tellState(head, resource);
    }
  }

  #tellState(head, resource) {
    const { isOn, mode, x, y, transform, scale, sync } = head.current;
    resource.send("enabled", Number(isOn));
    if (!isOn) return;
    const current = resource.modes.get(this.#hasCustomMode(head) ? null : mode);
    if (!current) return this.river.server.crash("a head is held without its current mode");
    if (this.#hasCustomMode(head)) current.send("size", mode.width, mode.height);
    resource.send("current_mode", current);
    resource.send("position", x, y);
    resource.send("transform", transform);
    resource.send("scale", scale);
    resource.send("adaptive_sync", sync);
  }

  #configure(configuration, serial) {
    const changes = new Map();
    const add = (head, fields) => {
      if (changes.has(head)) configuration.fail("already_configured_head");
      if (head) changes.set(head, fields);
      return fields;
    };
    const finish = (request) => {
      configuration.guard = (next) => next === "destroy" || configuration.fail("already_used");
      this.beforeRequest(request);
      this.requests.push(request);
      if (serial !== this.#serial) return configuration.send("cancelled");
      const on = [...changes].filter(([head, { isOn }]) => isOn && this.heads.includes(head));
      if (on.some(([, state]) => !(boxOf(state).width > 0 && boxOf(state).width < Infinity))) {
        this.river.server.crash("an output has no size");
      }
      // As with Xwayland.
      if (on.some(([, { x, y }]) => x < 0 || y < 0)) return configuration.send("failed");
      if (request === "apply") return this.#schedule(changes, configuration);
      const passes = on.every(([{ spec }, state]) => this.passesTest(spec.name, state));
      configuration.send(passes ? "succeeded" : "failed");
    };
    configuration.on({
      disable_head: ({ data }) => add(data, { isOn: false, isLit: true }),
      enable_head(made, { data: head }) {
        const { isLit: _, ...current } = head?.current ?? {};
        const state = add(head, { ...current, isOn: true });
        made.on({
          set_mode: ({ data }) => state.mode = data ?? state.mode,
          set_custom_mode: (width, height, refresh) => state.mode = { width, height, refresh },
          set_position: (x, y) => Object.assign(state, { x, y }),
          set_transform: (transform) => state.transform = transform,
          set_adaptive_sync: (sync) => state.sync = sync,
          set_scale: (scale) =>
            scale > 0 ? state.scale = Math.round(scale * 120) / 120 : made.fail("invalid_scale"),
        });
      },
      test: () => finish("test"),
      apply: () => finish("apply"),
    });
  }

  #control(control, output) {
    const head = this.heads.find((each) => each.spec.name === output?.name && each.current?.isOn);
    if (!head || head.control) return control.retire("failed");
    head.control = control.on({
      set_mode: (mode) => {
        if (!head.scheduled.isOn) this.river.server.crash("set_mode for a disabled output");
        head.scheduled = { ...head.scheduled, isLit: mode === 1 };
        this.river.dirty();
      },
    });
    control.onDestroy = () => head.control = null;
    control.send("mode", Number(head.current.isLit));
  }
}
