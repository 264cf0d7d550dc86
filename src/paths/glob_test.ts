import { assertEquals } from "@std/assert";
import { globMatcher } from "./glob.ts";

Deno.test("globMatcher() matches whole texts, and takes other punctuation literally", () => {
  const cases = [
    [".debug_*", ".debug_str", true],
    [".debug_*", "xdebug_str", false],
    ["/home/*", "/home/dev/app/a.c", true],
    ["/a/**/b.c", "/a/b.c", true],
    ["?.[ch]", "é.h", true],
    ["[!a-c]", "b", false],
    ["[z-a]", "b", false],
    ["C:\\(x86)\\c++[", "C:\\(x86)\\c++[", true],
  ];
  for (const [glob, text, matches] of cases) assertEquals(globMatcher([glob])(text), matches, glob);
});
