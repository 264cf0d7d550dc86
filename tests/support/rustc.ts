import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { run } from "./kiln.ts";

/** Compiles `main.rs` in `folder` with rustc, runs it, and returns the lines that it prints. */
export function runWithRustc(folder: string, ...flags: string[]): string[] {
  const edition = flags.includes("--edition") ? [] : ["--edition", "2021"];
  const built = run("rustc", ["main.rs", "-Awarnings", ...edition, ...flags], { cwd: folder });
  assertEquals(built.code, 0, built.stderr);
  const { code, stdout, stderr } = run(join(folder, "main"), []);
  assertEquals(code, 0, stderr);
  return stdout.split("\n").slice(0, -1);
}
