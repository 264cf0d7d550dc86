// Runs the cases of fixtures/cases through kiln.
import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { dirname } from "@std/path";
import { kindOfPath } from "../../src/host/mod.ts";
import { check, evaluate, type JsonDiagnostic } from "../../src/mod.ts";
import { type Case, caseNames, codeAndLine, readCase } from "../../tools/cases/case_file.ts";
import { KNOWN_FAILURES } from "../cases/known_failures.ts";
import { rendered } from "./rust.ts";

function words({ message, spans, children }: JsonDiagnostic): string {
  return [message, ...spans.map((span) => span.label), ...children.map(words)].join("\n");
}

/** Notes may tell another way to the same fault, so they do not make it another diagnostic. */
export function assertNoRepeats(diagnostics: readonly JsonDiagnostic[]): void {
  const seen = new Set<string>();
  for (const { code, message, spans, rendered } of diagnostics) {
    const key = JSON.stringify([code, message, spans.filter((span) => span.is_primary)]);
    assert(!seen.has(key), `reported twice:\n${rendered}`);
    seen.add(key);
  }
}

/** Called only once the marks agree, so that refreshing a snapshot can never make a wrong error pass. */
function assertSnapshot({ path }: Case, output: string, mayUpdate: boolean): void {
  const snapshot = path.replace(/\.rs$/, ".stderr");
  const found = output && `${output.replaceAll(`${dirname(path)}/`, "").trimEnd()}\n`;
  const stored = kindOfPath(snapshot) ? Deno.readTextFileSync(snapshot) : "";
  if (found === stored) return;
  if (!mayUpdate) assertEquals(found, stored, "if the change is meant, run `deno task snapshots`");
  if (found) Deno.writeTextFileSync(snapshot, found);
  else Deno.removeSync(snapshot);
}

/** At -O2 everything is compiled before it runs, which few cases would run long enough for. */
async function judge(subject: Case, optimizationLevel: 0 | 2): Promise<void> {
  const { path, edition, crateType, target, values } = subject;
  const options = { path, edition, crateType, target, optimizationLevel, compiles: "always" };
  const checked = await check(options);
  const errors = checked.diagnostics.filter(({ level }) => level === "error");
  assertEquals(new Set(errors.map(codeAndLine)), subject.errors, rendered(checked));
  assertEquals(checked.status, subject.errors.size ? "error" : "ok", rendered(checked));
  assertNoRepeats(checked.diagnostics);
  for (const phrase of subject.phrases) assertStringIncludes(errors.map(words).join("\n"), phrase);
  assertSnapshot(subject, rendered(checked), optimizationLevel === 0 && Deno.env.has("KILN_UPDATE_SNAPSHOTS"));

  if (Object.keys(values).length === 0) return;
  const evaluated = await evaluate({ ...options, items: Object.keys(values) });
  assertEquals(evaluated.status, "ok", rendered(evaluated));
  assertEquals(Object.fromEntries(evaluated.items.map(({ path, value }) => [path, value])), values);
}

/** Declares a test for every `shards`th case, so that several test files can share the work. */
export function testCases(shard: number, shards: number): void {
  const names = caseNames();
  for (const name of KNOWN_FAILURES.keys()) assert(names.includes(name), `${name} is listed, but is no case`);
  for (const name of names.filter((_, index) => index % shards === shard)) {
    const runCase = async () => {
      for (const level of [0, 2] as const) await judge(readCase(name), level);
    };
    const reason = KNOWN_FAILURES.get(name);
    if (reason === undefined) Deno.test(name, runCase);
    else {
      Deno.test(`${name} is known to fail: ${reason}`, async () => {
        await assertRejects(runCase, "it passes now: take it off the list of known failures");
      });
    }
  }
}
