// Measures dist/kiln with each tools/bench/NAME_bench.ts. Arguments name the benchmarks to run.
import { join } from "@std/path";
import { filesUnder, ROOT } from "./build_steps/step.ts";

const names = filesUnder("tools/bench").flatMap((path) => /(\w+)_bench\.ts$/.exec(path)?.[1] ?? []);
const unknown = Deno.args.find((name) => !names.includes(name));
if (unknown) {
  console.error(`there is no benchmark \`${unknown}\`; choose from ${names.join(", ")}`);
  Deno.exit(2);
}
for (const name of Deno.args.length ? Deno.args : names) {
  console.log(`\n## ${name}\n`);
  const benchmark: { default(kiln: string): unknown } = await import(`./bench/${name}_bench.ts`);
  await benchmark.default(join(ROOT, "dist/kiln"));
}
