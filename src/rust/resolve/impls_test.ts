import { assert, assertEquals, assertThrows } from "@std/assert";
import { itemNamed, load, pathOf } from "./test_support.ts";

function implCount(source, traitPath, setup?) {
  const crate = load(source, setup);
  const { resolver } = crate.session;
  const trait = traitPath.includes("::") ? resolver.libraryItem(traitPath) : itemNamed(crate, traitPath);
  return resolver.traitImpls(trait, itemNamed(crate, "S")).filter((impl) => !impl.crate.isLibrary).length;
}

Deno.test("traitImpls() follows aliases, and includes blanket impls", () => {
  const source = `
    struct S; struct Other; trait T<X> {} type Alias = S; type Same<U> = U;
    impl T<u8> for Alias {} impl<U> T<u16> for U {} impl T<u32> for Same<S> {} impl T<u64> for Other {}`;
  assertEquals(implCount(source, "T"), 3);
});

Deno.test("traitImpls() finds impls inside bodies", () => {
  const source = `
    struct S; trait T<X> {}
    macro_rules! inner { () => { impl T<u32> for S {} } }
    macro_rules! outer { () => { inner!(); } }
    const _: () = { impl T<u8> for S {} };
    impl S { fn f() { fn g() { impl T<u16> for S {} } } }
    fn h() { outer!(); }`;
  assertEquals(implCount(source, "T"), 3);
});

Deno.test("traitImpls() finds impls that another crate's macro writes inside a body", () => {
  const externs = { dep: "#[macro_export] macro_rules! mark { ($t:ty, $x:ty) => { impl T<$x> for $t {} } }" };
  const source = `
    struct S; trait T<X> {}
    macro_rules! forward { ($t:ty) => { dep::mark!($t, u16); } }
    fn f() { dep::mark!(S, u8); }
    fn g() { forward!(S); }`;
  assertEquals(implCount(source, "T", { externs }), 2);
});

Deno.test("traitImpls() finds impls in the bodies of a dependency, which are lexed late", () => {
  const calls = ["impl T<u8> for S {}", "outer!();", "outer /* */ !();", "outer\n!();", "é!();", "assert!(true);"];
  const counts = calls.map((call) => {
    const padding = " ".repeat(60);
    const dep = `
      pub struct S; pub trait T<X> {}
      macro_rules! inner { () => { impl T<u32> for S {} ${padding} } }
      macro_rules! outer { () => { inner!(); ${padding} } }
      macro_rules! é { () => { inner!(); } }
      impl S { fn f() { ${call} ${padding} } }`;
    const crate = load("", { externs: { dep } });
    const { resolver } = crate.session;
    const dependency = resolver.crateOf(crate.input.externs.get("dep"));
    return resolver.traitImpls(itemNamed(dependency, "T"), itemNamed(dependency, "S")).length;
  });
  assertEquals(counts, [1, 1, 1, 1, 1, 0]);
});

Deno.test("derives work by name, by path and renamed, unless a procedural macro shadows them", () => {
  assertEquals(implCount("#[derive(Clone)] struct S;", "clone::Clone"), 1);
  assertEquals(implCount("#[cfg_attr(all(), derive(::core::clone::Clone))] struct S;", "clone::Clone"), 1);
  assertEquals(implCount("use std::clone::Clone as Dup; #[derive(Dup)] struct S;", "clone::Clone"), 1);
  assertEquals(implCount("use pm::Clone; #[derive(Clone)] struct S;", "clone::Clone", { externs: { pm: null } }), 0);
});

Deno.test("hiddenImplsReason() names a procedural derive", () => {
  const crate = load("#[derive(pm::Pod)] struct S; #[derive(Clone)] struct T;", { externs: { pm: null } });
  const { resolver } = crate.session;
  assert(resolver.hiddenImplsReason(itemNamed(crate, "S")).includes("`Pod`"));
  assertEquals(resolver.hiddenImplsReason(itemNamed(crate, "T")), null);
});

Deno.test("hiddenImplsReason() names a procedural macro in the body that declares the type", () => {
  const crate = load("struct Outer; fn f() { struct Inner; { pm::impls!(Inner); } }", { externs: { pm: null } });
  const { resolver } = crate.session;
  assert(resolver.hiddenImplsReason(resolver.items(crate, true).at(-1)).includes("`impls`"));
  assertEquals(resolver.hiddenImplsReason(itemNamed(crate, "Outer")), null);
});

Deno.test("membersNamed() fails where a failed macro may have overridden a default", () => {
  const crate = load("trait T { const C: u8 = 1; } impl T for u8 { pm::members!(); }", { externs: { pm: null } });
  assertThrows(() => crate.session.resolver.membersNamed(itemNamed(crate, ""), "C"));
});

Deno.test("a scope has the traits that it declares, imports or implements", () => {
  const crate = load(`
    mod t {
      pub trait Named { fn f(); } pub trait Unnamed { fn f(); } pub trait Absent { fn f(); } pub trait Own { fn f(); }
      pub mod all { pub trait Globbed { fn f(); } pub use super::Unnamed as _; use super::Absent; }
    }
    use t::{Named as Renamed, all::*};
    impl t::Own for u8 { fn goal() {} }`);
  const scope = crate.session.resolver.scopeOf(itemNamed(crate, "goal"));
  assertEquals(scope.traitsDeclaring("f").map(pathOf).sort(), ["t::Named", "t::Own", "t::Unnamed", "t::all::Globbed"]);
  assertEquals(scope.traitsDeclaring("clone").map(pathOf), ["std Clone"]);
  assertEquals(scope.traitsDeclaring("add"), []);
  assertEquals(scope.blindSpot(), null);
});

Deno.test("a dependency is read only when a path reaches it", () => {
  const crate = load("use dep::X; const goal: u8 = 1;", { externs: { dep: "pub struct X;" } });
  crate.session.resolver.body(itemNamed(crate, "goal"));
  assertEquals(crate.session.sources.files.map((file) => file.path), ["src/test.rs"]);
});
