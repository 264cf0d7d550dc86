// What the rustc of a build can do, and where it lives.
import { join } from "@std/path";
import type { PrefixPair } from "../../paths/prefix_map.ts";
import { ask, type Job } from "./job.ts";

export interface Rustc {
  readonly release: string;
  readonly hasScopes: boolean;
  readonly sysroot: string | undefined;
  readonly commit: string | undefined;
}

/** `command` is the program, and perhaps rustup's `+toolchain`. Undefined if it does not run. */
export async function probeRustc(job: Job, command: readonly string[]): Promise<Rustc | undefined> {
  const printSysroot = [...command, "--print", "sysroot"];
  const [version, withScopes] = await Promise.all([
    ask(job, [...command, "-vV"]),
    ask(job, [...printSysroot, "--remap-path-scope=object"]),
  ]);
  if (version === undefined) return undefined;
  return {
    release: /^release: (\S+)/m.exec(version)?.[1] ?? "",
    hasScopes: withScopes !== undefined,
    sysroot: (withScopes ?? await ask(job, printSysroot))?.replace(/\n$/, ""),
    commit: /^commit-hash: ([0-9a-f]+)$/m.exec(version)?.[1],
  };
}

/** Where the library's sources are installed, rustc names them in place of the `/rustc/COMMIT` that it was built with. */
export function sysrootPairs(rustc: Rustc | undefined): PrefixPair[] {
  if (!rustc?.sysroot) return [];
  return [{ from: join(rustc.sysroot, "lib/rustlib/src/rust"), to: `/rustc/${rustc.commit ?? rustc.release}` }];
}
