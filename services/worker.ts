import { wearBadge } from "../system/loops/effort.ts";
import { logUncaughtErrors } from "../system/text/log.ts";
import { tidyInNextLull } from "../system/loops/garbage_collection.ts";
import type { ToServices } from "../threads/messages.ts";
import { badgeIn, SERVICES_BADGE } from "../threads/shared_counters.ts";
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
