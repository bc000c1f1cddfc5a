import { logUncaughtErrors } from "../system/log.ts";
import { tidyInNextLull } from "../system/tidy.ts";
import type { ToServices } from "../threads/messages.ts";
import { Services } from "./services.ts";

let services: Services | undefined;

addEventListener("message", (event) => {
  const message = (event as MessageEvent<ToServices>).data;
  tidyInNextLull();
  if (message.kind === "start") services = new Services(message);
  else services!.handle(message);
});

logUncaughtErrors("serving");
