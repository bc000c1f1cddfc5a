// What an init script tells river and starts, as cress's config.
import { basename } from "@std/path";
import type { Xkb } from "../../input/xkb/xkb.ts";
import { translate } from "../../rivals/phrases.ts";
import {
  RIVER_ACTIONS,
  RIVER_DEFAULTS,
  RIVER_INPUT_OPTIONS,
  RIVER_LAYOUT_OPTIONS,
  RIVER_SETTINGS,
} from "../../rivals/river.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { quote } from "../../wm/language/values.ts";
import type { Draft, Origin } from "../draft.ts";
import { seriesWords } from "../render.ts";
import {
  counterpartOf,
  plainShellWord,
  quoteCommand,
  writeDefaults,
  writeNodes,
} from "../translated.ts";
import { isGenerator, readGenerator } from "./generators.ts";
import { actionsOf, Maps, requireUsable } from "./maps.ts";
import { Rules } from "./rules.ts";
import { asShellCommand, isKnown, requireValue, valueHere, withSources } from "./unknown.ts";

/** river 0.3 calls a device `TYPE-VENDOR-PRODUCT-NAME`, with `_` for each space of its name. */
function inputHead(written: string): string {
  // Such as `$(riverctl list-inputs | grep -i touchpad)`.
  const asksForTouchpads = valueHere(written) === null &&
    /(touch|track)pad/i.test(withSources(written));
  if (asksForTouchpads) return 'input type="touchpad"';
  const isEveryDevice = valueHere(written) === null &&
    /list-inputs[\s)]*$/.test(withSources(written));
  if (valueHere(written) === null && /list-inputs.*pointer/.test(withSources(written))) {
    return 'input type="pointer"';
  }
  const [, type, name] =
    /^(?:(keyboard|pointer|touch|tablet)(?:_\w+)?(?:-|(?=\*)))?(?:\d+[-:]\d+[-:])?(.*)$/s
      .exec(isEveryDevice ? "*" : requireValue(written))!;
  const glob = name!.replace(/[_*]+/g, "*");
  return glob !== "*" ? `input ${quote(glob)}` : type ? `input type=${quote(type)}` : "input";
}

export class RiverConfig {
  #maps: Maps;
  #rules: Rules;

  constructor(readonly draft: Draft, xkb: Xkb) {
    this.#maps = new Maps(draft, xkb);
    this.#rules = new Rules(draft);
  }

  /** Takes the words after `riverctl`. With a `doubt`, they only become a comment. */
  control(
    origin: Origin,
    [verb = "", ...args]: string[],
    doubt: string | undefined,
    isInLoop: boolean,
  ): void {
    const isMap = /^(un)?map(-pointer)?$/.test(verb);
    origin.isBinding = verb === "map" || verb === "map-pointer";
    try {
      if (doubt) throw new UserError(doubt);
      if (isMap) this.#maps.read(origin, verb, args);
      else if (verb === "spawn") this.start(origin, asShellCommand(args.join(" ")));
      else if (verb === "map-switch") this.#mapSwitch(origin, args);
      else if (verb === "input") this.#input(origin, args);
      else if (verb !== "declare-mode") this.#set(origin, verb, args);
    } catch (error) {
      // Each round of a loop has the same text.
      const keys = args.filter((each) => !each.startsWith("-")).slice(0, 3).join(" ");
      if (error instanceof UserError && isInLoop && isMap && isKnown(keys)) {
        error.message += ` (${keys})`;
      }
      throw error;
    }
  }

  #set(origin: Origin, verb: string, written: string[]): void {
    // The generator itself says what there is to say, when it is started.
    if (
      /^(default|output)-layout$/.test(verb) &&
      isGenerator(valueHere(written[0] ?? "") ?? "rivertile")
    ) return;
    const args = written.map(requireValue);
    if (verb === "rule-add") return this.#rules.add(origin, args);
    const filtered = /^(float|csd)-filter-add$/.exec(verb)?.[1];
    if (filtered) return this.#rules.addFilter(origin, filtered, args);
    if (verb === "keyboard-layout") return this.#keyboardLayout(origin, args);
    const [phrases, words] = verb === "send-layout-cmd"
      ? [RIVER_LAYOUT_OPTIONS, args.slice(1).join(" ").split(" ")]
      : [RIVER_SETTINGS, [verb === "attach-mode" ? "default-attach-mode" : verb, ...args]];
    if (translate(phrases, words) || !translate(RIVER_ACTIONS, [verb, ...args])) {
      return writeNodes(this.draft, origin, [], counterpartOf(phrases, words));
    }
    const steps = actionsOf([verb, ...args]).map(({ action, args }) =>
      [action, ...args].map((it) => plainShellWord(String(it))).join(" ")
    );
    this.draft.node(origin, [], ["spawn_at_startup", quote(`cress msg ${steps.join(" ';' ")}`)]);
  }

  #input(origin: Origin, [device = "", ...words]: string[]): void {
    const nodes = counterpartOf(RIVER_INPUT_OPTIONS, words.map(requireValue));
    writeNodes(this.draft, origin, [inputHead(device)], nodes);
  }

  #keyboardLayout(origin: Origin, args: string[]): void {
    for (const rest = [...args]; rest.length > 0;) {
      const option = /^-(rules|model|variant|options)$/.exec(rest[0]!)?.[1];
      const value = rest.splice(0, option ? 2 : 1)[option ? 1 : 0];
      if (value) this.draft.node(origin, ["keyboard_layout"], [option ?? "layout", quote(value)]);
    }
  }

  #mapSwitch(origin: Origin, [mode, name, state, ...words]: string[]): void {
    if (name !== "lid") throw new UserError("river does not tell of the tablet switch");
    if (mode !== "normal") throw new UserError("the lid does the same in every mode");
    this.draft.node(origin, ["lid"], [
      state === "open" ? "on_open" : "on_close",
      ...seriesWords({ does: actionsOf(words) }),
    ]);
  }

  start(origin: Origin, written: string): void {
    const command = written.trim().replace(/^exec\s+(?=[^-\s])/, "");
    const words = command.replace(/&$|["']/g, "").trim().split(/[\s\\]+/);
    if (isGenerator(basename(words[0]!))) return this.generate(origin, words);
    requireUsable(command);
    this.draft.node(origin, [], ["spawn_at_startup", quoteCommand(command)]);
  }

  generate(origin: Origin, words: string[]): void {
    readGenerator(this.draft, origin, words.map(requireValue));
  }

  export(origin: Origin, name: string, value: string): void {
    if (/^(WAYLAND_)?DISPLAY$/.test(name)) throw new UserError("river sets this");
    const text = withSources(
      value.replace(/\0[^\0]*\0|\$/g, (it) => it === "$" ? "$$" : it),
      (source) => {
        const variable = /^\$\{?(\w+)\}?$/.exec(source)?.[1];
        if (variable) return `\${${variable}}`;
        throw new UserError(`env takes \${NAME}, but cannot work out ${source.slice(0, 80)}`);
      },
    );
    this.draft.node(origin, ["env"], ["set", quote(name), quote(text)]);
  }

  finish(): void {
    const { draft } = this;
    this.#maps.finish();
    this.#rules.finish();
    const own = draft.entries.splice(0);
    draft.comment(" What river 0.3 does without being told.");
    writeDefaults(draft, RIVER_DEFAULTS, own);
    if (this.#maps.takesShownTags) draft.node(null, [], ["tags_on_send", '"shown"']);
    draft.blank();
    draft.entries = draft.entries.concat(own);
  }
}
