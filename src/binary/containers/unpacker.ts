// Takes a file apart, through archives and compression to any depth, and hands each binary and each stored name to a
// visitor. Whatever can be read in order is, so only a binary or a zip archive inside compression is ever set down.
//
// Nothing is passed over in silence. A part that cannot be opened is reported as unexamined, and its siblings go on.
// Packages hold broken files on purpose, as test data, so only a malformed binary outside any package is an error.
import { reasonOf } from "../../host/mod.ts";
import { type Codec, Decompressor, isCodec } from "../codecs/decompressor.ts";
import { type Binary, endOf, innerName, type Member, sectionNamed } from "../formats/binary.ts";
import { readBinary } from "../formats/detect.ts";
import { HEAD_SIZE, packingOf, packingOfHead } from "../formats/packing.ts";
import { BeyondKiln, FormatError } from "../io/errors.ts";
import type { Place } from "../io/names.ts";
import type { Reader } from "../io/reader.ts";
import { Spool } from "../io/spool.ts";
import { ByteStream, windowOn } from "../io/stream.ts";
import { Allowance, AllowanceSpent } from "./allowance.ts";
import { cpioEntries } from "./cpio.ts";
import { embeddedIn, embeddedInData, isPackedByUpx } from "./embedded.ts";
import { type Entry, type Label, nameAt } from "./entry.ts";
import { rpmEntries } from "./rpm.ts";
import { tarEntries } from "./tar.ts";
import { lastZip, zipEntries } from "./zip.ts";

const MAX_DEPTH = 16;
export const MINI_DEBUG_INFO = ".gnu_debugdata";
/** Brotli has no magic number, and `.br` alone also stands for Breton. */
const BROTLI_NAME = /\.(?:tar|wasm|js|mjs|css|map|json|html|so|dll|data)\.br$/;

export interface Visitor {
  /** The ranges of its `members` are visited by themselves. */
  binary(binary: Binary, place: Place): void;
  label(label: Label, place: Place): void;
  unexamined(place: Place, reason: string): void;
  error(place: Place, reason: string): void;
}

export class Unpacker {
  readonly #decompressor = new Decompressor();
  readonly #spool = new Spool();
  /** A stream's failure surfaces in the member being read, and again in each archive around it. */
  readonly #reported = new WeakSet<object>();
  #allowance = new Allowance(0);

  constructor(private readonly visitor: Visitor) {}

  visitFile(reader: Reader, place: Place): void {
    this.#allowance = new Allowance(reader.size);
    try {
      this.#visitReader(reader, place, 0);
    } catch (thrown) {
      if (!(thrown instanceof AllowanceSpent)) throw thrown;
      this.visitor.unexamined(place, thrown.message);
    }
  }

  #attempt(place: Place, step: () => void): void {
    try {
      step();
    } catch (thrown) {
      if (thrown instanceof AllowanceSpent) throw thrown;
      const reason = reasonOf(thrown);
      if (!this.#reported.has(thrown as object)) this.visitor.unexamined(place, reason);
      this.#reported.add(thrown as object);
    }
  }

