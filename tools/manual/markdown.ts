import { actionSections, type Entry, type Section, settingSections } from "./reference.ts";

const COLUMNS: [string, (entry: Entry) => string][] = [
  ["Name", ({ term }) => `\`${term}\``],
  ["Meaning", ({ help }) => help],
  ["Takes", ({ takes }) => takes],
  ["Default", ({ initial }) => initial ? `\`${initial}\`` : ""],
  ["With `defaults`", ({ withDefaults }) => withDefaults ? `\`${withDefaults}\`` : ""],
];

function section({ heading, intro, entries }: Section): string {
  const columns = COLUMNS.filter(([, cell]) => entries.some(cell));
  const rows = [
    columns.map(([name]) => name),
    columns.map(() => "---"),
    ...entries.map((entry) => columns.map(([, cell]) => cell(entry))),
  ];
  const table = rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
  return [`## ${heading}`, ...intro ? [intro] : [], table].join("\n\n");
}

function page(title: string, intro: string, sections: Section[]): string {
  const marks = "<!-- deno-fmt-ignore-file -->\n" +
    "<!-- Written by `deno task reference` from the tables in the code. -->";
  return `${[marks, `# ${title}`, intro, ...sections.map(section)].join("\n\n")}\n`;
}

/** The generated pages, by their path in the checkout. */
export function referencePages(): Record<string, string> {
  return {
    "docs/settings.md": page(
      "Settings",
      "Every node of the config. [Configuration](configuration.md) explains the language, and " +
        "[Input](input.md) the devices. What your file leaves out has the value under Default. If " +
        "the file begins with `defaults`, or you have none, a value in the last column takes its place. " +
        "`defaults` also turns on the bar, the lid and the dark [theme](look.md), which changes colours and fonts.",
      settingSections(),
    ),
    "docs/actions.md": page(
      "Actions",
      "Bind an action as `action modifiers key arguments`, or run it as " +
        "`cress msg action arguments`. Arguments in brackets are optional. Tags are workspaces. " +
        "A toggle with `[STATE]` goes only one way if you add `on` or `off`. " +
        "Actions for floats leave tiles alone.",
      actionSections(),
    ),
  };
}
