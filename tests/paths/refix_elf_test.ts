import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { newPlaceholder } from "../../src/paths/placeholder.ts";
import { benchTest, latin1, NEW, OLD } from "./workbench.ts";

/** As long as `OLD`. It shares text with a file name, so a stream holds it literally and refers back to it. */
const NOISY = "/q7Zk2LmX9vB4nR8sT1wYc3H";

benchTest("refix() changes only the prefix's bytes, and gdb then finds the source", "gcc gdb", (bench) => {
  const from = newPlaceholder(150);
  bench.sh(`gcc -g -ffile-prefix-map=$W=${from} $W/a.c -o x`);
  const before = latin1(bench.read("x"));
  const inode = Deno.statSync(bench.path("x")).ino;
  assertEquals(bench.patch(["x"], { from, to: bench.folder }), "");
  const padded = bench.folder.padStart(150, "/");
  assert(latin1(bench.read("x")) === before.replaceAll(from, padded));
  assertEquals(Deno.statSync(bench.path("x")).ino, inode);
  assertEquals(bench.sh("./x"), `${padded}/a.c\n`);
  assertStringIncludes(bench.sh("cd /; gdb -nx -batch -ex 'list main' $W/x"), "puts(__FILE__)");
});

for (const method of ["zlib", "zlib-gnu", "zstd"]) {
  benchTest(`refix() rewrites ${method} sections that shrink and grow`, "gcc gdb readelf", (bench) => {
    bench.sh(`echo 'int z;' > k2LmX9vB4nR8.c
      gcc -g $M $W/a.c $W/m?.c $W/k2*.c -o plain
      gcc -g $M $W/a.c $W/m?.c $W/k2*.c -Wl,--compress-debug-sections=${method} -o x`);
    assert(bench.leaks("x").some((leak) => leak.compressed));
    const dump = (file) => bench.sh(`readelf --debug-dump=info,rawline ${file}`).replaceAll(".zdebug", ".debug");
    const sizes = [bench.read("x").length];
    for (const [from, to] of [[OLD, NOISY], [NOISY, OLD]]) {
      assertEquals(bench.patch(["x"], { from, to }), "");
      assertEquals(dump("x"), dump("plain").replaceAll(OLD, to));
      assertEquals(bench.sh("./x"), `${to}/a.c\n`);
      assertStringIncludes(bench.sh("gdb -nx -batch -ex 'info line main' -ex 'info sources' x"), `${to}/a.c`);
      assertEquals(bench.run("readelf -a x").stderr, "");
      sizes.push(bench.read("x").length);
    }
    assert(sizes[2] > sizes[0], sizes.join());
  });
}

benchTest("refix() moves a grown section to the end when a segment follows it", "gcc readelf", (bench) => {
  bench.sh("gcc -g -gz $M $W/a.c $W/m?.c -o x");
  const bytes = bench.read("x");
  const view = new DataView(bytes.buffer);
  // As after patchelf: point the PT_NOTE segment at the section table.
  const headers = Array.from({ length: view.getUint16(56, true) }, (_, index) => 64 + 56 * index);
  view.setBigUint64(headers.find((at) => view.getUint32(at, true) === 4) + 8, view.getBigUint64(40, true), true);
  bench.write("x", bytes);
  const before = bench.sh("readelf --debug-dump=info x");
  bench.patch(["x"], { to: NOISY });
  assertEquals(bench.sh("readelf --debug-dump=info x"), before.replaceAll(OLD, NOISY));
  assertEquals(bench.read("x").subarray(0, 64), bytes.subarray(0, 64));
  assert(bench.read("x").length > bytes.length);
});

benchTest("refix() reads 32- and 64-bit ELF in both byte orders", "clang llvm-objcopy llvm-dwarfdump", (bench) => {
  bench.write("w.c", "#define C(a,b) a##b\n#define X(a,b) C(a,b)\nconst void*u=X(u,__FILE__),*p=__FILE__;\n");
  for (const target of ["i386", "powerpc", "powerpc64", "aarch64"]) {
    bench.sh(`clang --target=${target}-linux-gnu -g $M -c $W/w.c -o w.o; llvm-objcopy --compress-debug-sections w.o`);
    const wide = target.startsWith("powerpc") ? "utf-16be" : "utf-16le";
    assertEquals(new Set(bench.leaks("w.o").map((leak) => leak.encoding)), new Set(["utf-8", wide]));
    bench.patch(["w.o"], { to: NOISY });
    assertEquals(bench.leaks("w.o"), []);
    assertStringIncludes(bench.sh("llvm-dwarfdump w.o"), `DW_AT_comp_dir\t("${NOISY}")`);
  }
});

