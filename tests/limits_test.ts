// Evaluations that are too long, too deep or too large end with a diagnostic.
import { assertEquals, assertLess, assertStringIncludes, assertThrows } from "@std/assert";
import { loadProject } from "../src/project/load.ts";
import { EvalJob } from "../src/jobs/evaluate.ts";
import type { Interrupted, Progress } from "../src/eval/options.ts";
import { JobSession } from "../src/jobs/job_session.ts";
import { evaluate } from "../src/mod.ts";
import { errorsOf, rendered, valueOf } from "./support/rust.ts";

Deno.test("the step limit names the loop that was running", async () => {
  const source = "const fn spin() {\n  loop {}\n}\nconst STUCK: () = spin();";
  const result = await evaluate({ source, maxSteps: 100_000 });
  assertEquals(result.status, "unsupported");
  const note = result.diagnostics[0]!.children.find(({ message }) => message.includes("last step"))!;
  assertEquals(note.spans[0]!.line_start, 2);
});

Deno.test("rustc's lint strikes at exactly two million steps, unless it is allowed", async () => {
  const counting = (count: number) => `const N: u32 = { let mut n = 0; while n < ${count} { n += 1; } n };`;
  assertEquals(await errorsOf(counting(1_999_999)), []);
  assertEquals(await errorsOf(counting(2_000_000)), ["long_running_const_eval@1"]);
  assertEquals(await errorsOf(`#[allow(long_running_const_eval)] ${counting(2_000_000)}`), []);
  const { items, diagnostics } = await evaluate({ source: counting(2_000_000) });
  assertEquals([items[0]!.value, diagnostics[0]!.level], ["2000000", "warning"]);
});

Deno.test("the memory limit names the allocation, and a failure gives its memory back", async () => {
  const source = `
    const fn hold(depth: u8) -> u8 { let block = [1u8; 300_000]; if depth == 0 { block[7] } else { hold(depth - 1) } }
    const GREEDY: u8 = hold(9);
    const MODEST: u8 = hold(2);`;
  const result = await evaluate({ source, maxMemory: 1 << 20 });
  assertStringIncludes(rendered(result), "300000 bytes for a `[u8; 300000]`");
  assertEquals([result.status, result.items.map(({ path }) => path)], ["unsupported", ["MODEST"]]);
});

Deno.test("memory follows live data, not the number of calls", async () => {
  const source = `
    const fn churn(n: u32) -> u32 { let (small, large) = ([n; 4], [n; 400]); let seen = &small; seen[1] ^ large[9] }
    const DONE: u32 = { let mut n = 0; while n < 200_000 { n += churn(n) + 1; } n };`;
  assertEquals(await valueOf(source, "DONE", { maxMemory: 1 << 19 }), "200000");
});

Deno.test("an array of zeros or of uninitialised bytes is checked without touching it", async () => {
  const source = `
    struct Heap { bytes: [core::mem::MaybeUninit<u8>; 1 << 30] }
    pub static ZEROS: [u8; 1 << 30] = [0; 1 << 30];
    pub static GRID: [[bool; 1 << 15]; 1 << 15] = [[false; 1 << 15]; 1 << 15];
    pub static ARENA: ([u8; 1 << 30], u64) = ([0; 1 << 30], 7);
    static HEAP: Heap = Heap { bytes: [core::mem::MaybeUninit::uninit(); 1 << 30] };`;
  assertEquals(await errorsOf(source), []);
});

Deno.test("an allocation that no machine could make is an error", async () => {
  assertEquals(await errorsOf("const HUGE: u8 = [0u8; 1 << 40][5];"), ["E0080@1"]);
  assertEquals(await errorsOf("static HUGE: [u8; 1 << 40] = [0; 1 << 40];"), ["E0080@1"]);
});

Deno.test("recursion goes as deep as the crate allows, and endless recursion stops at the memory limit", async () => {
  const source = `#![recursion_limit = "2000000000"]
    const fn depth(n: u32) -> u32 { if n == 0 { 0 } else { depth(n - 1) + 1 } }`;
  assertEquals(await valueOf(source, "depth(300_000)"), "300000");
  const result = await evaluate({ source, expressions: ["depth(u32::MAX)"], maxMemory: 1 << 24 });
  assertEquals(result.status, "unsupported");
  assertStringIncludes(rendered(result), "calls deep");
});

Deno.test("an evaluation that mostly copies still reports progress, and can be interrupted", async () => {
  const source = `
    const fn churn(seed: u8) -> u8 { [seed; 1 << 24][9] }
    const SLOW: u8 = loop { churn(1); };`;
  const seen: Progress[] = [];
  const session = new JobSession(await loadProject({ source }), "eval", { onProgress: (at) => seen.push(at) > 0 });
  const evaluation = new EvalJob(session);
  const thrown = assertThrows(() => [...evaluation.printAll(evaluation.select({}), {})]);
  assertStringIncludes((thrown as Interrupted).diagnostic.message, "`SLOW`");
  assertLess(seen[0]!.steps, 10_000);
});
