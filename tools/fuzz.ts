// Compares generated programs in every tier, and with rustc; or with `--layouts`, the layouts of generated types.
//   deno task fuzz [--from SEED] [--count N] [--target TRIPLE]... [--layouts | --pointers] [--no-rustc]
//   deno task fuzz --show SEED [--target TRIPLE] [--pointers]
// `--pointers` generates loops over raw pointers instead, and asks no rustc. Several targets take the seeds in turn.
import { parseArgs } from "@std/cli/parse-args";
import { targetNamed } from "../src/project/targets.ts";
import type { Target } from "../src/rust/mod.ts";
import { askRustc } from "./cross/oracle.ts";
import { compareLevels, compareOnTarget, compareWithRustc } from "./fuzz/compare.ts";
import { compareLayouts } from "./fuzz/layouts.ts";
import { generatePointerProgram } from "./fuzz/pointers.ts";
import { generateProgram } from "./fuzz/program.ts";

const flags = parseArgs(Deno.args, {
  string: ["from", "count", "show", "target"],
  collect: ["target"],
  boolean: ["no-rustc", "layouts", "pointers"],
});
const targets = (flags.target as string[]).map(targetNamed);

if (flags.show !== undefined) {
  console.log((flags.pointers ? generatePointerProgram : generateProgram)(Number(flags.show), targets[0]).source);
  Deno.exit(0);
}

async function compare(seed: number, target: Target | undefined): Promise<string | null> {
  if (flags.layouts) return compareLayouts(seed, askRustc, target);
  if (flags.pointers) return compareLevels(generatePointerProgram(seed, target), seed);
  const program = generateProgram(seed, target);
  const difference = await compareLevels(program, seed);
  if (difference !== null || flags["no-rustc"]) return difference;
  return target ? compareOnTarget(program, askRustc) : compareWithRustc(program);
}

const first = Number(flags.from ?? 0);
const count = Number(flags.count ?? 200);
let differences = 0;
for (let seed = first; seed < first + count; seed++) {
  const target = targets[seed % targets.length];
  const difference = await compare(seed, target);
  if (difference === null) continue;
  differences++;
  console.log(`seed ${seed}${target ? ` on ${target.triple}` : ""}\n${difference}\n`);
}
console.log(`${count} seeds, ${differences} with a difference`);
Deno.exit(differences > 0 ? 1 : 0);
