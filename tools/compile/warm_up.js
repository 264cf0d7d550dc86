// Arguments: a command's name, a folder for the code caches of its scripts, and two lists of command lines as JSON, of
// which the second may fail. Deno caches a script before it runs, when almost none of its functions are compiled; a
// cache taken after these runs holds all that they needed. The parts of Deno that load on first use go in by themselves.
import "node:zlib";
import { Script } from "node:vm";
import { linkChunks } from "./link_chunks.js";

const [name, output, commandLines, optionalLines] = Deno.args;
const scripts = new Map();
for (const file of [`${name}.js`, `${name}.more.js`]) {
  const source = Deno.readTextFileSync(file);
  scripts.set(file, new Script(source, { filename: `file:///kiln/${file}` }));
}
globalThis.kilnFolder = Deno.cwd();
const { runKiln } = linkChunks(name, (file) => scripts.get(file).runInThisContext());
for (const args of JSON.parse(commandLines)) {
  if (await runKiln(args) === 2) throw new Error(`the warm-up run \`kiln ${args.join(" ")}\` failed`);
}
for (const args of JSON.parse(optionalLines)) await runKiln(args);
for (const [file, script] of scripts) Deno.writeFileSync(`${output}/${file}.cache`, script.createCachedData());
