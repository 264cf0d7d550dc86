import { type Diagnostic, Failure } from "../../diagnostics/mod.ts";

/** Throws the distinct `diagnostics` as one failure, if there are any. */
export function failWith(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) throw new Failure(...new Set(diagnostics));
}
