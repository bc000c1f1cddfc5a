import { dirname, resolve } from "@std/path";
import { configCandidates } from "../config/files.ts";
import { findConfig } from "../config/load.ts";
import { declarations } from "../extensions/declarations.ts";
import { exists, reasonOf } from "../system/files/files.ts";
import { printable } from "../system/text/text.ts";
import { UserError } from "../wm/language/user_error.ts";
import { quote } from "../wm/language/values.ts";
import { type Invocation, UsageError } from "./invocation.ts";
import { print } from "./print.ts";

const TYPES = "cress.d.ts";

const STARTER = `import type { Extension } from "./${TYPES}";

export default {
  api: 1,
  layouts: {
    // cress msg set_layout rows. Super+Space reaches it only if the config's cycle has it:
    // layout_cycle "tile" "rows" "monocle"
    rows(area, count, { gap }) {
      const step = (area.height + gap) / count;
      return Array.from({ length: count }, (_, index) => ({
        ...area,
        y: area.y + index * step,
        height: step - gap,
      }));
    },
  },
  actions: {
    // cress msg call count_windows, or in keybinds: call Super X "count_windows"
    async count_windows(cress) {
      const { windows } = await cress.state();
      cress.show(\`Windows: \${windows.length}\`);
    },
  },
  on: {
    // bar { right "extensions" "clock"; }
    windowFocused(cress, window) {
      cress.setBarText(window?.app_id ?? "");
    },
  },
} satisfies Extension;
`;

export function run({ words: [given, ...others], usage }: Invocation): number {
  if (others.length > 0 || (given !== undefined && !/(?<!\.d)\.ts$/.test(given))) {
    throw new UsageError(`name one file that ends in .ts; usage: ${usage}`);
  }
  const config = findConfig(null);
  const path = resolve(given ?? `${dirname(config ?? configCandidates()[0]!)}/extension.ts`);
  const [types, isNew] = [`${dirname(path)}/${TYPES}`, !exists(path)];
  try {
    Deno.mkdirSync(dirname(path), { recursive: true });
    if (isNew) Deno.writeTextFileSync(path, STARTER, { createNew: true });
    Deno.writeTextFileSync(types, declarations());
  } catch (error) {
    throw new UserError(`cannot write in ${dirname(path)}: ${reasonOf(error)}`);
  }
  print(`${isNew ? "Wrote" : "Kept"} ${printable(path)}\nWrote ${printable(types)}\n`);
  if (!isNew) return 0;
  const start = config ? "" : " (`cress default-config` prints one to start from)";
  print(`Add this line to your config${start}:\n  extension ${quote(path)}\n`);
  return 0;
}