benchTest("refix() reaches data, TLS, rpath, symbol names and inline DWARF", "gcc readelf", (bench) => {
  bench.write(
    "d.c",
    `#include <stdio.h>
    char w[]=__FILE__; __thread char t[]=__FILE__; const struct{void*p;char s[64];}r={w,__FILE__};
    int main(){printf("%s %s %s",w,t,r.s);}`,
  );
  bench.sh(`echo ".file \\"$OLD/x.c\\"; local:; .section .note.GNU-stack" > s.s
    gcc -gdwarf-4 -fno-merge-debug-strings $M $W/d.c s.s -Wl,-rpath,$OLD -o x`);
  const sections = new Set(bench.leaks("x").map((leak) => leak.section));
  for (const name of [".data", ".tdata", ".data.rel.ro", ".dynstr", ".strtab", ".debug_info"]) {
    assert(sections.has(name), name);
  }
  assertEquals(bench.patch(["x"]), "");
  assertEquals(bench.sh("./x"), `${NEW}/d.c ${NEW}/d.c ${NEW}/d.c`);
  assert(!latin1(bench.read("x")).includes(OLD));
  assertStringIncludes(bench.sh("readelf -d x"), `[${NEW}]`);
});

benchTest("refix() pads wide strings by their own length", "gcc", (bench) => {
  bench.write(
    "u.c",
    `#include <stdio.h>
    #define C(a,b) a##b
    #define X(a,b) C(a,b)
    const unsigned short*u=X(u,__FILE__); const unsigned*l=X(U,__FILE__);
    int main(){while(*u)printf("%d ",*u++); puts(""); while(*l)printf("%d ",*l++);}`,
  );
  bench.sh("gcc $M $W/u.c -o x");
  bench.patch(["x"], { to: "/zoë/🔥" });
  const lines = bench.sh("./x").split("\n").map((line) => String.fromCodePoint(...line.trim().split(" ").map(Number)));
  assertEquals(lines, [`${"/".repeat(17)}/zoë/🔥/u.c`, `${"/".repeat(18)}/zoë/🔥/u.c`]);
});

benchTest("refix() with `only` leaves other sections alone", "gcc", (bench) => {
  bench.sh("gcc -g $M $W/a.c -o x");
  bench.patch(["x"], { only: [".debug_*"] });
  assertEquals(bench.leaks("x").map((leak) => leak.section), [".rodata"]);
});

benchTest("refix() warns of a path that was cut into instructions", "gcc", (bench) => {
  bench.write("i.c", "int puts(const char*); int main(){char c[]=__FILE__; puts(c);}");
  for (const flags of ["-O0 $M", "-O2 $M", "-O2 -ffile-prefix-map=$W=$OLD/and/a/good/deal/more/of/it/than/that"]) {
    bench.sh(`gcc ${flags} $W/i.c -o x`);
    const warnings = bench.patch(["x"]);
    if (!bench.sh("./x").startsWith(NEW)) assertMatch(warnings, /split a path into instructions/);
  }
});

benchTest("refix() keeps a string that shares the prefix's tail, or refuses", "gcc clang readelf", (bench) => {
  bench.write("t.c", "int PLACEHOLDER=1; int main(){}");
  for (const compiler of ["gcc -gdwarf-4", "gcc -gdwarf-4 -gz m?.c", "clang -gdwarf-5"]) {
    bench.sh(`${compiler} $M t.c -o x`);
    assertMatch(bench.refusal(["x"]), /"PLACEHOLDER" in \.debug_str shares its bytes/);
    assertEquals(bench.patch(["x"], { to: "/src/app" }), "");
    assertMatch(
      bench.sh("readelf --debug-dump=info x"),
      /DW_AT_comp_dir .*: \/src\/app\n[^]*DW_AT_name .*: PLACEHOLDER\n/,
    );
  }
  bench.write("l.c", 'int puts(const char*); int other(void){return puts("HOLDER/a.c");}');
  for (const flags of ["", "-fno-pie -no-pie"]) {
    bench.sh(`gcc -O1 ${flags} $M $W/a.c l.c -o x`);
    assertMatch(bench.refusal(["x"], { to: "/a" }), /"HOLDER\/a\.c" in \.rodata/);
  }
  assertMatch(bench.patch(["x"], { force: true }), /"HOLDER\/a\.c" in \.rodata/);

  const from = newPlaceholder(24);
  bench.sh(`gcc -gdwarf-4 -ffile-prefix-map=$W=${from} t.c -o x`);
  assertEquals(bench.patch(["x"], { from }), "");
  assertMatch(bench.sh("readelf --debug-dump=info x"), /DW_AT_name .*: PLACEHOLDER\n/);
});

