// Rust's string constants have no terminator, which leaves two questions that the rest of the binary can answer.
import { lazy } from "../../lazy.ts";
import { decode, encode, encodedSize, isSourceFile, UTF8 } from "../../paths/mod.ts";
import { type Binary, type Section, sectionNamed } from "../formats/binary.ts";
import { visitPointers } from "../formats/elf_references.ts";
import { firstIndex } from "../io/reader.ts";
import { Searcher } from "../search/searcher.ts";
import { type Leak, scopeOfPath } from "./leak.ts";

const RUST_SIGNS = ["rustc version", "/rustc/", "rust_panic", "RUST_BACKTRACE"];
const signSearcher = lazy(() => new Searcher(RUST_SIGNS, [UTF8]));

export function isBuiltByRust({ reader }: Binary, regions: readonly Section[]): boolean {
  const likely = regions.filter(({ name }) => name === null || /comment|data|const|rmeta/.test(name));
  let isFound = false;
  signSearcher().searchRegions(reader, likely, false, () => isFound = true);
  return isFound;
}

/** Ends each path in `.rodata` where the program refers to the next string. */
export function endAtNextString(binary: Binary, leaks: readonly Leak[], isRust: () => boolean): Leak[] {
  const rodata = binary.format === "elf" && binary.isLinked ? sectionNamed(binary.sections, ".rodata") : undefined;
  // `DIR` followed by `src/main.rs` looks like one path to a source file.
  const isUnsure = ({ section, encoding, compressed, path }: Leak): boolean =>
    section === ".rodata" && encoding === UTF8.name && !compressed &&
    (!isSourceFile(path) || /[^/](?:src|library)\//.test(path));
  if (binary.format !== "elf" || !rodata || !leaks.some(isUnsure) || !isRust()) return [...leaks];
  const starts: number[] = [];
  visitPointers(binary, rodata, (offset) => starts.push(binary.reader.base + rodata.offset + offset));
  starts.sort((a, b) => a - b);
  return leaks.map((leak) => {
    if (!isUnsure(leak)) return leak;
    const bytes = encode(leak.path, UTF8);
    const rootEnd = leak.offset + Math.min(encodedSize(leak.root, UTF8), bytes.lastIndexOf(0x2f) + 2);
    const next = starts[firstIndex(starts, (start) => start >= rootEnd)];
    if (next === undefined || next >= leak.offset + bytes.length) return leak;
    const path = decode(bytes.subarray(0, next - leak.offset));
    return { ...leak, path, root: leak.root.slice(0, path.length), scope: scopeOfPath(path, leak.section, binary) };
  });
}
