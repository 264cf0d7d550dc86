// The interpreter's integer operations and casts against BigInt, at every width.
import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { evaluate } from "../src/mod.ts";

const SEED = 20251220;
const PAIRS_PER_PROGRAM = 12;

interface Int {
  name: string;
  bits: number;
  isSigned: boolean;
}

const TYPES: Int[] = [8, 16, 32, 64, 128].flatMap((bits) => [
  { name: `u${bits}`, bits, isSigned: false },
  { name: `i${bits}`, bits, isSigned: true },
]);

const wrap = (type: Int, value: bigint) => (type.isSigned ? BigInt.asIntN : BigInt.asUintN)(type.bits, value);
const digits = (type: Int, value: bigint) => BigInt.asUintN(type.bits, value).toString(2).padStart(type.bits, "0");
const fromDigits = (type: Int, text: string) => wrap(type, BigInt(`0b${text}`));
const amount = (type: Int, value: bigint) => Number(BigInt.asUintN(32, value)) % type.bits;

/** Values of every magnitude, and those next to powers of two, where carries and overflows begin. */
function values(type: Int) {
  const position = fc.bigInt(0n, BigInt(type.bits));
  return fc.oneof(
    fc.tuple(fc.bigInt(-(1n << 128n), 1n << 128n), position).map(([bits, size]) => BigInt.asIntN(Number(size), bits)),
    fc.tuple(position, fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n)).map(([at, near, sign]) =>
      sign * (1n << at) + near
    ),
  ).map((value) => wrap(type, value));
}

/** Null where the operator must panic. */
function exactResults(type: Int, a: bigint, b: bigint) {
  const fitting = (value: bigint) => wrap(type, value) === value ? value : null;
  const isShift = b >= 0n && b < type.bits;
  const divides = b !== 0n && fitting(a / b) !== null;
  return {
    "a + b": fitting(a + b),
    "a - b": fitting(a - b),
    "a * b": fitting(a * b),
    "a / b": divides ? a / b : null,
    "a % b": divides ? a % b : null,
    "a << b": isShift ? wrap(type, a << b) : null,
    "a >> b": isShift ? a >> b : null,
    ...type.isSigned && { "-a": fitting(-a) },
  };
}

function totalResults(type: Int, a: bigint, b: bigint) {
  const overflowing = (value: bigint) => `(${wrap(type, value)}, ${wrap(type, value) !== value})`;
  const bits = digits(type, a);
  const by = amount(type, b);
  const rotated = (left: number) => fromDigits(type, bits.slice(left) + bits.slice(0, left));
  const nearest = BigInt(Number(a));
  const largest = (1n << BigInt(type.bits - Number(type.isSigned))) - 1n;
  return {
    "a.overflowing_add(b)": overflowing(a + b),
    "a.overflowing_sub(b)": overflowing(a - b),
    "a.overflowing_mul(b)": overflowing(a * b),
    "(a & b, a | b, a ^ b, !a)": `(${a & b}, ${a | b}, ${a ^ b}, ${wrap(type, ~a)})`,
    "[a == b, a != b, a < b, a <= b, a > b, a >= b]": `[${
      [a === b, a !== b, a < b, a <= b, a > b, a >= b].join(", ")
    }]`,
    "a.wrapping_shl(b as u32)": wrap(type, a << BigInt(by)),
    "a.wrapping_shr(b as u32)": a >> BigInt(by),
    "a.rotate_left(b as u32)": rotated(by),
    "a.rotate_right(b as u32)": rotated(type.bits - by),
    "a.count_ones()": bits.replaceAll("0", "").length,
    "a.leading_zeros()": bits.match(/^0*/)![0].length,
    "a.trailing_zeros()": bits.match(/0*$/)![0].length,
    "a.reverse_bits()": fromDigits(type, [...bits].reverse().join("")),
    "a.swap_bytes()": fromDigits(type, bits.match(/.{8}/g)!.reverse().join("")),
    [`a as f64 as ${type.name}`]: nearest > largest ? largest : nearest,
    ...Object.fromEntries(TYPES.map((target) => [`a as ${target.name}`, wrap(target, a)])),
  };
}

/** The operands pass through a call, so that they are not known when the operations are lowered. */
async function compare(type: Int, pairs: [bigint, bigint][]) {
  const expected = new Map<string, string>();
  const lines = pairs.flatMap(([a, b], index) => {
    const operands = `let (a, b): (${type.name}, ${type.name}) = pass((${a}, ${b}));`;
    const total = Object.entries(totalResults(type, a, b));
    const exact = Object.entries(exactResults(type, a, b));
    const constant = (name: string, expression: string, value: unknown) => {
      const text = `{ /* ${name} */ ${operands} ${expression} }`;
      if (value !== null) expected.set(text, `${value}`);
      return text;
    };
    return [
      constant(
        `${index}`,
        `(${total.map(([text]) => text).join(", ")})`,
        `(${total.map(([, value]) => value).join(", ")})`,
      ),
      ...exact.map(([text, value]) => constant(`${index}`, text, value)),
    ];
  });
  const source = "const fn pass<T>(value: T) -> T { value }";
  const { items, diagnostics } = await evaluate({ source, expressions: lines });
  assertEquals(new Map(items.map(({ path, value }) => [path, value])), expected);
  assertEquals(diagnostics.map(({ code }) => code?.code), Array(lines.length - expected.size).fill("E0080"));
}

for (const type of TYPES) {
  Deno.test(`${type.name} operations and casts agree with BigInt`, async () => {
    const pairs = fc.array(fc.tuple(values(type), values(type)), {
      minLength: PAIRS_PER_PROGRAM,
      maxLength: PAIRS_PER_PROGRAM,
    });
    const numRuns = type.bits < 128 ? 6 : 20;
    await fc.assert(fc.asyncProperty(pairs, (chosen) => compare(type, chosen)), {
      seed: SEED,
      numRuns,
      endOnFailure: true,
    });
  });
}
