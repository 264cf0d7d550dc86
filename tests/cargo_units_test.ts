// How each crate is compiled is for Cargo to say. The expected values are those that `cargo run` prints.
import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { check, InputError } from "../src/mod.ts";
import { lacksCargo as ignore, manifest, values } from "./support/cargo.ts";
import { folderWith, run, runKiln, writeFiles } from "./support/kiln.ts";
import { rendered } from "./support/rust.ts";

const rustflags = (...flags: string[]) => [`build.rustflags=${JSON.stringify(flags)}`];

function commitAll(cwd: string) {
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "first"]]) run("git", args, { cwd });
}

const SETTINGS = {
  "Cargo.toml": manifest(
    "p",
    `[dependencies]\nd = { path = "d" }
    [profile.aborting]\ninherits = "dev"\npanic = "abort"
    [profile.aborting.package.d]\noverflow-checks = false`,
  ),
  "d/Cargo.toml": manifest("d"),
  "d/src/lib.rs": "pub const fn add(a: u8) -> u8 { a + 200 }",
  "src/lib.rs": `const fn add(a: u8) -> u8 { a + 200 }
    pub const OWN: u8 = add(100);
    pub const THEIRS: u8 = d::add(100);
    pub const ABORTS: (bool, bool) = (cfg!(panic = "abort"), cfg!(panic = "unwind"));
    pub const ASSERTS: bool = cfg!(debug_assertions);
    pub const POPCNT: bool = cfg!(target_feature = "popcnt");
    pub const FILE: &str = file!();
    pub const SITE: (bool, Option<&str>) = (cfg!(foo), option_env!("SITE"));
    pub const LICENSE: &str = env!("CARGO_PKG_LICENSE");`,
};

Deno.test("profiles, rustflags and configuration reach each crate", { ignore }, async (test) => {
  using folder = folderWith(SETTINGS);
  const { path } = folder;

  await test.step("a profile, with its overrides for one package", async () => {
    const aborting = { path, cargoProfile: "aborting" };
    assertEquals(await values(aborting, "ABORTS", "THEIRS"), ["(true, false)", "44"]);
    await assertRejects(() => values(aborting, "OWN"), Error, "overflow");
    assertEquals(await values({ path, release: true }, "ASSERTS", "OWN"), ["false", "44"]);
  });
  await test.step("rustflags, with the defaults that follow from them", async () => {
    const config = rustflags("-Copt-level=3", "-Cpanic=abort", "--remap-path-prefix=src=/x");
    const expected = ["false", "44", "(true, false)", '"/x/lib.rs"'];
    assertEquals(await values({ path, config }, "ASSERTS", "OWN", "ABORTS", "FILE"), expected);
  });
  await test.step({
    name: "the features of a processor",
    ignore: Deno.build.arch !== "x86_64",
    fn: async () =>
      assertEquals(await values({ path, config: rustflags("-C", "target-cpu=x86-64-v2") }, "POPCNT"), ["true"]),
  });
  await test.step("no record outlives a change that Cargo takes for harmless", async () => {
    writeFiles(path, { ".cargo/config.toml": 'include = ["more.toml"]', ".cargo/more.toml": "" });
    assertEquals(await values({ path }, "SITE", "LICENSE"), ["(false, None)", '""']);
    writeFiles(path, { ".cargo/more.toml": '[env]\nSITE = "100%\\n"' });
    assertEquals(await values({ path }, "SITE"), ['(false, Some("100%\\n"))']);
    writeFiles(path, { "Cargo.toml": SETTINGS["Cargo.toml"].replace("\n", '\nlicense = "MIT"\n') });
    assertEquals(await values({ path }, "LICENSE"), ['"MIT"']);
  });
  await test.step("the user's variables win over `[env]`, and stay off the disk", () => {
    const env = { SITE: "s3cret-value" };
    assertStringIncludes(runKiln(["eval", "SITE", "--offline"], { cwd: path, env }).stdout, env.SITE);
    assertEquals(run("grep", ["-rl", env.SITE, "target"], { cwd: path }).stdout, "");
  });
  await test.step("two runs at once each get their own settings", async () => {
    const sites = ["a", "b"].map((site) => values({ path, config: [`env.SITE="${site}"`] }, "SITE"));
    assertEquals(await Promise.all(sites), [['(false, Some("a"))'], ['(false, Some("b"))']]);
  });
  await test.step("the user's wrapper adds its flags once, and keeps its secrets", async () => {
    writeFiles(path, { wrap: '#!/bin/sh\necho >> "$0.calls"\nSITE=s3cret-value exec "$@" --cfg foo' });
    Deno.chmodSync(join(path, "wrap"), 0o755);
    const wrapped = { path, config: ['build.rustc-wrapper="./wrap"'] };
    writeFiles(path, { "src/lib.rs": 'pub const FOO: bool = cfg!(foo); pub const SITE: &str = env!("SITE");' });
    assertEquals(await values(wrapped, "FOO"), ["true"]);
    const calls = Deno.readTextFileSync(join(path, "wrap.calls"));
    await assertRejects(() => values(wrapped, "SITE"), Error, "may be a secret");
    assertEquals(Deno.readTextFileSync(join(path, "wrap.calls")), calls);
    assertEquals(run("grep", ["-rl", "s3cret-value", "target"], { cwd: path }).stdout, "");
  });
});

