// A bar item, from Deno's API. `bar { right "extensions" "clock"; }`
import type { Extension } from "./cress.d.ts";

export default {
  api: 1,
  on: {
    start(cress) {
      const update = (): void => cress.setBarText(`load ${Deno.loadavg()[0]!.toFixed(2)}`);
      update();
      setInterval(update, 5000);
    },
  },
} satisfies Extension;
