import { assertEquals, assertMatch } from "@std/assert";
import { flameGraph } from "./flame_graph.ts";
import { shortPath } from "./summary.ts";

Deno.test("shortPath() starts a fetched package's file at its folder, and leaves others alone", () => {
  const paths = [
    "/home/a/.cargo/registry/src/index-19/crc-3.4.0/src/lib.rs",
    "C:\\c\\registry\\src\\i\\crc-3.4.0\\lib.rs",
    "src/registry/mod.rs",
  ];
  assertEquals(paths.map(shortPath), ["crc-3.4.0/src/lib.rs", "crc-3.4.0\\lib.rs", "src/registry/mod.rs"]);
});

Deno.test("flameGraph() keeps the end of a name that does not fit", () => {
  const costs = { steps: 1, milliseconds: 0, selfSteps: 1, selfMilliseconds: 0 };
  const tree = {
    name: `${"outer::".repeat(40)}TABLE`,
    file: null,
    line: null,
    id: 0,
    isLibrary: false,
    callees: [],
    ...costs,
  };
  assertMatch(flameGraph([tree]), />…[a-z:]+TABLE<\/text>/);
});
