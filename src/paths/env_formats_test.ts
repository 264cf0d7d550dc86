import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { decodePrefixMap, encodePrefixMap, encodingObstacle } from "./env_formats.ts";
import { PathRuleError } from "./scope.ts";

const path = fc.string({ unit: fc.constantFrom(..."a/:=%#+.\\ 12\né\ufeff", "😀") });

for (const format of ["standard", "colon", "escaped", "counted"] as const) {
  Deno.test(`the ${format} format reads back what it writes`, () => {
    fc.assert(
      fc.property(fc.array(fc.record({ from: path, to: path })), (all) => {
        const pairs = all.filter((pair) => !encodingObstacle(pair, format)).map((pair) => ({ ...pair }));
        assertEquals(decodePrefixMap(encodePrefixMap(pairs, format), format, "V"), pairs);
      }),
      { numRuns: 500 },
    );
  });

  Deno.test(`the ${format} format reads any text or refuses it`, () => {
    fc.assert(fc.property(path, (value) => {
      try {
        return Array.isArray(decodePrefixMap(value, format, "V"));
      } catch (thrown) {
        return thrown instanceof PathRuleError;
      }
    }));
  });
}

Deno.test("decodePrefixMap() reads each format's escapes", () => {
  assertEquals(decodePrefixMap("::x=/a%+b%.c%#+:", "standard", "V"), [{ from: "/a=b:c%+", to: "x" }]);
  assertEquals(decodePrefixMap("/a:x:/b:", "colon", "V"), [{ from: "/a", to: "x" }, { from: "/b", to: "" }]);
  assertEquals(decodePrefixMap("C\\:\\\\a:x", "escaped", "V"), [{ from: "C:\\a", to: "x" }]);
  assertEquals(decodePrefixMap("5:/é : 1:x", "counted", "V"), [{ from: "/é :", to: "x" }]);
});

Deno.test("decodePrefixMap() names the variable and the faulty item", () => {
  const faults = [
    ["standard", "ok=/x:bad", "bad"],
    ["standard", "a=b=c", "a=b=c"],
    ["standard", "a=b%", "a=b%"],
    ["standard", "a=%41", "a=%41"],
    ["standard", "a=b:c=\ufffd", "c=\ufffd"],
    ["colon", "a:b:c", "c"],
    ["escaped", "a\\b:c", "a\\b"],
    ["counted", "1:a 9:b", "9:b"],
    ["counted", "1:ab 1:c", "1:ab 1:c"],
    ["counted", "x:a", "x:a"],
  ] as const;
  for (const [format, value, item] of faults) {
    assertThrows(() => decodePrefixMap(value, format, "V"), PathRuleError, `V is malformed: the item \`${item}\``);
  }
});
