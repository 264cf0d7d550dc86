import { assertEquals, assertMatch } from "@std/assert";
import fc from "fast-check";
import { folderWith, hasTool } from "../../../tests/support/kiln.ts";
import { rendered, valueOf } from "../../../tests/support/rust.ts";
import { runWithRustc } from "../../../tests/support/rustc.ts";
import { evaluate } from "../../mod.ts";
import { floatDebug } from "./floats.ts";
import { charDebug } from "./text.ts";

const ignore = !hasTool("rustc");

function printedByRustc(items: string, body: string) {
  using folder = folderWith({ "main.rs": `${items}\nfn main() { ${body} }` });
  return runWithRustc(folder.path);
}

Deno.test("floats print as in Rust", { ignore }, () => {
  for (const [width, fractionBits] of [[32, 23n], [64, 52n]] as const) {
    const exponents = Array.from(
      { length: width === 32 ? 256 : 2048 },
      (_, exponent) => BigInt(exponent) << fractionBits,
    );
    const random = fc.sample(fc.noBias(fc.bigInt(0n, 2n ** BigInt(width) - 1n)), { seed: 1, numRuns: 3000 });
    const shortFractions = random.map((bits) => bits >> (fractionBits - 9n) << (fractionBits - 9n));
    const all = [
      ...exponents,
      ...exponents.map((bits) => bits + 1n),
      ...exponents.slice(1).map((bits) => bits - 1n),
      ...random,
      ...shortFractions,
    ];
    const body = `for bits in [${all}] { println!("{:?}", f${width}::from_bits(bits)); }`;
    assertEquals(all.map((bits) => floatDebug(bits, width)), printedByRustc("", body));
  }
});

Deno.test("every character up to the third plane is escaped as in Rust", { ignore }, () => {
  const expected = printedByRustc("", `for c in ('\\0'..'\\u{21000}').step_by(3) { println!("{} {c:?}", c as u32); }`);
  // Newer or older versions of Unicode assign other characters.
  const isSameUnicode = printedByRustc("", 'println!("{}", char::UNICODE_VERSION.0);')[0] === "17";
  const lines = isSameUnicode ? expected : expected.slice(0, 250);
  assertEquals(lines.filter((line) => line !== `${parseInt(line)} ${charDebug(parseInt(line))}`), []);
});

const PRELUDE = `use std::{cell::*, marker::*, mem::*, net::*, num::*, sync::{atomic::*, *}, time::*, *};
  #[derive(Debug)] struct Unit; #[derive(Debug)] struct Empty {} #[derive(Debug)] struct Raw { r#type: u8 }
  #[derive(Debug)] struct Tail<T: ?Sized>(u8, T); struct Flag<const ON: bool>;`;

const EXPRESSIONS = String.raw`(Unit, Empty {}, Raw { r#type: 1 }, (1,), ())
  ("a'\"\\\n\u{301}é", '\'', '"', c"a\xff\n'é\x01", b"ab")
  (Duration::ZERO, Duration::new(1, 500), Duration::from_nanos(1500), Duration::from_micros(999_999), Duration::MAX)
  (Cell::new(1), RefCell::new(7usize), RefCell::new(Cell::new(2isize)), UnsafeCell::new(1))
  (Mutex::new(true), RwLock::new(2u32), Once::new(), OnceLock::<u8>::new(), LazyLock::<u8>::new(|| 1))
  (AtomicBool::new(true), AtomicI8::new(-1), AtomicPtr::<u8>::new(ptr::null_mut()))
  (1..2, 1..=2, ..2, ..=2, 1.., .., ops::Bound::Included(1), cmp::Reverse(1), Wrapping(1), Saturating(2))
  (NonZeroI8::MIN, NonZeroU128::MAX, ptr::NonNull::<u32>::dangling(), ptr::slice_from_raw_parts(ptr::null::<u8>(), 3))
  PhantomData::<(Flag<true>, &mut str, fn(u8) -> Option<u8>, Box<dyn Fn(u8) + Send>, *const [String; 2])>
  (MaybeUninit::<Vec<u8>>::uninit(), PhantomPinned, discriminant(&Some(1)), alloc::Layout::new::<u32>())
  (Vec::<u8>::new(), String::new(), borrow::Cow::Borrowed("a"), collections::BTreeMap::<u8, u8>::new())
  (IpAddr::V4(Ipv4Addr::LOCALHOST), Ipv6Addr::UNSPECIFIED, Ipv6Addr::new(1, 0, 2, 0, 0, 3, 0, 0))
  (Ipv4Addr::BROADCAST.to_ipv6_mapped(), SocketAddr::V6(SocketAddrV6::new(Ipv6Addr::LOCALHOST, 80, 1, 2)))
  (&Raw { r#type: 2 } as &dyn fmt::Debug, &1 as &dyn any::Any, &Tail(1, [2u8, 3]) as &Tail<[u8]>, pin::Pin::static_ref(&1))
  (u8::from_str_radix("", 10), str::from_utf8(&[255, 1]), ffi::CStr::from_bytes_with_nul(b"a\0b"), UNIX_EPOCH)`
  .split("\n").map((line) => line.trim());

Deno.test("the library's types print as in Rust", { ignore }, async () => {
  const expected = printedByRustc(PRELUDE, EXPRESSIONS.map((text) => `println!("{:?}", ${text});`).join("\n"));
  const result = await evaluate({ source: PRELUDE, crateName: "main", expressions: EXPRESSIONS });
  assertEquals(result.status, "ok", rendered(result));
  assertEquals(result.items.map(({ value }) => value), expected);
});

Deno.test("what Rust cannot print is shown in angle brackets", async () => {
  const source = `struct Node(&'static Node); static A: Node = Node(&B); static B: Node = Node(&A);
    union U { small: u8, large: u16 } fn f() {}`;
  assertEquals(await valueOf(source, "&A"), "Node(Node(<cycle to A>))");
  assertEquals(
    await valueOf(source, "(U { small: 1 }, f as fn(), &raw const B)"),
    "(U { <01 __> }, <fn f>, <pointer to B>)",
  );
});

Deno.test("a value too long to print is unsupported", async () => {
  const result = await evaluate({ source: "const A: [(); 1 << 40] = [(); 1 << 40];" });
  assertEquals(result.status, "unsupported");
  assertMatch(rendered(result), /printing a value in full/);
});
