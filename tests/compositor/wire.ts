// The server's side of the Wayland wire protocol. It shares only the tables with cress.
import { WlDisplay } from "../../protocol/generated/wayland.ts";
import { Socket } from "./socket.ts";

const FIRST_SERVER_ID = 0xff000000;

class Violation extends Error {}

/** One protocol object. `handlers` maps request names to functions. */
export class Resource {
  handlers = {};
  /** Runs before any handler; may throw through `fail`. */
  guard = null;
  onDestroy = null;
  /** Set once river has said `closed` or `removed`: only the destructor still counts. */
  isInert = false;

  constructor(client, type, id, version) {
    Object.assign(this, { client, type, id, version });
    client.objects.set(id, this);
  }

  on(handlers, data) {
    return Object.assign(this, { handlers, data });
  }

  /** Sends an event, unless the object's version lacks it. */
  send(name, ...args) {
    const opcode = this.type.spec.events.findIndex((each) => each.name === name);
    const message = this.type.spec.events[opcode];
    if ((message.since ?? 1) > this.version || this.client.objects.get(this.id) !== this) return;
    this.client.write(this, opcode, message, args);
    if (message.destructor) this.destroy();
  }

  /** Sends an event whose only argument is a new object, and returns that. */
  announce(name) {
    const [type] = this.type.spec.events.find((each) => each.name === name).types();
    const id = this.client.freeIds.pop() ?? this.client.nextId++;
    const created = new Resource(this.client, type, id, this.version);
    this.send(name, created);
    return created;
  }

  retire(event) {
    if (event) this.send(event);
    Object.assign(this, { isInert: true, data: undefined, onDestroy: null });
  }

  /** Undoes a constructor, as river does when it ignores one. Any use of the id is then fatal. */
  abandon() {
    this.client.objects.delete(this.id);
  }

  fail(errorName, detail = "") {
    const code = this.type.spec.errors?.[errorName];
    const error = new Violation(`${this.type.spec.name}: ${errorName} ${detail}`);
    throw Object.assign(error, code === undefined ? { code: 1 } : { resource: this, code });
  }

  destroy() {
    this.client.objects.delete(this.id);
    this.onDestroy?.();
    if (this.id >= FIRST_SERVER_ID) this.client.freeIds.push(this.id);
    else this.client.display.send("delete_id", this.id);
  }
}

class Client {
  objects = new Map();
  freeIds = [];
  nextId = FIRST_SERVER_ID;
  registries = [];
  #input = new Uint8Array();
  #fds = [];
  #output = [];

