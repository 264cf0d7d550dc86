// Every archive here is made by the format's own tool.
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import fc from "fast-check";
import { placeName, scan } from "../../src/binary/mod.ts";
import { benchTest } from "./workbench.ts";

const ROOT = "/home/marisol/fig";
const BUILD = `gcc -g -ffile-prefix-map=$W=${ROOT} $W/a.c -o fig`;

function scanned(bench, name, prefixes = []) {
  const result = scan([bench.path(name)], { prefixes });
  assertEquals(result.errors, []);
  return result;
}

function wayIn({ member, unpacked }, name) {
  return placeName(name, member, unpacked);
}

/** The archive gives the leaks of the loose program, with the same sections, offsets and scopes, and no others. */
function assertHoldsProgram(bench, name, member) {
  const loose = scanned(bench, "fig").leaks;
  const { leaks, unexamined } = scanned(bench, name);
  assert(loose.length >= 3);
  assertEquals(unexamined, [], name);
  assertEquals(leaks, loose.map((leak) => ({ ...leak, file: bench.path(name), member, unpacked: true })), name);
}

function assertEachHoldsProgram(bench, recipes) {
  for (const [name, member, recipe] of recipes) {
    bench.sh(recipe);
    assertHoldsProgram(bench, name, member);
  }
}

benchTest("scan() looks inside tar archives under each codec", "gcc tar gzip xz zstd bzip2", (bench) => {
  const long = `${"folder/".repeat(20)}fig`;
  bench.sh(`${BUILD}; head -c 700000 /dev/urandom >noise; seq 90000 >text; tar cf x.tar noise text fig
    mkdir -p $(dirname ${long}); cp fig ${long}; split -n 3 x.tar part.`);
  assertEachHoldsProgram(bench, [
    ["x.tar", "fig", "true"],
    ...["gzip", "xz -1", "zstd -q", "bzip2"].flatMap((codec) => [
      ["one", "fig", `${codec} -c x.tar >one`],
      ["frames", "fig", `for part in part.*; do ${codec} -c $part; done >frames`],
    ]),
    ["padded", "fig", "{ gzip -c x.tar; head -c 5000 /dev/zero; } >padded"],
    ["sha", "fig", "xz -1 --check=sha256 --block-size=300000 -T2 -c x.tar >sha"],
    ["roomy", "fig", "tar c fig | xz --lzma2=dict=128MiB,mf=hc3,mode=fast >roomy"],
    ["parallel", "fig", "pzstd -q -c x.tar >parallel"],
    ["joined", "fig", "{ tar c text; tar c fig; } >joined"],
    ["v7", "fig", "tar c --format=v7 ./fig >v7"],
    ...["gnu", "pax", "ustar"].map((format) => [format, long, `tar czf ${format} --format=${format} folder`]),
    [
      "sparse",
      "fig",
      "for i in $(seq 9); do dd if=text of=holes seek=${i}00 bs=4k count=1; done; tar cSf sparse holes fig",
    ],
    ["fig.gz", "fig", "gzip -k fig"],
  ]);
});

benchTest("scan() looks inside zip archives, wherever they begin", "gcc zip python3", (bench) => {
  bench.sh(`${BUILD}; mkdir app; cp fig app; echo pass >app/__main__.py; zip -q x.whl fig`);
  const python = (name, method) =>
    `python3 -c 'import zipfile as z; a = z.ZipFile("${name}", "w", z.${method}); a.write("fig"); a.close()'`;
  assertEachHoldsProgram(bench, [
    ["x.whl", "fig", "true"],
    ["stored.zip", "fig", "zip -q0 stored.zip fig"],
    ["wide.zip", "fig", "zip -q -fz wide.zip fig"],
    ["streamed.zip", "fig", "zip -q - fig | cat >streamed.zip"],
    ["bzip2.zip", "fig", python("bzip2.zip", "ZIP_BZIP2")],
    ["tool.pyz", "fig", "python3 -m zipapp app -c -p /usr/bin/python3 -o tool.pyz"],
    ["plain.pyz", "fig", "python3 -m zipapp app -p /usr/bin/python3 -o plain.pyz"],
    ["launcher", "fig", "{ echo '#!/bin/sh'; cat wide.zip; } >launcher"],
    ["program", "fig", "cat /bin/true x.whl >program"],
    ["twice", "fig", "zip -q other.zip a.c; cat x.whl other.zip >twice"],
  ]);
});

