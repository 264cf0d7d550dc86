// Makes calls of std's `const fn`s, with a few kinds of argument each, from their signatures in the reference.
import { join } from "@std/path";
import { type Member, readPage, stablePages } from "./reference.ts";

/** A block that sets up arguments, and the call that uses them. */
export interface Probe {
  readonly setup: string;
  readonly call: string;
  /** Equal for the probes of one function. */
  readonly path: string;
}

const INTEGERS = "u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize".split(" ");
const PRIMITIVES = [...INTEGERS, ..."f32 f64 bool char str slice array pointer".split(" ")];
const MODULES = ["mem", "ptr", "slice", "str", "char", "array", "hint", "convert"];
const TYPES = `option/enum.Option result/enum.Result cmp/enum.Ordering mem/union.MaybeUninit mem/struct.ManuallyDrop
  ptr/struct.NonNull num/struct.NonZero cell/struct.Cell cell/struct.UnsafeCell time/struct.Duration
  alloc/struct.Layout ffi/struct.CStr ops/struct.RangeInclusive`.split(/\s+/);

export const PROBE_PRELUDE = `#![allow(warnings, clippy::all, long_running_const_eval)]
use std::{alloc::*, cell::*, cmp::Ordering, ffi::*, mem::*, num::*, ops::*, ptr::NonNull, time::Duration};
type T = u32; type U = u32; type E = u8; type Src = u32; type Dst = u32; type Idx = u32; const N: usize = 4;`;

const SAMPLES = 6;
/** For functions whose cost follows the size of an integer. */
const MORE_SAMPLES = 10;
const LENGTHS = [4, 4, 32, 300, 16, 1200];

function text(sample: number): string {
  const length = LENGTHS[sample]!;
  return [
    "1011",
    "aBcD",
    "aB".repeat(length / 2),
    `${" ".repeat(100)}${"x".repeat(100)}${" ".repeat(100)}`,
    "é€😀1234567",
    "0".repeat(length),
  ][sample]!;
}

function integer(type: string, name: string, isFirst: boolean, sample: number): string {
  if (name === "radix") return ["10", "16"][sample % 2]!;
  if (/^(count|len)$/.test(name)) return `${[1, 3, 20, 100, 8, 200][sample]}`;
  if (name === "rhs" && type === "u32" && sample === 4) return "200";
  if (name === "align") return "8";
  if (/^(mid|k)$/.test(name)) return `${[2, 3, 8, 100, 2, 500][sample]}`;
  const large = type.startsWith("i") ? "-77" : `${type}::MAX - 2`;
  const sizes = [0, 1e3, 1e6, 1e12].map((size) => `${size}u64 as ${type}`);
  return isFirst
    ? ["5", "100", `${type}::MAX / 3`, large, "1", "2", ...sizes][sample]!
    : `${[2, 3, 1, 5, 100, 6][sample] ?? 10}`;
}