  constructor(server, socket) {
    Object.assign(this, { server, socket });
    this.display = new Resource(this, WlDisplay, 1, 1).on({
      sync: (callback) => callback.send("done", 0),
      get_registry: (registry) => {
        this.registries.push(registry.on({ bind: (...args) => this.#bind(registry, ...args) }));
        for (const each of server.globals.values()) {
          if (!each.isRemoved) {
            registry.send("global", each.name, each.type.spec.name, each.version);
          }
        }
      },
    });
    this.done = socket.serve(() => this.#read());
  }

  #bind(registry, name, interfaceName, version, id) {
    const global = this.server.globals.get(name);
    if (global?.type.spec.name !== interfaceName || version < 1 || version > global.version) {
      registry.fail("invalid_global", `${interfaceName} version ${version}`);
    }
    const resource = new Resource(this, global.type, id, version);
    if (!global.isRemoved) global.bind(resource);
  }

  write(resource, opcode, message, args) {
    const words = [resource.id, 0];
    let fd;
    [...message.signature.replaceAll("?", "")].forEach((letter, index) => {
      const value = args[index];
      if (letter === "h") fd = value;
      else if (letter === "f") words.push(Math.round(value * 256));
      else if (letter === "o" || letter === "n") words.push(value?.id ?? 0);
      else if (letter === "i" || letter === "u" || value === null) words.push(value ?? 0);
      else {
        const bytes = typeof value === "string" ? new TextEncoder().encode(`${value}\0`) : value;
        const padded = new Uint8Array((bytes.length + 3) & ~3);
        padded.set(bytes);
        words.push(bytes.length, ...new Uint32Array(padded.buffer));
      }
    });
    words[1] = words.length * 4 << 16 | opcode;
    if (this.#output.push(...words) === words.length) queueMicrotask(() => this.flush());
    if (fd !== undefined) this.flush(fd);
    this.server.report(true, resource, message.name, args);
  }

  flush(fd) {
    if (this.#output.length === 0) return;
    this.socket.send(new Uint8Array(Uint32Array.from(this.#output.splice(0)).buffer), fd);
  }

  #read() {
    const received = this.socket.receive();
    if (!received) return this.disconnect();
    this.#fds.push(...received.fds);
    const input = new Uint8Array(this.#input.length + received.bytes.length);
    input.set(this.#input);
    input.set(received.bytes, this.#input.length);
    const words = new Uint32Array(input.buffer, 0, input.length >> 2);
    let at = 0;
    this.guarded(() => {
      for (
        let size;
        at + 2 <= words.length && at + (size = words[at + 1] >>> 18) <= words.length;
        at += size
      ) {
        if (!this.socket.isClosed) this.#handle(words.subarray(at, at + size));
      }
    });
    this.#input = input.subarray(at * 4);
  }

  /** Turns a violation into a protocol error, and the end of this client. */
  guarded(work) {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Violation)) throw error;
      this.server.violations.push(error.message);
      this.display.send("error", error.resource ?? this.display, error.code, error.message);
      this.disconnect();
    }
  }

  #handle(words) {
    const resource = this.objects.get(words[0]) ?? this.display.fail("invalid_object", words[0]);
    const message = resource.type.spec.requests[words[1] & 0xffff];
    if (!message || (message.since ?? 1) > resource.version) {
      resource.fail("invalid_method", `${message?.name} at version ${resource.version}`);
    }
    const args = this.#decode(resource, message, words);
    this.server.report(false, resource, message.name, args);
    if (resource.isInert) {
      message.signature.replaceAll("?", "").split("")
        .forEach((letter, index) => letter === "n" && args[index].abandon());
    } else {
      resource.guard?.(message.name);
      resource.handlers[message.name]?.(...args);
    }
    if (message.destructor) resource.destroy();
  }

  #decode(resource, message, words) {
    const types = message.types?.() ?? [];
    let at = 2;
    return (message.signature.match(/\??\w/g) ?? []).map((part, index) => {
      const letter = part.at(-1);
      if (letter === "h") return this.#fds.shift();
      const word = words[at++];
      if (letter === "u") return word;
      if (letter === "i" || letter === "f") return (word | 0) / (letter === "f" ? 256 : 1);
      if (letter === "n") {
        return types[index] ? new Resource(this, types[index], word, resource.version) : word;
      }
      if (word === 0 && letter !== "a") {
        return part[0] === "?" ? null : resource.fail("invalid_method", `null in ${message.name}`);
      }
      if (letter === "o") {
        const object = this.objects.get(word);
        return object?.type === types[index] ? object : resource.fail("invalid_object", word);
      }
      const bytes = new Uint8Array(words.buffer, words.byteOffset + at * 4, word).slice();
      at += (word + 3) >> 2;
      return letter === "a" ? bytes : new TextDecoder().decode(bytes.subarray(0, -1));
    });
  }

  disconnect() {
    if (!this.server.clients.delete(this)) return;
    this.flush();
    this.socket.close();
    const objects = [...this.objects.values()];
    this.objects.clear();
    for (const each of objects) each.onDestroy?.();
    this.server.onMessage?.({ name: "disconnected", args: [] });
  }
}

export class Server {
  globals = new Map();
  clients = new Set();
  /** Every protocol error that a client has earned. */
  violations = [];
  onMessage = null;
  #served = [];

  /** Notes a request that ends real river, or would if it crossed an event on the wire. */
  crash(why) {
    this.violations.push(`river can crash: ${why}`);
  }

  constructor(path) {
    this.listener = Socket.listen(path);
    this.#served.push(this.listener.serve(() => {
      const socket = this.listener.accept();
      if (!socket) return;
      const client = new Client(this, socket);
      this.clients.add(client);
      this.#served.push(client.done);
    }));
  }

  #registries() {
    return [...this.clients].flatMap((client) => client.registries);
  }

  addGlobal(type, version, bind) {
    const global = { name: this.globals.size + 1, type, version, bind, isRemoved: false };
    this.globals.set(global.name, global);
    for (const each of this.#registries()) {
      each.send("global", global.name, type.spec.name, version);
    }
    return global;
  }

  removeGlobal(global) {
    global.isRemoved = true;
    for (const each of this.#registries()) each.send("global_remove", global.name);
  }

  /** The objects of one interface, of all clients. */
  resources(type) {
    return [...this.clients].flatMap((client) => [...client.objects.values()])
      .filter((each) => each.type === type);
  }

  report(isEvent, { type, id }, name, args) {
    const plain = args.map((arg) => arg instanceof Resource ? arg.id : arg);
    const time = performance.now() * 1000;
    this.onMessage?.({ isEvent, interface: type.spec.name, id, name, args: plain, time });
  }

  async close() {
    this.listener.close();
    for (const client of [...this.clients]) client.disconnect();
    await Promise.all(this.#served);
  }
}
