// Printing from const code.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { evaluate, type RustOptions } from "../src/mod.ts";
import { folderWith, hasTool, run, runKiln } from "./support/kiln.ts";
import { errorsOf, rendered } from "./support/rust.ts";

async function printedBy(options: RustOptions) {
  let text = "";
  const result = await evaluate({ items: ["X"], ...options, onPrint: (more) => text += more });
  assertEquals(result.status, "ok", rendered(result));
  return { text, result };
}

const TYPES = `
use std::{cell::Cell, marker::PhantomData, mem::ManuallyDrop, net::Ipv4Addr, num::*, time::Duration};
#[derive(Debug)] struct Unit;
#[derive(Debug)] struct Pair(u8, f32);
#[derive(Debug)] enum Shape { Dot, Line { from: (i8,), to: [Pair; 2], name: &'static str } }
`;
const PADDINGS = ["", "7", "<7", "*^8", "é>9", "+", "07", "+09", "<07", "#", ".0", ".2", "12.3", "+012.1"];
const SAMPLES: [values: string[], kinds: string[]][] = [
  [["0u8", "-37i16", "1250u32", "995i64", "i128::MIN"], ["", "?", "x", "X?", "o", "b", "e", "E"]],
  [["0.0f64", "-0.0f32", "2.5f64", "0.125f32", "9.996f64", "0.1f32", "1e21f64", "-1.5e-7f64"], ["", "?", "e"]],
  [["f64::NAN", "f32::NEG_INFINITY", "f64::MAX", "5e-324f64", "100.0f32"], ["", "?", "E"]],
  [["true", "'é'", '"añ\\"b"', "Wrapping(5u8)", "NonZeroI8::MIN", "&&7", "Ipv4Addr::LOCALHOST"], ["", "?"]],
  [["()", "Unit", "Shape::Dot", "Some(1..3)", "[0u8; 0]", "Cell::new(10)", "PhantomData::<u8>"], ["?"]],
  [["ManuallyDrop::new(1)", "Duration::from_micros(2500)", "Duration::new(9, 999_000_000)"], ["?"]],
  [['Shape::Line { from: (-1,), to: [Pair(10, 0.5), Pair(11, 2.0)], name: "n" }', "[[10u8; 2]; 2]"], ["?", "x?"]],
  [["16 as *const u8"], ["?", "p"]],
];
const STATEMENTS = String.raw`
  let (width, name) = (6usize, "kiln");
  println!("{:#010b} {:#06x} {:#o}", 5u8, 255, 8);
  println!("{1} {0} {} {name:>width$} {n:.*} {{}} {0:2$}", 1usize, 2usize, 4usize, n = 1.25);
  print!("a"); eprint!("b{}", 1); println!(); eprintln!("c");
  println!("{}|{:?}", format_args!("{name}-{}", 1), format_args!("plain"));
  let (a, _) = dbg!(width + 1, Pair(1, 2.0),);
  dbg!(); dbg!(a); println!(concat!("{}", "!"), std::panic::Location::caller().line() > 0);
`;

Deno.test("const code prints what rustc's program prints at run time", { ignore: !hasTool("rustc") }, async () => {
  const functions = SAMPLES.map(([values, kinds], index) => {
    const template = kinds.flatMap((kind) => PADDINGS.map((padding) => `${padding}${kind}={0:${padding}${kind}}`));
    return `const fn show${index}() { ${
      values.map((value) => `println!("${template.join("\\n")}", ${value});`).join("\n")
    } }`;
  });
  const calls = functions.map((_, index) => `show${index}();`).join("");
  const source = `${TYPES}${functions.join("\n")}\nconst fn all() { ${calls} ${STATEMENTS} }\n`;
  using folder = folderWith({
    "main.rs": `${source.replaceAll("const fn", "      fn")}fn main() { all() }`,
    "const/main.rs": `${source}const X: () = all();`,
  });
  const built = run("rustc", ["main.rs", "-Awarnings", "--edition", "2021"], { cwd: folder.path });
  assertEquals(built.code, 0, built.stderr);
  const expected = run("sh", ["-c", "./main 2>&1 | cat"], { cwd: folder.path }).stdout;
  const { text, result } = await printedBy({ path: `${folder.path}/const/main.rs` });
  // The two streams of the real program interleave by lines.
  const lines = (all: string) => all.replace(/^\[.*main\.rs/gm, "[main.rs").replace("b1a\nc", "ab1\nc").split("\n");
  assertEquals(lines(text), lines(expected));
  assertEquals(result.diagnostics, []);
});

Deno.test("a constant that the optimiser restarts prints each line once", async () => {
  const source = `
    #[derive(Clone, Copy)] struct Three(u32, u32, u32);
    const X: u32 = {
      println!("before");
      let mut partial = std::mem::MaybeUninit::<Three>::uninit();
      let copy = unsafe { (*partial.as_mut_ptr()).0 = 1; *partial.as_ptr() };
      let mut i = 0;
      while i < 3 { println!("{i}"); i += 1; }
      copy.0
    };`;
  for (const optimizationLevel of [0, 2] as const) {
    assertEquals((await printedBy({ source, optimizationLevel, samplingSteps: 1 })).text, "before\n0\n1\n2\n");
  }
});

Deno.test("printing takes no steps", async () => {
  assertEquals(
    (await printedBy({ source: `const X: u8 = dbg!(1) + dbg!(2);`, maxSteps: 0 })).result.items[0].value,
    "3",
  );
});

Deno.test("a hand-written fmt is replaced by the derived form, with a warning", async () => {
  const { text, result } = await printedBy({
    source: `struct Own(u8);
      impl std::fmt::Display for Own { fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { f.pad("") } }
      const X: () = println!("{}", &Own(1));`,
  });
  assertEquals(text, "Own(1)\n");
  assertStringIncludes(rendered(result), "hand-written `fmt` of `Own`");
});

Deno.test("check rejects printing in const code", async () => {
  const source = `const A: u8 = dbg!(1);\nconst fn f() { println!("a"); }\nconst B: () = eprint!("{}", 1);`;
  assertEquals(await errorsOf(source), ["E0015@1", "E0015@2", "E0015@3"]);
});

Deno.test("bake prints to stderr, with control characters escaped", () => {
  const { code, stdout, stderr } = runKiln(["bake", "-e", String.raw`{ print!("\x1b[2J\r"); 7u8 }`, "-o", "-"], {
    cwd: "/",
  });
  assertEquals([code, stderr], [0, "\\u{1b}[2J\\r\n"]);
  assertStringIncludes(stdout, "7");
});
