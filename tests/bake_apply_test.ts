// `--apply`, `--undo` and the guard. The plans run in process, and rustc judges what they write.
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { folderWith, hasTool, run } from "./support/kiln.ts";
import { applyIn, filesIn, undoIn } from "./support/baking.ts";

const ignore = !hasTool("rustc");

/** What `main.rs` prints. Any warning fails the build. */
function output(folder: string, ...flags: string[]): string {
  const built = run("rustc", ["main.rs", "--edition=2021", "-Dwarnings", "-o", "main.exe", ...flags], { cwd: folder });
  assertEquals(built.code, 0, built.stderr);
  const { stdout } = run(join(folder, "main.exe"), []);
  Deno.removeSync(join(folder, "main.exe"));
  return stdout;
}

const PROGRAM = String.raw`#![forbid(unsafe_code)]
#![warn(unused_qualifications)]
mod shapes {
    #[derive(Debug)]
    pub struct Pair(pub u8, pub &'static str);
    pub const fn twice(n: u8) -> u8 { 2 * n }
}
use shapes::{twice, Pair};

const fn slow() -> u64 {
    let (mut n, mut sum) = (0, 0);
    while n < 2_100_000 { sum += n; n += 1; }
    sum
}

/// Past rustc's limit on steps, so the program builds only if rustc does not run it.
static SLOW: u64 = slow();
const PAIR: Pair = Pair(
    twice(2), // é😀

    "two
  lines",
);
static BORROWED: &[u8] =
    &[twice(1), twice(3)];
static WIDE: [u16; 20_000] = {
    let mut all = [1; 20_000];
    all[7] = twice(4) as u16;
    all
};
struct Unit;
impl Unit {
    const BASE: u8 = 3;
    const SIX: u8 = if Self::BASE > 0 { twice(1) } else { 0 } + 4;
}
fn main() {
    const LOCAL: Option<&u8> = Some(&5);
    println!("{SLOW} {} {:?} {BORROWED:?} {} {} {LOCAL:?}", PAIR.0, PAIR.1, WIDE[7], Unit::SIX);
}
`;
const ITEMS = ["SLOW", "PAIR", "BORROWED", "WIDE", "Unit::SIX", "LOCAL"];

Deno.test("applied items build without a warning, and rustc does not run their initialisers", { ignore }, async () => {
  using folder = folderWith({ "main.rs": PROGRAM });
  await applyIn(folder.path, ITEMS);
  assertEquals(output(folder.path), '2204998950000 4 "two\\n  lines" [2, 6] 8 6 Some(5)\n');
  assertEquals((await applyIn(folder.path, ITEMS)).changes, []);
});

Deno.test("undo restores the source byte for byte, however it was saved", async () => {
  const quick = PROGRAM.replace("2_100_000", "9").replaceAll("20_000", "20");
  const forms = [quick, `\uFEFF${quick.replaceAll("\n", "\r\n").trimEnd()}`, quick.replaceAll("    ", "\t")];
  for (const form of forms) {
    using folder = folderWith({ "main.rs": form });
    const saved = filesIn(folder.path);
    await applyIn(folder.path, ITEMS);
    const applied = Deno.readTextFileSync(join(folder.path, "main.rs"));
    assertEquals(/[^\r]\n/.test(applied), /[^\r]\n/.test(form));
    assertEquals((await applyIn(folder.path, ITEMS)).changes, []);
    await undoIn(folder.path, ITEMS);
    assertEquals(filesIn(folder.path), saved);
  }
});

Deno.test("two items never share a baked file", async () => {
  using folder = folderWith({ "main.rs": "const A: u8 = 1;\n" });
  const root = join(folder.path, "main.rs");
  await applyIn(folder.path, ["A"]);
  const applied = Deno.readTextFileSync(root);
  Deno.writeTextFileSync(root, applied + applied.replace("A:", "COPY:"));
  assertStringIncludes((await applyIn(folder.path, ["COPY"])).messages, "another item includes");
  await undoIn(folder.path, ["COPY"]);
  // As another crate in the same folder would see it.
  Deno.writeTextFileSync(root, "const A: u8 = 2;");
  await applyIn(folder.path, ["A"]);
  assertEquals(Object.keys(filesIn(folder.path)).sort(), ["baked/a.rs", "baked/a_2.rs", "main.rs"]);
});

Deno.test("a refresh follows the generator, through other applied items", async () => {
  using folder = folderWith({ "main.rs": "const A: u8 = 1 + 1;\nconst B: u8 = A * 10;\n" });
  await applyIn(folder.path, ["A", "B"]);
  const root = join(folder.path, "main.rs");
  Deno.writeTextFileSync(root, Deno.readTextFileSync(root).replace("1 + 1", "let n = 3; n // three"));
  await applyIn(folder.path, ["B"]);
  assertMatch(Deno.readTextFileSync(join(folder.path, "baked/b.rs")), /^ +30$/m);
  await undoIn(folder.path, ["A"]);
  assert(Deno.readTextFileSync(root).startsWith("const A: u8 = {\n    let n = 3; n // three\n};"));
});

