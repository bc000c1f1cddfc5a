import { LIBINPUT } from "./hardware.ts";

const CUSTOM = 4;
const OPTIONS = Object.entries(LIBINPUT)
  .flatMap(([group, options]) =>
    Object.entries(options).map(([name, rules]) => ({ name, group, ...rules }))
  );

/** One input device, with its objects in the three protocols, for any number of clients. */
export class Device {
  /** What is in force, by option name. */
  state = {
    seat: "default",
    repeat: [40, 400],
    scroll_factor: 1,
    output: null,
    rectangle: [0, 0, 0, 0],
  };
  keymap = null;
  /** The last event about the layout and about each lock. */
  #reported = {};
  #resources = { input: new Set(), libinput: new Set(), keyboard: new Set() };

  constructor(inputs, { name, type, support = {}, defaults = {} }) {
    Object.assign(this, { inputs, name, type, support: { send_events: 1, ...support } });
    this.defaults = Object.fromEntries(
      OPTIONS.map((it) => [it.name, it.initial ?? defaults[it.name] ?? 0]),
    );
    Object.assign(this.state, this.defaults);
    this.#regroup();
  }

  /** The keyboards of a seat with equal keymaps and repeat settings are one to river. */
  get #group() {
    const id = ({ type, keymap, state }) => `${type} ${state.seat} ${state.repeat} ${keymap}`;
    return [...this.inputs.devices].filter((each) => id(each) === id(this));
  }

  /** Takes the state of the group that it now belongs to, or of a new one, without a word. */
  #regroup() {
    const peer = this.#group.find((each) => each !== this);
    const { layout = 0, numlock = false, capslock = false } = peer?.state ?? {};
    Object.assign(this.state, { layout, numlock, capslock });
  }

  assign(seat) {
    if (seat === this.state.seat) return;
    this.state.seat = seat;
    this.#regroup();
  }

  #track(kind, resource, handlers) {
    this.#resources[kind].add(resource.on(handlers, this));
    resource.onDestroy = () => this.#resources[kind].delete(resource);
    const owner = [...this.#resources.input].find((each) => each.client === resource.client);
    if (kind !== "input" && owner) resource.send("input_device", owner);
  }

  #broadcast(kind, ...event) {
    for (const resource of this.#resources[kind]) {
      resource.send(...event);
      resource.send("done");
    }
  }

  announceInput(manager) {
    const resource = manager.announce("input_device");
    const { state, inputs: { river } } = this;
    const check = (error, ...values) => values.some((each) => each < 0) && resource.fail(error);
    this.#track("input", resource, {
      assign_to_seat: (name) => {
        if (river.seats.some((seat) => seat.name === name && !seat.isGone)) this.assign(name);
      },
      set_repeat_info: (...repeat) => {
        check("invalid_repeat_info", ...repeat);
        state.repeat = repeat;
        this.#regroup();
      },
      set_scroll_factor: (factor) => check("invalid_scroll_factor", state.scroll_factor = factor),
      map_to_output: (output) => state.output = output?.data ?? null,
      map_to_rectangle: (...box) =>
        check("invalid_map_to_rectangle", ...(state.rectangle = box).slice(2)),
    });
    resource.send("type", this.type);
    resource.send("name", this.name);
    resource.send("done");
  }

  #has({ group, has = (support) => support > 0 }) {
    return has(this.support[group] ?? 0);
  }

  #onWire({ array }, value) {
    return array ? new Uint8Array(array.from(value).buffer) : value;
  }

  #set(resource, option, result, raw) {
    const { name, array, values = [0, 1], isValid, takes, group } = option;
    const isWellFormed = array
      ? raw.length === option.initial.length * array.BYTES_PER_ELEMENT
      : !values || values.includes(raw);
    if (!isWellFormed) resource.fail("invalid_arg", name);
    // Stands for a device that is unplugged while the request is on its way.
    if (this.isMute) return result.abandon();
    const value = array ? [...new array(raw.buffer)] : raw;
    if (isValid && !isValid(value)) return result.send("invalid");
    if (!this.#has(option) || (takes && !takes(this.support[group], value))) {
      return result.send("unsupported");
    }
    result.send("success");
    if (name === "accel_profile") return this.#setProfile(value);
    if (name === "accel_speed" && this.state.accel_profile === CUSTOM) return;
    this.#broadcast("libinput", `${name}_current`, this.#onWire(option, this.state[name] = value));
  }

  /** The custom profile has no speed, and no event says that it is lost. */
  #setProfile(profile) {
    if (profile === CUSTOM) this.state.accel_speed = [0];
    this.#broadcast("libinput", "accel_profile_current", this.state.accel_profile = profile);
  }

  announceLibinput(config) {
    const resource = config.announce("libinput_device");
    const setters = OPTIONS.map((
      it,
    ) => [`set_${it.name}`, (result, raw) => this.#set(resource, it, result, raw)]);
    this.#track("libinput", resource, {
      ...Object.fromEntries(setters),
      apply_accel_config: (result, { data }) => {
        if (!(this.support.accel_profiles & data.profile)) return result.send("unsupported");
        this.state.curves = structuredClone(data.curves);
        result.send("success");
        this.#setProfile(data.profile);
      },
    });
    for (const group of Object.keys(LIBINPUT)) {
      resource.send(`${group}_support`, this.support[group] ?? 0);
      for (const option of OPTIONS.filter((it) => it.group === group && this.#has(it))) {
        resource.send(`${option.name}_default`, this.#onWire(option, this.defaults[option.name]));
        resource.send(`${option.name}_current`, this.#onWire(option, this.state[option.name]));
      }
    }
    resource.send("done");
  }

  get layoutNames() {
    const symbols = this.keymap?.slice(this.keymap.indexOf("xkb_symbols")) ??
      'name[1]="English (US)"';
    return [...symbols.matchAll(/name\[\w+\]\s*=\s*"(.*)"/g)].map((match) => match[1]);
  }

  /** Also what a layout key does. */
  setLayout(index) {
    if (index in this.layoutNames) this.#change("layout", index);
  }

  /** Presses `numlock`, `capslock`, or any other key. */
  press(lock) {
    for (const each of this.#group) each.#report();
    if (lock) this.#change(lock, !this.state[lock]);
  }

  #change(what, value) {
    if (this.state[what] === value) return;
    for (const each of this.#group) {
      each.state[what] = value;
      each.#report();
    }
  }

  #report() {
    const { layout, capslock, numlock } = this.state;
    const events = {
      layout: ["layout", layout, this.layoutNames[layout]],
      capslock: [`capslock_${capslock ? "enabled" : "disabled"}`],
      numlock: [`numlock_${numlock ? "enabled" : "disabled"}`],
    };
    for (const [what, event] of Object.entries(events)) {
      if (String(event) !== String(this.#reported[what])) this.#broadcast("keyboard", ...event);
    }
    this.#reported = events;
  }

  /** River sends no layout or lock event until something happens on the keyboard. */
  announceKeyboard(config) {
    if (this.type !== 0) return;
    const resource = config.announce("xkb_keyboard");
    const lock = (name, isOn) => () => this.#change(name, isOn);
    this.#track("keyboard", resource, {
      set_keymap: ({ data }) => {
        this.keymap = data ?? resource.fail("invalid_keymap");
        this.#regroup();
      },
      set_layout_by_index: (index) => this.setLayout(index),
      set_layout_by_name: (name) => this.setLayout(this.layoutNames.indexOf(name)),
      numlock_enable: lock("numlock", true),
      numlock_disable: lock("numlock", false),
      capslock_enable: lock("capslock", true),
      capslock_disable: lock("capslock", false),
    });
    for (const event of Object.values(this.#reported)) resource.send(...event);
    resource.send("done");
  }

  unplug() {
    this.inputs.devices.delete(this);
    for (const resource of Object.values(this.#resources).flatMap((each) => [...each])) {
      resource.retire("removed");
    }
  }
}
