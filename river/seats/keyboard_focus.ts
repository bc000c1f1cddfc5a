import type {
  RiverSeatV1,
  RiverShellSurfaceV1,
  RiverWindowV1,
} from "../../protocol/generated/river_window_management_v1.ts";
import type { WlKeyboard } from "../../protocol/generated/wayland.ts";
import type { BlockingLoop } from "../../system/loops/loop.ts";
import type { NamedSeat } from "../../wayland/named_globals.ts";
import type { PlainSurface } from "../surfaces/plain_surfaces.ts";

/** How often the keyboard is asked for during a drag. Nobody types this soon after a drop. */
const RETRY_MS = 20;

/** `cress` is for the overview and the switcher, and `elsewhere` for a launcher or the lock screen. */
export type FocusTarget = RiverWindowV1 | "nothing" | "cress" | "elsewhere";

/** A surface that shows nothing, and can have the keyboard. */
export interface FocusSurface {
  plain: PlainSurface;
  role: RiverShellSurfaceV1;
}

export interface FocusHost {
  loop: BlockingLoop;
  createSurface(): FocusSurface;
  /** Has another manage sequence run before any key that waits. */
  continueAtOnce(): void;
  /** Asks for a manage sequence, as the keyboard has not come yet. */
  retry(): void;
}

interface Probe {
  keyboard: WlKeyboard;
  hasArrived: boolean;
  cancelRetry(): void;
}

/**
 * Gives a seat's keyboard away. During a drag and drop, river counts a focus request as done though
 * the keyboard stays behind, and tells of neither the drag nor its end. So after any use of the
 * pointer, the focus goes by way of a surface of cress's own, and on only once the keyboard is there.
 */
export class KeyboardFocus {
  #sent: FocusTarget = "elsewhere";
  #hasPointerMoved = false;
  #wasPressed = false;
  #mayBeTouchDrag = false;
  #probe: Probe | null = null;
  /** River ignores a request for what it counts as focused, so two surfaces take turns. */
  #surfaces: FocusSurface[] = [];
  #turn = 0;

  constructor(private seat: RiverSeatV1, private host: FocusHost) {}

  /** At the start of a manage sequence: whether a drag and drop keeps the keyboard. */
  get isWithheld(): boolean {
    return this.#probe?.hasArrived === false;
  }

  notePointerMotion(): void {
    this.#hasPointerMoved = true;
  }

  notePress(): void {
    this.#wasPressed = true;
  }

  /** Takes the keyboard to be at `target` already. */
  assume(target: FocusTarget): void {
    this.#sent = target;
  }

  /** Only for a manage sequence. With `isInDoubt`, an unchanged target is sent again. */
  send(target: FocusTarget, isInDoubt: boolean, named: NamedSeat | undefined): void {
    const probe = this.#endProbe();
    const mayBeDragging = this.#hasPointerMoved || this.#wasPressed || this.#mayBeTouchDrag;
    const needsProbe = probe ? !probe.hasArrived : mayBeDragging && target !== this.#sent;
    if (needsProbe && target !== "elsewhere" && named?.hasKeyboard) return this.#startProbe(named);
    if (target === this.#sent && !probe && !isInDoubt) return;
    this.#sent = target;
    if (target === "nothing") this.seat.clearFocus();
    else if (target === "cress") this.seat.focusShellSurface(this.#surface.role);
    else if (target !== "elsewhere") this.seat.focusWindow(target);
  }

  destroy(): void {
    this.#endProbe();
    for (const { role, plain } of this.#surfaces.filter(Boolean)) {
      role.destroy();
      plain.destroy();
    }
  }

  get #surface(): FocusSurface {
    return this.#surfaces[this.#turn] ??= this.host.createSurface();
  }

  #startProbe(named: NamedSeat): void {
    const { host } = this;
    // A finger moves unreported, so its drag may begin after the probe that its press has caused.
    this.#mayBeTouchDrag = this.#wasPressed;
    this.#hasPointerMoved = this.#wasPressed = false;
    this.#turn = 1 - this.#turn;
    const probe: Probe = this.#probe = {
      keyboard: named.proxy.getKeyboard(),
      hasArrived: false,
      cancelRetry: host.loop.after(RETRY_MS, () => host.retry()),
    };
    const enter = (): void => {
      probe.hasArrived = true;
      probe.cancelRetry();
      host.continueAtOnce();
    };
    // A new `wl_keyboard` is told at once if cress had the keyboard before, which proves nothing.
    named.proxy.connection.afterRoundtrip(() => probe.keyboard.listen({ enter }));
    this.seat.focusShellSurface(this.#surface.role);
  }

  #endProbe(): Probe | null {
    const probe = this.#probe;
    this.#probe = null;
    probe?.cancelRetry();
    probe?.keyboard.release();
    return probe;
  }
}
