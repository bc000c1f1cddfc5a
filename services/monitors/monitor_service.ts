import type { Config } from "../../config/schema.ts";
import type { Reactor } from "../../system/loops/reactor.ts";
import { logFault, logRefusal } from "../../system/text/log.ts";
import { ConnectError, DisconnectedError } from "../../wayland/connection.ts";
import { type Aim, type Command, IDLE_COMMAND } from "../../wm/actions/action.ts";
import type { OutputSettings } from "../../wm/language/monitors.ts";
import { UserError } from "../../wm/language/user_error.ts";
import type { OutputEffect, PowerEffect } from "../../wm/state/effects.ts";
import { applyDueChanges } from "./apply.ts";
import { isPanel, keyOf, newRecord, subjectsOf } from "./changes.ts";
import { ChangesByHand } from "./changes_by_hand.ts";
import { Lid } from "./lid.ts";
import { MonitorLink } from "./link.ts";
import { isSame, type Monitor } from "./monitor.ts";
import { Power } from "./power.ts";
import { type MonitorRecord, recallRecords, type Records, saveRecords } from "./records.ts";

/** The modifier of a key that toggles wakes the monitors this long before the key, at most. */
const SAME_KEYPRESS_MS = 2000;

/** A logind that hangs must not keep the monitors from being set. */
const LID_PATIENCE_MS = 3000;

export interface MonitorHost {
  riverRun: string;
  reactor: Reactor;
  act(command: Command, aim: Aim): Promise<void>;
  /** Whether an earlier cress has served this run of river. */
  isResumed(): Promise<boolean>;
  /** A monitor's power or state has changed, which the desktop need not show. */
  changed(): void;
}

/** Carries out the `output` and `lid` blocks and the monitors' actions, and connects only for those. */
export class MonitorService {
  #config: Pick<Config, "output" | "lid"> | null = null;
  #records: Records;
  #link: MonitorLink | null = null;
  #isWatching = false;
  #power: Power | null = null;
  #lid: Lid | null = null;
  #plugged: Monitor[] = [];
  #wokenAt = -Infinity;
  #byHand = new ChangesByHand(() => this.#nextFrame());
  #queue: Promise<void> = Promise.resolve();

