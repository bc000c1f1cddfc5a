// Generated from the ext_foreign_toplevel_list_v1 protocol by `deno task generate`. Do not edit.
import { type InterfaceSpec, WaylandProxy } from "../../wayland/proxy.ts";

export interface ExtForeignToplevelListV1Events {
  toplevel?(toplevel: ExtForeignToplevelHandleV1): void;
  finished?(): void;
}

export class ExtForeignToplevelListV1 extends WaylandProxy<ExtForeignToplevelListV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "ext_foreign_toplevel_list_v1",
    version: 1,
    requests: [{ name: "stop", signature: "" }, {
      name: "destroy",
      signature: "",
      destructor: true,
    }],
    events: [{ name: "toplevel", signature: "n", types: () => [ExtForeignToplevelHandleV1] }, {
      name: "finished",
      signature: "",
    }],
  };

  stop(): void {
    if (!this.ready(0, 1)) return;
    this.send(0);
  }

  destroy(): void {
    if (!this.ready(1, 1)) return;
    this.sendLast(1);
  }
}

export interface ExtForeignToplevelHandleV1Events {
  closed?(): void;
  done?(): void;
  title?(title: string): void;
  appId?(appId: string): void;
  identifier?(identifier: string): void;
}

export class ExtForeignToplevelHandleV1 extends WaylandProxy<ExtForeignToplevelHandleV1Events> {
  static readonly spec: InterfaceSpec = {
    name: "ext_foreign_toplevel_handle_v1",
    version: 1,
    requests: [{ name: "destroy", signature: "", destructor: true }],
    events: [
      { name: "closed", signature: "" },
      { name: "done", signature: "" },
      { name: "title", signature: "s" },
      { name: "app_id", signature: "s" },
      { name: "identifier", signature: "s" },
    ],
  };

  destroy(): void {
    if (!this.ready(0, 1)) return;
    this.sendLast(0);
  }
}
