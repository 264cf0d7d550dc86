import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { fromFileUrl } from "@std/path";
import { ROOT } from "../support/kiln.ts";
import { benchTest, latin1, NEW, OLD } from "./workbench.ts";

const SCRIPT = fromFileUrl(new URL("./interrupted_refix.ts", import.meta.url));
/** One file, which runs without the packages in Deno's cache. */
const BUNDLE = `"$DENO" bundle --quiet --config "${ROOT}/deno.json" --output $W/interrupted.js "${SCRIPT}"`;
/** A cache of its own, since a limit on file size holds for Deno's files too. */
const INTERRUPTED = `DENO_DIR=$W/cache "$DENO" run -A --no-config --no-code-cache $W/interrupted.js`;

/** Three matches, far apart, each across a page border. */
function straddlingMatches(spacing) {
  return ("-".repeat(spacing - 10) + OLD).padEnd(spacing * 2, "-").repeat(3);
}

benchTest("a refusal of one file leaves all of them unchanged", "gcc", (bench) => {
  bench.sh("gcc -g $M $W/a.c -o good; head -c 3000 good > cut");
  assertMatch(bench.refusal(["good", "cut"]), /runs past the end/);
  assertThrows(() => bench.refix(["good"], { to: `${OLD}x` }), Error, "has 25 bytes, but the old one only 24");
  assertThrows(() => bench.refix(["good"], { from: "", to: "" }), Error, "empty");
  assertEquals(bench.sh("./good"), `${OLD}/a.c\n`);
  assertEquals(bench.refix(["good", "cut"], { keepGoing: true }).errors.length, 1);
  assertEquals(bench.sh("./good"), `${NEW}/a.c\n`);
});

benchTest("a new prefix that fits in UTF-8 but not in UTF-16 is refused", "", (bench) => {
  bench.write("x", new Uint8Array(Uint16Array.from("/ééé", (character) => character.charCodeAt(0)).buffer));
  assertMatch(bench.refusal(["x"], { from: "/ééé", to: "/abcde" }), /6 utf-16le code units, but the old one only 4/);
});

benchTest("in a folder, bad files and link loops do not stop the rest, and links are not followed", "gcc", (bench) => {
  bench.sh(
    `mkdir -p 'out/my zoë'; gcc $M $W/a.c -o outside; cp outside 'out/my zoë/prögram'; head -c 99 outside > out/cut
    ln -s ../outside out/link; ln -s .. out/up; ln -s loop out/loop; mkfifo out/pipe`,
  );
  const { errors, files } = bench.refix(["out", "out/my zoë/prögram"]);
  assertEquals(errors.map(({ file }) => file), [bench.path("out/cut")]);
  assertEquals(files, [{ file: bench.path("out/my zoë/prögram"), replaced: 1 }]);
  assertEquals(bench.sh("./outside; 'out/my zoë/prögram'"), `${OLD}/a.c\n${NEW}/a.c\n`);
});

benchTest("other hard links keep the old contents; a named symbolic link and the mode are kept", "gcc", (bench) => {
  bench.sh("gcc $M $W/a.c -o x; chmod 751 x; ln x hard; ln -s x soft");
  bench.patch(["soft"]);
  assertEquals(bench.sh("./x; ./hard; readlink soft; stat -c %a x"), `${NEW}/a.c\n${OLD}/a.c\nx\n751\n`);
});

benchTest("a running program is replaced, and goes on with its old contents", "gcc", async (bench) => {
  bench.write("r.c", "#include <stdio.h>\nint main(){getchar(); puts(__FILE__);}");
  bench.sh("gcc $M $W/r.c -o x");
  const running = new Deno.Command(bench.path("x"), { stdin: "piped", stdout: "piped" }).spawn();
  bench.patch(["x"]);
  await running.stdin.close();
  assertEquals(latin1((await running.output()).stdout), `${OLD}/r.c\n`);
  assertEquals(bench.sh("./x < /dev/null"), `${NEW}/r.c\n`);
});

benchTest("`output`, `dryRun` and an unmet `requireMatch` leave the input alone", "gcc", (bench) => {
  bench.sh("gcc $M $W/a.c -o x; cp x before");
  assertEquals(bench.refix(["x"], { dryRun: true }).files[0].replaced, 1);
  bench.patch(["x"], { output: bench.path("y") });
  bench.patch(["x"], {
    from: `${OLD}?`,
    requireMatch: true,
    sections: new Map([[".comment", new Uint8Array()]]),
    pad: true,
  });
  assertEquals(bench.sh("cmp x before; ./y"), `${NEW}/a.c\n`);
  assertThrows(() => bench.refix(["x", "y"], { output: bench.path("z") }), Error, "exactly one input");
  bench.sh("mkfifo pipe");
  assertMatch(bench.refusal(["x"], { output: bench.path("pipe") }), /not a regular file/);
});

benchTest("wherever a run is killed, the same command completes it", "gcc objcopy", (bench) => {
  bench.sh(`mkdir start; cd start; gcc -g $M $W/a.c -o x; gcc -g -gz $M $W/a.c $W/m?.c -o packed
    objcopy --only-keep-debug x a.dbg; objcopy -g --add-gnu-debuglink=a.dbg x`);
  bench.write("start/raw", straddlingMatches(4096));
  bench.sh("cp -r start wanted");
  bench.patch(["wanted"]);
  bench.sh(BUNDLE);
  let step = 1;
  for (;; step++) {
    const { code } = bench.run(`rm -rf work; cp -r start work; ${INTERRUPTED} ${step} $OLD $NEW work`);
    if (code === 0) break;
    assertEquals(code, 137);
    bench.patch(["work"]);
    bench.sh("diff -r wanted work");
  }
  assert(step > 6);
});

benchTest("a full disk loses nothing", "", (bench) => {
  const text = straddlingMatches(1 << 20);
  const fillUp = (files) => bench.run(`trap '' XFSZ; ulimit -f 3072; ${INTERRUPTED} 0 $OLD $NEW ${files}`);
  bench.sh(`${BUNDLE}; mkdir out`);
  bench.write("out/linked", text);
  bench.write("out/small", OLD);
  bench.sh("ln out/linked other");
  assertMatch(fillUp("out/small out/linked").stderr, /file too large/);
  assert(latin1(bench.read("out/linked")) === text);
  assertEquals(bench.sh("ls -A out; cat out/small"), `linked\nsmall\n${OLD}`);

  // Now the file is patched in place, and the limit lies within the second match.
  bench.sh("rm other");
  assertMatch(fillUp("out/linked").stderr, /the same command will finish/);
  assert(latin1(bench.read("out/linked")) === text);
  bench.patch(["out/linked"]);
  assert(latin1(bench.read("out/linked")) === text.replaceAll(OLD, NEW));
  assertEquals(bench.sh("ls -A out"), "linked\nsmall\n");
});
