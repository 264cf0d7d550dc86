// Which tool wrote a path, since each has its own way to leave it out.
import { decode } from "../../paths/mod.ts";
import type { Binary } from "../formats/binary.ts";

/** `flag` is a command line that was kept as text, and `sanitizer` the reports of `-fsanitize`. */
export type Producer = "rustc" | "cc" | "as" | "lto" | "go" | "python" | "sanitizer" | "flag";

/** rustc calls itself `clang LLVM (rustc version …)`, so the order matters. */
const BY_DWARF_NAME: readonly (readonly [string, Producer])[] = [
  ["rustc version", "rustc"],
  ["GNU AS ", "as"],
  ["GNU GIMPLE ", "lto"],
  ["Go cmd/", "go"],
  ["GNU ", "cc"],
  ["clang ", "cc"],
];

/** From `DW_AT_producer`. */
export function producerNamed(name: string): Producer | undefined {
  return BY_DWARF_NAME.find(([sign]) => name.includes(sign))?.[1];
}

/** A prefix map, an include folder or a definition, just before a path. */
const FLAG_BEFORE =
  /(?:-prefix-map|--remap-path-prefix|--sysroot|-trimpath)[= ]$|(?:^|\s)-(?:[IL]|isystem ?|D\w+=\\?["']?)$/;

export function isAfterFlag(before: string): boolean {
  return before.includes("-") && FLAG_BEFORE.test(before);
}

export function isPythonBytecode({ format, reader }: Binary): boolean {
  if (format !== "raw") return false;
  // A version number, a line end, and from Python 3.7 on two bits of flags; the first object is the module's code.
  const head = reader.upTo(0, 17);
  return head[2] === 0x0d && head[3] === 0x0a && [8, 12, 16].some((at) => (head[at]! & 0x7f) === 0x63);
}

export function isBuiltByGo({ format, reader, sections }: Binary): boolean {
  if (sections.some(({ name }) => name?.endsWith("gopclntab") || name === ".go.buildinfo" || name === "go:buildid")) {
    return true;
  }
  const start = format === "pe" ? sections[0]?.offset : format === "raw" ? 0 : undefined;
  return start !== undefined && /^(?:\xff Go build ID|go object )/.test(String.fromCharCode(...reader.upTo(start, 16)));
}

/** The sanitizers' runtimes are named among a binary's symbols. */
export function isSanitized({ reader, sections }: Binary): boolean {
  const names = sections.find(({ name }) => name === ".dynstr") ?? sections.find(({ name }) => name === ".strtab");
  if (!names || names.isNoBits) return false;
  const symbols = decode(reader.upTo(names.offset, Math.min(names.size, 1 << 18)));
  return symbols.includes("__ubsan_handle_") || symbols.includes("__asan_init");
}
