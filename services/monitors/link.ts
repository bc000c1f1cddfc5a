import type { WlOutputTransform } from "../../protocol/generated/wayland.ts";
import type { ZwlrOutputConfigurationV1 } from "../../protocol/generated/wlr_output_management_unstable_v1.ts";
import type { Reactor } from "../../system/loops/reactor.ts";
import { POLLIN } from "../../system/native/descriptors.ts";
import { logFault } from "../../system/text/log.ts";
import { Connection, DisconnectedError } from "../../wayland/connection.ts";
import { Registry } from "../../wayland/registry.ts";
import { TRANSFORMS } from "../../wm/language/monitors.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { followHeads, type Head, type HeadList } from "./heads.ts";
import { isSame, type Monitor, type MonitorState, type Option } from "./monitor.ts";

export type Verdict = "succeeded" | "failed" | "cancelled";

/** The states to be, by the names of the monitors. Other monitors stay as they are. */
export type Arrangement = Map<string, MonitorState>;

function describeHead(
  configuration: ZwlrOutputConfigurationV1,
  { proxy, modes, monitor: { state } }: Head,
  next: MonitorState,
): void {
  if (next.off) return configuration.disableHead(proxy);
  const head = configuration.enableHead(proxy);
  // River keeps what is not set, which for a head that has never been on is a mode of no size.
  const isNew = (option: Option): boolean => state.off || !isSame(state[option], next[option]);
  if (isNew("mode")) {
    const listed = [...modes].find(([, mode]) => isSame(mode, next.mode))?.[0];
    if (listed) head.setMode(listed);
    else head.setCustomMode(next.mode.width, next.mode.height, next.mode.refresh);
  }
  if (isNew("scale")) head.setScale(next.scale);
  if (isNew("position")) head.setPosition(next.position.x, next.position.y);
  if (isNew("transform")) {
    head.setTransform(TRANSFORMS.indexOf(next.transform) as WlOutputTransform);
  }
  if (isNew("adaptive_sync")) head.setAdaptiveSync(next.adaptive_sync ? 1 : 0);
}

export function sendConfiguration(
  { manager, serial, heads }: HeadList,
  arrangement: Arrangement,
  request: "test" | "apply",
): Promise<Verdict> {
  const configuration = manager.createConfiguration(serial);
  for (const head of heads) {
    describeHead(configuration, head, arrangement.get(head.monitor.name) ?? head.monitor.state);
  }
  configuration[request]();
  return new Promise((resolve) => {
    const end = (verdict: Verdict) => (): void => {
      configuration.destroy();
      resolve(verdict);
    };
    configuration.listen({
      succeeded: end("succeeded"),
      failed: end("failed"),
      cancelled: end("cancelled"),
    });
  });
}

/** A connection of the services to river, on which nothing arrives while no monitor changes. */
export class MonitorLink {
  readonly registry: Registry;
  #connection = new Connection((error) => logFault("following the monitors", error));
  #onLoss = new Set<(error: unknown) => void>();
  #loss: unknown = null;

  constructor(private reactor: Reactor) {
    this.registry = new Registry(this.#connection);
    reactor.watch(this.#connection.fd, POLLIN, () => this.#dispatch());
  }

  #dispatch(): void {
    try {
      this.#connection.dispatch();
      this.#connection.flush();
    } catch (error) {
      this.reactor.unwatch(this.#connection.fd);
      this.#loss = error;
      for (const reject of this.#onLoss) reject(error);
      if (!(error instanceof DisconnectedError)) throw error;
    }
  }

  close(): void {
    this.reactor.unwatch(this.#connection.fd);
    this.#connection.close();
  }

  /** Sends what `request` has queued, and waits until river has answered, or has gone. */
  #ask<T>(request: (answer: (value: T | Promise<T>) => void) => void): Promise<T> {
    if (this.#loss) return Promise.reject(this.#loss);
    const { promise, resolve, reject } = Promise.withResolvers<T>();
    request((value) => Promise.resolve(value).then(resolve, reject));
    this.#onLoss.add(reject);
    this.#connection.flush();
    return promise.finally(() => this.#onLoss.delete(reject));
  }

  roundtrip(): Promise<void> {
    return this.#ask((answer) => this.#connection.afterRoundtrip(() => answer()));
  }

  /** Calls back after every change, with the monitors that have been plugged in. */
  watch(onChange: (plugged: Monitor[]) => void): boolean {
    let isFirstList = true;
    return followHeads(this.registry, ({ heads }) => {
      if (!isFirstList) onChange(heads.map((each) => each.monitor));
      isFirstList = false;
    });
  }

  /** What `use` sends goes out in one batch. */
  withHeads<T>(use: (list: HeadList) => T | Promise<T>): Promise<T> {
    return this.#ask((answer) => {
      let isUsed = false;
      const isOffered = followHeads(this.registry, (list) => {
        if (isUsed) return;
        isUsed = true;
        answer(new Promise((resolve) => resolve(use(list))));
        list.manager.stop();
      });
      if (!isOffered) throw new UserError("this river does not offer wlr-output-management");
    });
  }

  list(): Promise<{ monitors: Monitor[]; serial: number }> {
    return this.withHeads(({ heads, serial }) => ({
      monitors: heads.map((each) => each.monitor),
      serial,
    }));
  }

  /** Cancelled if any monitor has changed since the list with this serial. */
  send(request: "test" | "apply", arrangement: Arrangement, serial: number): Promise<Verdict> {
    return this.withHeads<Verdict>((list) =>
      list.serial === serial ? sendConfiguration(list, arrangement, request) : "cancelled"
    );
  }
}
