// Seeded. KILN_FUZZ_RUNS and KILN_FUZZ_SEED make a longer or a different run.
import { assert, assertEquals, assertMatch } from "@std/assert";
import fc from "fast-check";
import { Reader } from "../../src/binary/io/reader.ts";
import { scan } from "../../src/binary/scan/scan.ts";
import { Searcher } from "../../src/binary/search/searcher.ts";
import { encode, ENCODINGS, UTF8 } from "../../src/paths/encoding.ts";
import { benchTest, latin1, NEW, OLD } from "./workbench.ts";

const CHUNK_SIZE = 1 << 18;
const SETTINGS = {
  seed: Number(Deno.env.get("KILN_FUZZ_SEED") ?? 3),
  numRuns: Number(Deno.env.get("KILN_FUZZ_RUNS") ?? 100),
};

Deno.test("Searcher finds what a plain search finds, with each filter", () => {
  const text = (minLength, maxLength) => fc.string({ unit: fc.constantFrom(..."ab/\\é"), minLength, maxLength });
  const texts = fc.uniqueArray(text(1, 5), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(texts, text(1, 40), fc.integer({ min: 1, max: 400 }), (needles, piece, repeats) => {
      const bytes = encode((piece + needles[0]).repeat(repeats), UTF8);
      const haystack = latin1(bytes);
      const patterns = needles.map((needle) => latin1(encode(needle, UTF8)));
      const wanted = [...haystack].flatMap((_, at) =>
        patterns.flatMap((pattern, index) => haystack.startsWith(pattern, at) ? `${at}:${index}` : [])
      );
      const found = [];
      new Searcher(needles, [UTF8]).search(Reader.of(bytes), 0, bytes.length, false, (needle, at) => {
        found.push(`${at}:${needle.text}`);
      });
      assertEquals(found.join(), wanted.join());
    }),
    SETTINGS,
  );
});

benchTest("matches across chunk borders are found and replaced, in every encoding", "", (bench) => {
  const placements = fc.array(fc.tuple(fc.integer({ min: -130, max: 8 }), fc.constantFrom(...ENCODINGS)), {
    minLength: 2,
    maxLength: 2,
  });
  fc.assert(
    fc.property(placements, (places) => {
      const fileWith = (prefix) => {
        const bytes = new Uint8Array(2 * CHUNK_SIZE + 200).fill(1);
        places.forEach(([shift, encoding], index) =>
          bytes.set(encode(`${prefix}/a.c\0\0`, encoding), (index + 1) * CHUNK_SIZE + shift)
        );
        return bytes;
      };
      bench.write("x", fileWith(OLD));
      // Without a byte-order mark, big-endian ASCII is read as little-endian from its first nonzero byte.
      const wanted = places.map((
        [shift, { name, width, bigEndian }],
        index,
      ) => [(index + 1) * CHUNK_SIZE + shift + (bigEndian ? width - 1 : 0), name.replace("be", "le"), `${OLD}/a.c`]);
      assertEquals(bench.leaks("x").map(({ offset, encoding, path }) => [offset, encoding, path]), wanted);
      assertEquals(bench.refix(["x"]).files[0].replaced, 2);
      assert(bench.read("x").toHex() === fileWith(NEW).toHex());
    }),
    SETTINGS,
  );
});

