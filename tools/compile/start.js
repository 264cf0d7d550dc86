// The first code that the self-extracting kiln runs. It loads one command's bundle as a classic script, whose compiled
// form Deno finds in its code cache, under a name that does not depend on where kiln was unpacked.
const { args } = Deno;
const name = "@COMMANDS@".split(" ").includes(args[0]) ? args[0] : "main";
globalThis.kilnFolder = import.meta.dirname;
const source = Deno.readTextFileSync(`${globalThis.kilnFolder}/${name}.js`);
const [, failure] = Deno[Deno.internal].core.evalContext(source, `file:///kiln/${name}.js`);
if (failure) throw failure.thrown;
Deno.exit(await globalThis.runKiln(args));
