const LOOKS_PER_TRY = 100;

/**
 * Starts `command`, which execs dmenu, and waits until `isShown`. On a busy machine river misses
 * about one X11 popup in a hundred, with any window manager, so it is started anew if need be.
 */
export async function openDmenu(stage, command, isShown) {
  const start = () => stage.start(["sh", "-c", command]);
  let [dmenu, looks] = [start(), 0];
  await stage.until(async () => {
    if (dmenu.status || await isShown()) return true;
    if (++looks % LOOKS_PER_TRY > 0) return false;
    await dmenu.kill();
    dmenu = start();
  });
  if (dmenu.status) throw new Error(`dmenu gave up: ${(await dmenu.finished()).stderr}`);
  return dmenu;
}
