// The instruction set. The encoder, the listing and the WASM dispatch loops all come from this table.

/**
 * What a handler returns:
 * - `value`: the result
 * - `checked`: whether it succeeded
 * - `guarded`: the address that it was given to go on at, or zero; its slow handler is `checked`
 * - `branch`: whether to take the first target; `loop` is the same, once its steps are charged
 * - `jump`: the next address, or zero; `frame` gives the next frame too
 */
export type HandlerKind = "value" | "checked" | "guarded" | "branch" | "loop" | "jump" | "frame" | "host";

export interface Opcode {
  readonly name: string;
  readonly code: number;
  readonly kind: HandlerKind;
  /** One letter a word: `d` a result register, `u` an operand register, `i` an immediate, `t` a target. */
  readonly operands: string;
  /** Runs inside the main loop, which makes no calls. */
  readonly fast: string | null;
  /** Runs when there is no fast handler or it declines. With neither, the host reports the instruction's check. */
  readonly slow: string | null;
  /** Has no effect but its results, unless it fails. */
  readonly isPure: boolean;
  /** A last immediate that is built into the handler, and so not among the operands. */
  readonly builtIn: number | null;
}

type Row = readonly [kind: HandlerKind, operands: string, fast: string | null, slow?: string];

// An integer lies in its register extended to 64 bits; `i` in its operations is 64 less its width.
const PURE = {
  Move: ["value", "du", "Integer.move"],
  Const: ["value", "dii", "Integer.join"],
  AddU: ["value", "duui", "Integer.addU"],
  AddS: ["value", "duui", "Integer.addS"],
  SubU: ["value", "duui", "Integer.subU"],
  SubS: ["value", "duui", "Integer.subS"],
  MulU: ["value", "duui", "Integer.mulU"],
  MulS: ["value", "duui", "Integer.mulS"],
  CheckedAddU: ["checked", "duui", "Integer.checkedAddU"],
  CheckedAddS: ["checked", "duui", "Integer.checkedAddS"],
  CheckedSubU: ["checked", "duui", "Integer.checkedSubU"],
  CheckedSubS: ["checked", "duui", "Integer.checkedSubS"],
  CheckedMulU: ["checked", "duui", "Integer.checkedMulU"],
  CheckedMulS: ["checked", "duui", "Integer.checkedMulS"],
  OverflowsAddU: ["value", "duui", "Integer.overflowsAddU"],
  OverflowsAddS: ["value", "duui", "Integer.overflowsAddS"],
  OverflowsSubU: ["value", "duui", "Integer.overflowsSubU"],
  OverflowsSubS: ["value", "duui", "Integer.overflowsSubS"],
  OverflowsMulU: ["value", "duui", "Integer.overflowsMulU"],
  OverflowsMulS: ["value", "duui", "Integer.overflowsMulS"],
  DivU: ["checked", "duu", "Integer.divU"],
  RemU: ["checked", "duu", "Integer.remU"],
  DivS: ["checked", "duui", "Integer.divS"],
  RemS: ["checked", "duui", "Integer.remS"],
  And: ["value", "duu", "Integer.and"],
  Or: ["value", "duu", "Integer.or"],
  Xor: ["value", "duu", "Integer.xor"],
  ShlU: ["value", "duui", "Integer.shlU"],
  ShlS: ["value", "duui", "Integer.shlS"],
  ShrU: ["value", "duui", "Integer.shrU"],
  ShrS: ["value", "duui", "Integer.shrS"],
  RotateLeft: ["value", "duui", "Integer.rotateLeft"],
  RotateRight: ["value", "duui", "Integer.rotateRight"],
  ExtendU: ["value", "dui", "Integer.extendU"],
  ExtendS: ["value", "dui", "Integer.extendS"],
  CountOnes: ["value", "dui", "Integer.countOnes"],
  LeadingZeros: ["value", "dui", "Integer.leadingZeros"],
  TrailingZeros: ["value", "dui", "Integer.trailingZeros"],
  /** On a big-endian target, one of these follows each load of a number, and precedes each store. */
  SwapBytes: ["value", "dui", "Integer.swapBytes"],
  SwapBytesS: ["value", "dui", "Integer.swapBytesS"],
  ReverseBits: ["value", "dui", null, "Integer.reverseBits"],
  Eq: ["value", "duu", "Integer.eq"],
  Ne: ["value", "duu", "Integer.ne"],
  LtU: ["value", "duu", "Integer.ltU"],
  LeU: ["value", "duu", "Integer.leU"],
  LtS: ["value", "duu", "Integer.ltS"],
  LeS: ["value", "duu", "Integer.leS"],
  Select: ["value", "duuu", "Integer.select"],
  CheckBelow: ["checked", "uu", "Integer.ltU"],
  CheckChar: ["checked", "u", "Integer.isChar"],

  // A 128-bit integer is two registers, low half first; `i` is a `WideMode`.
  WideAdd: ["checked", "dduuuui", "Wide.add"],
  WideSub: ["checked", "dduuuui", "Wide.sub"],
  WideMul: ["checked", "dduuuui", "Wide.mulHalves", "Wide.mul"],
  WideDiv: ["checked", "dduuuui", "Wide.divByHalf", "Wide.div"],
  WideRem: ["checked", "dduuuui", "Wide.remByHalf", "Wide.rem"],
  WideOverflowsAdd: ["value", "duuuui", null, "Wide.overflowsAdd"],
  WideOverflowsSub: ["value", "duuuui", null, "Wide.overflowsSub"],
  WideOverflowsMul: ["value", "duuuui", null, "Wide.overflowsMul"],
  WideShl: ["checked", "dduuu", "Wide.shl"],
  WideShr: ["checked", "dduuui", "Wide.shr"],
  WideLt: ["value", "duuuui", "Wide.lt"],

  // A float is its bits; `i` in the shared operations is its size in bytes.
  AddF32: ["value", "duu", "Float.add32"],
  SubF32: ["value", "duu", "Float.sub32"],
  MulF32: ["value", "duu", "Float.mul32"],
  DivF32: ["value", "duu", "Float.div32"],
  EqF32: ["value", "duu", "Float.eq32"],
  LtF32: ["value", "duu", "Float.lt32"],
  LeF32: ["value", "duu", "Float.le32"],
  AddF64: ["value", "duu", "Float.add64"],
  SubF64: ["value", "duu", "Float.sub64"],
  MulF64: ["value", "duu", "Float.mul64"],
  DivF64: ["value", "duu", "Float.div64"],
  EqF64: ["value", "duu", "Float.eq64"],
  LtF64: ["value", "duu", "Float.lt64"],
  LeF64: ["value", "duu", "Float.le64"],
  FloatRem: ["value", "duui", null, "Float.rem"],
  FloatRound: ["value", "duii", null, "Float.round"],
  FloatResize: ["value", "dui", "Float.resize"],
  IntToFloat: ["value", "duii", "Float.fromInt"],
  FloatToInt: ["value", "duiii", "Float.toInt"],
  WideToFloat: ["value", "duuii", null, "Float.fromWide"],
  FloatToWide: ["checked", "dduii", null, "Float.toWide"],

  Freeze: ["value", "du", "Pointer.freeze"],
  FromAddress: ["value", "du", null, "Pointer.fromAddress"],
  ToAddress: ["checked", "du", null, "Pointer.toAddress"],
  WrappingOffset: ["value", "duu", null, "Pointer.wrappingOffset"],
  WrappingOffsetNarrow: ["value", "duui", "Foreign.wrappingOffset"],
} as const satisfies Record<string, Row>;

