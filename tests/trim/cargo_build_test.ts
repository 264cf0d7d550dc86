import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { basename } from "@std/path";
import { writeFiles } from "../support/kiln.ts";
import { bench, lacks, manifest, under, WORKSPACE } from "./projects.ts";

const ignore = lacks("cargo", "gcc");
const RELEASE = ["--", "cargo", "build", "--release"];
const FUNCTIONS = ["app::main", "c_file", "lib.rs:3", "ext::generated"];

const single = (main: string, rest = "") => ({ "p/Cargo.toml": manifest("p", rest), "p/src/main.rs": main });
const PRINTS_FILE = `fn main() { println!("{}", file!()); }`;

Deno.test(
  { name: "a workspace builds to the same bytes in two folders", ignore: ignore || lacks("gdb") },
  async (t) => {
    using box = bench({ ...under("one", WORKSPACE), ...under("second place/deeper", WORKSPACE) });
    const [first, second] = ["one/ws", "second place/deeper/ws"] as const;
    const app = `${second}/target/release/app`;
    for (const root of [first, second]) {
      assertStringIncludes(box.build(root, ["--deny-leaks", ...RELEASE]).stderr, "no build paths found in 1 artifact");
    }
    assertEquals(box.run(".", ["cmp", `${first}/target/release/app`, app]).stdout, "");
    assert(!box.leaks(app));
    assertEquals(box.output(app), [
      "app/src/main.rs",
      "ext-0.1.0/src/lib.rs",
      "/cargo/out-dir/ext-0.1.0/made.rs",
      "ext-0.1.0/native.c",
      "object",
    ]);

    await t.step("a second run rebuilds nothing, and still scans", () => {
      const { stderr } = box.build(second, RELEASE);
      assertNotMatch(stderr, /Compiling/);
      assertStringIncludes(stderr, "1 artifact");
    });
    await t.step("the reverse map gives the real paths back", () => {
      const lines = box.piped(`${second}/app`, "../target/release/app", ["map", "--reverse"]).stdout.split("\n");
      assertEquals(lines.slice(0, 2), [box.at(second, "app/src/main.rs"), box.at(second, "../ext/src/lib.rs")]);
      assertStringIncludes(Deno.readTextFileSync(lines[2]!), "// generated");
    });
    await t.step("gdb lists the sources by the emitted rules", () => {
      assertNotMatch(box.listing(app, FUNCTIONS), /in main|in C|in ext/);
      Deno.writeTextFileSync(box.at("paths.gdb"), box.kiln(second, ["map", "--emit", "gdb"]).stdout);
      assertMatch(box.listing(app, FUNCTIONS, "-x", box.at("paths.gdb")), /in main.*in C.*in ext.*\/\/ generated/s);
    });
    await t.step("gdb lists them in another checkout after --placeholder and refix", () => {
      const { stderr } = box.build(first, ["--placeholder", ...RELEASE]);
      const placeholder = /--from (\S+)/.exec(stderr)![1]!;
      const cached = `${first}/target/release/app`;
      assert(!box.leaks(cached));
      Deno.renameSync(box.at(cached), box.at("cached"));
      Deno.removeSync(box.at("one"), { recursive: true });
      assertEquals(box.kiln(".", ["refix", "cached", placeholder, box.at(second)]).code, 0);
      assertMatch(box.listing("cached", FUNCTIONS.slice(0, 3)), /in main.*in C.*in ext/s);
    });
  },
);

Deno.test({ name: "units built without kiln, or with other rules, are rebuilt", ignore }, () => {
  using box = bench({
    ...single(`fn main() { println!("{}", dep::FILE); }`, `[dependencies]\ndep = { path = "../dep" }`),
    "dep/Cargo.toml": manifest("dep"),
    "dep/src/lib.rs": "pub const FILE: &str = file!();",
  });
  const printed = () => box.output("p/target/release/p")[0];
  box.run("p", RELEASE.slice(1));
  assertEquals(printed(), box.at("dep/src/lib.rs"));
  box.build("p", RELEASE);
  assertEquals(printed(), "dep-0.1.0/src/lib.rs");
  box.build("p", ["--remap-path-prefix", `${box.at("dep")}=/mine`, ...RELEASE]);
  assertEquals(printed(), "/mine/src/lib.rs");
  box.run("p", RELEASE.slice(1));
  assertEquals(printed(), box.at("dep/src/lib.rs"));
});

Deno.test({ name: "the user's rustflags, remaps and wrapper keep working", ignore }, () => {
  using box = bench({
    ...single(`fn main() { println!("{} {}", file!(), cfg!(mine)); }`),
    "p/.cargo/config.toml": `[build]\nrustc-wrapper = "./wrap"\n` +
      `rustflags = ["--cfg=mine", "-Awarnings", "--remap-path-prefix=src=/own", "--remap-path-scope", "macro"]`,
    "p/wrap": `#!/bin/sh\necho "$*" >> "$0.log"\nexec "$@"\n`,
  });
  Deno.chmodSync(box.at("p/wrap"), 0o755);
  box.build("p", RELEASE);
  assertEquals(box.output("p/target/release/p"), ["/own/main.rs true"]);
  assertStringIncludes(Deno.readTextFileSync(box.at("p/wrap.log")), `--remap-path-prefix=${box.at("p")}=.`);
});

