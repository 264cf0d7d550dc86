// A Mach-O signature holds directories with a hash of each page. An ad-hoc one is nothing more, so it can be redone.
import { endOf, type MachO, type Range, sectionNamed } from "../formats/binary.ts";
import { FormatError } from "../io/errors.ts";
import { type Fields, type Reader, sameBytes } from "../io/reader.ts";
import { type Edit, overwrite, patchedReader } from "./edits.ts";
import { type PlanContext, refuseUnlessForced } from "./request.ts";

const EMBEDDED_SIGNATURE = 0xfade0cc0;
const CODE_DIRECTORY = 0xfade0c02;
const CMS_WRAPPER = 0xfade0b01;
const BLOB_HEADER_SIZE = 8;
const CS_ADHOC = 0x2;
const FIRST_VERSION_WITH_64_BIT_LIMIT = 0x20300;
const HASH_NAMES = [undefined, "sha1", "sha256", "sha256", "sha384"] as const;
const MAX_BLOBS = 64;

interface Hasher {
  update(bytes: Uint8Array): void;
  digest(): Uint8Array;
}

interface CodeDirectory {
  /** Where the hash of page 0 lies in the file. */
  readonly hashes: number;
  readonly hashSize: number;
  readonly hashName: string;
  readonly specialSlots: number;
  readonly pageSize: number;
  readonly codeLimit: number;
}

/** The edits that give the signature the hashes of the patched pages. */
export function resign(binary: MachO, signature: Range, edits: readonly Edit[], context: PlanContext): Edit[] {
  const blob = binary.reader.fields(signature.offset, signature.size, true, "the code signature");
  if (blob.u32(0) !== EMBEDDED_SIGNATURE || blob.u32(8) > MAX_BLOBS) {
    throw new FormatError("the code signature has an unknown layout");
  }
  const starts = Array.from({ length: blob.u32(8) }, (_, index) => blob.u32(16 + 8 * index));
  const directories = starts.filter((at) => blob.u32(at) === CODE_DIRECTORY);
  const hasCertificate = starts.some((at) => blob.u32(at) === CMS_WRAPPER && blob.u32(at + 4) > BLOB_HEADER_SIZE);
  if (hasCertificate || directories.some((at) => !(blob.u32(at + 12) & CS_ADHOC))) {
    refuseUnlessForced(context, "patching breaks the code signature, which is not ad hoc");
  }
  const patched = patchedReader(binary.reader, edits);
  return directories.flatMap((at) => {
    const directory = readDirectory(blob, at, signature);
    return rehashPages(directory, patched, edits).concat(rehashInfoPlist(directory, binary, patched));
  });
}

function readDirectory(blob: Fields, at: number, signature: Range): CodeDirectory {
  const hashName = HASH_NAMES[blob.uint(at + 37, 1)];
  if (!hashName) throw new FormatError(`the code signature has unknown hash type ${blob.uint(at + 37, 1)}`);
  const wideLimit = blob.u32(at + 8) >= FIRST_VERSION_WITH_64_BIT_LIMIT ? blob.uint(at + 56, 8) : 0;
  const codeLimit = wideLimit || blob.u32(at + 32);
  const pageBits = blob.uint(at + 39, 1);
  const pageSize = pageBits ? 2 ** pageBits : codeLimit;
  const [hashOffset, specialSlots, pageCount] = [blob.u32(at + 16), blob.u32(at + 24), blob.u32(at + 28)];
  const hashSize = blob.uint(at + 36, 1);
  const fits = at + hashOffset + pageCount * hashSize <= signature.size && specialSlots * hashSize <= hashOffset;
  if (!fits || hashSize === 0 || codeLimit > signature.offset || pageCount !== Math.ceil(codeLimit / pageSize)) {
    throw new FormatError("the code signature's hashes do not cover the file");
  }
  return { hashes: signature.offset + at + hashOffset, hashSize, hashName, specialSlots, pageSize, codeLimit };
}

function rehashPages(directory: CodeDirectory, patched: Reader, edits: readonly Edit[]): Edit[] {
  const { hashes, hashSize, pageSize, codeLimit } = directory;
  const pages = new Set<number>();
  for (const edit of edits) {
    const end = Math.min(endOf(edit), codeLimit);
    for (let page = Math.floor(edit.offset / pageSize); page * pageSize < end; page++) pages.add(page);
  }
  return [...pages].map((page) => {
    const range = { offset: page * pageSize, size: Math.min(pageSize, codeLimit - page * pageSize) };
    return overwrite(hashes + page * hashSize, hashOf(directory, patched, range));
  });
}

/** The slot before page 0 is for Info.plist, which a command-line tool keeps in a section. */
function rehashInfoPlist(directory: CodeDirectory, binary: MachO, patched: Reader): Edit[] {
  const plist = sectionNamed(binary.sections, "__TEXT,__info_plist");
  if (!plist || directory.specialSlots === 0) return [];
  const slot = directory.hashes - directory.hashSize;
  const stored = binary.reader.bytes(slot, directory.hashSize, "a hash");
  if (!sameBytes(stored, hashOf(directory, binary.reader, plist))) return [];
  return [overwrite(slot, hashOf(directory, patched, plist))];
}

function hashOf({ hashName, hashSize }: CodeDirectory, reader: Reader, { offset, size }: Range): Uint8Array {
  // Web Crypto is asynchronous, and cannot take its input in chunks.
  const crypto = process.getBuiltinModule("node:crypto") as unknown as { createHash(name: string): Hasher };
  const hasher = crypto.createHash(hashName);
  for (const chunk of reader.slice(offset, size, "a signed page").chunks()) hasher.update(chunk);
  return hasher.digest().subarray(0, hashSize);
}
