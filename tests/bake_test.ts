import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { bake, type RustOptions } from "../src/mod.ts";
import { folderWith, hasTool, run, runKiln, writeFiles } from "./support/kiln.ts";
import { rendered } from "./support/rust.ts";
import { runWithRustc } from "./support/rustc.ts";

const ignore = !hasTool("rustc");

const ITEMS = `
  use std::{borrow::Cow, cell::*, cmp::Ordering, ffi::CStr, fmt::Debug, marker::PhantomData, net::*, num::*, ops::*};
  use std::{alloc::Layout, mem::*, ptr::NonNull, sync::{atomic::*, Mutex}, time::Duration};
  mod outer {
    mod hidden {
      #[derive(Debug)] pub enum Shape<T> { Dot, Pair(T, T), Box { r#type: T } }
      pub fn double<T: std::ops::Add<Output = T> + Copy>(n: T) -> T { n + n }
    }
    pub use self::hidden::{double, Shape as Form};
    pub static SHARED: [u8; 2] = [1, 2];
  }
  #[derive(Debug, Clone, Copy)] #[repr(C)] pub struct Entry { pub key: u16, pub weight: i16 }
  impl Entry { fn seven(_: u8) -> u8 { 7 } }
  #[repr(C)] pub union Bits { pub word: u32, pub bytes: [u8; 4] }
  const fn squares<const N: usize>() -> [u32; N] {
    let (mut all, mut n) = ([0; N], 0);
    while n < N { all[n] = (n * n) as u32; n += 1; }
    all
  }
  const fn entries() -> [Entry; 100] {
    let (mut all, mut n) = ([Entry { key: 0, weight: -1 }; 100], 0);
    while n < 100 { all[n].key = n as u16; n += 1; }
    all
  }`;

/** A type, a value, and what to print of it if not the whole. */
type Sample = readonly [type: string, value: string, shown?: string];

const SAMPLES: readonly Sample[] = [
  ["(i8, i128, u128, bool, char, ())", String.raw`(i8::MIN, i128::MIN, u128::MAX, true, '\'', ())`],
  [
    "[f32; 6]",
    "[0.1 + 0.2, -0.0, f32::MIN_POSITIVE / 8.0, f32::MAX, -f32::INFINITY, f32::from_bits(0xffc0_1234)]",
    ".map(f32::to_bits)",
  ],
  ["(&str, &CStr, &[u8], (u8,))", String.raw`("q\"\\\n\r\u{202e}é*/", c"a\xff\"", b"ab", (1,))`],
  ["&[&[Option<&&u8>]]", "&[&[Some(&&1), None], &[]]"],
  ["[outer::Form<u8>; 3]", "[outer::Form::Dot, outer::Form::Pair(1, 2), outer::Form::Box { r#type: 3 }]"],
  ["[fn(u8) -> u8; 3]", "[outer::double::<u8>, Entry::seven, <u8 as Not>::not]", ".map(|f| f(2))"],
  ["(&[u8], &u8)", "(&outer::SHARED, &outer::SHARED[1])"],
  ["&[u8; 2]", "&outer::SHARED", ".as_ptr().eq(&outer::SHARED.as_ptr())"],
  ["[&dyn Debug; 3]", "[&300u16, &None::<u8>, &outer::Form::Pair(1u64 << 40, 2)]"],
  [
    "(Duration, NonZeroU8, RangeInclusive<u8>, Range<u8>, Ordering)",
    "(Duration::MAX, NonZeroU8::MAX, 1..=2, 3..4, Ordering::Less)",
  ],
  [
    "(Cell<u8>, Mutex<Vec<u8>>, AtomicBool, PhantomData<u8>)",
    "(Cell::new(1), Mutex::new(Vec::new()), AtomicBool::new(true), PhantomData)",
  ],
  [
    "(SocketAddr, Cow<str>, Wrapping<u8>, *const u8)",
    '(SocketAddr::new(IpAddr::V6(Ipv6Addr::LOCALHOST), 1), Cow::Borrowed("a"), Wrapping(1), 8 as _)',
  ],
  ["&[MaybeUninit<[u8; 2]>]", "&[MaybeUninit::new([1, 2]), MaybeUninit::uninit()]", "[0].assume_init()"],
  ["(NonNull<u32>, Layout, ManuallyDrop<u8>)", "(NonNull::dangling(), Layout::new::<u64>(), ManuallyDrop::new(1))"],
  ["Bits", "Bits { bytes: [1, 2, 3, 4] }", ".word"],
  ["([u32; 300], &[u32], [[u8; 40]; 9], [Entry; 100])", "(squares(), &squares::<70>(), [[5; 40]; 9], entries())"],
];