Deno.test({ name: "dev trims nothing unless the manifest says so", ignore }, () => {
  using box = bench(single(PRINTS_FILE));
  const check = (settings: string, ...flags: string[]) => {
    writeFiles(box.path, single(PRINTS_FILE, settings));
    return box.kiln("p", ["build", "--", "cargo", "build", ...flags]);
  };
  assertStringIncludes(check("").stderr, "`dev` profile trims no paths");
  assert(box.leaks("p/target/debug/p"));
  check(`[workspace.metadata.kiln.profile.dev]\ntrim-paths = ["macro", "debuginfo"]`);
  assert(!box.leaks("p/target/debug/p"));
  check(`[profile.ship]\ninherits = "release"\ndebug = true`, "--profile", "ship");
  assert(!box.leaks("p/target/ship/p"));
  const { code, stderr } = check(`[package.metadata.kiln]\ntrim-paths = { dev = "objects" }`);
  assertEquals(code, 2);
  assertStringIncludes(stderr, "[package.metadata.kiln]: unknown scope `objects`");
});

Deno.test({ name: "two sources of one name and version stay apart", ignore: ignore || lacks("git") }, () => {
  const twin = { "Cargo.toml": manifest("twin"), "src/lib.rs": "pub fn file() -> &'static str { file!() }" };
  using box = bench({ ...under("local", twin), ...under("remote", twin) });
  box.run("remote", ["sh", "-c", "git init -q && git add . && git -c user.name=t -c user.email=t@t commit -qm t"]);
  writeFiles(
    box.path,
    single(
      `fn main() { println!("{}\\n{}", a::file(), b::file()); }`,
      `[dependencies]\na = { package = "twin", path = "../local" }\nb = { package = "twin", git = "file://${
        box.at("remote")
      }" }`,
    ),
  );
  // Cargo counts a repository on this disk as the network.
  const env = { CARGO_HOME: box.at("cargo"), CARGO_NET_OFFLINE: "false" };
  box.build("p", ["--deny-leaks", ...RELEASE], env);
  const [local, remote] = box.output("p/target/release/p");
  assertEquals(local, "twin-0.1.0-path/src/lib.rs");
  assertMatch(remote!, /^twin-0\.1\.0-git-[0-9a-f]{7}\/src\/lib\.rs$/);
  assertNotMatch(box.build("p", RELEASE, env).stderr, /Compiling/);
});

Deno.test({ name: "a rustc without scopes remaps everything, and kiln says so", ignore }, () => {
  using box = bench({
    ...single(PRINTS_FILE, "[profile.release]\ndebug = true"),
    "old": `#!/bin/sh\ncase "$*" in *--remap-path-scope*) exit 1 ;; esac\nexec rustc "$@"\n`,
  });
  Deno.chmodSync(box.at("old"), 0o755);
  assertStringIncludes(box.build("p", RELEASE, { RUSTC: box.at("old") }).stderr, "too old for scopes");
  assert(!box.leaks("p/target/release/p"));
});

Deno.test({ name: "a leak through env! is explained, denied and found by --verify", ignore }, () => {
  using box = bench(single(`fn main() { println!("{}", env!("CARGO_MANIFEST_DIR")); }`));
  const { stdout, stderr } = box.build("p", RELEASE);
  assertStringIncludes(stdout, box.at("p"));
  assertStringIncludes(stderr, 'the crate `p` reads env!("CARGO_MANIFEST_DIR")');
  assertEquals(box.kiln("p", ["build", "--deny-leaks", ...RELEASE]).code, 1);
  box.build("p", ["--deny-leaks", "--allow", `${box.at("p")}*`, ...RELEASE]);

  const verified = box.kiln("p", ["build", "--verify", ...RELEASE]);
  assertEquals(verified.code, 1, verified.stderr);
  assertMatch(verified.stdout, /differs: target\/release\/p\n {2}section \.rodata.*\n.*first: .*\/first\/a/);
});

Deno.test({ name: "--verify copies outside dependencies, and leaves the project alone", ignore }, () => {
  using box = bench(WORKSPACE);
  assertStringIncludes(box.build("ws", ["--verify", ...RELEASE]).stdout, "identical: target/release/app\n");
  assertEquals([...Deno.readDirSync(box.at("ws"))].map(({ name }) => name).sort(), ["Cargo.toml", "app", "mac"]);
});

Deno.test({ name: "installed sources of the standard library become /rustc/COMMIT", ignore }, () => {
  using box = bench({
    ...single("fn main() { vec![1][std::env::args().count() - 1]; }", "[profile.release]\ndebug = true"),
    "sysroot/lib/rustlib/src/rust/library/std/src/lib.rs": "",
    "rustc": `#!/bin/sh\nexec rustc --sysroot "\${0%/*}/sysroot" "$@"\n`,
  });
  Deno.chmodSync(box.at("rustc"), 0o755);
  const host = box.run(".", ["rustc", "--print", "target-libdir"]).stdout.trim().replace(/\/lib$/, "");
  Deno.symlinkSync(host, box.at("sysroot/lib/rustlib", basename(host)));
  const holds = (text: string) => box.run("p", ["strings", "target/release/p"]).stdout.includes(text);
  box.run("p", RELEASE.slice(1), { RUSTC: box.at("rustc") });
  assert(holds(box.at("sysroot")));
  box.build("p", RELEASE, { RUSTC: box.at("rustc") });
  assert(!box.leaks("p/target/release/p"));
});
