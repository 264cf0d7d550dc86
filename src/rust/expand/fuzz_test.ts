// Mutates source text, and expects the lexer, parser and expander to end with no fault but a diagnostic.
// KILN_FUZZ_SECONDS makes it run for that long, from a fresh seed.
import { assert } from "@std/assert";
import { TestExpander } from "./test_expander.ts";

const SEEDS = String.raw`
macro_rules! m { ($v:vis $n:ident<$t:ty> = $($e:expr),* $(,)?) => { $v const $n: $t = [$({ $e }),*]; }; } m!(pub A<B<u8>> = 1, 2 + 3);
macro_rules! m { () => { 0 }; (/** d */ $h:tt $($t:tt)*) => { 1 + m!($($t)*) } } const A: u8 = m!(a /** b */ [c] 'd);
macro_rules! m { ($i:item $s:stmt; $p:pat, $b:block $m:meta, $l:literal) => { #[$m] $i fn f() { $s; let $p = $b; $l } } } m!(struct S; let a = 1; A | B, {} c(d), -1);
macro_rules! o { ($d:tt $n:path) => { macro_rules! i { ($d($d a:tt)+) => { use $n; $crate::f!{$d($d a)+} } } } } o!($ a::b); i!(c);
#[derive(Clone, Debug, Default, PartialEq, PartialOrd, Hash)] #[cfg_attr(all(unix), repr(packed))] enum E<'a, T: ?Sized = u8> where T: A { #[default] A = 1, B(&'a T::C), D { e: [u8; 2] } }
fn f<const N: usize>(&mut self, (a, ..): (u8,)) -> impl Fn() + use<> { 'a: while let S { a: 1..=2, .. } = t.0.1 { break 'a; } match a { [b @ .., _] if c => |d| -> u8 { 1 }, } }
const A: &str = concat!(1.5e3, '\u{41}', "a\n", r#"b"#, stringify!(a { b }), line!()); static B: u8 = offset_of!(A, b.0.1) + b'\x00' + c"é";
fn f() { assert!(if a { b[1] as u8 } else { S { c } }.d::<u8>() < -1); panic!("{0:>w$.1$?} {x}", a, b, w = 1); cfg_select! { unix => { 1 } _ => 2 } }
#![a] pub(in a) unsafe trait T<U>: V { type W<X>: Y; const Z: u8; } impl<U> T<U> for <A as B>::C { fn f() {} } unsafe extern "C" { safe fn g(...); } use a::{b as _, *};`
  .trim().split("\n").map((seed) => seed.match(/\w+|\s+|./g)!);

function randomBelow(seed: number) {
  return (limit: number) => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0, Math.floor(seed / 2 ** 32 * limit));
}

function mutant(random: (limit: number) => number): string {
  const pieces = SEEDS[random(SEEDS.length)]!.slice();
  for (let edits = 1 + random(3); edits > 0; edits--) {
    const donor = SEEDS[random(SEEDS.length)]!;
    const from = random(donor.length);
    pieces.splice(random(pieces.length), random(3), ...donor.slice(from, from + random(4)));
  }
  return pieces.join("");
}

Deno.test("the seeds of the fuzz test are well-formed", () => {
  for (const seed of SEEDS) assert(new TestExpander().run(seed.join("")).faults.length === 0, seed.join(""));
});

Deno.test("mutated source gives diagnostics and nothing worse", () => {
  const seconds = Number(Deno.env.get("KILN_FUZZ_SECONDS") ?? 0);
  const random = randomBelow(seconds > 0 ? Date.now() >>> 0 : 1);
  const deadline = Date.now() + seconds * 1000;
  let round = 0;
  for (; round < 4000 || Date.now() < deadline; round++) {
    const text = mutant(random);
    try {
      const { faults } = new TestExpander(([2015, 2018, 2021, 2024] as const)[round % 4]).run(text);
      assert(faults.every(({ span }) => span.lo >= 1 && span.lo <= span.hi), "a fault has no place");
    } catch (cause) {
      throw new Error(`failed on: ${text}`, { cause });
    }
  }
  if (seconds > 0) console.log(`${round} mutants`);
});