/** A program in which `VALUE` depends on something, and the condition that it must get. */
const GUARDS: readonly (readonly [source: string, condition: string])[] = [
  ["const VALUE: usize = { let all = [1, 2]; debug_assert!(true); all.len() };", "true"],
  ["#[cfg(a)] fn other() {} #[cfg(not(b))] const fn f() -> u8 { 1 } const VALUE: u8 = f();", "true"],
  ["const VALUE: u8 = if cfg!(debug_assertions) { 1 } else { 2 };", "cfg!(debug_assertions)"],
  [
    '#[cfg(feature = "x")] const N: u8 = 1; #[cfg(not(feature = "x"))] const N: u8 = 2; const VALUE: u8 = N;',
    'cfg!(not(feature = "x"))',
  ],
  [
    "mod x { pub const N: u8 = 1; } mod y { pub const N: u8 = 2; } #[cfg(a)] use x as z; #[cfg(not(a))] use y as z; const VALUE: u8 = z::N;",
    "cfg!(not(a))",
  ],
  ["mod x { pub const N: u8 = 1; } use x::*; #[cfg(a)] const N: u8 = 2; const VALUE: u8 = N;", "cfg!(not(a))"],
  [
    "cfg_select! { a => { type T = u8; } _ => { type T = u16; } } const VALUE: usize = size_of::<[T; 2]>();",
    "cfg!(not(a))",
  ],
  [
    "#[cfg(a)] macro_rules! n { () => { 1 } } #[cfg(not(a))] macro_rules! n { () => { 2 } } const VALUE: u8 = n!();",
    "cfg!(not(a))",
  ],
  [
    "trait T { const N: u8 = 1; } impl T for u8 { #[cfg(a)] const N: u8 = 2; } const VALUE: u8 = <u8 as T>::N;",
    "cfg!(not(a))",
  ],
  ["enum E { #[cfg(a)] A, B } const VALUE: u8 = E::B as u8;", "cfg!(not(a))"],
  ["#[cfg_attr(a, repr(align(8)))] struct S(u8); const VALUE: usize = size_of::<S>();", "cfg!(not(a))"],
  ["const VALUE: u8 = { if cfg!(debug_assertions) { assert!(true); } 1 };", "true"],
  ["const VALUE: u8 = { #[cfg(not(debug_assertions))] assert!(!cfg!(a)); 1 };", "cfg!(not(a))"],
  ["const fn n() -> usize { cfg!(a) as usize } const VALUE: usize = [0; n()].len();", "cfg!(not(a))"],
  ["const fn n() -> usize { cfg!(a) as usize } const VALUE: usize = { let n = 1; n };", "true"],
  ["const VALUE: u32 = usize::BITS;", 'cfg!(target_pointer_width = "64")'],
  ["const VALUE: [u8; 2] = 1u16.to_ne_bytes();", 'cfg!(target_endian = "little")'],
  ["const VALUE: usize = size_of::<(u8, u64)>();", 'cfg!(all(target_arch = "x86_64", target_os = "linux"))'],
  ["const VALUE: u32 = std::ffi::c_long::BITS;", 'cfg!(all(target_os = "linux", target_pointer_width = "64"))'],
];

Deno.test("the condition names what the value depends on, and nothing else", async () => {
  for (const [source, condition] of GUARDS) {
    using folder = folderWith({ "main.rs": source });
    await applyIn(folder.path, ["VALUE"]);
    assertStringIncludes(Deno.readTextFileSync(join(folder.path, "main.rs")), `= if ${condition} {\n`);
  }
});

Deno.test("a build with other features runs the initialiser, even for another type", { ignore }, async () => {
  using folder = folderWith({
    "main.rs": `mod size; static ALL: [u8; size::N] = [size::N as u8; size::N]; fn main() { print!("{ALL:?}"); }`,
    "size.rs": "#[cfg(big)] pub const N: usize = 3; #[cfg(not(big))] pub const N: usize = 2;",
  });
  await applyIn(folder.path, ["ALL"]);
  assertEquals([output(folder.path), output(folder.path, "--cfg=big")], ["[2, 2]", "[3, 3, 3]"]);
});

Deno.test("large data goes to a side file where that is allowed", { ignore }, async () => {
  using folder = folderWith({
    "main.rs": `static T: [[u32; 200]; 100] = { let mut t = [[1; 200]; 100]; t[99][3] = 7; t };
      fn main() { print!("{:?}", &T[99][2..4]); }`,
  });
  await applyIn(folder.path, ["T"]);
  assertEquals(filesIn(folder.path)["baked/t.bin"]!.length, 80_000);
  assertEquals(output(folder.path), "[1, 7]");
});

