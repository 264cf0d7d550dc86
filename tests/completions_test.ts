// The scripts are tried in the shells themselves.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { folderWith, hasTool, run, runKiln } from "./support/kiln.ts";

/** What is typed, and the one word that Tab must make of its end. */
const TRIALS = [
  ["kiln ref", "refix"],
  ["kiln scan --sar", "--sarif"],
  ["kiln eval --error-format j", "json"],
  ["kiln check --edition 2018 --max-st", "--max-steps"],
  ["kiln eval tab", "tables.rs"],
  ["kiln completions z", "zsh"],
];

function shellTest(shell: string, complete: (line: string) => string[]) {
  Deno.test(
    `${shell} completes commands, flags, choices and files`,
    { ignore: !hasTool(shell) || !hasTool("zsh") },
    () => {
      using folder = folderWith({ script: runKiln(["completions", shell]).stdout, "tables.rs": "" });
      const options = { cwd: folder.path, env: { HOME: folder.path } };
      for (const [line, word] of TRIALS) {
        const [program, ...args] = complete(line);
        const { stdout, stderr } = run(program, args, options);
        assertStringIncludes(stdout, word, `${line}: ${stdout}${stderr}`);
      }
    },
  );
}

/** Types the line and Tab into an interactive shell, on a terminal that zsh provides, and prints what `kiln` gets. */
function typedInto(shell: string, setUp: string, line: string): string[] {
  const driver = `zmodload zsh/zpty
    zpty shell "TERM=dumb $1"
    zpty -w shell "$2; kiln() { echo \\"got \\$* \\"done; }; echo rea''dy"
    zpty -r shell text '*ready*'
    zpty -w shell "$3"$'\\t'
    zpty -r shell text '*got * done*'
    print -r -- "\${text##*got }"`;
  return ["timeout", "60", "zsh", "-fc", driver, "zsh", shell, setUp, line];
}

shellTest("bash", (line) => typedInto("bash --norc", "source ./script", line));
shellTest("zsh", (line) => typedInto("zsh -f", "autoload compinit; compinit -u; source ./script", line));
shellTest("fish", (line) => ["fish", "--no-config", "-c", "source script; complete -C $argv[1]", line]);

Deno.test("a mistyped shell gets a suggestion", () => {
  const { code, stderr } = runKiln(["completions", "fihs"]);
  assertEquals(code, 2);
  assertStringIncludes(stderr, "did you mean `fish`?");
});
