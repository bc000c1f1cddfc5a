import { NAME, text, tidyName } from "../language/values.ts";
import { type Action, action } from "./action.ts";

export const EXTENSION_ACTIONS: Record<string, Action> = {
  // All actions of extensions go through `call`, so that no later action of cress can take an extension's name.
  call: action(
    "Run an action of an extension",
    [
      { name: "action", type: { ...NAME, borrows: "actions" } },
      { name: "argument", type: text("any text", 32_000, true), optional: true },
    ],
    ({ desktop, seat, window, output, aim }, name, argument) => {
      const call = {
        argument: argument ?? null,
        window: window?.identifier ?? null,
        output: output?.name ?? null,
      };
      const isAutomatic = aim?.isAutomatic ?? false;
      desktop.effects.push({
        kind: "call",
        name: tidyName(name),
        seat: seat.name,
        call,
        isAutomatic,
      });
    },
  ),
};
