import { shellWord } from "../../paths/mod.ts";
import { STRING_TABLE } from "../formats/mach_o.ts";
import type { Leak, LeakScope } from "./leak.ts";

/** Where a kind of leak comes from, and what removes it. */
export interface Remedy {
  readonly cause: string;
  readonly advice: string;
}

export interface LeakGroup {
  readonly root: string;
  readonly count: number;
  readonly causes: readonly (Remedy & { readonly scope: LeakScope; readonly leaks: readonly Leak[] })[];
}

/** By root, the largest first, and within a root by cause. */
export function groupLeaks(leaks: readonly Leak[]): LeakGroup[] {
  return [...Map.groupBy(leaks, (leak) => leak.root)].map(([root, underRoot]) => ({
    root,
    count: underRoot.length,
    causes: [...Map.groupBy(underRoot, causeOf).values()].map((alike) => (
      { ...remedyFor(alike[0]!), scope: alike[0]!.scope, leaks: alike }
    )),
  })).sort((a, b) => b.count - a.count || (a.root < b.root ? -1 : 1));
}

type Cause = LeakScope | "pdb" | "objects" | "dwo" | "gcov" | "rpath" | "command" | "names";

function causeOf({ scope, section, path }: Leak): Cause {
  if (scope === "debuginfo") {
    if (/\.pdb$/i.test(path)) return "pdb";
    if (path.endsWith(".dwo")) return "dwo";
    if (section === STRING_TABLE && /\.(?:o|a|rlib)\b/.test(path)) return "objects";
  }
  if (scope === "coverage" && path.endsWith(".gcda")) return "gcov";
  if (scope !== "other") return scope;
  if (section === ".dynstr") return "rpath";
  if (section === ".GCC.command.line") return "command";
  return section === "//" ? "names" : scope;
}

export function remedyFor(leak: Leak): Remedy {
  const map = (flag: string): string => shellWord(`${flag}=${leak.root}=.`);
  const rustc = `${map("--remap-path-prefix")} for rustc`;
  const both = `${rustc}, ${map("-ffile-prefix-map")} for gcc and clang`;
  switch (causeOf(leak)) {
    case "macro":
      return { cause: "file!(), __FILE__ and panic locations", advice: both };
    case "debuginfo":
      return { cause: "debug information", advice: both };
    case "coverage":
      return { cause: "the coverage map", advice: `${rustc}, ${map("-fcoverage-prefix-map")} for clang` };
    case "metadata":
      return { cause: "Rust crate metadata", advice: `${rustc}, with --remap-path-scope=all or no scope` };
    case "pdb":
      return { cause: "the link to the PDB file", advice: "link with /pdbaltpath:%_PDB%" };
    case "objects":
      return { cause: "object files named for the debugger", advice: `link with -oso_prefix ${shellWord(leak.root)}` };
    case "dwo":
      return { cause: "the names of split DWARF files", advice: `${rustc}, a relative -o for gcc and clang` };
    case "gcov":
      return { cause: "where gcov writes its counters", advice: "build what you ship without --coverage" };
    case "rpath":
      return { cause: "the search path for libraries", advice: "link with a path from $ORIGIN: -Wl,-rpath,'$ORIGIN'" };
    case "command":
      return { cause: "the recorded command line", advice: "compile without -frecord-gcc-switches" };
    case "names":
      return { cause: "the names of archive members", advice: "give ar relative paths" };
    case "other":
      return {
        cause: 'data, as from env!("CARGO_MANIFEST_DIR"), env!("OUT_DIR") or a -D flag',
        advice: "no prefix map changes it: change the source or the build, or pass --allow",
      };
  }
}
