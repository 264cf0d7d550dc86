import { assertEquals, assertStringIncludes } from "@std/assert";
import { emitRules } from "../../src/paths/emit.ts";
import { parseRule, parseScopedRule, remapPath } from "../../src/paths/prefix_map.ts";
import { ALL_SCOPES } from "../../src/paths/scope.ts";
import { ROOT } from "../support/kiln.ts";
import { bench, lacks, manifest } from "./projects.ts";

const scoped = (...texts: string[]) => texts.map((text) => parseScopedRule(text).rule);

Deno.test("rules come from the environment, then --trim-paths, then the flags in their order", () => {
  using box = bench();
  const paths = ["/env/f", box.at("f"), box.at("own/f"), "/a=b:c/f", "/late/f"];
  const flags = [
    ...["--remap-from", "/a=b:c", "--remap-from", "/late", "--remap-to", "x=y", "--remap-to", "first"],
    ...["--remap-path-prefix", `${box.at("own")}=O`, "--remap-path-prefix-scoped", "macro:/late=second"],
    ...["--trim-paths", "object"],
  ];
  const map = (...more: string[]) =>
    box.kiln(".", ["map", ...flags, ...more, ...paths], { BUILD_PATH_PREFIX_MAP: `E=/env:B=${box.path}` }).stdout;
  assertEquals(map(), "E/f\n./f\nO/f\nx=y/f\nsecond/f\n");
  assertEquals(map("--scope", "diagnostics"), "E/f\nB/f\nO/f\nx=y/f\nfirst/f\n");
});

Deno.test("lines of stdin keep their bytes and line ends", () => {
  using box = bench();
  const { stdout } = box.piped(".", String.raw`printf '/é/a\r\n\n/b\n/é/c'`, ["map", "--remap-path-prefix=/é=x"]);
  assertEquals(stdout, "x/a\r\n\n/b\nx/c\n");
  const dump = box.piped(".", String.raw`printf '/a/\377\n'`, ["map", "--remap-path-prefix=/a=x"], "od -An -tx1");
  assertEquals(dump.stdout.trim(), "78 2f ff 0a");
});

Deno.test("the earlier formats are read, and converted", () => {
  using box = bench();
  const convert = (...flags: string[]) =>
    box.kiln(".", ["map", "--from-env-format=counted", "--emit=env", ...flags], { SOURCE_PREFIX_MAP: "4:/a:b 1:x" });
  assertEquals(convert().stdout, "x=/a%.b\n");
  assertEquals(convert("--to-env-format=escaped").stdout, "/a\\:b:x\n");
  assertEquals(convert("--to-env-format=colon").code, 3);
});

Deno.test("bad rules and bad maps are exit 2", () => {
  using box = bench({ "new.json": '{"version": 2}', "odd.json": '{"version": 1, "rules": [1]}' });
  const faults: [string[], string, Record<string, string>?][] = [
    [["map", "f"], "BUILD_PATH_PREFIX_MAP is malformed: the item `bad`", { BUILD_PATH_PREFIX_MAP: "a=b:bad" }],
    [["eval", "-e", "1"], "BUILD_PATH_PREFIX_MAP is malformed", { BUILD_PATH_PREFIX_MAP: "%" }],
    [["map", "--remap-from", "/a", "f"], "`--remap-from /a` has no partner"],
    [["map", "--map-file", "new.json", "f"], "has version 2"],
    [["map", "--map-file", "odd.json", "f"], "is not a reverse map"],
  ];
  for (const [args, message, env] of faults) {
    const { code, stderr } = box.kiln(".", args, env);
    assertEquals(code, 2);
    assertStringIncludes(stderr, message);
  }
});

Deno.test("a reverse map of version 1 still opens", () => {
  using box = bench();
  const map = (...args) => box.kiln(".", ["map", "--map-file", `${ROOT}/fixtures/reverse-map/version-1.json`, ...args]);
  assertEquals(
    map("--reverse", "./src/main.rs", "ext-0.1.0/src/lib.rs", "/cargo/build-dir/a.h").stdout,
    "/home/dev/ws/src/main.rs\n/home/dev/ext/src/lib.rs\n/home/dev/ws/target/a.h\n",
  );
  assertEquals(map("--scope", "debuginfo", "/opt/sdk/a.h").stdout, "/sdk/a.h\n");
  assertEquals(map("--scope", "macro", "/opt/sdk/a.h").stdout, "/opt/sdk/a.h\n");
});

