import { isInstalled, LIBRARIES } from "../../system/native/library.ts";

const missing = [LIBRARIES.cairo, LIBRARIES.pango, LIBRARIES.pixbuf].find((it) => !isInstalled(it));

/** The options of a scenario that looks at what the UI draws. */
export function drawing(options) {
  return { skip: missing && `${missing.file} is not installed`, ...options };
}
