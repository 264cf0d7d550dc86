import { assertEquals, assertThrows } from "@std/assert";
import { UsageError } from "./command.ts";
import { parseArguments, parseQuantity } from "./flags.ts";

const SPECS = {
  json: { help: "" },
  level: { short: "O", value: "N", choices: ["0", "2"], help: "" },
  codegen: { short: "C", value: "OPTION", repeats: true, help: "" },
  section: { value: ["NAME", "DATA"], repeats: true, help: "" },
} as const;

Deno.test("parseArguments() reads rustc's spellings", () => {
  const { flags, operands } = parseArguments(SPECS, ["-O2", "-Ca=b", "1e3", "-C", "-1", "--codegen=", "--level", "0"]);
  assertEquals([flags.level, flags.codegen, flags.json, operands], ["0", ["a=b", "-1", ""], false, ["1e3"]]);
});

Deno.test("parseArguments() reads two-value flags and stops at --", () => {
  const args = parseArguments(SPECS, ["--section", "a", "b", "--json", "true", "--section=c", "d", "--", "--level"]);
  assertEquals(args.flags.section, [["a", "b"], ["c", "d"]]);
  assertEquals([args.operands, args.afterDashes], [["true", "--level"], ["--level"]]);
});

Deno.test("parseArguments() refuses what it cannot read", () => {
  for (const words of [["--json=1"], ["--section", "a"], ["-O3"], ["--constructor"], ["-x"]]) {
    assertThrows(() => parseArguments(SPECS, words), UsageError);
  }
});

Deno.test("parseQuantity() knows suffixes", () => {
  assertEquals(["1_000", "2e3", "1.5k"].map((text) => parseQuantity("n", text)), [1000, 2000, 1500]);
  assertEquals(parseQuantity("n", "64MiB", 1024), 64 << 20);
  for (const text of ["0", "-1", "many", ""]) assertThrows(() => parseQuantity("n", text), UsageError);
});
