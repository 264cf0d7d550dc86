// Rust that is far longer, deeper or more explosive than real code, for the tests and the benchmark of kiln's limits.

export type Input = readonly [name: string, size: number, source: (size: number) => string];

export function list(count: number, piece: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => piece(index)).join("");
}

function nest(depth: number, open: string, core: string, close: string): string {
  return open.repeat(depth) + core + close.repeat(depth);
}

function constant(expression: string, items = ""): string {
  return `${items}\npub const A: u32 = ${expression};`;
}

function called(body: string, items = ""): string {
  return constant("f(7)", `${items}\npub const fn f(x: u32) -> u32 { ${body} }`);
}

function sizeOf(type: string, items = ""): string {
  return `${items}\npub const A: usize = size_of::<${type}>();`;
}

const UNLIMITED = '#![recursion_limit = "2000000000"]\n';

/** Correct programs that are long, at ten times the size that generated code reaches. */
export const LONG: readonly Input[] = [
  ["sum of literals", 20_000, (n) => constant(`1${" + 1".repeat(n)}`)],
  ["sum of variables", 20_000, (n) => called(`x${" + x".repeat(n)}`)],
  ["`&&` chain", 10_000, (n) => called(`if x > 0${list(n, (i) => ` && x != ${i + 9}`)} { 1 } else { 0 }`)],
  ["`||` chain", 10_000, (n) => called(`(x == 0${list(n, (i) => ` || x == ${i}`)}) as u32`)],
  ["cast chain", 10_000, (n) => called(`x${" as u32".repeat(n)}`)],
  ["method chain", 10_000, (n) => called(`x${".wrapping_add(1)".repeat(n)}`)],
  ["`else if` ladder", 10_000, (n) => called(`${list(n, (i) => `if x == ${i} { ${i} } else `)}{ 0 }`)],
  ["`else if let` ladder", 5000, (n) => called(`${list(n, (i) => `if let ${i} = x { ${i} } else `)}{ 0 }`)],
  ["`let` statements", 20_000, (n) => called(`${"let x = x + 1; ".repeat(n)}x`)],
  ["inferred variables", 20_000, (n) => called(`let v0 = 0; ${list(n, (i) => `let v${i + 1} = v${i} + 1; `)}v${n}`)],
  ["borrows", 10_000, (n) => called(`let mut y = x; ${"let r = &mut y; *r += 1; ".repeat(n)}y`)],
  ["loops", 5000, (n) => called(`let mut y = x; ${list(n, (i) => `while y < ${i} { y += 1; } `)}y`)],
  [
    "locals with destructors",
    5000,
    (n) => `pub fn f(c: bool) { ${"let s = String::new(); if c { drop(s); return; } ".repeat(n)} }`,
  ],
  ["`?` operators", 5000, (n) => `pub fn f(x: Option<u8>) -> Option<u8> { ${"x?; ".repeat(n)}x }`],
  ["closures", 5000, (n) => `pub fn f(x: u32) { ${"let c = |y: u32| x + y; c(1); ".repeat(n)} }`],
  ["match arms", 20_000, (n) => called(`match x { ${list(n, (i) => `${i} => ${i}, `)}_ => 0 }`)],
  ["guarded arms", 10_000, (n) => called(`match x { ${list(n, (i) => `y if y == ${i} => ${i}, `)}_ => 0 }`)],
  ["alternatives", 20_000, (n) => called(`match x { 0${list(n, (i) => ` | ${2 * i}`)} => 1, _ => 0 }`)],
  ["disjoint ranges", 20_000, (n) => called(`match x { ${list(n, (i) => `${3 * i}..=${3 * i + 1} => 1, `)}_ => 0 }`)],
  ["overlapping ranges", 10_000, (n) => called(`match x { ${list(n, (i) => `${i}..=${i + n} => 1, `)}${n}.. => 0 }`)],
  [
    "pair patterns",
    10_000,
    (n) => called(`match (x, x) { ${list(n, (i) => i % 2 ? `(${i}, _) => 1, ` : `(_, ${i}) => 2, `)}_ => 0 }`),
  ],
  ["string arms", 10_000, (n) => `pub fn f(s: &str) -> u8 { match s { ${list(n, (i) => `"k${i}" => 1, `)}_ => 0 } }`],
  ["byte string arms", 5000, (n) => called(`match b"k7" as &[u8] { ${list(n, (i) => `b"k${i}" => x, `)}_ => 0 }`)],
  [
    "enum variants",
    10_000,
    (n) =>
      called(
        `match E::V7 { ${list(n, (i) => `E::V${i} => x, `)}}`,
        `#[derive(Debug, Clone, Copy, PartialEq)] pub enum E { ${list(n, (i) => `V${i}, `)}}`,
      ),
  ],
  [
    "struct fields",
    10_000,
    (n) => `pub struct S { ${list(n, (i) => `f${i}: u8, `)}} pub const A: S = S { ${list(n, (i) => `f${i}: 1, `)}};`,
  ],
  [
    "impls of one trait",
    10_000,
    (n) =>
      `pub trait T { const N: u32; } pub struct S<const N: u32>; ${
        list(n, (i) => `impl T for S<${i}> { const N: u32 = ${i}; } const _: u32 = <S<${i}> as T>::N;\n`)
      }`,
  ],
  [
    "glob imports",
    5000,
    (n) => list(n, (i) => `mod m${i} { pub const C${i}: u8 = 1; } use m${i}::*; const _: u8 = C${i};\n`),
  ],
  [
    "constants in a chain",
    10_000,
    (n) => constant("C0", `${UNLIMITED}${list(n, (i) => `const C${i}: u32 = C${i + 1} + 1;\n`)}const C${n}: u32 = 0;`),
  ],
  [
    "calls in a chain",
    10_000,
    (n) =>
      constant(
        "f0()",
        `${UNLIMITED}${list(n, (i) => `const fn f${i}() -> u32 { f${i + 1}() }\n`)}const fn f${n}() -> u32 { 0 }`,
      ),
  ],
  [
    "macro calls",
    20_000,
    (n) => `macro_rules! c { ($n:ident) => { pub const $n: u8 = 1; } } ${list(n, (i) => `c!(C${i});\n`)}`,
  ],
  [
    "macro arguments",
    100_000,
    (n) => `macro_rules! a { ($($e:expr),*) => { &[$($e),*] } } pub const A: &[u32] = a!(0${", 1".repeat(n)});`,
  ],
  ["characters in a string", 20_000_000, (n) => `pub const A: &str = "${"a\\n".repeat(n / 3)}";`],
];