Deno.test("lint levels come from `[lints]` and rustflags", { ignore }, async () => {
  using folder = folderWith({ "Cargo.toml": manifest("p"), "src/lib.rs": "pub const V: u8 = 256;" });
  const levels = async (...flags: string[]) =>
    (await check({ path: folder.path, offline: true, config: rustflags(...flags) })).diagnostics.map(({ level }) =>
      level
    );
  assertEquals(await levels(), ["error"]);
  assertEquals(await levels("-Aoverflowing-literals"), []);
  assertEquals(await levels("--cap-lints", "warn"), ["warning"]);
  writeFiles(folder.path, { "Cargo.toml": manifest("p", '[lints.rust]\noverflowing_literals = "warn"') });
  assertEquals(await levels(), ["warning"]);
  assertEquals(await levels("-D", "warnings"), ["error"]);
});

Deno.test("rustflags reach a build script, and `links` configuration replaces one", { ignore }, async () => {
  using folder = folderWith({
    "Cargo.toml": manifest("p", 'links = "z"'),
    "build.rs": 'fn main() { println!("cargo::rustc-env=A-B={}", cfg!(foo)); }',
    "src/lib.rs": 'pub const V: (bool, &str) = (cfg!(bar), env!("A-B"));',
  });
  const { path } = folder;
  assertEquals(await values({ path, config: rustflags("--cfg", "foo") }, "V"), ['(false, "true")']);
  const host = /^host: (.*)/m.exec(run("rustc", ["-vV"]).stdout)![1];
  writeFiles(path, { ".cargo/config.toml": `[target.${host}.z]\nrustc-cfg = ["bar"]\nrustc-env = { A-B = "b" }` });
  assertEquals(await values({ path }, "V"), ['(true, "b")']);
});

Deno.test("a project that has moved is read in its new place", { ignore }, async () => {
  using folder = folderWith({
    "old place/Cargo.toml": manifest("p", '[build-dependencies]\nd = { path = "d" }'),
    "old place/d/Cargo.toml": manifest("d"),
    "old place/d/src/lib.rs": "pub const D: u8 = 1;",
    "old place/build.rs": 'const _: u8 = d::D; fn main() { println!("cargo::rerun-if-changed=build.rs"); }',
    "old place/src/lib.rs": 'pub const HOME: &str = env!("CARGO_MANIFEST_DIR");',
  });
  const [old, path] = ["old place", "new"].map((name) => join(folder.path, name));
  assertEquals(await values({ path: old }, "HOME"), [`"${old}"`]);
  Deno.renameSync(old, path);
  assertEquals(await values({ path }, "HOME"), [`"${path}"`]);
  const result = await check({ path, offline: true });
  assert(result.status === "ok", rendered(result));
});

Deno.test("a project whose target folder cannot be made is read all the same", { ignore }, () => {
  using folder = folderWith({ "Cargo.toml": manifest("p"), "src/lib.rs": "const A: u8 = 1;", target: "a file" });
  using cache = folderWith();
  const { stdout, stderr } = runKiln(["eval", "--offline"], { cwd: folder.path, env: { XDG_CACHE_HOME: cache.path } });
  assertEquals(stdout, "A: u8 = 1\n", stderr);
});

Deno.test("packages from elsewhere keep their own features, and have their lints capped", { ignore }, () => {
  const twin = {
    "Cargo.toml": manifest("d", "[features]\nx = []"),
    "src/lib.rs": 'pub const D: bool = cfg!(feature = "x"); pub const BIG: u8 = 256;',
  };
  using first = folderWith(twin), second = folderWith(twin);
  for (const { path } of [first, second]) commitAll(path);
  using folder = folderWith({
    "Cargo.toml": manifest(
      "p",
      `[dependencies]
      a = { package = "d", git = "file://${first.path}", features = ["x"] }
      b = { package = "d", git = "file://${second.path}" }`,
    ),
    "src/lib.rs": "pub const V: (bool, bool) = (a::D, b::D);",
  });
  const options = { cwd: folder.path, env: { CARGO_HOME: join(folder.path, "home") } };
  assertEquals(runKiln(["eval", "V"], options).stdout, "V: (bool, bool) = (true, false)\n");
  const { code, stderr } = runKiln(["check", "-p", `git+file://${first.path}#d`], options);
  assertEquals(code, 0, stderr);
});

Deno.test("what a build does not need may be missing or broken", { ignore }, async () => {
  const index = { name: "dev", vers: "1.0.0", deps: [], cksum: "0".repeat(64), features: {}, yanked: false };
  using folder = folderWith({
    "Cargo.toml": manifest(
      "p",
      `[dependencies]\nd = { path = "d" }\n[dev-dependencies]\ndev = "1"\n[features]\nown = ["d/y"]
      [[bin]]\nname = "q"\npath = "src/q.rs"\nrequired-features = ["d/x"]`,
    ),
    ".cargo/config.toml": '[source.crates-io]\nreplace-with = "l"\n[source.l]\nlocal-registry = "reg"',
    "reg/index/3/d/dev": JSON.stringify(index),
    "d/Cargo.toml": manifest("d", "[features]\nx = []\ny = []"),
    "d/src/lib.rs": '#[cfg(feature = "x")] pub const X: u8 = 2; pub const Y: bool = cfg!(feature = "y");',
    "src/lib.rs": "pub const V: u8 = 1;",
    "src/q.rs": "const W: u8 = d::X; fn main() {}",
  });
  const { path } = folder;
  const result = await check({ path, offline: true });
  assert(result.status === "ok", rendered(result));
  assertEquals(await values({ path, packages: ["d"], features: ["own"] }, "Y"), ["true"]);

  writeFiles(path, { "d/build.rs": 'fn main() { panic!("no compiler found") }' });
  assertEquals(await values({ path }, "V"), ["1"]);
  await assertRejects(() => values({ path }, "d::Y"), InputError, "no compiler found");
});
