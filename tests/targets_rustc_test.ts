// Generated programs and layouts, and the library's own types, on other targets than the host.
import { assertEquals } from "@std/assert";
import { evaluate } from "../src/mod.ts";
import { builtInTarget } from "../src/rust/mod.ts";
import { deniedClaim } from "../tools/cross/oracle.ts";
import { compareLevels, compareOnTarget } from "../tools/fuzz/compare.ts";
import { compareLayouts } from "../tools/fuzz/layouts.ts";
import { generateProgram } from "../tools/fuzz/program.ts";
import { recordedRustc } from "./support/recorded_rustc.ts";
import { rendered } from "./support/rust.ts";

const TRIPLES = [
  "thumbv7em-none-eabihf",
  "i686-unknown-linux-gnu",
  "wasm32-unknown-unknown",
  "msp430-none-elf",
  "powerpc-unknown-linux-gnu",
  "s390x-unknown-linux-gnu",
];

const C_TYPES = "char schar uchar short ushort int uint long ulong longlong ulonglong".split(" ");
const CORE_TYPES = `alloc::Layout any::TypeId array::IntoIter<u8,3> cell::RefCell<u64> cell::Ref<'static,u8>
  cell::OnceCell<u64> char::ParseCharError ffi::c_double ffi::c_void ffi::FromBytesWithNulError fmt::Arguments<'static>
  fmt::Formatter<'static> mem::Discriminant<Option<u8>> net::IpAddr net::SocketAddr num::ParseIntError
  ops::RangeInclusive<u64> panic::Location<'static> slice::Iter<'static,u8> str::Chars<'static> str::Utf8Error
  task::Context<'static> task::RawWakerVTable task::Waker time::Duration`.split(/\s+/);
const ATOMICS = { 8: "AtomicBool", 16: "AtomicI16", 32: "AtomicU32", 64: "AtomicU64", ptr: "AtomicPtr<u8>" };

TRIPLES.forEach((triple, index) => {
  const target = builtInTarget(triple);

  Deno.test(`generated programs agree with rustc on ${triple}`, async () => {
    for (const seed of [index, index + TRIPLES.length]) {
      const program = generateProgram(seed, target);
      assertEquals(await compareLevels(program, seed), null, `seed ${seed}`);
      assertEquals(await compareOnTarget(program, recordedRustc), null, `seed ${seed}`);
    }
  });

  Deno.test(`generated layouts agree with rustc on ${triple}`, async () => {
    for (const seed of [index, index + TRIPLES.length]) {
      assertEquals(await compareLayouts(seed, recordedRustc, target), null, `seed ${seed}`);
    }
  });

  Deno.test(`the library's types agree with rustc on ${triple}`, async () => {
    const atomics = Object.entries(ATOMICS).filter(([width]) => target.cfg.includes(`target_has_atomic="${width}"`));
    const types = [...CORE_TYPES, ...atomics.map(([, name]) => `sync::atomic::${name}`)].map((type) => `core::${type}`);
    const expressions = [
      ...types.flatMap((type) => [`size_of::<${type}>()`, `align_of::<${type}>()`, `size_of::<Option<${type}>>()`]),
      ...C_TYPES.map((name) => `core::ffi::c_${name}::MAX`),
    ];
    const result = await evaluate({ source: "#![no_std]", expressions, target: triple });
    assertEquals(result.status, "ok", rendered(result));
    const claims = result.items.map(({ path, value }) => `${path} == ${value}`);
    assertEquals(await deniedClaim(recordedRustc, triple, "#![no_std]", claims), null);
  });
});