/** Correct programs that nest deeply. */
export const DEEP: readonly Input[] = [
  ["parentheses", 600, (n) => constant(nest(n, "(", "1", ")"))],
  ["right-hand operands", 600, (n) => constant(nest(n, "1 + (", "1", ")"))],
  ["blocks", 600, (n) => constant(nest(n, "{", "1", "}"))],
  ["inline constants", 600, (n) => constant(nest(n, "const {", "1", "}"))],
  ["negations", 600, (n) => constant(nest(n, "!", "1", ""))],
  ["calls", 600, (n) => constant(nest(n, "g(", "1", ")"), "const fn g<T>(x: T) -> T { x }")],
  ["`if`s", 600, (n) => called(nest(n, "if x > 0 {", "1", "} else { 0 }"))],
  ["`match`es", 600, (n) => called(nest(n, "match x { 0 => 0, _ => ", "1", "}"))],
  ["loops", 600, (n) => called(nest(n, "loop { break ", "x", "}"))],
  ["closures", 600, (n) => `pub fn f(x: u8) { let _c = ${nest(n, "move || ", "x", "")}; }`],
  ["arrays", 600, (n) => called(`${nest(n, "[", "x", "]")}${"[0]".repeat(n)}`)],
  ["tuples", 600, (n) => called(`let ${nest(n, "(", "y", ",)")} = ${nest(n, "(", "x", ",)")}; y`)],
  ["references", 600, (n) => called(`let ${nest(n, "& ", "y", "")} = ${nest(n, "& ", "x", "")}; y`)],
  ["slice patterns", 600, (n) => called(`let ${nest(n, "[", "y", "]")} = ${nest(n, "[", "x", "]")}; y`)],
  [
    "variant patterns",
    600,
    (n) => called(`match ${nest(n, "Some(", "x", ")")} { ${nest(n, "Some(", "y", ")")} => y, _ => 0 }`, UNLIMITED),
  ],
  ["or-patterns", 600, (n) => called(`match x { ${nest(n, "(1 | ", "2", ")")} => 1, _ => 0 }`)],
  ["generic types", 600, (n) => sizeOf(nest(n, "Option<", "u8", ">"), UNLIMITED)],
  ["array types", 600, (n) => sizeOf(nest(n, "[", "u8", "; 1]"), UNLIMITED)],
  ["function types", 600, (n) => sizeOf(nest(n, "fn(", "u8", ")"))],
  [
    "projections",
    600,
    (n) =>
      sizeOf(nest(n, "<", "u8", " as T>::U"), `${UNLIMITED}pub trait T { type U; } impl T for u8 { type U = u8; }`),
  ],
  ["modules", 600, (n) => nest(n, "pub mod m {", constant("1"), "}")],
  ["functions", 600, (n) => nest(n, "pub fn f() {", constant("1"), "}")],
  ["imports", 600, (n) => `use ${nest(n, "{", "core::mem", "}")};`],
  ["`cfg` predicates", 600, (n) => `#[cfg(${nest(n, "all(", "unix", ")")})] ${constant("1")}`],
  ["macro calls", 600, (n) => constant(nest(n, "m!(", "1", ")"), `${UNLIMITED}macro_rules! m { ($e:expr) => { $e } }`)],
  ["comments", 600, (n) => constant(`${nest(n, "/* ", "", " */")} 1`)],
];

