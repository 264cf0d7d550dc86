import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { run } from "../support/kiln.ts";
import { bench, C_PROJECT, lacks, manifest, under } from "./projects.ts";

const ODD_NAME = "it's a $folder";
const pathOf = (program: string) => run("sh", ["-c", `command -v ${program}`]).stdout.trim();

for (const compiler of ["gcc", "clang"]) {
  const ignore = lacks(compiler, "make");

  Deno.test({ name: `make with ${compiler} gives the same bytes through a link and a space`, ignore }, () => {
    using box = bench({ ...under("plain", C_PROJECT), ...under("with space", C_PROJECT) });
    Deno.symlinkSync(box.at("with space"), box.at("link"));
    for (const folder of ["plain", "link"]) box.build(folder, ["--deny-leaks", "--", "make", `CC=${compiler}`]);
    assertEquals(box.output("link/app"), ["./src/main.c"]);
    assert(!box.leaks("link/app"));
    box.run(".", ["cmp", "plain/app", "link/app"]);
  });

  Deno.test({ name: `the project's own maps win with ${compiler}`, ignore }, () => {
    using box = bench(under(ODD_NAME, C_PROJECT));
    const root = box.at(ODD_NAME);
    for (const flag of ["-ffile-prefix-map", "-fmacro-prefix-map"]) {
      box.build(ODD_NAME, ["--", compiler, "-g", `${flag}=${root}=/own`, `${root}/src/main.c`, "-o", "app"]);
      assertEquals(box.output(`${ODD_NAME}/app`), ["/own/src/main.c"]);
      assert(!box.leaks(`${ODD_NAME}/app`));
    }
  });

  Deno.test({ name: `${compiler} is reached where a makefile names it by its path`, ignore }, () => {
    // clang 14 needs a wrapper, and so its name, to map assembly.
    const sources = compiler === "gcc" ? "plain.s -o app" : "-o app";
    const Makefile = C_PROJECT.Makefile.replace("gcc", pathOf(compiler)).replace("-o app", sources);
    const assembly = `.text\nnop\n.section .note.GNU-stack,"",%progbits\n`;
    using box = bench(under("a b", { ...C_PROJECT, Makefile, "empty.S": assembly, "plain.s": assembly }));
    assertStringIncludes(box.build("a b", ["--", "sh", "-c", "make"]).stderr, "found in 1 artifact");
    assertEquals(box.output("a b/app"), ["./src/main.c"]);
    assert(!box.leaks("a b/app"));
    box.build("a b", ["--", compiler, "-g", "-Werror", "-c", "plain.s"]);
    box.build("a b", ["--", compiler, "-g", "-Werror", "-c", "empty.S"]);
    assert(!box.leaks("a b/plain.o") && !box.leaks("a b/empty.o"));
  });

  Deno.test({ name: `${compiler} keeps scopes apart, and neighbours of the folder whole`, ignore }, () => {
    using box = bench({ ...under("app", C_PROJECT), ...under("app-data", C_PROJECT) });
    const compile = (folder: string, ...flags: string[]) => {
      const built = box.build("app", [...flags, "--", compiler, "-g", box.at(folder, "src/main.c"), "-o", "../out"]);
      return { ...built, printed: box.output("out")[0] };
    };
    const macro = compile("app", "--trim-paths", "macro");
    assertEquals(macro.printed, "./src/main.c");
    assertStringIncludes(macro.stderr, "the scope `debuginfo` was not trimmed");
    assertEquals(compile("app", "--trim-paths", "debuginfo").printed, box.at("app/src/main.c"));
    assertEquals(compile("app-data").printed, "/external/app-data/src/main.c");
  });
}

for (const generator of ["Ninja", "Unix Makefiles"]) {
  const ignore = lacks("cmake", "gcc", "ninja", "make");
  Deno.test({ name: `CMake with ${generator}, configured with kiln or before it`, ignore }, () => {
    using box = bench({ ...under("a b", C_PROJECT), ...under("other", C_PROJECT) });
    const configure = ["cmake", "-G", generator, "-B", "build"];
    box.run("a b", configure);
    box.build("other", ["--", ...configure]);
    for (const folder of ["a b", "other"]) box.build(folder, ["--deny-leaks", "--", "cmake", "--build", "build"]);
    assert(!box.leaks("a b/build/app"));
    box.run(".", ["cmp", "a b/build/app", "other/build/app"]);
    // From inside the build folder, the sources lie above the working folder.
    const { stdout } = box.build("a b/build", ["--verify", "--deny-leaks", "--", "cmake", "--build", "."]);
    assertStringIncludes(stdout, "identical: app\n");
  });
}