// Accesses name a pointer, an offset and the alignment mask that the pointer must meet. Those of an element name
// an index, a length that it must be below, and a stride too.
const READS = {
  Load8U: ["guarded", "duii", "Access.load<u8>", "Access.loadSlow<u8>"],
  Load8S: ["guarded", "duii", "Access.load<i8>", "Access.loadSlow<i8>"],
  Load16U: ["guarded", "duii", "Access.load<u16>", "Access.loadSlow<u16>"],
  Load16S: ["guarded", "duii", "Access.load<i16>", "Access.loadSlow<i16>"],
  Load32U: ["guarded", "duii", "Access.load<u32>", "Access.loadSlow<u32>"],
  Load32S: ["guarded", "duii", "Access.load<i32>", "Access.loadSlow<i32>"],
  Load64: ["guarded", "duii", "Access.load<u64>", "Access.loadSlow<u64>"],
  LoadPointer: ["guarded", "duii", "Access.loadPointer", "Access.loadPointerSlow"],
  // For targets other than 64-bit little-endian ones; the last immediate says whether the target is big-endian.
  LoadPointer16: ["guarded", "duiii", "Foreign.load<u16>", "Foreign.loadSlow<u16>"],
  LoadPointer32: ["guarded", "duiii", "Foreign.load<u32>", "Foreign.loadSlow<u32>"],
  LoadPointer64: ["guarded", "duiii", "Foreign.load<u64>", "Foreign.loadSlow<u64>"],
  LoadElement8U: ["guarded", "duuuiii", "Element.load<u8>", "Element.loadSlow<u8>"],
  LoadElement8S: ["guarded", "duuuiii", "Element.load<i8>", "Element.loadSlow<i8>"],
  LoadElement16U: ["guarded", "duuuiii", "Element.load<u16>", "Element.loadSlow<u16>"],
  LoadElement16S: ["guarded", "duuuiii", "Element.load<i16>", "Element.loadSlow<i16>"],
  LoadElement32U: ["guarded", "duuuiii", "Element.load<u32>", "Element.loadSlow<u32>"],
  LoadElement32S: ["guarded", "duuuiii", "Element.load<i32>", "Element.loadSlow<i32>"],
  LoadElement64: ["guarded", "duuuiii", "Element.load<u64>", "Element.loadSlow<u64>"],
  ExpectUninit: ["guarded", "uii", "Access.expectUninit", "Access.expectUninitSlow"],
  CheckAlign: ["checked", "ui", null, "Pointer.checkAlign"],
  /** Pointer + index * stride + offset, within the allocation. */
  Project: ["guarded", "duuui", "Pointer.project", "Pointer.projectSlow"],
  ProjectElement: ["guarded", "duuuii", "Element.project", "Element.projectSlow"],
  OffsetSigned: ["checked", "duuu", null, "Pointer.offsetSigned"],
  OffsetFrom: ["checked", "duuu", null, "Pointer.offsetFrom"],
  IsNull: ["guarded", "du", "Pointer.isNull", "Pointer.isNullSlow"],
  VtableLayout: ["checked", "ddu", null, "Pointer.vtableLayout"],
} as const satisfies Record<string, Row>;

