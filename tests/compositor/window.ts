import { containsPoint, inset } from "../../wm/layouts/geometry.ts";
import { becomeDecoration } from "./managed_surfaces.ts";

let nextIdentifier = 1;

function freshRequests() {
  return {
    fullscreen: null,
    hidden: false,
    border: 0,
    color: [0, 0, 0, 0],
    clip: null,
    contentClip: null,
  };
}

/**
 * A window together with the program behind it. `spec` takes appId, pid, title, parent, min, max,
 * size (what it picks when left to choose), takes (maps a proposal to another size) and color.
 */
export class Window {
  identifier = `window-${nextIdentifier++}`;
  resource = null;
  requested = freshRequests();
  position = { x: 0, y: 0 };
  /** What the last finished frame showed, or null. */
  drawn = null;
  size = null;
  isFrozen = false;
  isClosed = false;
  /** What the program has been told. */
  told = { fullscreen: false, maximized: false };

  #node = null;
  #events = [];
  #proposal = null;
  #configured = null;
  #unanswered = null;
  #sentSize = null;
  #wantsClose = false;

  constructor(river, spec) {
    Object.assign(this, { river, spec: { size: [400, 300], ...spec } });
    // River does not tell a successor about parents, so this is sent only once.
    if (spec.parent) this.#events.push(() => ["parent", spec.parent.resource]);
    if (spec.fullscreen) this.request("fullscreen");
  }

  get hasKeyboard() {
    return this.river.seats.some((seat) => seat.focused === this);
  }

  takesInputAt(point) {
    const { box, border, clip } = this.drawn;
    return containsPoint(inset(box, -border), point) && (!clip || containsPoint(clip, point));
  }

