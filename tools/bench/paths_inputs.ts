// The files that the scan and refix benchmark works on.
import { join } from "@std/path";
import { writeFully } from "../../src/binary/io/source.ts";
import { timed } from "./measure.ts";

const MIB = 1 << 20;
const HEADER_SIZE = 64;
export const MATCHES = 10_000;

/** Name, type, flags and MiB, in the proportions of a large C++ program with debug information. */
const SECTIONS = [
  [".text", 1, 6, 256],
  [".rodata", 1, 2, 64],
  [".debug_info", 1, 0, 448],
  [".debug_str", 1, 0x30, 256],
] as const;

const encoder = new TextEncoder();

/** A MiB of real machine code and data, from the middle of the running Deno. */
function machineBytes(): Uint8Array {
  using file = Deno.openSync(Deno.execPath());
  const bytes = new Uint8Array(MIB);
  file.seekSync(Math.floor(file.statSync().size * 0.7), Deno.SeekMode.Start);
  file.readSync(bytes);
  return bytes;
}

/** A MiB of mangled names, with a system header's path after every tenth. */
function debugStrings(): Uint8Array {
  const words = "vector allocator Parser Node basic_string iterator HashMap Handle operator unique_ptr".split(" ");
  let state = 1;
  const word = (): string => words[(state = state * 48271 % 0x7fffffff) % words.length]!;
  const strings = Array.from({ length: MIB / 24 }, (_, index) => {
    if (index % 10 === 9) return `/usr/include/c++/12/bits/${word()}.h`;
    return `_ZN${[word(), word(), word()].map((name) => name.length + name).join("")}E${index}`;
  });
  return encoder.encode(strings.join("\0")).slice(0, MIB);
}

/** A 1 GiB ELF file with `MATCHES` paths under `prefix`, spread evenly over `.debug_str`. */
export function writeLargeElf(path: string, prefix: string): void {
  const names = encoder.encode(`\0${SECTIONS.map(([name]) => name).join("\0")}\0.shstrtab\0`);
  const table = new DataView(new ArrayBuffer(HEADER_SIZE * (SECTIONS.length + 2)));
  let [offset, nameOffset] = [HEADER_SIZE, 1];
  [...SECTIONS, [".shstrtab", 3, 0, names.length / MIB] as const].forEach(([name, type, flags, size], index) => {
    const at = HEADER_SIZE * (index + 1);
    table.setUint32(at, nameOffset, true);
    table.setUint32(at + 4, type, true);
    [flags, 0, offset, size * MIB].forEach((value, field) =>
      table.setBigUint64(at + 8 + 8 * field, BigInt(value), true)
    );
    offset += size * MIB;
    nameOffset += name.length + 1;
  });
  const padding = -offset & 7;
  const header = new Uint8Array(HEADER_SIZE);
  header.set([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 62, 0, 1]);
  header.set([HEADER_SIZE, 0, 0, 0, 0, 0, HEADER_SIZE, 0, SECTIONS.length + 2, 0, SECTIONS.length + 1], 52);
  new DataView(header.buffer).setBigUint64(40, BigInt(offset + padding), true);

  using file = Deno.createSync(path);
  writeFully(file, header);
  const [code, strings] = [machineBytes(), debugStrings()];
  for (const [name, , , size] of SECTIONS) {
    for (let block = 0; block < size; block++) {
      writeFully(file, name === ".debug_str" ? withPaths(strings, prefix, block, size) : code);
    }
  }
  for (const bytes of [names, new Uint8Array(padding), new Uint8Array(table.buffer)]) writeFully(file, bytes);
  file.syncSync();
}

function withPaths(strings: Uint8Array, prefix: string, block: number, blocks: number): Uint8Array {
  const bytes = strings.slice();
  const [first = 0, end = 0] = [block, block + 1].map((border) => Math.floor(border * MATCHES / blocks));
  for (let index = first; index < end; index++) {
    bytes.set(encoder.encode(`\0${prefix}/src/unit_${index}.cpp\0`), Math.floor((index - first) * MIB / (end - first)));
  }
  return bytes;
}

/** Copies of one object file from gcc, with debug information, built under `prefix`. */
export function writeObjects(folder: string, prefix: string, count: number): string[] {
  const source = join(folder, "unit.c");
  Deno.writeTextFileSync(source, '#include <stdio.h>\nint where(void) { return fprintf(stderr, "%s", __FILE__); }\n');
  const paths = Array.from({ length: count }, (_, index) => join(folder, `unit_${index}.o`));
  timed(["gcc", "-g", "-O2", `-ffile-prefix-map=${folder}=${prefix}`, "-c", source, "-o", paths[0]!]);
  for (const path of paths.slice(1)) Deno.copyFileSync(paths[0]!, path);
  return paths;
}

/** A `.tar.gz` of at least 200 MB: the objects, and copies of the running Deno, which is too large to hold in memory. */
export function writeLargeArchive(folder: string, objects: readonly string[]): string {
  const path = join(folder, "large.tar.gz");
  const pack = (files: readonly string[]): void =>
    void timed(["sh", "-c", 'for file; do tar cf - -C "${file%/*}" "${file##*/}"; done | gzip >"$0"', path, ...files]);
  // Members of a gzip file follow each other, so Deno is compressed only once.
  pack([Deno.execPath()]);
  const program = Deno.readFileSync(path);
  pack(objects);
  while (Deno.statSync(path).size < 200e6) Deno.writeFileSync(path, program, { append: true });
  return path;
}
