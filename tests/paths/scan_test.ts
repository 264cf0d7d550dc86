import { assert, assertEquals } from "@std/assert";
import { scan } from "../../src/binary/scan/scan.ts";
import { benchTest, latin1 } from "./workbench.ts";

const HOME = "/home/dev/my app";
const MAP = `"-ffile-prefix-map=$W=${HOME}"`;

function summaries(leaks) {
  return [...new Set(leaks.map(({ scope, section, path }) => `${scope} ${section} ${path}`))].sort();
}

benchTest("scan() gives each leak of a C program its section, offset and scope", "gcc", (bench) => {
  bench.sh(`gcc -gdwarf-5 ${MAP} $W/a.c -Wl,-rpath,/home/dev/lib -o x`);
  const leaks = bench.leaks("x", []);
  assertEquals(summaries(leaks), [
    `debuginfo .debug_line_str ${HOME}`,
    `debuginfo .debug_line_str ${HOME}/a.c`,
    `macro .rodata ${HOME}/a.c`,
    "other .dynstr /home/dev/lib",
  ]);
  const text = latin1(bench.read("x"));
  for (const { offset, path, root } of leaks) assert(text.startsWith(path, offset) && root === "/home/dev");
  assertEquals(bench.leaks("x", ["/home/dev/"]), leaks);
  assertEquals(bench.leaks("x", ["/home/de", "/home/dev/my"]), []);
  assertEquals(scan([bench.path("x")], { allow: ["/home/*/my app", "**/lib"] }).allowed, leaks.length);
});

benchTest("scan() finds nothing once the advised map is given", "gcc", (bench) => {
  bench.sh(
    "gcc -g3 -include stdio.h -include paths.h $W/a.c -o leaky; gcc -g3 -include paths.h -ffile-prefix-map=$W=. $W/a.c -o x",
  );
  assert(bench.leaks("leaky", [bench.folder]).length > 0);
  assertEquals(bench.leaks("x", []), []);
});

benchTest("scan() ends Rust's strings where they end, and passes over /rustc", "rustc", (bench) => {
  bench.write(
    "m.rs",
    `use std::hint::black_box as keep;
    fn main(){ for s in [keep("first"), keep(file!()), keep("second"), keep(env!("DIR")), keep("third")] { print!("{s}") } }`,
  );
  bench.sh("DIR=/home/dev/app rustc -g --remap-path-prefix=$W=/home/dev/app $W/m.rs");
  const wanted = [
    "debuginfo .debug_str /home/dev/app",
    "debuginfo .debug_str /home/dev/app/m.rs",
    "macro .rodata /home/dev/app/m.rs",
    "other .rodata /home/dev/app",
  ];
  for (const prefixes of [[], ["/home/dev"], ["/home/dev/app"]]) {
    assertEquals(summaries(bench.leaks("m", prefixes).filter(({ section }) => section !== ".debug_line")), wanted);
  }
});

benchTest("scan() looks inside coverage maps", "clang gcc rustc", (bench) => {
  bench.write("l.rs", "pub fn f() {}");
  bench.sh(`clang -fprofile-instr-generate -fcoverage-mapping -fmacro-prefix-map=$W=. -c $W/a.c
    gcc --coverage -c m1.c; rustc -Cinstrument-coverage --emit=obj --crate-type lib $W/l.rs`);
  const found = (name) => summaries(bench.leaks(name, [bench.folder])).join("\n").replaceAll(bench.folder, "W");
  assertEquals(found("a.o"), "coverage __llvm_covmap W\ncoverage __llvm_covmap W/a.c");
  assertEquals(found("l.o"), "coverage __llvm_covmap W\ncoverage __llvm_covmap W/l.rs");
  assertEquals(found("m1.o"), "coverage .rodata W/m1.gcda");
});

benchTest(
  "scan() finds the PDB path in a PE file and object paths in a Mach-O file",
  "clang lld-link ld64.lld",
  (bench) => {
    bench.sh(`clang --target=x86_64-pc-windows-msvc -c f.c -o f.obj
    lld-link /debug /entry:start /subsystem:console '/pdbaltpath:C:\\Users\\dev\\x.pdb' f.obj /out:x.exe
    clang --target=arm64-apple-macos11 -g $M -c f.c
    ld64.lld -arch arm64 -platform_version macos 11.0 11.0 -e _start f.o -o mac`);
    assertEquals(summaries(bench.leaks("x.exe", [])), ["debuginfo .rdata C:\\Users\\dev\\x.pdb"]);
    assertEquals(summaries(bench.leaks("mac", [bench.folder])), [`debuginfo __LINKEDIT,strings ${bench.path("f.o")}`]);
  },
);

benchTest("scan() goes on after a malformed member, and notes bitcode", "gcc clang ar", (bench) => {
  bench.sh(`gcc ${MAP} -c $W/a.c; head -c 100 a.o > cut.o; clang -flto -c m1.c; ar rcS lib.a cut.o m1.o a.o`);
  const { errors, leaks, notes } = scan([bench.path("lib.a")], { prefixes: [HOME] });
  assertEquals([errors.map(({ member }) => member), leaks.map(({ member }) => member)], [["cut.o"], ["a.o"]]);
  assertEquals(notes.map(({ message }) => message), ["it holds LLVM bitcode, which can hide a path"]);
});