Deno.test(
  { name: "gdb finds C sources by the emitted rules, and after refix", ignore: lacks("gcc", "make", "gdb") },
  () => {
    using box = bench(under("a b", C_PROJECT));
    box.build("a b", ["--", "make"]);
    Deno.writeTextFileSync(box.at("paths.gdb"), box.kiln("a b/src", ["map", "--emit", "gdb"]).stdout);
    assert(!box.listing("a b/app", ["main"]).includes("in main"));
    assertStringIncludes(box.listing("a b/app", ["main"], "-x", box.at("paths.gdb")), "in main");

    box.build("a b", ["--placeholder-length", "100", "--", "make", "-B"]);
    const placeholder = box.kiln(".", ["refix", "--new-placeholder", "100"]).stdout.trim();
    assertEquals(box.output("a b/app"), [`${placeholder}/src/main.c`]);
    box.kiln("a b", ["refix", "app", placeholder, box.at("a b")]);
    assertStringIncludes(box.listing("a b/app", ["main"]), "in main");
  },
);

Deno.test({ name: "an up-to-date program built without kiln is still scanned", ignore: lacks("gcc", "make") }, () => {
  using box = bench(under("p", C_PROJECT));
  box.run("p", ["make"]);
  const { code, stderr } = box.kiln("p", ["build", "--deny-leaks", "--", "make"]);
  assertEquals(code, 1);
  assertStringIncludes(stderr, "nothing was compiled");
  // The copies must not take that program for their own result.
  assertStringIncludes(box.build("p", ["--verify", "--deny-leaks", "--", "make"]).stdout, "identical: app\n");
});

Deno.test({ name: "--verify names the member, section and strings that differ", ignore: lacks("gcc", "make") }, () => {
  using box = bench(under("p", {
    "where.c": "const char *where(void) { return WHERE; }",
    "Makefile": `libw.a: where.c\n\tgcc -c '-DWHERE="$(CURDIR)"' where.c\n\tar rcsD $@ where.o\n`,
  }));
  const { code, stdout } = box.kiln("p", ["build", "--verify", "--", "make"]);
  assertEquals(code, 1);
  assertMatch(stdout, /differs: libw\.a\n {2}member where\.o, section \.rodata.*\n +first: .*\/a\n +second: .*name\n/);
});

Deno.test({ name: "rustc is trimmed when run bare, and by Cargo under make", ignore: lacks("cargo", "make") }, () => {
  using box = bench({
    "p/Cargo.toml": manifest("p", `[dependencies]\ndep = { path = "../dep" }`),
    "p/src/main.rs": `fn main() { println!("{}", dep::FILE); }`,
    "p/alone.rs": `fn main() { println!("{}", file!()); }`,
    "p/Makefile": "all:\n\tcargo build\n",
    "dep/Cargo.toml": manifest("dep"),
    "dep/src/lib.rs": "pub const FILE: &str = file!();",
  });
  box.build("p", ["--deny-leaks", "--", "rustc", "-g", box.at("p/alone.rs")]);
  assertEquals(box.output("p/alone"), ["./alone.rs"]);
  Deno.removeSync(box.at("p/alone"));
  assertStringIncludes(box.build("p", ["--deny-leaks", "--", "make"]).stderr, "found in 1 artifact");
  assertEquals(box.output("p/target/debug/p"), ["dep-0.1.0/src/lib.rs"]);
});

Deno.test({
  name: "a folder given to make is mapped, and so is one that a script enters",
  ignore: lacks("gcc", "make"),
}, () => {
  using box = bench({ ...under("p", C_PROJECT), "elsewhere/empty": "" });
  box.build("elsewhere", ["--deny-leaks", "--", "make", "-sC", "../p"]);
  assertEquals(box.output("p/app"), ["/source-dir/src/main.c"]);
  box.build("elsewhere", ["--deny-leaks", "--", "sh", "-c", "cd ../p && make -sB"]);
  assertEquals(box.output("p/app"), ["/external/p/src/main.c"]);
  assert(!box.leaks("p/app"));
});

Deno.test("the command gets the variable appended, and its status is passed on", () => {
  using box = bench({ "a=b/empty": "" });
  const script = 'echo "$BUILD_PATH_PREFIX_MAP"; exit 7';
  const { code, stdout } = box.kiln("a=b", ["build", "--", "sh", "-c", script], { BUILD_PATH_PREFIX_MAP: "x=/y" });
  assertEquals([code, stdout], [7, `x=/y:.=${box.path}/a%+b\n`]);
});

Deno.test("what cannot be built is refused before anything runs", () => {
  using box = bench();
  const refusals: [string[], number, string][] = [
    [["make"], 2, "must follow `--`"],
    [["--", "kiln-no-such-program"], 2, "there is no such program"],
    [["--trim-paths", "objects", "--", "true"], 2, "unknown scope `objects`"],
    [["--remap-from", "/a", "--remap-to", "b=c", "--", "true"], 3, "cannot be expressed"],
    [["--verify", "--", "true"], 3, "nothing to compare"],
    [["--deny-leaks", "--", "true"], 3, "found no artifact"],
    [["--verify", "--", "pip", "install", "."], 3, "would change your Python environment"],
  ];
  for (const [args, status, message] of refusals) {
    const { code, stderr } = box.kiln(".", ["build", ...args]);
    assertEquals(code, status, stderr);
    assertStringIncludes(stderr, message);
  }
});
