// A known difference from rustc, which no single case can pin: which pointers it strikes depends on their hashes.
import { assertGreater, assertLess } from "@std/assert";
import { errorsOf } from "../support/rust.ts";

const COUNT = 600;

Deno.test("a pointer with one byte of another is refused, but for a few that rustc refuses too", async () => {
  const constants = Array.from({ length: COUNT }, (_, index) => `const _: u8 = spliced(&7, ${256 * index});`);
  const source = `const fn spliced(mut whole: *const u8, offset: usize) -> u8 {
      let donor = (&9 as *const u8).wrapping_add(offset);
      unsafe { *(&raw mut whole).cast::<core::mem::MaybeUninit<u8>>() = *(&raw const donor).cast(); *whole }
    }
    ${constants.join("\n")}`;
  const refused = (await errorsOf(source)).length;
  assertGreater(refused, 0.95 * COUNT);
  // This is expected to fail once every splice is caught; the difference then leaves docs/interpreter.md.
  assertLess(refused, COUNT);
});
