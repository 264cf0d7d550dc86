// rustc as a judge of constants on a target whose standard library is not installed. It needs only the metadata of
// `core`, which is built from source once for each target and kept in the temporary folder.
import { join } from "@std/path";
import { kindOfPath } from "../../src/host/mod.ts";
import type { JsonDiagnostic } from "../../src/mod.ts";

/** Gives rustc's errors for a `no_std` library. */
export type Oracle = (triple: string, source: string) => Promise<readonly string[]>;

const UNSTABLE = { RUSTC_BOOTSTRAP: "1" };

async function run(program: string, args: readonly string[], input = ""): Promise<Deno.CommandOutput> {
  const child = new Deno.Command(program, {
    args: [...args],
    env: UNSTABLE,
    stdin: "piped",
    stdout: "null",
    stderr: "piped",
  })
    .spawn();
  const [output] = await Promise.all([child.output(), new Blob([input]).stream().pipeTo(child.stdin)]);
  return output;
}

/** A compiler that has its library's source: rustup's with `rust-src`, or Debian's with `rust-web-src`. */
export function crossCompiler(): { rustc: string; version: string; core: string } | null {
  for (const rustc of ["rustc", "/usr/bin/rustc"]) {
    const ask = (flag: string): string =>
      new TextDecoder().decode(new Deno.Command(rustc, { args: [flag] }).outputSync().stdout).trim();
    try {
      const version = ask("--version").split(" ")[1]!;
      const core = [join(ask("--print=sysroot"), "lib/rustlib/src/rust"), `/usr/src/rustc-${version}`]
        .map((root) => join(root, "library/core/src/lib.rs")).find(kindOfPath);
      if (core) return { rustc, version, core };
    } catch (thrown) {
      if (!(thrown instanceof Deno.errors.NotFound)) throw thrown;
    }
  }
  return null;
}

/** The compiler, and the flags with which it finds `core` for the target. */
export async function crossCommand(triple: string): Promise<[string, ...string[]]> {
  const compiler = crossCompiler();
  if (!compiler) throw new Error("no rustc has its library's source: install `rust-src`, or Debian's `rust-web-src`");
  const sysroot = join(Deno.env.get("TMPDIR") ?? "/tmp", `cross-core-${compiler.version}`);
  const folder = join(sysroot, "lib/rustlib", triple, "lib");
  const flags = ["--target", triple, "--sysroot", sysroot, ...triple === "avr-none" ? ["-Ctarget-cpu=atmega328p"] : []];
  Deno.mkdirSync(folder, { recursive: true });
  using lock = Deno.openSync(join(folder, "lock"), { create: true, write: true });
  await lock.lock(true);
  const stub = "#![feature(compiler_builtins)] #![compiler_builtins] #![no_std]";
  for (const [name, path, text] of [["core", compiler.core, ""], ["compiler_builtins", "-", stub]] as const) {
    if (kindOfPath(join(folder, `lib${name}.rmeta`))) continue;
    const { success, stderr } = await run(compiler.rustc, [
      ...[path, "--crate-name", name, "--edition=2024", "--crate-type=rlib", "--emit=metadata", "--out-dir", folder],
      ...[...flags, "-Zalways-encode-mir", "-Zforce-unstable-if-unmarked", "--cap-lints=allow"],
    ], text);
    if (!success) throw new Error(`cannot build ${name} for ${triple}:\n${new TextDecoder().decode(stderr)}`);
  }
  return [compiler.rustc, ...flags];
}

/** Only errors with a place. A null `triple` stands for the host, with its own compiler and library. */
export async function rustcErrors(triple: string | null, source: string, edition = 2021): Promise<JsonDiagnostic[]> {
  const [rustc, ...flags] = triple === null ? ["rustc"] : await crossCommand(triple);
  const args = ["-", `--edition=${edition}`, "--crate-type=lib", "--emit=metadata=-", "--error-format=json", ...flags];
  const { success, stderr } = await run(rustc, args, source);
  const text = new TextDecoder().decode(stderr);
  const errors = text.split("\n").filter((line) => line.startsWith("{")).map((line): JsonDiagnostic => JSON.parse(line))
    .filter(({ level, spans }) => level === "error" && spans.some((span) => span.is_primary));
  if (!success && errors.length === 0) throw new Error(`rustc failed for ${triple}:\n${text}`);
  return errors;
}

/** Each as `CODE at LINE:COLUMN`, the place being that of the outermost macro call. */
export function errorPlaces(diagnostics: readonly JsonDiagnostic[]): string[] {
  return diagnostics.filter(({ level, spans }) => level === "error" && spans.length > 0).map(({ code, spans }) => {
    let span = spans.find(({ is_primary }) => is_primary)!;
    while (span.expansion) span = span.expansion.span;
    return `${code?.code} at ${span.line_start}:${span.column_start}`;
  });
}

/** An empty `triple` stands for the host. */
export const askRustc: Oracle = async (triple, source) => errorPlaces(await rustcErrors(triple || null, source));

/** The first of `claims`, which are constant conditions about `source`, that rustc denies; or another of its errors. */
export async function deniedClaim(
  oracle: Oracle,
  triple: string,
  source: string,
  claims: readonly string[],
): Promise<string | null> {
  const whole = source + claims.map((claim) => `\nconst _: () = assert!(${claim});`).join("");
  const [error] = await oracle(triple, whole);
  return error ? `rustc gives ${error}: ${whole.split("\n")[Number(/at (\d+)/.exec(error)![1]) - 1]}` : null;
}
