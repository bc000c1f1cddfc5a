import * as v from "valibot";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import { PROTOCOL_VERSION, SESSION_COMMANDS } from "./protocol.ts";

const common = {
  version: v.optional(v.number()),
  id: v.optional(v.union([v.pipe(v.string(), v.maxLength(256)), v.number()])),
};
const name = v.optional(v.string());
const step = {
  action: v.string(),
  args: v.optional(v.array(v.union([v.string(), v.number()]))),
  window: name,
  output: name,
};

// Strict, because a mistyped "window" would send the action to the focused one.
const REQUESTS = {
  action: v.strictObject({
    ...common,
    request: v.literal("action"),
    ...step,
    seat: name,
  }),
  actions: v.strictObject({
    ...common,
    request: v.literal("actions"),
    actions: v.array(v.strictObject(step)),
    window: name,
    output: name,
    seat: name,
  }),
  state: v.strictObject({ ...common, request: v.literal("state") }),
  watch: v.strictObject({ ...common, request: v.literal("watch") }),
  why: v.strictObject({ ...common, request: v.literal("why"), window: name }),
  session: v.strictObject({
    ...common,
    request: v.literal("session"),
    command: v.picklist(SESSION_COMMANDS),
    name,
    launch: v.optional(v.boolean()),
  }),
};

export type Request = v.InferOutput<(typeof REQUESTS)[keyof typeof REQUESTS]>;

export function parseLine(line: string): Record<string, unknown> {
  let json: unknown;
  try {
    json = JSON.parse(line);
  } catch {
    throw new UserError("that line is not JSON");
  }
  if (json && typeof json === "object" && !Array.isArray(json)) return { ...json };
  throw new UserError("a request is a JSON object");
}

export function idOf(json: unknown): Request["id"] {
  const result = v.safeParse(v.object({ id: common.id }), json);
  return result.success ? result.output.id : undefined;
}

/** Throws a `UserError` that names the field at fault. */
export function checkRequest(json: Record<string, unknown>): Request {
  if ((json.version ?? PROTOCOL_VERSION) !== PROTOCOL_VERSION) {
    throw new UserError(`this cress speaks version ${PROTOCOL_VERSION} of the protocol`);
  }
  const kinds = Object.keys(REQUESTS);
  const kind = typeof json.request === "string" ? json.request.slice(0, 64) : "";
  if (!kinds.includes(kind)) {
    throw new UserError(`"request" must be one of ${kinds.join(", ")}`, kind, kinds);
  }
  const schema = REQUESTS[kind as keyof typeof REQUESTS];
  const result = v.safeParse(schema, json, { abortEarly: true });
  if (result.success) return result.output;
  const field = String(result.issues[0].path?.[0].key).slice(0, 64);
  const inner = result.issues[0].path!.length > 1 && field === "actions";
  if (inner) throw new UserError(`${quote(v.getDotPath(result.issues[0])!.slice(0, 64))} is wrong`);
  const known = Object.keys(schema.entries);
  if (!known.includes(field)) throw new UserError(`unknown field ${quote(field)}`, field, known);
  throw new UserError(`${quote(field)} ${field in json ? "has a wrong value" : "is missing"}`);
}
