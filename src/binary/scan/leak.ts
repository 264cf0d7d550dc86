import { type Encoding, isSourceFile } from "../../paths/mod.ts";
import type { Binary } from "../formats/binary.ts";
import { STRING_TABLE } from "../formats/mach_o.ts";
import type { Place } from "../io/names.ts";
import type { Producer } from "./producer.ts";

/** Why a path is in the binary, and so what removes it. */
export type LeakScope = "macro" | "debuginfo" | "coverage" | "metadata" | "other";

export interface Leak extends Place {
  readonly section: string | null;
  /** From the start of the file, of an `unpacked` or `external` member, or of the section's data if `compressed`. */
  readonly offset: number;
  readonly compressed: boolean;
  readonly encoding: Encoding["name"];
  readonly scope: LeakScope;
  readonly path: string;
  /** The prefix, home or build folder that the path is under. */
  readonly root: string;
  /** What wrote the path, where the binary tells. */
  readonly producer?: Producer;
  /** The file that holds the path, if `file` is a thin archive. */
  readonly external?: string;
}

/** These stand as the section of a path that is not in a file's contents. */
export const LABEL_SECTIONS = { name: "(name)", link: "(link target)", header: "(archive header)" } as const;

const DEBUG_SECTION =
  /^(?:\.gnu\.debuglto_)?\.z?debug|^__DWARF,|^\.stab|^\.gdb_index$|^\.BTF|^\.gnu_debug(?:alt)?link$/;

/** The scope of all paths in a section or, for a file of unknown format, in a file with this name. */
export function scopeOfPlace(section: string | null, file: string): LeakScope | undefined {
  const name = section ?? /\.(?:rmeta|pdb|gcno)$/.exec(file)?.[0] ?? "";
  if (/\.(?:rmeta|rustc)$/.test(name)) return "metadata";
  if (DEBUG_SECTION.test(name) || name === STRING_TABLE || name === ".pdb") return "debuginfo";
  return /__llvm_(?:cov|prf)|^\.l(?:cov|prf)|^\.gcno$/.test(name) ? "coverage" : undefined;
}

/** The scope of a path among a program's own data. */
export function scopeOfPath(path: string, section: string | null, { format }: Binary): LeakScope {
  if (/\.(?:gcda|gcno|profraw)$/.test(path)) return "coverage";
  if (/\.(?:pdb|dwo)$/i.test(path)) return "debuginfo";
  const isProgramData = format !== "raw" && format !== "archive" && format !== "packed" && format !== "bitcode" &&
    !/^\.(?:strtab|dynstr|comment|note|GCC\.|gnu\.lto|llvm)/.test(section ?? "");
  return isProgramData && isSourceFile(path) ? "macro" : "other";
}