  #tell(event) {
    this.#events.push(event);
    this.river.dirty();
  }

  setTitle(title) {
    this.spec.title = title;
    this.#tell(() => ["title", title]);
  }

  setAppId(appId) {
    this.spec.appId = appId;
    this.#tell(() => ["app_id", appId]);
  }

  setParent(parent) {
    this.#tell(() => ["parent", parent?.resource ?? null]);
  }

  /** fullscreen, exit_fullscreen, maximize, unmaximize, minimize, pointer_move or pointer_resize. */
  request(what, edges) {
    const seat = () => this.river.seats[0].resource;
    this.#tell(() => [`${what}_requested`, what.startsWith("pointer") ? seat() : null, edges]);
  }

  resizeItself(width, height) {
    this.size = [width, height];
    this.river.renderDirty();
  }

  setColor(color) {
    this.spec.color = color;
    this.river.captures?.update();
  }

  freeze() {
    this.isFrozen = true;
  }

  thaw() {
    this.isFrozen = false;
    if (this.#unanswered) this.#answer();
    this.river.renderDirty();
  }

  close() {
    this.isClosed = true;
    this.river.dirty();
  }

  detach(saysGoodbye) {
    this.resource?.retire(saysGoodbye && "closed");
    this.#node?.retire();
    this.resource = this.#node = this.#sentSize = null;
    this.requested = freshRequests();
    this.told = { fullscreen: false, maximized: false };
    this.river.dirty();
  }

  #restack(index) {
    const { windows } = this.river;
    windows.splice(windows.indexOf(this), 1);
    windows.splice(index(windows), 0, this);
  }

  #attachNode(node) {
    if (this.#node) this.resource.fail("node_exists");
    this.#node = this.river.police(node).on({
      set_position: (x, y) => this.position = { x, y },
      place_top: () => this.#restack((all) => all.length),
      place_bottom: () => this.#restack(() => 0),
      place_above: ({ data }) => data && this.#restack((all) => all.indexOf(data) + 1),
      place_below: ({ data }) => data && this.#restack((all) => all.indexOf(data)),
    }, this);
    node.onDestroy = () => this.#node = null;
  }

  #announce() {
    const { river, spec } = this;
    const resource = this.resource = river.police(river.manager.announce("window"));
    const check = (error, ...values) => values.some((each) => each < 0) && resource.fail(error);
    const clip = (name) => (x, y, width, height) => {
      check("invalid_clip_box", width, height);
      this.requested[name] = width > 0 && height > 0 ? { x, y, width, height } : null;
    };
    resource.on({
      get_node: (node) => this.#attachNode(node),
      get_decoration_above: (made, { data }) => becomeDecoration(river, made, data, this),
      get_decoration_below: (made, { data }) => becomeDecoration(river, made, data, this, true),
      close: () => this.#wantsClose = true,
      propose_dimensions: (width, height) => {
        check("invalid_dimensions", width, height);
        this.#proposal = [width, height];
      },
      set_dimension_bounds: (width, height) => check("invalid_dimensions", width, height),
      hide: () => this.requested.hidden = true,
      show: () => this.requested.hidden = false,
      set_borders: (edges, width, ...color) => {
        check("invalid_border", width);
        Object.assign(this.requested, { border: edges ? width : 0, color });
      },
      set_clip_box: clip("clip"),
      set_content_clip_box: clip("contentClip"),
      fullscreen: ({ data }) => this.requested.fullscreen = data ?? this.requested.fullscreen,
      exit_fullscreen: () => this.requested.fullscreen = null,
      inform_fullscreen: () => this.told.fullscreen = true,
      inform_not_fullscreen: () => this.told.fullscreen = false,
      inform_maximized: () => this.told.maximized = true,
      inform_unmaximized: () => this.told.maximized = false,
    }, this);
    resource.send("unreliable_pid", spec.pid ?? Deno.pid);
    resource.send("identifier", this.identifier);
    resource.send("dimensions_hint", ...spec.min ?? [0, 0], ...spec.max ?? [0, 0]);
    resource.send("decoration_hint", 3);
    this.#sendEvents();
    resource.send("app_id", spec.appId ?? null);
    resource.send("title", spec.title ?? null);
    resource.send("capture_sessions", 0);
  }

  #sendEvents() {
    for (const event of this.#events.splice(0)) this.resource.send(...event());
  }

  manageStart() {
    const { river } = this;
    if (this.isClosed) {
      this.detach(true);
      river.windows = river.windows.filter((each) => each !== this);
      for (const seat of river.seats) if (seat.focused === this) seat.focused = null;
    } else if (!this.resource && river.manager) this.#announce();
    else if (this.resource && this.#events.length > 0) this.#sendEvents();
  }

  #answer() {
    const own = this.size ?? this.spec.size;
    const wanted = this.#unanswered.map((value, axis) => value || own[axis]);
    this.size = this.spec.takes?.(...wanted) ?? wanted;
    this.#unanswered = null;
  }

  /** Returns whether river must wait for this window. */
  manageFinish() {
    const box = this.requested.fullscreen?.box;
    const wanted = box ? [box.width, box.height] : this.#proposal;
    this.#proposal = null;
    if (wanted && !box) this.#sentSize = null;
    if (wanted && wanted.join() !== this.#configured) {
      this.#configured = wanted.join();
      this.#unanswered = wanted;
    }
    if (this.#wantsClose && this.#configured && !this.isFrozen) this.close();
    if (this.#unanswered && !this.isFrozen) this.#answer();
    return this.#unanswered !== null;
  }

  renderStart() {
    if (!this.size || !this.resource || this.#sentSize === this.size) return;
    const isNews = this.#sentSize?.join() !== this.size.join();
    this.#sentSize = this.size;
    if (isNews) this.resource.send("dimensions", ...this.size);
  }

  renderFinish() {
    const { hidden, fullscreen, border, color, clip, contentClip } = this.requested;
    if (hidden || !this.size) return this.drawn = null;
    const width = Math.min(this.size[0], contentClip?.width ?? Infinity);
    const height = Math.min(this.size[1], contentClip?.height ?? Infinity);
    const { x, y } = this.position;
    this.drawn = fullscreen ? { box: fullscreen.box, fullscreen, border: 0, color } : {
      box: { x, y, width, height },
      border,
      color,
      clip: clip && { ...clip, x: x + clip.x, y: y + clip.y },
    };
  }
}
