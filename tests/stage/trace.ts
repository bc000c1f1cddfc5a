// Rebuilds the desktop from the messages between river and its window manager. Both back ends feed
// it, so that scenarios assert the same things on both.

const FLAGS = {
  hide: { shown: false },
  show: { shown: true },
  use_ssd: { serverDecorated: true },
  use_csd: { serverDecorated: false },
  inform_resize_start: { resizing: true },
  inform_resize_end: { resizing: false },
  exit_fullscreen: { fullscreen: false },
  fullscreen: { fullscreen: true },
};

function toBox([x, y, width, height]) {
  return width > 0 && height > 0 ? { x, y, width, height } : null;
}

export class Trace {
  /** Every message of river's own protocols since the last `clear`. */
  messages = [];
  frames = 0;
  isInSequence = false;
  isLocked = false;
  onFrame = null;
  #windows = new Map();
  #nodes = new Map();
  #stack = [];
  #focus = new Map();

  /** From bottom to top. */
  get windows() {
    return this.#stack;
  }

  window(title) {
    return this.#stack.find((each) => each.title === title);
  }

  /** The titles on screen, sorted. */
  get shown() {
    return this.#stack.filter((each) => each.shown && each.size).map((each) => each.title).sort();
  }

  /** For each seat, the title of the window that it was last told to focus. */
  get focuses() {
    return [...this.#focus.values()].map((window) => window?.title ?? null);
  }

  get focus() {
    return this.focuses[0] ?? null;
  }

  /** Position and proposed size. */
  box(title) {
    const window = this.window(title);
    return window && [window.x, window.y, ...window.proposals.at(-1) ?? []];
  }

  /** All that the user would notice, for comparing one frame with another. */
  get look() {
    const shown = this.#stack.filter((each) => each.shown);
    const isStacked = (window) => !window.tiled && !window.fullscreen && window.border > 0;
    const describe = ({ title, fullscreen, border, color, tiled, clip, x, y, size, proposals }) => {
      // A float may have chosen its size itself, and has reported it by the end of the frame.
      const box = [x, y, ...(tiled ? proposals.at(-1) : size) ?? []];
      return fullscreen
        ? { title, fullscreen }
        : { title, box, color: border ? color : null, clip };
    };
    return {
      focus: this.focus,
      tiles: shown.filter((each) => !isStacked(each)).map(describe)
        .sort((a, b) => a.title.localeCompare(b.title)),
      floats: shown.filter(isStacked).map(describe),
    };
  }

  requests(...names) {
    return this.messages.filter((it) =>
      !it.isEvent && (names.length === 0 || names.includes(it.name))
    );
  }

  clear() {
    this.messages = [];
  }

  add(message) {
    const { name, args } = message;
    if (!message.interface?.startsWith("river_") && name !== "set_shape") return;
    this.messages.push(message);
    if (message.interface === "river_window_manager_v1") this.#manager(message);
    else if (message.interface === "river_window_v1") {
      this.#window(this.#windows.get(message.id), message);
    } else if (message.interface === "river_node_v1") {
      this.#node(this.#nodes.get(message.id), message);
    } else if (message.interface === "river_seat_v1") {
      if (name === "focus_window") this.#focus.set(message.id, this.#windows.get(args[0]));
      if (name === "clear_focus") this.#focus.set(message.id, null);
      if (name === "removed") this.#focus.delete(message.id);
    }
  }

  /** Call when the window manager has gone, before its successor connects. */
  forget() {
    this.#windows.clear();
    this.#focus.clear();
    this.#stack = [];
    this.isInSequence = false;
  }

  #manager({ name, args }) {
    if (name === "manage_start" || name === "render_start") this.isInSequence = true;
    else if (name === "session_locked" || name === "session_unlocked") {
      this.isLocked = name === "session_locked";
    } else if (name === "render_finish") {
      this.isInSequence = false;
      this.frames++;
      this.onFrame?.();
    } else if (name === "seat") this.#focus.set(args[0], null);
    else if (name === "window") {
      const window = {
        shown: true,
        fullscreen: false,
        proposals: [],
        clip: null,
        contentClip: null,
      };
      this.#windows.set(args[0], window);
      this.#stack.push(window);
    }
  }

  #window(window, { id, name, args }) {
    if (!window) return;
    Object.assign(window, FLAGS[name]);
    // Hidden before its first size, a window waits for its lineage, and opens with its second.
    // A window that has been fullscreen since the start has had no size either.
    if (name === "hide" && window.proposals.length === 0 && !window.fullscreen) window.waits = true;
    if (name === "dimensions" && window.waits && window.proposals.length < 2) {
      // An X11 window tells its size unasked, and opens with its first proposal.
      if (window.proposals.length === 0) window.waits = false;
      else window.firstSize = args;
      return;
    }
    // With Xwayland, a window is hidden for a sequence even if it has nothing to wait for.
    if (name === "show" && window.waits) {
      window.waits = false;
      window.size ??= window.firstSize;
    }
    if (name === "title") window.title = args[0];
    else if (name === "capture_sessions") window.captures = args[0];
    else if (name === "app_id") window.appId = args[0];
    else if (name === "dimensions") window.size = args;
    else if (name === "propose_dimensions") window.proposals.push(args);
    else if (name === "get_node") this.#nodes.set(args[0], window);
    else if (name === "set_tiled") window.tiled = args[0] !== 0;
    else if (name === "set_capabilities") window.capabilities = args[0];
    else if (name === "set_clip_box") window.clip = toBox(args);
    else if (name === "set_content_clip_box") window.contentClip = toBox(args);
    else if (name === "set_borders") {
      window.border = args[1];
      window.color = args.slice(2, 5).reduce((color, each) => color << 8 | each >>> 24, 0);
    } else if (name === "closed") {
      this.#windows.delete(id);
      this.#stack.splice(this.#stack.indexOf(window), 1);
      for (const [seat, focus] of this.#focus) if (focus === window) this.#focus.set(seat, null);
    }
  }

  #node(window, { name, args }) {
    if (!window) return;
    if (name === "set_position") [window.x, window.y] = args;
    const index = name.startsWith("place_") ? this.#stack.indexOf(window) : -1;
    if (index < 0) return;
    this.#stack.splice(index, 1);
    if (name === "place_top") this.#stack.push(window);
    else this.#stack.unshift(window);
  }
}
