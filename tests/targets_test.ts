// Choosing targets, and comparing several.
import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { evaluate, InputError } from "../src/mod.ts";
import { builtInTarget, builtInTriples } from "../src/rust/mod.ts";
import { folderWith, hasTool, run, runKiln } from "./support/kiln.ts";
import { errorsOf, valueOf } from "./support/rust.ts";

const [HOST, THUMB, POWERPC] = ["x86_64-unknown-linux-gnu", "thumbv7em-none-eabihf", "powerpc-unknown-linux-gnu"];
const THREE = [HOST, THUMB, POWERPC].map((triple) => `--target=${triple}`);

Deno.test("every listed target can be used", () => {
  assertEquals(runKiln(["--print", "target-list"]).stdout, `${builtInTriples().join("\n")}\n`);
  assertEquals(new Set(builtInTriples().map((triple) => builtInTarget(triple).pointerSize)), new Set([2, 4, 8]));
});

Deno.test("the table's cfgs are rustc's", { ignore: !hasTool("rustc") }, () => {
  for (const triple of [THUMB, "thumbv6m-none-eabi", "i686-pc-windows-msvc", "mips-unknown-linux-gnu"]) {
    const printed = run("rustc", ["--print=cfg", "-Cdebug-assertions=off", "--target", triple]).stdout;
    assertEquals(new Set(builtInTarget(triple).cfg), new Set(printed.trim().split("\n")), triple);
  }
});

Deno.test("an unknown target is refused, with the nearest name", async () => {
  const { code, stderr } = runKiln(["eval", "-e", "1", "--target", "thumbv7em-none-eabi-hf"], { cwd: "/" });
  assertEquals(code, 2);
  assertStringIncludes(stderr, THUMB);
  await assertRejects(() => evaluate({ source: "", target: "avr-none e-p:16:8" }), InputError);
});

Deno.test("a custom target file gives widths, order, alignments and cfgs", async () => {
  const spec = { arch: "m68k", os: "amiga", "data-layout": "E-p:16:8-i32:16", "c-enum-min-bits": 16, cpu: "M68000" };
  using folder = folderWith({ "own.json": JSON.stringify(spec) });
  const target = join(folder.path, "own.json");
  const facts = `(usize::MAX, align_of::<(u32, &u8)>(), size_of::<E>(), cfg!(target_os = "amiga"),
    unsafe { core::mem::transmute::<_, [u8; 2]>([0x102 as *const u8]) }, *[&1u8, &2][1])`;
  assertEquals(await valueOf("#[repr(C)] enum E { A }", facts, { target }), "(65535, 2, 2, true, [1, 2], 2)");
  const source = 'const FAST: bool = cfg!(target_feature = "isa-68020");';
  assertEquals(await errorsOf(source, { target }), ["unsupported@1"]);
  assertEquals(await valueOf(source, "FAST", { target, cfg: ['target_feature="isa-68020"'] }), "true");
});

Deno.test("a malformed target file is refused with its name and the reason", async () => {
  const files = {
    "{": "JSON",
    "null": "no `data-layout`",
    '{"arch": 1, "data-layout": "e"}': "`arch` is not a string",
    '{"arch": "x", "data-layout": "e-p:24:8"}': "24 bits",
    '{"arch": "x", "data-layout": "e-i32:oops"}': "`i32:oops`",
    '{"arch": "x", "data-layout": "e-a:32"}': "`a:32`",
  };
  for (const [text, reason] of Object.entries(files)) {
    using folder = folderWith({ "own.json": text });
    const { message } = await assertRejects(() => evaluate({ source: "", target: join(folder.path, "own.json") }));
    assert(message.includes("own.json") && message.includes(reason), message);
  }
  await assertRejects(() => evaluate({ source: "", target: "absent.json" }), InputError, "absent.json");
});

Deno.test("what the library does not know of a target's std is unsupported", async () => {
  const target = "x86_64-pc-windows-msvc";
  for (
    const source of [
      "const SIZE: usize = size_of::<(u8, std::sync::Mutex<u8>)>();",
      "const SIZE: usize = size_of::<std::path::PathBuf>();",
      "struct S(std::time::Instant, u8); const AT: usize = core::mem::offset_of!(S, 1);",
      "pub const NONE: std::os::windows::raw::HANDLE = core::ptr::null_mut();",
    ]
  ) assertEquals(await errorsOf(source, { target }), ["unsupported@1"], source);
  assertEquals(await errorsOf("static M: std::sync::Mutex<u8> = std::sync::Mutex::new(1);", { target }), []);
  assertEquals(await valueOf("", "(size_of::<String>(), std::env::consts::EXE_SUFFIX)", { target }), '(24, ".exe")');
  assertEquals(await valueOf("", "std::path::MAIN_SEPARATOR as u8", { target }), "92");
  assertEquals((await evaluate({ source: "", expressions: ["std::time::UNIX_EPOCH"], target })).status, "unsupported");
  assertEquals(await valueOf("", "size_of::<Option<Vec<u8>>>()", { target: THUMB }), "12");
});

