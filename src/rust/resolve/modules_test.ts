import { assertEquals } from "@std/assert";
import { faults, faultsOf, load, meanings } from "./test_support.ts";

Deno.test("modules are found in files by rustc's rules", () => {
  const files = {
    "src/a.rs": 'pub mod b; pub mod c { pub mod d; } #[path = "beside.rs"] pub mod e;',
    "src/a/b/mod.rs": "pub mod f;",
    "src/a/b/f.rs": "pub fn one() {}",
    "src/a/c/d.rs": "pub fn two() {}",
    "src/beside.rs": "pub mod g;",
    "src/g.rs": 'include!("gen/items.rs");',
    "src/gen/items.rs": "pub mod h;",
    "src/gen/h.rs": "pub fn three() {}",
  };
  assertEquals(meanings("mod a; fn goal() { a::b::f::one; a::c::d::two; a::e::g::h::three; }", { files }), [
    "a::b::f::one",
    "a::c::d::two",
    "a::e::g::h::three",
  ]);
});

Deno.test("a module without a file, with two, or inside itself is one error", () => {
  assertEquals(faults("mod a; fn f() { a::x(); }"), ["E0583 mod a;"]);
  assertEquals(faults("mod a;", { files: { "src/a.rs": "", "src/a/mod.rs": "" } }), ["E0761 mod a;"]);
  assertEquals(faults("mod a;", { files: { "src/a.rs": '#[path = "a.rs"] mod b;' } }), ["error mod b;"]);
});

Deno.test("a file's inner attributes remove its module or share its macros", () => {
  const files = {
    "src/off.rs": "#![cfg(windows)] bad syntax",
    "src/on.rs": "#![macro_use] macro_rules! m { () => { fn made() {} } }",
  };
  assertEquals(meanings('#[path = "off.rs"] mod on; mod on; m!(); fn goal() { made }', { files }), ["made"]);
});

Deno.test("cfg applies to items and to their parts", () => {
  const source = `
    struct S<#[cfg(off)] T: Nope> { #[cfg(off)] a: Nope, #[cfg_attr(on, cfg(off))] b: Nope }
    enum E { #[cfg(off)] A(Nope), A }
    #[test] fn t() { nope }
    fn f(#[cfg(off)] x: Nope) -> u8 {
      #[cfg(off)] let y = nope;
      #[cfg(off)] nope!();
      let S { #[cfg(off)] a: Nope(_) } = S { #[cfg(off)] a: nope };
      match [#[cfg(off)] nope, 1] { #[cfg(off)] Nope(_) => 0, _ => 1 };
      #[cfg(on)] { 1 }
      #[cfg(not(on))] { nope }
    }`;
  assertEquals(faults(source, { cfg: ["on"] }), []);
});

Deno.test("imports resolve in any order, through cycles of globs", () => {
  const source = `
    use inner::*; use outer::*;
    mod outer { pub mod inner { pub use crate::b::*; } }
    mod a { pub use crate::b::*; pub enum E { V } pub use self::E::*; }
    mod b { pub use crate::a::*; pub fn f() {} }
    fn goal() { f; V; }`;
  assertEquals(meanings(source), ["b::f", "a::E::V"]);
});

Deno.test("a glob skips private names, and yields to named items", () => {
  const source = `
    mod a { fn f() {} pub fn g() {} pub struct T(u8); }
    mod b { pub fn f() {} #[allow(non_snake_case)] pub fn T() {} }
    use a::*; use b::*;
    fn g() {}
    fn goal(_: T) { f; g; T; }`;
  assertEquals(meanings(source), ["a::T", "b::f", "g", "b::T"]);
});

Deno.test("an import may share a name with the crate it comes from", () => {
  const externs = { log: "pub fn log() {} pub mod inner { pub fn f() {} }" };
  assertEquals(meanings("use log::log; use log::inner::{self as i}; fn goal() { log; i::f; }", { externs }), [
    "log::log",
    "log::inner::f",
  ]);
});

Deno.test("edition 2015 starts imports and `::` at the crate root", () => {
  const source = `
    extern crate dep as renamed;
    mod a { pub fn f() {} }
    mod b { use a::f; use renamed::g; fn goal() { f; g; ::a::f; ::std::mem::drop; } }`;
  assertEquals(meanings(source, { edition: 2015, externs: { dep: "pub fn g() {}" } }), [
    "a::f",
    "dep::g",
    "a::f",
    "std drop",
  ]);
});

Deno.test("the prelude depends on the edition and on attributes", () => {
  assertEquals(faults("fn f<T: TryFrom<u8>>() {}"), []);
  assertEquals(faults("fn f<T: TryFrom<u8>>() {}", { edition: 2018 }), ["E0405 TryFrom"]);
  assertEquals(faults("#![no_std] fn f(_: Vec<u8>, _: std::cell::Cell<u8>) {}"), ["E0425 Vec", "E0433 std"]);
  assertEquals(faults("#[no_implicit_prelude] mod a { mod b { type T = Option<u8>; } }"), ["E0425 Option"]);
});

Deno.test("a module named like a primitive type does not hide it", () => {
  assertEquals(meanings("mod u8 { pub const MAX: i8 = 1; } fn goal(_: u8) { u8::MAX; u8::MIN; str::len; }"), [
    "u8",
    "u8::MAX",
    "u8+1",
    "str+1",
  ]);
});

