// What the config has yet to do to the monitors. Pure.
import type { LidSettings } from "../../config/lid.ts";
import { isMonitorCalled, outputSettingsFor } from "../../config/output_matching.ts";
import { OUTPUT_SETTINGS, type OutputBlock } from "../../config/outputs.ts";
import type { OutputSettings } from "../../wm/language/monitors.ts";
import { autoScale } from "./auto_scale.ts";
import type { Arrangement } from "./link.ts";
import {
  findMode,
  INITIAL_STATE,
  isSame,
  logicalSize,
  type Monitor,
  type MonitorState,
  type Option,
  roundScale,
} from "./monitor.ts";
import { placeMonitors } from "./positions.ts";
import type { MonitorRecord, OptionValues } from "./records.ts";

const OPTIONS = Object.keys(INITIAL_STATE) as Option[];

/** A monitor, what the config wants of it now, and what was done before. */
export interface Subject {
  monitor: Monitor;
  wanted: OutputSettings;
  record: MonitorRecord;
}

export interface Change {
  subject: Subject;
  option: Option;
}

export function keyOf({ name, description }: Monitor): string {
  return `${name} ${description}`;
}

function valuesOf(source: Partial<Record<Option, unknown>>, options: Option[]): OptionValues {
  return Object.fromEntries(options.map((each) => [each, JSON.stringify(source[each] ?? null)]));
}

/** `asked` is for a monitor that is older than the blocks, which then count as a change. */
export function newRecord(monitor: Monitor, asked?: Partial<OutputSettings>): MonitorRecord {
  const lastOn = { ...monitor.state, off: false };
  if (monitor.state.off) lastOn.mode = monitor.preferred ?? monitor.modes[0] ?? lastOn.mode;
  const { position, adaptive_sync, mode } = lastOn;
  const fromRiver = { ...INITIAL_STATE, position, adaptive_sync, mode: monitor.preferred ?? mode };
  const own = valuesOf(fromRiver, OPTIONS);
  return { key: keyOf(monitor), asked: asked ? valuesOf(asked, OPTIONS) : {}, own, lastOn };
}

export function isPanel(monitor: Monitor, { panel }: LidSettings): boolean {
  return panel === null ? /^(eDP|LVDS|DSI)-/.test(monitor.name) : isMonitorCalled(monitor, panel);
}

function stateOf({ monitor: { state }, record }: Subject): MonitorState {
  return state.off ? { ...record.lastOn, off: true } : state;
}

function isOwn(subject: Subject, option: Option): boolean {
  return subject.record.own[option] === JSON.stringify(stateOf(subject)[option]);
}

/** Only a setting that the user has changed overrides another program. */
function isDue(subject: Subject, option: Option): boolean {
  const [asked, wanted] = [subject.record.asked[option], subject.wanted[option]];
  if (asked === undefined) return wanted !== null && isOwn(subject, option);
  if (asked !== JSON.stringify(wanted)) return wanted !== null || isOwn(subject, option);
  return wanted === "auto" && isDue(subject, "mode") && isOwn(subject, option);
}

function willBeOn(subject: Subject): boolean {
  return !(isDue(subject, "off") ? subject.wanted.off : subject.monitor.state.off);
}

/** `closedLid` is null while the lid is open, or has no say. One monitor is always left on. */
export function subjectsOf(
  monitors: Monitor[],
  recordOf: (monitor: Monitor) => MonitorRecord,
  blocks: OutputBlock[],
  closedLid: LidSettings | null,
): Subject[] {
  const subjects = monitors.map((monitor) => ({
    monitor,
    record: recordOf(monitor),
    wanted: outputSettingsFor(blocks, monitor, monitors),
  }));
  const covered = subjects.filter(({ monitor }) => closedLid && isPanel(monitor, closedLid));
  for (const { wanted } of covered) wanted.off = true;
  if (subjects.some(willBeOn)) return subjects;
  const turnedOff = subjects.filter(({ wanted }) => wanted.off);
  const inSight = turnedOff.filter((each) => !covered.includes(each));
  const spared = inSight.find(({ monitor }) => !monitor.state.off) ?? inSight[0] ?? turnedOff[0];
  if (spared) spared.wanted.off = false;
  return subjects;
}

