// Writes dist/kiln with `deno compile`. Where that cannot download its runtime, or with `--self-extracting`, it packs
// the running Deno and the program into one self-extracting file instead. `--output FILE` writes somewhere else.
import { parseArgs } from "@std/cli/parse-args";
import { dirname, extname, join, resolve } from "@std/path";
import { InputError } from "../src/diagnostics/mod.ts";
import { ROOT } from "./build_steps/step.ts";
import { linkForCargo } from "./compile/cargo_link.ts";
import { bundle, deno, engineFlags, PERMISSIONS } from "./compile/deno.ts";
import { writeSelfExtracting } from "./compile/self_extracting.ts";

/** False if the runtime could not be had. */
async function compileWithDeno(work: string, output: string, target: string | undefined): Promise<boolean> {
  const platform = target ?? Deno.build.target;
  const program = join(work, "kiln.js");
  // `deno compile` refuses to replace a file that it did not write, such as the self-extracting form.
  const compiled = join(work, platform.includes("windows") ? "kiln.exe" : "kiln");
  await bundle(join(ROOT, "main.ts"), "--output", program);
  const flags = [PERMISSIONS, ...engineFlags(platform), ...target ? ["--target", target] : []];
  const { success, stderr } = await deno([
    "compile",
    "--no-config",
    "--no-check",
    ...flags,
    "--output",
    compiled,
    program,
  ]);
  if (!success && (target || !/download|denort/i.test(stderr))) throw new Error(`deno compile failed:\n${stderr}`);
  if (success) {
    Deno.copyFileSync(compiled, `${output}.partial`);
    Deno.renameSync(`${output}.partial`, output + extname(compiled));
  }
  return success;
}

const flags = parseArgs(Deno.args, { boolean: ["self-extracting"], string: ["output", "target"] });
const output = resolve(flags.output as string | undefined ?? join(ROOT, "dist/kiln"));
const work = Deno.makeTempDirSync({ prefix: "kiln-compile-" });
Deno.mkdirSync(dirname(output), { recursive: true });
try {
  if (flags["self-extracting"] || !await compileWithDeno(work, output, flags.target as string | undefined)) {
    if (!flags["self-extracting"]) {
      console.error(
        "`deno compile` cannot download its runtime; packing this Deno into a self-extracting file instead",
      );
    }
    await writeSelfExtracting(work, output);
  }
  if (!flags.target) linkForCargo(Deno.build.os === "windows" ? `${output}.exe` : output);
  console.error(`wrote ${output}`);
} catch (thrown) {
  if (!(thrown instanceof InputError)) throw thrown;
  console.error(`error: ${thrown.message}\nhelp: ${thrown.hint}`);
  Deno.exitCode = 1;
} finally {
  Deno.removeSync(work, { recursive: true });
}
