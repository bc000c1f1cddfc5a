import { parseArguments } from "./cli/arguments.ts";
import { helpText, VERSION } from "./cli/help.ts";
import { print, reportFailure } from "./cli/print.ts";
import { SUBCOMMANDS } from "./cli/subcommands.ts";

/** The executable holds the entry points as `.js`, at the same places as the source has them. */
function entryPoint(path: string): string {
  return import.meta.url.replace(/main(?=\.\w+$)/, path);
}

async function main(): Promise<number> {
  const { name, flags, words } = parseArguments(Deno.args);
  if (flags.help) print(helpText(name));
  else if (flags.version) print(`cress ${VERSION}\n`);
  else return await (await SUBCOMMANDS[name]!.load()).run({ flags, words, entryPoint });
  return 0;
}

Deno.exit(await main().catch(reportFailure));
