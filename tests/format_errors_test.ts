// Cases count an error at its outermost macro call, so they cannot tell these places apart.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { check } from "../src/mod.ts";

Deno.test("a moved format argument is blamed itself, in the macro that the user wrote", async () => {
  const source = 'pub fn show(text: String) {\n drop(text);\n println!("{}",\n text);\n}';
  const [error] = (await check({ source })).diagnostics;
  assertEquals(error?.spans.find((span) => span.is_primary)?.line_start, 4);
  assertStringIncludes(error?.rendered ?? "", "comes from `println!`");
});

Deno.test("formatting in a const fn is one error, whatever its arguments", async () => {
  const { diagnostics } = await check({ source: 'pub const fn fail(a: u8, b: u8) { panic!("{} {}", a, b) }' });
  assertEquals(diagnostics.map(({ code }) => code?.code), ["E0015"]);
});
