// WebAssembly's binary format. Code is held as hexadecimal text, since joining strings is the cheapest way to build
// bytes in JavaScript that has not warmed up. As in the format, operands come before their operator.

/** Bytes, as two hexadecimal digits each. */
export type Wasm = string;

export const Type = { i32: "7f", i64: "7e", f32: "7d", f64: "7c", none: "40" } as const;

export const Flow = {
  unreachable: "00",
  block: "02",
  loop: "03",
  if: "04",
  else: "05",
  end: "0b",
  br: "0c",
  brIf: "0d",
  brTable: "0e",
  return: "0f",
  call: "10",
  callIndirect: "11",
  select: "1b",
} as const;

export const I32 = {
  eqz: "45",
  eq: "46",
  ne: "47",
  ltS: "48",
  ltU: "49",
  gtU: "4b",
  leU: "4d",
  add: "6a",
  sub: "6b",
  and: "71",
  or: "72",
  xor: "73",
  shl: "74",
  shrU: "76",
  rotl: "77",
  rotr: "78",
  wrap: "a7",
} as const;

export const I64 = {
  eqz: "50",
  eq: "51",
  ne: "52",
  ltS: "53",
  ltU: "54",
  gtU: "56",
  leS: "57",
  leU: "58",
  geU: "5a",
  clz: "79",
  ctz: "7a",
  popcnt: "7b",
  add: "7c",
  sub: "7d",
  mul: "7e",
  divS: "7f",
  divU: "80",
  remS: "81",
  remU: "82",
  and: "83",
  or: "84",
  xor: "85",
  shl: "86",
  shrS: "87",
  shrU: "88",
  rotl: "89",
  rotr: "8a",
  fromU32: "ad",
  extend8: "c2",
  extend16: "c3",
  extend32: "c4",
} as const;

/** `fromBits` and `toBits` go between a float and a register. */
export const F32 = {
  type: Type.f32,
  eq: "5b",
  ne: "5c",
  lt: "5d",
  le: "5f",
  add: "92",
  sub: "93",
  mul: "94",
  div: "95",
  fromSigned: "b4",
  fromUnsigned: "b5",
  quietNan: "430000c07f",
  fromBits: "a7be",
  toBits: "bcad",
} as const;

export const F64 = {
  type: Type.f64,
  eq: "61",
  ne: "62",
  lt: "63",
  le: "65",
  add: "a0",
  sub: "a1",
  mul: "a2",
  div: "a3",
  fromSigned: "b9",
  fromUnsigned: "ba",
  quietNan: "44000000000000f87f",
  fromBits: "bf",
  toBits: "bd",
} as const;

function byte(value: number): Wasm {
  return value < 16 ? `0${value.toString(16)}` : value.toString(16);
}

export function unsigned(value: number): Wasm {
  return value < 128 ? byte(value) : byte(value & 127 | 128) + unsigned(value >>> 7);
}

function signed(value: number): Wasm {
  return value >= -64 && value < 64 ? byte(value & 127) : byte(value & 127 | 128) + signed(Math.floor(value / 128));
}

function signedBig(value: bigint): Wasm {
  const number = Number(value);
  return Number.isSafeInteger(number) ? signed(number) : byte(Number(value & 127n) | 128) + signedBig(value >> 7n);
}

export function i32(value: number): Wasm {
  return `41${signed(value | 0)}`;
}

export function i64(value: number | bigint): Wasm {
  return `42${typeof value === "number" ? signed(value) : signedBig(BigInt.asIntN(64, value))}`;
}

/** The instructions that read and write one local. */
export interface Local {
  readonly get: Wasm;
  readonly set: Wasm;
  readonly tee: Wasm;
}

export function localAt(index: number): Local {
  const name = unsigned(index);
  return { get: `20${name}`, set: `21${name}`, tee: `22${name}` };
}

/** Takes an address, and gives `size` bytes extended to an `i64`. */
export function load(size: number, isSigned = false, offset = 0): Wasm {
  return `${size === 8 ? "29" : byte(0x30 + 2 * Math.log2(size) + Number(!isSigned))}00${unsigned(offset)}`;
}

/** Takes an address and an `i64`. */
export function store(size: number, offset = 0): Wasm {
  return `${size === 8 ? "37" : byte(0x3c + Math.log2(size))}00${unsigned(offset)}`;
}

/** Takes an address, and gives an `i32`. */
export function loadWord(offset: number): Wasm {
  return `2800${unsigned(offset)}`;
}

export function wordAt(address: number): Wasm {
  return i32(0) + loadWord(address);
}

export function setWordAt(address: number, value: Wasm): Wasm {
  return `${i32(0)}${value}3600${unsigned(address)}`;
}

export function when(condition: Wasm, action: Wasm): Wasm {
  return condition + Flow.if + Type.none + action + Flow.end;
}

export function either(condition: Wasm, type: Wasm, ifSo: Wasm, ifNot: Wasm): Wasm {
  return condition + Flow.if + type + ifSo + Flow.else + ifNot + Flow.end;
}

export function vector(items: readonly Wasm[]): Wasm {
  return unsigned(items.length) + items.join("");
}

export function sized(bytes: Wasm): Wasm {
  return unsigned(bytes.length / 2) + bytes;
}

/** `text` is ASCII. */
export function name(text: string): Wasm {
  let bytes = "";
  for (let index = 0; index < text.length; index++) bytes += byte(text.charCodeAt(index));
  return sized(bytes);
}

export function functionType(parameters: Wasm, results: Wasm): Wasm {
  return `60${sized(parameters)}${sized(results)}`;
}