Deno.test("macro_rules scope is textual, and reaches out of a #[macro_use] module", () => {
  const source = `
    macro_rules! m { () => { first } }
    fn first() {} fn second() {}
    #[macro_use] mod a { macro_rules! m { () => { second } } }
    mod b { macro_rules! m { () => { nope } } }
    fn goal() { m!() }
    macro_rules! m { () => { nope } }`;
  assertEquals(meanings(source), ["second"]);
  assertEquals(faults("fn f() { m!() } macro_rules! m { () => {} }"), ["error m"]);
});

Deno.test("a macro found by path may come from a later expansion", () => {
  const source = `
    made::second!();
    self::first!();
    macro_rules! first { () => { mod made { macro_rules! second { () => { fn f() {} } } pub(crate) use second; } } }
    use first;
    fn goal() { f }`;
  assertEquals(meanings(source), ["f"]);
});

Deno.test("exported macros reach their own crate", () => {
  const externs = {
    dep: `
      pub fn f() {}
      mod deep { #[macro_export] macro_rules! inner { () => { $crate::f } } }
      #[macro_export(local_inner_macros)] macro_rules! outer { () => { inner!() } }`,
  };
  assertEquals(meanings("fn goal() { dep::outer!() }", { externs }), ["dep::f"]);
  assertEquals(meanings("#[macro_use] extern crate dep; mod a { fn goal() { inner!() } }", { externs }), ["dep::f"]);
});

Deno.test("mistakes among items get rustc's codes", () => {
  assertEquals(faults("mod m {} use m::x; use nope::y; use m::a::b::c; fn f() { x; y; }"), [
    "E0432 m::x",
    "E0432 nope",
    "E0433 a",
  ]);
  assertEquals(faults("struct D; struct D;"), ["E0428 struct D;"]);
  assertEquals(faults("mod m { pub fn f() {} } fn f() {} use m::f;"), ["E0255 m::f"]);
  assertEquals(faults("struct S<T, T> { a: u8, a: u8 }"), ["E0403 T", "E0124 a"]);
  assertEquals(faults("trait T {} impl T for u8 { const C: u8 = 1; }"), ["E0438 const C: u8 = 1;"]);
  assertEquals(faults("mod a { pub fn f() {} } mod b { pub fn f() {} } use {a::*, b::*}; fn g() { f }"), ["E0659 f"]);
  assertEquals(faults("use self::a as b; use self::b as a;").length, 1);
});

Deno.test("a near miss suggests the name", () => {
  const [fault] = faultsOf(load("fn f() { let length = 1; lenght; }"));
  assertEquals(fault!.notes![0]!.replacement, "length");
});

Deno.test("what kiln may merely lack is unsupported, and only where it is needed", () => {
  assertEquals(faults("use std::os::no_such::Thing;"), []);
  assertEquals(faults("use std::no_such::Thing;"), ["E0432 no_such"]);
  assertEquals(faults("use std::os::no_such::Thing; fn f(_: Thing) {}"), ["unsupported no_such"]);
  assertEquals(faults("use std::arch::x86_64::*; fn f() { unheard_of() }"), ["unsupported unheard_of"]);
  assertEquals(faults("use std::mem::*; fn f() { unheard_of() }"), ["E0425 unheard_of"]);
  assertEquals(faults("use std::concat; fn f() { concat::x() }"), ["unsupported concat"]);
  assertEquals(faults("use std::os::no_such::*; fn f() { match 1 { LIMIT => {} other => {} } }"), [
    "unsupported LIMIT",
  ]);
});

Deno.test("procedural macros harm only what they may define", () => {
  const externs = { pm: null };
  assertEquals(faults("#[derive(pm::Builder)] #[helper] struct S; fn f(_: S) {}", { externs }), [
    "unsupported pm::Builder",
  ]);
  assertEquals(faults("#[derive(pm::Builder)] struct S; fn f(_: SBuilder) {}", { externs }), [
    "unsupported pm::Builder",
    "unsupported SBuilder",
  ]);
  assertEquals(meanings("#[pm::rewrite] struct S; struct T; fn goal(_: S, _: T) {}", { externs }), [
    "unsupported",
    "T",
  ]);
  assertEquals(meanings("use pm::packed; #[derive(Clone)] #[packed] struct S; fn goal(_: S) {}", { externs }), [
    "unsupported",
  ]);
  assertEquals(faults("use pm::*; fn f() { assert!(true); sql!(); }", { externs }), ["unsupported sql"]);
});

Deno.test("what depends on a build script that was not run is unsupported", () => {
  const unknowns = { missing: "build scripts", cfg: (name) => name === "maybe", env: () => true };
  const source = `
    mod a { pub fn g() {} pub fn h() {} } use a::*;
    #[cfg(maybe)] fn f() {} #[cfg(not(maybe))] fn f() {} #[cfg(maybe)] use a::h as g;
    struct S { #[cfg(maybe)] x: u8 }
    fn goal(_: S) { f; g; h; }`;
  assertEquals(meanings(source, { unknowns }), ["unsupported", "unsupported", "unsupported", "a::h"]);
  assertEquals(faults('const A: Option<&str> = option_env!("A");', { unknowns }), ['unsupported option_env!("A")']);
});

Deno.test("an unknown derive is an error only where no dependency could define it", () => {
  assertEquals(faults("#[derive(Debgu)] struct S;"), ["error Debgu"]);
  assertEquals(faults("#[macro_use] extern crate pm; #[derive(Pod)] struct S;", { externs: { pm: null } }), [
    "unsupported Pod",
  ]);
});
