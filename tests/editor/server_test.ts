import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { fromFileUrl, join, toFileUrl } from "@std/path";
import { Client } from "../../tools/lsp/client.ts";
import { lacksCargo, manifest } from "../support/cargo.ts";
import { folderWith, KILN_ARGS, runKiln, writeFiles } from "../support/kiln.ts";

function start(capabilities = {}, ...flags: string[]) {
  return new Client([Deno.execPath(), ...KILN_ARGS, "lsp", ...flags]).initialize(capabilities);
}

const PLAIN = { textDocument: { hover: { contentFormat: ["plaintext"] } } };

function lineOf(text: string, { start, end }: Record<string, { line: number; character: number }>) {
  return text.split(/\r?\n/)[start!.line]!.slice(start!.character, end!.character);
}

async function perform(client: Client, path: string, marked: string, title: string) {
  const { textDocument, position } = client.at(path, marked);
  const range = { start: position, end: position };
  const actions = await client.request("textDocument/codeAction", {
    textDocument,
    range,
    context: { diagnostics: [] },
  });
  const { command } = actions.find((action: { title: string }) => action.title.startsWith(title));
  return client.request("workspace/executeCommand", command);
}

const SAMPLE = `use inner::{DEEP, Pair};
mod inner { pub const DEEP: i8 = -3 * 2; #[repr(C)] pub struct Pair(pub u8, pub usize); }
pub struct Grid<const N: usize>([u8; N]);
impl<const N: usize> Grid<N> {
    pub const AREA: usize = N * N;
    pub const LAST: usize = N - 1;
    pub fn area() -> usize { Self::AREA + const { 4 + 4 } + const { N + 1 } }
}
pub trait Id { const ID: Self; }
impl Id for u8 { const ID: u8 = 6; }
pub enum Color { Red = 1 << 2, Green }
const fn sum(n: u32) -> u32 { let (mut i, mut s) = (0, 0u32); while i < n { i += 1; s ^= i; } s }
/* 🦀é */ pub const SUM: u32 = sum(100);
pub static TABLE: [u32; 100 * 3] = [SUM; 300];
pub const PLAIN: u8 = 7;
/* 🦀🦀 */ pub const BAD: u8 = 255 + PLAIN;
macro_rules! named { ($n:ident = $e:expr) => { pub const $n: u8 = $e; } }
named!(MADE = PLAIN + 1);
fn last<const N: usize>() -> usize { Grid::<N>::LAST }
pub fn run(x: u8) -> usize {
    const INNER: u8 = PLAIN * 2;
    let _: Grid<{ 1 + 2 }> = Grid([Id::ID; 3]);
    match x { PLAIN => println!("{}", SUM), _ => {} }
    last::<0>() + Color::Green as usize
}
pub fn half_typed() -> u8 { let x: u8 = "a"; nope(); Grid::<8>::AREA; }
`.replaceAll("\n", "\r\n");

