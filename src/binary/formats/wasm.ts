import { Fields, type Reader } from "../io/reader.ts";
import { type Binary, checkPartCount, type Section } from "./binary.ts";

const PREAMBLE_SIZE = 8;
const CUSTOM = 0;
const NAMES = "custom type import function table memory global export start element code data datacount tag";
/** An id, a size and a name's size. */
const LONGEST_HEADER = 11;

export function readWasm(reader: Reader): Binary {
  const version = reader.fields(0, PREAMBLE_SIZE, false, "the WebAssembly preamble").u32(4);
  // A component numbers its sections differently, and nests whole modules in them.
  const names = version === 1 ? NAMES.split(" ") : [];
  const sections: Section[] = [];
  for (let start = PREAMBLE_SIZE; start < reader.size;) {
    const header = new Fields(reader.upTo(start, LONGEST_HEADER), false, `the section header at offset ${start}`);
    const id = header.next(1);
    const size = header.leb128();
    const body = reader.slice(start + header.position, size, `section ${names[id] ?? id}`);
    const end = start + header.position + size;
    let name = names[id] ?? `[${id}]`;
    let nameSize = 0;
    if (id === CUSTOM) {
      nameSize = header.leb128();
      const text = body.fields(start + header.position - (end - size), nameSize, false, "a custom section's name");
      name = nameSize ? text.name(0) : "";
    }
    const offset = start + header.position + nameSize;
    const kind = id === CUSTOM || name === "data" ? "data" : name === "code" ? "code" : "table";
    checkPartCount(sections.push({ name, offset, size: end - offset, kind }), "sections");
    start = end;
  }
  return { format: "wasm", reader, bigEndian: false, sections, members: [] };
}
