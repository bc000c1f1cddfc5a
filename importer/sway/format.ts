// The configs of sway and i3, which differ in little more than their quoting.
import { VARIABLE_NAME } from "../../config/variables.ts";
import { unquoted, writtenWords } from "../../rivals/sway_syntax.ts";
import { UserError } from "../../wm/language/user_error.ts";
import { type Draft, type Entry, isNode } from "../draft.ts";
import type { Format, Importing } from "../format.ts";
import { excerptOf } from "../render.ts";
import { Refusal, type SourceFile } from "../source_files.ts";
import { kdlValue } from "../words.ts";
import { readBarHead, readBarOption, readFont } from "./bar.ts";
import { readBinding, readFloatingModifier, readGesture, readSwitch } from "./bindings.ts";
import type { Context, Line } from "./context.ts";
import { mainKeymap, readInput, readOutput, repeatNarrowerInputs } from "./devices.ts";
import { addHabits, addUpGaps, dropIdleRules, x11Note } from "./habits.ts";
import { Keycodes } from "./keycodes.ts";
import { mentionsOf } from "./mentions.ts";
import { dropReplacedBindings } from "./replaced.ts";
import { readRule } from "./rules.ts";
import { readExec, readSetting, readWorkspace } from "./settings.ts";
import {
  type Item,
  LONGEST_STATEMENT,
  type Statement,
  StatementReader,
  tooLong,
} from "./statements.ts";
import { firstAndRest } from "./text.ts";
import { Uses, type Variable, Variables } from "./variables.ts";
import { Workspaces } from "./workspaces.ts";

const READERS = new Map<string, (context: Context, line: Line) => void>(Object.entries({
  bindsym: readBinding,
  bindcode: readBinding,
  unbindsym: readBinding,
  unbindcode: readBinding,
  bindgesture: readGesture,
  bindswitch: readSwitch,
  floating_modifier: readFloatingModifier,
  for_window: readRule,
  assign: readRule,
  no_focus: readRule,
  exec: readExec,
  exec_always: readExec,
  workspace: readWorkspace,
  input: readInput,
  output: readOutput,
  bar: readBarHead,
  font: readFont,
}));

function linesOf(items: Item[], variables: Variables): Map<Statement, Line> {
  const lines = new Map<Statement, Line>();
  for (const statement of items.filter((each) => each.kind === "statement")) {
    if (variables.setAt(statement.index)) continue;
    const { origin, index } = statement;
    const { text, used } = variables.expand(statement.text, index);
    // A value may hold a variable that was set after it.
    const [first, rest] = firstAndRest(variables.expand(text, index).text);
    const [name, within] = [first.toLowerCase(), statement.within && lines.get(statement.within)!];
    if (rest.length > LONGEST_STATEMENT) throw tooLong(origin);
    origin.isBinding = name.startsWith("bind") && within?.name !== "bar";
    lines.set(statement, { statement, origin, name, rest, within, uses: new Uses(used, index) });
  }
  return lines;
}

function readLine(context: Context, line: Line): void {
  const { draft } = context;
  if (line.name === "mode" && !line.within) return;
  const { length } = draft.entries;
  try {
    const read = line.within?.name === "bar" ? readBarOption : READERS.get(line.name);
    (read ?? readSetting)(context, line);
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof Refusal) throw error;
    draft.leave(line.origin, error.message);
  }
  const made = draft.entries.slice(length);
  if (made.length === 0 && line.name !== "bar") {
    draft.comment(` Not needed in cress: ${excerptOf(line.origin)}`);
  } else if (made.some(({ kind }) => kind !== "left")) {
    line.uses.finish(JSON.stringify(made.map((each) => ({ ...each, origin: null }))));
    const note = /(^|\s)exec(_always)?\s/.test(`${line.name} ${line.rest}`) && x11Note(line.rest);
    if (note) draft.comment(note, true);
  }
}

/** What a `set` becomes, once all uses of its variable are known. */
function entriesOfSet({ origin }: Statement, variable: Variable): Entry[] {
  const { name, value, kept, isWrittenOut } = variable;
  if (kept === undefined && (isWrittenOut || !VARIABLE_NAME.test(name))) {
    return [{
      kind: "comment",
      text: ` Written out where it is used: ${excerptOf(origin)}`,
      isTrailing: false,
    }];
  }
  const word = kept ?? kdlValue(writtenWords(value).length === 1 ? unquoted(value) : value);
  const node: Entry = { kind: "node", origin, blocks: [], words: ["set", name, word] };
  const note: Entry = { kind: "comment", text: " also written out below", isTrailing: true };
  return isWrittenOut ? [node, note] : [node];
}

/** `tag_names` comes after the variables in it. */
function addTagNames(draft: Draft, names: string[]): void {
  if (names.length === 0) return;
  const at =
    draft.entries.findLastIndex((each) =>
      isNode(each) && each.words[0] === "set" && names.includes(each.words[1]!)
    ) + 1;
  const next = draft.entries[at];
  const node: Entry = { kind: "node", origin: null, blocks: [], words: ["tag_names", ...names] };
  draft.entries.splice(at + Number(next?.kind === "comment" && next.isTrailing), 0, node);
}

function read(rival: string, file: SourceFile, { draft, files, xkb }: Importing): void {
  const isI3 = rival === "i3";
  const variables = new Variables(isI3);
  const reader = new StatementReader(files, variables);
  reader.read(file);
  const byStatement = linesOf(reader.items, variables);
  const lines = [...byStatement.values()];
  const facts = new Map<unknown, unknown>();
  const context: Context = {
    draft,
    isI3,
    lines,
    workspaces: new Workspaces(mentionsOf(lines, isI3)),
    keycodes: new Keycodes(xkb, mainKeymap(lines)),
    expand: (text, { statement }) => variables.expand(text, statement.index).text,
    once<T>(find: (context: Context) => T): T {
      if (!facts.has(find)) facts.set(find, find(context));
      return facts.get(find) as T;
    },
  };
  const tagNames = context.workspaces.names;
  const sets = new Map<Entry, Statement>();
  for (const item of reader.items) {
    if (item.kind !== "statement") draft.entries.push(item);
    else if (byStatement.has(item)) readLine(context, byStatement.get(item)!);
    else {
      draft.blank();
      sets.set(draft.entries.at(-1)!, item);
    }
  }
  draft.entries = draft.entries.flatMap((each) => {
    const set = sets.get(each);
    return set ? entriesOfSet(set, variables.setAt(set.index)!) : each;
  });
  addTagNames(draft, tagNames);
  dropReplacedBindings(draft, isI3);
  addUpGaps(draft);
  dropIdleRules(draft);
  repeatNarrowerInputs(draft);
  addHabits(draft, rival);
}

const OF_BOTH =
  /^[ \t]*(bindsym|bindcode|for_window|assign|exec_always|floating_modifier|set[ \t]+\$\S+|gaps[ \t]+(inner|outer)|include(?=[ \t]+[^"\s]))[ \t]/gm;

function format(name: string, own: RegExp): Format {
  const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return {
    name,
    evidence(text) {
      const shared = count(text, OF_BOTH);
      return shared && shared + count(text.replace(/^[ \t]*#.*/gm, ""), own);
    },
    read: (file, importing) => read(name, file, importing),
  };
}

export const SWAY_FORMAT = format("sway", /sway|app_id|waybar|^[ \t]*(input|output|seat) /gm);
export const I3_FORMAT = format("i3", /\bi3-|i3lock|--no-startup-id|xrandr|picom|compton/g);
