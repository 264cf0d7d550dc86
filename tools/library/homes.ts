// Writes where std defines each public type and trait, since `type_name` shows that module and not the public one.
// The reference tells it: the page at an item's own path redirects to the public page.
import { existsSync } from "node:fs";
import { join } from "@std/path";
import { ROOT } from "../build_steps/step.ts";
import { readPage, referenceFolder } from "./reference.ts";

const OUTPUT = "src/eval/values/library_homes.ts";
const TYPE_PAGE = /^(?:struct|enum|union|trait)\.(\w+)\.html$/;

interface Home {
  /** Below the crate. */
  readonly module: string;
  readonly name: string;
  readonly home: string;
}

function* typePages(reference: string, folder: string): Generator<[folder: string, file: string]> {
  for (const { name, isDirectory } of Deno.readDirSync(join(reference, folder))) {
    if (isDirectory && name !== "arch") yield* typePages(reference, `${folder}/${name}`);
    else if (TYPE_PAGE.test(name)) yield [folder, name];
  }
}

function homesIn(reference: string, crate: string): Home[] {
  const homes = new Map<string, Home>();
  for (const [folder, file] of typePages(reference, crate)) {
    const redirect = /0;URL=[./]*(.*)\/[^/]*">/.exec(
      Deno.readTextFileSync(join(reference, folder, file)).slice(0, 300),
    );
    const target = redirect?.[1] ?? folder;
    if (!existsSync(join(reference, target, file)) || !readPage(join(reference, target), file)) continue;
    const [module, name] = [target.split("/").slice(1).join("::"), TYPE_PAGE.exec(file)![1]!];
    const key = `${module}::${name}`;
    if (redirect || !homes.has(key)) homes.set(key, { module, name, home: folder.replaceAll("/", "::") });
  }
  return [...homes.values()];
}

export function writeHomes(): void {
  const reference = referenceFolder();
  // What `std` only re-exports is at home in the crate that comes later here.
  const all = new Map(
    ["std", "alloc", "core"].flatMap((crate) => homesIn(reference, crate))
      .map((entry) => [`${entry.module}::${entry.name}`, entry]),
  );
  const rows = Map.groupBy(all.values(), ({ module, home }) => `${module} ${home}`);
  const lines = Array.from(rows, ([row, entries]) => `${row} ${entries.map(({ name }) => name).sort().join(" ")}`);
  Deno.writeTextFileSync(
    join(ROOT, OUTPUT),
    "// Written by `deno task library homes`.\n\n" +
      "/** On each line: a public module, the module of std that defines some of its types, and their names. */\n" +
      `export const LIBRARY_HOMES = \`${lines.sort().join("\n")}\`;\n`,
  );
  console.log(`${OUTPUT}: ${all.size} types and traits`);
}