/** An expression of `type`; null if there is no rule for it. */
function valueOf(type: string, name: string, isFirst: boolean, sample: number): string | null {
  const of = (inner: string): string | null => valueOf(inner, name, isFirst, sample);
  const wrap = (inner: string, make: (value: string) => string): string | null => {
    const value = of(inner);
    return value && make(value);
  };
  const [, head = type, inner = ""] = /^([\w:]+)<(.*)>$/.exec(type) ?? [];
  if (/^(T|U|E|Src|Dst|Idx)$/.test(type)) return "7";
  if (INTEGERS.includes(type)) return integer(type, name, isFirst, sample);
  if (/^f(32|64)$/.test(type)) return (isFirst ? ["1.5", "-2.25", "1e9"] : ["3.0", "0.5", "7e9"])[sample % 3]!;
  if (type === "bool") return `${sample % 2 === 0}`;
  if (type === "char") return ["'7'", "'a'", "'Z'", "' '", "'€'", "'😀'"][sample]!;
  if (type === "&str") return `"${text(sample)}"`;
  if (type === "&CStr") return `c"${text(sample)}"`;
  if (type === "*const c_char") return `c"${text(sample)}".as_ptr()`;
  if (type === "&mut str") {
    const bytes = `&raw mut memory as *mut [u8; ${new TextEncoder().encode(text(sample)).length}]`;
    return `{ *(${bytes}) = ${of("[u8]")}; &mut *(${bytes} as *mut [u8] as *mut str) }`;
  }
  if (type === "[u8]") {
    const bytes = [...new TextEncoder().encode(text(sample)), ...name === "bytes" && sample > 1 ? [0] : []];
    return `*b"${bytes.map((byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("")}"`;
  }
  const reference = /^(&mut |&)(.*)$/.exec(type);
  if (reference) return wrap(reference[2]!, (value) => `${reference[1]}{ ${value} }`);
  const pointer = /^\*(mut|const) (.*)$/.exec(type);
  if (pointer?.[2]?.startsWith("[")) return of(`&mut ${pointer[2]}`);
  if (pointer) return `(&raw mut memory as *mut u32).add(${isFirst ? 600 : 300}).cast()`;
  const array = /^\[(.*?)(?:; (\w+))?\]$/.exec(type);
  if (array) return wrap(array[1]!, (value) => `[const { ${value} }; ${array[2] ?? LENGTHS[sample]}]`);
  switch (head) {
    case "Option":
      return wrap(inner, (value) => sample === 1 ? "None" : `Some(${value})`);
    case "Result":
      return wrap(inner.replace(/, \w+$/, ""), (value) => sample === 1 ? "Err(1)" : `Ok(${value})`);
    case "NonNull":
      return wrap(`*mut ${inner}`, (value) => `NonNull::<${inner}>::new_unchecked(${value})`);
    case "NonZero":
      return wrap(inner, (value) => `NonZero::<${inner}>::new(${value}).unwrap()`);
    case "MaybeUninit":
    case "ManuallyDrop":
    case "Cell":
    case "UnsafeCell":
      return wrap(inner, (value) => `${head}::new(${value})`);
    case "RangeInclusive":
      return "1..=5";
    case "Ordering":
      return `Ordering::${["Less", "Equal", "Greater"][sample % 3]}`;
    case "Duration":
      return `Duration::new(${isFirst ? 90 : 7}, ${sample * 150_000_000})`;
    case "Layout":
      return "Layout::new::<[u32; 3]>()";
    default:
      return null;
  }
}

function probesOf(prefix: string, self: string, { name, declaration }: Pick<Member, "name" | "declaration">): Probe[] {
  const match = /^pub const (?:unsafe )?fn \w+(?:<(.*?)>)?\((.*?)\)(?: ->| where|$)/.exec(
    declaration.replace(/'\w+,? ?/g, ""),
  );
  if (!match) return [];
  const generics = match[1]?.match(/\b(T|U|E|N|Src|Dst)\b/g);
  const path = `${prefix}::${name}${generics ? `::<${generics.join(", ")}>` : ""}`;
  const params = (match[2]!.match(/(?:[^,<]|<[^>]*>)+/g) ?? []).map((param) => {
    const [name = "", type = name.replace("self", "Self")] = param.trim().split(": ");
    return { name, type: type.replace(/\bSelf\b/g, self) };
  });
  const call = `${path}(${params.map((_, index) => `a${index}`).join(", ")})`;
  const setups = Array.from({ length: /isqrt|ilog|_neg/.test(name) ? MORE_SAMPLES : SAMPLES }, (_, sample) => {
    const values = params.map(({ name, type }, index) => valueOf(type, name, index === 0, sample));
    if (values.includes(null)) return null;
    const lets = params.map(({ type }, index) => `let a${index}: ${type} = ${values[index]};`).join(" ");
    return lets.includes("memory") ? `let mut memory = [0u64; 600]; ${lets}` : lets;
  });
  return [...new Set(setups)].flatMap((setup) => setup === null ? [] : { setup, call, path });
}

function memberProbes(folder: string, file: string): Probe[] {
  return readPage(folder, file)!.members().flatMap((member) => {
    const written = /^impl(?:<.*?>)? (.*?)(?: where.*)?$/.exec(member.impl.replace(/'\w+,? ?/g, ""))?.[1];
    const selves = written === "NonZero<T>" ? ["NonZero<u32>"] : written ? [written] : [];
    return selves.flatMap((self) => probesOf(`<${self}>`, self, member));
  });
}

export function stepProbes(reference: string): Probe[] {
  const std = join(reference, "std");
  return [
    ...PRIMITIVES.flatMap((name) => memberProbes(std, `primitive.${name}.html`)),
    ...TYPES.flatMap((page) => memberProbes(join(std, page.split("/")[0]!), `${page.split("/")[1]}.html`)),
    ...MODULES.flatMap((module) =>
      stablePages(join(std, module)).flatMap((page) => probesOf(`std::${module}`, "", page))
    ),
  ];
}