/** The other options of a monitor that is off wait until it is on. */
function optionsOf(subject: Subject): Option[] {
  return willBeOn(subject) ? OPTIONS : ["off"];
}

/** Monitors come on before others go off, so that the changes can be tried one by one. */
export function dueChanges(subjects: Subject[]): Change[] {
  return subjects.toSorted((a, b) => Number(willBeOn(b)) - Number(willBeOn(a))).flatMap((subject) =>
    optionsOf(subject).filter((option) => isDue(subject, option))
      .map((option) => ({ subject, option }))
  );
}

export function lacksMode({ subject: { monitor, wanted }, option }: Change): boolean {
  return option === "mode" && wanted.mode !== null && !findMode(monitor, wanted.mode);
}

export function describeChange({ subject: { wanted }, option }: Change): string {
  if (option === "off") return wanted.off ? "being turned off" : "being turned on";
  return OUTPUT_SETTINGS[option].print(option, wanted[option] as never)[0] ?? `its first ${option}`;
}

function includes(changes: Change[], subject: Subject, option: Option): boolean {
  return changes.some((each) => each.subject === subject && each.option === option);
}

/** A setting that has been taken away gives what river begins with. */
function changedState(subject: Subject, changes: Change[]): MonitorState {
  const { monitor, wanted } = subject;
  const state = { ...stateOf(subject) };
  const has = (option: Option): boolean => includes(changes, subject, option);
  if (has("off")) state.off = wanted.off ?? false;
  if (has("transform")) state.transform = wanted.transform ?? "normal";
  if (has("adaptive_sync")) state.adaptive_sync = wanted.adaptive_sync ?? false;
  if (has("mode")) {
    state.mode = (wanted.mode ? findMode(monitor, wanted.mode) : monitor.preferred) ?? state.mode;
  }
  if (has("scale")) {
    const scale = wanted.scale === "auto"
      ? autoScale(state.mode, monitor.millimetres)
      : wanted.scale;
    state.scale = roundScale(scale ?? 1);
  }
  return state;
}

function obeysPosition(subject: Subject, changes: Change[]): boolean {
  return isDue(subject, "position")
    ? includes(changes, subject, "position")
    : isOwn(subject, "position");
}

export function arrangementAfter(subjects: Subject[], changes: Change[]): Arrangement {
  const states = new Map(subjects.map((each) => [each.monitor.name, changedState(each, changes)]));
  // A new monitor without a block may be what another's position refers to.
  if (changes.length === 0 && subjects.every(({ record }) => record.asked.off)) return states;
  const next = ({ monitor }: Subject): MonitorState => states.get(monitor.name)!;
  const on = subjects.filter((each) => !next(each).off);
  placeMonitors(on.map((each) => ({
    monitor: each.monitor,
    before: { ...stateOf(each).position, ...logicalSize(stateOf(each)) },
    wasOn: !each.monitor.state.off,
    size: logicalSize(next(each)),
    rule: obeysPosition(each, changes) ? each.wanted.position : null,
  }))).forEach((position, index) => next(on[index]!).position = position);
  return states;
}

export function changesAnything(subjects: Subject[], arrangement: Arrangement): boolean {
  return subjects.some((each) => !isSame(stateOf(each), arrangement.get(each.monitor.name)));
}

/** A refused setting counts as asked, and is not tried again, unless the monitor is left dark. */
export function recordAfter(subject: Subject, made: Change[], state: MonitorState): MonitorRecord {
  const { record, wanted } = subject;
  if (state.off && willBeOn(subject)) return record;
  const chosen = OPTIONS.filter((option) =>
    option === "position"
      ? obeysPosition(subject, made)
      : !isSame(state[option], stateOf(subject)[option])
  );
  return {
    key: record.key,
    asked: { ...record.asked, ...valuesOf(wanted, optionsOf(subject)) },
    own: { ...record.own, ...valuesOf(state, chosen) },
    lastOn: { ...state, off: false },
  };
}
