// Rust source in, values or errors out, in process.
import { assertEquals } from "@std/assert";
import { check, evaluate, type Outcome, type RustOptions } from "../../src/mod.ts";
import { codeAndLine } from "../../tools/cases/case_file.ts";

export function rendered({ diagnostics }: Outcome): string {
  return diagnostics.map((diagnostic) => diagnostic.rendered).join("");
}

/** The `{:?}` of an item or expression, which must evaluate. */
export async function valueOf(source: string, expression: string, options: RustOptions = {}): Promise<string> {
  const result = await evaluate({ source, expressions: [expression], ...options });
  assertEquals(result.status, "ok", rendered(result));
  return result.items[0]!.value;
}

/** What `kiln check` finds but for warnings, such as `["E0080@3", "unsupported@7"]`. */
export async function errorsOf(source: string, options: RustOptions = {}): Promise<string[]> {
  const { diagnostics } = await check({ source, ...options });
  return diagnostics.filter(({ level, code }) => level === "error" || code?.code === "unsupported").map(codeAndLine);
}
