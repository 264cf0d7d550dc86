// Just enough DWARF 2 to 5 to list the offsets by which a linked file refers to its string sections.
import { FormatError } from "../io/errors.ts";
import type { Fields, IntegerSize } from "../io/reader.ts";

export type StringSection = "str" | "line_str";
export type VisitString = (section: StringSection, offset: number) => void;

export interface UnitShape {
  readonly data: Fields;
  readonly version: number;
  readonly offsetSize: 4 | 8;
  addressSize: number;
}

interface Unit extends UnitShape {
  readonly end: number;
}

export const FORM_IMPLICIT_CONST = 0x21;
/** The sizes of the DW_FORM values that have a fixed one. */
const FIXED_SIZES: Readonly<Record<number, number>> = {
  ...{ 0x05: 2, 0x06: 4, 0x07: 8, 0x0b: 1, 0x0c: 1, 0x11: 1, 0x12: 2, 0x13: 4, 0x14: 8, 0x19: 0, 0x1c: 4, 0x1e: 16 },
  ...{ 0x20: 8, 0x21: 0, 0x24: 8, 0x25: 1, 0x26: 2, 0x27: 3, 0x28: 4, 0x29: 1, 0x2a: 2, 0x2b: 3, 0x2c: 4 },
};
const LEB128_FORMS = [0x0d, 0x0f, 0x15, 0x1a, 0x1b, 0x22, 0x23, 0x1f01, 0x1f02];
const OFFSET_FORMS = [0x17, 0x1d, 0x1f20, 0x1f21];
const BLOCK_LENGTH_SIZES: Readonly<Record<number, IntegerSize>> = { 0x0a: 1, 0x03: 2, 0x04: 4 };
export const FORM = { addr: 0x01, string: 0x08, block: 0x09, strp: 0x0e, refAddr: 0x10, exprloc: 0x18, lineStrp: 0x1f };
/** Bounds the work for a byte of input, since some forms take none. */
const MAX_ATTRIBUTES = 64;

function* unitsOf(data: Fields): Generator<Unit> {
  for (data.position = 0; data.position < data.bytes.length;) {
    const short = data.next(4);
    const offsetSize = short === 0xffffffff ? 8 : 4;
    const length = offsetSize === 8 ? data.next(8) : short;
    const end = data.position + length;
    const version = data.next(2);
    if (version < 2 || version > 5 || end > data.bytes.length) throw new FormatError("a DWARF unit is not valid");
    yield { data, version, offsetSize, end, addressSize: 0 };
    data.position = end;
  }
}

export function skipValue(unit: UnitShape, form: number): void {
  readValue(unit, form, () => {});
}

function readValue(unit: UnitShape, form: number, visit: VisitString): void {
  const { data } = unit;
  let size = FIXED_SIZES[form];
  if (size === undefined) {
    size = 0;
    if (form === FORM.strp) visit("str", data.next(unit.offsetSize));
    else if (form === FORM.lineStrp) visit("line_str", data.next(unit.offsetSize));
    else if (form === FORM.addr) size = unit.addressSize;
    else if (form === FORM.refAddr) size = unit.version === 2 ? unit.addressSize : unit.offsetSize;
    else if (form === FORM.block || form === FORM.exprloc) size = data.leb128();
    else if (form === FORM.string) { while (data.next(1) !== 0); }
    else if (OFFSET_FORMS.includes(form)) size = unit.offsetSize;
    else if (LEB128_FORMS.includes(form)) data.leb128();
    else if (BLOCK_LENGTH_SIZES[form]) size = data.next(BLOCK_LENGTH_SIZES[form]);
    else throw new FormatError(`DWARF form ${form} is unknown`);
  }
  data.position += size;
}

/** The forms of each abbreviation's attributes, by code, for the table at each offset. */
function readAbbreviations(data: Fields): Map<number, Map<number, number[]>> {
  const tables = new Map<number, Map<number, number[]>>();
  for (data.position = 0; data.position < data.bytes.length;) {
    const table = new Map<number, number[]>();
    tables.set(data.position, table);
    for (let code; (code = data.leb128()) !== 0;) {
      data.leb128();
      data.next(1);
      const forms: number[] = [];
      for (let name, form; (name = data.leb128(), form = data.leb128(), name !== 0);) {
        if (form === FORM_IMPLICIT_CONST) data.leb128();
        if (forms.push(form) > MAX_ATTRIBUTES) throw new FormatError("a DWARF entry has too many attributes");
      }
      table.set(code, forms);
    }
  }
  return tables;
}

/** `.debug_info`. Like the two functions below, it throws a `FormatError` where it cannot go on. */
export function visitEntryStrings(info: Fields, abbreviations: Fields, visit: VisitString): void {
  const tables = readAbbreviations(abbreviations);
  for (const unit of unitsOf(info)) {
    const type = unit.version === 5 ? info.next(1) : 1;
    if (unit.version === 5) unit.addressSize = info.next(1);
    const table = tables.get(info.next(unit.offsetSize));
    if (unit.version < 5) unit.addressSize = info.next(1);
    // Type units have a signature and an offset here, skeletons and split units an id.
    if (type === 2 || type === 6) info.position += 8 + unit.offsetSize;
    else if (type === 4 || type === 5) info.position += 8;
    while (info.position < unit.end) {
      const code = info.leb128();
      if (code === 0) continue;
      const forms = table?.get(code);
      if (!forms) throw new FormatError(`DWARF abbreviation ${code} is missing`);
      for (const form of forms) readValue(unit, form, visit);
    }
  }
}

/** `.debug_str_offsets`. */
export function visitIndexedStrings(offsets: Fields, visit: VisitString): void {
  for (const unit of unitsOf(offsets)) {
    offsets.next(2);
    while (offsets.position < unit.end) visit("str", offsets.next(unit.offsetSize));
  }
}

/** The folders and files in `.debug_line`, which are inline before version 5. */
export function visitLineStrings(lines: Fields, visit: VisitString): void {
  for (const unit of unitsOf(lines)) {
    if (unit.version < 5) continue;
    unit.addressSize = lines.next(1);
    lines.position += 6 + unit.offsetSize;
    const opcodeBase = lines.next(1);
    lines.position += opcodeBase - 1;
    for (let list = 0; list < 2; list++) {
      const forms = Array.from({ length: lines.next(1) }, () => (lines.leb128(), lines.leb128()));
      const count = lines.leb128();
      if (count * Math.max(forms.length, 1) > unit.end - lines.position) throw new FormatError("too many file names");
      for (let entry = 0; entry < count; entry++) for (const form of forms) readValue(unit, form, visit);
    }
  }
}