Deno.test({ name: "emitted flags serve the shell and an @file alike", ignore: lacks("gcc", "clang") }, () => {
  const folder = "it's a\\b";
  using box = bench({ [`${folder}/f.c`]: "__FILE__\n" });
  const script = `"$@" map --trim-paths object --emit gcc > flags
    gcc -E -P @flags "$PWD/f.c"; clang -E -P @flags "$PWD/f.c"; eval "gcc -E -P $(cat flags)" '"$PWD/f.c"'`;
  assertEquals(box.shell(folder, script).stdout.match(/\S+/g), Array(3).fill('"./f.c"'));
});

Deno.test("emitRules() says which rules a tool cannot express", () => {
  const refusals = [
    ["rustc", ["all:/a=x", "macro:/b=y"], "/a", "same scopes"],
    ["gcc", ["all:=x"], "", "empty FROM"],
    ["gcc", ["diagnostics:/a=x"], "/a", "diagnostics"],
    ["clang", ["all:/a=b=x"], "/a=b", "first `=`"],
    ["env", ["macro:/a=x"], "/a", "no scopes"],
    ["gdb", ["all:/a=x", "all:/b=x"], "/a", "one rule for each TO"],
    ["lldb", ["all:/a\nquit=x"], "/a\nquit", "control character"],
  ] as const;
  for (const [tool, rules, from, reason] of refusals) {
    const { refused } = emitRules(scoped(...rules), tool);
    assertEquals(refused.map((refusal) => refusal.from), [from], tool);
    assertStringIncludes(refused[0]!.reason, reason);
  }
  assertEquals(emitRules(scoped("macro:/a=x", "debuginfo:/a=x"), "rustc").items, [
    "--remap-path-prefix=/a=x",
    "--remap-path-scope=macro,debuginfo",
  ]);
  assertEquals(emitRules(scoped("all:/a b=x"), "lldb").items, ['settings append target.source-map x "/a b"']);
});

Deno.test({ name: "rustc, gcc and clang agree on the emitted rules", ignore: lacks("rustc", "gcc", "clang") }, () => {
  using box = bench({ "a/b/f.c": "__FILE__\n", "a/b/f.rs": "compile_error!(file!());" });
  const ruleSets = [["/a/b=/L", "/a=/S"], ["/a=/S", "/a/b=/L"], ["/a=/1", "/a=/2"], ["/a="], ["/a/=/X/"], ["/a=/"]];
  for (const texts of ruleSets) {
    const rules = texts.map((text) => parseRule(box.path + text, new Set(ALL_SCOPES)));
    const expected = remapPath(rules, box.at("a/b/f"));
    for (const compiler of ["gcc", "clang"] as const) {
      const { stdout } = box.run(".", [compiler, "-E", "-P", ...emitRules(rules, compiler).items, box.at("a/b/f.c")]);
      assertEquals(stdout.trim(), `"${expected}.c"`, `${compiler} ${texts}`);
    }
    const rustc = ["sh", "-c", '! rustc "$@"', "sh", ...emitRules(rules, "rustc").items, box.at("a/b/f.rs")];
    assertEquals(box.run(".", rustc).stderr.split("\n")[0], `error: ${expected}.rs`);
  }
});

Deno.test("the rules govern file!() and diagnostics, whose excerpts come from the real file", () => {
  using box = bench({ "a.rs": "const F: &str = file!();\nconst BAD: u8 = 255 + 1; // excerpt\n" });
  const args = ["eval", box.at("a.rs"), "--trim-paths=macro"];
  const { stdout, stderr } = box.kiln(".", args, { BUILD_PATH_PREFIX_MAP: `/shown=${box.path}` });
  assertStringIncludes(stdout, '"./a.rs"');
  assertStringIncludes(stderr, "/shown/a.rs:2:");
  assertStringIncludes(stderr, "// excerpt");
});

Deno.test({ name: "eval --trim-paths names a package as a build does", ignore: lacks("cargo") }, () => {
  using box = bench({
    "p/Cargo.toml": manifest("p", `[dependencies]\ndep = { path = "../dep" }`),
    "p/src/lib.rs": "pub const BOTH: [&str; 2] = [file!(), dep::FILE];",
    "dep/Cargo.toml": manifest("dep"),
    "dep/src/lib.rs": "pub const FILE: &str = file!();",
  });
  assertStringIncludes(box.kiln("p", ["eval", "--trim-paths=object"]).stdout, '["src/lib.rs", "dep-0.1.0/src/lib.rs"]');
});
