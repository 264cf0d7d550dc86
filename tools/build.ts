// Writes generated/: every step whose inputs changed since it last ran. Arguments name the steps to consider.
import { fromFileUrl, join } from "@std/path";
import { type BuildStep, filesUnder, GENERATED, ROOT, writeGenerated } from "./build_steps/step.ts";

const STEP_SUFFIX = "_step.ts";

async function fingerprint(inputs: readonly string[]): Promise<string> {
  const parts = inputs.flatMap(filesUnder).flatMap((path) => [path, Deno.readFileSync(join(ROOT, path))]);
  return new Uint8Array(await crypto.subtle.digest("SHA-256", await new Blob(parts).arrayBuffer())).toHex();
}

function lastFingerprint(name: string): string | undefined {
  try {
    return Deno.readTextFileSync(join(GENERATED, `${name}.stamp`));
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return undefined;
    throw error;
  }
}

const folder = new URL("./build_steps/", import.meta.url);
const names = [...Deno.readDirSync(fromFileUrl(folder))]
  .filter((entry) => entry.name.endsWith(STEP_SUFFIX))
  .map((entry) => entry.name.slice(0, -STEP_SUFFIX.length))
  .filter((name) => Deno.args.length === 0 || Deno.args.includes(name))
  .sort();

for (const name of names) {
  const step: BuildStep = (await import(new URL(name + STEP_SUFFIX, folder).href)).default;
  const current = await fingerprint([...step.inputs, `tools/build_steps/${name}${STEP_SUFFIX}`]);
  if (current === lastFingerprint(name)) continue;
  console.error(`building ${name}`);
  await step.run();
  writeGenerated(`${name}.stamp`, current);
}
