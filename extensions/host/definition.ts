import { UserError } from "../../wm/language/user_error.ts";
import { OFFERED_NAME, quote, tidyName } from "../../wm/language/values.ts";
import { HOOKS } from "../hooks.ts";

export const API = 1;

/** Never longer: an extension's layout goes before any that cress gains later. */
const RESERVED = "tile monocle grid deck centered centred scroller dwindle".split(" ");

export type UserFunction = (...args: unknown[]) => unknown;

export type Definition = Record<"layouts" | "actions" | "hooks", Map<string, UserFunction>>;

function entriesOf(value: unknown, what: string): [string, unknown][] {
  if (value && typeof value === "object" && !Array.isArray(value)) return Object.entries(value);
  throw new UserError(`${what} must be an object`);
}

function requireKnown(name: string, what: string, known: string[]): string {
  if (known.includes(name)) return name;
  throw new UserError(`unknown ${what} ${quote(name)}`, name, known);
}

function ownName(written: string, reserved: string[] = []): string {
  const name = tidyName(written);
  if (reserved.includes(name)) throw new UserError(`${quote(written)} is a built-in layout`);
  if (OFFERED_NAME.test(name)) return name;
  throw new UserError(`${quote(written)} is no name: use up to 64 letters, digits and _`);
}

/** Checks a module's default export. Throws a `UserError`. */
export function definitionOf(exported: unknown): Definition {
  if (exported === undefined) throw new UserError(`it needs \`export default { api: ${API} }\``);
  const parts = new Map(entriesOf(exported, "the default export"));
  const api = parts.get("api");
  if (api === undefined) throw new UserError(`the default export needs \`api: ${API}\``);
  if (api !== API) throw new UserError(`it is for api ${Deno.inspect(api)}; this cress has ${API}`);
  for (const name of parts.keys()) requireKnown(name, "field", ["api", "layouts", "actions", "on"]);
  const functions = (part: string, nameOf: (written: string) => string): Definition["hooks"] =>
    new Map(
      entriesOf(parts.get(part) ?? {}, part).map(([written, value]) => {
        if (typeof value === "function") return [nameOf(written), value.bind(parts.get(part))];
        throw new UserError(`${part}.${written} must be a function`);
      }),
    );
  return {
    layouts: functions("layouts", (name) => ownName(name, RESERVED)),
    actions: functions("actions", ownName),
    hooks: functions("on", (name) => requireKnown(name, "hook", Object.keys(HOOKS))),
  };
}
