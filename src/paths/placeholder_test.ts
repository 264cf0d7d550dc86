import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { newPlaceholder, padPrefix } from "./placeholder.ts";

Deno.test("padPrefix() keeps naming the same folder", () => {
  const cases = [
    ["/app", 0, "/app"],
    ["/app", 3, "////app"],
    ["src", 4, ".///src"],
    ["src", 1, "src/"],
    ["../src", 1, "..//src"],
    ["", 1, "."],
    ["$ORIGIN", 2, "$ORIGIN//"],
    ["${ORIGIN}/..", 2, "${ORIGIN}///.."],
    ["@loader_path/../lib", 1, "@loader_path//../lib"],
    ["https://example.org/src", 1, "https://example.org//src"],
    ["C:\\app", 2, "C:\\\\\\app"],
    ["\\\\server\\share\\app", 1, "\\\\server\\share\\\\app"],
  ];
  for (const [prefix, extra, padded] of cases) assertEquals(padPrefix(prefix, extra), padded);
});

Deno.test("newPlaceholder() has the length asked for, and does not end like an identifier", () => {
  for (const length of [8, 18, 200, 4096]) assertMatch(newPlaceholder(length), new RegExp(`^/\\w{${length - 2}}@$`));
  for (const length of [0, 7, 4097, 9.5, NaN]) assertThrows(() => newPlaceholder(length), Error, "from 8 to 4096");
});
