import { toFileUrl } from "@std/path";
import { exitProcess } from "../../system/programs/process.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import type { Rect } from "../../wm/layouts/geometry.ts";
import { checkedBoxes, describeBox } from "../boxes.ts";
import {
  describeFault,
  type Descriptors,
  type Loss,
  type Question,
  type ToHost,
} from "../messages.ts";
import { createApi, type Invocation } from "./api.ts";
import { type Definition, definitionOf, type UserFunction } from "./definition.ts";
import { Link } from "./link.ts";
import { Loader } from "./loader.ts";
import { PLAIN, trialsOf } from "./trials.ts";

/** Trials pause this often to answer pings, so that their sum does not look like an endless loop. */
const TRIAL_SLICE_MS = 50;

const REJECTION = "a promise was rejected";

function describeQuestion([layout, area, count, parameters]: Question): string {
  const unusual = Object.entries(parameters)
    .filter(([name, value]) => PLAIN[name as keyof typeof PLAIN] !== value)
    .map(([name, value]) => `, ${name} ${value}`);
  return `the layout ${quote(layout)} (count ${count}, area ${describeBox(area)}${
    unusual.join("")
  })`;
}

/** Runs one extension in this process, and reports whatever goes wrong in it. */
export class Host {
  #link: Link;
  #loader = new Loader((file) => this.#link.send({ kind: "reading", file }));
  #path = "";
  #definition: Definition | null = null;
  #running: Invocation[] = [];

  constructor(fds: Descriptors) {
    this.#link = new Link(fds, {
      command: (command) => this.#obey(command),
      question: (question) => this.#layOut(question),
    });
    addEventListener("error", (event) => {
      event.preventDefault();
      this.#report("", event.error, "nothing");
    });
    addEventListener("unhandledrejection", (event) => {
      event.preventDefault();
      this.#report(REJECTION, event.reason, "nothing");
    });
    Object.defineProperty(Deno, "exit", {
      value: (): void => {
        this.#report("", new UserError("Deno.exit() has ended the extension"), "all");
        exitProcess(1);
      },
    });
  }

  /** Returns the fault as one line. */
  #report(context: string, error: unknown, lost: Loss): string {
    const fault = this.#loader.locate(error, this.#path);
    const thrower = context === REJECTION
      ? `${context} with `
      : `${context || "the extension"} threw `;
    const lead = error instanceof Error ? context && `${context}: ` : thrower;
    fault.message = `${lead}${fault.message}`.slice(0, 1000);
    this.#link.send({ kind: "fault", fault, lost });
    return describeFault(fault);
  }

  async #obey(command: Exclude<ToHost, { kind: "answer" }>): Promise<void> {
    const link = this.#link;
    switch (command.kind) {
      case "load":
        return await this.#load(command.path);
      case "ping":
        // Whatever was announced has let the event loop turn.
        link.announce("");
        return link.send({ kind: "pong" });
      case "try":
        for (const layout of this.#definition!.layouts.keys()) await this.#try(layout);
        return link.send({ kind: "done", id: command.id });
      case "call": {
        const { id, name, call, seat, chain, isAutomatic } = command;
        const invocation = { name: `the action ${quote(name)}`, chain, seat, isAutomatic };
        const error = await this.#invoke(invocation, this.#definition!.actions.get(name)!, [call]);
        return link.send({ kind: "done", id, error });
      }
      case "hook": {
        const { name, args, chain } = command;
        const hook = this.#definition!.hooks.get(name)!;
        await this.#invoke({ name: `the hook ${name}`, chain, isAutomatic: true }, hook, args);
      }
    }
  }

  async #load(path: string): Promise<void> {
    this.#path = path;
    this.#link.announce("loading the extension");
    try {
      const module = await this.#loader.import(path, toFileUrl(path).href) as { default?: unknown };
      const { layouts, actions, hooks } = this.#definition = definitionOf(module.default);
      this.#link.announce("");
      this.#link.send({
        kind: "loaded",
        offer: {
          layouts: [...layouts.keys()],
          actions: [...actions.keys()],
          hooks: [...hooks.keys()],
        },
      });
    } catch (error) {
      this.#report("", error, "all");
    }
  }

  async #try(layout: string): Promise<void> {
    let pausedAt = performance.now();
    for (const question of trialsOf(layout)) {
      if (!this.#layOut(question)) return;
      if (performance.now() - pausedAt < TRIAL_SLICE_MS) continue;
      await new Promise((resolve) => setTimeout(resolve));
      pausedAt = performance.now();
    }
  }

  #layOut(question: Question): Rect[] | null {
    const [name, area, count, parameters] = question;
    const doing = describeQuestion(question);
    this.#link.announce(doing);
    try {
      const given = this.#definition!.layouts.get(name)!({ ...area }, count, parameters);
      return checkedBoxes(given, area, count);
    } catch (error) {
      this.#report(doing, error, { layout: name });
      return null;
    } finally {
      this.#link.announce("");
    }
  }

  /** Resolves to what went wrong, if anything did. */
  async #invoke(own: Invocation, run: UserFunction, args: unknown[]): Promise<string | undefined> {
    this.#running.push(own);
    this.#link.announce(own.name);
    try {
      await run(createApi(this.#link, own, this.#running), ...args);
    } catch (error) {
      return this.#report(own.name, error, "nothing");
    } finally {
      this.#running.splice(this.#running.indexOf(own), 1);
      this.#link.announce("");
    }
  }
}
