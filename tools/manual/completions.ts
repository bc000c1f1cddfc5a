import { ACTIONS } from "../../actions/table.ts";
import { type Flag, SUBCOMMANDS } from "../../cli/subcommands.ts";
import { SESSION_COMMANDS } from "../../services/control/protocol.ts";
import { shellWord } from "../../system/programs/programs.ts";

type Choice = [word: string, help: string];

/** What may follow each series of plain words, such as `msg set_layout`. */
function wordChoices(): Map<string, Choice[]> {
  const bare = (words: readonly string[]): Choice[] => words.map((word) => [word, ""]);
  const commands = Object.entries(SUBCOMMANDS).filter(([name]) => name !== "");
  const firstArguments = [...ACTIONS].flatMap(([name, { parameters }]): [string, Choice[]][] => {
    const choices = parameters[0]?.type.choices;
    return choices ? [[`msg ${name}`, bare(choices)]] : [];
  });
  return new Map([
    ["", commands.map(([name, { help }]) => [name, help])],
    ["msg", [...ACTIONS].map(([name, { help }]) => [name, help])],
    ["session", bare(SESSION_COMMANDS)],
    ...firstArguments,
  ]);
}

function flagsOf(command: string): [string, Flag][] {
  const own = Object.entries(SUBCOMMANDS[command]!.flags);
  const version: [string, Flag][] = command ? [] : [["version", { help: "Show the version" }]];
  return [...own, ["help", { help: "Show the help" }], ...version];
}

function flagChoices(): Map<string, Choice[]> {
  return new Map(
    Object.keys(SUBCOMMANDS).map((command) => [
      command,
      flagsOf(command).map(([name, { help }]) => [`--${name}`, help]),
    ]),
  );
}

const VALUE_FLAGS = new Map(
  Object.keys(SUBCOMMANDS).flatMap(flagsOf).filter(([, flag]) => flag.value)
    .map(([name, flag]) => [`--${name}`, flag]),
);
const VALUE_FLAG_PATTERN = [...VALUE_FLAGS.keys()].join("|");

/** The body that bash and zsh share. It leaves `choices` filled, or completes a file and returns. */
function chooser(spell: (choice: Choice) => string, completeFile: string): string {
  const fill = (choices: Choice[]): string => `choices=(${choices.map(spell).join(" ")})`;
  const arms = (table: Map<string, Choice[]>): string =>
    [...table].map(([key, choices]) => `      ${shellWord(key)}) ${fill(choices)} ;;`).join("\n");
  const values = [...VALUE_FLAGS].map(([name, { value, choices = [] }]) => {
    const offer = value === "PATH" ? completeFile : fill(choices.map((word) => [word, ""]));
    return `      ${name}) ${offer} ;;`;
  });
  return `  local word flag= said=
  local -a choices
  for word in "\${before[@]}"; do
    if [[ -n $flag ]]; then
      [[ $word == = ]] || flag=
    else
      case $word in
        ${VALUE_FLAG_PATTERN}) flag=$word ;;
        -*) ;;
        *) said=\${said:+$said }$word ;;
      esac
    fi
  done
  if [[ -n $flag ]]; then
    case $flag in
${values.join("\n")}
    esac
  elif [[ $current == -* ]]; then
    case \${said%% *} in
${arms(flagChoices())}
    esac
  else
    case $said in
${arms(wordChoices())}
    esac
  fi`;
}

export function bashCompletion(): string {
  return `_cress() {
  local current=\${COMP_WORDS[COMP_CWORD]} before=("\${COMP_WORDS[@]:1:COMP_CWORD-1}")
${chooser(([word]) => word, "compopt -o default; COMPREPLY=(); return")}
  mapfile -t COMPREPLY < <(compgen -W "\${choices[*]}" -- "$current")
}
complete -F _cress cress
`;
}

export function zshCompletion(): string {
  return `#compdef cress
  local current=\${words[CURRENT]}
  local -a before=("\${(@)words[2,CURRENT-1]}")
${chooser(([word, help]) => shellWord(help ? `${word}:${help}` : word), "_files; return")}
  _describe cress choices
`;
}

function fishWord(text: string): string {
  return `'${text.replace(/['\\]/g, "\\$&")}'`;
}

export function fishCompletion(): string {
  const when = (pattern: string): string =>
    `complete -c cress -n ${fishWord(`__cress_said ${pattern}`)}`;
  const words = [...wordChoices()].flatMap(([said, choices]) =>
    choices.map(([word, help]) => `${when(`"${said}"`)} -a ${word} -d ${fishWord(help)}`)
  );
  const flags = Object.keys(SUBCOMMANDS).flatMap((command) =>
    flagsOf(command).map(([name, { help, value, choices = [] }]) => {
      const takes = value === "PATH" ? " -r -F" : value ? ` -x -a "${choices.join(" ")}"` : "";
      return `${when(command ? `"${command}*"` : '""')} -l ${name}${takes} -d ${fishWord(help)}`;
    })
  );
  return `function __cress_said -a pattern
    set -l said
    set -l is_value false
    for word in (commandline -opc)[2..]
        if $is_value
            set is_value false
        else if contains -- $word ${[...VALUE_FLAGS.keys()].join(" ")}
            set is_value true
        else if not string match -q -- '-*' $word
            set -a said $word
        end
    end
    string match -q -- $pattern "$said"
end

complete -c cress -f
${[...words, ...flags].join("\n")}
`;
}
