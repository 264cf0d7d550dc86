// The places beyond plain strings in which a build path hides, and the advice for each.
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { groupLeaks, scan, toSarif } from "../../src/binary/mod.ts";
import { benchTest } from "./workbench.ts";

function pathsIn(bench, name, prefixes = []) {
  return [...new Set(bench.leaks(name, prefixes).map(({ path }) => path))].sort();
}

function adviceFor(bench, name, mapped = []) {
  return groupLeaks(bench.leaks(name, []), mapped).flatMap(({ causes }) => causes.map(({ advice }) => advice));
}

benchTest("scan() reports a compilation directory under any root, and the sources in it", "gcc", (bench) => {
  bench.write("route.c", 'const char *route = "/app/login", *other = "lib/src/x.c";');
  for (const root of ["/project", "/io", "/src", "/app", "/usr/src/app", "/opt/conda/conda-bld/fig_1700/work"]) {
    bench.sh(`gcc -g -ffile-prefix-map=$W=${root} $W/a.c route.c -o x`);
    assertEquals(pathsIn(bench, "x"), [root, `${root}/a.c`]);
    assert(bench.leaks("x", []).some(({ scope, root: found }) => scope === "macro" && found === root));
    assertEquals(pathsIn(bench, "x", ["/home/dev"]), []);
  }
  for (
    const root of [".", "/usr/src/debug/fig", "/usr/src/fig-1.0-2", "/proc/self/cwd", "/source-dir", "/cargo/build-dir"]
  ) {
    bench.sh(`gcc -g -ffile-prefix-map=$W=${root} -c $W/a.c`);
    assertEquals(pathsIn(bench, "a.o"), [], root);
  }
});

benchTest("scan() reads the compilation directory from every form of DWARF", "gcc clang lld-link ld64.lld", (bench) => {
  const targets = [
    "riscv32",
    "armv7-none-eabi",
    "powerpc64-linux",
    "wasm32",
    "arm64-apple-macos11",
    "x86_64-w64-mingw32",
  ];
  const compilers = [
    ...["-gdwarf-2", "-gdwarf-4 -fno-merge-debug-strings", "-gdwarf64", "-gz", "-m32", "-gsplit-dwarf"].map((flags) =>
      `gcc ${flags}`
    ),
    ...targets.flatMap((target) => [4, 5].map((version) => `clang --target=${target} -gdwarf-${version}`)),
  ];
  for (const compiler of compilers) {
    bench.sh(`${compiler} -g -ffile-prefix-map=$W=/project -c f.c`);
    assertEquals(pathsIn(bench, "f.o"), ["/project"], compiler);
  }
  bench.sh(`clang --target=x86_64-pc-windows-msvc -c f.c -o f.obj
    lld-link /debug /entry:start /subsystem:console '/pdbaltpath:E:\\work\\x.pdb' f.obj /out:x.exe
    clang --target=arm64-apple-macos11 -g -ffile-prefix-map=$W=/project -c f.c
    ld64.lld -arch arm64 -platform_version macos 11.0 11.0 -oso_prefix $W/ -e _start f.o -o mac`);
  assertEquals(pathsIn(bench, "x.exe"), ["E:\\work\\x.pdb"]);
  assertMatch(pathsIn(bench, "mac").join(), /^\/project\/(f\.c)?$/);
});

benchTest("scan() finds a source's name in Python bytecode, whatever its length", "python3", (bench) => {
  const paths = [40, 47, 50, 70, 100, 300].map((size) => "/home/marisol/".padEnd(size - 7, "d") + "/mod.py");
  paths.push("/builds/team/fig/src/mod.py", "/tmp/pip-install-k3/zoë/mod.py");
  bench.write("mod.py", "def f(): return '/tmp/app.sock'");
  bench.sh(`python3 -c 'import py_compile, sys
for index, path in enumerate(sys.argv[1:]): py_compile.compile("mod.py", f"{index}.pyc", path)' ${paths.join(" ")}`);
  paths.forEach((path, index) => assertEquals(pathsIn(bench, `${index}.pyc`), [path]));
  assertMatch(adviceFor(bench, "0.pyc").join(), /compileall -s \/home\/marisol/);
});

benchTest("scan() takes a length before a path for what it is", "", (bench) => {
  const path = `/builds/team/${"d".repeat(80)}/Main.java`;
  const size = String.fromCharCode(path.length);
  for (const before of [`\x01\0${size}`, `\x12${size}`, `\x07${size}\0\0\0`]) {
    bench.write("x", `\x03${before}${path}next\x01`);
    assertEquals(pathsIn(bench, "x"), [path]);
  }
});

benchTest("scan() finds paths in file URLs and in JSON", "", (bench) => {
  const cases = [
    ["direct_url.json", '{"url": "file:///builds/team/fig"}', "/builds/team/fig"],
    ["direct_url.json", '{"url": "file:///tmp/pip-req-build-k3"}', "/tmp/pip-req-build-k3"],
    ["METADATA", "Requires-Dist: dep @ file:///home/ann/my%20dep\n", "/home/ann/my%20dep"],
    ["x.dill", "\0file:///C:/Users/ann/app/main.dart\0", "C:/Users/ann/app/main.dart"],
    ["x.txt", "file://localhost/home/ann/app/x.c\n", "/home/ann/app/x.c"],
    ["x.js.map", '{"sources":["/home/ann/app/a.ts"]}', "/home/ann/app/a.ts"],
    ["x.json", '{"dir": "C:\\\\Users\\\\ann\\\\app"}', "C:\\\\Users\\\\ann\\\\app"],
    ["tool.1", '  "path": "/home/foo/src/main.rs"\n'],
    ["Doc.java", " * as in jar:file:/home/duke/duke.jar\n"],
    ["README", "Open file:///tmp/report.html, or file:///home/user/notes.txt.\n"],
  ];
  for (const [name, text, ...paths] of cases) {
    bench.write(name, text);
    assertEquals(pathsIn(bench, name), paths, text);
  }
  assertEquals(pathsIn(bench, "METADATA", ["/home/ann/my dep"]), ["/home/ann/my%20dep"]);
});

