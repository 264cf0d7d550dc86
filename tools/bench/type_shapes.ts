// Correct programs whose types or traits invite a checker to take quadratic or exponential time.
import { type Input, list } from "./hostile_inputs.ts";

const DEEP = '#![recursion_limit = "2048"]\n';

const PARSERS = `${DEEP}
  pub trait Step { type In: Iterator; type Out; fn run(self, input: Self::In) -> Option<Self::Out>; }
  pub struct One<I: Iterator>(I::Item);
  pub struct Both<A, B>(A, B);
  impl<I: Iterator> Step for One<I> { type In = I; type Out = I::Item; fn run(self, _: I) -> Option<I::Item> { None } }
  impl<A: Step, B: Step<In = A::In>> Step for Both<A, B> {
    type In = A::In; type Out = (A::Out, B::Out);
    fn run(self, _: A::In) -> Option<Self::Out> { None }
  }
  pub trait Then: Step + Sized { fn then<B>(self, next: B) -> Both<Self, B> { Both(self, next) } }
  impl<S: Step> Then for S {}`;

const LAYERS = `${DEEP}
  pub trait Plain {}
  pub trait Layer<Tag> { fn tag(&self) -> Option<Tag> { None } }
  pub struct Wrap<T, F>(T, F);
  impl Plain for u8 {}
  impl<Tag, T: Plain> Layer<Tag> for T {}
  impl<Tag, T: Layer<Tag>, F: Fn()> Layer<Tag> for Wrap<T, F> {}`;

export const TYPE_SHAPES: readonly Input[] = [
  [
    "iterator adapters",
    100,
    (n) => `${DEEP}pub fn f() -> Vec<u8> { (1..4)${list(n, (i) => `.map(|v| v ^ ${i % 9})`)}.collect() }`,
  ],
  [
    "mixed adapters",
    100,
    (n) => {
      const adapters = [".filter(|v| *v > 1)", ".zip(0u8..)", ".map(|(v, _)| v)", ".flat_map(|v| [v, v])", ".skip(1)"];
      return `${DEEP}pub fn f(all: Vec<u8>) -> usize { all.into_iter()${list(n, (i) => adapters[i % 5]!)}.count() }`;
    },
  ],
  [
    "chained iterators of an unknown item",
    100,
    (n) =>
      `${DEEP}use std::iter::empty;
      pub fn f() -> Box<dyn Iterator<Item = u8>> { Box::new(empty()${".chain(empty())".repeat(n)}) }`,
  ],
  [
    "combinators with one input type",
    100,
    (n) => `${PARSERS} pub fn f<I: Iterator<Item = u8>>(input: I) { One(0)${".then(One(1))".repeat(n)}.run(input); }`,
  ],
  [
    "layers with a blanket impl",
    100,
    (n) => `${LAYERS} pub fn f() -> Option<u8> { ${"Wrap(".repeat(n)}0u8${", || ())".repeat(n)}.tag() }`,
  ],
  [
    "closures that hold the last one twice",
    100,
    (n) =>
      `${DEEP}fn twice(f: impl Fn(u8) -> u8 + Copy) -> impl Fn(u8) -> u8 + Copy { move |v| f(f(v)) }
      pub fn f() -> u8 { let f = |v| v; ${"let f = twice(f); ".repeat(n)}f(1) }`,
  ],
  [
    "async functions that await the last one",
    100,
    (n) =>
      `${DEEP}async fn a0(v: &u8) {}
      ${list(n, (i) => `pub async fn a${i + 1}(v: &u8) { a${i}(v).await }\n`)}`,
  ],
  [
    "functions that return the last one's `impl Trait` twice",
    100,
    (n) =>
      `${DEEP}fn r0() -> impl Iterator<Item = u8> { 0..1 }
      ${list(n, (i) => `fn r${i + 1}() -> impl Iterator<Item = u8> { Box::new(r${i}()).chain(Box::new(r${i}())) }\n`)}
      pub fn f() -> Option<u8> { r${n}().next() }`,
  ],
  [
    "doublings of an inferred type",
    100,
    (n) => `${DEEP}pub fn f() { let y = 1; ${"let z = (y, y); let y = &z; ".repeat(n)}}`,
  ],
  [
    "traits that share a method name",
    3000,
    (n) =>
      list(n, (i) =>
        `pub trait T${i} { fn get(&self) -> u32 { ${i} } } pub struct S${i}; impl T${i} for S${i} {}
        pub fn f${i}() -> u32 { S${i}.get() }\n`),
  ],
  [
    "glob imports in one module",
    5000,
    (n) => list(n, (i) => `mod m${i} { pub const C${i}: u8 = 1; } use m${i}::*; const _: u8 = C${i};\n`),
  ],
];
