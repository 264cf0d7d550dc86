// --verify: that every source moves, and that nothing is written to the user's folders.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { bench, C_PROJECT, lacks, manifest, under } from "./projects.ts";

const ignore = lacks("gcc", "make");
const MAIN = C_PROJECT["src/main.c"];

/** Runs --verify, and checks that it changed nothing but kiln's cache. */
function verify(box, cwd, args, env = {}) {
  const listing = () =>
    box.run(".", ["find", "-mindepth", "1", "-name", "cache", "-prune", "-o", "-printf", "%p %T@\n"]).stdout;
  const before = listing();
  const result = box.kiln(cwd, ["build", "--verify", ...args], env);
  assertEquals(listing(), before);
  return result;
}

Deno.test({ name: "sources outside the working folder are moved too", ignore }, () => {
  using box = bench({
    "src/main.c": "const char *where = WHERE; int main(void) {}",
    "lib/part.c": "int part;",
    "obj/empty": "",
  });
  Deno.writeTextFileSync(
    box.at("obj/Makefile"),
    `VPATH = ${box.at("src")}\napp: main.c\n\tgcc '-DWHERE="$<"' $< ../lib/part.c -o $@\n`,
  );
  const { code, stdout } = verify(box, "obj", ["--", "make"]);
  assertEquals(code, 1);
  assertMatch(stdout, /first: .*\/first\/a\/src\/main\.c/);
});

Deno.test({ name: "a source that only the compiler shows is copied, or else the status is 3", ignore }, () => {
  using box = bench({ "src/main.c": MAIN, "obj/empty": "" });
  const copied = verify(box, "obj", ["--", "sh", "-c", 'gcc "$SOURCES/main.c"'], { SOURCES: box.at("src") });
  assertEquals(copied.code, 0, copied.stderr);
  assertStringIncludes(copied.stderr, "starting again");
  const { code, stdout, stderr } = verify(box, "obj", ["--", "sh", "-c", 'gcc "$TOP/src/main.c"'], { TOP: box.path });
  assertEquals(code, 3);
  assertStringIncludes(stdout, "not verified");
  assertStringIncludes(stderr, box.at("src"));
});

Deno.test({ name: "a source that no wrapper saw shows in the artifact", ignore: lacks("clang") }, () => {
  using box = bench({ "src/main.c": MAIN, "obj/empty": "" });
  const script = '$(PATH=/usr/bin which clang) "$TOP/src/main.c"';
  assertEquals(verify(box, "obj", ["--", "sh", "-c", script], { TOP: box.path }).code, 3);
});

Deno.test({ name: "links, absolute paths and install steps lead to stand-ins", ignore }, () => {
  using box = bench({ "p/main.c": MAIN, "linked/empty": "", "shelf/empty": "", "home/bin/empty": "" });
  Deno.symlinkSync("../linked", box.at("p/out"));
  Deno.writeTextFileSync(
    box.at("p/Makefile"),
    `out/app:\n\tgcc main.c -o $@\n\tcp $@ ${box.at("shelf")}\n\tcp $@ $(HOME)/bin/\n` +
      `install: out/app\n\tinstall -D $< $(DESTDIR)$(TOP)/prefix/bin/app\n`,
  );
  const env = { HOME: box.at("home"), RUSTUP_HOME: box.at("cache/rustup"), TOP: box.path };
  const built = verify(box, "p", ["--", "make", "-s"], env);
  assertEquals(
    built.stdout.match(/(?<=^identical: ).*/gm),
    ["home/bin/app", "linked/app", "shelf/app"].map((path) => box.at(path)),
  );
  const installed = verify(box, "p", ["--", "make", "-s", "install"], env);
  assertStringIncludes(installed.stdout, `identical: ${box.at("prefix/bin/app")}\n`);
});

Deno.test({ name: "a compiler is stopped before it writes outside", ignore }, () => {
  using box = bench({ "p/main.c": MAIN, "out/empty": "" });
  for (const compiler of ["gcc", "$(PATH=/usr/bin which gcc)"]) {
    const { code, stderr } = verify(box, "p", ["--", "sh", "-c", `${compiler} main.c -o "$TOP/out/app"`], {
      TOP: box.path,
    });
    assertEquals(code, 2);
    assertStringIncludes(stderr, "outside the project");
  }
});

Deno.test({ name: "a result that was only copied proves nothing", ignore }, () => {
  using box = bench({ "p/Makefile": "dist/app.tar:\n\tmkdir -p dist; tar cf $@ Makefile\n" });
  box.run("p", ["make"]);
  assertEquals(verify(box, "p", ["--artifact", "dist", "--", "make"]).code, 3);
});

Deno.test(
  { name: "a configured Meson folder builds and installs its copy", ignore: lacks("gcc", "meson", "ninja") },
  () => {
    using box = bench(
      under("p", { "main.c": MAIN, "meson.build": "project('p', 'c')\nexecutable('app', 'main.c', install: true)" }),
    );
    box.run("p", ["meson", "setup", "--prefix", box.at("prefix"), "../build"]);
    const { code, stdout } = verify(box, "build", ["--deny-leaks", "--", "meson", "install"]);
    assertEquals(code, 0);
    assertStringIncludes(stdout, `identical: ${box.at("prefix/bin/app")}\n`);
  },
);

Deno.test({ name: "cargo install takes a relative path, and installs nothing", ignore: lacks("cargo") }, () => {
  using box = bench({ "repo/p/Cargo.toml": manifest("p"), "repo/p/src/main.rs": "fn main() {}" });
  const { stdout } = verify(box, "repo", ["--", "cargo", "install", "--path", "p"], {
    CARGO_INSTALL_ROOT: box.at("root"),
  });
  assertStringIncludes(stdout, `identical: ${box.at("root/bin/p")}\n`);
});

Deno.test({
  name: "copies with a read-only folder are removed",
  ignore: ignore || Deno.uid() === 0 && lacks("setpriv"),
}, () => {
  using box = bench({ "p/main.c": MAIN, "tmp/empty": "" });
  // Root would not notice the folder's mode.
  const asOwner = Deno.uid() === 0 ? "setpriv --bounding-set -dac_override" : "";
  const script = `TMPDIR=${
    box.at("tmp")
  } ${asOwner} "$@" build --verify -- sh -c 'gcc main.c && mkdir -p a/b && chmod 555 a'`;
  assertEquals(box.shell("p", script).code, 0);
  assertEquals(box.run(".", ["ls", "tmp"]).stdout, "empty\n");
});
