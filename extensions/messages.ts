// What passes between cress and the process of one extension, as lines of JSON.
import type { Step } from "../actions/series.ts";
import type { PublicParameters } from "../wm/layouts/extension.ts";
import type { Rect } from "../wm/layouts/geometry.ts";
import type { CallEffect } from "../wm/state/effects.ts";
import type { HookName } from "./hooks.ts";

/** The descriptors that the process inherits. It gets this as its last argument. */
export interface Descriptors {
  commands: number;
  reports: number;
  /** The main thread asks for layouts by itself, as a way round would cost two more wake-ups. */
  questions: number;
  answers: number;
  /** Shared memory, which says what user code is running even if that never returns. */
  activity: number;
  lifeline: number;
}

export const ACTIVITY_BYTES = 512;

/** What an extension defines, by name. */
export type Offer = Record<"layouts" | "actions" | "hooks", string[]>;

export interface Fault {
  message: string;
  file: string;
  /** 0 where there is none. */
  line: number;
  /** From 0, where it is known. */
  column?: number;
}

export function describeFault({ file, line, message }: Fault): string {
  return `${file}${line ? `:${line}` : ""}: ${message}`;
}

/** Numbers a series of hooks and actions that have set each other off. Null at its origin. */
export type Chain = number | null;

export type ToHost =
  | { kind: "load"; path: string }
  | { kind: "ping" }
  | { kind: "try"; id: number }
  | (CallEffect & { id: number; chain: Chain })
  | { kind: "hook"; name: HookName; args: unknown[]; chain: Chain }
  | { kind: "answer"; id: number; value?: unknown; error?: string };

export interface RunRequest {
  kind: "run";
  steps: Step[];
  seat?: string;
  /** The action or hook that asks. */
  by: string;
  chain: Chain;
  /** It has not asked before. */
  isFirst: boolean;
  /** A hook is behind it. */
  isAutomatic: boolean;
}

export type HostRequest = RunRequest | { kind: "state" };

/** What an extension puts on screen. */
export type Display =
  | { kind: "show"; text: string }
  | { kind: "bar"; text: string }
  | { kind: "labels"; output: string; labels: string[] };

/** What no longer works after a fault, until the next load. */
export type Loss = "all" | { layout: string } | "nothing";

export type FromHost =
  | { kind: "reading"; file: string }
  | { kind: "loaded"; offer: Offer }
  | { kind: "pong" }
  | { kind: "fault"; fault: Fault; lost: Loss }
  | { kind: "done"; id: number; error?: string }
  | { kind: "request"; id: number; request: HostRequest }
  | Display;

/** The answer is the boxes, or null if the layout has failed. */
export type Question = [layout: string, area: Rect, count: number, parameters: PublicParameters];
