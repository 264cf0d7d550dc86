// The first code that the self-extracting kiln runs. It loads one command's bundle as a classic script, whose compiled
// form Deno finds in its code cache, under a name that does not depend on where kiln was unpacked.
const { env, args } = Deno;

// What the launcher told Deno must not reach `env!` or the programs that kiln starts.
const outerDenoDir = env.get("KILN_OUTER_DENO_DIR");
for (const name of ["KILN_OUTER_DENO_DIR", "DENO_DIR", "DENO_NO_UPDATE_CHECK", "DENO_NO_PACKAGE_JSON"]) {
  env.delete(name);
}
if (outerDenoDir) env.set("DENO_DIR", outerDenoDir);

const name = "@COMMANDS@".split(" ").includes(args[0]) ? args[0] : "main";
globalThis.kilnFolder = import.meta.dirname;
const source = Deno.readTextFileSync(`${globalThis.kilnFolder}/${name}.js`);
const [, failure] = Deno[Deno.internal].core.evalContext(source, `file:///kiln/${name}.js`);
if (failure) throw failure.thrown;
Deno.exit(await globalThis.runKiln(args));
