import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { evaluate, InputError } from "../src/mod.ts";
import { lacksCargo as ignore, manifest, values } from "./support/cargo.ts";
import { folderWith, runKiln, writeFiles } from "./support/kiln.ts";
import { rendered } from "./support/rust.ts";

const WORKSPACE = {
  "Cargo.toml": '[workspace]\nmembers = ["app", "base-lib", "other", "macros"]\nresolver = "2"',
  ".cargo/config.toml": `[target.'cfg(all(unix, not(windows)))']\nrustflags = ["--cfg", "tuned"]\n[env]\nSITE = "here"`,
  "app/Cargo.toml": manifest(
    "app",
    `[features]\ndefault = ["small"]\nsmall = []\nlarge = ["renamed/wide"]
    [dependencies]\nrenamed = { package = "base-lib", path = "../base-lib" }\nmacros = { path = "../macros" }
    [dev-dependencies]\nrenamed = { package = "base-lib", path = "../base-lib", features = ["wide"] }`,
  ),
  "app/src/lib.rs": `pub const WIDTH: u8 = renamed::WIDTH;
    pub const SMALL: bool = cfg!(feature = "small");
    pub const ABOUT: (&str, &str, &str, bool) = (env!("CARGO_PKG_VERSION_PRE"), file!(), env!("SITE"), cfg!(tuned));
    pub const MADE: u8 = macros::make!();`,
  "app/src/main.rs": "const DOUBLE: u8 = app::WIDTH * 2;\nfn main() {}",
  "base-lib/Cargo.toml": manifest("base-lib", "[features]\nwide = []", "2015"),
  "base-lib/src/lib.rs": 'pub const WIDTH: u8 = { let async = if cfg!(feature = "wide") { 64 } else { 8 }; async };',
  "other/Cargo.toml": manifest("other"),
  "other/src/lib.rs": "pub mod deep { pub const ELSEWHERE: u8 = 5; }",
  "macros/Cargo.toml": manifest("macros", "[lib]\nproc-macro = true"),
  "macros/src/lib.rs":
    "use proc_macro::TokenStream;\n#[proc_macro] pub fn make(_: TokenStream) -> TokenStream { todo!() }",
};

Deno.test("a workspace gives editions, renames, features and variables", { ignore }, async (test) => {
  using folder = folderWith(WORKSPACE);
  const { path } = folder;
  const app = { path, packages: ["app"] };

  await test.step("an item is found in any member", () => {
    assertEquals(runKiln(["eval", "ELSEWHERE", "--offline"], { cwd: path }).stdout, "deep::ELSEWHERE: u8 = 5\n");
  });
  await test.step("features are those of a build, not of tests", async () => {
    assertEquals(await values(app, "WIDTH", "SMALL", "DOUBLE"), ["8", "true", "16"]);
    assertEquals(await values({ ...app, features: ["large"], noDefaultFeatures: true }, "WIDTH", "SMALL"), [
      "64",
      "false",
    ]);
  });
  await test.step("Cargo's variables, paths and configuration apply", async () => {
    assertEquals(await values({ path: join(path, "app/src") }, "ABOUT"), ['("beta", "app/src/lib.rs", "here", true)']);
  });
  await test.step("a procedural macro that panics harms only what needs it", async () => {
    const { status, items } = await evaluate({ ...app, lib: true, offline: true });
    assertEquals([status, items.map(({ path }) => path)], ["error", ["WIDTH", "SMALL", "ABOUT"]]);
  });
  await test.step("a wrong choice is refused", async () => {
    await assertRejects(() => values({ path, packages: ["ap"] }), InputError, "`ap`");
    await assertRejects(() => values({ ...app, lib: true }, "DOUBLE"), InputError, "no constant");
    await assertRejects(() => values({ ...app, features: ["absent"] }), InputError, "absent");
  });
});

const SCRIPTED = {
  "Cargo.toml": manifest("scripted", '[build-dependencies]\nhelper = { path = "helper" }'),
  "helper/Cargo.toml": manifest("helper"),
  "helper/src/lib.rs": "pub const ANSWER: u8 = 42;",
  "build.rs": `use std::{env, fs, io::Write};
    fn main() {
      fs::write(env::var("OUT_DIR").unwrap() + "/made.rs", helper::ANSWER.to_string()).unwrap();
      write!(fs::File::options().create(true).append(true).open("runs").unwrap(), "x").unwrap();
      println!("cargo:rerun-if-changed=build.rs\\ncargo:rustc-cfg=probed\\ncargo:rustc-env=STAMP=7");
    }`,
  "src/lib.rs": `pub const MADE: u8 = include!(concat!(env!("OUT_DIR"), "/made.rs"));
    #[cfg(probed)] pub const PROBED: bool = true;
    #[cfg(not(probed))] pub const PROBED: bool = false;
    pub const STAMP: Option<&str> = option_env!("STAMP");
    pub const PLAIN: &str = env!("CARGO_PKG_NAME");
    fn rustc_would_reject() -> u8 { "this" }`,
};

Deno.test("build scripts run once, and the crate itself is not compiled", { ignore }, async () => {
  using folder = folderWith(SCRIPTED);
  const { path } = folder;
  assertEquals(await values({ path }, "MADE", "PROBED", "STAMP"), ["42", "true", 'Some("7")']);
  assertEquals(await values({ path }, "MADE"), ["42"]);
  assertEquals(Deno.readTextFileSync(join(path, "runs")), "x");

  writeFiles(path, { "build.rs": 'fn main() { panic!("no compiler found") }' });
  await assertRejects(() => values({ path }, "MADE"), InputError, "no compiler found");
});

Deno.test("--no-build-scripts marks what may depend on one", { ignore }, async () => {
  using folder = folderWith(SCRIPTED);
  const result = await evaluate({ path: folder.path, noBuildScripts: true, offline: true });
  assertEquals([result.status, result.items.map(({ path }) => path)], ["unsupported", ["PLAIN"]], rendered(result));
  assertStringIncludes(rendered(result), "build script of `scripted`");
  assert(![...Deno.readDirSync(folder.path)].some(({ name }) => name === "runs"));
});

Deno.test("without Cargo a lone file works, and a package says what it needs", () => {
  using folder = folderWith({ "Cargo.toml": manifest("lone"), "src/lib.rs": "const A: u8 = 1;" });
  const options = { cwd: folder.path, env: { PATH: folder.path } };
  assertEquals(runKiln(["eval", "src/lib.rs"], options).stdout, "A: u8 = 1\n");
  const { code, stderr } = runKiln(["eval"], options);
  assertEquals(code, 2);
  assertStringIncludes(stderr, "needs `cargo`");
});
