// --deny-leaks: what it trims, where it looks, and that it never passes what it has not seen.
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { bench, C_PROJECT, lacks, manifest, under } from "./projects.ts";

const MAIN = C_PROJECT["src/main.c"];
const GATE = ["--deny-leaks", "--"];
/** No prefix map changes it. */
const LEAKY = `-DWHERE='"$(CURDIR)/data"'`;
const HOLDS_WHERE = "const char *where = WHERE; int main(void) { return 0; }";

Deno.test(
  { name: "sources and headers beside the build folder are trimmed", ignore: lacks("gcc", "clang", "make") },
  () => {
    const project = { "main.c": `#include "where.h"\n${MAIN}`, "../headers/where.h": "const char *header = __FILE__;" };
    using box = bench({ ...under("one/app", project), ...under("deeper/two/app", project) });
    for (const top of ["one", "deeper/two"]) {
      const rule = (output, compiler) => `${output}: main.c\n\t${compiler} -g -I${box.at(top, "headers")} $< -o $@\n`;
      Deno.mkdirSync(box.at(top, "app-build"));
      Deno.writeTextFileSync(
        box.at(top, "app-build/Makefile"),
        `VPATH = ${box.at(top, "app")}\nall: a b c\n${rule("a", "gcc")}${rule("b", "clang")}${
          rule("c", "$$(PATH=/usr/bin which gcc)")
        }`,
      );
      assertStringIncludes(box.build(`${top}/app-build`, [...GATE, "make", "-s"]).stderr, "found in 3 artifacts");
    }
    for (const name of ["a", "b", "c"]) {
      assertEquals(box.output(`one/app-build/${name}`), ["/external/app/main.c"]);
      box.run(".", ["cmp", `one/app-build/${name}`, `deeper/two/app-build/${name}`]);
    }
    const { stdout } = box.kiln("one/app-build", ["map", "--reverse", "/external/app/main.c"]);
    assertEquals(stdout, `${box.at("one/app/main.c")}\n`);
  },
);

Deno.test(
  { name: "a package built in a temporary folder is trimmed and scanned", ignore: lacks("gcc", "python3") },
  () => {
    using box = bench({
      "p/ext.c": HOLDS_WHERE,
      "p/pack.sh": `d=$(mktemp -d); cp ext.c "$d"; (cd "$d" && gcc -g -DWHERE="\\"\${1:+$d}\\"" ext.c -o ext.so)
      python3 -m zipfile -c ext.whl "$d/ext.so"; cp "$d/ext.so" "$COPY"; rm -r "$d"`,
    });
    const env = { COPY: box.at("ext.so") };
    box.build("p", [...GATE, "sh", "pack.sh"], env);
    assertMatch(box.run(".", ["readelf", "--debug-dump=info", "ext.so"]).stdout, /DW_AT_comp_dir .*: \/build-dir\n/);
    const { code, stdout } = box.kiln("p", ["build", ...GATE, "sh", "pack.sh", "leak"], env);
    assertEquals(code, 1);
    assertStringIncludes(stdout, "ext.whl!ext.so");
  },
);

Deno.test(
  { name: "what is moved out of the project, or left from before, is scanned", ignore: lacks("gcc", "make") },
  () => {
    using box = bench({
      "p/main.c": HOLDS_WHERE,
      "p/Makefile": `ship:\n\tgcc ${LEAKY} main.c -o app\n\tmv app ../shelf/\n\tgcc -DWHERE=0 main.c -o helper\n` +
        `all: old new\nold:\n\tgcc ${LEAKY} main.c -o $@\nnew:\n\tgcc -DWHERE=0 main.c -o $@\n`,
      "shelf/empty": "",
    });
    assertMatch(box.kiln("p", ["build", ...GATE, "make", "-s", "ship"]).stdout, /in \S+\/shelf\/app,/);
    Deno.removeSync(box.at("shelf/app"));
    box.run("p", ["make", "old"]);
    const { code, stdout } = box.kiln("p", ["build", ...GATE, "make", "-s", "all"]);
    assertEquals(code, 1);
    assertStringIncludes(stdout, " in old,");
  },
);

Deno.test({ name: "cmake --install is judged by what it installs", ignore: lacks("gcc", "cmake", "ninja") }, () => {
  using box = bench(
    under("p", { ...C_PROJECT, "CMakeLists.txt": `${C_PROJECT["CMakeLists.txt"]}install(TARGETS app)\n` }),
  );
  box.run("p", ["sh", "-c", "cmake -G Ninja -B ../build && ninja -C ../build"]);
  // The second time, nothing is written.
  for (let round = 0; round < 2; round++) {
    const { code, stdout } = box.kiln("p", [
      "build",
      ...GATE,
      "cmake",
      "--install",
      "../build",
      "--prefix",
      box.at("stage"),
    ]);
    assertEquals(code, 1);
    assertStringIncludes(stdout, "stage/bin/app");
  }
});

