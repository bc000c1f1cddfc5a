import type { Config } from "../config/schema.ts";
import type { SavedInputs } from "../input/devices/saved.ts";
import type { LogLevel } from "../system/text/log.ts";
import type { Aim, Command } from "../wm/actions/action.ts";
import type { WarningTopic } from "../wm/language/user_error.ts";
import type { Size } from "../wm/layouts/geometry.ts";
import type { Lineage } from "../wm/opening/matcher.ts";
import type { SavedSession } from "../wm/opening/session.ts";
import type { Delta } from "../wm/snapshot/delta.ts";
import type { Explanation } from "../wm/snapshot/why.ts";
import type { CallEffect, Effect } from "../wm/state/effects.ts";
import type { X11Type } from "../wm/state/window.ts";
import type { Handover } from "./restart.ts";
import type { SharedCounters } from "./shared_counters.ts";
import type { UiNews } from "./ui_messages.ts";

/** How the process was started. */
export interface Options {
  /** `--config`, made absolute. */
  configPath: string | null;
  logLevel: LogLevel;
  /** Tells this run of river from every other. */
  riverRun: string;
  handover: Handover;
  /** After repeated failures: the default config, and no saved desktop. */
  isSafeMode: boolean;
  servicesUrl: string;
  uiUrl: string;
}

export interface Start {
  kind: "start";
  options: Options;
  config: Config;
  /** Where the services thread writes its messages. */
  replyFd: number;
  watchdogFd: number;
  counters: SharedCounters;
}

/** Something for the main thread to do in a sequence. */
export type Job =
  | { kind: "action"; command: Command; aim: Aim }
  | { kind: "restore"; session: SavedSession; name: string }
  | { kind: "why"; aim: Aim }
  | { kind: "refocus" }
  | { kind: "config"; config: Config };

/** A restore counts the windows that it placed. */
export type Outcome = { placed: number; why?: Explanation } | {
  error: string;
  topic?: WarningTopic;
};

export interface LayoutPipes {
  questions: number;
  answers: number;
}

/** The extensions that run. The main thread closes the pipes of one that is no longer listed. */
export interface LayoutSources {
  sources: { id: number; names: string[]; pipes: LayoutPipes }[];
  isLoading: boolean;
  hasFailures: boolean;
}

/** What river tells of an X11 window that Xwayland knows too. */
export interface X11Looks {
  appId: string;
  title: string;
  size: Size;
}

export type ToServices =
  | Start
  | { kind: "delta"; delta: Delta; revision: number }
  | { kind: "done"; id: number; outcome: Outcome }
  | { kind: "inputs"; inputs: SavedInputs }
  | { kind: "spawn"; command: string; launch: number }
  | { kind: "trace"; window: number; pid: number; x11: X11Looks | null }
  | Extract<
    Effect,
    { kind: "keyboard" | "keyboard_released" | "power" | "binding" | "set_output" | "sway_command" }
  >
  | CallEffect
  | { kind: "reload" }
  | { kind: "restart" }
  | { kind: "warn"; message: string; topic?: WarningTopic }
  | { kind: "dismiss" }
  | { kind: "check_keyboard" }
  | { kind: "rescue"; why: string }
  | { kind: "exit"; code: number };

export type ToMain =
  | { kind: "ready" }
  | { kind: "job"; id: number; job: Job }
  | { kind: "ui"; news: UiNews }
  | { kind: "traced"; window: number; lineage: Lineage; x11Type: X11Type | null }
  | ({ kind: "layouts" } & LayoutSources)
  | { kind: "quit" };
