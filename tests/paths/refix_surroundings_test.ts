// What a patch must keep besides the file's format: its privileges, its links to other files, and old placeholders.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { fromFileUrl } from "@std/path";
import { newPlaceholder } from "../../src/paths/placeholder.ts";
import { ROOT } from "../support/kiln.ts";
import { benchTest, NEW, OLD } from "./workbench.ts";

/** As release 9c264e2 printed them. */
const PRINTED_PLACEHOLDERS = [
  "/KILN_P@",
  "/KILN_PLACEHOLDER@",
  "/KILN_PLACEHOLDER__________________________________________@",
];

benchTest("the placeholders of the first release are still printed, and patched", "gcc", (bench) => {
  for (const from of PRINTED_PLACEHOLDERS) {
    assertEquals(newPlaceholder(from.length), from);
    bench.sh(`gcc -O2 -g -ffile-prefix-map=$W=${from} $W/a.c -o x`);
    assertEquals(bench.patch(["x"], { from, to: "/src", requireMatch: true }), "");
    assertMatch(bench.sh("./x"), /^\/+src\/a\.c\n$/);
  }
});

benchTest('refix() refuses to change the literal "@" along with a placeholder', "gcc clang ld.lld", (bench) => {
  const from = newPlaceholder(60);
  bench.write("t.c", `const char *volatile p; int main(void) { p = "${from}"; p = "@"; }`);
  const aarch64 = "clang --target=aarch64-linux-gnu -nostdlib -static -fuse-ld=lld -Wl,-O2,-e,main";
  for (const compiler of ["gcc", "gcc -fno-pie -no-pie", aarch64]) {
    bench.sh(`${compiler} -Os t.c -o x`);
    assertMatch(bench.refusal(["x"], { from }), /"@" in \.rodata shares its bytes/);
  }
});

benchTest("a run path from $ORIGIN works, and a relative loader is refused", "gcc", (bench) => {
  bench.sh(`mkdir lib; gcc -shared m1.c -o lib/libm1.so; echo 'int fn1(void); int main(){return fn1()-1;}' > u.c
    gcc u.c -Llib -lm1 -Wl,-rpath,$OLD/lib -o x; gcc a.c -Wl,--dynamic-linker=$OLD/ld.so -o y`);
  assertEquals(bench.patch(["x"], { to: "$ORIGIN" }), "");
  bench.sh("cd /; $W/x");
  assertMatch(bench.refusal(["y"], { to: "$ORIGIN" }), /would not find the loader/);
});

benchTest("a Mach-O program's debug map still fits its patched objects", "clang ld64.lld dsymutil", (bench) => {
  bench.sh(`clang --target=arm64-apple-macos11 -g $M -c $W/f.c; touch -d '1 hour ago' f.o
    ld64.lld -arch arm64 -platform_version macos 11 11 -e _start f.o -o x`);
  assertEquals(bench.patch(["x", "f.o"]), "");
  assertEquals(bench.sh("dsymutil x"), "");
  assertMatch(bench.sh("llvm-dwarfdump x.dSYM"), new RegExp(`${NEW}/f.c`));
});

benchTest("a known remnant fails --require-match, and nothing is written", "gcc python3", (bench) => {
  bench.write(
    "i.c",
    `#include <string.h>\nint puts(const char*); int main(){char b[99]; puts(strcpy(b, "${OLD}/lib")); puts("${OLD}/etc");}`,
  );
  bench.sh(`gcc -O2 i.c -o x; cp x before; mkdir app; for i in 1 2 3; do echo "print('$OLD')"; done > app/__main__.py
    python3 -m zipapp -c app -p $OLD/python -o z.pyz; gzip -k a.c`);
  const { code, stderr } = bench.kiln(["refix", "--require-match", "x", OLD, "/opt"]);
  assertEquals(code, 1, stderr);
  assertMatch(stderr, /would stay in 1 place/);
  bench.sh("cmp x before");
  const { remnants, warnings } = bench.refix(["z.pyz", "a.c.gz"]);
  assertEquals([remnants, warnings.length], [1, 1]);
  assertMatch(warnings[0].message, /in __main__\.py, inside zip data/);
});

benchTest("a symbolic link into the old prefix moves with it, unless that would break it", "", (bench) => {
  const [from, to] = [bench.path("staging_with_padding"), bench.path("env")];
  bench.sh(`mkdir env ${from}; echo moved > env/lib; echo stays > ${from}/source
    ln -s ${from}/lib env/link; ln -s ${from}/source env/other; ln -s ${from}2/lib env/unrelated`);
  assertMatch(bench.patch(["env"], { from, to }), /^left this symbolic link to .*source unchanged[^\n]*$/);
  assertEquals(bench.sh("cat env/link env/other; readlink env/unrelated"), `moved\nstays\n${from}2/lib\n`);
});

const isRoot = Deno.uid() === 0;

benchTest(
  "capabilities, other attributes and set-user-ID survive",
  isRoot ? "setcap python3" : "a-root-user",
  (bench) => {
    bench.write("x", OLD);
    bench.write("y", OLD);
    bench.sh(
      `chmod 4755 x; setcap cap_net_raw+ep x; ln y hard; python3 -c 'import os; os.setxattr("y", "trusted.a", b"1")'`,
    );
    assertEquals(bench.patch(["x", "y"]), "");
    assertEquals(
      bench.sh(`cat x y; stat -c ' %a' x; getcap x; python3 -c 'import os; print(os.listxattr("y"))'`),
      `${NEW}${NEW} 4755\nx cap_net_raw=ep\n['trusted.a']\n`,
    );
  },
);

benchTest(
  "an ordinary user keeps set-user-ID, and is refused what only root can restore",
  isRoot ? "setcap setpriv" : "a-root-user",
  (bench) => {
    const script = fromFileUrl(new URL("./interrupted_refix.ts", import.meta.url));
    bench.sh(
      `"$DENO" bundle --quiet --config "${ROOT}/deno.json" --output refix.js "${script}"; ln "$DENO" deno || cp "$DENO" deno
    chmod 755 .; mkdir own; for file in x own/x capable own/capable; do printf $OLD > $file; done
    chown -R 65534:65534 x own capable; chmod 6755 x own/x; for file in capable own/capable; do setcap cap_net_raw+ep $file; done`,
    );
    const asUser = "DENO_DIR=own/cache setpriv --reuid 65534 --regid 65534 --clear-groups ./deno run -A --no-config";
    bench.sh(`${asUser} refix.js 0 $OLD $NEW x own/x`);
    assertEquals(bench.sh("cat x own/x; stat -c ' %a' x own/x"), `${NEW}${NEW} 6755\n 6755\n`);
    const { stderr } = bench.run(
      `for file in capable own/capable; do ${asUser} refix.js 0 $OLD $NEW $file || true; done`,
    );
    assertMatch(stderr, /would lose its capabilities[^]*would lose its capabilities/);
    assert(bench.sh("cat capable own/capable; getcap capable").startsWith(`${OLD}${OLD}capable cap_net_raw`));
  },
);
