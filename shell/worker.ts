// The shell has a thread of its own: fonts and images can take seconds, and the watchdog cannot wait.
import { wearBadge } from "../system/effort.ts";
import { logFault, logUncaughtErrors, setLogLevel } from "../system/log.ts";
import { Reactor } from "../system/reactor.ts";
import { tidyInNextLull } from "../system/tidy.ts";
import type { FromShell, ToShell } from "../threads/shell_messages.ts";
import { ConnectError, DisconnectedError } from "../wayland/connection.ts";
import { Shell } from "./shell.ts";

function send(message: FromShell): void {
  (self as unknown as Pick<MessagePort, "postMessage">).postMessage(message);
}

const reactor = new Reactor((error) => logFault("drawing", error));
let shell: Shell | undefined;

logUncaughtErrors("drawing");
addEventListener("message", (event) => {
  const message = (event as MessageEvent<ToShell>).data;
  if (message.badge) wearBadge(message.badge);
  setLogLevel(message.logLevel);
  tidyInNextLull();
  try {
    // A new shell needs the config, which comes again once the loss of the old one is known.
    if (message.config && !shell?.isConnected) shell = new Shell(reactor, send);
    shell?.show(message);
  } catch (error) {
    // River may be leaving just now.
    if (!(error instanceof ConnectError || error instanceof DisconnectedError)) throw error;
  } finally {
    queueMicrotask(() => send({ kind: shell?.isConnected ? "shown" : "lost" }));
  }
});