Deno.test("what cannot be applied is refused with the reason, and nothing is planned", async () => {
  const refusals = [
    ["macro_rules! make { ($n:ident) => { const $n: u8 = 1; } } make!(X);", "X", /`make!` wrote it.*-o FILE/s],
    ["struct G<const N: u8>; impl<const N: u8> G<N> { const X: u8 = N; }", "G::<1>::X", /generic arguments/],
    [
      "const fn one() -> u8 { 1 } const fn id(r: &'static u8) -> &'static u8 { r } const X: &u8 = id(&one());",
      "X",
      /item of its own/,
    ],
  ] as const;
  for (const [source, item, reason] of refusals) {
    using folder = folderWith({ "main.rs": source });
    const { changes, messages } = await applyIn(folder.path, [item]);
    assertEquals(changes, null);
    assertMatch(messages, reason);
  }
});

const LIBRARY = `
  #[derive(Debug, Clone, Copy)] pub struct Flags(u32);
  impl Flags {
    pub const fn empty() -> Self { Self(0) }
    pub const fn truncated(bits: u32) -> Self { Self(bits & 0xff) }
    pub const fn retained(bits: u32) -> Self { Self(bits) }
  }
  #[derive(Debug)] pub struct Span<T> { low: T, high: T }
  impl<T: Copy> Span<T> { pub const fn new(b: T, a: T) -> Option<Self> { Some(Self { low: a, high: b }) } }
  #[derive(Debug)] #[repr(C)] pub struct Sealed(u16, u16);
  pub const SEALED: Sealed = Sealed(1, 2);
  #[derive(Debug)] pub struct Params { small: u8, square: u64, n: u64 }
  impl Params {
    pub const fn new(n: u64) -> Self {
      let (mut square, mut i) = (0, 0);
      while i < n { square += n; i += 1; }
      Self { small: 9, square, n }
    }
    pub const fn small(&self) -> u8 { self.small }
    pub const fn square(&self) -> &u64 { &self.square }
    pub const fn n(&self) -> u64 { self.n }
  }
  #[derive(Debug)] pub struct Loose(u8, u32);
  pub const LOOSE: Loose = Loose(1, 2);`;

const USER = `use dep::*;
  const FLAGS: [Flags; 12] = {
    let (mut all, mut n) = ([Flags::empty(); 12], 0);
    while n < 12 { all[n] = Flags::retained(25 * n as u32); n += 1; }
    all
  };
  const SPAN: Span<u8> = Span::new(2, 1).unwrap();
  const COPY: Sealed = SEALED;
  const PARAMS: Params = Params::new(50_000);
  fn main() { println!("{FLAGS:?} {SPAN:?} {COPY:?} {PARAMS:?}"); }`;

Deno.test("another crate's private fields are rebuilt by a constructor, or else a transmute", { ignore }, async () => {
  using folder = folderWith({ "dep.rs": LIBRARY, "main.rs": USER });
  run("rustc", ["dep.rs", "--crate-type=lib", "--edition=2021"], { cwd: folder.path });
  const expected = output(folder.path, "--extern=dep=libdep.rlib");
  const { messages } = await applyIn(folder.path, ["FLAGS", "SPAN", "COPY", "PARAMS"], { dep: "dep.rs" });
  assertEquals(messages, "");
  assertEquals(output(folder.path, "--extern=dep=libdep.rlib"), expected);
  const baked = (name: string) => Deno.readTextFileSync(join(folder.path, `baked/${name}.rs`));
  assertStringIncludes(baked("flags"), "Flags::retained(275)");
  assertStringIncludes(baked("span"), "::new(2, 1).unwrap()");
  assertStringIncludes(baked("copy"), "transmute");
  assertStringIncludes(baked("params"), "holds(value.square(), ");
});

Deno.test("without `unsafe`, a costly constructor earns a warning and a sealed type is refused", async () => {
  const source = `#![cfg_attr(strict, forbid(unsafe_code))]\n${USER}`;
  using folder = folderWith({ "dep.rs": LIBRARY, "main.rs": source });
  const messagesFor = async (item: string) => (await applyIn(folder.path, [item], { dep: "dep.rs" })).messages;
  assertStringIncludes(await messagesFor("PARAMS"), "saves little");
  assertStringIncludes(await messagesFor("COPY"), "rules out a transmute");
  Deno.writeTextFileSync(join(folder.path, "main.rs"), "const OTHER: dep::Loose = dep::LOOSE;");
  assertStringIncludes(await messagesFor("OTHER"), "nor is its layout certain");
});
