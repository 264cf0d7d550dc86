// Runs the cases of fixtures/cases, whose format fixtures/README.md describes.
import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { check, evaluate, type JsonDiagnostic, type RustOptions } from "../../src/mod.ts";
import { KNOWN_FAILURES } from "../cases/known_failures.ts";
import { ROOT } from "./kiln.ts";
import { codeAndLine, rendered } from "./rust.ts";

const CASES = join(ROOT, "fixtures/cases");

function directives(text: string, name: string): string[] {
  return [...text.matchAll(new RegExp(`^//@ ${name}: (.*)$`, "gm"))].map((match) => match[1]!);
}

export function expectedValues(text: string): Record<string, string> {
  return Object.fromEntries(
    [...text.matchAll(/^\/\/@ value (\w+) = ?(.*)$/gm)].map(([, name, value]) => [name, value]),
  );
}

function expectedErrors(text: string): string[] {
  return text.split("\n").flatMap((line, index) =>
    (line.split("//~")[1] ?? "").split(" ").filter(Boolean).map((code) => `${code}@${index + 1}`)
  );
}

function words({ message, spans, children }: JsonDiagnostic): string {
  return [message, ...spans.map((span) => span.label), ...children.map(words)].join("\n");
}

async function judge(text: string, options: RustOptions): Promise<void> {
  const checked = await check(options);
  const errors = checked.diagnostics.filter(({ level }) => level === "error");
  const expected = expectedErrors(text);
  assertEquals(new Set(errors.map(codeAndLine)), new Set(expected), rendered(checked));
  assertEquals(checked.status, expected.length ? "error" : "ok", rendered(checked));
  for (const phrase of directives(text, "says")) assertStringIncludes(errors.map(words).join("\n"), phrase);

  const values = expectedValues(text);
  if (Object.keys(values).length === 0) return;
  const evaluated = await evaluate({ ...options, items: Object.keys(values) });
  assertEquals(evaluated.status, "ok", rendered(evaluated));
  assertEquals(Object.fromEntries(evaluated.items.map(({ path, value }) => [path, value])), values);
}

async function runCase(path: string): Promise<void> {
  const text = Deno.readTextFileSync(path);
  const edition = Number(directives(text, "edition")[0] ?? 2021) as RustOptions["edition"];
  const crateType = text.includes("fn main(") ? "bin" : "lib";
  for (const optimizationLevel of [0, 2] as const) await judge(text, { path, edition, crateType, optimizationLevel });
}

/** Declares a test for every `shards`th case, so that several test files can share the work. */
export function testCases(shard: number, shards: number): void {
  const names = (folder: string) => [...Deno.readDirSync(join(CASES, folder))].map(({ name }) => name).sort();
  const cases = names(".").flatMap((group) => names(group).map((file) => `${group}/${file}`));
  for (const name of KNOWN_FAILURES.keys()) assert(cases.includes(name), `${name} is listed, but is no case`);
  for (const name of cases.filter((name, index) => name.endsWith(".rs") && index % shards === shard)) {
    const attempt = () => runCase(join(CASES, name));
    const reason = KNOWN_FAILURES.get(name);
    if (reason === undefined) Deno.test(name, attempt);
    else {
      Deno.test(`${name} is known to fail: ${reason}`, async () => {
        await assertRejects(attempt, "it passes now: take it off the list of known failures");
      });
    }
  }
}
