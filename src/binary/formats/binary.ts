// The view of a file that scanning and patching share. Offsets count from the start of `reader`.
import { FormatError } from "../io/errors.ts";
import type { IntegerSize, Reader } from "../io/reader.ts";

export interface Range {
  readonly offset: number;
  readonly size: number;
}

export interface Compression {
  readonly method: "zlib" | "zstd";
  /** Bytes before the stream. */
  readonly headerSize: number;
  readonly plainSize: number;
}

export interface Section extends Range {
  /** Null for headers, padding and files without sections. */
  readonly name: string | null;
  /** A `table` holds numbers, such as offsets and relocations. */
  readonly kind: "data" | "code" | "table";
  /** It takes up memory but no bytes of the file. */
  readonly isNoBits?: boolean;
  readonly compression?: Compression;
  /** Why changing its bytes would break the file. */
  readonly sealed?: string;
}

export interface Member extends Range {
  readonly name: string;
}

/** Where an integer is stored, and its value. */
export interface Field {
  readonly offset: number;
  readonly size: IntegerSize;
  readonly value: number;
}

interface Common {
  readonly reader: Reader;
  readonly bigEndian: boolean;
  readonly sections: readonly Section[];
  /** An archive's members, or a fat file's slices, in file order. */
  readonly members: readonly Member[];
}

export interface ElfSection extends Section {
  readonly type: number;
  readonly address: number;
  readonly link: number;
  readonly alignment: number;
  readonly offsetField: Field;
  readonly sizeField: Field;
}

export interface Elf extends Common {
  readonly format: "elf";
  readonly wordSize: 4 | 8;
  readonly isLinked: boolean;
  readonly machine: number;
  /** Indexed as in the file, the null section included. */
  readonly sections: readonly ElfSection[];
  readonly sectionTableField: Field;
  /** Nothing before this offset can move: headers and segments. */
  readonly fixedEnd: number;
}

export interface ArchiveMember extends Member {
  readonly headerOffset: number;
}

export interface Archive extends Common {
  readonly format: "archive";
  readonly members: readonly ArchiveMember[];
  /** The paths of a thin archive's members, which lie in files of their own. */
  readonly externalMembers: readonly string[];
}

export interface MachO extends Common {
  readonly format: "mach-o";
  readonly signature?: Range;
}

export interface Pe extends Common {
  readonly format: "pe";
  readonly checksum: Field;
  readonly isSigned: boolean;
}

export interface OtherBinary extends Common {
  /** `packed` is a compressed file or zip archive, which kiln does not open. */
  readonly format: "fat-mach-o" | "coff" | "wasm" | "bitcode" | "packed" | "raw";
}

export type Binary = Elf | Archive | MachO | Pe | OtherBinary;

const MAX_PARTS = 1 << 21;

/** Each section or member takes far more memory than its header takes bytes. */
export function checkPartCount(count: number, what: string): void {
  if (count > MAX_PARTS) throw new FormatError(`there are more ${what} than the limit of ${MAX_PARTS}`);
}

export function endOf(range: Range): number {
  return range.offset + range.size;
}

/** A section's own name; also the short one for Mach-O's `SEGMENT,section`, and `.debug_x` for `.zdebug_x`. */
export function namesOf({ name }: Section): string[] {
  if (name === null) return [];
  if (name.startsWith(".zdebug_")) return [name, name.replace("z", "")];
  return name.startsWith("__") && name.includes(",") ? [name, name.slice(name.indexOf(",") + 1)] : [name];
}

export function sectionNamed<Kind extends Section>(sections: readonly Kind[], name: string): Kind | undefined {
  return sections.find((section) => !section.isNoBits && namesOf(section).includes(name));
}

export function innerName(outer: string | null, member: string): string {
  return outer === null ? member : `${outer}(${member})`;
}
