import { topicOf, type WarningTopic } from "../../wm/language/user_error.ts";
import { POLLOUT, PollSet, writeTo } from "../native/descriptors.ts";
import { explain } from "./suggest.ts";
import { printable } from "./text.ts";

export const LOG_LEVELS = ["error", "warning", "info", "debug"] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

let threshold: LogLevel = "info";

/** Each thread has its own level. */
export function setLogLevel(level: LogLevel): void {
  threshold = level;
}

/** A pipe takes this much at once, if it takes anything. */
const PIPE_BUF = 4096;

/** Writes lines that are safe already. What a closed or stalled stderr cannot take is dropped. */
export function logVerbatim(level: LogLevel, text: string): void {
  if (LOG_LEVELS.indexOf(level) > LOG_LEVELS.indexOf(threshold)) return;
  const writable = new PollSet([2], POLLOUT);
  const bytes = new TextEncoder().encode(`${text}\n`);
  for (let offset = 0; offset < bytes.length && writable.wait(0); offset += PIPE_BUF) {
    writeTo(2, bytes.subarray(offset, offset + PIPE_BUF));
  }
}

type Show = (message: string, topic?: WarningTopic) => void;

let showOnScreen: Show | null = null;

/** Nobody sees a window manager's stderr, so this thread's warnings also go to `show`. */
export function alsoShowWarnings(show: Show): void {
  showOnScreen = show;
}

export function log(level: LogLevel, message: string, topic?: WarningTopic): void {
  if (level === "warning") showOnScreen?.(message, topic);
  logVerbatim(level, `cress: ${level}: ${printable(message)}`);
}

/** Warns of a request that could not be met. */
export function logRefusal(error: unknown): void {
  log("warning", explain(error), topicOf(error));
}

/** Logs a fault in cress itself, with the stack that a bug report needs. */
export function logFault(doing: string, error: unknown): void {
  const detail = error instanceof Error ? error.stack ?? error.message : String(error);
  const lines = detail.split("\n").map(printable).join("\n");
  logVerbatim("error", `cress: error: internal fault while ${doing}: ${lines}`);
}

/** One failed task must not take a worker's others along. */
export function logUncaughtErrors(doing: string): void {
  addEventListener("error", (event) => {
    event.preventDefault();
    logFault(doing, event.error);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    logFault(doing, event.reason);
  });
}
