/** Fills two outputs with a window of each kind that a restart must bring back. */
export async function furnish(stage) {
  const [, b] = await stage.openAll("a", "b", "c", "full", "pad", "float");
  await stage.act("toggle_float");
  await stage.act("move_left", 90);
  await stage.act("send_to_scratchpad", "notes", { window: (await stage.described("pad")).id });
  const full = { window: (await stage.described("full")).id };
  await stage.act("send_to_next_output", full);
  await stage.act("toggle_fullscreen", full);
  await stage.act("set_window_tags", 2, { window: (await stage.described("a")).id });
  await stage.act("zoom", { window: (await stage.described("c")).id });
  await stage.act("set_primary_side", "top");
  await stage.open("dialog", { parent: b, size: [200, 100] });
  await stage.addLayer({ zone: 30 });
}
