// The first code that the self-extracting kiln runs. It loads one command's bundle as a classic script, whose compiled
// form Deno finds in its code cache, under a name that does not depend on where kiln was unpacked.
const { env, args } = Deno;

// What the launcher told Deno must not reach `env!` or the programs that kiln starts.
for (const name of ["DENO_DIR", "GLIBC_TUNABLES"]) {
  const outer = env.get(`KILN_OUTER_${name}`);
  env.delete(`KILN_OUTER_${name}`);
  if (outer) env.set(name, outer);
  else env.delete(name);
}
env.delete("DENO_NO_UPDATE_CHECK");
env.delete("DENO_NO_PACKAGE_JSON");

const name = "@COMMANDS@".split(" ").includes(args[0]) ? args[0] : "main";
globalThis.kilnFolder = import.meta.dirname;
const source = Deno.readTextFileSync(`${globalThis.kilnFolder}/${name}.js`);
const [, failure] = Deno[Deno.internal].core.evalContext(source, `file:///kiln/${name}.js`);
if (failure) throw failure.thrown;
Deno.exit(await globalThis.runKiln(args));
