// What the library lacks is the program's fault only if the toolchain's std is known to lack it too.
import { assertEquals, assertMatch } from "@std/assert";
import { checkProject, JobSession } from "../src/jobs/mod.ts";
import { loneInput } from "../tools/library/lone_input.ts";

const IN_A_LATER_STD = [
  "const A: core::range::Later<u8> = todo!();",
  "use std::later::Item; const A: u8 = Item::SIZE;",
  "use std::mem::*; const A: usize = later_size::<u8>();",
  "const A: u32 = 1u32.later();",
  "const A: u32 = u32::LATER;",
  "const A: std::io::ErrorKind = std::io::ErrorKind::Later;",
  "const A: bool = 'a'.is_alphabetic();",
  "fn f<I: Iterator>(items: I) { items.later(); }",
  "fn f(items: std::ops::Range<u8>) { Iterator::later(items); }",
  "fn f() -> Vec<u8> { From::from(1.0f32) }",
  "struct S; impl Iterator for S { type Item = u8; fn next(&mut self) -> Option<u8> { None } } fn f() { S.later(); }",
];
const WRONG_IN_ANY = [
  "const A: u8 = missing();",
  "struct S; const A: u8 = S.later();",
  "fn f() {} const A: () = f();",
  "struct S; fn f() -> S { Default::default() }",
];

function verdict(source: string, rustVersion?: string): string {
  const crates = [{ ...loneInput("lib", source), rustVersion }];
  const { diagnostics } = checkProject(new JobSession({ crates, files: { readBytes: () => null } }, "check"));
  const words = diagnostics.flatMap((
    { level, message, notes = [] },
  ) => [level, message, ...notes.map((note) => note.message)]);
  return words.join("; ");
}

Deno.test("with a newer toolchain, what std may have gained is unsupported, and both versions are named", () => {
  for (const source of IN_A_LATER_STD) {
    assertMatch(verdict(source, "1.97.0-nightly"), /^unsupported;.*1\.95.*1\.97/, source);
  }
  for (const source of WRONG_IN_ANY) assertMatch(verdict(source, "1.97.0-nightly"), /^error;/, source);
});

Deno.test("with an unknown toolchain it is an error that names the library's version, and with that version a plain one", () => {
  for (const source of IN_A_LATER_STD) {
    assertMatch(verdict(source), /^error;.*1\.95/, source);
    assertEquals(verdict(source, "1.95.0").match(/^error;|1\.95/g), ["error;"], source);
  }
});
