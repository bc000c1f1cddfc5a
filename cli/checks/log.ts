import { readLimited } from "../../system/files/files.ts";
import { LOG_VARIABLE } from "../../system/programs/surroundings.ts";
import { counted } from "../print.ts";
import type { Finding } from "./finding.ts";

const TROUBLE = /^cress: error: (internal fault|.*starting anew)|^cress login: .*starts again/;

export function checkLog(): Finding[] {
  const path = Deno.env.get(LOG_VARIABLE);
  if (!path) {
    return [[
      "note",
      "this is no `cress login`, which keeps a log and starts cress again if it dies",
    ]];
  }
  const text = new TextDecoder().decode(readLimited(path, 4 << 20));
  const thisLogin = text.split(/^cress login: .*starting river/m).at(-1)!;
  const failures = thisLogin.split("\n").filter((line) => TROUBLE.test(line));
  if (failures.length === 0) return [["ok", path]];
  const count = counted(failures.length, "failure");
  return [["note", `${path} tells of ${count} in this log-in, the last: ${failures.at(-1)}`]];
}
