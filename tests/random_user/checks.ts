// What must hold after each step, by what clients receive and by pixels.
import { assert, assertEquals } from "@std/assert";
import { containsPoint, inset, intersection } from "../../wm/layouts/geometry.ts";

async function checkKeyboard(user, focused) {
  const { stage, programs } = user;
  const { window, typed } = programs.get(focused?.title) ?? {};
  if (!typed) {
    return assert(window ? window.hasKeyboard : !stage.puppet.focused?.address, "the keyboard");
  }
  // The check is repeated until it holds, and so sees the key of an earlier try arrive.
  user.typedBefore ??= stage.read(typed) ?? "";
  await stage.press("x");
  assert(stage.read(typed)?.length > user.typedBefore.length, `${typed} gets what is typed`);
  user.typedBefore = null;
}

function descends(window, ancestor, windows) {
  const parent = windows.find(({ id }) => id === window.parent);
  return !!parent && (parent === ancestor || descends(parent, ancestor, windows));
}

/** Xwayland draws no new size while the old picture is wholly covered: it gets no frame callback. */
function mayBeStale(window, programs, windows) {
  return programs.get(window.title).typed && !window.floating &&
    windows.some((it) => it.visible && it.floating && containsPoint(inset(it.box, -2), window.box));
}

function checkSeen({ programs }, picture, { windows }, focused) {
  assert(focused.visible, `${focused.title} is visible`);
  if (mayBeStale(focused, programs, windows)) return;
  // Its own dialogs may cover a window.
  const kin = windows.filter((each) => each === focused || descends(each, focused, windows));
  const colors = kin.map(({ title }) => programs.get(title).color);
  const { x, y, width, height } = intersection(focused.box, { x: 0, y: 0, ...picture });
  const found = picture.bounds((color) => colors.includes(color), [x, y, width, height]);
  assert(found, `${focused.title} can be seen`);
}

function sizeOf(clip) {
  return clip && { width: clip.width, height: clip.height };
}

function checkTiles({ programs, stage }, picture, { windows, outputs }) {
  const shown = windows.filter((each) => each.visible);
  for (const tile of shown.filter((each) => !each.floating)) {
    const { window, color, typed } = programs.get(tile.title);
    if (window) assertEquals(window.size, [tile.box.width, tile.box.height], tile.title);
    const { usable } = outputs.find(({ name }) => name === tile.output);
    // An xterm cannot be as small as every tile, and is cut to it.
    const box = { ...tile.box, ...typed && sizeOf(stage.trace.window(tile.title).contentClip) };
    // Scaling blurs the outermost pixels, and a fresh split has a mark on them.
    const margin = tile.focused && tile.groups.length > 0 ? 6 : 2;
    const { x, y, width, height } = inset(intersection(box, inset(usable, 6)), margin);
    if (width < 1 || height < 1 || mayBeStale(tile, programs, windows)) continue;
    for (const point of [{ x: x + width - 1, y }, { x, y: y + height - 1 }]) {
      if (shown.some((it) => it.floating && containsPoint(inset(it.box, -30), point))) continue;
      assertEquals(picture.at(point.x, point.y), color, `${tile.title} at ${point.x},${point.y}`);
    }
  }
}

/** Throws unless the desktop is what `cress state` says. */
export async function checkDesktop(user) {
  const { stage, programs, interruption } = user;
  const state = await stage.state();
  assertEquals(state.windows.map(({ title }) => title).sort(), [...programs.keys()].sort());
  assertEquals(state.locked, interruption?.isLock ?? false);
  if (interruption) return assert(interruption.isLock || interruption.layer.hasKeyboard) ?? true;
  const focused = state.windows.find((each) => each.focused);
  // A selected group is tinted.
  if (state.seats[0].selected_group === null) {
    const picture = await stage.picture("-s", "1");
    if (focused) checkSeen(user, picture, state, focused);
    checkTiles(user, picture, state);
  }
  await checkKeyboard(user, focused);
  return true;
}