benchTest("scan() looks inside profile names and MiniDebugInfo", "clang gcc objcopy xz", (bench) => {
  bench.write("p.c", "static int helper(int x) { return x + 1; } int main(int c, char **v) { return helper(c); }");
  bench.sh(
    `clang -c -fprofile-generate $W/p.c; gcc -g -ffile-prefix-map=$W=/home/dev m1.c a.c -o full; gcc m1.c a.c -o x
    xz -0 full; objcopy --add-section .gnu_debugdata=full.xz x`,
  );
  const [name] = bench.leaks("p.o", [bench.folder]);
  assertEquals([name.section, name.compressed, name.path], ["__llvm_prf_names", true, bench.path("p.c")]);
  const { leaks, notes } = scan([bench.path("x")]);
  assertEquals([leaks[0].member, leaks[0].scope, leaks[0].path, notes], [
    ".gnu_debugdata",
    "debuginfo",
    "/home/dev",
    [],
  ]);
});

benchTest("the advice fits what wrote the path", "gcc as", (bench) => {
  bench.write("s.s", "nop\n");
  bench.write("u.c", "int add(int a, int b) { return a + b; }");
  bench.write("flags.c", 'const char *flags = "-O2 -ffile-prefix-map=/home/dev/app=.";');
  bench.sh(
    "gcc -g -c $W/a.c; gcc -c flags.c; as -g s.s -o s.o; gcc -g -flto $M -c a.c -o l.o; gcc -g -flto l.o -o lto; gcc -fsanitize=undefined -ffile-prefix-map=$W=. -c $W/u.c",
  );
  assertEquals(adviceFor(bench, "a.o"), Array(2).fill(`-ffile-prefix-map=${bench.folder}=. for gcc and clang`));
  assertMatch(adviceFor(bench, "s.o").join(), /^--debug-prefix-map=/);
  assertMatch(adviceFor(bench, "lto").join(), /to the link step too/);
  for (
    const advice of [adviceFor(bench, "flags.o"), adviceFor(bench, "u.o"), adviceFor(bench, "a.o", [bench.folder])]
  ) {
    assertMatch(advice.join(), /^(?!.*-prefix-map=)./);
  }
});

benchTest("scan() finds the sources of a stripped Go program, and advises -trimpath", "go", (bench) => {
  bench.write("go.mod", "module example.test/fig\n");
  bench.write("main.go", "package main\nfunc main() { println(1) }\n");
  bench.sh(`export GOPROXY=off CGO_ENABLED=0; rm *.c
    go build -ldflags='-s -w' -gcflags="-trimpath=$W=>/app" -o x .`);
  assert(pathsIn(bench, "x").includes("/app/main.go"));
  assertEquals(new Set(adviceFor(bench, "x")), new Set(["build with go build -trimpath"]));
});

benchTest("SARIF doubles braces, and gives only regions that lie in their file", "gcc ar tar", (bench) => {
  bench.write("b.c", 'const char pad[4096] = {1}; const char *p = "/home/dev/{0}/a.c";');
  bench.sh("gcc -c b.c; ar rcT thin.a b.o; tar czf x.tgz b.o");
  const runOf = (name) => toSarif(scan([bench.path(name)], { prefixes: ["/home/dev/{0}"] })).runs[0];
  const { results: [thin], tool: { driver: { rules: [rule] } } } = runOf("thin.a");
  assertStringIncludes(thin.message.text, "/home/dev/{{0}}/a.c");
  const { artifactLocation, region: { startLine, byteOffset, byteLength } } = thin.locations[0].physicalLocation;
  const bytes = Deno.readFileSync(new URL(artifactLocation.uri)).subarray(byteOffset, byteOffset + byteLength);
  assertEquals([startLine, new TextDecoder().decode(bytes)], [1, "/home/dev/{0}/a.c"]);
  assert(rule.shortDescription.text && rule.fullDescription.text && rule.help.text);
  assert(thin.partialFingerprints.primaryLocationLineHash);
  const [packed] = runOf("x.tgz").results;
  assertEquals(packed.locations[0].physicalLocation.region, { startLine: 1 });
  assertStringIncludes(packed.message.text, "x.tgz!b.o");
});

benchTest("a file large enough for a second thread gives each path once, in order", "", (bench) => {
  const offsets = Array.from({ length: 1200 }, (_, index) => (index + 1) * 2 ** 18 - index % 40);
  using file = Deno.createSync(bench.path("x"));
  for (const offset of offsets) {
    file.seekSync(offset, Deno.SeekMode.Start);
    file.writeSync(new TextEncoder().encode(`/home/dev/app/${offset}.c\0`));
  }
  const found = bench.leaks("x", []).map(({ offset, path }) => [offset, path]);
  assertEquals(found, offsets.map((offset) => [offset, `/home/dev/app/${offset}.c`]));
});