Deno.test("the language server on a lone file", async (t) => {
  using folder = folderWith();
  const path = join(folder.path, "never saved é.rs");
  await using client = await start(PLAIN, "--target", "i686-unknown-linux-gnu");
  client.open(path, SAMPLE);

  await t.step("hovers give values", async () => {
    const expected = {
      "{‸DEEP": "inner::DEEP: i8 = -6 (0xfa)\n1 byte, 0 steps",
      "const ‸SUM": "SUM: u32 = 100 (0x64)\n4 bytes, 101 steps",
      '"{}", ‸SUM': "SUM: u32 = 100 (0x64)\n4 bytes, 101 steps",
      "<8>::‸AREA": "Grid::<8>::AREA: usize = 64 (0x40)\n4 bytes, 0 steps",
      "[Id::‸ID": "<u8 as Id>::ID: u8 = 6 (0x6)\n1 byte, 0 steps",
      "‸const { 4": "const { … }: usize = 8 (0x8)\n4 bytes, 0 steps",
      "100 ‸* 3": "length: usize = 300 (0x12c)\n4 bytes, 0 steps",
      "{ 1 ‸+ 2": "argument: usize = 3 (0x3)\n4 bytes, 0 steps",
      "1 ‸<< 2": "discriminant: isize = 4 (0x4)\n4 bytes, 0 steps",
      "Color::‸Green": "Color::Green: isize = 5 (0x5)\n4 bytes",
      "‸PLAIN =>": "PLAIN: u8 = 7 (0x7)\n1 byte, 0 steps",
      "‸MADE": "MADE: u8 = 8 (0x8)\n1 byte, 0 steps",
      "const ‸$n": undefined,
      "match ‸x": undefined,
      "struct ‸Grid": undefined,
    };
    for (const [marked, text] of Object.entries(expected)) assertEquals(await client.hover(path, marked), text, marked);
    assertMatch((await client.hover(path, "‸TABLE"))!, /^TABLE: \[u32; 300\] = \[100, .*… \d+ more\]\n1200 bytes/);
    assertStringIncludes((await client.hover(path, "‸BAD"))!, "`255 + 7` would overflow");
    for (const marked of ["Self::‸AREA", "‸const { N"]) {
      assertStringIncludes((await client.hover(path, marked))!, "depends on generic parameters");
    }
    const { range } = await client.request("textDocument/hover", client.at(path, "const S‸UM"));
    assertEquals(lineOf(SAMPLE, range), "SUM");
  });

  await t.step("hovers give layouts for the target", async () => {
    assertMatch((await client.hover(path, "‸Pair}"))!, /^Pair: size 8, align 4\n[^]*1 +3 +\(padding\)[^]*i686/);
    assertMatch((await client.hover(path, "‸Grid::<8>"))!, /^Grid<8>: size 8, align 1/);
  });

  await t.step("hints are for initialisers that are no literals", async () => {
    const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
    const hints = await client.request("textDocument/inlayHint", { ...client.at(path, "use"), range });
    const shown = hints.map((
      { position: end, label }: { position: { line: number; character: number }; label: string },
    ) => `${lineOf(SAMPLE, { start: { ...end, character: end.character - 4 }, end })} ${label.slice(0, 7)}`);
    assertEquals(shown, [" * 2 = -6", "100) = 100", "300] = [100,", " + 1 = 8", " * 2 = 14"]);
  });

  await t.step("diagnostics are at the user's call, and leave type errors out", async () => {
    const found = await client.diagnostics(path);
    assertEquals(found.map(({ code, range }) => `${code} ${lineOf(SAMPLE, range)}`).sort(), [
      "E0080 255 + PLAIN",
      "E0080 last::<0>()",
    ]);
    const { relatedInformation: chain } = found.find(({ message }) => message.includes("LAST"));
    const places = chain.map(({ location }: { location: { range: never } }) => lineOf(SAMPLE, location.range));
    assertEquals(places, ["last::<0>()", "Grid::<N>::LAST", "N - 1"]);
    client.replace(path, "last::<0>", "last::<1>");
    client.replace(path, "255 +", "25 +");
    assertEquals(await client.diagnostics(path), []);
  });

  await t.step("actions show the whole value and the profile", async () => {
    const value = await perform(client, path, "‸TABLE", "Show the whole value");
    assertEquals(value.match(/100,/g).length, 300);
    const { params } = client.received.findLast(({ method }) => method === "window/showMessage");
    assertEquals(Deno.readTextFileSync(/is in (.*)/.exec(params.message)![1]!).trim(), value);
    assertMatch(await perform(client, path, "const ‸SUM", "Show the profile"), /101 +100\.0%.* sum /);
  });

  await t.step("half-typed code and malformed messages do not end it", async () => {
    client.write("{ not json");
    client.notify("textDocument/didOpen", { textDocument: { uri: "untitled:1", version: 1, text: "const" } });
    let typed = "pub fn half";
    for (const piece of ["const X", ": [u8; ", '"', "\\", '"', "] = m!", "(", "::<", ">) {", "}", ";"]) {
      client.replace(path, typed, typed = typed.replace(/pub fn half$/, `${piece}$&`));
      await client.hover(path, "const ‸SUM");
      await client.diagnostics(path);
    }
    client.replace(path, typed, "pub fn half");
    assertStringIncludes((await client.hover(path, "const ‸SUM"))!, "= 100");
  });

  await t.step("a hover is answered while an endless constant runs, and an edit ends that run", async () => {
    await using patient = await start(PLAIN, "--max-steps", "1000000000000000");
    patient.open(path, "#[allow(long_running_const_eval)] const ENDLESS: u8 = loop {}; const B: u8 = 1 + 1;");
    assertStringIncludes((await patient.hover(path, "‸ENDLESS"))!, "still being computed");
    await new Promise((started) => setTimeout(started, 300));
    assertStringIncludes((await patient.hover(path, "‸B:"))!, "= 2");
    const showing = perform(patient, path, "‸ENDLESS", "Show the whole value");
    await new Promise((started) => setTimeout(started, 300));
    assertStringIncludes((await patient.hover(path, "‸B:"))!, "= 2");
    patient.replace(path, "loop {}", "1 - B");
    assertEquals(await showing, null);
    assertEquals((await patient.diagnostics(path)).map(({ code }) => code), ["E0080"]);
    assertEquals(await patient.close(), 0);
  });
});

