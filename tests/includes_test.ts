import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { check } from "../src/mod.ts";
import { folderWith } from "./support/kiln.ts";

Deno.test("what follows an included expression is an error, unless its lint is allowed", async () => {
  const body = 'pub fn first() -> u8 { include!("two.rs") }';
  using folder = folderWith({
    "two.rs": "1 2",
    "denied.rs": body,
    "allowed.rs": `#[allow(incomplete_include)] ${body}`,
  });
  assertEquals((await check({ path: join(folder.path, "denied.rs") })).status, "error");
  assertEquals((await check({ path: join(folder.path, "allowed.rs") })).status, "ok");
});
