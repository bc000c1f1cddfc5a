import { referencePages } from "./manual/markdown.ts";
import { ROOT } from "./run.ts";

for (const [path, text] of Object.entries(referencePages())) {
  await Deno.writeTextFile(`${ROOT}/${path}`, text);
}