const EFFECTS = {
  Store8: ["guarded", "uuii", "Access.store<u8>", "Access.storeSlow<u8>"],
  Store16: ["guarded", "uuii", "Access.store<u16>", "Access.storeSlow<u16>"],
  Store32: ["guarded", "uuii", "Access.store<u32>", "Access.storeSlow<u32>"],
  Store64: ["guarded", "uuii", "Access.store<u64>", "Access.storeSlow<u64>"],
  StorePointer: ["guarded", "uuii", "Access.storePointer", "Access.storePointerSlow"],
  StorePointer16: ["guarded", "uuiii", "Foreign.store<u16>", "Foreign.storeSlow<u16>"],
  StorePointer32: ["guarded", "uuiii", "Foreign.store<u32>", "Foreign.storeSlow<u32>"],
  StorePointer64: ["guarded", "uuiii", "Foreign.store<u64>", "Foreign.storeSlow<u64>"],
  StoreElement8: ["guarded", "uuuuiii", "Element.store<u8>", "Element.storeSlow<u8>"],
  StoreElement16: ["guarded", "uuuuiii", "Element.store<u16>", "Element.storeSlow<u16>"],
  StoreElement32: ["guarded", "uuuuiii", "Element.store<u32>", "Element.storeSlow<u32>"],
  StoreElement64: ["guarded", "uuuuiii", "Element.store<u64>", "Element.storeSlow<u64>"],
  StoreUninit: ["guarded", "uiii", "Access.storeUninit", "Access.storeUninitSlow"],
  Allocate: ["guarded", "di", "Storage.allocate", "Storage.allocateSlow"],
  Free: ["guarded", "u", "Storage.free", "Storage.freeSlow"],
  /** Target, source, size, their offsets, their masks, whether they may overlap. */
  Copy: ["guarded", "uuuiiiii", "Bulk.copy<u64>", "Bulk.copySlow"],
  /** Also copies the handles of narrow pointers. */
  CopyNarrow: ["guarded", "uuuiiiii", "Bulk.copy<u32>", "Bulk.copySlow"],
  /** Target, source, the source's size, count, the target's offset and mask. */
  Repeat: ["checked", "uuuuii", null, "Bulk.repeat"],
  /** Target, byte, size, mask. */
  Fill: ["checked", "uuu", null, "Bulk.fill"],

  Jump: ["jump", "t", "Flow.jump"],
  BranchEq: ["branch", "uutt", "Integer.eq"],
  BranchLtU: ["branch", "uutt", "Integer.ltU"],
  BranchLtS: ["branch", "uutt", "Integer.ltS"],
  /** To the first target on 0 and the second on 1; anything else fails. */
  BranchBool: ["jump", "utt", "Flow.branchOnBool"],
  /** Operand, lowest value, count; then the default target and one for each value. */
  Switch: ["jump", "uui", "Flow.select"],
  /** Goes on in compiled code: its slot in the table, the entry, and the numbers of registers and results. */
  Enter: ["frame", "iiii", null, "Compiled.enter"],
  /** The first immediate of this and all that follow is the number of steps that they charge. */
  Step: ["guarded", "i", "Flow.step"],
  Loop: ["jump", "it", "Flow.loop"],
  LoopEq: ["loop", "iuutt", "Integer.eq"],
  LoopLtU: ["loop", "iuutt", "Integer.ltU"],
  LoopLtS: ["loop", "iuutt", "Integer.ltS"],
  /** Written over a `Loop`: moves the frame to a newer version of its function. */
  Upgrade: ["jump", "ii", null, "Flow.upgrade"],
  /** Steps, the callee's cell, frame distance, depth, argument count; then arguments, then results. */
  Call: ["frame", "iiiii", "Flow.call"],
  /** Steps, count; then the values. */
  Return: ["frame", "ii", "Flow.leave"],
} as const satisfies Record<string, Row>;

