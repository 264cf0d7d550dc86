// A session that has been through edits must answer as a new one does.
import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { hintsIn, insightAt, Workspace } from "../../src/jobs/editor/mod.ts";
import { Random } from "../../tools/fuzz/random.ts";
import { lacksCargo, manifest } from "../support/cargo.ts";
import { folderWith, KILN_ARGS, writeFiles } from "../support/kiln.ts";

const SEED = Number(Deno.env.get("KILN_FUZZ_SEED") ?? 1);
const EDITS = Number(Deno.env.get("KILN_FUZZ_RUNS") ?? 25);

/**
 * `«a¦b»` is a choice, which an edit may change. The first alternative is the one at the start. None makes a cycle of
 * several constants, which is reported at whichever is asked for first.
 */
const SOURCES = {
  "base/src/lib.rs": `«¦#![recursion_limit = "8"]»
    pub const UNIT: usize = «4¦0¦9¦usize::MAX¦UNIT¦nope»;
    #[derive(Clone, Copy«¦, Debug¦, PartialEq»)] «¦#[repr(C)]¦#[repr(align(16))]»
    pub struct Cell { pub tag: u8, pub value: «u32¦u64¦[u8; UNIT]¦Cell», pub last: u8 }
    pub trait Id { const ID: u8 = «1¦2¦255 + 1»; }
    «impl Id for u8 {}¦impl Id for u8 { const ID: u8 = 7; }¦impl<T> Id for T {}¦»
    pub struct Ring<const N: usize>;
    impl<const N: usize> Ring<N> { pub const LAST: usize = N - «1¦0¦3»; }
    pub fn last<const N: usize>() -> usize { Ring::<N>::LAST }
    pub fn text() -> String { String::from("a") + &1u8.to_string() }
    pub const fn depth(n: u32) -> u32 { if n == 0 { 0 } else { «1¦2» + depth(n - 1) } }
    #[macro_export] macro_rules! twice { ($e:expr) => { $e «* 2¦+ $crate::UNIT» } }`,
  "app/src/lib.rs": `use base::{Cell, Id, Ring, UNIT};
    «mod part;¦#[path = "other.rs"] mod part;¦mod part { pub const PART: usize = 1; }¦mod missing;»
    pub struct Mine«;¦(String);¦(u16, u8);»
    «¦impl Drop for Mine { fn drop(&mut self) { base::last::<0>(); } }¦impl Drop for String { fn drop(&mut self) {} }»
    «¦impl PartialEq<Mine> for u8 { fn eq(&self, _: &Mine) -> bool { true } }¦impl From<Min> for String {}¦impl Copy for String {}»
    pub const SIZE: usize = size_of::<(Cell, Mine)>() + part::PART;
    pub const DROPS: bool = core::mem::needs_drop::<«Mine¦Option<String>¦Cell»>();
    pub const WHO: u8 = <u8 as Id>::ID «+ 1¦- 2»;
    «¦#[warn(long_running_const_eval)]¦#[allow(long_running_const_eval)]»
    pub const SLOW: u32 = { let mut i = 0; while i < «10¦2_100_000» { i += 1; } i };
    pub static DEEP: [u32; base::twice!(UNIT)] = [base::depth(«3¦20»); base::twice!(UNIT)];
    pub enum Kind { A = UNIT as isize, B = «5¦4», C }
    pub fn run(x: u8) -> usize { «¦#[allow(unconditional_panic)]» let _ = [1][«0¦1»]; let _mine: Option<Mine> = None;
      let _ = x == 1u8.into(); base::text().len() + base::last::<«2¦0¦UNIT»>() + Ring::<3>::LAST }`,
  "app/src/part.rs":
    `pub const PART: usize = «base::UNIT * 2¦super::DROPS as usize¦include_bytes!("other.rs").len()¦1 / 0»;`,
  "app/src/other.rs": `pub const PART: usize = «const { 6 * 7 }¦"é🦀".len()»;`,
};
const CHOICE = /«(.*?)»/g;
const HOVERED = /\b([A-Z]\w+|const \{)/g;

function newWorkspace() {
  const fail = (what: unknown) => assert(false, Deno.inspect(what));
  return new Workspace({ project: { offline: true }, settings: {}, onObstacle: fail, onCrash: fail });
}

async function answers(workspace: Workspace, texts: Map<string, string>, checksFirst: boolean) {
  for (const [path, text] of texts) workspace.edit(path, text);
  const check = async () => {
    await workspace.prepare();
    while (workspace.checkNext());
  };
  if (checksFirst) await check();
  const found = [];
  for (const [path, text] of texts) {
    const ask = await workspace.asker(path);
    for (const { index } of text.matchAll(HOVERED)) found.push(ask((home) => insightAt(home, index)));
    found.push(ask((home) => hintsIn(home, 0, text.length)));
  }
  await check();
  const brief = (each: unknown) => JSON.stringify(each, (key, value) => key === "text" ? value.length : value);
  return { found: found.map(brief), problems: workspace.problems.map(brief).sort() };
}

Deno.test({ name: "after random edits, every answer is that of a fresh session", ignore: lacksCargo }, async () => {
  const random = new Random(SEED);
  const files = Object.entries(SOURCES).map(([name, source]) => ({
    name,
    source,
    choices: Array.from(source.matchAll(CHOICE), ([, list]) => ({ list: list!.split("¦"), chosen: 0 })),
  }));
  const textOf = ({ source, choices }: typeof files[number]) => {
    const rest = choices.values().map(({ list, chosen }) => list[chosen]!);
    return source.replace(CHOICE, () => rest.next().value!);
  };
  using folder = folderWith({
    "Cargo.toml": `[workspace]\nmembers = ["base", "app"]\nresolver = "2"`,
    "base/Cargo.toml": manifest("base"),
    "app/Cargo.toml": manifest("app", `[dependencies]\nbase = { path = "../base" }`),
    ...Object.fromEntries(files.map((file) => [file.name, textOf(file)])),
  });
  const [warm, fresh] = [newWorkspace(), newWorkspace()];
  const root = join(folder.path, "app/src/lib.rs");
  const memberIn = async (workspace: Workspace, path: string) => (await workspace.asker(path))((home) => home.member)!;
  const [warmMember, freshMember] = [await memberIn(warm, root), await memberIn(fresh, root)];
  const sessions = new Set();
  const kinds = new Set();
  for (let edit = 0; edit < EDITS; edit++) {
    const choices = files.flatMap((file) => file.choices);
    // Most alternatives are faults, which would soon hide everything else.
    for (const choice of choices) if (random.oneIn(8)) choice.chosen = 0;
    const choice = random.pick(choices);
    choice.chosen = random.below(choice.list.length);
    const texts = new Map(files.map((file) => [join(folder.path, file.name), textOf(file)]));
    if (random.oneIn(5)) {
      const [path, text] = random.pick([...texts]);
      const cut = random.below(text.length);
      texts.set(path, text.slice(0, cut) + text.slice(cut + random.below(12)));
    }
    freshMember.warm.discardSession();
    for (const each of [warm, fresh]) each.edit(root, texts.get(root)!);
    const checksFirst = random.oneIn(2);
    const actual = await answers(warm, texts, checksFirst);
    assertEquals(
      actual,
      await answers(fresh, texts, true),
      `edit ${edit}:\n${[...texts.values()].join("\n---\n")}`,
    );
    sessions.add(warmMember.use(({ session }) => session));
    for (const each of actual.found) kinds.add(JSON.parse(each)?.kind);
    if (actual.problems.length) kinds.add("problem");
  }
  assert(sessions.size < EDITS / 3, `${sessions.size} sessions were needed`);
  assert(["value", "layout", "none", "problem"].every((kind) => kinds.has(kind)));
});

const DERIVE = `use proc_macro::TokenStream;
  use std::io::Write;
  #[proc_macro_derive(Count)]
  pub fn count(input: TokenStream) -> TokenStream {
      let log = std::fs::OpenOptions::new().append(true).create(true).open("runs");
      log.unwrap().write_all(b"x").unwrap();
      format!("const COUNT: usize = {};", input.into_iter().count()).parse().unwrap()
  }`;

Deno.test({ name: "a derive runs again only for new input, or after a save", ignore: lacksCargo }, async () => {
  using folder = folderWith({
    "Cargo.toml": manifest("app", `[dependencies]\nmacros = { path = "macros" }`),
    "src/lib.rs": "",
    "macros/Cargo.toml": manifest("macros", "[lib]\nproc-macro = true"),
    "macros/src/lib.rs": DERIVE,
  });
  const [workspace, path] = [newWorkspace(), join(folder.path, "src/lib.rs")];
  const valueAndRuns = async (before: string, item: string) => {
    const text = `${before} #[derive(macros::Count)] ${item} const USE: usize = COUNT;`;
    workspace.edit(path, text);
    const insight = (await workspace.asker(path))((home) => insightAt(home, text.indexOf("USE")));
    return [insight?.kind === "value" && insight.value, Deno.readTextFileSync(join(folder.path, "runs")).length];
  };
  assertEquals(await valueAndRuns("", "struct S;"), ["3", 1]);
  assertEquals(await valueAndRuns("fn moved() {}", "struct  S;"), ["3", 1]);
  assertEquals(await valueAndRuns("", "pub struct S;"), ["4", 2]);
  workspace.saved(path);
  assertEquals(await valueAndRuns("", "struct S;"), ["3", 3]);
});

Deno.test(
  { name: "a build script that runs again ends the session only if it says something new", ignore: lacksCargo },
  async () => {
    using folder = folderWith({
      "Cargo.toml": manifest("app"),
      "build.rs":
        `fn main() { println!("cargo::rustc-env=LINES={}", std::fs::read_to_string("src/lib.rs").unwrap().lines().count()); }`,
      "src/lib.rs": "",
    });
    const [workspace, path] = [newWorkspace(), join(folder.path, "src/lib.rs")];
    const sessions = new Set();
    const afterSaving = async (end: string) => {
      const text = `const LINES: &str = env!("LINES");${end}`;
      await new Promise((later) => setTimeout(later, 20));
      Deno.writeTextFileSync(path, text);
      workspace.edit(path, text);
      const insight = (await workspace.asker(path))((home) => (sessions.add(home.session), insightAt(home, 6)));
      return [insight?.kind === "value" && insight.value, sessions.size];
    };
    assertEquals(await afterSaving(""), ['"1"', 1]);
    assertEquals(await afterSaving("// same line"), ['"1"', 1]);
    assertEquals(await afterSaving("\n// next line"), ['"2"', 2]);
  },
);

Deno.test({ name: "--watch asks Cargo again only when one of its inputs changes", ignore: lacksCargo }, async () => {
  const app = (features: string) =>
    manifest("app", `[dependencies]\nbase = { path = "base", features = [${features}] }`);
  const base = (small: number) => `pub const UNIT: u8 = if cfg!(feature = "big") { 100 } else { ${small} };`;
  using folder = folderWith({
    "Cargo.toml": app(""),
    "src/lib.rs": "const A: u8 = base::UNIT;",
    "base/Cargo.toml": manifest("base", "[features]\nbig = []"),
    "base/src/lib.rs": base(1),
    "bin/cargo": `#!/bin/sh\nprintf x >>"$0.runs"\nPATH=\${PATH#*:} exec cargo "$@"\n`,
  });
  Deno.chmodSync(join(folder.path, "bin/cargo"), 0o755);
  const child = new Deno.Command(Deno.execPath(), {
    args: [...KILN_ARGS, "eval", "--watch", "--offline"],
    cwd: folder.path,
    env: { PATH: `${folder.path}/bin:${Deno.env.get("PATH")}` },
    stdout: "piped",
    stderr: "null",
  }).spawn();
  const steps: [value: number, edit: Record<string, string>][] = [
    [1, { "base/src/lib.rs": base(2) }],
    [2, { "src/lib.rs": "const A: u8 = base::UNIT + 1;" }],
    [3, { "Cargo.toml": app('"big"') }],
    [101, {}],
  ];
  const timeout = setTimeout(() => child.kill(), 120_000);
  const runs: number[] = [];
  for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
    const [value, edit] = steps[runs.length]!;
    if (!text.includes(`= ${value}\n`)) continue;
    if (runs.push(Deno.readTextFileSync(join(folder.path, "bin/cargo.runs")).length) === steps.length) break;
    writeFiles(folder.path, edit);
  }
  clearTimeout(timeout);
  child.kill();
  await child.status;
  assertEquals(runs.map((count) => count > runs[0]!), [false, false, false, true]);
});
