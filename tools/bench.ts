// Measures dist/kiln with each tools/bench/NAME_bench.ts. Arguments name the benchmarks to run, and those after `apps`
// are its folders.
import { join, resolve } from "@std/path";
import { filesUnder, ROOT } from "./build_steps/step.ts";

const names = filesUnder("tools/bench").flatMap((path) => /(\w+)_bench\.ts$/.exec(path)?.[1] ?? []);
const end = Deno.args.indexOf("apps") + 1 || Deno.args.length;
const chosen = Deno.args.slice(0, end);
// `deno task` runs in the root, and leaves the folder of its caller here.
const folders = Deno.args.slice(end).map((folder) => resolve(Deno.env.get("INIT_CWD") ?? ".", folder));
const unknown = chosen.find((name) => !names.includes(name));
if (unknown) {
  console.error(`there is no benchmark \`${unknown}\`; choose from ${names.join(", ")}`);
  Deno.exit(2);
}
for (const name of chosen.length ? chosen : names) {
  console.log(`\n## ${name}\n`);
  const benchmark: { default(kiln: string, folders: string[]): unknown } = await import(`./bench/${name}_bench.ts`);
  await benchmark.default(join(ROOT, "dist/kiln"), folders);
}
