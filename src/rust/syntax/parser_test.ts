import { assertEquals } from "@std/assert";
import { SourceMap } from "../../diagnostics/source_map.ts";
import type { Edition } from "../../diagnostics/span.ts";
import type { Expr } from "./ast.ts";
import { lex, metaInteger, metaList, metaString, parseExpression, parseItems, parseStatements } from "./mod.ts";

function tokens(text: string, edition: Edition = 2024) {
  const sources = new SourceMap();
  const file = lex(sources.add("main.rs", text), edition);
  return { sources, file, trees: file.trees };
}

/** The expression with every operation in brackets. */
function grouped(text: string): string {
  const { sources, file, trees } = tokens(text);
  const show = (expr: Expr | null): string => {
    if (!expr) return "";
    if (expr.kind === "binary") return `[${show(expr.left)} ${expr.operator} ${show(expr.right)}]`;
    if (expr.kind === "unary") return `[${expr.operator}${show(expr.operand)}]`;
    if (expr.kind === "borrow") return `[&${show(expr.operand)}]`;
    if (expr.kind === "cast") return `[${show(expr.operand)} as ${sources.textOf(expr.type.span)}]`;
    if (expr.kind === "assign") return `[${show(expr.target)} = ${show(expr.value)}]`;
    if (expr.kind === "range") return `[${show(expr.start)}..${show(expr.end)}]`;
    if (expr.kind === "field") return `[${show(expr.base)}.${expr.name.name}]`;
    return expr.kind === "broken" ? expr.diagnostic.level : sources.textOf(expr.span);
  };
  return show(parseExpression(trees, file));
}

/** The levels of the faults in a block's statements; function bodies are not entered. */
function faults(text: string, edition?: Edition): string {
  const { file, trees } = tokens(text, edition);
  const levels: string[] = [];
  JSON.stringify(parseStatements(trees, file), (key, value) => {
    if (key === "diagnostic") levels.push(value.level);
    return typeof value === "bigint" ? 0 : value;
  });
  return levels.join();
}

Deno.test("operators group by precedence", () => {
  assertEquals(
    grouped("a || b && c == d | e ^ f & g << h + i * j"),
    "[a || [b && [c == [d | [e ^ [f & [g << [h + [i * j]]]]]]]]]",
  );
  assertEquals(grouped("a - b - c"), "[[a - b] - c]");
  assertEquals(grouped("a = b = c..d + 1"), "[a = [b = [c..[d + 1]]]]");
  assertEquals(grouped("-a.b as u8 as Vec<Vec<u8>> * &&c"), "[[[[-[a.b]] as u8] as Vec<Vec<u8>>] * [&[&c]]]");
  assertEquals(grouped("t.0.1.2"), "[[[t.0].1].2]");
  assertEquals(grouped("a == b == c"), "error");
});

Deno.test("a statement that starts with a block ends there", () => {
  const { file, trees } = tokens("{ 1 } - 1; if a { b } else { c }.f(); match a {} [1]; m! {} m!().f(); m!()");
  const kinds = parseStatements(trees, file).map((statement) =>
    statement.kind === "expr" ? statement.expr.kind : statement.kind
  );
  assertEquals(kinds, ["block", "unary", "methodCall", "match", "array", "macro", "methodCall", "macro"]);
});

