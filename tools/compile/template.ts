import { join } from "@std/path";
import { ROOT } from "../build_steps/step.ts";

/** A file of this folder, with each `@NAME@` filled in. */
export function template(name: string, values: Readonly<Record<string, string>>): string {
  return Deno.readTextFileSync(join(ROOT, "tools/compile", name)).replace(/@([A-Z_]+)@/g, (_, key) => values[key]!);
}
