// What `kiln check` says besides codes and lines, which the cases in fixtures/cases cover.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { check } from "../src/mod.ts";
import { errorsOf, rendered } from "./support/rust.ts";

Deno.test("check() counts skipped bodies and ranks what they lacked", async () => {
  const result = await check({
    source: `
      pub fn fine() {}
      pub fn one() { unsafe { std::arch::breakpoint() } }
      pub fn two() { unsafe { std::arch::breakpoint() } }
      pub fn three() -> usize { unsafe { std::mem::transmute(async {}) } }`,
  });
  assertEquals(result.status, "unsupported");
  assertEquals([result.summary.bodiesChecked, result.summary.bodiesSkipped], [1, 3]);
  assertEquals(result.summary.missing.map(({ bodies }) => bodies), [2, 1]);
});

Deno.test("check() reports a generic constant once for each instance that fails", async () => {
  const source = `fn odd<const N: u8>() { const { assert!(N % 2 == 1) } }
    pub fn a() { odd::<0>(); odd::<1>(); odd::<2>() }
    pub fn b() { odd::<2>() }`;
  assertEquals(await errorsOf(source), ["E0080@1", "E0080@1"]);
});

Deno.test("check() prefers a chain through live code, and marks an unused root", async () => {
  const fail = "fn fail<T>() { const { panic!() } }";
  const live = rendered(
    await check({ source: `${fail} pub fn a() { if false { fail::<u8>() } } pub fn b() { fail::<u8>() }` }),
  );
  assertStringIncludes(live, "`b` needs `fail::<u8>`");
  assert(!live.includes("stay silent"));
  assertStringIncludes(rendered(await check({ source: `${fail} fn a() { fail::<u8>() }` })), "`a` is unused code");
});

Deno.test("check() offers a const block only where one would work", async () => {
  const advice = async (value: string) =>
    rendered(await check({ source: `fn now() -> u8 { 1 } pub fn f(n: u8) { let _r: &'static _ = &${value}; }` }));
  assertStringIncludes(await advice("2u8.pow(3)"), "&const { 2u8.pow(3) }");
  assertStringIncludes(await advice("String::new()"), "const { &String::new() }");
  for (const value of ["now()", "n.pow(2)", "std::cell::Cell::new(1)"]) {
    const text = await advice(value);
    assertStringIncludes(text, "not promoted");
    assert(!text.includes("const {"), text);
  }
});