Deno.test(
  { name: "what kiln cannot look into is said, and a closed archive is status 3", ignore: lacks("gcc") },
  () => {
    using box = bench({ "p/main.c": MAIN });
    assertStringIncludes(box.build("p", [...GATE, "gcc", "-flto", "-c", "main.c"]).stderr, "GCC LTO bytecode");
    const { code, stderr } = box.kiln("p", [
      "build",
      ...GATE,
      "sh",
      "-c",
      String.raw`printf '7z\274\257\047\034' > out.7z`,
    ]);
    assertEquals(code, 3);
    assertStringIncludes(stderr, "cannot open the 7z format");
  },
);

Deno.test(
  { name: "as is trimmed, and clang records none of kiln's flags", ignore: lacks("as", "clang", "make") },
  () => {
    using box = bench({
      "p/main.c": MAIN,
      "p/nop.s": `.text\nnop\n.section .note.GNU-stack,"",%progbits\n`,
      "p/Makefile":
        "ASFLAGS = -g\napp: nop.o\n\tclang -Werror -g -frecord-gcc-switches -grecord-gcc-switches main.c $< -o $@\n",
    });
    box.build("p", [...GATE, "make", "-s"]);
    assert(!box.leaks("p/app") && !box.leaks("p/nop.o"));
    assertMatch(
      box.run("p", ["readelf", "-p", ".GCC.command.line", "app"]).stdout,
      /clang -Werror -g .* main\.c nop\.o -o app\n/,
    );
  },
);

Deno.test(
  { name: "ccache hits across checkouts, but not across rules", ignore: lacks("gcc", "ccache", "make") },
  () => {
    const project = { "main.c": MAIN, "Makefile": "app:\n\tccache gcc -g -c $(CURDIR)/main.c\n" };
    using box = bench({ ...under("one", project), ...under("one-more", project) });
    box.run(".", ["touch", "-d", "1 minute ago", "one/main.c", "one-more/main.c"]);
    const env = { CCACHE_DIR: box.at("ccache") };
    const hitsAfter = (folder, ...flags) => {
      box.build(folder, [...flags, "--", "make", "-s"], env);
      return box.run(".", ["ccache", "--print-stats"], env).stdout.match(/^(?:direct|preprocessed)_cache_hit\t1$/gm)
        ?.length ?? 0;
    };
    assertEquals([hitsAfter("one"), hitsAfter("one-more"), hitsAfter("one", "--remap-path-prefix=main.c=x.c")], [
      0,
      1,
      1,
    ]);
    assert(!box.leaks("one-more/main.o"));
  },
);

Deno.test("Go is given -trimpath, beside the flags that the user has stored", () => {
  using box = bench({ "p/env": "GOFLAGS=-mod=vendor\n" });
  const flagsUnder = (...flags) =>
    box.build("p", [...flags, "--", "sh", "-c", "echo $GOFLAGS"], { GOENV: "env", GOFLAGS: "" });
  assertEquals(flagsUnder().stdout, "-mod=vendor -trimpath\n");
  assertEquals(flagsUnder("--trim-paths", "macro").stdout, "\n");
});

Deno.test(
  { name: "Cargo's gates work in dev, and on what another command built", ignore: lacks("cargo", "make") },
  () => {
    using box = bench({
      "p/Cargo.toml": manifest("p"),
      "p/src/main.rs": `fn main() { println!("{}", env!("CARGO_MANIFEST_DIR")); }`,
      "p/Makefile": "all:\n\tcargo build -q --release\n",
    });
    assertEquals(box.kiln("p", ["build", ...GATE, "cargo", "build"]).code, 1);
    box.build("p", ["--", "make", "-s"]);
    for (const subcommand of ["build", "run"]) {
      const { code, stdout } = box.kiln("p", ["build", ...GATE, "cargo", subcommand, "--release"]);
      assertEquals(code, 1);
      assertMatch(stdout, /^[^{]*in target\/release\/p,/);
    }
    const { stdout } = box.build("p", [
      "--allow",
      box.at("p"),
      "--",
      "cargo",
      "build",
      "--release",
      "--message-format=json",
    ]);
    assertEquals(JSON.parse(stdout.trimEnd().split("\n").at(-1)).reason, "build-finished");
  },
);

Deno.test({ name: "an @file of rustflags and an included wrapper keep working", ignore: lacks("cargo") }, () => {
  using box = bench({
    "p/Cargo.toml": manifest("p"),
    "p/src/main.rs": `fn main() { println!("{} {}", file!(), cfg!(mine)); }`,
    "p/flags": "-Awarnings\r\n--remap-path-prefix=src=/x y\r\n--remap-path-scope=macro",
    "p/.cargo/config.toml": `include = ["more.toml"]`,
    "p/.cargo/more.toml": `build.rustc-wrapper = "./wrap"`,
    "p/wrap": `#!/bin/sh\nexec "$@" --cfg mine\n`,
  });
  Deno.chmodSync(box.at("p/wrap"), 0o755);
  const { stdout } = box.build("p", ["--", "cargo", "run", "--release"], { RUSTFLAGS: `@${box.at("p/flags")}` });
  assertEquals(stdout, "/x y/main.rs true\n");
});

Deno.test("an argument that is not UTF-8 is refused, not changed", () => {
  using box = bench();
  const { code, stderr } = box.shell(".", String.raw`"$@" build -- touch "$(printf 'caf\351')"`);
  assertEquals(code, 2);
  assertStringIncludes(stderr, "not valid UTF-8");
});
