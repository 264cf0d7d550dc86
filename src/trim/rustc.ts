// What the rustc of a build can do, and where it lives.
import { join } from "@std/path";
import { kindOfPath } from "../host/mod.ts";
import type { PrefixPair } from "../paths/mod.ts";
import { ask, type Job } from "./job.ts";

export interface Rustc {
  readonly sysroot: string;
  /** Its version, if it is too old for `--remap-path-scope`. */
  readonly oldRelease?: string;
  /** The library's sources, if installed. rustc names them in place of the `/rustc/COMMIT` that it was built with. */
  readonly library?: PrefixPair;
}

/** `command` is the program, and perhaps rustup's `+toolchain`. Undefined if it does not run. */
export async function probeRustc(job: Job, command: readonly string[]): Promise<Rustc | undefined> {
  const printSysroot = [...command, "--print", "sysroot"];
  const withScopes = await ask(job, [...printSysroot, "--remap-path-scope=object"]);
  const sysroot = (withScopes ?? await ask(job, printSysroot))?.replace(/\n$/, "");
  if (sysroot === undefined) return undefined;
  const sources = join(sysroot, "lib/rustlib/src/rust");
  const hasSources = kindOfPath(sources) !== null;
  // Each question adds to the time of every build.
  if (withScopes !== undefined && !hasSources) return { sysroot };
  const version = await ask(job, [...command, "-vV"]) ?? "";
  const release = /^release: (\S+)/m.exec(version)?.[1] ?? "of unknown version";
  const commit = /^commit-hash: ([0-9a-f]+)$/m.exec(version)?.[1] ?? release;
  return {
    sysroot,
    oldRelease: withScopes === undefined ? release : undefined,
    library: hasSources ? { from: sources, to: `/rustc/${commit}` } : undefined,
  };
}
