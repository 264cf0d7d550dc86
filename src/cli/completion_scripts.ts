// Shell completions, written from the declarations of the flags.
import { shellWord } from "../paths/mod.ts";
import { type FlagSpec, placeholders } from "./flags.ts";

type Flag = readonly [name: string, spec: FlagSpec];

export interface CommandSpec {
  readonly name: string;
  readonly summary: string;
  readonly flags: readonly Flag[];
  /** The only operands that it takes; otherwise they are files. */
  readonly operands?: readonly string[];
}

/** What a flag's value is completed from: its choices, folders, files, or nothing. */
type Source = readonly string[] | "folders" | "files" | "nothing";

function sourceOf({ choices }: FlagSpec, placeholder: string): Source {
  if (choices) return choices;
  if (/^(DIR|OLD|NEW|FROM|TO)$/.test(placeholder)) return "folders";
  return /^(FILE|PATH|DATA)$/.test(placeholder) ? "files" : "nothing";
}

function spellings([name, { short }]: Flag): string[] {
  return short ? [`-${short}`, `--${name}`] : [`--${name}`];
}

function bashWords(words: readonly string[]): string {
  return `COMPREPLY=($(compgen -W ${shellWord(words.join(" "))} -- "$word"))`;
}

/** Where there is no reply, bash completes file names by itself. */
function bashValue(source: Source): string {
  if (typeof source !== "string") return bashWords(source);
  if (source === "files") return ":";
  return `compopt +o default ${source === "folders" ? "-o dirnames " : ""}2>/dev/null`;
}

function bashCommand({ name, flags, operands }: CommandSpec): string {
  const values = flags.filter(([, spec]) => spec.value).map((flag) =>
    `        ${spellings(flag).join("|")}) ${bashValue(sourceOf(flag[1], placeholders(flag[1])[0]!))} ;;\n`
  );
  return `    ${name})
      case $previous in
${values.join("")}        *) if [[ $word == -* ]]; then ${bashWords(flags.map(([name]) => `--${name}`))}
          else ${bashValue(operands ?? "files")}; fi ;;
      esac ;;
`;
}

export function bashScript(commands: readonly CommandSpec[]): string {
  return `_kiln() {
  local word=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]}
  COMPREPLY=()
  if ((COMP_CWORD == 1)); then
    ${bashWords([...commands.map(({ name }) => name), "--help", "--version"])}
    return 0
  fi
  [[ " \${COMP_WORDS[*]:0:COMP_CWORD} " == *" -- "* ]] && return 0
  # bash divides --flag=value into three words.
  if [[ $word == = ]]; then word=; elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}; fi
  case \${COMP_WORDS[1]} in
${commands.map(bashCommand).join("")}  esac
  return 0
}
complete -o default -F _kiln kiln
`;
}

function zshAction(source: Source): string {
  if (typeof source !== "string") return `(${source.join(" ")})`;
  return { folders: "_files -/", files: "_files", nothing: " " }[source];
}

function zshFlag(flag: Flag): string[] {
  const [, spec] = flag;
  const help = spec.help.replace(/[\\[\]:]/g, "\\$&");
  const values = placeholders(spec).map((name) => `:${name.replaceAll(":", "\\:")}:${zshAction(sourceOf(spec, name))}`);
  return spellings(flag).map((spelling) => {
    const joiner = !spec.value ? "" : spelling.startsWith("--") ? "=" : "+";
    return shellWord(`${spec.repeats ? "*" : ""}${spelling}${joiner}[${help}]${values.join("")}`);
  });
}

function zshCommand({ name, flags, operands }: CommandSpec): string {
  const specs = [...flags.flatMap(zshFlag), shellWord(`*:operand:${zshAction(operands ?? "files")}`)];
  return `    ${name}) _arguments -S \\\n      ${specs.join(" \\\n      ")} ;;\n`;
}

export function zshScript(commands: readonly CommandSpec[]): string {
  return `#compdef kiln
_kiln() {
  if ((CURRENT == 2)); then
    local -a names=(
      ${commands.map(({ name, summary }) => shellWord(`${name}:${summary}`)).join("\n      ")}
    )
    if [[ $PREFIX == -* ]]; then compadd -- --help --version; else _describe command names; fi
    return
  fi
  shift words
  ((CURRENT--))
  case $words[1] in
${commands.map(zshCommand).join("")}  esac
}
if [[ $funcstack[1] == _kiln ]]; then _kiln "$@"; else compdef _kiln kiln; fi
`;
}

function fishQuoted(text: string): string {
  return `'${text.replace(/[\\']/g, "\\$&")}'`;
}

function fishValue(source: Source): string {
  if (typeof source !== "string") return `-x -a ${fishQuoted(source.join(" "))}`;
  return { folders: "-x -a '(__fish_complete_directories)'", files: "-r -F", nothing: "-x" }[source];
}

function fishCommand({ name, summary, flags, operands }: CommandSpec): string[] {
  const within = `-n '__kiln_runs ${name}'`;
  const options = flags.map(([long, spec]) =>
    [
      within,
      ...spec.short ? ["-s", spec.short] : [],
      `-l ${long} -d ${fishQuoted(spec.help)}`,
      ...placeholders(spec).slice(0, 1).map((placeholder) => fishValue(sourceOf(spec, placeholder))),
    ].join(" ")
  );
  return [
    `-n __fish_use_subcommand -f -a ${name} -d ${fishQuoted(summary)}`,
    ...options,
    ...operands ? [`${within} ${fishValue(operands)}`] : [],
  ];
}

export function fishScript(commands: readonly CommandSpec[]): string {
  const rules = [
    "-n __fish_use_subcommand -l help -d 'List the commands'",
    "-n __fish_use_subcommand -l version -d 'Print the version'",
    ...commands.flatMap(fishCommand),
  ];
  return `function __kiln_runs
    set -l words (commandline -opc)
    test "$words[2]" = $argv[1]
end
${rules.map((rule) => `complete -c kiln ${rule}\n`).join("")}`;
}
