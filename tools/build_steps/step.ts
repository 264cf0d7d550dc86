import { fromFileUrl, join } from "@std/path";

export const ROOT: string = fromFileUrl(new URL("../../", import.meta.url));
export const GENERATED: string = join(ROOT, "generated");

/** The default export of each `NAME_step.ts`. */
export interface BuildStep {
  /** Files and folders, relative to the repository, whose change makes the step stale. */
  readonly inputs: readonly string[];
  run(): Promise<void> | void;
}

/** Every file at or below a repository-relative path, sorted. */
export function filesUnder(path: string): string[] {
  if (Deno.statSync(join(ROOT, path)).isFile) return [path];
  return [...Deno.readDirSync(join(ROOT, path))].map((entry) => `${path}/${entry.name}`).sort().flatMap(filesUnder);
}

/** Writes by rename, so that a process that starts meanwhile never reads half a file. */
export function writeGenerated(name: string, text: string): void {
  Deno.mkdirSync(GENERATED, { recursive: true });
  const partial = join(GENERATED, `${name}.${Deno.pid}.partial`);
  Deno.writeTextFileSync(partial, text);
  Deno.renameSync(partial, join(GENERATED, name));
}

/**
 * Compiles `core-wasm/NAME/index.ts` into `generated/NAME_wasm.ts`, which exports `WASM_BASE64`. As a plain module
 * the code loads the same way from a checkout, a bundle and a compiled executable.
 */
export async function compileAssemblyScript(name: string, flags: readonly string[]): Promise<void> {
  const asc = await import("assemblyscript/asc");
  let wasm: Uint8Array | undefined;
  const { error, stderr } = await asc.main(
    [`core-wasm/${name}/index.ts`, "--baseDir", ROOT, "--outFile", "module.wasm", ...flags],
    { writeFile: (_path, contents) => void (wasm = contents as Uint8Array) },
  );
  if (error || !wasm) throw new Error(`cannot compile core-wasm/${name}:\n${stderr.toString()}`);
  writeGenerated(`${name}_wasm.ts`, `export const WASM_BASE64: string = "${wasm.toBase64()}";\n`);
}

/** JavaScript with every other character escaped: V8 keeps and scans source that is all ASCII at one byte each. */
export function toAscii(source: string): string {
  return source.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
