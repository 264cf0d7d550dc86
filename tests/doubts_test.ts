// Where the solver gave up or approximated, a type error is a gap; elsewhere it stays an error.
import { assertEquals } from "@std/assert";
import { errorsOf } from "./support/rust.ts";

Deno.test("a mismatch under ordinary bounds is an error", async () => {
  assertEquals(await errorsOf("pub fn f<I: Iterator>(_: I) -> u8 where I::Item: Copy { true }"), ["E0308@1"]);
});

Deno.test("a mismatch under a clause that competes with impls is a gap, and a wrong name is still an error", async () => {
  const clause = "where for<'a> &'a T: IntoIterator";
  assertEquals(await errorsOf(`pub fn f<T>(_: T) -> u8 ${clause} { true }`), ["unsupported@1"]);
  assertEquals(await errorsOf(`pub fn f<T>(_: T) -> u8 ${clause} { absent }`), ["E0425@1"]);
});

Deno.test("a bound that recurses without end is a gap", async () => {
  const source = "pub trait T { const N: u8 = 1; } impl<X> T for X where (X,): T {}\npub const A: u8 = <u8 as T>::N;";
  assertEquals(await errorsOf(source), ["unsupported@2"]);
});

Deno.test("an impl that fails for want of what kiln cannot see is a gap, though a blanket impl was tried too", async () => {
  const source = `pub trait Shown {} pub trait Never {} pub trait Part {}
    impl<T: Never> Shown for T {}
    pub struct Holder<T>(T);
    impl<T: Part> Shown for Holder<T> {}
    #[derive(elsewhere::Part)] pub struct Leaf;
    fn show(_: impl Shown) {}
    pub fn f() { show(Holder(Leaf)) }`;
  assertEquals((await errorsOf(source)).at(-1), "unsupported@7");
});

Deno.test("a renamed built-in attribute is a gap, not an error", async () => {
  const found = await errorsOf("use derive as implement;\n#[implement(Clone)] pub struct Unit;");
  assertEquals(new Set(found.map((each) => each.split("@")[0])), new Set(["unsupported"]));
});

Deno.test("a member under a macro that cannot be run is held to no rule", async () => {
  const found = await errorsOf(`pub trait Shape { #[elsewhere::erase] fn scale<T>(&self); }
    pub fn take(_: &dyn Shape) {}
    pub struct Unit;
    impl Unit { #[elsewhere::fill] pub fn get(&'filled self); }`);
  assertEquals(new Set(found.map((each) => each.split("@")[0])), new Set(["unsupported"]));
});
