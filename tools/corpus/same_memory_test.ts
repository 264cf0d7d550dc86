import { assertEquals } from "@std/assert";
import { loadProject } from "../../src/project/load.ts";
import { EvalJob } from "../../src/jobs/evaluate.ts";
import { JobSession } from "../../src/jobs/job_session.ts";
import { MemoryComparison } from "./same_memory.ts";

async function matches(expression, bytes, pointedAt = []) {
  const source = "#[repr(C)] struct Padded(u8, u16);";
  const evaluation = new EvalJob(new JobSession(await loadProject({ source }), "eval"));
  const [subject] = evaluation.select({ expressions: [expression] });
  const comparison = new MemoryComparison([{ address: 64, bytes: Uint8Array.from(pointedAt) }]);
  return evaluation.withValue(subject, (view) => comparison.same(view, Uint8Array.from(bytes)));
}

const word = (value) => [value, 0, 0, 0, 0, 0, 0, 0];

Deno.test("MemoryComparison ignores padding, but no field, tag or size", async () => {
  assertEquals(await matches("Padded(1, 2)", [1, 99, 2, 0]), true);
  assertEquals(await matches("Padded(1, 2)", [1, 99, 2, 1]), false);
  assertEquals(await matches("[1u8, 2]", [1, 2, 0]), false);
  assertEquals(await matches("None::<u8>", [0, 99]), true);
  assertEquals(await matches("None::<u8>", [1, 99]), false);
});

Deno.test("MemoryComparison follows references, and compares their lengths", async () => {
  assertEquals(await matches('Some("hi")', [...word(65), ...word(2)], [0, 104, 105]), true);
  assertEquals(await matches('Some("hi")', [...word(65), ...word(2)], [0, 104, 111]), false);
  assertEquals(await matches('Some("hi")', [...word(65), ...word(1)], [0, 104, 105]), false);
  assertEquals(await matches('Some("hi")', [...word(0), ...word(2)], [0, 104, 105]), false);
});
