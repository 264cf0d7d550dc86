// Compiled code changes no value, error, backtrace, count of steps or limit.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { evaluate } from "../src/mod.ts";

const PRELUDE = "#![allow(warnings, long_running_const_eval, invalid_reference_casting)] #![no_std]";
const TARGETS = [undefined, "thumbv7em-none-eabi", "powerpc64-unknown-linux-gnu", "msp430-none-elf"];

/** Once compiled when it is hot, and once from the start with frequent exits. */
async function assertSameInAllTiers(text, options = {}) {
  const source = PRELUDE + text;
  const plain = await evaluate({ source, ...options, optimizationLevel: 0 });
  assertEquals(await evaluate({ source, ...options }), plain);
  assertEquals(await evaluate({ source, ...options, compiles: "always", samplingSteps: 97 }), plain);
  return plain;
}

/** Each goes wrong in the last of many turns, in which `late` is true and `at` is 1. */
const LATE_FAULTS = {
  dangling: ["let mut p = &raw const data[0];", "sum += *p; if late { let gone = 1; p = &raw const gone; }"],
  justFreed: [
    "",
    "if late { let p = { let gone = [n as u16; 2]; let p = &raw const gone[0]; data[0] = *p; p }; sum += *p; }",
  ],
  givenStates: [
    "let mut raw = [0u16; 900]; let p = raw.as_mut_ptr(); *p = 0;",
    "sum += *p; if late { *p.cast::<MaybeUninit<[u16; 40]>>() = MaybeUninit::uninit(); n += *p as u32; break; }",
  ],
  freedByCallee: ["let mut p = &raw const data[0];", "sum += *p; if late { p = leak(3); }"],
  outOfBounds: ["let p = data.as_ptr();", "sum += *p.cast::<[u16; 900]>().as_ref().unwrap().as_ptr().add(at * 899);"],
  index: ["", "sum += data[at * 8];"],
  misaligned: ["let p = data.as_ptr();", "sum += *p.byte_add(at);"],
  uninit: [
    "let mut raw = [MaybeUninit::new(0u16); 4];",
    "raw[at] = MaybeUninit::uninit(); sum += raw[1].assume_init();",
  ],
  largeUninit: [
    "let mut raw = [MaybeUninit::new(0u16); 900]; raw[2].write(1);",
    "sum += raw[1].assume_init(); if late { raw[1] = MaybeUninit::uninit(); }",
  ],
  largeCopy: [
    "let mut raw = [[MaybeUninit::new(0u16); 3]; 300]; let from = [raw[0], [MaybeUninit::uninit(); 3]];",
    "raw[7] = from[at]; sum += raw[7][2].assume_init();",
  ],
  frozen: ["let mut p = data.as_mut_ptr();", "*p = 0; if late { p = &*p as *const u16 as *mut u16; }"],
  global: ["let mut p = data.as_mut_ptr();", "*p = 0; if late { p = &raw const GLOBAL as *mut u16; }"],
  pointerAsNumber: [
    "let mut slots = [core::ptr::null::<u16>(); 2]; slots[1] = data.as_ptr();",
    "sum += *slots.as_ptr().add(at).cast::<u8>() as u16;",
  ],
  overflow: ["", "sum += (at as u16 * 0xffff) + at as u16;"],
  invalidBool: ["", "if core::mem::transmute::<u8, bool>(2 * at as u8) { sum += 1; }"],
};

for (const target of TARGETS) {
  Deno.test(`a fault late in a compiled loop is reported as at -O0, on ${target ?? "the host"}`, async () => {
    const constants = Object.entries(LATE_FAULTS).map(([name, [before, turn]]) => `
      const fn ${name}_in_loop() -> u16 { unsafe {
        let (mut data, mut sum, mut n) = ([0u16; 8], 0u16, 0u32); ${before}
        while n < 12_000 { let late = n > 11_990; let at = late as usize; ${turn} n += 1; }
        sum
      } }
      const ${name}: u16 = ${name}_in_loop();`);
    const shared = `use core::mem::MaybeUninit; static GLOBAL: u16 = 0;
      const fn leak(n: u16) -> *const u16 { if n == 0 { &raw const n } else { leak(n - 1) } }`;
    const { diagnostics } = await assertSameInAllTiers(shared + constants.join(""), { target });
    assertEquals(diagnostics.map(({ code }) => code.code), constants.map(() => "E0080"));
  });
}

Deno.test("a number that shares a register with a pointer is not looked up as one", async () => {
  const { items } = await assertSameInAllTiers(`
    enum Source<'a> { Number(u64), Place(&'a u64) }
    const fn total(source: Source) -> u64 {
      let (mut sum, mut n) = (0u64, 0);
      while n < 30_001 { sum ^= match source { Source::Number(value) => value, Source::Place(place) => *place }; n += 1; }
      sum
    }
    const BOTH: (u64, u64) = (total(Source::Place(&5)), total(Source::Number(u64::MAX)));`);
  assertEquals(items[0].value, "(5, 18446744073709551615)");
});

const RECURSIVE = `
  const fn even(n: u32, seen: &mut u32) -> (bool, u32) { *seen += 1; if n == 0 { (true, 0) } else { odd(n - 1, seen) } }
  const fn odd(n: u32, seen: &mut u32) -> (bool, u32) {
    let mut turn = 0;
    while turn < 2 { turn += n.count_ones().wrapping_add(1); }
    if n == 0 { (false, 0) } else { let (is, depth) = even(n - 1, seen); (is, depth + turn) }
  }`;

Deno.test("a step limit is met at the same step within compiled calls", async () => {
  const source = `${RECURSIVE} const ALL: u32 = { let mut seen = 0; loop { even(9, &mut seen); } };`;
  for (let maxSteps = 40_000; maxSteps < 40_012; maxSteps++) {
    assertEquals((await assertSameInAllTiers(source, { maxSteps })).status, "unsupported");
  }
});

Deno.test("compiled calls meet the recursion limit, and nest deeper than the engine's stack allows", async () => {
  const source = (limit) =>
    `#![recursion_limit = "${limit}"] ${RECURSIVE}
    const SEEN: u32 = { let mut seen = 0; even(200_000, &mut seen); seen };`;
  assertEquals((await assertSameInAllTiers(source(300_000))).items[0].value, "100001");
  assertStringIncludes((await assertSameInAllTiers(source(30_000))).diagnostics[0].message, "30000 deep");
});

Deno.test("compiled code pauses for progress, even when its few steps copy much", async () => {
  const source = `${PRELUDE}
    const ENDLESS: u8 = { let (mut a, mut b) = ([1u8; 1 << 22], [2u8; 1 << 22]); loop { a = b; b = a; } };`;
  const steps = [];
  const onProgress = (progress) => steps.push(progress.steps) > 0;
  await evaluate({ source, compiles: "always", onProgress }).catch(() => {});
  assertEquals(steps.length, 1);
  assert(steps[0] < 5_000);
});
