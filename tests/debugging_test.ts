// --trace, --locals, --profile, and the values of a failed comparison.
import { assert, assertAlmostEquals, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { check, type RustOptions } from "../src/mod.ts";
import { folderWith, hasTool, run, runKiln } from "./support/kiln.ts";

async function notesOf(source: string, options: RustOptions = {}) {
  const { diagnostics } = await check({ source, ...options });
  return diagnostics.flatMap(({ children }) => children.map(({ message }) => message));
}

Deno.test("a comparison that leads to a panic shows both sides, at every level", async () => {
  const source = `
    const fn climb(limit: i128) { let mut i = 0; loop { assert!(i >= 0 && -i != limit, "top"); i += 1; } }
    const fn guard(x: f32) { if x > 1.5 { panic!() } }
    const A: () = climb(-300);
    const B: () = guard(2.0);
    const C: () = assert!(size_of::<u32>() == 8);
    const D: () = assert!(!('a' < 'b'));
    const E: () = { assert!(1 == 1); let flag = false; assert!(flag) };
    const F: u8 = { let i = 1u8; assert!(i == 1); i.checked_sub(2u8).unwrap() };`;
  for (const optimizationLevel of [0, 2] as const) {
    const notes = await notesOf(source, { optimizationLevel, samplingSteps: 5 });
    assertEquals(notes.filter((note) => / is (true|false)$/.test(note)), [
      "`-300 != -300` is false",
      "`2.0 > 1.5` is true",
      "`4 == 8` is false",
      "`'a' < 'b'` is true",
    ]);
  }
});

Deno.test("locals are those in scope that hold a value", async () => {
  const source = `
    struct Owned(u8);
    static SELF: u8 = { let own = &SELF; let pair = (Some(-2i16), "s"); pick(&[1, 2], Owned(3)) };
    const fn pick(bytes: &[u8], owned: Owned) -> u8 {
      let moved = owned;
      let unset: u8;
      { let ended = 1; }
      let bad: bool = unsafe { std::mem::transmute(3u8) };
      let index = 1;
      let index = index + 1;
      let later = bytes[index];
      later
    }`;
  const notes = await notesOf(source, { showsLocals: true });
  assertEquals(notes.filter((note) => note.startsWith("variables")).map((note) => note.split("\n  ")), [
    ["variables of `SELF`:", "own: &u8 = <pointer to SELF>", 'pair: (Option<i16>, &str) = (Some(-2), "s")'],
    [
      "variables of `pick`:",
      "bytes: &[u8] = [1, 2]",
      "moved: Owned = Owned(3)",
      "bad: bool = <invalid>",
      "index: usize = 2",
    ],
  ]);
});

Deno.test("--trace logs nested calls once each, also after the optimiser has inlined them", () => {
  using folder = folderWith({
    "a.rs": `
      struct Grid<const N: usize>([u8; N]);
      impl<const N: usize> Grid<N> { const fn area(&self, (a, _): (u8, u8)) -> [u8; 1] { [half(a)] } }
      const fn half(n: u8) -> u8 { n / 2 }
      const X: u8 = { let mut i = 0; loop { i += 1; if i % 50_000 == 0 { Grid([7]).area((8, 0)); } if i == 100_000 { break 1 } } };`,
  });
  const traces = ["--trace", "Grid::area", "--trace", "crate::half", "--trace", "alf"];
  const { code, stderr } = runKiln(["eval", "a.rs", ...traces], { cwd: folder.path });
  const call =
    "-> Grid::<1>::area(self = Grid([7]), _ = (8, 0))\n  -> half(n = 8)\n  <- half = 4\n<- Grid::<1>::area = [4]\n";
  assertEquals([code, stderr.trimEnd()], [
    0,
    `${call}${call}warning: \`--trace\`: no function named \`alf\` was called`,
  ]);
});

Deno.test("--layout leaves out the private fields of library types", () => {
  const { stdout } = runKiln(["eval", "--layout", "Vec<u8>", "--layout", "std::ops::Range<u8>", "--json"], {
    cwd: "/",
  });
  assertEquals(JSON.parse(stdout).layouts.map(({ size, variants }) => [size, variants.length]), [[24, 0], [2, 1]]);
});

const LOOPS = `
  const fn leaf() {}
  const fn spin<T>(turns: u32) { let mut i = 0; while i < turns { leaf(); i += 1; } }
  const fn down(n: u32) { if n > 0 { down(n - 1) } }
  const SMALL: () = { spin::<&u8>(100); down(9) };
  #[allow(long_running_const_eval)] const LARGE: () = { spin::<u8>(900_000); spin::<i8>(300_000) };`;

function profileOf(...args: string[]) {
  using folder = folderWith({ "a.rs": LOOPS });
  const { stdout, stderr } = runKiln(["eval", "a.rs", "--profile", "--json", ...args], { cwd: folder.path });
  assertEquals(stderr, "");
  return JSON.parse(stdout).profile;
}

Deno.test("--profile counts the steps of a short constant exactly", () => {
  const { constants: [small], functions, isSampled } = profileOf("SMALL");
  assertEquals([small.name, small.line, small.steps, small.estimatedHeadroom, isSampled], [
    "SMALL",
    5,
    211,
    1_999_789,
    false,
  ]);
  assertEquals(functions.map(({ name, selfSteps, steps }) => [name, selfSteps, steps]), [
    ["spin::<&u8>", 101, 201],
    ["leaf", 100, 100],
    ["down", 10, 10],
  ]);
});

Deno.test("--profile samples the functions of a long constant", () => {
  const { constants: [large], functions: [leaf, spin], isSampled } = profileOf("LARGE");
  assertEquals([large.steps, large.estimatedHeadroom, isSampled], [2_400_002, -400_002, true]);
  assertEquals([leaf.name, spin.name], ["leaf", "spin::<u8>"]);
  assertAlmostEquals(leaf.selfSteps / 1_200_000, 1, 0.03);
  assertAlmostEquals(spin.steps / 1_800_000, 1, 0.03);
});

Deno.test("--profile-out writes speedscope's format, and the tables call the headroom an estimate", () => {
  using folder = folderWith({ "a.rs": LOOPS });
  const { stderr } = runKiln(["eval", "a.rs", "SMALL", "--profile", "--profile-out", "p.json"], { cwd: folder.path });
  assertMatch(stderr, /headroom \(estimate\).*\n +211 .* 1,999,789 \(99%\) {2}SMALL/);
  const { shared: { frames }, profiles: [steps] } = JSON.parse(Deno.readTextFileSync(`${folder.path}/p.json`));
  const stacks = steps.samples.map((stack, at) =>
    `${stack.map((id) => frames[id].name).join(";")} ${steps.weights[at]}`
  );
  assertEquals(stacks, ["SMALL 0", "SMALL;spin::<&u8> 101", "SMALL;spin::<&u8>;leaf 100", "SMALL;down 10"]);
  assertEquals([steps.type, steps.endValue], ["sampled", 211]);
  assertEquals(runKiln(["eval", "a.rs", "--profile-out", "a.rs"], { cwd: folder.path }).code, 2);
});

Deno.test("a flame graph is well-formed whatever the names", { ignore: !hasTool("python3") }, () => {
  using folder = folderWith({ "a.rs": LOOPS });
  const expression = '{ spin::<&u8>(9); "</text><script>\x1b\uffff" }';
  runKiln(["eval", "a.rs", "-e", expression, "--profile-out", "p.svg"], { cwd: folder.path });
  const script = "import xml.etree.ElementTree as x; print(*(e.tag + (e.text or '') for e in x.parse('p.svg').iter()))";
  const { stdout, stderr } = run("python3", ["-c", script], { cwd: folder.path });
  assertStringIncludes(stdout, "}textspin::<&u8>", stderr);
  assert(!stdout.includes("}script"));
});
