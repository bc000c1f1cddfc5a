import { askXwayland } from "./xcb.ts";

/** A menu may go from the screen a moment before it lets go of the keyboard. */
const SECOND_LOOK_MS = 150;

/**
 * River hands the keyboard to X11 popups, and does not take it back when they go. All that it says
 * then is an empty sequence, as for any notification, so the X server is asked which it was.
 */
export class KeyboardCheck {
  #secondLook: ReturnType<typeof setTimeout> | undefined;

  constructor(private heal: () => void) {}

  async check(isFirstLook: boolean = true): Promise<void> {
    clearTimeout(this.#secondLook);
    // Without libxcb a menu may be open, and must keep the keyboard.
    const isGrabbed = await askXwayland((x) => x.isKeyboardGrabbed()).catch(() => true);
    if (!isGrabbed) this.heal();
    else if (isFirstLook) this.#secondLook = setTimeout(() => this.check(false), SECOND_LOOK_MS);
  }
}