Deno.test("a target without compare-and-swap has only loads and stores", async () => {
  const source = `use core::sync::atomic::{AtomicU32, Ordering::Relaxed};
    pub fn get(a: &AtomicU32) -> u32 { a.load(Relaxed) }
    pub fn add(a: &AtomicU32) -> u32 { a.fetch_add(1, Relaxed) }`;
  assertEquals(await errorsOf(source, { target: "thumbv6m-none-eabi" }), ["E0599@3"]);
  assertEquals(await errorsOf(source, { target: THUMB }), []);
});

const PORTABILITY = `#![no_std] pub struct Pair(u8, usize);
pub const SAME: u8 = 1;
pub const BYTES: [u8; 2] = 1u16.to_ne_bytes();
#[cfg(unix)] pub const UNIX: bool = true;
pub const LONG: [usize; 4000] = { let mut all = [0; 4000]; all[2000] = size_of::<usize>(); all };
const _: usize = 1 << 40;
const _: u8 = 255 + 1;
`;

Deno.test("check reports each error once, with its targets", () => {
  using folder = folderWith({ "lib.rs": PORTABILITY });
  const { code, stdout, stderr } = runKiln(["check", "lib.rs", ...THREE, "--json", "--error-format=json"], {
    cwd: folder.path,
  });
  assertEquals(code, 1);
  const found = stderr.trim().split("\n").map((line) => JSON.parse(line));
  assertEquals(found.map(({ spans, targets }) => [spans[0].line_start, targets]), [[6, [THUMB, POWERPC]], [7, [
    HOST,
    THUMB,
    POWERPC,
  ]]]);
  assertEquals(JSON.parse(stdout).targets.map(({ target, bodiesChecked }) => [target, bodiesChecked]), [[HOST, 6], [
    THUMB,
    5,
  ], [POWERPC, 6]]);
});

Deno.test("eval shows values and layouts side by side only where they differ", () => {
  using folder = folderWith({ "lib.rs": PORTABILITY });
  const kiln = (...args) => runKiln(["eval", "lib.rs", ...THREE, ...args], { cwd: folder.path });
  assertEquals(kiln("SAME", "BYTES", "UNIX", "--layout=Pair").stdout.split("\n"), [
    "SAME: u8 = 1",
    "BYTES: [u8; 2]",
    "  x86_64-unknown-linux-gnu   = [1, 0]",
    "  thumbv7em-none-eabihf      = [1, 0]",
    "  powerpc-unknown-linux-gnu  = [0, 1]",
    "UNIX: bool",
    "  x86_64-unknown-linux-gnu   = true",
    "  thumbv7em-none-eabihf      (no value)",
    "  powerpc-unknown-linux-gnu  = true",
    "Pair:",
    "             x86_64-unknown-linux-gnu  thumbv7em-none-eabihf",
    "                                       powerpc-unknown-linux-gnu",
    "  size       16                        8",
    "  align      8                         4",
    "  .1: usize  0..8                      0..4",
    "  .0: u8     8..9                      4..5",
    "",
  ]);
  assertStringIncludes(kiln("LONG").stdout, `\n  ${THUMB}`, "they differ only in the part that is left out");
  assertEquals(JSON.parse(kiln("BYTES", "--json").stdout).items.map(({ value, targets }) => [value, targets]), [[
    "[1, 0]",
    [HOST, THUMB],
  ], ["[0, 1]", [POWERPC]]]);
  assertEquals(kiln("NOWHERE").code, 2);
  assertEquals(kiln("--emit=mir").code, 2);
});

Deno.test("a Cargo project is checked for the targets of its configuration", { ignore: !hasTool("cargo") }, () => {
  using folder = folderWith({
    "Cargo.toml": '[package]\nname = "firmware"\nversion = "0.1.0"\nedition = "2021"\n',
    ".cargo/config.toml": `[build]\ntarget = ["${THUMB}", "s390x-unknown-linux-gnu"]\n`,
    "src/lib.rs": "#![no_std]\npub const LIMIT: usize = 4 * 1024 * 1024 * 1024;\n",
  });
  const { code, stderr } = runKiln(["check"], { cwd: folder.path });
  assertEquals(code, 1, stderr);
  assertStringIncludes(stderr, `note: on ${THUMB}\n`);
  Deno.writeTextFileSync(join(folder.path, "src/lib.rs"), "pub const LIMIT: usize = 4;\n");
  const withStd = runKiln(["check", "--target", THUMB], { cwd: folder.path });
  assertEquals(withStd.code, 1);
  assertStringIncludes(withStd.stderr, "E0463");
});
