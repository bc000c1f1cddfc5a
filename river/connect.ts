import { RiverWindowManagerV1 } from "../protocol/generated/river_window_management_v1.ts";
import { logFault } from "../system/text/log.ts";
import { riverRunOf } from "../system/files/paths.ts";
import { ConnectError, Connection } from "../wayland/connection.ts";
import { Registry } from "../wayland/registry.ts";
import { UserError } from "../wm/language/user_error.ts";

/** What river 0.4.1 offers. So does 0.4.0, which cannot be told from it. */
const OLDEST_VERSION = 4;

/** Connects to the display of the environment. Throws a `UserError` unless river is there. */
export function connectToRiver(): Registry {
  let connection: Connection;
  try {
    connection = new Connection((error) => logFault("handling an event", error));
  } catch (error) {
    if (!(error instanceof ConnectError)) throw error;
    const display = Deno.env.get("WAYLAND_DISPLAY");
    const where = display ? `at WAYLAND_DISPLAY=${display}` : "(WAYLAND_DISPLAY is not set)";
    throw new UserError(
      `no Wayland compositor answers ${where}: start cress from river's init script, or run \`cress login\`.`,
    );
  }
  const registry = new Registry(connection);
  if ((registry.find(RiverWindowManagerV1)?.version ?? 0) < OLDEST_VERSION) {
    throw new UserError(
      "this compositor is not river 0.4.1 or later: install that, and run `cress login`.",
    );
  }
  return registry;
}

/** Whether this run of river still answers. It also hangs up on a client that reads too slowly. */
export function isRiverRunning(riverRun: string): boolean {
  try {
    const { connection } = connectToRiver();
    const isSame = riverRunOf(connection.fd) === riverRun;
    connection.close();
    return isSame;
  } catch {
    return false;
  }
}
