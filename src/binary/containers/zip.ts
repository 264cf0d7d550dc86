// zip and zip64, read from the directory at the end. Offsets are taken relative to where the directory really lies,
// since a script or a program may have been put in front of the archive, with or without adjusting them.
import { decode } from "../../paths/mod.ts";
import type { Codec, Decompressor } from "../codecs/decompressor.ts";
import { updateCrc32 } from "../codecs/engine.ts";
import { checkPartCount } from "../formats/binary.ts";
import { BeyondKiln, FormatError } from "../io/errors.ts";
import { Fields, hasMagic, type Reader } from "../io/reader.ts";
import { ByteStream, windowOn } from "../io/stream.ts";
import { type Entry, type Label, nameAt } from "./entry.ts";

export const END_MAGIC = "PK\x05\x06";
export const MEMBER_MAGIC = "PK\x03\x04";
const END_SIZE = 22;
/** The end record may be followed by a comment. */
const LONGEST_END = END_SIZE + 0xffff;
const ZIP64_END_SIZE = 56;
const ZIP64_LOCATOR_SIZE = 20;
const RECORD_SIZE = 46;
const LOCAL_HEADER_SIZE = 30;
const LONGEST_DESCRIPTOR = 24;
const IN_ZIP64_FIELD = 0xffffffff;
const SYMBOLIC_LINK = 0o12;
const MAX_LINK_SIZE = 4096;
const [STORED, DEFLATED] = [0, 8];
const CODECS: Readonly<Record<number, Codec>> = { 12: "bzip2", 93: "zstd", 95: "xz" };
const OTHER_METHODS: Readonly<Record<number, string>> = { 9: "Deflate64", 14: "LZMA", 98: "PPMd" };
const DIRECTORY = "the zip directory";

interface ZipMember {
  readonly name: string;
  /** Its extra fields and comment. */
  readonly remarks: string;
  readonly isEncrypted: boolean;
  readonly isLink: boolean;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly storedSize: number;
  readonly headerOffset: number;
}

export interface Zip {
  readonly reader: Reader;
  readonly start: number;
  readonly end: number;
  readonly directoryOffset: number;
  readonly comment: string;
  /** In file order. */
  readonly members: readonly ZipMember[];
}

/** The archive whose end record is the last in the file, if that lies where one may. */
export function lastZip(reader: Reader): Zip | undefined {
  const start = Math.max(0, reader.size - LONGEST_END);
  const tail = reader.upTo(start, LONGEST_END);
  for (let at = tail.length - END_SIZE; at >= 0; at--) {
    const zip = hasMagic(tail, END_MAGIC, at) && zipEndingAt(reader, start + at);
    if (zip) return zip;
  }
  return undefined;
}

/** Undefined unless there is an end record at `offset`, with a directory before it. */
export function zipEndingAt(reader: Reader, offset: number): Zip | undefined {
  if (offset + END_SIZE > reader.size) return undefined;
  const record = reader.fields(offset, END_SIZE, false, DIRECTORY);
  let [directoryEnd, size, statedOffset] = [offset, record.u32(12), record.u32(16)];
  const wideOffset = offset - ZIP64_LOCATOR_SIZE - ZIP64_END_SIZE;
  if (wideOffset >= 0 && hasMagic(reader.upTo(wideOffset, 4), "PK\x06\x06")) {
    const wide = reader.fields(wideOffset, ZIP64_END_SIZE, false, DIRECTORY);
    [directoryEnd, size, statedOffset] = [wideOffset, wide.uint(40, 8), wide.uint(48, 8)];
  }
  const directoryOffset = directoryEnd - size;
  if (directoryOffset < 0) return undefined;
  if (size === 0 ? directoryOffset > 0 : !hasMagic(reader.upTo(directoryOffset, 4), "PK\x01\x02")) return undefined;
  const members = readDirectory(reader.fields(directoryOffset, size, false, DIRECTORY), directoryOffset - statedOffset);
  const comment = reader.upTo(offset + END_SIZE, record.u16(20));
  const start = Math.max(0, Math.min(members[0]?.headerOffset ?? 0, directoryOffset));
  return { reader, start, end: offset + END_SIZE + comment.length, directoryOffset, comment: decode(comment), members };
}

