import { basename, dirname, extname, join } from "@std/path";

/** Puts `cargo-kiln` beside the program, which is how Cargo finds `cargo kiln`. */
export function linkForCargo(program: string): void {
  const link = join(dirname(program), `cargo-kiln${extname(program) === ".exe" ? ".exe" : ""}`);
  if (link === program) return;
  // Windows lets only some users make symbolic links.
  if (Deno.build.os === "windows") return Deno.copyFileSync(program, link);
  const partial = `${link}.${Deno.pid}.partial`;
  Deno.symlinkSync(basename(program), partial);
  Deno.renameSync(partial, link);
}
