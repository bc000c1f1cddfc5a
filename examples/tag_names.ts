// Hooks: the bar names each tag after the programs on it.
import type { Cress, Extension } from "./cress.d.ts";

async function nameTags(cress: Cress): Promise<void> {
  const { outputs, windows } = await cress.state();
  for (const { name } of outputs) {
    const labels = Array.from({ length: 32 }, (_, bit) => {
      const own = windows.filter((each) => each.output === name && each.tags & 1 << bit);
      const programs = new Set(own.map((each) => each.app_id.split(".").at(-1)));
      return own.length > 0 ? [bit + 1, ...programs].join(" ") : "";
    });
    cress.setTagLabels(name, labels);
  }
}

export default {
  api: 1,
  on: {
    start: nameTags,
    windowOpened: nameTags,
    windowClosed: nameTags,
    windowMoved: nameTags,
    windowRetitled: (cress, window, before) => window.app_id !== before.app_id && nameTags(cress),
  },
} satisfies Extension;
