// Procedural macros, with the workspace of fixtures/macros.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { check, evaluate, type Outcome } from "../src/mod.ts";
import { folderWith, hasTool, ROOT, run, runKiln, writeFiles } from "./support/kiln.ts";
import { errorsOf, rendered } from "./support/rust.ts";

const FILES = ["Cargo.toml", "app/Cargo.toml", "app/src/main.rs", "writer/Cargo.toml", "writer/src/lib.rs"];

function workspace() {
  return folderWith(
    Object.fromEntries(FILES.map((name) => [name, Deno.readFileSync(join(ROOT, "fixtures/macros", name))])),
  );
}

/** The lines `NAME = VALUE` that the program prints when rustc builds it. */
function valuesFromRustc(cwd: string, env: Record<string, string> = {}): string[] {
  const { code, stdout, stderr } = run("cargo", ["run", "--quiet", "--offline"], { cwd, env });
  assertEquals(code, 0, stderr);
  return stdout.match(/\b[A-Z_]+ = .*/g)!;
}

function nameOf(line: string): string {
  return line.split(" ")[0]!;
}

/** Each as its level, its line and its message. */
function summaryOf({ diagnostics }: Outcome): string[] {
  return diagnostics.map(({ level, spans, message }) => `${level} ${spans[0]?.line_start}: ${message}`);
}

Deno.test("procedural macros", { ignore: !hasTool("cargo") }, async (test) => {
  using folder = workspace();
  const cwd = folder.path;
  const app = { path: join(cwd, "app"), offline: true };
  const setSource = (...lines: string[]) =>
    writeFiles(cwd, { "app/src/main.rs": [...lines, "fn main() {}"].join("\n") });
  const expected = valuesFromRustc(cwd);

  await test.step("every value is rustc's", async () => {
    const result = await evaluate({ ...app, items: expected.map(nameOf) });
    assertEquals(result.items.map(({ path, value }) => `${path} = ${value}`), expected, rendered(result));
  });
  await test.step("a value is found though no other has had its macros run", async () => {
    const names = /^(FOREIGN_|IMPL_FOR|SHADOWED|WRITTEN|NEW_NAME|IMPORTED)/;
    for (const line of expected.filter((line) => names.test(line))) {
      const result = await evaluate({ ...app, items: [nameOf(line)] });
      assertEquals(`${nameOf(line)} = ${result.items[0]?.value}`, line, rendered(result));
    }
  });
  await test.step("check skips nothing, in the macro crate either", async () => {
    const result = await check({ path: cwd, workspace: true, allTargets: true, offline: true });
    assertEquals([result.status, result.summary.bodiesSkipped], ["ok", 0], rendered(result));
  });
  await test.step("check finds failures in generated code, and panics, at the user's line", async () => {
    setSource(
      "#[writer::keep] fn kept() {",
      "  const { assert!(1 > 2) } }",
      "#[derive(writer::Checked)] struct Wide(u16);",
      "const PANICS: u8 = writer::panics!();",
      "#[derive(writer::Panics)] struct Refused;",
    );
    const result = await check(app);
    assertEquals(summaryOf(result).map((line) => line.split(":")[0]), ["error 2", "error 3", "error 4", "error 5"]);
    assertStringIncludes(rendered(result), "no such unit");
  });
  await test.step("eval runs only the macros that its constant may need", () => {
    setSource(
      "#[derive(writer::Described)] struct Used(u8);",
      "#[derive(writer::Described)] struct Unused(u8);",
      "#[writer::keep] fn unused() {}",
      "const OTHER: u8 = writer::same!(1);",
      "const fn twice(n: u8) -> u8 { let sum = n + n; sum }",
      "const PLAIN: Option<u8> = Some(twice(2));",
      "const WANTED: &str = Used::INPUT;",
    );
    const listing = runKiln(["eval", "PLAIN", "WANTED", "-p", "app", "--emit", "expanded"], { cwd }).stdout;
    assertEquals(listing.match(/^\/\/.*/gm), ["// #[derive(Described)] at app/src/main.rs:1:10"]);
    assertStringIncludes(listing, "impl Used {\n    pub const INPUT: &'static str = ");
  });
  await test.step("a macro that hangs or ends the server costs only its own items", () => {
    setSource(
      "const HANGS: u8 = writer::hangs!();",
      "const EXITS: u8 = writer::exits!();",
      "const FINE: u8 = writer::noisy!(3);",
    );
    const { code, stdout, stderr } = runKiln(["eval", "-p", "app"], { cwd, env: { KILN_MACRO_TIMEOUT: "2" } });
    assertEquals([code, stdout], [3, "FINE: u8 = 3\n"], stderr);
    assertMatch(stderr, /`hangs!`, which ran for more than 2 s[^]*`exits!`, which ended the macro server/);
  });
  await test.step("output that may not be rustc's gives no value", async () => {
    setSource(
      "const CALL: &str = writer::printed!(f(a, b));",
      "const SUM: &str = writer::printed!(a+b);",
      "macro_rules! doubled { ($e:expr) => { writer::copied!($e * 2) } }",
      "const FIVE: u8 = doubled!(1 + 2);",
      "const COUNTED: u8 = writer::next_number!();",
    );
    const result = await evaluate(app);
    assertEquals([result.status, result.items, result.diagnostics.length], ["unsupported", [], 4]);
  });
  await test.step("without build scripts no macro runs, and check says so", async () => {
    setSource("const PANICS: u8 = writer::panics!();", "#[derive(writer::Checked)] struct Wide(u16);");
    const result = await check({ ...app, noBuildScripts: true });
    assertEquals([result.status, result.diagnostics.length], ["unsupported", 2], rendered(result));
  });
});

Deno.test("check follows a benchmark into the closure that it times", async () => {
  const source = `#![feature(test)] extern crate test;
    fn timed<T>() { const { assert!(size_of::<T>() == 0) } }
    fn bench(bencher: &mut test::Bencher) { bencher.iter(|| test::black_box(timed::<u8>())) }`;
  assertEquals(await errorsOf(source), ["E0080@2"]);
});

const NIGHTLY = { RUSTUP_TOOLCHAIN: "nightly" };
const hasNightly = hasTool("rustup") && /^nightly/m.test(run("rustup", ["toolchain", "list"]).stdout);

Deno.test("procedural macros give rustc's values with a nightly toolchain", { ignore: !hasNightly }, () => {
  using folder = workspace();
  const expected = valuesFromRustc(folder.path, NIGHTLY);
  const args = ["eval", "-p", "app", "--json", ...expected.map(nameOf)];
  const { stdout, stderr } = runKiln(args, { cwd: folder.path, env: NIGHTLY });
  const items: { path: string; value: string }[] = JSON.parse(stdout).items;
  assertEquals(items.map(({ path, value }) => `${path} = ${value}`), expected, stderr);
});
