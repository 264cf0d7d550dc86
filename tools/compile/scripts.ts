// Turns a program into the two classic scripts that start.js loads: NAME.js has what every run needs, and NAME.more.js
// what is behind an `import()`. Each byte of a script and of its compiled code is read whether or not it runs.
//
// The bundler splits code only into ES modules, whose compiled form Deno caches before any of it has run. So each
// chunk is rewritten as a function that takes `need` and returns its exports. Exports are copied, which is sound since
// no module exports a variable that changes.
import { basename, join } from "@std/path";
import { toAscii } from "../build_steps/step.ts";
import { bundle } from "./deno.ts";

interface Chunk {
  /** The chunks that it imports statically. */
  readonly needs: readonly string[];
  readonly source: string;
}

/** `a as b` becomes `a:b`, or if `isExport`, `b:a`. */
function properties(names: string, isExport: boolean): string {
  return names.replace(/([\w$]+) as ([\w$]+)/g, isExport ? "$2:$1" : "$1:$2");
}

/** Leans on the form of minified output: imports come first, and one list of exports last. */
function chunkOf(module: string): Chunk {
  const needs: string[] = [];
  const body = module
    .replace(/import(?:\{([^}]*)\}from)?"\.\/([^"]+)";/gy, (_, names = "", file) => {
      needs.push(file);
      return `const{${properties(names, false)}}=kilnNeed("${file}");`;
    })
    .replace(/\bimport\("\.\/([^"]+)"\)/g, 'Promise.resolve("$1").then(kilnNeed)')
    .replace(/\bexport\{([^}]*)\};(?=\s*(\/\*[^]*\*\/\s*)?$)/, (_, names) => `return{${properties(names, true)}};`);
  return { needs, source: `kilnNeed=>{${body}\nreturn{}}` };
}

/** Writes both scripts of `name` into `folder`. `entry` must be called main.js. */
export async function writeScripts(entry: string, importMap: string, name: string, folder: string): Promise<void> {
  const split = join(entry, "../split");
  await bundle(entry, "--code-splitting", "--outdir", split, `--import-map=${importMap}`);
  const files = [...Deno.readDirSync(split)].map((file) => file.name).sort();
  const chunks = new Map(files.map((file) => [file, chunkOf(Deno.readTextFileSync(join(split, file)))]));
  const first = new Set([basename(entry)]);
  for (const file of first) for (const needed of chunks.get(file)!.needs) first.add(needed);
  const write = (script: string, members: readonly string[]): void => {
    const table = members.map((file) => `"${file}":${chunks.get(file)!.source}`).join(",");
    // Modules are strict, and a script must ask.
    Deno.writeTextFileSync(join(folder, script), toAscii(`"use strict";({${table}})`));
  };
  write(`${name}.js`, [...first]);
  write(`${name}.more.js`, files.filter((file) => !first.has(file)));
}
