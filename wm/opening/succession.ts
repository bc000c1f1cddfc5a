// What a closing window holds goes to the real window if it was a splash screen, and else back.
import { startFloating } from "../floating/floats.ts";
import type { Desktop } from "../state/desktop.ts";
import { attribute } from "../state/reasons.ts";
import { familyOf, joinParent, swallowedBy } from "../state/visibility.ts";
import type { Window } from "../state/window.ts";
import { claimPlace, releasePlace } from "./session.ts";
import { realWindowAfter } from "./splash.ts";
import { giveBack, maySwallow, swallow } from "./swallowing.ts";

export function passOn(desktop: Desktop, closing: Window): void {
  const [real, terminal] = [realWindowAfter(desktop, closing), swallowedBy(desktop, closing)];
  releasePlace(desktop, closing);
  giveBack(desktop, closing);
  if (!real || swallowedBy(desktop, real)) return;
  const { scratchpad, launch } = closing.opening!.match ?? {};
  if (scratchpad !== undefined && scratchpad === closing.scratchpad && real.scratchpad === null) {
    if (!real.floating) startFloating(desktop, real);
    launch!.answer = real;
    real.presence = closing.presence;
    for (const member of familyOf(desktop, real)) {
      joinParent(member, real);
      attribute(member, "toggle_scratchpad started it");
    }
  } else if (terminal && !real.floating && maySwallow(desktop, real, real.opening!.traits)) {
    swallow(desktop, real, terminal);
  } else claimPlace(desktop, real);
}
