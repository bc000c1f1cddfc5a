// The object that actions and hooks are given. `declarations.ts` describes it to editors.
import type { Step } from "../../actions/series.ts";
import { UserError } from "../../wm/language/user_error.ts";
import type { Chain, HostRequest } from "../messages.ts";
import type { Link } from "./link.ts";

const LONGEST_TEXT = 1000;
/** So many requests with no pause of this length between two are an endless loop. */
const [MAX_STREAK, PAUSE_MS] = [1000, 10];

/** One run of an action or a hook. */
export interface Invocation {
  /** Such as `the hook windowOpened`. */
  name: string;
  chain: Chain;
  seat?: string;
  /** It is a hook, or a hook has called it. */
  isAutomatic: boolean;
  hasActed?: true;
}

function textOf(value: unknown): string {
  const isData = typeof value === "object" && value !== null &&
    [undefined, Object.prototype.toString, Array.prototype.toString].includes(value.toString);
  const text = isData ? Deno.inspect(value, { breakLength: Infinity }) : String(value ?? "");
  return text.slice(0, LONGEST_TEXT);
}

function stepOf(words: unknown): Step {
  if (!Array.isArray(words) || typeof words[0] !== "string") {
    throw new UserError("an action is its name, then its arguments");
  }
  const [action, ...args] = words;
  const { window, output, ...others } = args.at(-1) instanceof Object ? args.pop() : {} as Step;
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  const [other] = Object.keys(others);
  if (other) throw new UserError("a target has a window or an output", other, ["window", "output"]);
  if ([window, output].some((each) => each !== undefined && typeof each !== "string")) {
    throw new UserError("a target's window is an id, and its output a name");
  }
  if (args.some((each) => typeof each !== "string" && !Number.isFinite(each))) {
    throw new UserError(`the arguments of ${action} must be text or numbers`);
  }
  return { action, args, window, output };
}

/** `running` has the invocations that are under way. */
export function createApi(link: Link, own: Invocation, running: Invocation[]): object {
  let [streak, answeredAt] = [0, 0];

  async function ask(request: HostRequest): Promise<unknown> {
    // Made now, while the stack still has the caller's line.
    const failure = new UserError("");
    streak = performance.now() - answeredAt < PAUSE_MS ? streak + 1 : 0;
    const { value, error } = streak < MAX_STREAK
      ? await link.request(request)
      : { value: null, error: `${MAX_STREAK} requests without a pause look like an endless loop` };
    answeredAt = performance.now();
    link.announce(own.name);
    if (error === undefined) return value;
    failure.message = error;
    throw failure;
  }

  async function batch(...actions: unknown[]): Promise<void> {
    if (actions.length === 0) return;
    const steps = actions.map(stepOf);
    // A hook may use the object that `start` was given, and must not leave its chain by that.
    const cause = own.chain === null ? running.findLast((it) => it.chain !== null) ?? own : own;
    const isFirst = !cause.hasActed;
    cause.hasActed = true;
    // Likewise, an action with that object is still the user's doing.
    const { isAutomatic } = running.includes(own) ? own : running.at(-1) ?? own;
    const { seat, name: by } = own;
    await ask({ kind: "run", steps, seat, by, chain: cause.chain, isFirst, isAutomatic });
  }

  return {
    state: () => ask({ kind: "state" }),
    run: (...words: unknown[]) => batch(words),
    batch,
    show: (text: unknown) => link.send({ kind: "show", text: textOf(text) }),
    setBarText: (text: unknown) => link.send({ kind: "bar", text: textOf(text) }),
    setTagLabels(output: unknown, labels: unknown): void {
      if (typeof output !== "string" || !Array.isArray(labels)) {
        throw new UserError("setTagLabels takes an output's name and an array");
      }
      const texts = Array.from(labels.slice(0, 32), (each) => textOf(each).slice(0, 64));
      link.send({ kind: "labels", output: textOf(output), labels: texts });
    },
  };
}
