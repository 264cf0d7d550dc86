// The first code that the self-extracting kiln runs. It loads one command as classic scripts, whose compiled form Deno
// finds in its code cache, under names that do not depend on where kiln was unpacked.
import { deferNodeLayer } from "../../src/cli/node_globals.ts";
import { restoreEnvironment } from "../../src/cli/outer_environment.ts";
import { linkChunks } from "./link_chunks.js";

function evaluate(script) {
  const source = Deno.readTextFileSync(`${globalThis.kilnFolder}/${script}`);
  const [chunks, failure] = Deno[Deno.internal].core.evalContext(source, `file:///kiln/${script}`);
  if (failure) throw failure.thrown;
  return chunks;
}

deferNodeLayer();
restoreEnvironment();
const { args } = Deno;
globalThis.kilnFolder = import.meta.dirname;
const command = "@COMMANDS@".split(" ").includes(args[0]) ? args[0] : "main";
// `expression` is `eval` with less of its code compiled, which suits a run that may read no file.
const isExpression = command === "eval" && args[1] === "-e" && args.length === 3;
Deno.exit(await linkChunks(isExpression ? "expression" : command, evaluate).runKiln(args));
