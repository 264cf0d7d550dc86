// What users read around a value or an error: whose line leads, how items are named, and hints.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { check, evaluate } from "../src/mod.ts";
import { folderWith, runKiln } from "./support/kiln.ts";
import { errorsOf, rendered } from "./support/rust.ts";

const DEPENDENCY = `pub fn word<T>() { const { assert!(size_of::<T>() == 4) } }
pub struct Word<T>(T);
impl<T> Word<T> { pub const OK: () = assert!(size_of::<T>() == 4); }
#[macro_export] macro_rules! holds { ($test:expr) => { const _: () = assert!($test); } }`;

function withDependency(source: string, ...args: string[]): string {
  using folder = folderWith({ "dep.rs": DEPENDENCY, "mine.rs": source });
  return runKiln([...args, "mine.rs", "--extern", "dep=dep.rs"], { cwd: folder.path }).stderr;
}

Deno.test("a fault in a dependency's generic code leads with the user's call, but JSON keeps rustc's span", () => {
  const source = "fn inner<T>() { dep::word::<T>() }\npub fn send() { inner::<u8>() }\ndep::holds!(1 > 2);";
  const short = withDependency(source, "check", "--error-format", "short");
  assertMatch(short, /^mine\.rs:1:17: error\[E0080\].*dep::word::<u8>.*dep\.rs:1:28/m);
  assertMatch(short, /^mine\.rs:3:1: error\[E0080\].*dep\.rs:4:/m);
  const first = JSON.parse(withDependency(source, "check", "--error-format", "json").split("\n")[0]);
  assertEquals(first.spans.filter((span) => span.is_primary).map((span) => span.file_name), ["dep.rs"]);
  assertMatch(first.rendered, /--> mine\.rs:1:17[^]*::: dep\.rs:1:28/);
});

Deno.test("eval leads with the constant that needs a dependency's failing generic constant", () => {
  const short = withDependency("\nconst MINE: () = dep::Word::<u8>::OK;", "eval", "--error-format", "short");
  assertMatch(short, /^mine\.rs:2:7: error\[E0080\].*dep\.rs:3:/);
});

Deno.test("eval says why it prints nothing", () => {
  assertStringIncludes(withDependency("fn main() { const ANSWER: u8 = 42; }", "eval"), "`main::ANSWER`");
});

Deno.test("an item's path has the arguments that a macro was given", async () => {
  const { items } = await evaluate({
    source: `trait Params<const N: usize> { const K: usize; }
      macro_rules! params { ($t:ty) => { impl Params<{ size_of::<$t>() }> for $t { const K: usize = 1; } } }
      params!(u16);`,
  });
  assertEquals(items.map(({ path }) => path), ["<u16 as Params<2>>::K"]);
});

Deno.test("brackets past the nesting limit harm only their own item", () => {
  using folder = folderWith({ "a.rs": `const DEEP: u8 = ${"(".repeat(2100)}1${")".repeat(2100)}; const OK: u8 = 1;` });
  const { code, stdout } = runKiln(["eval", "a.rs"], { cwd: folder.path });
  assertEquals([code, stdout], [3, "OK: u8 = 1\n"]);
});

Deno.test("a trait given as a `path` fragment needs `dyn` in the edition of the macro", async () => {
  const source = "macro_rules! object { ($t:path) => { const _: Option<&$t> = None; } } object!(Send);";
  assertEquals(await errorsOf(source), ["E0782@1"]);
  assertEquals(await errorsOf(source, { edition: 2018 }), []);
});

Deno.test("values of bitflags! types show their flags' names, except in JSON", () => {
  using folder = folderWith({
    "a.rs": `macro_rules! bitflags { ($Name:ident $($flag:ident $bits:literal)*) => {
        struct $Name(Bits);
        impl $Name { $(const $flag: $Name = $Name(Bits($bits));)* }
      } }
      struct Bits(i8);
      bitflags!(Mode READ 1 WRITE 2 BOTH 3);
      const MODES: [Mode; 3] = [Mode::BOTH, Mode(Bits(-127)), Mode(Bits(0))];`,
  });
  const output = (...flags: string[]) => runKiln(["eval", "a.rs", "MODES", ...flags], { cwd: folder.path }).stdout;
  assertStringIncludes(output(), "[Mode(READ | WRITE), Mode(READ | 0x80), Mode(0x0)]");
  assertStringIncludes(output("--json"), "[Mode(Bits(3)), Mode(Bits(-127)), Mode(Bits(0))]");
});

Deno.test("an assertion in an array's length, or on a `bool` constant, shows what was compared", async () => {
  const text = rendered(
    await check({
      source: `const _: [(); 0 - !{ const OK: bool = size_of::<[u32; 5]>() == 16; OK } as usize] = [];
      const _: [(); 0 - (u8::BITS > 7) as usize] = [];
      struct Size<T>(T);
      impl<T> Size<T> { const FITS: bool = size_of::<T>() > 0 && size_of::<T>() <= 2; }
      const _: bool = Size::<u64>::FITS || Size::<u8>::FITS;
      const _: () = assert!(Size::<u64>::FITS);`,
    }),
  );
  assertEquals(text.match(/`\d+ \S+ \d+` is \w+/g), ["`20 == 16` is false", "`8 > 7` is true", "`8 <= 2` is false"]);
});
