// Mutates the cases, and expects `check` and `eval` to end with diagnostics at worst.
// KILN_FUZZ_SECONDS makes it run for that long, from a fresh seed.
import { assert, assertEquals } from "@std/assert";
import { check, evaluate } from "../../src/mod.ts";
import { mutant } from "../support/mutants.ts";

const LIMITS = { maxSteps: 3e6, maxMemory: 1 << 26 };

Deno.test("mutated programs give diagnostics and nothing worse", async () => {
  const seconds = Number(Deno.env.get("KILN_FUZZ_SECONDS") ?? 0);
  const first = seconds > 0 ? Date.now() >>> 2 : 0;
  const deadline = Date.now() + seconds * 1000;
  const counts = { ok: 0, error: 0, unsupported: 0 };
  for (let seed = first; seed < first + 200 || Date.now() < deadline; seed++) {
    const source = mutant(seed);
    try {
      const { status } = await check({ source, ...LIMITS });
      counts[status]++;
      if (status === "ok") assertEquals((await check({ source, optimizationLevel: 0, ...LIMITS })).status, "ok");
      if (seed % 4 === 0) await evaluate({ source, ...LIMITS });
    } catch (cause) {
      throw new Error(`failed on mutant ${seed}:\n${source}`, { cause });
    }
  }
  assert(counts.ok > 0 && counts.error > 0);
  if (seconds > 0) console.log(counts);
});
