// Compares generated programs at -O0 and -O2, and with rustc.
//   deno task fuzz [--from SEED] [--count N] [--no-rustc]     deno task fuzz --show SEED
import { parseArgs } from "@std/cli/parse-args";
import { compareLevels, compareWithRustc } from "./fuzz/compare.ts";
import { generateProgram } from "./fuzz/program.ts";

const flags = parseArgs(Deno.args, { string: ["from", "count", "show"], boolean: ["no-rustc"] });

if (flags.show !== undefined) {
  console.log(generateProgram(Number(flags.show)).source);
  Deno.exit(0);
}

const first = Number(flags.from ?? 0);
const count = Number(flags.count ?? 200);
let differences = 0;
for (let seed = first; seed < first + count; seed++) {
  const program = generateProgram(seed);
  const difference = await compareLevels(program, seed) ?? (flags["no-rustc"] ? null : await compareWithRustc(program));
  if (difference === null) continue;
  differences++;
  console.log(`seed ${seed}\n${difference}\n`);
}
console.log(`${count} programs, ${differences} with a difference`);
Deno.exit(differences > 0 ? 1 : 0);
