// The optimiser changes no value, error, backtrace or limit.
import { assert, assertEquals } from "@std/assert";
import { evaluate } from "../src/mod.ts";
import { compareLevels, compareWithRustc } from "../tools/fuzz/compare.ts";
import { generatePointerProgram } from "../tools/fuzz/pointers.ts";
import { generateProgram } from "../tools/fuzz/program.ts";
import { hasTool } from "./support/kiln.ts";

Deno.test("generated programs give the same values and diagnostics in every tier", async () => {
  for (let seed = 0; seed < 24; seed++) {
    assertEquals(await compareLevels(generateProgram(seed), seed), null, `seed ${seed}`);
  }
});

Deno.test("generated loops over raw pointers give the same in every tier, and some go wrong", async () => {
  for (let seed = 0; seed < 12; seed++) {
    assertEquals(await compareLevels(generatePointerProgram(seed), seed), null, `seed ${seed}`);
  }
  const results = await Promise.all(
    [0, 1, 2, 3].map((seed) => evaluate({ source: generatePointerProgram(seed).source })),
  );
  const codes = results.flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code?.code));
  assertEquals(new Set(codes), new Set(["E0080"]));
  assert(results.flatMap(({ items }) => items).length > codes.length);
});

Deno.test("generated programs compile, and have both constants that succeed and constants that fail", async () => {
  const results = await Promise.all([0, 1, 2].map((seed) => evaluate({ source: generateProgram(seed).source })));
  const codes = results.flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code?.code));
  assertEquals(new Set(codes), new Set(["E0080"]));
  assert(results.flatMap(({ items }) => items).length > codes.length);
});

Deno.test({
  name: "generated programs agree with rustc",
  ignore: !hasTool("rustc"),
  async fn() {
    for (const seed of [0, 1, 2]) assertEquals(await compareWithRustc(generateProgram(seed)), null, `seed ${seed}`);
  },
});

async function assertSameAtBothLevels(source: string, options: { maxSteps?: number } = {}) {
  const plain = await evaluate({ source, ...options, optimizationLevel: 0 });
  assertEquals(await evaluate({ source, ...options, samplingSteps: 2 }), plain);
  return plain;
}

Deno.test("a step limit inside inlined calls is met at the same step, or loses to an earlier panic", async () => {
  const source = `
    const fn inner(n: u8) -> u8 { n + 9 }
    const fn outer(n: u8) -> u8 { inner(inner(n)) }
    const LAST: u8 = { let mut n = 0; loop { n = outer(n); } };`;
  const codes = new Set();
  for (let maxSteps = 50; maxSteps < 62; maxSteps++) {
    codes.add((await assertSameAtBothLevels(source, { maxSteps })).diagnostics[0]!.code!.code);
  }
  assertEquals(codes, new Set(["unsupported", "E0080"]));
});

Deno.test("inlined calls count towards the recursion limit", async () => {
  const source = (depth: number) => `
    const fn leaf(n: u32) -> u32 { n }
    const fn down(n: u32) -> u32 { if leaf(n) == 0 { 0 } else { down(n - 1) + 1 } }
    const DEPTH: u32 = down(${depth});`;
  assertEquals((await assertSameAtBothLevels(source(125))).status, "ok");
  assertEquals((await assertSameAtBothLevels(source(126))).status, "error");
});

Deno.test("a function that is never called is not inlined, so its constants are not evaluated", async () => {
  const source = `
    const fn cyclic() -> u32 { SUM }
    const SUM: u32 = { let mut n = 0; while n < 50 { if n > 99 { n += cyclic(); } n += 1; } n };`;
  assertEquals((await assertSameAtBothLevels(source)).items[0]!.value, "50");
});

Deno.test("a bounds check keeps its turn before a load that faults", async () => {
  const source = `
    const fn sum(a: &[u8; 9], b: &[u8; 8], i: usize) -> u8 { a[i] ^ b[i] }
    const LAST: u8 = {
      let (short, mut i) = ([1u8; 8], 0);
      loop { sum(unsafe { &*short.as_ptr().cast() }, &short, i); i += 1; }
    };`;
  assertEquals((await assertSameAtBothLevels(source)).status, "error");
});
