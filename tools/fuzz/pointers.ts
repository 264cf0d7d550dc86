// Seeded programs whose loops pass raw pointers around while allocations end, fill and empty beneath them. They try
// what compiled code remembers about memory. Most of what goes wrong does so in one turn, chosen by the seed.
import type { Target } from "../../src/rust/mod.ts";
import type { GeneratedProgram } from "./program.ts";
import { Random } from "./random.ts";

const POINTERS = ["p", "q", "r"];
const CONSTANTS = 6;
/** Elements in an allocation that gets its memory and its states only when it needs them. */
const LARGE = 200;

const PRELUDE = `#![allow(warnings, invalid_reference_casting)] #![no_std]
use core::mem::MaybeUninit;
const fn bump(p: *mut u32) -> *mut u32 { unsafe { *p ^= 5 }; p }
const fn pick(p: *mut u32, q: *mut u32, n: u32) -> *mut u32 { if n == 0 { p } else { pick(q, p, n - 1) } }
const fn clear(p: *mut [u32; ${LARGE}], n: u32) { if n == 0 { unsafe { *p = [0; ${LARGE}] } } else { clear(p, n - 1) } }
`;

class PointerStatements {
  constructor(readonly random: Random) {}

  block(depth: number, isInLoop: boolean): string {
    return this.random.several(2, 5, () => this.#statement(depth, isInLoop)).join(" ");
  }

  #statement(depth: number, isInLoop: boolean): string {
    const { random } = this;
    const choice = random.below(depth > 0 ? 16 : 10);
    const often = `sum >> ${random.below(8)} & 1 == 0`;
    const once = `turn == ${random.below(40)}`;
    if (choice < 9) return this.#access();
    if (choice === 9) {
      const pointer = random.pick(POINTERS);
      return `if ${once} { sum ^= *${pointer}; ${this.#mistake(pointer)} sum ^= *${pointer}; }`;
    }
    if (choice === 10 && isInLoop) return `if ${often} { ${random.pick(["break", "continue"])}; }`;
    if (choice < 12) return `if ${often} { ${this.block(depth - 1, isInLoop)} } else { ${this.block(0, isInLoop)} }`;
    if (choice < 14) {
      return `let mut i = 0; while i < ${2 + random.below(4)} { i += 1; turn += 1; ${this.block(depth - 1, true)} }`;
    }
    return `{ let saved = (p, q, r, slots); let mut local = ${random.pick(["[sum; 4]", `[0u32; ${LARGE}]`])}; ` +
      `${random.pick(POINTERS)} = &raw mut local as *mut u32; ${this.block(depth - 1, false)} ` +
      `if !(${once}) { (p, q, r, slots) = saved; } }`;
  }

  /** Sound for as long as each pointer has four live, initialised elements. */
  #access(): string {
    const { random } = this;
    const [a, b, c] = random.several(3, 3, () => random.pick(POINTERS));
    const index = random.pick(["0", "3", "sum as usize % 4"]);
    const read = `sum = sum.wrapping_mul(31).wrapping_add(*${a}.add(${index}));`;
    return random.pick([
      read,
      read,
      read,
      `*${a}.add(${index}) = sum ^ turn;`,
      `(*${a}.cast::<[u32; 4]>())[${index}] ^= (&*${b}.cast::<[u32; 4]>())[1];`,
      `${a} = ${b};`,
      `(${a}, ${b}) = (${b}, ${a});`,
      `${a} = if sum & 2 == 0 { ${b} } else { ${c}.add(1).sub(1) };`,
      `${a} = (${random.pick(["small", "large"])} as *mut u32).add(${index});`,
      `*${a}.cast::<[u32; 3]>() = *${b}.add(1).cast::<[u32; 3]>();`,
      `${a}.copy_from(${b}, ${index});`,
      `${a}.write_bytes(turn as u8, 2);`,
      `*large = [${random.pick(["0", "sum"])}; ${LARGE}];`,
      `slots[${index}] = ${a}; ${b} = slots[1];`,
      `large.cast::<*mut u32>().byte_add(400).write_unaligned(${a}); ` +
      `${b} = large.cast::<*mut u32>().byte_add(400).read_unaligned();`,
      `${a} = bump(${b});`,
      `${a} = pick(${b}, ${c}, sum % 3);`,
      `clear(large, 1);`,
    ]);
  }

  #mistake(pointer: string): string {
    return this.random.pick([
      `{ let mut gone = [sum; 4]; ${pointer} = &raw mut gone as *mut u32; *${pointer} = 1; }`,
      `${pointer} = large.cast(); *${pointer} = 1; *large.cast::<MaybeUninit<[u32; 10]>>() = MaybeUninit::uninit();`,
      `${pointer} = &*${pointer}.cast::<[u32; 4]>() as *const [u32; 4] as *mut u32;`,
      `${pointer} = ${pointer}.wrapping_byte_add(${this.random.pick([1, 4, 20, 800])});`,
      `${pointer} = core::ptr::null_mut();`,
      `*${pointer}.cast::<MaybeUninit<u32>>() = MaybeUninit::uninit();`,
      `*${pointer}.cast::<MaybeUninit<[u32; 4]>>() = *MaybeUninit::<[u32; 9]>::uninit().as_ptr().cast();`,
      `${pointer}.cast::<*mut u32>().write_unaligned(p);`,
      `*large.cast::<MaybeUninit<[u32; ${LARGE}]>>() = MaybeUninit::uninit();`,
    ]);
  }
}

export function generatePointerProgram(seed: number, target?: Target): Pick<GeneratedProgram, "source" | "triple"> {
  const code = new PointerStatements(new Random(seed));
  const constants = Array.from({ length: CONSTANTS }, (_, index) =>
    [
      `const C${index}: u32 = unsafe { let (mut sum, mut turn) = (${index}u32, 0u32);`,
      `let mut first = [1u32, 2, 3, 4, 5, 6, 7, 8]; let mut second = [0u32; ${LARGE}];`,
      "let (small, large) = (&raw mut first, &raw mut second);",
      "let (mut p, mut q, mut r) = (small as *mut u32, large as *mut u32, (small as *mut u32).add(4));",
      `let mut slots = [p; 4]; while turn < 40 { turn += 1; ${code.block(2, true)} } sum };\n`,
    ].join(" "));
  return { source: PRELUDE + constants.join(""), triple: target?.triple };
}
