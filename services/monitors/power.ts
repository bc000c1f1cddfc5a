import {
  type ExtIdleNotificationV1,
  ExtIdleNotifierV1,
} from "../../protocol/generated/ext_idle_notify_v1.ts";
import { WlOutput, WlSeat } from "../../protocol/generated/wayland.ts";
import {
  ZwlrOutputPowerManagerV1,
  ZwlrOutputPowerV1Mode,
} from "../../protocol/generated/wlr_output_power_management_unstable_v1.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import { type MonitorLink, sendConfiguration } from "./link.ts";

const DESTROY_POWER = 1;

/** Input counts only after this much rest, since letting go of the key is input too. */
const REST_MS = 1000;

/** A program such as wlopm excludes all others for a moment, even if it only reads the power. */
const [MOST_WAITS, WAIT_MS] = [25, 40];

/** Turns monitors off and on, without taking them from the desktop. */
export class Power {
  #manager: ZwlrOutputPowerManagerV1 | null;
  #notifier: ExtIdleNotifierV1 | null;
  #names = new Map<WlOutput, string>();
  #seats = new Set<WlSeat>();
  #notifications: ExtIdleNotificationV1[] = [];

  constructor(private link: MonitorLink) {
    const { registry } = link;
    this.#manager = registry.bind(ZwlrOutputPowerManagerV1);
    this.#notifier = registry.bind(ExtIdleNotifierV1);
    registry.bindEach(WlOutput, (output) => {
      output.listen({ name: (name) => this.#names.set(output, name) });
      return () => {
        this.#names.delete(output);
        output.release();
      };
    });
    registry.bindEach(WlSeat, (seat) => {
      this.#seats.add(seat);
      return () => {
        this.#seats.delete(seat);
        seat.release();
      };
    });
  }

  /** Tells for each output whether it was on, or null if another program controls its power. */
  async #visit(
    names: string[],
    mode?: ZwlrOutputPowerV1Mode,
  ): Promise<Map<string, boolean | null>> {
    if (!this.#manager) {
      throw new UserError("this river does not offer wlr-output-power-management");
    }
    const found = new Map<string, boolean | null>();
    const controls = [...this.#names].filter(([, name]) => names.includes(name))
      .map(([output, name]) => {
        const control = this.#manager!.getOutputPower(output).listen({
          mode: (was) => found.set(name, was === ZwlrOutputPowerV1Mode.on),
          failed: () => found.set(name, null),
        });
        if (mode !== undefined) control.setMode(mode);
        // A control excludes all other programs, and `destroy` would drop the answer.
        control.connection.send(control, DESTROY_POWER);
        return control;
      });
    await this.link.roundtrip();
    for (const control of controls) control.forget();
    return found;
  }

  /** `only` names one monitor, here and in `turn`. */
  async isAnyOn(only: string | null): Promise<boolean> {
    await this.link.roundtrip();
    const names = only === null ? [...this.#names.values()] : [only];
    return [...(await this.#visit(names)).values()].includes(true);
  }

  async turn(to: "on" | "off", only: string | null): Promise<void> {
    for (let [failures, waits] = [0, 0];;) {
      const { hasFailed, held } = await this.#tryTurning(to, only);
      if (held.length > 0) {
        if (++waits > MOST_WAITS) {
          throw new UserError(
            `another program controls the power of ${held.map(quote).join(", ")}`,
          );
        }
        await new Promise((resolve) => setTimeout(resolve, WAIT_MS));
      } else if (!hasFailed) return;
      // Some drivers fail a first try.
      else if (++failures > 1) throw new UserError(`river has failed to turn the monitors ${to}`);
    }
  }

  async #tryTurning(
    to: "on" | "off",
    only: string | null,
  ): Promise<{ hasFailed: boolean; held: string[] }> {
    await this.link.roundtrip();
    const [verdict, found] = await this.link.withHeads((list) => {
      const names = list.heads.map((each) => each.monitor).filter(({ state }) => !state.off)
        .map(({ name }) => name).filter((name) => name === (only ?? name));
      // River dies of `set_mode` for an output that any program's pending configuration disables.
      // The present state, applied in the same batch, replaces such a configuration.
      const applied = sendConfiguration(list, new Map(), "apply");
      return Promise.all([applied, this.#visit(names, ZwlrOutputPowerV1Mode[to])]);
    });
    const held = [...this.#names.values()].filter((name) => found.get(name) === null);
    return { hasFailed: verdict === "failed", held };
  }

  /** Replaces the earlier callback. Null stops listening. */
  async onNextInput(callback: (() => void) | null): Promise<void> {
    for (const each of this.#notifications.splice(0)) each.destroy();
    const notifier = this.#notifier;
    if (!callback) return await this.link.roundtrip();
    if (!notifier) throw new UserError("this river does not offer ext-idle-notify");
    this.#notifications = [...this.#seats].map((seat) =>
      // The older request hears nothing while a video keeps the desktop from going idle.
      notifier[notifier.version >= 2 ? "getInputIdleNotification" : "getIdleNotification"](
        REST_MS,
        seat,
      )
        .listen({ resumed: callback })
    );
    await this.link.roundtrip();
  }
}
