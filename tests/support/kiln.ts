import { dirname, fromFileUrl, join } from "@std/path";

export const ROOT = fromFileUrl(new URL("../../", import.meta.url));

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
}

export function run(program: string, args: readonly string[], options: RunOptions = {}) {
  const { code, stdout, stderr } = new Deno.Command(program, { args: [...args], ...options }).outputSync();
  return { code, stdout: new TextDecoder().decode(stdout), stderr: new TextDecoder().decode(stderr) };
}

/** What follows `deno` to start kiln from the checkout. */
export const KILN_ARGS = [
  ...["run", "-A", "--v8-flags=--stack-size=7000"],
  ...["--config", join(ROOT, "deno.json"), join(ROOT, "main.ts")],
];

export function runKiln(args: readonly string[], options: RunOptions = {}) {
  return run(Deno.execPath(), [...KILN_ARGS, ...args], options);
}

export function hasTool(name: string): boolean {
  try {
    return run(name, ["--version"]).code === 0;
  } catch {
    return false;
  }
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [name, contents] of Object.entries(files)) {
    Deno.mkdirSync(dirname(join(folder, name)), { recursive: true });
    Deno.writeFileSync(
      join(folder, name),
      typeof contents === "string" ? new TextEncoder().encode(contents) : contents,
    );
  }
}

/** A temporary folder with these files, for `using`. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const path = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "kiln-test-" }));
  writeFiles(path, files);
  return { path, [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }) };
}
