// An rpm package: a lead, two headers, and a payload that is a compressed cpio archive.
import { FormatError } from "../io/errors.ts";
import { alignUp, Fields, hasMagic } from "../io/reader.ts";
import type { ByteStream } from "../io/stream.ts";
import type { Entry } from "./entry.ts";

const LEAD_SIZE = 96;
const INDEX_ENTRY_SIZE = 16;
const HEADER = "the rpm header";

/** The headers, which hold the scripts and the compiler's flags, and then the payload. */
export function* rpmEntries(input: ByteStream): Generator<Entry> {
  input.take(LEAD_SIZE, HEADER);
  for (const [name, alignment] of [["(signature)", 8], ["(header)", 1]] as const) {
    const intro = new Fields(input.take(16, HEADER), true, HEADER);
    if (!hasMagic(intro.bytes, "\x8e\xad\xe8")) throw new FormatError(`${HEADER} is not valid`);
    input.skipTo(input.position + INDEX_ENTRY_SIZE * intro.u32(8), HEADER);
    const size = alignUp(intro.u32(12), alignment);
    const end = input.position + size;
    yield { name, size, open: () => input.part(size, HEADER) };
    input.skipTo(end, HEADER);
  }
}
