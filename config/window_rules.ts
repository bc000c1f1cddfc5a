import { TAG_LIST } from "../wm/language/tags.ts";
import { UserError } from "../wm/language/user_error.ts";
import {
  APP_ID_GLOB,
  BOOLEAN,
  decimal,
  integer,
  NAME,
  PATTERN,
  PIXEL_OFFSET,
  quote,
  TAG_MASK,
  TITLE_GLOB,
  type ValueType,
} from "../wm/language/values.ts";
import { NEVER_OF_A_DIALOG } from "../wm/opening/traits.ts";
import { type Condition, type Rule, sourceAndFlags, type Traits } from "../wm/settings/rules.ts";
import { locationOf } from "./diagnostics.ts";
import { COLOR, type Field, listBlock } from "./fields.ts";
import type { NodeReader } from "./node_reader.ts";

interface Effect {
  usage: string;
  help: string;
  traits(take: <T>(type: ValueType<T>) => T, node: NodeReader): Traits;
}

const LENGTH = decimal(0.01, 16_384);

function plain(help: string, traits: Traits): Effect {
  return { usage: "", help, traits: () => traits };
}

export const RULE_EFFECTS: Record<string, Effect> = {
  float: plain("Float the window", { floating: true }),
  no_float: plain("Tile it, even if it is a dialog", { floating: false }),
  tags: {
    usage: "MASK",
    help: "Open it on these tags",
    traits: (take) => ({ tags: take(TAG_MASK) }),
  },
  tag: {
    usage: "TAG",
    help: "The same by number or name: `tag 3` is the third, where `tags 3` is the first two",
    traits(take, node) {
      const traits: Traits = {};
      node.resolveTags(take(TAG_LIST), (mask) => traits.tags = mask);
      return traits;
    },
  },
  output: {
    usage: "NAME",
    help: "Open it on the output with this name or description",
    traits: (take) => ({ output: take(NAME) }),
  },
  size: {
    usage: "WIDTH HEIGHT",
    help: "Float it at this size: pixels, or up to 1 for a share of the output",
    traits: (take) => ({ size: { width: take(LENGTH), height: take(LENGTH) } }),
  },
  position: {
    usage: "X Y",
    help: "Float it this far from the left and top; negative, from the right and bottom",
    traits: (take) => ({ position: { x: take(PIXEL_OFFSET), y: take(PIXEL_OFFSET) } }),
  },
  first_position: {
    usage: "X Y",
    help: "If it floats, put it there until you have left it somewhere else",
    traits: (take) => ({ firstPosition: { x: take(PIXEL_OFFSET), y: take(PIXEL_OFFSET) } }),
  },
  fullscreen: plain("Open it fullscreen", { fullscreen: true }),
  maximize: plain("Open it maximized", { maximized: true }),
  column_width: {
    usage: "SHARE",
    help: "Open it as a column of this width in the scroller, from 0.1 to 1",
    traits: (take) => ({ columnWidth: take(decimal(0.1, 1)) }),
  },
  refuse_fullscreen: plain("Ignore its own requests to go fullscreen", { refusesFullscreen: true }),
  refuse_maximize: plain("Ignore its own requests to be maximized", { refusesMaximize: true }),
  border_width: {
    usage: "PIXELS",
    help: "Give it a border of this width",
    traits: (take) => ({ borderWidth: take(integer(0, 1000)) }),
  },
  no_title_bar: plain("Give it no title bar, whatever `title_bars` says", { hidesTitleBar: true }),
  border_color_focused: {
    usage: "COLOR",
    help: "The colour of its border while it has the focus",
    traits: (take) => ({ focusedColor: take(COLOR) }),
  },
  border_color_unfocused: {
    usage: "COLOR",
    help: "The colour of its border otherwise",
    traits: (take) => ({ unfocusedColor: take(COLOR) }),
  },
  ssd: plain("Ask it to draw no title bar (the default)", { serverDecorated: true }),
  csd: plain("Let it draw its own title bar", { serverDecorated: false }),
  no_focus: plain("Leave the focus where it is; a scratchpad starts hidden", { focus: false }),
  sticky: plain("Show it in every view", { sticky: true }),
  scratchpad: {
    usage: "NAME",
    help: "Float it as this scratchpad",
    traits: (take) => ({ scratchpad: take(NAME) }),
  },
  terminal: plain("A program that is started from it takes its tile", { isTerminal: true }),
  no_swallow: plain("Never let it take a terminal's tile", { swallows: false }),
  no_picture: plain("Show only its icon and title in the overview and the switcher", {
    picture: false,
  }),
  async: plain("Let the output tear while it is visible", { tearing: true }),
  vsync: plain("Do not let the output tear for it (the default)", { tearing: false }),
};

const REGEX: ValueType<string> = {
  ...PATTERN,
  parse(pattern, warn) {
    try {
      new RegExp(...sourceAndFlags(PATTERN.parse(pattern, warn)));
      return pattern;
    } catch (error) {
      const reason = (error as Error).message.replace(/^.*: /s, "").toLowerCase();
      throw new UserError(`this is not a regular expression: ${reason}`);
    }
  },
};

const MATCHERS = [
  ["app_id", "appId", "glob", APP_ID_GLOB],
  ["title", "title", "glob", TITLE_GLOB],
  ["app_id_regex", "appId", "regex", REGEX],
  ["title_regex", "title", "regex", REGEX],
] as const;

function readRule(node: NodeReader): Rule {
  if (!Object.hasOwn(RULE_EFFECTS, node.name)) node.unknown("rule", Object.keys(RULE_EFFECTS));
  const words = [node.name];
  const traits = RULE_EFFECTS[node.name]!.traits((type) => {
    const value = node.argument(type);
    words.push(type.print(value));
    return value;
  }, node);
  const conditions: Condition[] = [];
  for (const wanted of [true, false]) {
    for (const [name, subject, syntax, type] of MATCHERS) {
      const property = wanted ? name : `not_${name}`;
      const pattern = node.property(property, type);
      if (pattern === undefined) continue;
      conditions.push({ subject, syntax, pattern, wanted });
      words.push(`${property}=${quote(pattern)}`);
    }
  }
  for (const subject of ["dialog", "floating"] as const) {
    const wanted = node.property(subject, BOOLEAN);
    if (wanted === undefined) continue;
    conditions.push({ subject, wanted });
    words.push(`${subject}=${BOOLEAN.print(wanted)}`);
    const isIdle = node.name === "tag" || NEVER_OF_A_DIALOG.some((key) => key in traits);
    if (subject === "dialog" && wanted && isIdle) {
      node.report("warning", `${node.name} does nothing to a dialog, which goes with its parent`);
    }
  }
  return { conditions, traits, spelling: words.join(" "), location: locationOf(node.node.name) };
}

export const WINDOW_RULES: Field<Rule[]> = listBlock(
  "What to do with windows as they open",
  readRule,
  (rule) => rule.spelling,
);
