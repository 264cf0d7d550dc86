import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { benchTest, latin1, NEW, OLD } from "./workbench.ts";

const NOISY = "/q7Zk2LmX9vB4nR8sT1wYc3H";
const MINGW = "x86_64-w64-mingw32";
const MACH_O = (arch) =>
  `clang --target=${arch}-apple-macos11 -g $M -c $W/f.c -o ${arch}.o
  ld64.lld -arch ${arch} -platform_version macos 11.0 11.0 -e _start ${arch}.o -o ${arch}\n`;

for (
  const [kind, ar] of [["GNU", "ar rcs"], ["BSD", "llvm-ar --format=bsd rcs"], ["thin", "ar rcsT"], [
    "64-bit",
    "SYM64_THRESHOLD=1 llvm-ar rcs",
  ]]
) {
  benchTest(
    `refix() patches a ${kind} archive whose members grow, and it still links`,
    "gcc llvm-ar ld.lld",
    (bench) => {
      bench.sh(`for i in $(seq 40); do echo "int variable_number_$i;"; done | tee -a a.c | sed s/var/other/ >> m1.c
      echo 'int fn1(void), fn2(void); int use(void){return fn1()+fn2();}' >> a.c
      gcc -gdwarf-4 -gz $M -c $W/a.c $W/m1.c $W/m2.c; mv m1.o a_member_with_a_long_name.o; printf abc > odd
      mkdir lib; ${ar} lib/lib.a odd a.o a_member_with_a_long_name.o m2.o odd`);
      const stored = kind === "thin" ? "a.o" : "lib/lib.a";
      const size = bench.read(stored).length;
      assert(bench.leaks("lib/lib.a").some((leak) => leak.member.endsWith("a_member_with_a_long_name.o")));
      assertEquals(bench.patch(["lib/lib.a"], { to: NOISY }), "");
      assert(bench.read(stored).length > size);
      assertEquals(bench.leaks("lib/lib.a"), []);
      for (const linker of kind === "BSD" ? ["lld"] : ["bfd", "lld"]) {
        assertEquals(bench.sh(`gcc -fuse-ld=${linker} lib/lib.a -o x && ./x`), `${NOISY}/a.c\n`);
      }
    },
  );
}

benchTest("refix() does not rewrite the paths by which a thin archive finds its members", "gcc ar", (bench) => {
  bench.sh("gcc -c $W/a.c; ar rcT thin.a $W/a.o");
  assertMatch(bench.patch(["thin.a"], { from: bench.folder, to: "/x" }), /names by which the archive finds/);
  assertMatch(bench.sh("gcc thin.a -o x && ./x"), /^\/+x\/a\.c\n$/);
});

benchTest("refix() patches each format in a mixed archive", "gcc clang llvm-ar", (bench) => {
  bench.sh(`gcc $M -c $W/a.c
    for target in arm64-apple-macos11 x86_64-pc-windows-msvc wasm32; do clang --target=$target $M -c $W/f.c -o $target.o; done
    llvm-ar rcS inner.a a.o; llvm-ar --format=gnu rcS mixed.a *.o inner.a`);
  assertEquals(bench.leaks("mixed.a").map(({ member, section }) => `${member} ${section}`), [
    "a.o .rodata",
    "arm64-apple-macos11.o __TEXT,__cstring",
    "wasm32.o data",
    "x86_64-pc-windows-msvc.o .rdata",
    "inner.a(a.o) .rodata",
  ]);
  const before = latin1(bench.read("mixed.a"));
  bench.patch(["mixed.a"]);
  assert(latin1(bench.read("mixed.a")) === before.replaceAll(OLD, NEW));
});

benchTest("refix() patches an rlib's metadata, and warns of its bitcode", "rustc", (bench) => {
  bench.write("l.rs", "pub fn f()->&'static str{file!()} pub fn g<T>(_:T)->&'static str{file!()}");
  bench.write("m.rs", 'fn main(){print!("{} {}", l::f(), l::g(1))}');
  bench.sh("rustc -g --crate-type rlib $R $W/l.rs");
  assert(bench.leaks("libl.rlib").some(({ scope, path }) => scope === "metadata" && path === `${OLD}/l.rs`));
  assertMatch(bench.patch(["libl.rlib"], { to: "/short" }), /LLVM bitcode/);
  const path = `${"/short".padStart(OLD.length, "/")}/l.rs`;
  assertEquals(bench.sh("rustc --edition 2021 m.rs --extern l=libl.rlib && ./m"), `${path} ${path}`);
});

benchTest("refix() warns of LTO objects, and they still link", "gcc clang ld.lld", (bench) => {
  bench.sh("gcc -O2 -g -flto $M -c $W/a.c -o lto.o; clang -O2 -g -flto $M -c $W/a.c -o bc.o");
  assertMatch(bench.patch(["lto.o"]), /GCC LTO bytecode/);
  assertMatch(bench.patch(["bc.o"]), /LLVM bitcode/);
  assertMatch(bench.sh("gcc -flto lto.o -o x && ./x; clang -flto -fuse-ld=lld bc.o -o x && ./x"), /a\.c\n.*a\.c\n/);
});

benchTest("refix() leaves compressed files and coverage maps intact, and says so", "gzip clang", (bench) => {
  bench.sh("(head -c 70000 /dev/urandom; echo $OLD; head -c 70000 /dev/urandom) | gzip > x.gz");
  assertMatch(bench.patch(["x.gz"]), /inside gzip data/);
  bench.sh("gzip -t x.gz; clang -fprofile-instr-generate -fcoverage-mapping $M -c $W/a.c");
  assertMatch(bench.patch(["a.o"]), /in __llvm_covmap unchanged/);
});