/** Each string, in a program's data, with the paths that it leaks. */
const STRINGS = [
  ["/Users/ann/Library/My Code/main.m", "/Users/ann/Library/My Code/main.m"],
  ["C:\\Users\\ann\\source\\repos\\app\\main.cpp", "C:\\Users\\ann\\source\\repos\\app\\main.cpp"],
  ["c:/Users/ann/app/x.c", "c:/Users/ann/app/x.c"],
  ["/mnt/c/Users/ann/app/x.c", "/mnt/c/Users/ann/app/x.c"],
  ["D:\\a\\app\\app\\src\\lib.rs", "D:\\a\\app\\app\\src\\lib.rs"],
  ["/home/zoë/проект/main.c", "/home/zoë/проект/main.c"],
  ["/home/user/project/src/main.c", "/home/user/project/src/main.c"],
  ["/home/ann/project", "/home/ann/project"],
  ["/root/app/main.c", "/root/app/main.c"],
  [
    "/opt/ch/registry/src/mirror-0123456789abcdef/dep-1.0.0/src/lib.rs",
    "/opt/ch/registry/src/mirror-0123456789abcdef/dep-1.0.0/src/lib.rs",
  ],
  ["/usr/local/rustup/toolchains/1.80/lib/rustlib/src/x.rs", "/usr/local/rustup/toolchains/1.80/lib/rustlib/src/x.rs"],
  ["/builds/group/app/main.c", "/builds/group/app/main.c"],
  ["/github/workspace/out", "/github/workspace/out"],
  ["/tmp/tmp.k3Jq/main.c", "/tmp/tmp.k3Jq/main.c"],
  ["/private/var/folders/x1/T/b/main.c", "/private/var/folders/x1/T/b/main.c"],
  ["/tmp/cargo-install9/target/release/build/a-1/out", "/tmp/cargo-install9/target/release/build/a-1/out"],
  ["cc -I/home/ann/inc -O2 --sysroot=/home/ann/sys", "/home/ann/inc", "/home/ann/sys"],
  ["/home/ann/a.c:12: check failed", "/home/ann/a.c"],
  ["error in /home/ann/a.c while reading a/b", "/home/ann/a.c"],
  ["7Q/home/bea/after_stray_bytes.c", "/home/bea/after_stray_bytes.c"],
  ["/usr/lib:/build/app-1/lib", "/build/app-1/lib"],
  ["////home/ann/padded.c", "/home/ann/padded.c"],
  ["oops/home/ann/a.rs/home/ann/b.rsand more", "/home/ann/a.rs", "/home/ann/b.rs"],
  ["/home/ann/docs.rs/src/a.rssrc/main.rs", "/home/ann/docs.rs/src/a.rs"],
  ["/home/ann/app/rustc/0123456789abcdef0123456789abcdef01234567/library/core/src/a.rs", "/home/ann/app"],
  ...[
    "/rustc/0123456789abcdef0123456789abcdef01234567/library/std/src/sys/build/mod.rs",
    "/rust/deps/gimli-0.32.0/src/read/line.rs",
    "/cargo/registry/src/mirror-0123456789abcdef/dep-1.0.0/src/lib.rs",
    "/cargo/build-dir/debug/build/app-1/out/g.rs",
    "/usr/include/stdio.h",
    "/usr/src/linux/tmp/x.c",
    "./build/x.c",
    "src/build/mod.rs",
    "src/home/page/mod.rs",
    "web/home/page/view.c",
    "https://example.org/home/cy/x.c",
    "/tmp/",
    "/tmp",
    "/tmp/app.sock",
    "/tmp/.X11-unix/X0",
    "/tmp/fooXXXXXX",
    "/var/tmp/app/cache",
    "/tmp/cc%d.c",
    "/home/",
    "/home/%s/.ssh",
    "/home/$USER/x.c",
    "/home/{name}/x",
    "/root/.bashrc",
    "for example /home/user/notes.txt",
    "Usage:\n  app /home/ann/notes.txt\n",
  ].map((text) => [text]),
];

benchTest("scan() tells build paths from run-time paths, examples and URLs", "as", (bench) => {
  for (const [text, ...paths] of STRINGS) {
    bench.write("s.s", `.section .rodata\n.asciz ${JSON.stringify(text)}\n`);
    bench.sh("as s.s -o s.o");
    assertEquals(bench.leaks("s.o", []).map(({ path }) => path), paths, text);
  }
});

benchTest("scan() raises no alarm on the system's basic tools", "", () => {
  const tools = ["bash", "ls", "mktemp", "sort", "tar", "grep", "find"].map((name) => `/usr/bin/${name}`);
  assertEquals(scan(tools).leaks, []);
});

benchTest("scan() passes over dependency lists in a folder, but not when named", "gcc", (bench) => {
  bench.sh(`mkdir out; echo 'int a;' >a.c; gcc -MD -c "$W/a.c" -o out/a.o; echo "import(\\"$W/x\\");" >out/source.d`);
  const filesWithLeaks = (path) =>
    scan([bench.path(path)], { prefixes: [bench.path(".")] }).leaks.map(({ file }) => file);
  assertEquals(filesWithLeaks("out"), [bench.path("out/source.d")]);
  assertEquals(filesWithLeaks("out/a.d"), [bench.path("out/a.d")]);
});
