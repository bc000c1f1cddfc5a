import { flagUsage, SUBCOMMANDS, synopsis } from "./subcommands.ts";

function flagLines(name: string): string[] {
  return Object.entries(SUBCOMMANDS[name]!.flags)
    .map(([flag, each]) => `  ${flagUsage(flag, each).padEnd(20)}${each.help}`);
}

/** The help for one subcommand, or the overview for any other name. */
export function helpText(name: string): string {
  if (name !== "" && Object.hasOwn(SUBCOMMANDS, name)) {
    return [`Usage: ${synopsis(name)}`, "", `${SUBCOMMANDS[name]!.help}.`, ...flagLines(name), ""]
      .join("\n");
  }
  return [
    "cress, a tiling window manager for river. Start it from river's init script.",
    "",
    `Usage: ${synopsis("")}`,
    ...flagLines(""),
    `  ${"-h, --help".padEnd(20)}Show this help, or a command's`,
    `  ${"--version".padEnd(20)}Show the version`,
    "",
    "Commands:",
    ...Object.entries(SUBCOMMANDS).filter(([each]) => each !== "")
      .map(([each, { help }]) => `  ${each.padEnd(20)}${help}`),
    "",
  ].join("\n");
}
