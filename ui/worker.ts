// The shell has a thread of its own: fonts and images can take seconds, and the watchdog cannot wait.
import { wearBadge } from "../system/loops/effort.ts";
import { logFault, logUncaughtErrors, setLogLevel } from "../system/text/log.ts";
import { Reactor } from "../system/loops/reactor.ts";
import { tidyInNextLull } from "../system/loops/garbage_collection.ts";
import type { FromShell, ToShell } from "../threads/ui_messages.ts";
import { ConnectError, DisconnectedError } from "../wayland/connection.ts";
import { Shell } from "./ui.ts";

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
