import { example, MINE, readyCount } from "../stage/extensions.ts";
import { plainCress } from "./contender.ts";
import { type, WORKLOADS } from "./workloads.ts";

/** Steps of the ratio on Super+Y and Super+U, small enough that none comes twice in a run. */
const KEYS =
  "keybinds { change_primary_ratio Super Y 0.0007; change_primary_ratio Super U -0.000699; }";

/** Without an extension, and with a layout and hooks from two. */
export function extensionContenders(executable) {
  const plain = plainCress(executable);
  const config = `${plain.config}\n${KEYS}`;
  return [{ ...plain, config }, {
    ...plain,
    name: "cress+extensions",
    config: `${config}\ndefault_layout "spiral"\nextension "mine.ts"\nextension "tags.ts"`,
    files: { [MINE]: example("spiral"), ".config/cress/tags.ts": example("tag_names") },
  }];
}

export async function extensionsLoaded({ stage, files = {} }) {
  await stage.until(() => readyCount(stage) >= Object.keys(files).length);
}

export const EXTENSION_WORKLOADS = {
  "focus key": WORKLOADS["focus key"],
  "tag switch": WORKLOADS["tag switch"],
  // No answer is remembered, so each key asks the extension's process.
  "relayout": {
    trigger: "pressed",
    share: 1,
    run: (stage, count) => type(stage, Array.from({ length: count }, (_, at) => "yu"[at % 2])),
  },
};
