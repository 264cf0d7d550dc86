// cpio's two ASCII formats, as in rpm packages and initial RAM disks.
import { decode } from "../../paths/mod.ts";
import { FormatError } from "../io/errors.ts";
import { alignUp, hasMagic } from "../io/reader.ts";
import type { ByteStream } from "../io/stream.ts";
import type { Entry } from "./entry.ts";

/** Each field is its offset and its number of digits. */
const NEW_FORMAT = { headerSize: 110, base: "0x", alignment: 4, mode: [14, 8], size: [54, 8], nameSize: [94, 8] };
const OLD_FORMAT = { headerSize: 76, base: "0o", alignment: 1, mode: [18, 6], size: [65, 11], nameSize: [59, 6] };
const MAX_NAME_SIZE = 1 << 16;
const SYMBOLIC_LINK = 0o12;
const ARCHIVE = "the cpio archive";

export function* cpioEntries(input: ByteStream): Generator<Entry> {
  const start = input.position;
  for (;;) {
    const offset = input.position;
    const format = hasMagic(input.peek(6), "070707") ? OLD_FORMAT : NEW_FORMAT;
    const aligned = (position: number): number => start + alignUp(position - start, format.alignment);
    const header = decode(input.take(format.headerSize, ARCHIVE));
    const field = ([at = 0, digits = 0]: number[]): number => Number(format.base + header.slice(at, at + digits));
    const [mode, size, nameSize] = [field(format.mode), field(format.size), field(format.nameSize)];
    if (!header.startsWith("07070") || !(size >= 0 && nameSize <= MAX_NAME_SIZE)) {
      throw new FormatError(`the cpio header at offset ${offset} is not valid`);
    }
    const name = decode(input.take(nameSize, ARCHIVE)).replace(/\0[^]*/, "");
    if (name === "TRAILER!!!") return;
    input.skipTo(aligned(input.position), ARCHIVE);
    const end = aligned(input.position + size);
    if (mode >> 12 === SYMBOLIC_LINK && size <= MAX_NAME_SIZE) {
      yield { name, labels: [{ kind: "name", text: name }, { kind: "link", text: decode(input.take(size, ARCHIVE)) }] };
    } else {
      const open = size > 0 ? () => input.part(size, ARCHIVE) : undefined;
      yield { name, labels: [{ kind: "name", text: name }], size, open };
    }
    input.skipTo(end, ARCHIVE);
  }
}
