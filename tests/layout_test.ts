import { assertEquals } from "@std/assert";
import { askRustc } from "../tools/cross/oracle.ts";
import { compareLayouts } from "../tools/fuzz/layouts.ts";
import { hasTool } from "./support/kiln.ts";

Deno.test("layoutOf() agrees with rustc on sizes, offsets and tags", { ignore: !hasTool("rustc") }, async () => {
  for (const seed of [1, 2, 3]) assertEquals(await compareLayouts(seed, askRustc), null, `seed ${seed}`);
});
