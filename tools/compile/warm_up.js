// Arguments: a bundle, a file for its code cache, and command lines as JSON. Deno caches a script before it runs, when
// almost none of its functions are compiled; a cache taken after these runs holds all that they needed.
// The parts of Deno that load on first use go into the cache by themselves.
import "node:zlib";
import { Script } from "node:vm";

const [bundle, output, commandLines] = Deno.args;
const script = new Script(Deno.readTextFileSync(bundle), { filename: `file:///kiln/${bundle}` });
globalThis.kilnFolder = Deno.cwd();
script.runInThisContext();
for (const args of JSON.parse(commandLines)) {
  if (await globalThis.runKiln(args) === 2) throw new Error(`the warm-up run \`kiln ${args.join(" ")}\` failed`);
}
Deno.writeFileSync(output, script.createCachedData());