benchTest("scan() gives the whole way in", "gcc tar gzip xz zstd zip cpio dpkg-deb ar", (bench) => {
  bench.sh(`${BUILD}; tar czf layer.tar.gz fig; mkdir -p deb/DEBIAN deb/bin; cp fig deb/bin
    printf 'Package: fig\\nVersion: 1\\nArchitecture: all\\nMaintainer: none\\nDescription: none\\n' >deb/DEBIAN/control`);
  assertEachHoldsProgram(bench, [
    ["image.tar", "layer.tar.gz!fig", "tar cf image.tar layer.tar.gz"],
    ["image.txz", "image.tar!layer.tar.gz!fig", "tar cJf image.txz image.tar"],
    ["x.conda", "pkg.tar.zst!fig", "tar c fig | zstd -q >pkg.tar.zst; zip -q0 x.conda pkg.tar.zst"],
    ["x.deb", "data.tar.xz!bin/fig", "dpkg-deb -Zxz -b deb x.deb"],
    ["installer.sh", "fig", "{ printf '#!/bin/sh\\nexit 0\\n'; cat layer.tar.gz; } >installer.sh"],
    ["firmware", "@0x400", "{ head -c 1024 /dev/zero; xz -c fig; echo end; } >firmware"],
    ["embeds.o", "fig", `echo '.section .rodata; .zero 2000; .incbin "layer.tar.gz"; .byte 1' | as -o embeds.o`],
    ["old.cpio", "fig", "ls a.c fig | cpio -o -H odc >old.cpio"],
    ["initrd", "@0x200!fig", "{ echo a.c | cpio -o -H newc; echo fig | cpio -o -H newc | gzip; } >initrd"],
  ]);
  bench.sh(`gcc -ffile-prefix-map=$W=${ROOT} -c $W/a.c; ar rc lib.a a.o; zip -q lib.zip lib.a`);
  assertEquals(scanned(bench, "lib.zip").leaks.map((leak) => wayIn(leak, "lib.zip")), ["lib.zip!lib.a(a.o)"]);
  const { code, stdout } = bench.kiln(["scan", "image.tar"]);
  assertEquals(code, 1);
  assertStringIncludes(stdout, `${ROOT}/a.c  in image.tar!layer.tar.gz!fig, .rodata`);
  assertStringIncludes(stdout, "-ffile-prefix-map=/home/marisol=.");
});

benchTest("scan() looks inside rpm packages", "gcc rpmbuild", (bench) => {
  bench.sh(BUILD);
  const tags = "Name: fig\nVersion: 1\nRelease: 1\nSummary: none\nLicense: MIT\nAutoReqProv: no\n%description\nnone";
  bench.write(
    "fig.spec",
    `${tags}\n%install\ninstall -D ${bench.path("fig")} %{buildroot}/opt/fig\n%files\n/opt/fig\n`,
  );
  const build = (payload) =>
    `rpmbuild --quiet -bb fig.spec -D "_topdir $W/top" -D '__os_install_post %{nil}' -D '_binary_payload ${payload}'
    mv top/RPMS/*/*.rpm x.rpm`;
  assertEachHoldsProgram(bench, ["w2.xzdio", "w3.zstdio"].map((payload) => ["x.rpm", "opt/fig", build(payload)]));
});

benchTest("scan() sets a member that is too large for memory down in a temporary file", "gcc tar zstd", (bench) => {
  bench.sh(`${BUILD}; truncate -s 70M fig; tar c fig | zstd -q -1 >x.tar.zst`);
  assertHoldsProgram(bench, "x.tar.zst", "fig");
});

benchTest("scan() reports the names and link targets that archives and folders store", "tar zip cpio", (bench) => {
  bench.sh(`mkdir out; ln -s ${ROOT}/libfig.so out/lib.so; ln -s /tmp/app.sock out/socket; ln -s ../a.c out/near
    tar czf x.tgz out; zip -qry x.zip out; find out | cpio -o -H newc >x.cpio; tar cf cut.tar $W/a.c; tar cPf whole.tar $W/a.c`);
  const found = (name, prefixes) =>
    scanned(bench, name, prefixes).leaks.map(({ section, path }) => `${section} ${path}`);
  for (const name of ["out", "x.tgz", "x.zip", "x.cpio"]) {
    assertEquals(found(name), [`(link target) ${ROOT}/libfig.so`]);
  }
  for (const name of ["cut.tar", "whole.tar"]) {
    assertEquals(found(name, [bench.folder]), [`(name) ${bench.path("a.c")}`]);
  }
});

