import type { Path } from "../system/files/paths.ts";
import { quote } from "../wm/language/values.ts";
import { type Field, readPath } from "./fields.ts";
import { PATH_TEXT } from "./typos.ts";

export const EXTENSIONS: Field<Path[]> = {
  help: "A TypeScript file of layouts, actions and hooks; may be repeated",
  expected: PATH_TEXT.expected,
  initial: [],
  read(node, earlier) {
    const path = readPath(node);
    return [...earlier.filter((each) => each.absolute !== path.absolute), path];
  },
  print: (name, paths) => paths.map((each) => `${name} ${quote(each.written)}`),
};
