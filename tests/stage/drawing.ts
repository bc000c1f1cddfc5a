import { LIBRARIES } from "../../wayland/library.ts";

function isMissing({ file }) {
  try {
    Deno.dlopen(file, {});
    return false;
  } catch {
    return true;
  }
}

const missing = [LIBRARIES.cairo, LIBRARIES.pango, LIBRARIES.pixbuf].find(isMissing);

/** The options of a scenario that looks at what the shell draws. */
export function drawing(options) {
  return { skip: missing && `${missing.file} is not installed`, ...options };
}
