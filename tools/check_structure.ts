// Holds the source and the tools to structure_rules.ts.
import { join } from "@std/path";
import { filesUnder, ROOT } from "./build_steps/step.ts";
import { structureFaults } from "./structure_rules.ts";

const paths = ["main.ts", "src", "tools"].flatMap(filesUnder).filter((path) => /(?<!_test|\.d)\.ts$/.test(path));
const faults = structureFaults(new Map(paths.map((path) => [path, Deno.readTextFileSync(join(ROOT, path))])));
console.log(faults.join("\n") || `the structure of ${paths.length} files is in order`);
Deno.exit(faults.length ? 1 : 0);