function readDirectory(directory: Fields, shift: number): ZipMember[] {
  const members: ZipMember[] = [];
  for (let at = 0; at < directory.bytes.length;) {
    if (!hasMagic(directory.bytes, "PK\x01\x02", at)) throw new FormatError(`${DIRECTORY} is not valid`);
    const extraStart = at + RECORD_SIZE + directory.u16(at + 28);
    const extraEnd = extraStart + directory.u16(at + 30);
    const end = extraEnd + directory.u16(at + 32);
    const wide = zip64Field(directory.bytes.subarray(extraStart, extraEnd));
    const widened = (value: number): number => value === IN_ZIP64_FIELD && wide ? wide.next(8) : value;
    members.push({
      name: decode(directory.bytes.subarray(at + RECORD_SIZE, extraStart)),
      remarks: decode(directory.bytes.subarray(extraStart, end)),
      isEncrypted: (directory.u16(at + 8) & 1) === 1,
      isLink: directory.u16(at + 40) >> 12 === SYMBOLIC_LINK,
      method: directory.u16(at + 10),
      crc: directory.u32(at + 16),
      size: widened(directory.u32(at + 24)),
      storedSize: widened(directory.u32(at + 20)),
      headerOffset: widened(directory.u32(at + 42)) + shift,
    });
    checkPartCount(members.length, "members");
    at = end;
  }
  return members.sort((a, b) => a.headerOffset - b.headerOffset);
}

function zip64Field(extra: Uint8Array): Fields | undefined {
  const fields = new Fields(extra, false, "a zip64 field");
  for (let at = 0; at + 4 <= extra.length; at += 4 + fields.u16(at + 2)) {
    fields.position = at + 4;
    if (fields.u16(at) === 1) return fields;
  }
  return undefined;
}

/** The members, and whatever lies between them that the directory does not list. */
export function* zipEntries(zip: Zip, decompressor: Decompressor): Generator<Entry> {
  const { reader } = zip;
  let position = zip.start;
  function* unlistedBefore(end: number): Generator<Entry> {
    const start = position;
    if (end - start <= LONGEST_DESCRIPTOR) return;
    yield { name: nameAt(start), size: end - start, open: () => new ByteStream(windowOn(reader, start, end)) };
  }
  for (const member of zip.members) {
    const { name, size, headerOffset } = member;
    yield* unlistedBefore(headerOffset);
    const header = reader.fields(headerOffset, LOCAL_HEADER_SIZE, false, `the header of ${name}`);
    if (!hasMagic(header.bytes, MEMBER_MAGIC)) throw new FormatError(`the header of ${name} is not valid`);
    const start = headerOffset + LOCAL_HEADER_SIZE + header.u16(26) + header.u16(28);
    position = Math.max(position, start + member.storedSize);
    const open = (): ByteStream => contentsOf(member, windowOn(reader, start, start + member.storedSize), decompressor);
    const labels: Label[] = [{ kind: "name", text: name }, { kind: "header", text: member.remarks }];
    if (member.isLink && !member.isEncrypted && size <= MAX_LINK_SIZE) {
      const target = open();
      labels.push({ kind: "link", text: decode(target.peek(MAX_LINK_SIZE)) });
      target.close();
      yield { name, labels };
    } else yield { name, labels, size, open: member.storedSize > 0 ? open : undefined };
  }
  yield* unlistedBefore(zip.directoryOffset);
  yield { name: null, labels: [{ kind: "header", text: zip.comment }] };
}

function contentsOf(member: ZipMember, stored: Reader, decompressor: Decompressor): ByteStream {
  const { method } = member;
  if (member.isEncrypted) throw new BeyondKiln("it is encrypted");
  const input = new ByteStream(stored);
  if (method === STORED) return input;
  if (method === DEFLATED) return new ByteStream(checked(decompressor.inflate(input), member));
  if (CODECS[method]) return new ByteStream(checked(decompressor.decompress(CODECS[method], input), member));
  throw new BeyondKiln(`kiln cannot decompress zip's method ${OTHER_METHODS[method] ?? method}`);
}

function* checked(chunks: Iterable<Uint8Array>, member: ZipMember): Generator<Uint8Array> {
  let [size, crc] = [0, 0];
  for (const chunk of chunks) {
    if ((size += chunk.length) > member.size) {
      throw new FormatError(`it holds more than the ${member.size} bytes stated`);
    }
    if (chunk.length > 0) crc = updateCrc32(chunk, crc);
    yield chunk;
  }
  if (size < member.size || crc !== member.crc) throw new FormatError("its data does not match its checksum");
}
