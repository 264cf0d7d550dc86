// The comparisons that a generated program is put to. Each returns the first difference, or null.
import { join } from "@std/path";
import { Native } from "../../src/eval/bytecode/abi.ts";
import type { Settings } from "../../src/jobs/job_session.ts";
import { evaluate, type RustOptions } from "../../src/mod.ts";
import { errorPlaces, type Oracle } from "../cross/oracle.ts";
import { patternOf } from "./patterns.ts";
import type { GeneratedProgram } from "./program.ts";
import { Random } from "./random.ts";

/** With a setting that the library does not promise. */
type Options = RustOptions & Pick<Settings, "samplingSteps" | "compiles">;

/** Every value and every diagnostic, in full. */
async function transcript(options: Options): Promise<string[]> {
  const { items, diagnostics } = await evaluate(options);
  return [
    ...items.map(({ path, value }) => `${path} = ${value}`),
    ...diagnostics.map(({ rendered }) => rendered ?? ""),
  ];
}

function firstDifference(ours: readonly string[], theirs: readonly string[], names: readonly string[]): string | null {
  const [onlyOurs, onlyTheirs] = [
    ours.find((line) => !theirs.includes(line)),
    theirs.find((line) => !ours.includes(line)),
  ];
  return onlyOurs || onlyTheirs ? `${names[0]}: ${onlyOurs}\n${names[1]}: ${onlyTheirs}` : null;
}

/** Half of the seeds run under tight limits on steps or depth, which no tier may move. */
export async function compareLevels(
  program: Pick<GeneratedProgram, "source" | "triple">,
  seed: number,
): Promise<string | null> {
  const random = new Random(~seed);
  const depthLimit = random.oneIn(4) ? `#![recursion_limit = "${4 + random.below(3)}"] ` : "";
  const options = {
    source: depthLimit + program.source,
    target: program.triple,
    maxSteps: random.oneIn(4) ? 20 + random.below(300) : undefined,
  };
  const plain = await transcript({ ...options, optimizationLevel: 0 });
  const tiers: Options[] = [
    { compiles: "never", samplingSteps: random.pick([0, 1, 5, 17]) },
    // Compiled code runs only with more fuel than its reserve, and stops when it has no more than that.
    { compiles: "always", samplingSteps: Native.Reserve + random.pick([1, 2, 5, 17, 60, 1000]) },
  ];
  for (const tier of tiers) {
    const difference = firstDifference(plain, await transcript({ ...options, ...tier }), ["-O0", JSON.stringify(tier)]);
    if (difference) return difference;
  }
  return null;
}

function run(program: string, args: string[], cwd: string): { stdout: string; stderr: string } {
  const { stdout, stderr } = new Deno.Command(program, { args, cwd }).outputSync();
  return { stdout: new TextDecoder().decode(stdout), stderr: new TextDecoder().decode(stderr) };
}

/** rustc's errors, and then its values for the constants that have none. */
function askRustc({ source, constants }: GeneratedProgram, folder: string): string[] {
  const compile = (text: string, ...flags: string[]): string => {
    Deno.writeTextFileSync(join(folder, "main.rs"), text);
    return run("rustc", ["--edition=2021", "main.rs", ...flags], folder).stderr;
  };
  const messages = compile(source, "--crate-type=lib", "--emit=metadata", "--error-format=json");
  const errors = errorPlaces(messages.split("\n").filter(Boolean).map((line) => JSON.parse(line)));
  const fails = (line: number): boolean => errors.some((error) => error.includes(` at ${line}:`));
  const good = constants.filter(({ line }) => !fails(line));
  const prints = good.map(({ name }) => `println!("${name} = {:?}", ${name});`).join("");
  const complaints = compile(
    `${source.split("\n").filter((_, index) => !fails(index + 1)).join("\n")}fn main() { ${prints} }`,
  );
  return [
    ...errors,
    ...(complaints ? [complaints] : run(join(folder, "main"), [], folder).stdout.split("\n").slice(0, -1)),
  ];
}

export async function compareWithRustc(program: GeneratedProgram): Promise<string | null> {
  const folder = Deno.makeTempDirSync({ prefix: "kiln-fuzz-" });
  try {
    const names = program.constants.map(({ name }) => name);
    const options: Options = { source: program.source, samplingSteps: 3 };
    const { items, diagnostics } = await evaluate({ ...options, items: names });
    const ours = [...errorPlaces(diagnostics), ...items.map(({ path, value }) => `${path} = ${value}`)];
    return firstDifference(ours, askRustc(program, folder), ["kiln", "rustc"]);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

/** Nothing built for another target can run here, so rustc is asked to confirm kiln's values instead. */
export async function compareOnTarget(
  { source, triple, constants }: GeneratedProgram,
  oracle: Oracle,
): Promise<string | null> {
  const options: Options = { source, target: triple, samplingSteps: 3 };
  const { items, diagnostics, status } = await evaluate({ ...options, items: constants.map(({ name }) => name) });
  if (status === "unsupported") return diagnostics[0]!.rendered;
  const claims = items.map(({ path, value }) =>
    `const _: () = assert!(matches!(${path}, ${
      patternOf(value, constants.find(({ name }) => name === path)!.type)
    }));\n`
  );
  return firstDifference(errorPlaces(diagnostics), await oracle(triple!, source + claims.join("")), ["kiln", "rustc"]);
}