benchTest("refix() never renames a dynamic symbol", "gcc", (bench) => {
  bench.sh(`echo 'int HOLDER=1;' > t.c; gcc -shared t.c -Wl,-rpath,$OLD -o t.so
    echo 'extern int HOLDER; int main(){return HOLDER-1;}' > u.c; gcc u.c ./t.so -o x
    echo 'int f __asm__("\\"'$OLD'/f\\"") = 1;' > s.c; gcc -shared s.c -o s.so`);
  assertMatch(bench.refusal(["t.so"]), /"HOLDER" in \.dynstr/);
  assertEquals(bench.patch(["t.so"], { to: "/lib" }), "");
  bench.sh("./x");
  assertMatch(bench.refusal(["s.so"]), /renames the dynamic symbol/);
});

benchTest("refix() leaves a very short prefix alone in code and headers", "gcc", (bench) => {
  bench.sh(`echo 'int puts(const char*); int main(){puts("ELF");}' > e.c; gcc e.c -o x`);
  assertMatch(bench.patch(["x"], { from: "ELF", to: "ORC" }), /left 1 match unchanged/);
  assertEquals(bench.sh("./x"), "ORC\n");
});

benchTest("refix() keeps the debug link's CRC right, or warns", "gcc gdb objcopy", (bench) => {
  for (const compression of ["", "--compress-debug-sections"]) {
    bench.sh(`echo 'const char b[1<<20]={1};' > b.c; gcc -g $M $W/a.c $W/m?.c b.c -o x
      objcopy --only-keep-debug ${compression} x x.dbg; objcopy -g --add-gnu-debuglink=x.dbg x`);
    assertMatch(bench.patch(["x.dbg"], { dryRun: true }), /CRC changes/);
    assertMatch(bench.patch(["x"], { dryRun: true }), /x\.dbg is not patched/);
    assertEquals(bench.patch(["x.dbg", "x"]), "");
    assertStringIncludes(bench.sh("gdb -nx -batch -ex 'info line main' x"), `Line 2 of "${NEW}/a.c"`);
  }
});

benchTest("refix() names the split DWARF that was left out", "gcc", (bench) => {
  bench.sh("gcc -g -gsplit-dwarf $M -c $W/a.c -o $W/sp.o");
  assertMatch(bench.patch(["sp.o"], { dryRun: true }), /split DWARF \(sp\.dwo\)/);
  assertEquals(bench.patch(["sp.o", "sp.dwo"]), "");
  assertEquals(bench.leaks("sp.dwo"), []);
});

benchTest("refix() handles extended numbering and a missing section table", "gcc as llvm-objcopy readelf", (bench) => {
  bench.sh(`seq -f '.section .t%g' 66000 > y.s; printf '.section .rodata\\n.asciz "%s"\\n' $OLD >> y.s; as y.s -o y.o
    gcc $M $W/a.c -o x; llvm-objcopy --strip-sections x`);
  assertEquals(bench.leaks("y.o").map((leak) => leak.section), [".rodata"]);
  assertEquals(bench.patch(["y.o", "x"]), "");
  assertStringIncludes(bench.sh("readelf -p .rodata y.o"), NEW);
  assertEquals(bench.sh("./x"), `${NEW}/a.c\n`);
});

benchTest("refix() replaces whole sections, and refuses those it cannot", "gcc readelf", (bench) => {
  bench.write(
    "v.c",
    `int printf(const char*,...); char zeros[64]; __attribute__((section(".ver"))) char version[8]="0.0.0.0";
    int main(){printf("%s %s",version,__FILE__);return *zeros;}`,
  );
  bench.sh("gcc -g -gz $M $W/v.c $W/m?.c -o x");
  const sections = (name, text) => new Map([[name, new TextEncoder().encode(text)]]);
  assertMatch(bench.refusal(["x"], { sections: sections(".nope", "1") }), /no section \.nope/);
  assertMatch(bench.refusal(["x"], { sections: sections(".bss", "1"), pad: true }), /NOBITS/);
  assertMatch(bench.refusal(["x"], { sections: sections(".ver", "1.2") }), /has 8 bytes, but the new data has 3/);
  assertMatch(bench.refusal(["x"], { sections: sections(".ver", "123456789"), pad: true }), /has 8 bytes/);
  assertMatch(bench.refusal(["a.c"], { sections: sections(".ver", "1") }), /no section/);
  bench.patch(["x"], { sections: sections(".ver", "1.2"), pad: true });
  assertEquals(bench.sh("./x"), `1.2 ${NEW}/v.c`);
  bench.patch(["x"], { sections: sections(".debug_line_str", "other"), pad: true });
  assertMatch(bench.sh("readelf -z -p .debug_line_str x"), /\] +other\n\n$/);
});
