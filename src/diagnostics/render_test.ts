import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { error } from "./diagnostic.ts";
import { toJsonDiagnostic } from "./json.ts";
import { renderHuman, renderShort } from "./render.ts";
import { SourceMap } from "./source_map.ts";
import { NO_SPAN } from "./span.ts";
import { PLAIN } from "./style.ts";

function sourceOf(text: string) {
  const sources = new SourceMap();
  const file = sources.add("a.rs", text);
  const span = (first: string, last = first) => {
    const lo = file.text.indexOf(first);
    return { ...NO_SPAN, lo: file.start + lo, hi: file.start + file.text.indexOf(last, lo) + last.length };
  };
  return { view: { sources, displayPath: (path: string) => path }, span };
}

Deno.test("labels on one line hang from right to left", () => {
  const { view, span } = sourceOf("let a: u8 = first + second;");
  const labels = [{ span: span("u8"), text: "expected" }, { span: span("first"), text: "left" }];
  const notes = [{ level: "help", message: "try this", span: span("second"), replacement: "2" }] as const;
  assertEquals(
    renderHuman(view, error("E1", span("second"), "bad", { label: "here", labels, notes }), PLAIN).split("\n"),
    [
      "error[E1]: bad",
      " --> a.rs:1:21",
      "  |",
      "1 | let a: u8 = first + second;",
      "  |        --   -----   ^^^^^^ here",
      "  |        |    |",
      "  |        |    left",
      "  |        expected",
      "  |",
      "help: try this",
      "  |",
      "1 | let a: u8 = first + 2;",
      "  |                     ~",
      "",
      "",
    ],
  );
});

Deno.test("a long span shows its ends", () => {
  const { view, span } = sourceOf("x = {\n1\n2\n3\n4\n5\n6\n};");
  assertEquals(
    renderHuman(view, error(null, span("{", "}"), "bad", { label: "all this" }), PLAIN).split("\n").slice(3, -2),
    [
      "1 |   x = {",
      "  |  _____^",
      "2 | | 1",
      "3 | | 2",
      "... |",
      "7 | | 6",
      "8 | | };",
      "  | |_^ all this",
    ],
  );
});

Deno.test("carets allow for tabs, wide characters and combining marks", () => {
  const { view, span } = sourceOf('\t"漢e\u0301" + oops');
  assertStringIncludes(renderHuman(view, error(null, span("oops"), "bad"), PLAIN), `| ${" ".repeat(4 + 5 + 3)}^^^^\n`);
});

Deno.test("a very long line is cut around the span", () => {
  const { view, span } = sourceOf(`${"1, ".repeat(50_000)}oops${", 2".repeat(50_000)}`);
  const [line, marks] = renderHuman(view, error(null, span("oops"), "bad"), PLAIN).split("\n").slice(3);
  assert(line!.length < 150);
  assertEquals(marks!.indexOf("^"), line!.indexOf("oops"));
});

Deno.test("a span in the library moves to the macro's call", () => {
  const { view, span } = sourceOf("const A: () = boom!();");
  const { start } = view.sources.add("library.rs", "panic_str()", true);
  const expansion = { name: "boom!", callSite: span("boom!()"), definitionSite: NO_SPAN, macro: {}, depth: 1 };
  const inLibrary = { lo: start, hi: start + 5, ctx: { ...NO_SPAN.ctx, expansion } };
  assertEquals(renderShort(view, error("E0080", inLibrary, "one\ntwo"), PLAIN), "a.rs:1:15: error[E0080]: one\\ntwo\n");
});

Deno.test("JSON counts bytes as saved, and columns in characters", () => {
  const { view, span } = sourceOf("\ufeff// é\r\n'😀' oops");
  const [json] = toJsonDiagnostic(view, error(null, span("oops"), "bad")).spans;
  assertEquals([json!.byte_start, json!.byte_end, json!.line_start, json!.column_start], [17, 21, 2, 5]);
});
