import type { Span } from "../../diagnostics/mod.ts";

/** Whether `inner`, or a macro call that it came from, lies within `outer`. */
export function encloses(outer: Span, inner: Span): boolean {
  for (let span: Span | undefined = inner; span; span = span.ctx.expansion?.callSite) {
    if (outer.lo <= span.lo && span.hi <= outer.hi) return true;
  }
  return false;
}
