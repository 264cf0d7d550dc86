import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { COMMANDS } from "../src/cli/commands.ts";
import { folderWith, KILN_ARGS, ROOT, runKiln, writeFiles } from "./support/kiln.ts";

function evalIn(source: string | Uint8Array, ...args: string[]) {
  using folder = folderWith({ "lib.rs": source });
  return runKiln(["eval", "lib.rs", ...args], { cwd: folder.path });
}

Deno.test("every command's help has examples", () => {
  for (const name of Object.keys(COMMANDS)) {
    const { code, stdout } = runKiln([name, "--help"]);
    assertEquals(code, 0);
    assertMatch(stdout, new RegExp(`Examples:[^]*kiln ${name}`));
  }
});

Deno.test("a mistyped command, flag or item gets a suggestion and status 2", () => {
  const runs = [
    [runKiln(["evla"]), "`eval`"],
    [runKiln(["eval", "--jsno"]), "`--json`"],
    [evalIn("mod m { const WIDTH: u8 = 1; }", "WITDH"), "`m::WIDTH`"],
  ] as const;
  for (const [{ code, stderr }, meant] of runs) {
    assertEquals(code, 2);
    assertStringIncludes(stderr, `did you mean ${meant}?`);
  }
});

Deno.test("eval prints the bundled example", () => {
  const { code, stdout } = runKiln(["eval", "examples/tables.rs"], { cwd: ROOT });
  assertEquals(code, 0);
  assertMatch(stdout, /^CRC_TABLE: \[u32; 256\] = \[0, 1996959894, .*, … \d+ more\]$/m);
  assertStringIncludes(stdout, "CHECKSUM: u32 = 3421780262\n");
});

Deno.test("-e needs no source, repeats, and may start with a dash", () => {
  using folder = folderWith();
  const { stdout } = runKiln(["eval", "-e", "-1i8", "-e", "1 + 254", "--hex"], { cwd: folder.path });
  assertEquals(stdout, "-1i8: i8 = 0xff\n1 + 254: i32 = 0xff\n");
});

Deno.test("a failing constant gives status 1 and does not hide the others", () => {
  const { code, stdout, stderr } = evalIn("const A: u8 = 255 + 1;\nconst B: u8 = 2;\nconst C: u8 = A;", "--json");
  assertEquals(code, 1);
  assertEquals(JSON.parse(stdout).items, [{ path: "B", type: "u8", value: "2", crate: "lib" }]);
  assertEquals(stderr.match(/^error/gm)?.length, 1);
});

Deno.test("what kiln lacks gives status 3, and is no error in JSON", () => {
  const { code, stderr } = evalIn("const A: u8 = std::os::not_in_kiln::ITEM;", "--error-format=json");
  assertEquals(code, 3);
  const { level, code: name } = JSON.parse(stderr);
  assertEquals([level, name.code], ["warning", "unsupported"]);
});

Deno.test("rustc's flags change what is evaluated", () => {
  const source = `const fn add(a: u8) -> u8 { a + 1 }
    const A: (u8, bool, bool, &str) = (add(255), cfg!(debug_assertions), cfg!(feature = "x"), file!());`;
  const flags = ["-Coverflow-checks=off", "-C", "debug-assertions=no", "--cfg", 'feature="x"', "-O0"];
  const { stdout } = evalIn(source, ...flags, "--remap-path-prefix", "=/src");
  assertStringIncludes(stdout, '= (0, false, true, "/src/lib.rs")');
});

Deno.test("--remap-path-scope keeps diagnostics and macros apart", () => {
  const source = "const A: &str = file!();\nconst B: u8 = 1 / 0;";
  const { stdout, stderr } = evalIn(source, "--remap-path-prefix==/x", "--remap-path-scope=diagnostics");
  assertStringIncludes(stdout, '"lib.rs"');
  assertStringIncludes(stderr, "--> /x/lib.rs:2:15");
});

Deno.test("source in another encoding is refused by name", () => {
  const utf16 = new Uint8Array(Uint16Array.from("\ufeffconst A: u8 = 1;", (unit) => unit.charCodeAt(0)).buffer);
  assertStringIncludes(evalIn(utf16).stderr, "UTF-16");
  assertStringIncludes(evalIn(Uint8Array.from("// caf\xe9\n", (unit) => unit.charCodeAt(0))).stderr, "Latin-1");
});

Deno.test("control characters in a panic message do not reach the terminal", () => {
  const { stderr } = evalIn('const A: () = panic!("\\x1b[2J"); // \x1b[31m');
  assertStringIncludes(stderr, "\\u{1b}[2J");
  assert(!stderr.includes("\x1b"));
});

Deno.test("--emit prints MIR and bytecode, and --layout shows padding", () => {
  const source =
    "const fn twice(n: u8) -> u8 { n * 2 }\nconst A: u8 = twice(2);\n#[repr(C)] struct S { a: u8, b: u32 }";
  assertStringIncludes(evalIn(source, "--emit", "mir").stdout, "fn twice");
  assertStringIncludes(evalIn(source, "--emit", "bytecode", "-O0").stdout, "twice");
  assertMatch(evalIn(source, "--layout", "S").stdout, /^S: size 8, align 4\n[^]* 1 +3 +\(padding\)\n +4 +4 +b: u32\n$/);
});

function spawnKiln(args: string[], cwd: string) {
  return new Deno.Command(Deno.execPath(), { args: [...KILN_ARGS, ...args], cwd, stdout: "piped", stderr: "piped" })
    .spawn();
}

Deno.test("a closed pipe is not an error", async () => {
  using folder = folderWith();
  const child = spawnKiln(["eval", "--full", "-e", "[7u8; 500_000]"], folder.path);
  await child.stdout.cancel();
  assertEquals(await new Response(child.stderr).text(), "");
  assertEquals((await child.status).code, 0);
});

Deno.test("--watch evaluates again when a module is saved", async () => {
  using folder = folderWith({ "lib.rs": "mod m;", "m.rs": "const A: u8 = 1;" });
  const child = spawnKiln(["eval", "lib.rs", "--watch"], folder.path);
  const timeout = setTimeout(() => child.kill(), 60_000);
  let output = "";
  for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
    output += text;
    if (output.includes("= 2")) break;
    writeFiles(folder.path, { "m.rs": "const A: u8 = 2;" });
  }
  clearTimeout(timeout);
  child.kill();
  await Promise.all([child.stderr.cancel(), child.status]);
  assertEquals(output, "m::A: u8 = 1\nm::A: u8 = 2\n");
});
