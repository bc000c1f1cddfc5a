import type { WlRegistry } from "../protocol/generated/wayland.ts";
import type { Connection } from "./connection.ts";
import type { ProxyClass, WaylandProxy } from "./proxy.ts";

export interface Global {
  name: number;
  interface: string;
  version: number;
}

interface Watcher {
  interface: string;
  added(global: Global): void;
  removed(name: number): void;
}

/** The compositor's globals. Construction waits for the first list of them. */
export class Registry {
  #globals = new Map<number, Global>();
  #watchers: Watcher[] = [];
  #proxy: WlRegistry;

  constructor(readonly connection: Connection) {
    this.#proxy = connection.display.getRegistry().listen({
      global: (name, interfaceName, version) => {
        const global = { name, interface: interfaceName, version };
        this.#globals.set(name, global);
        for (const each of this.#watchers) if (each.interface === interfaceName) each.added(global);
      },
      globalRemove: (name) => {
        const interfaceName = this.#globals.get(name)?.interface;
        this.#globals.delete(name);
        for (const each of this.#watchers) if (each.interface === interfaceName) each.removed(name);
      },
    });
    connection.roundtrip();
  }

  find(type: ProxyClass): Global | undefined {
    for (const global of this.#globals.values()) {
      if (global.interface === type.spec.name) return global;
    }
  }

  /** Binds at the lower of the compositor's version and ours. Null if it is not offered. */
  bind<T extends WaylandProxy>(type: ProxyClass<T>): T | null {
    const global = this.find(type);
    return global ? this.#bindGlobal(global, type) : null;
  }

  /** Binds every global of a type, now and later. `added` returns what to do on removal. */
  bindEach<T extends WaylandProxy>(
    type: ProxyClass<T>,
    added: (proxy: T, name: number) => () => void,
  ): void {
    const cleanUps = new Map<number, () => void>();
    const watcher: Watcher = {
      interface: type.spec.name,
      added: (global) =>
        cleanUps.set(global.name, added(this.#bindGlobal(global, type), global.name)),
      removed: (name) => {
        cleanUps.get(name)?.();
        cleanUps.delete(name);
      },
    };
    this.#watchers.push(watcher);
    for (const global of this.#globals.values()) {
      if (global.interface === watcher.interface) watcher.added(global);
    }
  }

  #bindGlobal<T extends WaylandProxy>(global: Global, type: ProxyClass<T>): T {
    return this.#proxy.bind(global.name, type, Math.min(global.version, type.spec.version));
  }
}
