// The entry point of an extension's process.
import { Host } from "./host.ts";

// It would be listed as `exe`. Without "cress" in it, `pkill -HUP cress` leaves it alone.
Deno.writeTextFileSync("/proc/self/comm", "extension");
new Host(JSON.parse(Deno.args.at(-1)!));
