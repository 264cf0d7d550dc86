// Confirms the annotations of the cases with rustc. Arguments choose the cases whose names contain one of them.
import { join } from "@std/path";
import type { JsonDiagnostic } from "../src/mod.ts";
import { type Case, caseNames, codeAndLine, readCase } from "./cases/case_file.ts";
import { rustcErrors } from "./cross/oracle.ts";

async function run(program: string, args: string[]): Promise<{ success: boolean; stdout: string; stderr: string }> {
  const { success, stdout, stderr } = await new Deno.Command(program, { args }).output();
  return { success, stdout: new TextDecoder().decode(stdout), stderr: new TextDecoder().decode(stderr) };
}

/** Code must be generated, since some errors show only then. */
async function errorFault({ path, edition, crateType, errors }: Case, folder: string): Promise<string | undefined> {
  for (const level of [0, 3]) {
    const { success, stderr } = await run("rustc", [
      ...[`--edition=${edition}`, `--crate-type=${crateType}`, "--crate-name=case", `-Copt-level=${level}`],
      ...["--emit=obj", "--error-format=json", "--out-dir", folder, path],
    ]);
    const found = new Set(
      stderr.split("\n").filter((line) => line.startsWith("{")).map((line): JsonDiagnostic => JSON.parse(line))
        .filter(({ level, spans }) => level === "error" && spans.some((span) => span.is_primary)).map(codeAndLine),
    );
    if (found.symmetricDifference(errors).size > 0 || success !== (errors.size === 0)) {
      return `at opt-level ${level} rustc gives [${[...found]}], not [${[...errors]}]`;
    }
  }
}

async function valueFault({ text, edition, values }: Case, folder: string): Promise<string | undefined> {
  const names = Object.keys(values);
  if (names.length === 0) return;
  const prints = names.map((name) => `println!("{:?}", ${name});`).join(" ");
  const [source, program] = [join(folder, "case.rs"), join(folder, "case")];
  Deno.writeTextFileSync(source, `${text.replace("fn main(", "fn case_main(")}\nfn main() { ${prints} }\n`);
  const built = await run("rustc", [`--edition=${edition}`, "-Awarnings", source, "-o", program]);
  if (!built.success) return `rustc cannot print the values:\n${built.stderr}`;
  const printed = (await run(program, [])).stdout.split("\n");
  const wrong = names.findIndex((name, index) => printed[index] !== values[name]);
  if (wrong >= 0) return `rustc gives ${names[wrong]} = ${printed[wrong]}`;
}

/** Nothing built for another target can run, so each value must also be a pattern, which rustc then matches. */
async function crossFault({ text, edition, target, values, errors }: Case): Promise<string | undefined> {
  const claims = Object.entries(values).map(([name, value]) => `const _: () = assert!(matches!(${name}, ${value}));\n`);
  const found = new Set((await rustcErrors(target!, text + claims.join(""), edition)).map(codeAndLine));
  if (found.symmetricDifference(errors).size > 0) return `rustc gives [${[...found]}], not [${[...errors]}]`;
}

const chosen = caseNames().filter((name) => Deno.args.length === 0 || Deno.args.some((part) => name.includes(part)));
const cases = chosen.map(readCase).filter((each) => !each.differsFromRustc);
const waiting = cases.values();
let failed = 0;
await Promise.all(Array.from({ length: navigator.hardwareConcurrency }, async () => {
  const folder = Deno.makeTempDirSync({ prefix: "kiln-confirm-" });
  for (const each of waiting) {
    const fault = each.target
      ? await crossFault(each)
      : await errorFault(each, folder) ?? await valueFault(each, folder);
    if (!fault) continue;
    failed++;
    console.log(`${each.name}: ${fault}`);
  }
  Deno.removeSync(folder, { recursive: true });
}));
console.log(
  `${cases.length - failed} confirmed, ${failed} contradicted, ${chosen.length - cases.length} marked \`differs\``,
);
Deno.exit(failed > 0 || cases.length === 0 ? 1 : 0);
