import type { Config } from "../../config/schema.ts";
import type { Keymap } from "../../input/keymap.ts";
import {
  describeKeys,
  flattenBindings,
  type KeyBinding,
  MODIFIER,
  modifierOf,
  runsAction,
} from "../../input/keys.ts";
import { choicesAfter, KEY_HELP_KEYS } from "../../input/own_keys.ts";
import { overviewOrderFor, worksWhilePicking } from "../../input/picking_keys.ts";
import { keymapId, keymapSources } from "../../input/settings.ts";
import { type Trigger, triggersFor } from "../../input/triggers.ts";
import type { RiverSeatV1 } from "../../protocol/generated/river_window_management_v1.ts";
import type {
  RiverXkbBindingsSeatV1,
  RiverXkbBindingsV1,
  RiverXkbBindingV1,
} from "../../protocol/generated/river_xkb_bindings_v1.ts";
import type { BlockingLoop } from "../../system/loops/loop.ts";
import { type Command, stepsOf } from "../../wm/actions/action.ts";
import { startChord } from "../../wm/focus/seats.ts";
import { finishSwitcher } from "../../wm/moving/picking.ts";
import type { Overview, Seat, Switcher } from "../../wm/state/seat.ts";
import type { Context } from "../context.ts";
import { ModifierWatch } from "./modifier_watch.ts";

export interface BindingHost {
  context: Context;
  seat: Seat;
  loop: BlockingLoop;
}

interface Watched {
  trigger: Trigger;
  proxy: RiverXkbBindingV1;
}

function endsPassthrough(binding: KeyBinding): boolean {
  return flattenBindings([binding]).some((each) => runsAction(each, "toggle_passthrough"));
}

/** One seat's key bindings: which are enabled, and what a press, a hold and a release do. */
export class KeyBindings {
  readonly modifiers: ModifierWatch;
  #eater: RiverXkbBindingsSeatV1;
  #config: Config | null = null;
  #fingerprint = "";
  #keymaps: Keymap[] = [];
  /** The lists that the objects below were made for; an equal config does not replace them. */
  #lists: Pick<Config, "keybinds" | "mode"> = { keybinds: [], mode: [] };
  /** River's objects for each mode and chord, made on first use. */
  #tables = new Map<KeyBinding[], Watched[]>();
  #enabled = new Set<Watched>();
  #chord: KeyBinding[] | null = null;
  #sent:
    | {
      mode: string;
      chord: KeyBinding[] | null;
      locked: boolean;
      passthrough: boolean;
      help: boolean;
    }
    | null = null;
  #sentPicker: Overview | Switcher | null = null;
  #repeating: { source: Watched; cancel(): void } | null = null;
  /** The binding that is held, as long as no other key or button has been used. */
  #alone: Watched | null = null;