export type OpName = "Host" | keyof typeof PURE | keyof typeof READS | keyof typeof EFFECTS;

/** The commonest operations have faster twins for these values of their immediate. */
const TWINS: Partial<Record<OpName, readonly number[]>> = {
  AddU: [0, 32],
  SubU: [0],
  MulU: [0, 32],
  CheckedAddU: [0, 32],
  CheckedAddS: [0, 32],
  CheckedMulU: [0],
  ShlU: [0, 32],
  ShrU: [0, 32],
  RotateLeft: [0, 32],
  RotateRight: [0, 32],
};

/** Compiled code calls the handlers of these. It has the others, which are short and common, written out. */
export const CALLED = [
  "ReverseBits",
  "WideOverflowsAdd",
  "WideOverflowsSub",
  "WideOverflowsMul",
  "FloatRem",
  "FloatRound",
  "FloatResize",
  "FloatToInt",
  "WideToFloat",
  "FloatToWide",
  "FromAddress",
  "ToAddress",
  "WrappingOffset",
  "WrappingOffsetNarrow",
  "CheckAlign",
  "OffsetSigned",
  "OffsetFrom",
  "VtableLayout",
  "Allocate",
  "Free",
  "Repeat",
  "Fill",
  // Only their simplest cases are written out.
  "WideMul",
  "WideDiv",
  "WideRem",
  "Copy",
  "CopyNarrow",
  "StoreUninit",
  "ExpectUninit",
] as const satisfies readonly OpName[];

function createOpcodes(): Opcode[] {
  const opcodes: Opcode[] = [];
  // `Host` is opcode 0, so that going to address 0 stops the main loop.
  const rows: Record<string, Row> = { Host: ["host", "", null], ...PURE, ...READS, ...EFFECTS };
  for (const [name, [kind, operands, fast, slow = null]] of Object.entries(rows)) {
    const op = { name, code: opcodes.length, kind, operands, fast, slow, isPure: name in PURE, builtIn: null };
    opcodes.push(op);
    for (const builtIn of TWINS[name as OpName] ?? []) {
      opcodes.push({
        ...op,
        name: `${name}.${builtIn}`,
        code: opcodes.length,
        operands: operands.slice(0, -1),
        builtIn,
      });
    }
  }
  return opcodes;
}

export const OPCODES: readonly Opcode[] = createOpcodes();

export const Op = Object.fromEntries(OPCODES.map((op) => [op.name, op])) as Readonly<Record<OpName, Opcode>>;

export function closesLoop(op: Opcode): boolean {
  return op === Op.Loop || op.kind === "loop";
}

export function chargesSteps(op: Opcode): boolean {
  return op.code >= Op.Step.code;
}

/** The twin of `op` that has this immediate built in, if there is one. */
export function twinOf(op: Opcode, immediate: number): Opcode | null {
  for (let code = op.code + 1; typeof OPCODES[code]?.builtIn === "number"; code++) {
    if (OPCODES[code]!.builtIn === immediate) return OPCODES[code]!;
  }
  return null;
}

/** Whether it changes nothing but its results, and so does the same again until memory changes. */
export function isRepeatable(op: Opcode): boolean {
  return op.isPure || op.name in READS;
}
