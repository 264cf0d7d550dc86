import { assertEquals } from "@std/assert";
import { attempt, Failure } from "../../diagnostics/diagnostic.ts";
import { SourceMap } from "../../diagnostics/source_map.ts";
import type { Edition } from "../../diagnostics/span.ts";
import { lex, literalOf } from "./mod.ts";

function treesOf(text: string, edition: Edition = 2021) {
  return lex(new SourceMap().add("main.rs", text), edition).trees;
}

function check(text: string, expected: string, edition?: Edition) {
  assertEquals(treesOf(text, edition).map((tree) => `${tree.kind}:${tree.text}`).join(" "), expected);
}

function faultOf(text: string, edition?: Edition) {
  const result = attempt(() => treesOf(text, edition).map(literalOf));
  return result instanceof Failure ? result.diagnostics[0]!.code ?? result.diagnostics[0]!.level : "none";
}

Deno.test("lex() tells floats from ranges, fields and method calls", () => {
  check(
    "1. 1..2 1.e3 1e-3_f32 0x1e+3",
    "float:1. int:1 punct:.. int:2 int:1 punct:. ident:e3 float:1e-3_f32 int:0x1e punct:+ int:3",
  );
});

Deno.test("lex() tells characters from lifetimes", () => {
  check(`'a 'a' '\\'' '🦀' b'"' 'r#fn`, `lifetime:'a char:'a' char:'\\'' char:'🦀' byte:b'"' lifetime:'fn`);
});

Deno.test("lex() takes the longest operator", () => {
  check(">>= ..= ::: &&& ->", "punct:>>= punct:..= punct::: punct:: punct:&& punct:& punct:->");
});

Deno.test("lex() keeps doc comments and drops the others", () => {
  check("/* /* a */ */ /**/ /*** b */ //// c\n/// d\n/*! e */", "doc:/// d doc:/*! e */");
});

Deno.test("lex() skips a shebang but not an inner attribute", () => {
  check("#!/usr/bin/env run\na", "ident:a");
  check("#! /* c */ [a]", "punct:# punct:! group:[");
});

Deno.test("lex() normalises identifiers", () => {
  check("cafe\u0301 r#fn 变量", "ident:caf\u00e9 rawIdent:fn ident:变量");
});

Deno.test("lex() reserves prefixes by edition", () => {
  check('c"a" k#x', 'ident:c str:"a" ident:k punct:# ident:x', 2018);
  assertEquals([faultOf("k#x"), faultOf('#"a"'), faultOf('#"a"', 2024)], ["error", "none", "error"]);
});

Deno.test("lex() gives rustc's codes for what is never closed", () => {
  assertEquals(['"a', "/* a", "'\\", "b'a", 'b"a', 'r#"a"'].map((text) => faultOf(text)), [
    "E0765",
    "E0758",
    "E0762",
    "E0763",
    "E0766",
    "E0748",
  ]);
  assertEquals(["(", "(]", ")", "€"].map((text) => faultOf(text)), ["error", "error", "error", "error"]);
});

Deno.test("literalOf() decodes every kind of literal", () => {
  const text = String.raw`0xf_fu8 0b11 1_0.5e1f64 1f32 '\u{1_F980}' b'\xff' "a\n\
     b" r#"\"a"# b"\x00a" c"é\xff" true`;
  assertEquals(treesOf(text).map(literalOf), [
    { kind: "int", value: 255n, suffix: "u8" },
    { kind: "int", value: 3n, suffix: "" },
    { kind: "float", digits: "10.5e1", suffix: "f64" },
    { kind: "float", digits: "1", suffix: "f32" },
    { kind: "char", value: 0x1f980 },
    { kind: "byte", value: 255 },
    { kind: "str", value: "a\nb" },
    { kind: "str", value: '\\"a' },
    { kind: "byteStr", value: new Uint8Array([0, 97]) },
    { kind: "cStr", value: new Uint8Array([0xc3, 0xa9, 0xff, 0]) },
    { kind: "bool", value: true },
  ]);
});

Deno.test("literalOf() rejects malformed literals", () => {
  const malformed = String.raw`0b2 0o8 1e 1u7 1.0u8 0b1f32 'ab' '' "\q" "\x80" "\u{d800}" b"é" b'\u{1}' c"\0" "a"b`;
  for (const text of [...malformed.split(" "), `${2n ** 128n}`]) assertEquals(faultOf(text), "error", text);
  assertEquals(faultOf("0x"), "E0768");
  assertEquals(faultOf("1f16"), "unsupported");
});

function shapeOf(trees) {
  return trees.map((
    { kind, text, lo, hi, isJoint, isOpenJoint, trees },
  ) => [kind, text, lo, hi, isJoint, isOpenJoint, trees && shapeOf(trees)]);
}

Deno.test("lex() gives the same trees lazily, whatever hides a brace", () => {
  const pieces = String.raw`{ } {a} "}" "\"}" "\\" '}' '"' '\'' b'{' '🦀' 'a 'r"}" r"\" br#""}"# cr"\" xr"\"}" 1r"\"}"
    #"}" /*}/*"*/*/ //}"${"\n"} / r#r r ""`.split(" ");
  for (const edition of [2018, 2021] as const) {
    for (const first of pieces) {
      for (const second of pieces) {
        const file = new SourceMap().add("main.rs", `{${" ".repeat(50)}${first}${second}} {} "" x`);
        const eager = attempt(() => lex(file, edition).trees);
        if (!(eager instanceof Failure)) assertEquals(shapeOf(lex(file, edition, true).trees), shapeOf(eager));
      }
    }
  }
});

Deno.test("a lazy lex() leaves a fault in the braces that hold it", () => {
  const [group, after] = lex(new SourceMap().add("main.rs", `{ (] ${"a ".repeat(50)}} b`), 2021, true).trees;
  assertEquals([group.trees[0].failure instanceof Failure, after.text], [true, "b"]);
});