Deno.test({ name: "the language server on a Cargo workspace", ignore: lacksCargo }, async (t) => {
  const app = (features: string) =>
    manifest("app", `[dependencies]\nbase = { path = "../base", features = [${features}] }`);
  using folder = folderWith({
    "Cargo.toml": `[workspace]\nmembers = ["base", "app"]\nexclude = ["vendor"]\nresolver = "2"`,
    "base/Cargo.toml": manifest(
      "base",
      `[features]\nbig = []\n[dependencies]\nfar = { path = "../vendor/far", features = ["on"] }`,
    ),
    "vendor/far/Cargo.toml": manifest("far", "[features]\non = []"),
    "vendor/far/.cargo-checksum.json": "{}",
    "vendor/far/src/lib.rs": `pub const IS_ON: bool = cfg!(feature = "on");`,
    "base/src/lib.rs": `pub const UNIT: usize = if cfg!(feature = "big") { 100 } else { 1 };
      pub fn last<const N: usize>() -> usize { const { N - 1 } }`,
    "app/Cargo.toml": app(""),
    "app/build.rs": `fn main() { println!("cargo::rustc-env=WORD=built"); }`,
    "app/src/lib.rs": `pub const TWICE: usize = base::UNIT * 2;\npub const WORD: &str = env!("WORD");
      pub fn run() -> usize { base::last::<{ base::UNIT }>() }
      #[cfg(test)] mod tests { const IN_TEST: usize = super::TWICE + 1; }`,
    "app/tests/whole.rs": "const OUTSIDE: usize = app::TWICE + 5; const BAD: u8 = [1][1];",
  });
  Deno.symlinkSync(folder.path, join(folder.path, "link"));
  const [base, lib, test] = ["base/src/lib.rs", "link/app/src/lib.rs", "app/tests/whole.rs"].map((name) =>
    join(folder.path, name)
  ) as [string, string, string];
  const published = (client: Client, uri: string, count: number) =>
    client.next(({ params }) => params?.uri === uri && params.diagnostics?.length === count);

  await t.step("--no-build-scripts runs none of the project's code", async () => {
    await using client = await start(PLAIN, "--offline", "--no-build-scripts");
    client.open(lib);
    assertStringIncludes((await client.hover(lib, "‸TWICE"))!, "= 2 ");
    assertStringIncludes((await client.hover(lib, "‸WORD"))!, "--no-build-scripts");
  });

  await using client = await start({ ...PLAIN, workspace: { workspaceEdit: { documentChanges: true } } }, "--offline");
  client.open(lib);

  await t.step("an unsaved edit in one crate reaches the next", async () => {
    assertStringIncludes((await client.hover(lib, "‸WORD"))!, '= "built"');
    client.open(base);
    client.replace(base, "{ 1 }", "{ 0 }");
    const { params: { diagnostics: [found] } } = await published(client, toFileUrl(lib).href, 1);
    assertEquals(found.range.start.line, 2);
    assertEquals(fromFileUrl(found.relatedInformation.at(-1).location.uri), base);
    assertStringIncludes((await client.hover(lib, "‸TWICE"))!, "= 0 ");
  });

  await t.step("a dependency's file is read as the workspace uses it", async () => {
    const far = join(folder.path, "vendor/far/src/lib.rs");
    client.open(far);
    assertStringIncludes((await client.hover(far, "‸IS_ON"))!, "= true");
  });

  await t.step("it follows Cargo.toml, through a mistake too", async () => {
    const uri = toFileUrl(join(folder.path, "app/Cargo.toml")).href;
    writeFiles(folder.path, { "app/Cargo.toml": app('"bi') });
    await published(client, uri, 1);
    writeFiles(folder.path, { "app/Cargo.toml": app('"big"') });
    const cleared = published(client, uri, 0);
    assertStringIncludes((await client.hover(lib, "‸TWICE"))!, "= 200 ");
    await cleared;
  });

  await t.step("tests are loaded when they are asked about", async () => {
    assertStringIncludes((await client.hover(lib, "‸IN_TEST"))!, "= 201 ");
    client.open(test);
    assertStringIncludes((await client.hover(test, "‸OUTSIDE"))!, "= 205 ");
    assertEquals((await client.diagnostics(test)).map(({ code }) => code), ["E0080"]);
  });

  await t.step("baking leaves nothing behind if the editor refuses, and else what `kiln bake` would", async () => {
    const baked = join(folder.path, "app/src/baked");
    client.answers["workspace/applyEdit"] = { applied: false };
    assertEquals(await perform(client, lib, "‸TWICE", "Bake"), null);
    assert(![...Deno.readDirSync(join(baked, ".."))].some(({ name }) => name === "baked"));
    client.answers["workspace/applyEdit"] = { applied: true };
    await perform(client, lib, "‸TWICE", "Bake");
    const { params } = client.received.findLast(({ method }) => method === "workspace/applyEdit");
    const [{ range, newText }] = params.edit.documentChanges[0].edits;
    const text = Deno.readTextFileSync(lib);
    Deno.writeTextFileSync(lib, text.replace(lineOf(text, range), newText));
    assertMatch(Deno.readTextFileSync(join(baked, "twice.rs")), /\b200\b/);
    const { code, stderr } = runKiln(["bake", "TWICE", "--check", "--offline"], { cwd: join(folder.path, "app") });
    assertEquals(code, 0, stderr);
  });
});
