import { assertEquals, assertThrows } from "@std/assert";
import { zstdCompressSync } from "node:zlib";
import { concatBytes, Reader } from "../io/reader.ts";
import { sectionContents } from "./compression.ts";

function contentsOf(stream, plainSize) {
  const compression = { method: "zstd", headerSize: 0, plainSize };
  const section = { name: ".debug_str", offset: 0, size: stream.length, compression };
  return new TextDecoder().decode(sectionContents({ reader: Reader.of(stream) }, section));
}

Deno.test("sectionContents() joins zstd frames, and rejects a stream that is cut short or too long", () => {
  const stream = concatBytes(["one ", "", "two ", "three"].map((text) => zstdCompressSync(text)));
  assertEquals(contentsOf(stream, 13), "one two three");
  assertThrows(() => contentsOf(stream.subarray(0, -2), 13), Error, ".debug_str");
  assertThrows(() => contentsOf(stream, 10), Error, "more than the 10 bytes");
});
