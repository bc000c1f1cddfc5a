import { wearBadge } from "../system/effort.ts";
import { logUncaughtErrors } from "../system/log.ts";
import { tidyInNextLull } from "../system/tidy.ts";
import type { ToServices } from "../threads/messages.ts";
import { badgeIn, SERVICES_BADGE } from "../threads/vitals.ts";
import { Services } from "./services.ts";

let services: Services | undefined;

addEventListener("message", (event) => {
  const message = (event as MessageEvent<ToServices>).data;
  tidyInNextLull();
  if (message.kind !== "start") return services!.handle(message);
  wearBadge(badgeIn(message.vitals, SERVICES_BADGE));
  services = new Services(message);
});

logUncaughtErrors("serving");
