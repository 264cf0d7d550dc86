import { didYouMean } from "../diagnostics/mod.ts";
import { type Command, defineCommand, EXIT, UsageError } from "./command.ts";
import { bashScript, type CommandSpec, fishScript, zshScript } from "./completion_scripts.ts";
import { COMMON_FLAGS } from "./flags.ts";
import { stdout } from "./terminal.ts";

const SCRIPTS = new Map([["bash", bashScript], ["zsh", zshScript], ["fish", fishScript]]);
const SHELLS = [...SCRIPTS.keys()];

const command: Command = defineCommand({
  summary: "Print the script that completes kiln's commands and flags in a shell",
  usage: [SHELLS.join("|")],
  flags: {},
  examples: [
    ["kiln completions bash > ~/.local/share/bash-completion/completions/kiln", "Install for bash"],
    ["source <(kiln completions zsh)", "In ~/.zshrc, after compinit"],
    ["kiln completions fish > ~/.config/fish/completions/kiln.fish", "Install for fish"],
  ],
  async run({ operands }): Promise<number> {
    const script = operands.length === 1 && SCRIPTS.get(operands[0]!);
    if (!script) throw new UsageError(`name one shell: ${SHELLS.join(", ")}`, didYouMean(operands[0] ?? "", SHELLS));
    const specs: CommandSpec[] = [];
    for (const [name, load] of Object.entries((await import("./commands.ts")).COMMANDS)) {
      const loaded = (await load()).default;
      const flags = Object.entries({ ...loaded.flags, ...COMMON_FLAGS });
      specs.push({ name, summary: loaded.summary, flags, operands: loaded === command ? SHELLS : undefined });
    }
    stdout.write(script(specs));
    return EXIT.ok;
  },
});

export default command;
