import { type Address, usize } from "../system/native/c_memory.ts";
import type { Connection } from "./connection.ts";

export { put } from "./request_arguments.ts";

export interface MessageSpec {
  name: string;
  /** libwayland's letters, one for each argument; `?` marks the next as nullable. */
  signature: string;
  since?: number;
  destructor?: true;
  /** The interface of each argument. A function, because interfaces refer to each other. */
  types?: () => (ProxyClass | null)[];
}

export interface InterfaceSpec {
  name: string;
  version: number;
  requests: MessageSpec[];
  events: MessageSpec[];
  errors?: Record<string, number>;
}

export interface ProxyClass<T extends WaylandProxy = WaylandProxy> {
  new (connection: Connection, address: Address, version: number): T;
  readonly spec: InterfaceSpec;
}

/** The base of every generated class: one protocol object on one connection. */
export abstract class WaylandProxy<Events = unknown> {
  listener: Events | null = null;
  /** The address as FFI takes it. It spares each request a new bigint. */
  readonly handle: bigint;

  constructor(
    readonly connection: Connection,
    /** The C proxy, or 0 once it is destroyed. */
    public address: Address,
    readonly version: number,
  ) {
    this.handle = usize(address);
  }

  get spec(): InterfaceSpec {
    return (this.constructor as unknown as ProxyClass).spec;
  }

  listen(listener: Events): this {
    this.listener = listener;
    return this;
  }

  /** Frees our side of an object whose interface has no destructor. */
  forget(): void {
    this.connection.destroyProxy(this);
  }

  /** False for a destroyed object. Throws, sending nothing, if the version lacks the request. */
  protected ready(opcode: number, since: number): boolean {
    if (since > this.version) {
      throw new Error(`${this.#describe(opcode)} needs version ${since}, not ${this.version}`);
    }
    return this.address !== 0;
  }

  protected requireReady(opcode: number, since: number): void {
    if (!this.ready(opcode, since)) {
      throw new Error(`${this.#describe(opcode)} was called on a destroyed object`);
    }
  }

  protected send(opcode: number): void {
    this.connection.send(this, opcode);
  }

  protected sendLast(opcode: number): void {
    this.send(opcode);
    this.forget();
  }

  protected construct<T extends WaylandProxy>(
    opcode: number,
    type: ProxyClass<T>,
    version: number,
  ): T {
    const created = this.connection.construct(this, opcode, type, version);
    if (this.spec.requests[opcode]!.destructor) this.forget();
    return created;
  }

  #describe(opcode: number): string {
    return `${this.spec.name}.${this.spec.requests[opcode]!.name}`;
  }
}
