import { flagUsage, SUBCOMMANDS, synopsis } from "../../cli/subcommands.ts";
import { VERSION } from "../../system/version.ts";
import { actionSections, type Entry, type Section, settingSections } from "./reference.ts";

function roff(text: string): string {
  return text.replaceAll("\\", "\\e").replaceAll("-", "\\-").replaceAll("~", "\\(ti")
    .replace(/`([^`]*)`/g, "\\fB$1\\fR").replace(/^(?=[.'])/gm, "\\&");
}

function item(term: string, text: string): string {
  return `.TP\n\\fB${roff(term)}\\fR\n${roff(text)}`;
}

function paragraphs(...texts: string[]): string {
  return texts.map((text) => `.PP\n${roff(text)}`).join("\n");
}

function page(section: number, summary: string, parts: Record<string, string[]>): string {
  const head = [`.TH CRESS ${section} "" "cress ${VERSION}"`, ".nh", ".ad l"];
  const body = Object.entries({ NAME: [`cress \\- ${summary}`], ...parts })
    .flatMap(([heading, lines]) => [`.SH ${heading}`, ...lines]);
  return `${[...head, ...body].join("\n")}\n`;
}

function command(name: string): string {
  const { help, flags } = SUBCOMMANDS[name]!;
  const options = Object.entries(flags).map(([flag, it]) =>
    item(flagUsage(flag, it), `${it.help}.`)
  );
  return [item(synopsis(name), `${help}.`), ...options.length ? [".RS", ...options, ".RE"] : []]
    .join("\n");
}

export function commandPage(): string {
  return page(1, "a tiling window manager for the river Wayland compositor", {
    DESCRIPTION: [paragraphs(
      "cress manages the windows, outputs, seats and input devices of river 0.4.1 and later. Run " +
        "`cress login`, or put `exec cress` in river's init script. With the default config, " +
        "Super+F1 lists the keys.",
    )],
    COMMANDS: [
      ...Object.keys(SUBCOMMANDS).map(command),
      item("-h, --help, --version", "Show the help, also of one command, or the version."),
    ],
    SIGNALS: [item("SIGHUP", "Read the config again."), item("SIGTERM, SIGINT", "Save, and end.")],
    "EXIT STATUS": [paragraphs("0 on success, 1 on a failure, and 2 for a wrong command line.")],
    FILES: [
      item("$XDG_CONFIG_HOME/cress/config.kdl", "The config; else beansprout's; else the default."),
      item("$XDG_RUNTIME_DIR/cress/", "The control socket and the saved desktop of each display."),
      item("$XDG_STATE_HOME/cress/", "Sessions, and where programs last floated."),
    ],
    "SEE ALSO": [paragraphs("`cress`(5), `river`(1), and the manual in share/doc/cress.")],
  });
}

function entry({ term, help, takes, initial, withDefaults }: Entry): string {
  const sentences = [
    help,
    takes && `Takes ${takes}`,
    initial && `Default: \`${initial}\``,
    withDefaults && `With \`defaults\`: \`${withDefaults}\``,
  ];
  return item(term, `${sentences.filter(Boolean).join(". ")}.`);
}

function subsection({ heading, intro, entries }: Section): string {
  return [`.SS ${heading}`, ...intro ? [roff(intro)] : [], ...entries.map(entry)].join("\n");
}

export function configPage(): string {
  return page(5, "the config file of the cress window manager", {
    DESCRIPTION: [paragraphs(
      "The config is `$XDG_CONFIG_HOME/cress/config.kdl`, in KDL 1 or 2. It applies as it is saved. " +
        "`cress default-config` prints a commented one, and `cress check` reports mistakes.",
      'Later nodes win. Any node may carry `host="name"`, and then counts only on that host. ' +
        '`include "file"` reads another file in its place; with `optional=#true` it may be absent.',
    )],
    BINDINGS: [paragraphs(
      "In `keybinds` and `mode` blocks, a binding is `action modifiers key arguments`. Modifiers " +
        "are Super, Alt, Ctrl, Shift, Mod3, Mod5 or None, joined with +. Keys are keysym names. A " +
        "binding may have `allow_locked=#true`, and `repeat=#true` or `on_release=#true`.",
      "`tag_bind modifiers action` binds 1 to 9 to a tag action, and with `count=10` 0 too. `chord modifiers key { ... }` " +
        "holds the bindings for the next key.",
      "In `pointer_binds`, a binding is `action modifiers button arguments`, and `move_window` and " +
        "`resize_window` are actions too.",
    )],
    SETTINGS: settingSections().map(subsection),
    ACTIONS: actionSections().map(subsection),
    "SEE ALSO": [paragraphs("`cress`(1), and the manual in share/doc/cress.")],
  });
}