/** Has rustc print each sample as written and as baked. */
async function compareWithRustc(
  samples: readonly Sample[],
  options: RustOptions & { hex?: boolean },
  withBytes = false,
) {
  using folder = folderWith();
  const source = ITEMS + samples.map(([type, value], index) => `const V${index}: ${type} = ${value};`).join("\n");
  let main = "";
  for (const [index, [type, , shown = ""]] of samples.entries()) {
    const result = await bake({
      source,
      item: `V${index}`,
      sideFileName: withBytes ? `${index}.bin` : undefined,
      ...options,
    });
    assert(result.baked, rendered(result));
    assertEquals(result.baked.bytes !== null, withBytes);
    writeFiles(folder.path, {
      [`baked/${index}.rs`]: result.baked.source,
      [`baked/${index}.bin`]: result.baked.bytes ?? "",
    });
    main += `const B${index}: ${type} = include!("baked/${index}.rs");
      unsafe { println!("{:?}\\n{:?}", V${index}${shown}, B${index}${shown}); }`;
  }
  writeFiles(folder.path, { "main.rs": `${source}\nfn main() { ${main} }` });
  const lines = runWithRustc(folder.path, "--edition", `${options.edition ?? 2021}`);
  assertEquals(lines.length, 2 * samples.length);
  assertEquals(lines.filter((_, index) => index % 2), lines.filter((_, index) => index % 2 === 0));
}

Deno.test("baked values equal rustc's own", { ignore }, () => compareWithRustc(SAMPLES, {}));

Deno.test("baked values compile in edition 2015, and in hexadecimal", { ignore }, () => {
  return compareWithRustc(SAMPLES.filter(([type]) => !type.includes("CStr")), { edition: 2015, hex: true });
});

Deno.test("plain data goes through a side file", { ignore }, () => {
  const whole: Sample[] = [["[u8; 3]", "[1, 2, 3]"], ["&[f64]", "&[0.1; 100]"], ["[[u32; 2]; 2]", "[squares(); 2]"]];
  return compareWithRustc([...whole, SAMPLES.at(-1)!], {}, true);
});

Deno.test("a dependency's type is named by its public path", { ignore }, async () => {
  using folder = folderWith({
    "dep.rs": "mod inner { #[derive(Debug)] pub struct Id(pub u8); } pub mod api { pub use crate::inner::*; }",
  });
  const { baked } = await bake({
    source: "",
    expression: "dep::api::Id(3)",
    externs: { dep: join(folder.path, "dep.rs") },
  });
  writeFiles(folder.path, { "id.rs": baked!.source, "main.rs": 'fn main() { println!("{:?}", include!("id.rs")); }' });
  run("rustc", ["dep.rs", "--crate-type=lib", "--edition=2021"], { cwd: folder.path });
  assertEquals(runWithRustc(folder.path, "--extern", "dep=libdep.rlib"), ["Id(3)"]);
});

Deno.test("a value that cannot be written is refused with the place and the reason", async () => {
  const source =
    `mod m { pub struct Key(u8); pub const KEY: Key = Key(1); fn hidden() {} pub const F: fn() = hidden; }`;
  const refusals = [
    ["(0, [m::KEY])", "at `.1[0]`, the field `0` of `m::Key` is private"],
    ["m::F", "`m::hidden` cannot be named here"],
    ["(|| ()) as fn()", "closure"],
    ["&1 as *const i32", "raw pointer"],
  ];
  for (const [expression, reason] of refusals) {
    const result = await bake({ source, expression: expression! });
    assertEquals(result.baked, null);
    assertStringIncludes(rendered(result), reason!);
  }
  assertStringIncludes((await bake({ source, item: "m::KEY" })).baked!.source, "crate::m::Key(1)");
});

Deno.test("bake --check notices a stale file, and bake spares the source", () => {
  using folder = folderWith({ "lib.rs": "const A: [u16; 2] = [1, 2];" });
  const status = (...args: string[]) => runKiln(["bake", "lib.rs", "A", ...args], { cwd: folder.path }).code;
  assertEquals([status("-o", "a.rs", "--bytes"), status("-o", "a.rs", "--bytes", "--check")], [0, 0]);
  writeFiles(folder.path, { "lib.rs": "const A: [u16; 2] = [1, 3];" });
  assertEquals([status("-o", "a.rs", "--bytes", "--check"), status("-o", "lib.rs")], [1, 2]);
  assertEquals(Deno.readFileSync(join(folder.path, "a.bin")), Uint8Array.of(1, 0, 2, 0));
  assertEquals([...Deno.readDirSync(folder.path)].map(({ name }) => name).sort(), ["a.bin", "a.rs", "lib.rs"]);
});
