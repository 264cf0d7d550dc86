// State has an owner: neither the order of crates nor another session changes an answer.
import { assertEquals } from "@std/assert";
import { renderHuman, tidyDiagnostics } from "../src/diagnostics/mod.ts";
import { PLAIN } from "../src/diagnostics/style.ts";
import { checkProject, EvalJob, JobSession, layoutOfType } from "../src/jobs/mod.ts";
import { builtInTarget } from "../src/rust/mod.ts";

const NO_FILES = { readBytes: () => null };

function crate(name, rootText, ...dependencies) {
  const externs = new Map(dependencies.map((each) => [each.name, each]));
  return { name, rootPath: `${name}.rs`, rootText, edition: 2021, crateType: "lib", cfg: [], externs, env: () => {} };
}

function orders(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((first, at) => orders(items.toSpliced(at, 1)).map((rest) => [first, ...rest]));
}

/** Each error as `CODE FILE`, after asserting that every order gives the same text and summary. */
function errorsInAnyOrder(...crates) {
  const [first, ...others] = orders(crates).map((crates) => {
    const session = new JobSession({ crates, files: NO_FILES }, "check");
    const { diagnostics, summary } = checkProject(session);
    assertEquals(session.crashes, []);
    const shown = tidyDiagnostics(session.sources, diagnostics);
    const text = shown.map((each) => renderHuman(session, each, PLAIN)).join("");
    const errors = shown.map(({ code, level, span }) => `${code ?? level} ${session.sources.fileAt(span.lo).path}`);
    return { text, summary, errors };
  });
  for (const other of others) assertEquals(other, first);
  return first.errors;
}

const DEEP = "pub const fn depth(n: u32) -> u32 { if n == 0 { 0 } else { 1 + depth(n - 1) } }";
const ROOMY = '#![recursion_limit = "512"]';
const SLOW = "{ let mut i = 0u32; while i < 3_000_000 { i += 1; } i }";

Deno.test("a crate's recursion limit does not excuse its dependency", () => {
  const b = crate("b", `${DEEP} pub const B: u32 = depth(200);`);
  assertEquals(errorsInAnyOrder(crate("a", `${ROOMY} pub const A: u32 = b::B;`, b), b), ["E0080 b.rs"]);
});

Deno.test("a dependency's constant is computed under its user's limits, and a static under its own", () => {
  const b = crate("b", `${ROOMY} ${DEEP} pub const B: u32 = depth(200); pub static S: u32 = depth(200);`);
  assertEquals(errorsInAnyOrder(crate("a", "pub const A: u32 = b::B;", b), b), ["E0080 b.rs"]);
  assertEquals(errorsInAnyOrder(crate("a", "pub static A: u32 = b::S;", b), b), []);
  const slow = crate("b", `#[allow(long_running_const_eval)] pub const B: u32 = ${SLOW};`);
  const user = (attribute) => crate("a", `${attribute} pub const A: u32 = b::B;`, slow);
  assertEquals(errorsInAnyOrder(user(""), slow), ["long_running_const_eval b.rs"]);
  assertEquals(errorsInAnyOrder(user("#![allow(long_running_const_eval)]"), slow), []);
});

Deno.test("a fault that several crates meet is reported once", () => {
  const c = crate("c", "pub const C: u8 = 255 + 1; pub fn g<const N: u8>() { const { assert!(N > 0) } }");
  const b = crate("b", "pub fn f() -> u8 { c::g::<0>(); c::C }", c);
  const a = crate("a", "pub const A: u8 = c::C; pub fn f() { c::g::<0>(); use nothing; }", b, c);
  assertEquals(errorsInAnyOrder(a, b, c), ["E0432 a.rs", "E0080 c.rs", "E0080 c.rs"]);
});

Deno.test("the impls of one crate do not disturb inference in another that does not use it", () => {
  const a = crate("a", "pub struct A; impl PartialEq<A> for u8 { fn eq(&self, _: &A) -> bool { true } }");
  const b = crate("b", "pub fn f(x: u8) -> bool { x == Default::default() }");
  assertEquals(errorsInAnyOrder(a, b), []);
});

Deno.test("two sessions with different targets live side by side", () => {
  const sessions = ["x86_64-unknown-linux-gnu", "thumbv7em-none-eabihf"].map(builtInTarget).map((target) =>
    new JobSession({ crates: [crate("a", "")], files: NO_FILES, target }, "eval")
  );
  for (const [type, sizes] of [["usize", [8, 4]], ["&str", [16, 8]], ["(u8, *const u8)", [16, 8]]]) {
    assertEquals(sessions.map((session) => layoutOfType(new EvalJob(session), type).size), sizes, type);
  }
});