const STABLE = String.raw`
let _ = |x: u8| -> u8 { 1 }; let _ = |a|b|c; let _ = ||||1; for _ in 0.. {} [a, .., _] = b; S { a, .. } = b;
let _: &'static (dyn A + B); let _: Box<dyn for<'a> Fn(&'a u8) -> u8 + Send>; let a: <<A as B>::C as D>::E<u8>= b;
'a: { break 'a 1 }; 'b: while let | A | B = c && d { continue 'b; } let S { a } = b else { return };
union.a; let union = 1; auto(); default(); let safe = &raw; &raw const a; macro_rules!(); r#fn();
async move {}; async || x.await?; const { 1 }.f(); f::<{ 1 }, -1, 'a, A<B>= C, D: E>(#[a] 1);
const A: *const fn() = p as *const fn(); static B: unsafe extern "C" fn(a: u8, ...) -> ! = f; const _: () = ();
impl<T> !Send for A<T> {} impl ! {} impl<const N: usize> A for [T; N] where for<'a> &'a T: B, 'a: 'b, T: {}
match x { -1..0 | ..=5 | A::B.. | [a @ .., b] | &(mut a) | S { ref mut a, 0: b, .. } | <T>::A if let C = d => {} }
match x { const { 1 }..=const { 2 } => 1, }
unsafe extern "C" {} extern crate self as a; use ::{a::{self, *}, b as _}; fn f(&'a mut self) -> impl A + use<'a, T>;
unsafe auto trait A: B + ?Sized + {} struct B<T: = u8,>(pub (u8, u8), pub(in a) u8) where T: A; enum C { B(u8) = 2 }`;

Deno.test("the parser accepts the corners of stable Rust", () => {
  for (const line of STABLE.trim().split("\n")) assertEquals(faults(line), "", line);
});

Deno.test("the edition decides what is a keyword and what is allowed", () => {
  const inEditions = (text: string) => ([2015, 2018, 2021, 2024] as const).map((edition) => faults(text, edition));
  assertEquals(inEditions("let async = dyn::a;"), ["", "error", "error", "error"]);
  assertEquals(inEditions("let gen = 1;"), ["", "", "", "error"]);
  assertEquals(inEditions("let (0...9) = 1;"), ["", "", "error", "error"]);
  assertEquals(inEditions("if let A = b && c {}"), ["error", "error", "error", ""]);
});

Deno.test("nightly syntax is unsupported, not an error", () => {
  const nightly = "try { 1 }; | let box a = b; | yield 1; | macro m() {} | impl const A for B {} | trait A = B; | " +
    "fn f<T: [const] A>() {} | struct S { a: u8 = 1 } | const A<T>: u8 = 1; | a.match {};";
  for (const text of nightly.split(" | ")) assertEquals(faults(text), "unsupported", text);
});

Deno.test("a broken item keeps its name and hides no other", () => {
  const { file, trees } = tokens(
    "struct A { x } const B: u8 = 1 const C: u8 = 2; fn d(,) {} ? static E: = S {}; fn f() {}",
  );
  const items = parseItems(trees, file).items.map((item) => `${item.kind} ${"name" in item ? item.name?.name : ""}`);
  assertEquals(items, ["broken A", "broken B", "const C", "broken d", "broken undefined", "broken E", "fn f"]);
});

Deno.test("chains have no limit, and nesting has a stated one", () => {
  const kindOf = (text: string) => {
    const { file, trees } = tokens(text);
    const expr = parseExpression(trees, file);
    return expr.kind === "broken" ? expr.diagnostic.level : expr.kind;
  };
  assertEquals(kindOf(`1${" + 1".repeat(50_000)}`), "binary");
  assertEquals(kindOf(`${"if a { 1 } else ".repeat(20_000)}{ 2 }`), "if");
  assertEquals(kindOf(`${"(".repeat(1000)}1${")".repeat(1000)}`), "paren");
  for (const prefix of ["!", "a = ", ".. "]) {
    assertEquals(kindOf(`${prefix.repeat(50_000)}1`), "unsupported");
  }
});

Deno.test("attributes are read as names, lists and values", () => {
  const { file, trees } = tokens('#![limit = "256"] /// a\n#[repr(C, align(8))] #[unsafe(a::b = "c")] struct S;');
  const { attrs, items } = parseItems(trees, file);
  const [repr, other] = items[0]!.attrs;
  assertEquals(metaInteger(attrs[0]!), 256);
  assertEquals(metaList(repr!)!.map((meta) => [meta.name, metaInteger(meta)]), [["C", null], ["align", 8]]);
  assertEquals([other!.name, metaString(other!)], ["a::b", "c"]);
});