  constructor(
    private global: RiverXkbBindingsV1,
    private riverSeat: RiverSeatV1,
    private host: BindingHost,
  ) {
    this.#eater = global.getSeat(riverSeat).listen({
      ateUnboundKey: () => host.context.defer(() => host.seat.end("chord")),
      // `PickerKeys` hears of this too, but here river holds the next key back for the chosen window.
      modifiersUpdate: (_before, now) => {
        this.modifiers.hear(now);
        const { switcher } = host.seat;
        if (!switcher || (now & switcher.modifiers) !== 0) return;
        host.context.defer(() => finishSwitcher(host.context.desktop, host.seat));
      },
    });
    this.modifiers = new ModifierWatch(this.#eater);
  }

  /** Enables what the seat's mode, chord and lock state call for. Only for a manage sequence. */
  sync(config: Config, locked: boolean): void {
    if (config !== this.#config) this.#adopt(config);
    const { mode, passthrough } = this.host.seat;
    if (this.host.seat.chord === null) this.#chord = null;
    const sent = this.#sent;
    const chord = this.#chord;
    const help = this.host.context.desktop.keyHelp !== null;
    const isSame = sent !== null && sent.mode === mode && sent.chord === chord &&
      sent.locked === locked && sent.passthrough === passthrough && sent.help === help;
    const picker = this.host.seat.picker;
    if (isSame && picker === this.#sentPicker) return;
    this.#sentPicker = picker;
    this.#sent = { mode, chord, locked, passthrough, help };

    const { keybinds } = this.#lists;
    const current = chord ?? this.#lists.mode.find((each) => each.name === mode)?.bindings ??
      keybinds;
    // No mode may take away the volume keys of the lock screen, or the way out of passthrough.
    const lists = !chord && (locked || passthrough) ? [current, keybinds] : [current];
    const own = help && !chord && !locked && !passthrough && !picker
      ? this.#table(KEY_HELP_KEYS)
      : [];
    // River would take whichever of two equal triggers is older.
    const isFree = ({ trigger: { keysym, modifiers } }: Watched): boolean =>
      !own.some(({ trigger }) => trigger.keysym === keysym && trigger.modifiers === modifiers);
    const wanted = new Set(
      [...own, ...lists.flatMap((list) => this.#table(list)).filter(isFree)]
        .filter(({ trigger }) => trigger.bindings.some((each) => this.#isAllowed(each))),
    );
    for (const each of this.#enabled.difference(wanted)) each.proxy.disable();
    for (const each of wanted.difference(this.#enabled)) each.proxy.enable();
    this.#enabled = wanted;
    if (this.#repeating && !wanted.has(this.#repeating.source)) this.#stopRepeating();
    if (chord) this.#eater.ensureNextKeyEaten();
    else if (sent?.chord) this.#eater.cancelEnsureNextKeyEaten();
  }

  /** A modifier that is held for a click or a drag has not been tapped. */
  notePointerUse(): void {
    this.#alone = null;
  }

  destroy(): void {
    this.#dropTables();
    this.#eater.destroy();
  }

  #adopt(config: Config): void {
    this.#config = config;
    // A keymap that failed has left its former self on the keyboard, and so it does here.
    this.#keymaps = keymapSources(config)
      .flatMap((source, index) => config.keymaps[keymapId(source)] ?? this.#keymaps[index] ?? []);
    const all = flattenBindings(
      [config.keybinds, ...config.mode.map((each) => each.bindings)].flat(),
    );
    const keys = triggersFor(all, this.#keymaps).map((
      each,
    ) => [each.keysym, each.modifiers, each.layout]);
    const fingerprint = JSON.stringify([config.keybinds, config.mode, keys]);
    if (fingerprint === this.#fingerprint) return;
    this.#fingerprint = fingerprint;
    this.#lists = config;
    this.#dropTables();
    if (this.#sent?.chord) this.#eater.cancelEnsureNextKeyEaten();
    this.#sent = null;
    const { seat } = this.host;
    seat.end("chord");
    seat.passthrough &&= config.keybinds.some(endsPassthrough);
  }

  #dropTables(): void {
    this.#stopRepeating();
    for (const { proxy } of [...this.#tables.values()].flat()) proxy.destroy();
    this.#tables.clear();
    this.#enabled = new Set();
  }

  #table(list: KeyBinding[]): Watched[] {
    const table = this.#tables.get(list) ??
      triggersFor(list, this.#keymaps).map((each) => this.#watch(each));
    this.#tables.set(list, table);
    return table;
  }

  #watch(trigger: Trigger): Watched {
    const proxy = this.global.getXkbBinding(this.riverSeat, trigger.keysym, trigger.modifiers);
    if (trigger.layout !== null) proxy.setLayoutOverride(trigger.layout);
    const watched = { trigger, proxy };
    const { context, seat } = this.host;
    const onPress = trigger.bindings.find((each) => !each.onRelease);
    const onRelease = trigger.bindings.find((each) => each.onRelease);
    // A release that ends what the press began, as in push-to-talk, must never be left out.
    const needsLoneTap = onRelease && !onPress && modifierOf(onRelease.key) !== 0;
    const stop = (): void => {
      if (this.#repeating?.source === watched) this.#stopRepeating();
    };
    const press = (): void => {
      const prefix = seat.chord?.name ?? null;
      seat.end("chord");
      if (onPress) this.#fire(onPress, watched, prefix);
    };
    proxy.listen({
      pressed: () => {
        this.#alone = watched;
        // Such a key changes nothing here, so river can have its answer at once.
        if (!onPress || onPress.repeat || !this.#tellOverview(onPress)) context.defer(press);
      },
      // River sends this when any other key goes down or up.
      stopRepeat: () => {
        if (this.#alone === watched) this.#alone = null;
        stop();
      },
      released: () => {
        stop();
        if (!onRelease || (needsLoneTap && this.#alone !== watched)) return;
        context.defer(() => this.#fire(onRelease, watched, null));
      },
    });
    return watched;
  }

  #isAllowed(binding: KeyBinding): boolean {
    const { context, seat } = this.host;
    if (seat.picker && !worksWhilePicking(binding, seat.picker.kind)) return false;
    return (binding.allowLocked || !context.desktop.locked) &&
      (!seat.passthrough || endsPassthrough(binding));
  }

  #fire(binding: KeyBinding, source: Watched, prefix: string | null): void {
    // The lock may have arrived in the same batch as the key.
    if (!this.#isAllowed(binding)) return;
    const { seat } = this.host;
    const choices = choicesAfter(binding);
    if (choices) {
      this.#chord = choices;
      const keys = describeKeys(binding);
      startChord(this.host.context.desktop, seat, prefix === null ? keys : `${prefix} ${keys}`);
      return;
    }
    if (binding.repeat) this.#repeatAfter(this.#config!.binding_repeat_delay, binding, source);
    this.#run(binding, false);
  }

  /** False unless the overview is open, and takes the binding as its own. */
  #tellOverview({ does }: KeyBinding): boolean {
    const { context, context: { desktop: { overview } }, seat } = this.host;
    const order = overview && !Array.isArray(does) && overviewOrderFor(does);
    if (!order) return false;
    const event = { kind: "order", order } as const;
    context.post({ kind: "keyboard", overview: overview.id, seat: seat.name, event });
    return true;
  }

  #run(binding: KeyBinding, isRepeat: boolean): void {
    if (this.#tellOverview(binding)) return;
    const [{ does, modifiers }, { context, seat }] = [binding, this.host];
    if (this.#config!.sway_ipc) {
      const steps = stepsOf(does as Command);
      context.post({ kind: "binding", modifiers, key: binding.key.name, steps });
    }
    // Shift turns the switcher round, so it cannot be what holds it open as well.
    seat.heldModifiers = modifiers & ~MODIFIER.Shift || modifiers;
    try {
      context.run(seat, does as Command, isRepeat);
    } finally {
      seat.heldModifiers = 0;
    }
  }

  /** Each repeat waits for the one before, so that a slow desktop builds up no backlog. */
  #repeatAfter(delayMs: number, binding: KeyBinding, source: Watched): void {
    const { context, loop } = this.host;
    this.#stopRepeating();
    const again = (): void => {
      if (this.#repeating !== repeating || !this.#isAllowed(binding)) return;
      this.#repeatAfter(1000 / this.#config!.binding_repeat_rate, binding, source);
      this.#run(binding, true);
    };
    const repeating = { source, cancel: loop.after(delayMs, () => context.deferAndWake(again)) };
    this.#repeating = repeating;
  }

  #stopRepeating(): void {
    this.#repeating?.cancel();
    this.#repeating = null;
  }
}
