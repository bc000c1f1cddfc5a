// The UI has a thread of its own: fonts and images can take seconds, and the watchdog cannot wait.
import { recordThisThread } from "../system/loops/effort.ts";
import { collectInNextLull } from "../system/loops/garbage_collection.ts";
import { Reactor } from "../system/loops/reactor.ts";
import { logFault, logUncaughtErrors, setLogLevel } from "../system/text/log.ts";
import type { FromUi, ToUi } from "../threads/ui_messages.ts";
import { ConnectError, DisconnectedError } from "../wayland/connection.ts";
import { Ui } from "./ui.ts";

function send(message: FromUi): void {
  (self as unknown as Pick<MessagePort, "postMessage">).postMessage(message);
}

const reactor = new Reactor((error) => logFault("drawing", error));
let ui: Ui | undefined;

logUncaughtErrors("drawing");
addEventListener("message", (event) => {
  const message = (event as MessageEvent<ToUi>).data;
  if (message.record) recordThisThread(message.record);
  setLogLevel(message.logLevel);
  collectInNextLull();
  try {
    // A new UI needs the config, which comes again once the loss of the old one is known.
    if (message.config && !ui?.isConnected) ui = new Ui(reactor, send);
    ui?.show(message);
  } catch (error) {
    // River may be leaving just now.
    if (!(error instanceof ConnectError || error instanceof DisconnectedError)) throw error;
  } finally {
    queueMicrotask(() => send({ kind: ui?.isConnected ? "shown" : "lost" }));
  }
});
