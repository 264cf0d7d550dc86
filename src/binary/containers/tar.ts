// tar: the original format, ustar, pax and GNU's.
import { decode } from "../../paths/mod.ts";
import { isTarHeader } from "../formats/packing.ts";
import { FormatError } from "../io/errors.ts";
import { alignUp, Fields, hasMagic } from "../io/reader.ts";
import type { ByteStream } from "../io/stream.ts";
import type { Entry, Label } from "./entry.ts";

const BLOCK_SIZE = 512;
const MAX_EXTENSION_SIZE = 16 << 20;
/** Hard and symbolic links, devices, folders and pipes. Their size is not that of any data. */
const TYPES_WITHOUT_DATA = "123456";
/** GNU's long names stand for these pax records. */
const LONG_NAME_KEYS: Readonly<Record<string, string>> = { L: "path", K: "linkpath" };
const HEADER = "a tar header";

/** Goes on past the end marker, as `tar --ignore-zeros` does, and stops at the first bytes that are no header. */
export function* tarEntries(input: ByteStream): Generator<Entry> {
  let records = new Map<string, string>();
  let isEnded = false;
  for (let start = input.position; input.skipZeros(); start = input.position) {
    isEnded ||= input.position - start >= BLOCK_SIZE;
    if (!isTarHeader(input.peek(BLOCK_SIZE))) {
      if (isEnded) return;
      throw new FormatError(`the tar header at offset ${start} is not valid`);
    }
    const header = new Fields(input.take(BLOCK_SIZE, HEADER), true, HEADER);
    const type = String.fromCharCode(header.uint(156, 1));
    if ("xXgLK".includes(type)) {
      const body = takeExtension(input, sizeOf(header));
      const key = LONG_NAME_KEYS[type];
      if (key) records.set(key, decode(body).replace(/\0[^]*/, ""));
      else if (type === "g") yield { name: null, labels: [{ kind: "header", text: decode(body) }] };
      else readRecords(body, records);
      continue;
    }
    if (type === "S") skipSparseMap(input, header);
    const size = TYPES_WITHOUT_DATA.includes(type) ? 0 : sizeOf(header, records.get("size"));
    const name = records.get("GNU.sparse.name") ?? records.get("path") ?? nameOf(header);
    const end = input.position + size;
    const open = size > 0 ? () => input.part(size, "the tar archive") : undefined;
    yield { name, labels: labelsOf(name, type, header, records), size, open };
    input.skipTo(end, "the tar archive");
    input.advance(input.peek(alignUp(size, BLOCK_SIZE) - size).length);
    records = new Map();
  }
}

function nameOf(header: Fields): string {
  const prefix = hasMagic(header.bytes, "ustar\0", 257) ? header.name(345, 155) : "";
  return (prefix && `${prefix}/`) + header.name(0, 100);
}

function labelsOf(name: string, type: string, header: Fields, records: ReadonlyMap<string, string>): Label[] {
  const labels: Label[] = [{ kind: "name", text: name }];
  if (type === "2") labels.push({ kind: "link", text: records.get("linkpath") ?? header.name(157, 100) });
  for (const [key, text] of records) if (key !== "path" && key !== "linkpath") labels.push({ kind: "header", text });
  return labels;
}

/** In octal, in binary after a first byte of 0x80, or in decimal in a pax record. */
function sizeOf(header: Fields, record?: string): number {
  const stored = header.uint(124, 1) === 0x80 ? header.uint(128, 8) : Number(`0o0${header.name(124, 12).trim()}`);
  const size = record === undefined ? stored : Number(record);
  if (!Number.isSafeInteger(size) || size < 0) throw new FormatError(`${HEADER} has a size that is not valid`);
  return size;
}

function takeExtension(input: ByteStream, size: number): Uint8Array {
  if (size > MAX_EXTENSION_SIZE) throw new FormatError(`${HEADER} has ${size} bytes, over the limit of 16 MiB`);
  return input.take(alignUp(size, BLOCK_SIZE), HEADER).subarray(0, size);
}

/** Each is `SIZE KEY=VALUE` and a line break. */
function readRecords(body: Uint8Array, records: Map<string, string>): void {
  for (let at = 0; at < body.length && body[at] !== 0;) {
    const size = parseInt(decode(body.subarray(at, at + 10)));
    const [, key, value] = size > 1 && /^\d+ ([^=]+)=([^]*)\n$/.exec(decode(body.subarray(at, at + size))) || [];
    if (key === undefined) throw new FormatError("a pax record is not valid");
    records.set(key, value!);
    at += size;
  }
}

/** The holes hold no path, so the stored pieces are searched as one run of bytes. */
function skipSparseMap(input: ByteStream, header: Fields): void {
  for (let goesOn = header.bytes[482]; goesOn;) goesOn = input.take(BLOCK_SIZE, HEADER)[504];
}
