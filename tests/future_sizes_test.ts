import { assertEquals } from "@std/assert";
import { check } from "../src/mod.ts";

/** The verdict on a program that spawns a future, where spawning requires `constant`. */
async function verdictWith(constant: string) {
  const source = `use std::future::Future;
    fn poll<F: Future<Output = u8>>() { const { assert!(size_of::<F::Output>() == 1) } }
    fn refuse<F>() { const { panic!() } }
    fn spawn<F: Future<Output = u8>>(_: F) { let _ = const { ${constant} }; }
    pub fn start() { spawn(async { 1 }) }`;
  return (await check({ source })).status;
}

Deno.test("check accepts a constant that passes for any size of a future", async () => {
  assertEquals(await verdictWith("(size_of::<(F, u64)>().next_multiple_of(align_of::<F>()), poll::<F> as fn())"), "ok");
});

Deno.test("check follows what such a constant points at", async () => {
  assertEquals(await verdictWith("(size_of::<F>(), refuse::<F> as fn())"), "error");
});

Deno.test("check gives no verdict on an assertion about the size of a future", async () => {
  assertEquals(await verdictWith("assert!(size_of::<F>() <= 4096)"), "unsupported");
  assertEquals(await verdictWith("assert!(size_of::<F>() > 8)"), "unsupported");
});