  #visitReader(reader: Reader, place: Place, depth: number): void {
    if (!packingOf(reader)) return this.#visitBinary(reader, place, depth);
    this.#attempt(place, () => this.#visitStream(new ByteStream(reader), place, depth));
  }

  /** If the stream is decompressed data and no archive, it is shown at `plainPlace`. */
  #visitStream(input: ByteStream, place: Place, depth: number, plainPlace = place): void {
    if (depth > MAX_DEPTH) throw new BeyondKiln(`it lies more than ${MAX_DEPTH} levels deep, which is the limit`);
    const packing = packingOfHead(input.peek(HEAD_SIZE));
    if (!packing) return this.#spool.withReader(input, (reader) => this.#visitBinary(reader, plainPlace, depth));
    if (packing === "zip") return this.#spool.withReader(input, (reader) => this.#visitZip(reader, place, depth));
    if (packing === "rpm") {
      this.#visitEntries(rpmEntries(input), place, depth);
      if (!packingOfHead(input.peek(HEAD_SIZE))) throw new BeyondKiln("kiln cannot open this kind of rpm payload");
      return this.#visitStream(input, place, depth + 1);
    }
    if (packing === "tar") this.#visitEntries(tarEntries(input), place, depth);
    else if (packing === "cpio") this.#visitEntries(cpioEntries(input), place, depth);
    else if (isCodec(packing)) {
      const contents = this.#decompressed(packing, input, place);
      this.#visitAndClose(contents, place, depth + 1, decompressedPlace(place));
    } else throw new BeyondKiln(`kiln cannot open the ${packing} format`);
    if (!input.skipZeros()) return;
    const after = inside(place, nameAt(input.position));
    this.#attempt(after, () => this.#visitStream(input, after, depth + 1));
  }

  #visitAndClose(input: ByteStream, place: Place, depth: number, plainPlace = place): void {
    try {
      this.#visitStream(input, place, depth, plainPlace);
    } finally {
      input.close();
    }
  }

  #decompressed(codec: Codec, input: ByteStream, place: Place): ByteStream {
    const onText = (text: string): void => this.visitor.label({ kind: "header", text }, { ...place, unpacked: true });
    return new ByteStream(this.#allowance.metered(this.#decompressor.decompress(codec, input, onText)));
  }

  #visitEntries(entries: Iterable<Entry>, archive: Place, depth: number): void {
    for (const { name, labels = [], size = 0, open } of entries) {
      const place = name === null ? { ...archive, unpacked: true as const } : inside(archive, name);
      this.#allowance.spendOnMember();
      for (const label of labels) this.visitor.label(label, place);
      if (!open) continue;
      this.#attempt(place, () => {
        this.#allowance.reserve(size);
        this.#visitAndClose(open(), place, depth + 1);
      });
    }
  }

  #visitZip(reader: Reader, place: Place, depth: number): void {
    const zip = lastZip(reader);
    if (!zip) throw new FormatError("the zip archive has no directory at its end, so it may be cut short");
    // Several archives in a row, or data after one.
    if (zip.start !== 0 || zip.end < reader.size) return this.#visitWithPayloads(rawBinary(reader), place, depth);
    this.#visitEntries(zipEntries(zip, this.#decompressor), place, depth);
  }

  #visitBinary(reader: Reader, place: Place, depth: number): void {
    if (BROTLI_NAME.test(place.member ?? place.file)) {
      this.visitor.unexamined(place, "kiln cannot open the brotli format");
    }
    let binary: Binary;
    try {
      binary = readBinary(reader);
    } catch (thrown) {
      if (!place.unpacked || !(thrown instanceof FormatError)) throw thrown;
      this.visitor.unexamined(place, `only its plain bytes were searched: ${thrown.message}`);
      binary = rawBinary(reader);
    }
    if (isPackedByUpx(binary)) this.visitor.unexamined(place, "kiln cannot open a program that UPX has packed");
    this.#visitWithPayloads(binary, place, depth);
    const debugInfo = sectionNamed(binary.sections, MINI_DEBUG_INFO);
    if (debugInfo?.size) {
      const [inner, contents] = [inside(place, MINI_DEBUG_INFO), windowOn(reader, debugInfo.offset, endOf(debugInfo))];
      this.#attempt(inner, () => this.#visitStream(new ByteStream(contents), inner, depth + 1));
    }
    this.#visitMembers(binary, place, depth);
  }

  /** Those of an `ar` archive or a fat file. */
  #visitMembers({ reader, members }: Binary, outer: Place, depth: number): void {
    if (members.length > 0 && depth >= MAX_DEPTH) {
      return this.visitor.unexamined(outer, `its members lie more than ${MAX_DEPTH} levels deep, which is the limit`);
    }
    const isDeb = members[0]?.name === "debian-binary";
    for (const member of members) {
      const place = isDeb ? inside(outer, member.name) : { ...outer, member: innerName(outer.member, member.name) };
      const contents = isDeb
        ? windowOn(reader, member.offset, endOf(member))
        : reader.slice(member.offset, member.size, "a member");
      try {
        this.#visitReader(contents, place, depth + 1);
      } catch (thrown) {
        if (thrown instanceof AllowanceSpent) throw thrown;
        this.visitor.error(place, reasonOf(thrown));
      }
    }
  }

  /** Visits what is embedded in the binary, and then the rest of it. */
  #visitWithPayloads(binary: Binary, place: Place, depth: number): void {
    const payloads: Member[] = [];
    this.#attempt(place, () => {
      const closed = new Set<string>();
      for (const found of [...embeddedInData(binary), ...embeddedIn(binary)].sort((a, b) => a.offset - b.offset)) {
        const { offset } = found;
        if (payloads.length > 0 && offset < endOf(payloads.at(-1)!)) continue;
        let size = 0;
        if ("zip" in found) {
          this.#attempt(place, () => this.#visitEntries(zipEntries(found.zip, this.#decompressor), place, depth));
          size = found.zip.end - offset;
        } else if ("codec" in found) size = this.#visitPayload(found.codec, binary.reader, offset, place, depth);
        else if (!closed.has(found.closed)) {
          closed.add(found.closed);
          this.visitor.unexamined(inside(place, nameAt(offset)), `kiln cannot open ${found.closed}`);
        }
        if (size > 0) payloads.push({ name: nameAt(offset), offset, size });
      }
    });
    this.visitor.binary(payloads.length ? { ...binary, members: payloads } as Binary : binary, place);
  }

  /** Returns how many bytes it takes up: none if it only looked like compressed data. */
  #visitPayload(codec: Codec, reader: Reader, offset: number, host: Place, depth: number): number {
    this.#allowance.spendOnMember();
    const input = new ByteStream(windowOn(reader, offset, reader.size));
    const place = inside(host, nameAt(offset));
    const contents = this.#decompressed(codec, input, place);
    try {
      if (contents.available().length === 0) return 0;
    } catch (thrown) {
      if (!(thrown instanceof FormatError)) throw thrown;
      if (thrown instanceof BeyondKiln) this.visitor.unexamined(place, thrown.message);
      return 0;
    }
    let size = 0;
    this.#attempt(place, () => {
      this.#visitAndClose(contents, host, depth + 1, place);
      size = input.position;
    });
    return size;
  }
}

function rawBinary(reader: Reader): Binary {
  return { format: "raw", reader, bigEndian: false, sections: [], members: [] };
}

function inside({ file, member }: Place, name: string): Place {
  const shown = name.replace(/^\.\/(?=.)/, "");
  return { file, member: member === null ? shown : `${member}!${shown}`, unpacked: true };
}

/** Named as `gunzip` and its like would name the contents. */
function decompressedPlace(place: Place): Place {
  const name = (place.member ?? place.file).replace(/^[^]*[\\/!]/, "");
  const plainName = name.replace(/(?<=.)\.(?:gz|zst|xz|bz2)$/, "");
  return place.unpacked && plainName === name ? place : inside(place, plainName);
}
