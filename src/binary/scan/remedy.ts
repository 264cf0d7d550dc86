import { isSourceFile, shellWord, stripPrefix } from "../../paths/mod.ts";
import { STRING_TABLE } from "../formats/mach_o.ts";
import { LABEL_SECTIONS, type Leak, type LeakScope } from "./leak.ts";
import type { Producer } from "./producer.ts";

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

/** By root, the largest first, and within a root by cause. The build was given prefix maps for `mapped`. */
export function groupLeaks(leaks: readonly Leak[], mapped: readonly string[] = []): LeakGroup[] {
  const kindOf = (leak: Leak): string => `${leak.scope} ${causeOf(leak)} ${compilerOf(leak)} ${isMapped(leak, mapped)}`;
  return [...Map.groupBy(leaks, (leak) => leak.root)].map(([root, underRoot]) => ({
    root,
    count: underRoot.length,
    causes: [...Map.groupBy(underRoot, kindOf).values()].map((alike) => (
      { ...remedyFor(alike[0]!, mapped), scope: alike[0]!.scope, leaks: alike }
    )),
  })).sort((a, b) => b.count - a.count || (a.root < b.root ? -1 : 1));
}

type Cause =
  | LeakScope
  | Exclude<Producer, "rustc" | "cc">
  | "pdb"
  | "objects"
  | "dwo"
  | "gcov"
  | "profile"
  | "rpath"
  | "dylib"
  | "command"
  | "names"
  | "link"
  | "packing"
  | "text";

const CAUSE_BY_SECTION: ReadonlyMap<string | null, Cause> = new Map([
  [".dynstr", "rpath"],
  [".GCC.command.line", "command"],
  ["//", "names"],
  [LABEL_SECTIONS.link, "link"],
  [LABEL_SECTIONS.name, "packing"],
  [LABEL_SECTIONS.header, "packing"],
  [null, "text"],
]);

function causeOf({ scope, section, path, producer }: Leak): Cause {
  if (scope === "other" && section === ".GCC.command.line") return "command";
  if (scope === "debuginfo" && producer !== "flag") {
    if (/\.pdb$/i.test(path)) return "pdb";
    if (path.endsWith(".dwo")) return "dwo";
    if (section === STRING_TABLE && /\.(?:o|a|rlib)\b/.test(path)) return "objects";
  }
  if (producer && producer !== "rustc" && producer !== "cc") return producer;
  if (scope === "coverage" && path.endsWith(".gcda")) return "gcov";
  if (scope === "coverage" && /prf/.test(section ?? "")) return "profile";
  if (section === null && path.endsWith(".dylib")) return "dylib";
  return scope === "other" ? CAUSE_BY_SECTION.get(section) ?? scope : scope;
}

/** Undefined if it could be either. */
function compilerOf({ scope, producer, path }: Leak): "rustc" | "cc" | undefined {
  if (scope === "other" || scope === "metadata") return undefined;
  if (isSourceFile(path)) return path.endsWith(".rs") ? "rustc" : "cc";
  return producer === "rustc" || producer === "cc" ? producer : undefined;
}

function isMapped({ path }: Leak, mapped: readonly string[]): boolean {
  return mapped.some((folder) => stripPrefix(path, folder) !== null);
}

export function remedyFor(leak: Leak, mapped: readonly string[] = []): Remedy {
  const map = (flag: string): string => shellWord(`${flag}=${leak.root}=.`);
  const unlessMapped = (advice: string): string =>
    isMapped(leak, mapped)
      ? "the build had a map for this folder: rebuild what is left from earlier builds, and check for prebuilt code or a compiler that is called by its full path"
      : advice;
  const rustc = `${map("--remap-path-prefix")} for rustc`;
  const either = (forC: string): string => {
    const compiler = compilerOf(leak);
    return unlessMapped(compiler === "rustc" ? rustc : compiler === "cc" ? forC : `${rustc}, ${forC}`);
  };
  const prefixMap = either(`${map("-ffile-prefix-map")} for gcc and clang`);
  switch (causeOf(leak)) {
    case "macro":
      return { cause: "file!(), __FILE__ and panic locations", advice: prefixMap };
    case "debuginfo":
      return { cause: "debug information", advice: prefixMap };
    case "coverage":
      return { cause: "the coverage map", advice: either(`${map("-fcoverage-prefix-map")} for clang`) };
    case "metadata":
      return { cause: "Rust crate metadata", advice: `${rustc}, with --remap-path-scope=all or no scope` };
    case "go":
      return { cause: "Go's file names", advice: "build with go build -trimpath" };
    case "python":
      return {
        cause: "the source's name in Python bytecode",
        advice: `leave .pyc files out, or write them with python -m compileall -s ${shellWord(leak.root)}`,
      };
    case "as":
      return {
        cause: "the assembler's debug information",
        advice: unlessMapped(`${map("--debug-prefix-map")} for as, or after -Wa, for gcc`),
      };
    case "lto":
      return {
        cause: "link-time optimisation",
        advice: unlessMapped(`give ${map("-ffile-prefix-map")} to the link step too`),
      };
    case "sanitizer":
      return {
        cause: "a sanitizer's reports, or __FILE__",
        advice:
          "sanitizers ignore prefix maps: name the sources by relative paths, or build what you ship without -fsanitize",
      };
    case "flag":
      return {
        cause: "compiler flags that were kept as text",
        advice:
          "a map does not change flags: keep them out of what the build records, as with -gno-record-gcc-switches",
      };
    case "pdb":
      return { cause: "the link to the PDB file", advice: "link with /pdbaltpath:%_PDB%" };
    case "objects":
      return { cause: "object files named for the debugger", advice: `link with -oso_prefix ${shellWord(leak.root)}` };
    case "dwo":
      return { cause: "the names of split DWARF files", advice: either("a relative -o for gcc and clang") };
    case "gcov":
      return { cause: "where gcov writes its counters", advice: "build what you ship without --coverage" };
    case "profile":
      return {
        cause: "the names of profiled static functions",
        advice: "name the sources by relative paths, or build what you ship without profiling",
      };
    case "rpath":
      return { cause: "the search path for libraries", advice: "link with a path from $ORIGIN: -Wl,-rpath,'$ORIGIN'" };
    case "dylib":
      return { cause: "a library's install name", advice: "link the library with -install_name @rpath/NAME.dylib" };
    case "command":
      return { cause: "the recorded command line", advice: "compile without -frecord-gcc-switches" };
    case "names":
      return { cause: "the names of archive members", advice: "give ar relative paths" };
    case "link":
      return { cause: "the target of a symbolic link", advice: "make the link relative, as with ln -sr" };
    case "packing":
      return { cause: "what the archive records about its members", advice: "pack relative paths, as with tar -C" };
    case "text":
      return {
        cause: "a text or data file, or a binary's headers",
        advice: "change the step that writes it, leave the file out, or pass --allow",
      };
    case "other":
      return {
        cause: 'data, as from env!("CARGO_MANIFEST_DIR"), env!("OUT_DIR") or a -D flag',
        advice: "no prefix map changes it: change the source or the build, or pass --allow",
      };
  }
}
