// An uncompressed tar archive, seen as members to patch. Of its headers, only the targets of symbolic links change.
import { encode, UTF8 } from "../../paths/mod.ts";
import { type Binary, checkPartCount, type Member, type Section } from "../formats/binary.ts";
import { isTarHeader } from "../formats/packing.ts";
import { FormatError } from "../io/errors.ts";
import { alignUp, type Reader } from "../io/reader.ts";
import { type Edit, overwrite, patchedReader } from "./edits.ts";

const BLOCK_SIZE = 512;
const CHECKSUM = { offset: 148, size: 8 } as const;
const LINK_TARGET = { offset: 157, size: 100 } as const;
const LINK_SECTION = "(link target)";
/** Container images and packages list the digests of their members. */
const DIGEST_LIST = /(?:^|\/)(?:oci-layout|layer\.tar|blobs\/sha256\/\w+|\.MTREE|md5sums|info\/paths\.json)$/;

export interface Tar {
  readonly binary: Binary;
  readonly hasDigests: boolean;
}

export function readTar(reader: Reader): Tar {
  const members: Member[] = [];
  const sections: Section[] = [];
  let extended: { name?: string; size?: number; link?: Section; isSparse?: boolean } = {};
  for (let at = 0; at < reader.size;) {
    const header = reader.fields(at, Math.min(BLOCK_SIZE, reader.size - at), true, "a tar header");
    const offset = at + BLOCK_SIZE;
    at = offset;
    if (!isTarHeader(header.bytes)) continue;
    const type = String.fromCharCode(header.uint(156, 1));
    const stated = header.uint(124, 1) === 0x80 ? header.uint(128, 8) : parseInt(`0${header.name(124, 12).trim()}`, 8);
    const size = "123456".includes(type) ? 0 : "xLK".includes(type) ? stated : extended.size ?? stated;
    if (!Number.isSafeInteger(size)) throw new FormatError(`the tar header before offset ${offset} has no valid size`);
    reader.check(offset, size, "a member of the tar archive");
    at += alignUp(size, BLOCK_SIZE);
    if (type === "K") extended.link = { name: LINK_SECTION, offset, size, kind: "data" };
    else if (type === "L") extended.name = reader.fields(offset, size, true, "a long name").name(0);
    else if (type === "x") extended = { ...extended, ...paxRecords(reader, offset, size) };
    else {
      const short = { ...LINK_TARGET, offset: offset - BLOCK_SIZE + LINK_TARGET.offset };
      if (type === "2") {
        sections.push(...extended.link ? [extended.link] : [], { name: LINK_SECTION, ...short, kind: "data" });
      }
      const isWhole = "0\x007".includes(type) && !extended.isSparse;
      if (isWhole) members.push({ name: extended.name ?? header.name(0, 100), offset, size });
      checkPartCount(members.length + sections.length, "members");
      extended = {};
    }
  }
  if (members.length + sections.length === 0) {
    sections.push({ name: null, offset: 0, size: reader.size, kind: "table" });
  }
  return {
    binary: { format: "raw", reader, bigEndian: false, sections, members },
    hasDigests: members.some(({ name }) => DIGEST_LIST.test(name)),
  };
}

/** Each is `SIZE KEY=VALUE` and a line break. */
function paxRecords(reader: Reader, offset: number, size: number): object {
  const fields = reader.fields(offset, size, true, "a pax header");
  const text = new TextDecoder("latin1").decode(fields.bytes);
  const valueOf = (key: string): { at: number; value: string } | undefined => {
    const found = new RegExp(`^(\\d+ ${key}=)(.*)$`, "m").exec(text);
    return found ? { at: found.index + found[1]!.length, value: found[2]! } : undefined;
  };
  const [name, link, length] = ["path", "linkpath", "size"].map(valueOf);
  return {
    ...name && { name: fields.name(name.at, name.value.length) },
    ...length && { size: Number(length.value) },
    ...link && { link: { name: LINK_SECTION, offset: offset + link.at, size: link.value.length, kind: "data" } },
    isSparse: text.includes(" GNU.sparse."),
  };
}

/** The checksums of the headers whose link targets the sorted `edits` change. */
export function headerChecksums({ reader, sections }: Binary, edits: readonly Edit[]): Edit[] {
  const patched = patchedReader(reader, edits);
  return sections.filter(({ offset, size }) => offset % BLOCK_SIZE === LINK_TARGET.offset && size === LINK_TARGET.size)
    .flatMap(({ offset }) => {
      const start = offset - LINK_TARGET.offset;
      const header = patched.bytes(start, BLOCK_SIZE, "a tar header");
      if (isTarHeader(header) || !isTarHeader(reader.bytes(start, BLOCK_SIZE, "a tar header"))) return [];
      const sum = header.fill(0x20, CHECKSUM.offset, CHECKSUM.offset + CHECKSUM.size).reduce(
        (sum, byte) => sum + byte,
        0,
      );
      return overwrite(start + CHECKSUM.offset, encode(`${sum.toString(8).padStart(6, "0")}\0 `, UTF8));
    });
}