benchTest(
  "scan() names each part that it cannot open, and the reason",
  "tar gzip xz zstd bzip2 zip python3",
  (bench) => {
    bench.sh("seq 50000 >text; tar cf x.tar text; zip -q x.zip text");
    const flip = (name, at) => `printf '\\125\\252' | dd of=${name} bs=1 seek=${at} conv=notrunc`;
    const cases = [
      ...["gzip", "xz -1", "zstd", "bzip2"].flatMap((codec) => [
        [`${codec} -c x.tar | head -c 3000 >x`, /^x(!text)?: the \w+ data is cut short$/],
        [`${codec} -c x.tar | head -c -2 >x`, /^x(!text)?: the \w+ \w+ is cut short$/],
        [`${codec} -c x.tar >x; ${flip("x", 2000)}`, /^x(!text)?: the \w+ data (is damaged|does not match|cannot be)/],
      ]),
      ["head -c 3000 x.tar >x", /^x!text: the tar archive is cut short/],
      ["head -c 3000 x.zip >x", /^x: the zip archive has no directory/],
      ["{ echo '#!/bin/sh'; head -c 3000 x.zip; } >x", /^x!@0xa: .*without a directory/],
      [`cp x.zip x; ${flip("x", 2000)}`, /^x!text: /],
      ["zip -q -P secret - text >x", /^x!text: it is encrypted$/],
      [
        `python3 -c 'import zipfile as z; a = z.ZipFile("x", "w", z.ZIP_LZMA); a.write("text"); a.close()'`,
        /method LZMA/,
      ],
      ["xz --x86 --lzma2=preset=0 -c text >x", /^x: .*BCJ/],
      ["xz -0 --format=lzma -c text >inner; tar cf x inner", /^x!inner: kiln cannot open the lzma format$/],
      ["printf '\\177ELF\\2\\1' >cut.so; tar czf x cut.so", /^x!cut.so: only its plain bytes were searched/],
      ["cp text x; for i in $(seq 18); do gzip -1 <x >y; mv y x; done", /more than 16 levels deep/],
    ];
    for (const [recipe, reason] of cases) {
      bench.sh(`rm -f x; ${recipe}`);
      const [first] = scanned(bench, "x").unexamined;
      assertMatch(first ? `${wayIn(first, "x")}: ${first.message}` : "", reason, recipe);
    }
    const { code, stdout, stderr } = bench.kiln(["scan", "x"]);
    assertEquals([code, stdout], [3, "no build paths found in what could be opened of 1 file, 1 part not examined\n"]);
    assertMatch(stderr, /^warning: x: not examined: /);
  },
);

benchTest("scan() gives up on an archive that expands without end", "zstd tar zip", (bench) => {
  bench.sh(
    `head -c 64M /dev/zero | zstd -q -1 >zeros; { tar c a.c | zstd -q; for i in $(seq 400); do cat zeros; done; } >x
    truncate -s 1T huge; tar c huge | head -c 20000 | zstd -q >y || true`,
  );
  for (const name of ["x", "y"]) {
    assertMatch(scanned(bench, name).unexamined[0].message, /past the limit of 1 GiB and 100/);
  }
});

benchTest(
  "a truncated or mutated archive gives a result, never a crash",
  "gcc tar gzip xz zstd bzip2 zip cpio",
  (bench) => {
    bench.sh(`gcc -g $M -c $W/a.c; tar cf 0 --format=pax a.o a.c; gzip <0 >1; xz -0 <0 >2; zstd <0 >3; bzip2 -1 <0 >4
    zip -q -fz 5.zip a.o a.c; mv 5.zip 5; ls a.o a.c | cpio -o -H newc >6; cat a.c 5 1 >7`);
    const samples = Array.from({ length: 8 }, (_, index) => bench.read(`${index}`));
    const changes = fc.array(fc.tuple(fc.noBias(fc.nat(1 << 16)), fc.constantFrom(0, 1, 0x30, 0x80, 0xff)), {
      maxLength: 6,
    });
    let unexaminedCount = 0;
    fc.assert(
      fc.property(
        fc.noBias(fc.nat(samples.length - 1)),
        changes,
        fc.option(fc.nat(5000), { freq: 2 }),
        (index, edits, cut) => {
          const bytes = samples[index].slice(0, cut ?? undefined);
          for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
          bench.write("x", bytes);
          const { errors, unexamined } = scan([bench.path("x")]);
          for (const { message } of [...errors, ...unexamined]) assertMatch(message, /^(?!.*(?:undefined|NaN))./s);
          unexaminedCount += unexamined.length;
        },
      ),
      { seed: Number(Deno.env.get("KILN_FUZZ_SEED") ?? 1), numRuns: Number(Deno.env.get("KILN_FUZZ_RUNS") ?? 400) },
    );
    assert(unexaminedCount > 0);
  },
);
