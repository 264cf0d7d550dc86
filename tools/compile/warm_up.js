// Arguments: a program's name, a folder for the code caches of its two scripts, and for each script a list of command
// lines as JSON. Those of the second may fail, and add nothing to the first's cache, which every run reads.
//
// Deno caches a script before it runs, when almost none of its functions are compiled; a cache taken after these runs
// holds all that they needed. The parts of Deno that load on first use go into the cache by themselves.
import "node:zlib";
import { Script } from "node:vm";
import { linkChunks } from "./link_chunks.js";

const [name, output, commandLines, optionalLines] = Deno.args;
const files = [`${name}.js`, `${name}.more.js`];
const scripts = new Map(
  files.map((file) => [file, new Script(Deno.readTextFileSync(file), { filename: `file:///kiln/${file}` })]),
);

function saveCache(file) {
  Deno.writeFileSync(`${output}/${file}.cache`, scripts.get(file).createCachedData());
}

globalThis.kilnFolder = Deno.cwd();
const { runKiln } = linkChunks(name, (file) => scripts.get(file).runInThisContext());
for (const args of JSON.parse(commandLines)) {
  if (await runKiln(args) === 2) throw new Error(`the warm-up run \`kiln ${args.join(" ")}\` failed`);
}
saveCache(files[0]);
for (const args of JSON.parse(optionalLines)) await runKiln(args);
saveCache(files[1]);
