import { assertEquals, assertStringIncludes } from "@std/assert";
import { JobSession } from "../src/jobs/job_session.ts";
import type { FnDef } from "../src/rust/defs.ts";
import type { Body, Operand } from "../src/rust/mir/mir.ts";
import { builtMir, elaborateDrops, printMir } from "../src/rust/mir/mod.ts";

/** The elaborated MIR of the last item of `source`. */
function mirOf(source: string): Body {
  const session = new JobSession({
    crates: [{
      name: "case",
      rootPath: "case.rs",
      rootText: source,
      edition: 2021,
      crateType: "lib",
      cfg: [],
      externs: new Map(),
      env: () => undefined,
    }],
    files: { readBytes: () => null },
  }, "check");
  return elaborateDrops(
    builtMir(session.resolver.items(session.resolver.crateOf(session.selected[0]), false).at(-1) as FnDef),
  );
}

/** Runs a function that branches only on `flag`, and lists the places that it drops. */
function dropsOf(statements: string, flag: boolean): string[] {
  const body = mirOf(`use std::mem::forget; fn f<T>(flag: bool, a: T, mut p: (T, T, T)) { ${statements} }`);
  const values = new Map([[1, flag ? 1n : 0n]]);
  const read = (operand: Operand) =>
    "place" in operand ? values.get(operand.place.local)! : operand.kind === "scalar" ? operand.value : -1n;
  const drops = [];
  for (let block = body.blocks[0]!;;) {
    for (const step of block.statements) {
      if (step.kind === "assign" && step.rvalue.kind === "use") values.set(step.place.local, read(step.rvalue.operand));
    }
    const end = block.terminator;
    if (end.kind === "drop") {
      const fields = end.place.projections.map((step) => step.kind === "field" ? step.index : step.kind);
      drops.push([body.locals[end.place.local]!.variable?.name ?? "temporary", ...fields].join("."));
    }
    if (end.kind === "switch") {
      block = body.blocks[end.targets[end.values.indexOf(read(end.operand))] ?? end.otherwise]!;
    } else if ("target" in end) block = body.blocks[end.target!]!;
    else return drops;
  }
}

Deno.test("elaborateDrops() drops a value that one branch moves only on the other", () => {
  assertEquals(dropsOf("if flag { forget(a) }", true), ["p"]);
  assertEquals(dropsOf("if flag { forget(a) }", false), ["p", "a"]);
});

Deno.test("elaborateDrops() drops the fields that are left, in order", () => {
  assertEquals(dropsOf("if flag { forget(p.1) }", true), ["p.0", "p.2", "a"]);
  assertEquals(dropsOf("if flag { forget(p.1) }", false), ["p.0", "p.1", "p.2", "a"]);
});

Deno.test("elaborateDrops() lets an assignment drop the old value only if there is one", () => {
  assertEquals(dropsOf("if flag { forget(p.0) } p.0 = a;", true), ["p"]);
  assertEquals(dropsOf("if flag { forget(p.0) } p.0 = a;", false), ["p.0", "p"]);
});

Deno.test("builtMir() drops the operands made so far when a jump leaves an expression", () => {
  assertEquals(dropsOf("forget((a, if flag { return }, p));", true), ["temporary", "p"]);
  assertEquals(dropsOf("forget((a, if flag { return }, p));", false), []);
});

Deno.test("builtMir() makes one switch of a match on integers", () => {
  const arms = Array.from({ length: 500 }, (_, at) => `${at * 3} | ${at * 3 + 1} => ${at},`).join("");
  const { blocks } = mirOf(`fn f(n: u32) -> u32 { match n { ${arms} _ => 0 } }`);
  assertEquals(blocks.flatMap(({ terminator: end }) => end.kind === "switch" ? [end.values.length] : []), [1000]);
});

Deno.test("builtMir() needs no temporary for an update in place", () => {
  const text = printMir(mirOf("fn f(a: &mut [u8; 4], i: usize, n: u8) { a[i] ^= n }"));
  assertStringIncludes(text, "  bb0:\n    check _2 < 4_usize;\n    (*_1)[_2] = (*_1)[_2] ^ _3;\n    return;\n");
});
