import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { check, evaluate, InputError, type RustOptions } from "../src/mod.ts";
import { lacksCargo as ignore, manifest, values } from "./support/cargo.ts";
import { folderWith, runKiln } from "./support/kiln.ts";

const FAULT = "const { assert!(false) };";

const WORKSPACE = {
  "Cargo.toml": manifest(
    "app",
    `[workspace]\nmembers = ["part-a", "part-b"]\n[features]\ndefault = ["large"]\nlarge = []
    [[bin]]\nname = "my-tool"\npath = "src/main.rs"\n[dev-dependencies]\npart-a = { path = "part-a" }`,
  ),
  "src/lib.rs": `pub mod sizes;
    pub const ONE: u8 = 1;
    pub fn send<T>() { const { assert!(size_of::<T>() == 4) } }
    #[cfg(test)] mod tests;`,
  "src/sizes.rs": 'pub const BUFFER: usize = if cfg!(feature = "large") { 4096 } else { 64 } * crate::ONE as usize;',
  "src/tests.rs": `#[test] fn unit() { ${FAULT} }`,
  "src/orphan.rs": "",
  "src/main.rs": "fn main() {}",
  "tests/outer.rs": `#[test] fn outer() { env!("CARGO_BIN_EXE_my-tool"); ${FAULT} }`,
  "tests/ui/small.rs": "fn main() { app::send::<part_a::Small>() }",
  "examples/shown.rs": `fn main() { ${FAULT} }`,
  "benches/timed.rs": `#[test] fn timed() { ${FAULT} }`,
  "part-a/Cargo.toml": manifest("part-a"),
  "part-a/src/lib.rs": `pub type Small = u8; pub const LAST: u8 = [1][1];`,
  "part-b/Cargo.toml": manifest("part-b"),
  "part-b/src/lib.rs": "#![no_std]",
  "part-b/build.rs":
    "fn main() {} fn narrow<T>() { const { assert!(size_of::<T>() == 4) } } fn unused() { narrow::<usize>() }",
};

Deno.test("Cargo's flags choose packages and targets", { ignore }, async (test) => {
  using folder = folderWith(WORKSPACE);
  const { path } = folder;
  const kiln = (...args: string[]) => runKiln([...args, "--offline"], { cwd: path });
  async function faultyFiles(options: RustOptions) {
    const { diagnostics } = await check({ path, offline: true, ...options });
    return diagnostics.map(({ code, spans }) => code?.code === "E0080" ? spans[0].file_name : code?.code);
  }

  await test.step("packages, with their build scripts", async () => {
    assertEquals(await faultyFiles({}), []);
    assertEquals(await faultyFiles({ packages: ["part-*"] }), ["part-a/src/lib.rs", "part-b/build.rs"]);
    assertEquals(await faultyFiles({ workspace: true, exclude: ["part-a"] }), ["part-b/build.rs"]);
    const manifestPath = join(path, "part-a/Cargo.toml");
    assertEquals(await faultyFiles({ path: undefined, manifestPath }), ["part-a/src/lib.rs"]);
  });
  await test.step("a build script is checked for the host, whatever the target", async () => {
    assertEquals(await faultyFiles({ packages: ["part-b"], target: "thumbv7em-none-eabihf" }), ["part-b/build.rs"]);
  });
  await test.step("tests, examples and benchmarks", async () => {
    assertEquals(await faultyFiles({ allTests: true }), ["src/tests.rs", "tests/outer.rs"]);
    assertEquals(await faultyFiles({ tests: ["outer"], examples: ["shown"] }), ["examples/shown.rs", "tests/outer.rs"]);
    const all = ["benches/timed.rs", "examples/shown.rs", "src/tests.rs", "tests/outer.rs"];
    assertEquals(await faultyFiles({ allTargets: true }), all);
  });
  await test.step("a crate and its test build share their faults and constants", async () => {
    assertEquals(await faultyFiles({ packages: ["part-a"], allTargets: true }), ["part-a/src/lib.rs"]);
    const { items } = await evaluate({ path, offline: true, allTargets: true });
    assertEquals(items.map(({ path }) => path), ["sizes::BUFFER", "ONE"]);
    const failed = await evaluate({ path, offline: true, allTargets: true, packages: ["part-a"] });
    assertEquals(failed.diagnostics.length, 1);
  });
  await test.step("an item of the standard library is not ambiguous", async () => {
    assertEquals(await values({ path }, "u8::MAX"), ["255"]);
  });
  await test.step("with `-p`, a file is a module or a test", async () => {
    const file = (name: string) => ({ path: join(path, name), packages: ["app"], offline: true });
    assertEquals(await values(file("src/sizes.rs")), ["4096"]);
    assertEquals(await faultyFiles(file("src/tests.rs")), ["src/tests.rs"]);
    assertEquals(await faultyFiles(file("tests/ui/small.rs")), ["src/lib.rs"]);
    await assertRejects(() => check(file("src/orphan.rs")), InputError, "not a module");
  });
  await test.step("without `-p`, a file is alone, and kiln gives the command for the package", () => {
    assertStringIncludes(kiln("kiln", "eval", "src/main.rs").stderr, "`kiln eval -p app src/main.rs --offline`");
  });
  await test.step("`--message-format json` has Cargo's envelope", () => {
    const { code, stdout } = kiln("check", "--example=shown", "--message-format=json", "--locked", "--target-dir=out");
    const [first, last] = stdout.trimEnd().split("\n").map((line) => JSON.parse(line));
    assertEquals([code, first.reason, first.message.code.code], [1, "compiler-message", "E0080"]);
    assertEquals([first.manifest_path, first.target.kind], [join(path, "Cargo.toml"), ["example"]]);
    assertEquals(last, { reason: "build-finished", success: false });
    assertEquals(Deno.statSync(join(path, "out/kiln")).isDirectory, true);
  });
  await test.step("`--profile release` gets a hint", () => {
    assertStringIncludes(kiln("check", "--profile", "release").stderr, "`--cargo-profile release`");
  });
});
