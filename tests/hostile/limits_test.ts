// Input far beyond real code gets an answer or a refusal. `deno task bench hostile` measures time and memory.
import { assert, assertEquals, assertNotEquals, assertStringIncludes } from "@std/assert";
import { bake, check, evaluate } from "../../src/mod.ts";
import { DEEP, EXPLOSIVE, LONG } from "../../tools/bench/hostile_inputs.ts";
import { TYPE_SHAPES } from "../../tools/bench/type_shapes.ts";
import { folderWith, runKiln } from "../support/kiln.ts";
import { errorsOf, rendered } from "../support/rust.ts";

/** Their limits take seconds to reach, so they are left to the benchmark. */
const SLOW = /forking item macro|doubling (expression|string)|product of bindings|instances, unlimited/;
const ENDLESS = /endless|growing|forking/;
/** Those that rustc rejects, each with the code of its errors. Any other error is a false one. */
const REJECTED = {
  "forking macro": undefined,
  "growing constant": undefined,
  "growing instances": undefined,
  "growing struct": undefined,
  "long number": undefined,
  "errors on one line": "E0425",
};

// Tests run with Deno's default stack, as the library does in a script.
Deno.test("long programs are accepted", async () => {
  for (const [name, size, source] of LONG) {
    const result = await check({ source: source(size / 100) });
    assertEquals(result.status, "ok", `${name}: ${rendered(result)}`);
  }
});

Deno.test("types that share their parts are accepted at sizes that no walk of a tree could finish", async () => {
  for (const [name, , source] of TYPE_SHAPES) assertEquals(await errorsOf(source(40)), [], name);
});

Deno.test("deep programs are accepted, and far deeper ones are refused without an error", async () => {
  for (const [name, size, source] of DEEP) {
    assertEquals(await errorsOf(source(size / 10)), [], name);
    for (const depth of [size, 10 * size]) {
      assertNotEquals((await check({ source: source(depth) })).status, "error", name);
    }
  }
});

Deno.test("explosive programs come to an end with no false error, and a refusal has a place", async () => {
  for (const [name, size, source] of EXPLOSIVE.filter(([name]) => !SLOW.test(name))) {
    const { status, diagnostics } = await check({ source: source(Math.min(size, 2000)) });
    if (ENDLESS.test(name)) assertNotEquals(status, "ok", name);
    const codes = new Set(diagnostics.filter(({ level }) => level === "error").map(({ code }) => code?.code));
    assertEquals([...codes], name in REJECTED ? [REJECTED[name]] : [], name);
    assert(diagnostics.every(({ spans }) => spans.length > 0), name);
  }
});

Deno.test("running out of stack spares the other items, and later calls", async () => {
  const source = `const A: u32 = 1${" + 1".repeat(100_000)};\nconst B: u8 = 255 + 1;`;
  assertEquals(await errorsOf(source), ["unsupported@1", "E0080@2"]);
  assertEquals(await errorsOf("const A: u32 = 1 + 1;"), []);
});

Deno.test("the command line has the stack for a chain of 10,000 operators", () => {
  using folder = folderWith({ "lib.rs": `const A: u32 = 1${" + 1".repeat(10_000)};` });
  assertEquals(runKiln(["eval", "lib.rs"], { cwd: folder.path }).stdout, "A: u32 = 10001\n");
});

Deno.test("the one gap among overlapping ranges is found", async () => {
  const arms = Array.from({ length: 3000 }, (_, index) => `${index}..=${index + 3000} => {}`).join(" ");
  const result = await check({ source: `pub fn f(x: u16) { match x { ${arms} 6001.. => {} } }` });
  assertStringIncludes(rendered(result), "no arm for `6000");
});

Deno.test("or-patterns that combine in too many ways are refused", async () => {
  const pattern = (count) =>
    `pub fn f(x: [u8; ${count}], c: bool) { match x { [${"0 | _, ".repeat(count)}] if c => {} _ => {} } }`;
  assertEquals([await errorsOf(pattern(8)), await errorsOf(pattern(40))], [[], ["unsupported@1"]]);
});

Deno.test("a very long line shows its first errors, and says that there may be more", async () => {
  const source = Array.from({ length: 1000 }, (_, index) => `const C${index}: u8 = D${index};`).join(" ");
  const result = await check({ source: `${source}\nconst Z: u8 = Y;` });
  assertEquals(result.diagnostics.length, 21);
  assertStringIncludes(rendered(result), "left out");
});

Deno.test("the command line meets the stated limit on nesting before it runs out of stack", () => {
  const functions = ["|| ", "return ", "& "].map((prefix, index) => `fn f${index}() { ${prefix.repeat(50_000)}1; }\n`);
  using folder = folderWith({ "lib.rs": functions.join("") });
  const { code, stderr } = runKiln(["check", "lib.rs", "--error-format=short"], { cwd: folder.path });
  assertEquals([code, stderr.match(/^lib.rs:.*2000 levels/gm)?.length], [3, 3], stderr);
});

Deno.test("a value that shares its parts exponentially is neither printed nor baked in full", async () => {
  const source = EXPLOSIVE.find(([name]) => name === "doubling struct")![2](60);
  assertEquals((await evaluate({ source, items: ["T60_"] })).status, "unsupported");
  assertStringIncludes(rendered(await bake({ source, item: "T60_" })), "too many parts");
});