const SAMPLES = {
  "an ELF program": ["gcc", "gcc -gdwarf-4 $M $W/a.c -Wl,-rpath,$OLD -o x"],
  "zlib sections": ["gcc", "gcc -g -gz $M $W/a.c $W/m?.c -o x"],
  "zstd sections": ["gcc", "gcc -g $M $W/a.c $W/m?.c -Wl,--compress-debug-sections=zstd -o x"],
  "32-bit big-endian ELF": [
    "clang",
    "clang --target=powerpc-linux -g -fprofile-instr-generate -fcoverage-mapping $M -c $W/f.c -o x",
  ],
  "a GNU archive": ["gcc ar", "gcc -gdwarf-4 -gz $M -c $W/a.c -o a_member_with_a_long_name.o; ar rcs x *.o"],
  "a BSD archive": ["gcc llvm-ar", "gcc -gdwarf-4 -gz $M -c $W/a.c; llvm-ar --format=bsd rcs x a.o"],
  "a fat, signed Mach-O file": [
    "clang ld64.lld llvm-lipo",
    `clang --target=arm64-apple-macos11 -g $M -c $W/f.c
    ld64.lld -arch arm64 -platform_version macos 11.0 11.0 -e _start f.o -o thin; llvm-lipo -create thin -output x`,
  ],
  "a PE file": [
    "x86_64-w64-mingw32-gcc",
    "x86_64-w64-mingw32-gcc -g -nostdlib -e start $M $W/f.c -o x.exe; mv x.exe x",
  ],
  "an object with .debug_names": [
    "clang++",
    `echo 'template<class F> int call(F f) { return f(); } int g() { return call([] { return 0; }); }' > l.cpp
    clang++ -gdwarf-5 -gpubnames $M -c $W/l.cpp -o x`,
  ],
  "a PDB file": [
    "clang lld-link",
    `clang --target=x86_64-pc-windows-msvc -g -gcodeview $M -c $W/f.c -o f.obj
    lld-link /debug /nodefaultlib /dll /noentry f.obj /pdb:x`,
  ],
  "a tar archive": ["gcc tar", "gcc $M -c $W/a.c; ln -s $OLD/$(seq -s/ 50) link; tar --format=pax -cf x link a.o"],
  "a COFF object": ["clang", "clang --target=x86_64-w64-mingw32 -g $M -c $W/f.c -o x"],
  "WebAssembly": ["clang", "clang --target=wasm32 -g $M -c $W/f.c -o x"],
};

for (const [name, [tools, recipe]] of Object.entries(SAMPLES)) {
  benchTest(`truncating or mutating ${name} gives a result or a clear error`, tools, (bench) => {
    bench.sh(recipe);
    const sample = bench.read("x");
    // Padding is most of a small file, and changing it tests nothing.
    const used = [...sample.keys()].filter((at) => sample.subarray(Math.max(0, at - 7), at + 2).some((byte) => byte));
    const position = fc.noBias(fc.nat(used.length - 1)).map((index) => used[index]);
    const value = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255));
    const mutations = fc.array(fc.tuple(position, value, fc.constantFrom(1, 1, 2, 4, 8)), {
      maxLength: 12,
      size: "max",
    });
    let errorCount = 0;
    fc.assert(
      fc.property(mutations, fc.option(position, { freq: 2 }), fc.boolean(), (changes, cut, isCut) => {
        const bytes = sample.slice(0, isCut ? cut ?? undefined : undefined);
        for (const [at, byte, count] of changes) bytes.fill(byte, at, at + count);
        bench.write("x", bytes);
        const scanned = scan([bench.path("x")], { prefixes: isCut ? [] : [OLD] });
        const { errors } = bench.refix(["x"], { to: "/q7Zk2LmX9vB4nR8sT1wYc3H" });
        for (const { message } of [...scanned.errors, ...errors]) assertMatch(message, /^(?!.*(?:undefined|NaN))./s);
        if (errors.length) assert(bench.read("x").toHex() === bytes.toHex());
        errorCount += errors.length;
      }),
      SETTINGS,
    );
    assert(errorCount > 0);
  });
}

benchTest("a section that states a huge or a wrong size is refused without being unpacked", "gcc readelf", (bench) => {
  bench.sh("gcc -g -gz $M $W/a.c $W/m?.c -o x");
  const offset = parseInt(/\.debug_info +\w+ +\w+ (\w+)/.exec(bench.sh("readelf -SW x"))[1], 16);
  for (
    const [size, reason] of [[1n << 40n, /over the limit of 1 GiB/], [600n << 20n, /limit of 512 MiB/], [
      10n,
      /more than the 10 bytes/,
    ], [
      99999n,
      /not the 99999/,
    ]]
  ) {
    const bytes = bench.read("x");
    new DataView(bytes.buffer).setBigUint64(offset + 8, size, true);
    bench.write("x", bytes);
    assertMatch(bench.refusal(["x"]), reason);
    const { errors, leaks } = scan([bench.path("x")], { prefixes: [OLD] });
    assertMatch(errors[0].message, reason);
    assert(leaks.some(({ section }) => section === ".debug_line_str"));
  }
});
