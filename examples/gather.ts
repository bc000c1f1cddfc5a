// An action: brings all windows of a program into the view, as one step. `call gather [APP_ID]`
import type { Command, Extension } from "./cress.d.ts";

export default {
  api: 1,
  actions: {
    async gather(cress, call) {
      const { outputs, windows } = await cress.state();
      const output = outputs.find(({ name }) => name === call.output);
      const program = call.argument ?? windows.find(({ id }) => id === call.window)?.app_id;
      const found = windows.filter((each) => each.app_id === program);
      if (!output || found.length === 0) return cress.show("Nothing to gather");
      await cress.batch(...found.flatMap(({ id }): Command[] => [
        ["send_to_output", output.name, { window: id }],
        ["set_window_tags", output.tags, { window: id }],
      ]));
    },
  },
} satisfies Extension;
