// A `deno test` for a release: `deno test --allow-read no_leaks.ts -- target/release/app`, from the project's root.
import { assertEquals } from "@std/assert";
import { scan } from "kiln";

Deno.test("the release binary does not say where it was built", () => {
  const { leaks, errors } = scan([Deno.args[0] ?? "target/release/app"], { prefixes: [Deno.cwd()] });
  assertEquals(errors, []);
  assertEquals(leaks.map(({ path }) => path), []);
});
