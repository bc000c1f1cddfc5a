// Generated from the ext_idle_notify_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, put, WaylandProxy } from "../../wayland/proxy.ts";
import { WlSeat } from "./wayland.ts";

export class ExtIdleNotifierV1 extends WaylandProxy {
  static readonly spec: InterfaceSpec = {
    name: "ext_idle_notifier_v1",
    version: 2,
    requests: [{ name: "destroy", signature: "", destructor: true }, {
      name: "get_idle_notification",
      signature: "nuo",
      types: () => [ExtIdleNotificationV1, null, WlSeat],
    }, {
      name: "get_input_idle_notification",
      signature: "nuo",
      since: 2,
      types: () => [ExtIdleNotificationV1, null, WlSeat],
    }],
    events: [],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }

  getIdleNotification(timeout: number, seat: WlSeat): ExtIdleNotificationV1 {
    this.requireReady(1, 1);
    put.uint(1, timeout);
    put.object(2, seat);
    return this.construct(1, ExtIdleNotificationV1, this.version);
  }

  /** Since version 2. */
  getInputIdleNotification(timeout: number, seat: WlSeat): ExtIdleNotificationV1 {
    this.requireReady(2, 2);
    put.uint(1, timeout);
    put.object(2, seat);
    return this.construct(2, ExtIdleNotificationV1, this.version);
  }
}

export interface ExtIdleNotificationV1Events {
  idled?(): void;
  resumed?(): void;
}

export class ExtIdleNotificationV1 extends WaylandProxy<ExtIdleNotificationV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "ext_idle_notification_v1",
    version: 2,
    requests: [{ name: "destroy", signature: "", destructor: true }],
    events: [{ name: "idled", signature: "" }, { name: "resumed", signature: "" }],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }
}
