import { recordThisThread } from "../system/loops/effort.ts";
import { collectInNextLull } from "../system/loops/garbage_collection.ts";
import { logUncaughtErrors } from "../system/text/log.ts";
import type { ToServices } from "../threads/messages.ts";
import { SERVICES_RECORD, threadRecordIn } from "../threads/shared_counters.ts";
import { Services } from "./services.ts";

let services: Services | undefined;

addEventListener("message", (event) => {
  const message = (event as MessageEvent<ToServices>).data;
  collectInNextLull();
  if (message.kind !== "start") return services!.handle(message);
  recordThisThread(threadRecordIn(message.counters, SERVICES_RECORD));
  services = new Services(message);
});

logUncaughtErrors("serving");
