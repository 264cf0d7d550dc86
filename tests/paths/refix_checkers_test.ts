// The rule of `refix` as a property: a run either changes nothing, or leaves files that the format's own tools accept.
// Seeded. KILN_FUZZ_RUNS and KILN_FUZZ_SEED make a longer or a different run.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { padPrefix } from "../../src/paths/placeholder.ts";
import { benchTest, OLD } from "./workbench.ts";

const SETTINGS = {
  seed: Number(Deno.env.get("KILN_FUZZ_SEED") ?? 3),
  numRuns: Number(Deno.env.get("KILN_FUZZ_RUNS") ?? 4),
};
const NEW_PREFIXES = fc.tuple(
  fc.constantFrom("/", "/", "/srv/", "", "../", "$ORIGIN/"),
  fc.string({ unit: fc.constantFrom(..."abzABZ09_-é"), minLength: 1, maxLength: 16, size: "max" }),
).map((parts) => parts.join("")).filter((to) => new TextEncoder().encode(to).length <= OLD.length);

/** clang names each instance after its lambda's path. */
const LAMBDAS = `template<class F> struct Box { F f; };
template<class F> int call(F f) { Box<F> box{f}; return box.f(); }
${Array.from({ length: 9 }, (_, index) => `int f${index}() { return call([] { return ${index}; }); }`).join("\n")}
extern "C" int main() { return f0(); }`;
const ELF = (file) => `test -z "$(readelf -aw ${file} 2>&1 >/dev/null)"`;
const DWARF = (file) => `llvm-dwarfdump --verify ${file} >/dev/null`;
/** `$TO` is the new prefix as it was padded. */
const PRINTS_PATH = (program) => `test "$(${program})" = "$TO/a.c"`;

/** Each recipe fills the folder `in`. Each check runs in the patched copy, and in `in` itself to show that it is fair. */
const SAMPLES = {
  "an ELF program with compressed sections": {
    tools: "gcc readelf llvm-dwarfdump",
    recipe: "gcc -g -gz $M $W/a.c $W/m?.c -Wl,-rpath,$OLD/lib -o in/x",
    check: `${ELF("x")}; ${DWARF("x")}; ${PRINTS_PATH("./x")}`,
  },
  "a program with .debug_names": {
    tools: "clang++ llvm-dwarfdump llvm-objcopy",
    recipe: `clang++ -gdwarf-5 -gpubnames $M $W/l.cpp -o in/x; llvm-objcopy --compress-debug-sections in/x in/packed`,
    check: `${DWARF("x packed")}; ./x`,
  },
  "objects with name indexes": {
    tools: "clang++ llvm-dwarfdump",
    recipe: `for target in x86_64-linux-gnu i386-linux-gnu powerpc64-linux-gnu x86_64-w64-mingw32; do
        clang++ --target=$target -gdwarf-5 -gpubnames $M -c $W/l.cpp -o in/$target.o
      done
      clang++ --target=arm64-apple-macos11 -g $M -c $W/l.cpp -o in/apple.o`,
    check: DWARF("*.o"),
  },
  "a program with .gdb_index": {
    tools: "clang++ ld.lld objcopy",
    recipe: "clang++ -g -ggnu-pubnames -fuse-ld=lld -Wl,--gdb-index $M $W/l.cpp -o in/x",
    check: `python3 $W/gdb_index.py x; ./x`,
  },
  "a library with versions": {
    tools: "gcc readelf",
    recipe:
      `echo 'V1 { global: *; };' > v.map; gcc -shared m1.c -Wl,--version-script=v.map,-soname,$OLD/lib.so -o in/lib.so`,
    check: `${ELF("lib.so")}; gcc -shared $W/m1.c -Wl,--version-script=$W/v.map,-soname,"$TO/lib.so" -o $W/wanted.so
      for file in lib.so $W/wanted.so; do readelf -x .gnu.version_d $file | grep -m1 0x0 | cut -c 32-40; done | uniq -d | grep -q .`,
  },
  "a PDB file": {
    tools: "clang lld-link llvm-pdbutil",
    recipe: `clang --target=x86_64-pc-windows-msvc -g -gcodeview $M -c $W/f.c -o f.obj
      for i in $(seq 150); do echo "#include \\"$W/h$i.h\\"" >> many.c; echo "struct s$i { int a; } v$i; void f$i(void) {}" > h$i.h; done
      clang --target=x86_64-pc-windows-msvc -g -gcodeview $M -c $W/many.c -o many.obj
      lld-link /debug /nodefaultlib /dll /noentry f.obj many.obj /out:x.dll /pdb:in/x.pdb /pdbsourcepath:$OLD`,
    check: `llvm-pdbutil dump --all x.pdb > $W/dump; test $(grep -c 'our hash' $W/dump) = 0
      test $(llvm-pdbutil dump --files x.pdb | grep -cF "$TO/h") = 150; python3 $W/pdb_names.py x.pdb`,
  },
  "tar archives": {
    tools: "gcc tar",
    recipe: `mkdir tree; gcc $M $W/a.c -o tree/x; ln -s $OLD/x tree/short; ln -s $OLD/${"long/".repeat(30)}x tree/long
      gzip -k tree/x; for format in gnu pax; do tar --format=$format -cf in/$format.tar tree; done`,
    check: `for archive in *.tar; do
        rm -rf $W/tree; tar -xf $archive -C $W; ${PRINTS_PATH("$W/tree/x")}; gzip -t $W/tree/x.gz
        test "$(readlink $W/tree/short)" = "$TO/x"; test "$(readlink $W/tree/long)" = "$TO/${"long/".repeat(30)}x"
      done`,
  },
  "zip archives, bare and behind a script or a program": {
    tools: "gcc python3 unzip",
    recipe: `mkdir app; echo "print('$OLD')" > app/__main__.py; python3 -m zipapp app -o in/bare.zip
      python3 -m zipapp app -p "$OLD/python" -o in/script.zip; gcc $M $W/a.c -o x; cat x in/bare.zip > in/x; chmod +x in/x`,
    check: `unzip -tq bare.zip; unzip -tq script.zip; test "$(head -n 1 script.zip)" = "#!$TO/python"
      test "$(python3 x)" = $OLD; ${PRINTS_PATH("./x")}`,
  },
  "other files with checksums": {
    tools: "python3 git",
    recipe:
      `python3 $W/png.py $OLD in/x.png; git init -q in/repo; mkdir -p in/repo/a$OLD; touch in/repo/a$OLD/f; git -C in/repo add .`,
    check: `python3 $W/png.py $OLD $W/wanted.png; cmp x.png $W/wanted.png; git -C repo fsck 2>/dev/null`,
  },
};

