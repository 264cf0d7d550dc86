import { ROOT } from "../build_steps/step.ts";

/** No network. Running programs is for Cargo and `kiln build`; the user id, to check who owns a cache folder. */
export const PERMISSIONS: readonly string[] = [
  "--allow-read",
  "--allow-write",
  "--allow-env",
  "--allow-run",
  "--allow-sys=uid",
  "--no-prompt",
];

const V8_FLAGS = [
  // The front end recurses as deep as the source nests. This fits the usual stack of 8 MiB.
  "--stack-size=7000",
];

export const ENGINE_FLAG = `--v8-flags=${V8_FLAGS.join(",")}`;

export async function deno(
  args: readonly string[],
  options: Deno.CommandOptions = {},
): Promise<{ success: boolean; stderr: string }> {
  const { success, stderr } = await new Deno.Command(Deno.execPath(), { args: [...args], cwd: ROOT, ...options })
    .output();
  return { success, stderr: new TextDecoder().decode(stderr) };
}

export async function denoOrThrow(args: readonly string[], options: Deno.CommandOptions = {}): Promise<void> {
  const { success, stderr } = await deno(args, options);
  if (!success) throw new Error(`deno ${args.join(" ")} failed:\n${stderr}`);
}

/** Minified, which also drops the comments in which the bundler names the builder's folders. */
export async function bundle(entry: string, output: string, ...flags: string[]): Promise<void> {
  await denoOrThrow([
    "bundle",
    "--quiet",
    "--minify",
    "--platform=browser",
    ...flags,
    "--config=deno.json",
    "--output",
    output,
    entry,
  ]);
}
