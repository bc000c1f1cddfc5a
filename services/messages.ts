import type { Config } from "../config/schema.ts";
import type { LogLevel } from "./log.ts";

/** How the process was started. */
export interface Options {
  /** `--config`, made absolute. */
  configPath: string | null;
  logLevel: LogLevel;
}

export interface Start {
  kind: "start";
  options: Options;
  config: Config;
  /** Tells this run of river from every other. */
  riverRun: string;
  /** Where the worker writes its messages. */
  replyFd: number;
}

export type ToWorker =
  | Start
  | { kind: "spawn"; command: string }
  | { kind: "reload" }
  | { kind: "exit"; code: number };

export type ToMain =
  | { kind: "ready" }
  | { kind: "config"; config: Config }
  | { kind: "quit" };