benchTest("refix() gives a PE file the checksum that the linker would", `${MINGW}-gcc ${MINGW}-objdump`, (bench) => {
  bench.write("w.c", "#include <assert.h>\nint main(int count, char**_){assert(count);}");
  bench.sh(`flags="-g -DUNICODE -D_UNICODE -Wl,--no-insert-timestamp $W/w.c"
    ${MINGW}-gcc $M $flags -o x.exe; ${MINGW}-gcc -ffile-prefix-map=$W=$NEW $flags -o wanted.exe`);
  const leaks = bench.leaks("x.exe").map(({ section, encoding }) => `${section} ${encoding}`);
  assert(leaks.includes(".rdata utf-16le") && leaks.includes(".debug_line_str utf-8"), leaks.join());
  assertEquals(bench.patch(["x.exe"]), "");
  bench.sh("cmp x.exe wanted.exe");
});

benchTest("refix() refuses an Authenticode signature without `force`", `${MINGW}-gcc`, (bench) => {
  bench.sh(`${MINGW}-gcc $M $W/a.c -o x.exe`);
  const bytes = bench.read("x.exe");
  const view = new DataView(bytes.buffer);
  const certificates = view.getUint32(60, true) + 24 + 112 + 4 * 8;
  view.setUint32(certificates, bytes.length - 8, true);
  view.setUint32(certificates + 4, 8, true);
  bench.write("x.exe", bytes);
  assertMatch(bench.refusal(["x.exe"]), /Authenticode.*--force/);
  assertMatch(bench.patch(["x.exe"], { force: true }), /Authenticode/);
  assertEquals(bench.leaks("x.exe"), []);
});

benchTest("refix() reads big COFF objects", `${MINGW}-gcc ${MINGW}-objdump`, (bench) => {
  bench.sh(`${MINGW}-gcc -g -Wa,-mbig-obj $M -c $W/a.c -o a.obj`);
  assert(bench.leaks("a.obj").some(({ section }) => section === ".debug_line_str"));
  bench.patch(["a.obj"]);
  assertStringIncludes(bench.sh(`${MINGW}-objdump --dwarf=info a.obj`), `${NEW}/a.c`);
});

/** Where the code directory is, and the pages whose SHA-256 differs from the one it holds. */
async function checkSignature(bytes) {
  const view = new DataView(bytes.buffer);
  const directory = bytes.toHex().lastIndexOf("fade0c02") / 2;
  const [hashes, count, limit] = [16, 28, 32].map((field) => view.getUint32(directory + field));
  const stale = [];
  for (let page = 0; page < count; page++) {
    const hash = await crypto.subtle.digest(
      "SHA-256",
      bytes.subarray(page * 4096, Math.min(limit, page * 4096 + 4096)),
    );
    const at = directory + hashes + 32 * page;
    if (new Uint8Array(hash).toHex() !== bytes.subarray(at, at + 32).toHex()) stale.push(page);
  }
  assert(count > 1);
  return { directory, stale };
}

benchTest("refix() renews an ad-hoc signature, in a fat file too", "clang ld64.lld llvm-lipo", async (bench) => {
  bench.sh(`${MACH_O("arm64")}${MACH_O("x86_64")}llvm-lipo -create arm64 x86_64 -output fat`);
  assertEquals(new Set(bench.leaks("fat").map((leak) => leak.member)), new Set(["arm64", "x86_64"]));
  assertEquals(bench.patch(["arm64", "fat"]), "");
  assertEquals(bench.leaks("fat"), []);
  assertEquals((await checkSignature(bench.read("arm64"))).stale, []);
  bench.sh("llvm-lipo fat -thin arm64 -output slice; cmp slice arm64");
});

benchTest("refix() refuses a signature that is not ad hoc without `force`", "clang ld64.lld", async (bench) => {
  bench.sh(MACH_O("arm64"));
  const bytes = bench.read("arm64");
  new DataView(bytes.buffer).setUint32((await checkSignature(bytes)).directory + 12, 0);
  bench.write("arm64", bytes);
  assertMatch(bench.refusal(["arm64"]), /not ad hoc.*--force/);
  assertMatch(bench.patch(["arm64"], { force: true }), /not ad hoc/);
});

benchTest("refix() patches a WebAssembly module, which then returns the new path", "clang wasm-ld", (bench) => {
  bench.write(
    "w.c",
    'const char*file(void){return __FILE__;}\n__asm__(".section .custom_section.v,\\"\\",@\\n.ascii \\"1.0\\"");',
  );
  bench.sh("clang --target=wasm32 -g $M -c $W/w.c; wasm-ld --no-entry --export=file w.o -o x.wasm");
  assertEquals(new Set(bench.leaks("x.wasm").map((leak) => leak.scope)), new Set(["macro", "debuginfo"]));
  bench.patch(["x.wasm"], { sections: new Map([["v", new TextEncoder().encode("2.5")]]) });
  const module = new WebAssembly.Module(bench.read("x.wasm"));
  const { file, memory } = new WebAssembly.Instance(module).exports;
  assertEquals(latin1(new Uint8Array(memory.buffer, file(), NEW.length + 4)), `${NEW}/w.c`);
  assertEquals(latin1(WebAssembly.Module.customSections(module, "v")[0]), "2.5");
});