/** No installed tool checks these, so they look each entry up the way a reader does. */
const SCRIPTS = {
  "gdb_index.py": `import struct, subprocess, sys
subprocess.run(["objcopy", "--dump-section", ".gdb_index=" + sys.argv[1] + ".index", sys.argv[1], "/dev/null"], check=True)
data = open(sys.argv[1] + ".index", "rb").read()
start, pool = struct.unpack_from("<II", data, 16)
slots = list(struct.iter_unpack("<II", data[start:pool]))
names = [(entry, data[pool + entry[0]:].split(b"\\0")[0]) for entry in slots if entry != (0, 0)]
assert any(b"lambda at" in name for _, name in names)
for entry, name in names:
    hash = 0
    for byte in name.lower(): hash = (hash * 67 + byte - 113) % 2**32
    slot = hash % len(slots)
    while slots[slot] != entry:
        assert slots[slot] != (0, 0), name
        slot = (slot + (hash * 17 % len(slots) | 1)) % len(slots)`,
  "pdb_names.py": `import struct, subprocess, sys
subprocess.run(["llvm-pdbutil", "export", "--stream=/names", "--name", "--out=names", sys.argv[1]], check=True)
data = open("names", "rb").read()
table = 12 + struct.unpack_from("<I", data, 8)[0]
slots = struct.unpack_from("<%dI" % struct.unpack_from("<I", data, table), data, table + 4)
for offset in filter(None, slots):
    name, hash = data[12 + offset:].split(b"\\0")[0], 0
    for size in (4, 2, 1):
        while len(name) >= size: hash, name = hash ^ int.from_bytes(name[:size], "little"), name[size:]
    hash |= 0x20202020; hash ^= hash >> 11; slot = (hash ^ hash >> 16) % len(slots)
    while slots[slot] != offset:
        assert slots[slot]
        slot = (slot + 1) % len(slots)`,
  "png.py": `import struct, sys, zlib
body = b"tEXtSource\\0" + sys.argv[1].encode()
open(sys.argv[2], "wb").write(b"\\x89PNG\\r\\n\\x1a\\n" + struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body)))`,
};

for (const [name, { tools, recipe, check }] of Object.entries(SAMPLES)) {
  benchTest(`refix() does not damage ${name}`, `${tools} python3`, (bench) => {
    for (const [file, text] of Object.entries({ ...SCRIPTS, "l.cpp": LAMBDAS })) bench.write(file, text);
    bench.sh(`mkdir in; ${recipe}`);
    bench.sh(`cp -a in work; cd work; TO=$OLD; ${check}`);
    let patched = 0;
    fc.assert(
      fc.property(NEW_PREFIXES, (to) => {
        bench.sh("rm -rf work; cp -a in work");
        const { errors, isRefused } = bench.refix(["work"], { to });
        if (isRefused) return void bench.sh("diff -r in work");
        assertEquals(errors, []);
        patched++;
        const padded = padPrefix(to, OLD.length - new TextEncoder().encode(to).length);
        bench.sh(`cd work; TO='${padded}'; ${check}`);
      }),
      { ...SETTINGS, endOnFailure: true },
    );
    assert(patched > 0);
  });
}