function doubling(count: number, step: (name: string, earlier: string) => string): string {
  return list(count, (i) => step(`T${i + 1}`, `T${i}`));
}

const TWICE =
  "macro_rules! m { (; $($t:tt)*) => { 0 $($t)* }; (x $($n:ident)*; $($t:tt)*) => { m!($($n)*; $($t)* $($t)*) } }";

/** Programs that never end, or whose meaning is exponentially larger than their text. */
export const EXPLOSIVE: readonly Input[] = [
  ["endless macro", 0, () => constant("m!()", `${UNLIMITED}macro_rules! m { () => { m!() } }`)],
  ["forking macro", 0, () => constant("m!()", "macro_rules! m { () => { m!() + m!() } }")],
  [
    "forking item macro",
    60,
    (n) =>
      `macro_rules! m { () => { const _: () = (); }; (x $($t:tt)*) => { m!($($t)*); m!($($t)*); } } m!(${
        "x ".repeat(n)
      });`,
  ],
  ["doubling tokens", 60, (n) => constant(`m!(${"x ".repeat(n)}; + 1)`, TWICE)],
  [
    "doubling expression",
    60,
    (n) =>
      constant(
        `m!(1, ${"x ".repeat(n)})`,
        "macro_rules! m { ($e:expr,) => { $e }; ($e:expr, x $($t:tt)*) => { m!($e + $e, $($t)*) } }",
      ),
  ],
  [
    "doubling string",
    60,
    (n) =>
      `macro_rules! m { ($e:expr,) => { $e }; ($e:expr, x $($t:tt)*) => { m!(concat!($e, $e), $($t)*) } } pub const A: &str = m!("a", ${
        "x ".repeat(n)
      });`,
  ],
  ["ambiguous matcher", 60, (n) => `macro_rules! m { (${"$(a)* ".repeat(n)} b) => {} } m!(${"a ".repeat(n)});`],
  [
    "growing goal",
    0,
    () => constant("<u8 as T>::N", "pub trait T { const N: u32 = 1; } impl<X> T for X where (X, X): T {}"),
  ],
  [
    "growing goal, unlimited",
    0,
    () =>
      constant(
        "<u8 as T>::N",
        `${UNLIMITED}pub trait T { const N: u32 = 1; } impl<X> T for X where (X,): T, [X; 1]: T {}`,
      ),
  ],
  [
    "growing projection",
    0,
    () => sizeOf("<u8 as T>::U", "pub trait T { type U; } impl<X> T for X { type U = <(X, X) as T>::U; }"),
  ],
  [
    "growing constant",
    0,
    () => constant("S::<u8>::N", "pub struct S<X>(X); impl<X> S<X> { const N: u32 = S::<(X, X)>::N; }"),
  ],
  ["growing instances", 0, () => "fn g<X>() { g::<(X, X)>(); g::<[X; 1]>() } pub fn f() { g::<u8>() }"],
  [
    "growing instances, unlimited",
    0,
    () => `${UNLIMITED}fn g<X>() { g::<(X,)>(); g::<[X; 1]>() } pub fn f() { g::<u8>() }`,
  ],
  ["growing struct", 0, () => "pub struct S<X>(X, Option<Box<S<(X, X)>>>); pub fn f(_: S<String>) {}"],
  [
    "forking instances",
    60,
    (n) =>
      `fn T0<X>() {} ${
        doubling(n, (a, b) => `fn ${a}<X>() { ${b}::<(X,)>(); ${b}::<[X; 1]>() }`)
      } pub fn f() { T${n}::<u8>() }`,
  ],
  [
    "doubling alias",
    100,
    (n) => sizeOf(`T${n}`, `type T0 = (); ${doubling(n, (a, b) => `type ${a} = (${b}, ${b});`)}`),
  ],
  [
    "doubling generic alias",
    100,
    (n) =>
      `type T0<X> = X; ${
        doubling(n, (a, b) => `type ${a}<X> = (${b}<X>, ${b}<X>);`)
      } pub fn f<X: Copy>(x: T${n}<X>) -> T${n}<X> { let y: T${n}<_> = x; y }`,
  ],
  [
    "squaring alias",
    30,
    (n) => sizeOf(`T${n}<()>`, `type T0<X> = (X, X); ${doubling(n, (a, b) => `type ${a}<X> = ${b}<${b}<X>>;`)}`),
  ],
  [
    "doubling struct",
    100,
    (n) =>
      `pub struct T0; const T0_: T0 = T0; ${
        doubling(n, (a, b) => `pub struct ${a}(${b}, ${b}); const ${a}_: ${a} = ${a}(${b}_, ${b}_);`)
      }`,
  ],
  [
    "doubling destructor",
    40,
    (n) => `pub struct T0(String); ${doubling(n, (a, b) => `pub struct ${a}(${b}, ${b});`)} pub fn f(_: T${n}) {}`,
  ],
  ["doubling inferred type", 100, (n) => called(`let y = (); ${"let y = (y, y); ".repeat(n)}x`)],
  ["doubling inferred integer", 50, (n) => `pub fn f() { let y = 1; ${"let y = (y, y); ".repeat(n)}}`],
  [
    "doubling references",
    100,
    (n) =>
      `pub struct S(&'static [&'static S]); const T0: &S = &S(&[]); ${
        doubling(n, (a, b) => `const ${a}: &S = &S(&[${b}, ${b}]);`)
      }`,
  ],
  [
    "doubling supertraits",
    100,
    (n) =>
      `pub trait T0 {} ${
        doubling(n, (a, b) => `pub trait L${a}: ${b} {} pub trait R${a}: ${b} {} pub trait ${a}: L${a} + R${a} {}`)
      } pub fn f<X: T${n}>(x: &X) -> &dyn T0 { x }`,
  ],
  [
    "product of alternatives",
    60,
    (n) => `pub fn f(x: [u8; ${n}]) -> u8 { match x { [${"0 | 1, ".repeat(n)}] => 1, _ => 0 } }`,
  ],
  ["product of flags", 60, (n) => `pub fn f(x: [bool; ${n}]) { let [${"true | false, ".repeat(n)}] = x; }`],
  [
    "product of bindings",
    40,
    (n) => `pub fn f(x: [Result<u8, u8>; ${n}]) { let [${list(n, (i) => `Ok(a${i}) | Err(a${i}), `)}] = x; }`,
  ],
  [
    "match of many flags",
    60,
    (n) =>
      `pub fn f(x: [bool; ${n}]) { match x { ${
        list(2 * n, (i) => `[${list(n, (j) => j === i >> 1 ? `${i % 2 === 0}, ` : "_, ")}] => {}, `)
      }} }`,
  ],
  [
    "match as a formula",
    60,
    (n) =>
      `pub fn f(x: [bool; ${n}]) { match x { ${
        list(5 * n, (i) =>
          `[${
            list(
              n,
              (j) => [i * 7 % n, i * i % 59, i * i * i % 53].includes(j) ? `${(i * j * 31 + i) % 7 < 3}, ` : "_, ",
            )
          }] => {}, `)
      }} }`,
  ],
  ["vast array of nothing", 0, () => "pub const A: [[(); usize::MAX]; usize::MAX] = [[(); usize::MAX]; usize::MAX];"],
  ["long number", 1_000_000, (n) => constant("9".repeat(n))],
  ["unclosed brackets", 1_000_000, (n) => constant("([{".repeat(n))],
  ["errors on one line", 20_000, (n) => list(n, (i) => `const C${i}: u8 = D${i}; `)],
];
