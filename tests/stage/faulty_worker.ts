import "../../services/worker.ts";
import { reapChild, spawnShell } from "../../system/programs/process.ts";
import { toil } from "./toil.ts";

/** A child that cress knows nothing of, as a library would have. */
let stranger;

addEventListener("message", ({ data }) => {
  if (data.command === ": die") self.close();
  while (data.command === ": hang");
  if (data.command === ": toil") toil();
  if (data.command === ": fork") stranger = spawnShell("echo $$ > stranger; exit 7", {});
  if (data.command === ": wait") console.error(`it ended with ${reapChild(stranger).code}`);
});
