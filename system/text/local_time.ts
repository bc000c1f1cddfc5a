import { cString, usize } from "../native/c_memory.ts";
import { lazyLibrary, LIBRARIES } from "../native/library.ts";

const libc = lazyLibrary(LIBRARIES.libc, {
  tzset: { parameters: [], result: "void" },
  localtime_r: { parameters: ["buffer", "buffer"], result: "void" },
  mktime: { parameters: ["buffer"], result: "i64" },
  newlocale: { parameters: ["i32", "buffer", "usize"], result: "usize" },
  strftime_l: { parameters: ["buffer", "usize", "buffer", "buffer", "usize"], result: "u32" },
});

export type TimeUnit = "second" | "minute" | "hour" | "day";

/** Indexes into `struct tm`. */
const [SECOND, MINUTE, HOUR, DAY, IS_DST] = [0, 1, 2, 3, 8];
const LC_TIME_MASK = 4;

let locale: bigint | undefined;

/** Unlike `Date`, libc notices a change of time zone. */
function brokenDown(epochMs: number): Int32Array<ArrayBuffer> {
  const fields = new Int32Array(16);
  libc().tzset();
  libc().localtime_r(new BigInt64Array([BigInt(Math.floor(epochMs / 1000))]), fields);
  return fields;
}

/** strftime, in the user's time zone and language. */
export function formatTime(format: string, epochMs: number): string {
  const c = libc();
  locale ??= c.newlocale(LC_TIME_MASK, cString(""), 0n) ||
    c.newlocale(LC_TIME_MASK, cString("C"), 0n);
  const text = new Uint8Array(2048);
  const length = c.strftime_l(
    text,
    usize(text.length),
    cString(format),
    brokenDown(epochMs),
    locale,
  );
  return new TextDecoder().decode(text.subarray(0, length));
}

/** When the local second, minute, hour or day ends. */
export function endOf(unit: TimeUnit, epochMs: number): number {
  const [now, fields] = [Math.floor(epochMs / 1000), brokenDown(epochMs)];
  if (unit === "second") return (now + 1) * 1000;
  if (unit === "minute") return (now + 60 - fields[SECOND]!) * 1000;
  if (unit === "hour") return (now + 3600 - fields[MINUTE]! * 60 - fields[SECOND]!) * 1000;
  fields[SECOND] = fields[MINUTE] = fields[HOUR] = 0;
  fields[DAY]!++;
  fields[IS_DST] = -1;
  return Math.max(now + 1, Number(libc().mktime(fields))) * 1000;
}
