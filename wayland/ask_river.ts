import { logFault } from "../system/text/log.ts";
import { Connection } from "./connection.ts";
import { Registry } from "./registry.ts";

/** `listen` binds what it needs, and its result is filled in by the time that it is returned. */
export function askRiver<T>(listen: (registry: Registry) => T): T {
  const connection = new Connection((error) => logFault("asking river", error));
  try {
    const result = listen(new Registry(connection));
    // The first brings the objects, and the second finds each of them ready.
    connection.roundtrip();
    connection.roundtrip();
    return result;
  } finally {
    connection.close();
  }
}
