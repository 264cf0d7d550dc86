import { assertEquals } from "@std/assert";
import { faults, itemNamed, load, meanings } from "./test_support.ts";

Deno.test("variables shadow items, and the items of an inner block shadow variables", () => {
  assertEquals(meanings("fn x() {} fn goal() { x; let x = 1; x; { x; fn x() {} } let x = 2; x }"), [
    "x",
    "let x = 1",
    "goal::x",
    "let x = 2",
  ]);
});

Deno.test("a macro's body sees the variables at its definition", () => {
  const source = `fn goal() {
    let x = 1;
    macro_rules! m { ($e:expr) => {{ x; let x = 3; x; $e }} }
    let x = 2;
    m!(x);
  }`;
  assertEquals(meanings(source), ["let x = 1", "let x = 3", "let x = 2"]);
  assertEquals(faults("macro_rules! m { () => { x } } fn f() { let x = 1; m!(); }"), ["E0425 m!()"]);
  assertEquals(faults("macro_rules! m { () => { let x = 1; } } fn f() { m!(); x; }"), ["E0425 x"]);
});

Deno.test("statement macros add variables, items and macros to their block", () => {
  const source = `
    macro_rules! m { ($v:ident) => { let $v = 1; fn early() {} macro_rules! n { () => { $v } } } }
    fn goal() { early; m!(v); n!() }`;
  assertEquals(meanings(source), ["goal::early", "let v"]);
});

Deno.test("a final macro call gives the block's value unless a semicolon follows", () => {
  for (const [ending, hasTail] of [["m!()", true], ["m! {}", true], ["m!();", false]]) {
    const crate = load(`macro_rules! m { () => { 1 } } fn goal() { ${ending} }`);
    const goal = itemNamed(crate, "goal");
    const body = goal.kind === "fn" ? crate.session.resolver.body(goal) : null;
    assertEquals(body?.kind === "block" && body.block.tail !== null, hasTail);
  }
});

Deno.test("a final macro call in parentheses is an expression, not statements", () => {
  assertEquals(faults("macro_rules! m { () => { {1} + 2 } } fn f() -> u8 { m!() }"), []);
});

Deno.test("a function without a body may name its parameters freely", () => {
  assertEquals(faults('static x: u8 = 1; trait T { fn f(x: u8); } extern "C" { fn g(y: u8, y: u8); }'), []);
});

Deno.test("paths stop at types and traits, but reach variants", () => {
  const source = `
    enum E { A, B {} } trait T { const C: u8; } type Alias = E;
    impl E { fn goal<P: T>() { E::A; E::B {}; E::other; Alias::A; Self::A; P::C; <P as T>::C; } }`;
  assertEquals(meanings(source), ["T", "E::A", "E::B", "E+1", "Alias+1", "Self+1", "<P>+1", "<P>", "T"]);
});

Deno.test("a bare generic argument is a type if it can be, and else a constant", () => {
  const source = "struct S<T, const N: u8> {} struct K {} const K: u8 = 1; const L: u8 = 1;";
  assertEquals(meanings(`${source} fn goal(_: S<K, L>) {}`), ["S", "K", "L"]);
  assertEquals(faults(`${source} fn f<const M: u8>(_: S<K, M>, _: S<K, { M }>) {}`), []);
});

Deno.test("a name in a pattern is a constant if one is in scope", () => {
  assertEquals(meanings("const A: u8 = 1; fn f() {} fn goal() { match 1 { A => 0, None => 0, f => f } }"), [
    "A",
    "std None",
    "let f",
  ]);
});

Deno.test("mistakes in patterns get rustc's codes", () => {
  assertEquals(faults("fn f() { let (Ok(x) | Err(x)) = 1; let (Some(y) | None) = 1; }"), ["E0408 None"]);
  assertEquals(faults("fn f(a: u8, a: u8) { let (b, b) = 1; }"), ["E0415 a", "E0416 b"]);
  assertEquals(faults("static S: u8 = 1; struct T(u8); fn f() { let S = 1; let T = 1; }"), ["E0530 S", "E0530 T"]);
  assertEquals(faults("fn f() { let Nope(_) = 1; let f(_) = 1; let None(_) = 1; }"), [
    "E0531 Nope",
    "E0532 f",
    "E0532 None",
  ]);
});

Deno.test("mistakes in paths get rustc's codes", () => {
  const source = "mod m {} struct S {} fn f<T: S>(_: Nope, _: m) { nope; S; nope::x; Nope {}; self; let _: Self; }";
  assertEquals(faults(source), [
    "E0404 S",
    "E0425 Nope",
    "E0573 m",
    "E0425 nope",
    "E0423 S",
    "E0433 nope",
    "E0422 Nope",
    "E0424 self",
    "E0411 Self",
  ]);
});

Deno.test("constants and inner items cannot use what surrounds them", () => {
  const source = `fn f<T, const N: usize>(a: usize) {
    [0; a]; const { a }; const X: usize = a; fn g(_: T) { a; }
    let _: [u8; N + 1]; [0; N]; const { N + 1 };
  }`;
  assertEquals(faults(source), ["E0435 a", "E0435 a", "E0435 a", "E0401 T", "E0434 a", "error N"]);
});

Deno.test("jumps find their loops, hygienically", () => {
  assertEquals(faults("fn f() { 'a: loop { 'b: { break 'b; continue 'a; } } }"), []);
  assertEquals(faults("fn f() { break; || continue; 'a: loop { || break 'a; break 'b; 'c: { break } } }"), [
    "E0268 break",
    "E0267 continue",
    "E0767 'a",
    "E0426 'b",
    "E0695 break",
  ]);
  assertEquals(faults("macro_rules! m { ($e:expr) => { 'a: loop { $e } } } fn f() { m!(break 'a) }"), ["E0426 'a"]);
});

Deno.test("endless macro recursion is an error", () => {
  assertEquals(faults("macro_rules! m { () => { m!(); } } m!(); fn f() { m!(); }").length, 2);
});

Deno.test("a macro that doubles at each level stops at the first limit it meets", () => {
  assertEquals(faults("macro_rules! m { () => { m!() + m!() } } const A: u8 = m!();").length, 1);
  assertEquals(faults("macro_rules! m { () => { n!(); n!(); } } use m as n; n!();").length, 1);
});

Deno.test("long chains need no deep recursion", () => {
  const sum = Array(100_000).fill("x").join(" + ");
  assertEquals(faults(`fn f(x: u8) { ${sum}; ${"if x {} else ".repeat(30_000)} {} }`), []);
});
