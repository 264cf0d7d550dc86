import { ROOT } from "../build_steps/step.ts";

/**
 * kiln runs Cargo and the user's build, so narrower permissions would confine nothing, while they would keep it out
 * of /dev and /proc. The structure check keeps it off the network.
 */
export const PERMISSIONS = "--allow-all";

/** For running a bundle: Deno is to read no project's settings, and to fetch nothing. */
export const ISOLATION: readonly string[] = ["--quiet", "--no-config", "--no-lock", "--no-npm", "--no-remote"];

/** The front end recurses as deep as the source nests. This fits the usual stack of 8 MiB. */
export const STACK_KIB = 7000;

/**
 * A young generation of this size lets a short run end before its first garbage collection. A long run keeps most of
 * what it makes, so the young generation grows fast, and the old one is left alone until it is large.
 */
export const HEAP_FLAGS =
  "--min-semi-space-size=16,--max-semi-space-size=64,--semi-space-growth-factor=4,--initial-old-space-size=512";

/** The main thread's stack on Windows may be too small for more than the engine's default. */
export function engineFlags(target: string): string[] {
  return target.includes("windows") ? [] : [`--v8-flags=--stack-size=${STACK_KIB},${HEAP_FLAGS}`];
}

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
export async function bundle(entry: string, ...flags: string[]): Promise<void> {
  await denoOrThrow(["bundle", "--quiet", "--minify", "--platform=browser", "--config=deno.json", ...flags, entry]);
}
