import { assert, assertEquals, assertMatch } from "@std/assert";
import type { Edition } from "../../diagnostics/span.ts";
import { dollarCrateMacro } from "./mod.ts";
import { TestExpander } from "./test_expander.ts";

/** The literals that `m!(…)` expands to, or its first fault. */
function expanded(rules: string, args: string, edition?: Edition): string {
  const result = new TestExpander(edition).run(`macro_rules! m { ${rules} } fn main() { m!(${args}); }`);
  return result.faults[0] ? `${result.faults[0].level}: ${result.faults[0].message}` : result.literals.join("|");
}

Deno.test("each kind of fragment takes just its own tokens", () => {
  const samples = {
    block: "{ a }",
    expr: "f::<A, B>(1) + |a, b| a",
    ident: "r#fn",
    item: "#[a] pub struct A<B, C>(B, C);",
    lifetime: "'a",
    literal: "-1",
    meta: 'a::b = "c"',
    pat: "A | B(..)",
    pat_param: "a @ 1..=2",
    path: "a::B<C, D>",
    stmt: "let a: B<C, D> = 1",
    tt: "[a, b]",
    ty: "&'a dyn A<B, C>",
    vis: "pub(crate)",
  };
  for (const [kind, text] of Object.entries(samples)) {
    assertEquals(expanded(`($a:${kind}, $b:tt) => { (stringify!($a), $b) }`, `${text}, 7`), `${text}|7`);
  }
});

Deno.test("a fragment can end inside an operator", () => {
  assertEquals(expanded("(<$t:ty> = $v:expr) => { (stringify!($t), $v) }", "<A<B<u8>>> = 1"), "A<B<u8>>|1");
});

Deno.test("the edition of the definition decides what `pat` and `expr` take", () => {
  assertEquals(expanded("($p:pat) => { 1 }; ($($t:tt)*) => { 2 }", "A | B", 2018), "2");
  assertEquals(expanded("($p:pat) => { 1 }; ($($t:tt)*) => { 2 }", "A | B", 2021), "1");
  assertEquals(expanded("($e:expr) => { 1 }; ($($t:tt)*) => { 2 }", "const { 0 }", 2021), "2");
  assertEquals(expanded("($e:expr) => { 1 }; ($($t:tt)*) => { 2 }", "const { 0 }", 2024), "1");
});

Deno.test("a fragment that is passed on is opaque, but a name or a tree is not", () => {
  const rules = (kind: string) => `(@ a) => { 1 }; (@ $t:tt) => { 2 }; ($x:${kind}) => { m!(@ $x) }`;
  assertEquals(["expr", "ty", "ident", "tt"].map((kind) => expanded(rules(kind), "a")), ["2", "2", "1", "1"]);
});

Deno.test("repetitions nest, separate and reuse outer variables", () => {
  const rules = "($k:tt $($a:tt [$($b:tt),* $(,)?]);+) => { [$($({ ($k, $a, $b) }),*),+] }";
  assertEquals(expanded(rules, "0 1 [2, 3]; 4 [5]"), "0|1|2|0|1|3|0|4|5");
  assertEquals(expanded("($($a:tt)*) => { ($(-[$a])*) }", "1 2"), "1|2");
  assertEquals(expanded("($v:vis struct) => { stringify!($v) }", "struct"), "");
});

Deno.test("macros see doc comments as attributes", () => {
  assertEquals(expanded("($(#[doc = $d:expr] $i:ident)*) => { ($($d),*) }", '/// a"\nx /** b */ y'), ' a"| b ');
  assertEquals(
    expanded("($($i:item)*) => { ($(stringify!($i)),*) }", "mod a; /// b\nmod c;"),
    'mod a;|#[doc = r" b"] mod c;',
  );
});

Deno.test("the matcher neither backtracks nor guesses", () => {
  assertMatch(expanded("($($t:tt)* ;) => {}", "a ;"), /^error: .*more than one way/);
  assertMatch(expanded("($e:expr) => {}; ($($t:tt)*) => {}", "1 +"), /^error: expected an expression/);
  assertMatch(expanded("(a b) => {}; (a b c d) => {}", "a b c e"), /^error: no rule .* `e`/);
});

Deno.test("malformed rules are errors, also where output is written late", () => {
  for (
    const rules of ["($a) => {}", "($a:x) => {}", "($a:tt $a:tt) => {}", "($()*) => {}", "($($a:tt)*) => { { $a } }"]
  ) {
    assertMatch(expanded(rules, "1"), /^error/, rules);
  }
  assertMatch(expanded("($($a:tt)* , $($b:tt)*) => {}", ""), /^error/);
  assertMatch(expanded("([$($a:tt)*] $($b:tt)*) => { { $($a + $b;)* } }", "[1 2] 3"), /`\$a` has 2 .* `\$b` has 1/);
});

Deno.test("a macro's own names get a context, and `$crate` remembers who wrote it", () => {
  const { items, macros } = new TestExpander().run(`
    macro_rules! outer { () => { macro_rules! inner { ($n:ident) => { use $crate::{$n, b, c}; } } } }
    outer!(); inner!(a);`);
  const { prefix, children } = items.find((item) => item.kind === "use")!.tree;
  const [a, b, c] = children.map((child) => child.prefix[0]!.span.ctx);
  assertEquals([a!.expansion, b!.expansion!.name, b!.parent!.expansion!.name], [null, "inner!", "outer!"]);
  assert(b === c);
  assert(dollarCrateMacro(prefix[0]!.span) === macros.get("outer"));
});

Deno.test("runaway macros are refused", () => {
  assertMatch(expanded("() => { m!() }", ""), /^error: .*more than 128 levels/);
  assertMatch(expanded("($($t:tt)*) => { m!($($t)* $($t)*) }", "a"), /^unsupported: .*tokens/);
  const doubling = (use: string) => `($e:expr;) => { ${use} }; ($e:expr; x $($t:tt)*) => { m!(($e, $e); $($t)*) }`;
  assertMatch(expanded(doubling("$e"), `(); ${"x ".repeat(60)}`), /^unsupported: .*tokens/);
});

Deno.test("the last call of a block is an expression, and one with a semicolon gives statements", () => {
  const faultsIn = (output: string, body: string) =>
    new TestExpander().run(`macro_rules! m { () => { ${output} } } fn f() { ${body} }`).faults.length;
  assertEquals([faultsIn("{ 1 } + 1", "m!()"), faultsIn("{ 1 } + 1", "m!();")], [0, 1]);
  assertEquals([faultsIn("let a = 1;", "m!()"), faultsIn("let a = 1;", "m! {}")], [1, 0]);
  assertEquals(faultsIn("let a = 1;", "macro_rules! n { ($e:expr) => { $e; } } n!(m!());"), 0);
});