  constructor(private host: MonitorHost) {
    this.#records = recallRecords(host.riverRun) ?? { monitors: [], wakesOnInput: false };
    if (this.#records.wakesOnInput) this.#enqueue(() => this.#setWaking(true));
  }

  /** Resolves when the monitors are set. `isFallback` is for a default in place of the user's. */
  configure({ output, lid }: Config, isFallback: boolean): Promise<void> {
    return this.#enqueue(async () => {
      const isFirst = this.#config === null;
      const isResumed = isFirst && await this.host.isResumed();
      if (isFallback && isResumed) return;
      this.#config = { output, lid };
      if (!this.#isWatching && !this.#isNeeded) return;
      // An upgrade that brings `scale "auto"` must not rescale a desktop that is in use.
      const wasWatched = this.#isWatching || this.#records.monitors.length > 0;
      const isNewDesktop = isFirst && !isResumed;
      const asked = wasWatched || isNewDesktop
        ? undefined
        : isResumed
        ? { scale: "auto" as const }
        : {};
      this.#isWatching ||= this.#connect().watch((plugged) => {
        this.#plugged.push(...plugged);
        this.host.changed();
        this.#enqueue(() => this.#update());
      });
      await this.#update(asked);
    });
  }

  power({ to, monitor, isFromBinding }: PowerEffect): void {
    const hasJustWoken = isFromBinding && performance.now() - this.#wokenAt < SAME_KEYPRESS_MS;
    this.#wokenAt = -Infinity;
    this.#enqueue(async () => {
      const isOff = to === "toggle"
        ? !hasJustWoken && await this.#powerControl().isAnyOn(monitor)
        : to === "off";
      await this.#turn(isOff ? "off" : "on", isOff && isFromBinding && !monitor, monitor);
    });
  }

  set(effect: OutputEffect): void {
    this.#enqueue(() => this.#byHand.apply(this.#connect(), effect, this.#records.monitors));
  }

  /** Blocks that were taken away while no cress ran are still to be undone. */
  get #isNeeded(): boolean {
    const { output = [], lid = null } = this.#config ?? {};
    return output.length > 0 || lid !== null || this.#records.monitors.length > 0;
  }

  /** One task at a time, so that no request crosses a configuration of cress's own. */
  #enqueue(task: () => Promise<void>): Promise<void> {
    return this.#queue = this.#queue.then(task).catch((error) => {
      if (error instanceof UserError) logRefusal(error);
      else if (!(error instanceof DisconnectedError || error instanceof ConnectError)) {
        logFault("setting monitors", error);
      }
    }).then(() => this.#disconnectIfIdle());
  }

  #connect(): MonitorLink {
    return this.#link ??= new MonitorLink(this.host.reactor);
  }

  #powerControl(): Power {
    return this.#power ??= new Power(this.#connect());
  }

  #disconnectIfIdle(): void {
    if (this.#isNeeded || this.#records.wakesOnInput) return;
    this.#link?.close();
    this.#link = this.#power = null;
    this.#isWatching = false;
  }

  async #remember(change: Partial<Records>): Promise<void> {
    const records = { ...this.#records, ...change };
    if (isSame(records, this.#records)) return;
    await saveRecords(this.host.riverRun, this.#records = records);
  }

  #nextFrame = (): Promise<void> =>
    this.host.act(IDLE_COMMAND, { isAutomatic: true, by: "cress" }).catch(() => {});

  /** `asked` is what counts as done for monitors without a record. See `newRecord`. */
  async #update(asked?: Partial<OutputSettings>): Promise<void> {
    if (!this.#isWatching || !this.#config) return;
    const [link, { output, lid }] = [this.#connect(), this.#config];
    const known = new Map(this.#records.monitors.map((each) => [each.key, each]));
    const recordOf = (monitor: Monitor): MonitorRecord =>
      known.get(keyOf(monitor)) ?? newRecord(monitor, asked);
    let monitors: MonitorRecord[] | null = null;
    while (!monitors) {
      const { monitors: present, serial } = await link.list();
      for (const each of this.#plugged.splice(0)) known.set(keyOf(each), newRecord(each));
      await this.#followLid(present);
      const closedLid = this.#lid?.isClosed && lid?.turn_panel_off ? lid : null;
      const subjects = subjectsOf(present, recordOf, output, closedLid);
      monitors = await applyDueChanges({ link, serial, subjects, nextFrame: this.#nextFrame });
    }
    const isAllUndone = output.length === 0 && !lid &&
      monitors.every(({ asked }) => Object.values(asked).every((each) => each === "null"));
    await this.#remember({ monitors: isAllUndone ? [] : monitors });
  }

  /** The lid is followed only while it could change something. */
  async #followLid(present: Monitor[]): Promise<void> {
    const lid = this.#config?.lid;
    const matters = lid && (lid.on_close || lid.on_open ||
      (lid.turn_panel_off && present.length > 1 && present.some((each) => isPanel(each, lid))));
    if (!matters) {
      this.#lid?.stop();
      this.#lid = null;
    } else if (!this.#lid) {
      this.#lid = new Lid((isClosed, hasMoved) => this.#lidChanged(isClosed, hasMoved));
      // The panel would come on for a moment, if a restart took the lid for open.
      const late = Promise.withResolvers<void>();
      const timer = setTimeout(late.resolve, LID_PATIENCE_MS);
      await Promise.race([this.#lid.start(), late.promise]).finally(() => clearTimeout(timer));
    }
  }

  async #lidChanged(isClosed: boolean, hasMoved: boolean): Promise<void> {
    await this.#enqueue(() => this.#update());
    const command = hasMoved && this.#config?.lid?.[isClosed ? "on_close" : "on_open"];
    if (command) await this.host.act(command, { by: "the lid" }).catch((it) => logRefusal(it));
  }

  async #turn(to: "on" | "off", wakesOnInput: boolean, only: string | null): Promise<void> {
    // Input goes on waking the monitors for as long as any may be dark.
    if (wakesOnInput) await this.#setWaking(true);
    await this.#nextFrame();
    await this.#powerControl().turn(to, only);
    this.host.changed();
    if (!wakesOnInput && !only) await this.#setWaking(false);
  }

  async #setWaking(wakesOnInput: boolean): Promise<void> {
    const wake = (): void => {
      this.#wokenAt = performance.now();
      this.#enqueue(() => this.#turn("on", false, null));
    };
    await this.#powerControl().onNextInput(wakesOnInput ? wake : null);
    await this.#remember({ wakesOnInput });
  }
}
