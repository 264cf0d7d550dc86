import { assertEquals, assertRejects } from "@std/assert";
import { evaluate, InputError } from "../mod.ts";

const source = `
  mod a { pub const SAME: u8 = 1; const ONLY: u8 = 2; pub struct S; impl S { const HIDDEN: u8 = 3; } }
  mod b { pub const SAME: u8 = 4; pub static EXPORTED: u8 = 5; }
  pub use b::EXPORTED as ALIAS;
  struct Grid<const N: usize>;
  impl<const N: usize> Grid<N> { const AREA: usize = N * N; }
  trait Id { const ID: u8 = 6; }
  impl Id for a::S {}
  fn f() { const LOCAL: u8 = 7; }
  const _: () = assert!(true);`;

async function select(...items: string[]) {
  return (await evaluate({ source, items })).items.map(({ path, value }) => `${path} = ${value}`);
}

Deno.test("with no item, every constant that is not generic is evaluated", async () => {
  assertEquals(await select(), ["a::SAME = 1", "a::ONLY = 2", "a::S::HIDDEN = 3", "b::SAME = 4", "b::EXPORTED = 5"]);
});

Deno.test("an item is named by its path, a re-export, or a unique ending", async () => {
  assertEquals(await select("crate::b::SAME", "lib::a::SAME", "ALIAS", "ONLY", "S::HIDDEN", "LOCAL"), [
    "b::SAME = 4",
    "a::SAME = 1",
    "ALIAS = 5",
    "a::ONLY = 2",
    "a::S::HIDDEN = 3",
    "f::LOCAL = 7",
  ]);
});

Deno.test("associated constants take generic arguments", async () => {
  assertEquals(await select("Grid::<3>::AREA", "<a::S as Id>::ID", "u8::MAX"), [
    "Grid::<3>::AREA = 9",
    "<a::S as Id>::ID = 6",
    "u8::MAX = 255",
  ]);
});

Deno.test("an item that is ambiguous, generic or absent is refused", async () => {
  await assertRejects(() => select("SAME"), InputError, "could mean 2 items");
  await assertRejects(() => select("AREA"), InputError, "generic parameters");
  await assertRejects(() => select("f"), InputError, "no constant or static");
});

Deno.test("a syntax error is reported in place of the item it hides", async () => {
  assertEquals((await evaluate({ source: "mod m { const A: u8 = 1;", items: ["A"] })).status, "error");
});
