import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { benchTest, latin1, NEW, OLD } from "./workbench.ts";

benchTest("kiln refix is silent on success, and its status tells what happened", "", (bench) => {
  bench.write("x", `${OLD}/a.c`);
  const dryRun = bench.kiln(["refix", "--from", OLD, "--to", NEW, "x", "a.c", "--dry-run", "--json"]);
  assertEquals(JSON.parse(dryRun.stdout).files, [{ file: "x", replaced: 1 }, { file: "a.c", replaced: 0 }]);
  const tooLong = bench.kiln(["refix", "x", OLD, `${NEW}/more`]);
  assertEquals(tooLong.code, 2);
  assertMatch(tooLong.stderr, /29 bytes.*24/);
  assertEquals(bench.kiln(["refix", "x", OLD, "src"]), { code: 0, stdout: "", stderr: "" });
  assertEquals(latin1(bench.read("x")), `.${"/".repeat(20)}src/a.c`);
  const again = bench.kiln(["refix", "x", OLD, NEW]);
  assertEquals([again.code, again.stderr], [0, `warning: no match for \`${OLD}\` in x\n`]);
  assertEquals(bench.kiln(["refix", "x", OLD, NEW, "--require-match"]).code, 1);
  assertEquals(bench.kiln(["refix", "missing", OLD, NEW]).code, 2);
  assertMatch(bench.kiln(["refix", "--new-placeholder", "40"]).stdout, /^\/\S{39}\n$/);
});

benchTest("kiln scan reports for people, as JSON and as SARIF", "gcc", (bench) => {
  bench.sh("gcc -ffile-prefix-map=$W=/home/dev/app -c $W/a.c -o 'my lib.o'");
  const report = bench.kiln(["scan", "my lib.o"]);
  assertEquals(report.code, 1);
  assertMatch(
    report.stdout,
    /^\/home\/dev: 1 leak\n {2}macro: .*\n {4}\/home\/dev\/app\/a\.c {2}in my lib\.o, \.rodata/,
  );
  assertStringIncludes(report.stdout, "-ffile-prefix-map=/home/dev=.");
  const offset = latin1(bench.read("my lib.o")).indexOf("/home/dev");
  assertEquals(JSON.parse(bench.kiln(["scan", "--json", "my lib.o"]).stdout).leaks, [{
    file: "my lib.o",
    member: null,
    section: ".rodata",
    offset,
    compressed: false,
    encoding: "utf-8",
    scope: "macro",
    path: "/home/dev/app/a.c",
    root: "/home/dev",
  }]);
  const [run] = JSON.parse(bench.kiln(["scan", "--sarif", "my lib.o"]).stdout).runs;
  assertEquals(run.results[0].ruleId, run.tool.driver.rules[0].id);
  assertEquals(run.results[0].locations, [
    {
      physicalLocation: {
        artifactLocation: { uri: "my%20lib.o" },
        region: { startLine: 1, byteOffset: offset, byteLength: 17 },
      },
    },
  ]);
  assertEquals(bench.kiln(["scan", "my lib.o", "--allow", "/home/dev/*"]).code, 0);
});

benchTest("kiln scan goes on after unreadable files, and prints no control character", "", (bench) => {
  bench.sh("mkdir out; ln -s . out/loop");
  bench.write("out/cut\x1b[2J", "\x7fELF\x02\x01");
  bench.write("out/secret", "");
  bench.write("out/zoë\n\x07", "/home/dev/\u009b31m\u202ea.c\0");
  for (const format of [[], ["--json"]]) {
    const { code, stdout, stderr } = bench.kiln(["scan", "out", ...format], [
      `--deny-read=${bench.path("out/secret")}`,
    ]);
    assertEquals(code, 2);
    assertMatch(stderr, /^error: out\/cut.*past the end.*\nerror: out\/secret: .*\n$/);
    assertStringIncludes(stdout, "zoë\\n");
    assert(!/[\p{Cc}\u202e]/u.test((stdout + stderr).replaceAll("\n", "")));
  }
});
