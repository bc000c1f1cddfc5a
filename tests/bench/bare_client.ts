// The least that answers the benchmark's keys on cress's own bindings: no model, no second thread.
// What cress takes longer than this is its own doing, and the rest is the runtime's and river's.
import { RiverWindowManagerV1 } from "../../protocol/generated/river_window_management_v1.ts";
import { RiverXkbBindingsV1 } from "../../protocol/generated/river_xkb_bindings_v1.ts";
import { channelsOf } from "../../river/surfaces/color.ts";
import { connectToRiver } from "../../river/connect.ts";
import { PollSet } from "../../system/native/descriptors.ts";

const [SUPER, ALL_EDGES, BORDER] = [64, 15, 2];
const [FOCUSED, UNFOCUSED] = [0x89b4faff, 0x45475aff].map(channelsOf);

const registry = connectToRiver();
const { connection } = registry;
const bindings = registry.bind(RiverXkbBindingsV1);

const windows = [];
let [seat, focus, isShown] = [null, null, true];
const sent = { hasKeys: false, hasLayout: false, focus: null, border: null, isShown };

function moveFocus(step) {
  focus = windows.at((windows.indexOf(focus) + step) % windows.length);
}

const KEYS = {
  j: () => moveFocus(1),
  k: () => moveFocus(-1),
  1: () => isShown = true,
  2: () => isShown = false,
};

function addWindow(window) {
  const node = window.getNode();
  windows.push(focus = Object.assign(window, { node }));
  sent.hasLayout = false;
  window.listen({
    closed() {
      windows.splice(windows.indexOf(window), 1);
      focus = windows.at(-1);
      sent.hasLayout = false;
      node.destroy();
      window.destroy();
    },
  });
}

/** The first window on the left, and the others in a column, as cress and its peers have them. */
function layOut() {
  windows.forEach((window, index) => {
    const height = Math.floor(720 / (index === 0 ? 1 : windows.length - 1));
    window.proposeDimensions(640 - 2 * BORDER, Math.max(1, height - 2 * BORDER));
    window.node.setPosition((index && 640) + BORDER, (index && (index - 1) * height) + BORDER);
    window.setBorders(ALL_EDGES, BORDER, ...UNFOCUSED);
  });
  sent.border = null;
}

function manageStart() {
  if (!sent.hasKeys) {
    for (const [key, pressed] of Object.entries(KEYS)) {
      bindings.getXkbBinding(seat, key.charCodeAt(0), SUPER).listen({ pressed }).enable();
    }
  }
  if (!sent.hasLayout) layOut();
  sent.hasKeys = sent.hasLayout = true;
  const wanted = isShown ? focus : null;
  if (wanted !== sent.focus) {
    if (wanted) seat.focusWindow(wanted);
    else seat.clearFocus();
  }
  sent.focus = wanted;
  manager.manageFinish();
}

function renderStart() {
  if (focus !== sent.border) {
    sent.border?.setBorders(ALL_EDGES, BORDER, ...UNFOCUSED);
    focus?.setBorders(ALL_EDGES, BORDER, ...FOCUSED);
  }
  sent.border = focus;
  if (isShown !== sent.isShown) {
    for (const window of windows) {
      if (isShown) window.show();
      else window.hide();
    }
  }
  sent.isShown = isShown;
  manager.renderFinish();
}

const manager = registry.bind(RiverWindowManagerV1)
  .listen({ manageStart, renderStart, window: addWindow, seat: (proxy) => seat = proxy });

for (const readable = new PollSet([connection.fd]);;) {
  connection.flush();
  if (readable.wait(-1)) connection.dispatch();
}
