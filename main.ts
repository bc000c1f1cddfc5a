import { parseArguments } from "./cli/arguments.ts";
import { helpText } from "./cli/help.ts";
import { print, reportFailure } from "./cli/print.ts";
import { SUBCOMMANDS, synopsis } from "./cli/subcommands.ts";
import { HOST_FLAG } from "./extensions/host_flag.ts";
import { VERSION } from "./system/version.ts";

/** The executable holds the entry points as `.js`, at the same places as the source has them. */
function entryPoint(path: string): string {
  return import.meta.url.replace(/main(?=\.\w+$)/, path);
}

async function main(): Promise<number> {
  if (Deno.args[0] === HOST_FLAG) {
    await import(entryPoint("extensions/host/main"));
    return await new Promise(() => {});
  }
  const { name, flags, words } = await parseArguments(Deno.args);
  if (flags.help) print(helpText(name));
  else if (flags.version) print(`cress ${VERSION}\n`);
  else {
    const { run } = await SUBCOMMANDS[name]!.load();
    return await run({ flags, words, usage: synopsis(name), entryPoint });
  }
  return 0;
}

Deno.exit(await main().catch(reportFailure));
