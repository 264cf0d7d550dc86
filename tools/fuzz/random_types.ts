// Makes up Rust types from a seed, favouring the corners of layout: niches, padding, empty types and `repr`.
import type { Target } from "../../src/rust/mod.ts";

const LEAVES = [
  ...["u8", "u8", "u16", "u32", "u64", "u128", "i8", "f32", "f64", "bool", "bool", "char", "()", "Never"],
  ...["&'static u8", "&'static str", "*const u8", "*const [u8]", "*const dyn Send", "&'static dyn Send", "fn()"],
  ...["NonZero<u8>", "NonZero<i16>", "NonZero<u32>", "NonNull<[u8]>", "usize", "Ordering", "PhantomData<u64>"],
  ...["[u8; 3]", "[u8; 4]", "[u16; 0]", "[u64; 0]", "[bool; 2]", "Option<bool>", "Duration", "Layout", "TypeId"],
];
/** For other targets rustc is given only `core`. */
const HOST_LEAVES = ["Box<u8>", "String", "Vec<u8>"];
const WRAPPERS = ["Option", "Option", "Option", "Cell", "UnsafeCell", "MaybeUninit", "ManuallyDrop", "Generic", "Tail"];
const STRUCT_REPRS = ["", "", "", "", "", "C", "packed", "packed(2)", "C, packed(4)", "align(4)", "C, align(32)"];
const ENUM_REPRS = ["", "", "", "", "", "", "", "C", "u8", "i16", "C, u8", "u64", "align(8)"];
const DISCRIMINANTS = [0, 1, 2, 5, 100, 127, 128, 200, 254, 255, 256, 40000, 65535, 70000, 2 ** 31, 2 ** 32];

const PREAMBLE = `#![allow(warnings)]
use core::{cell::{Cell, UnsafeCell}, cmp::Ordering, marker::PhantomData, mem::{ManuallyDrop, MaybeUninit}};
use core::{alloc::Layout, any::TypeId, num::NonZero, ptr::NonNull, time::Duration};
enum Never {}
struct Generic<T>(u8, T, bool, u16);
struct Tail<T: ?Sized>(u8, u32, bool, T);
`;

export class RandomTypes {
  #state: number;
  readonly #names: string[] = [];
  readonly #leaves: readonly string[];
  readonly #pointerBits: number;
  #declarations: string;

  /** Without a target the types are for a 64-bit host. */
  constructor(seed: number, private readonly target?: Target) {
    this.#state = seed;
    this.#leaves = target ? LEAVES : [...LEAVES, ...HOST_LEAVES];
    this.#pointerBits = 8 * (target?.pointerSize ?? 8);
    this.#declarations = (target ? "#![no_std] " : "") + PREAMBLE;
  }

  /** A crate with the type aliases `T0`, `T1` and so on. Later types are built from earlier ones. */
  source(count: number): string {
    for (let index = 0; index < count; index++) {
      const declare = this.#pick([this.#struct, this.#struct, this.#enum, this.#enum, this.#enum, this.#other]);
      const type = declare.call(this, `D${index}`);
      this.#declarations += `type T${index} = ${type};\n`;
      this.#names.push(type);
    }
    return this.#declarations;
  }

  #below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor(this.#state / 2 ** 32 * limit);
  }

  #pick<T>(choices: readonly T[]): T {
    return choices[this.#below(choices.length)]!;
  }

  #several<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: least + this.#below(most - least + 1) }, (_, index) => make(index));
  }

  #type(): string {
    const choice = this.#below(20);
    if (choice < 3 && this.#names.length > 0) return this.#pick(this.#names);
    if (choice === 3) return `${this.#pick(WRAPPERS)}<${this.#type()}>`;
    if (choice === 4) return `(${this.#several(1, 4, () => `${this.#type()},`).join(" ")})`;
    return choice === 5 ? `[${this.#type()}; ${this.#below(4)}]` : this.#pick(this.#leaves);
  }

  #declare(name: string, repr: string, text: string): string {
    this.#declarations += `${repr && `#[repr(${repr})] `}${text}\n`;
    return name;
  }

  #struct(name: string): string {
    const repr = this.#pick(STRUCT_REPRS);
    // A packed type may not hold one with `repr(align)`.
    const fields = this.#several(0, 6, () => repr.includes("packed") ? this.#pick(this.#leaves) : this.#type());
    return this.#declare(name, repr, `struct ${name}(${fields.join(", ")});`);
  }

  #enum(name: string): string {
    const repr = this.#pick(ENUM_REPRS);
    const variants = this.#several(1, 5, (index) => `V${index}(${this.#several(0, 3, () => this.#type()).join(", ")})`);
    // Rust 1.96 gave a tag to a `repr(u8)` enum whose variants cannot exist, and other targets may be judged by it.
    if (repr.includes("C,") || (this.target && /^[iu]/.test(repr))) variants.push("Last(u8)");
    return this.#declare(name, repr, `enum ${name} { ${variants.join(", ")} }`);
  }

  #other(name: string): string {
    switch (this.#below(4)) {
      case 0: {
        const fields = this.#several(1, 3, (index) => `f${index}: ManuallyDrop<${this.#type()}>`);
        return this.#declare(name, this.#pick(["", "C", "align(16)"]), `union ${name} { ${fields.join(", ")} }`);
      }
      case 1: {
        const repr = this.#pick(["", "", "C", "i64", "i128"]);
        const bits = repr.startsWith("i") ? 64 : Math.min(this.#pointerBits, repr ? 32 : 64);
        const fitting = DISCRIMINANTS.filter((value) => value < 2 ** (bits - 1));
        const values = new Set(this.#several(1, 4, () => this.#pick(fitting) * this.#pick([1, 1, -1]) + 0));
        const variants = Array.from(values, (value, index) => `V${index} = ${value}`);
        return this.#declare(name, repr, `enum ${name} { ${variants.join(", ")} }`);
      }
      case 2:
        return `Result<${this.#type()}, ${this.#type()}>`;
      default:
        return `(${this.#several(2, 6, () => this.#type()).join(", ")})`;
    }
  }
}
