// What every kind of macro shares: the record of one use, hygiene marks, and the limits on expansion.
import {
  error,
  type Expansion,
  Failure,
  ROOT_CONTEXTS,
  type Span,
  type SyntaxContext,
  unsupported,
} from "../../diagnostics/mod.ts";

export interface ExpansionSite {
  /** The resolver's record of the macro. */
  readonly macro: object;
  /** 1 for a call in plain source, and one more for each expansion whose output held the call. */
  readonly depth: number;
  readonly recursionLimit: number;
}

/** Holds whatever `#![recursion_limit]` says. */
const MAX_MACRO_DEPTH = 4096;
/** Of one macro in one run. */
export const MAX_EXPANSIONS = 250_000;
/** What one macro may write in one run; tokens that it only passes on count for a sixteenth. */
export const MAX_OUTPUT_TOKENS = 8_000_000;
/** Tokens side by side in the output of one call. */
export const MAX_OUTPUT_LENGTH = 4_000_000;

export function beginExpansion(name: string, callSite: Span, definitionSite: Span, site: ExpansionSite): Expansion {
  if (site.depth > site.recursionLimit) {
    const message = `\`${name}\` expands more than ${site.recursionLimit} levels deep`;
    const help = `if it does end, add \`#![recursion_limit = "${site.recursionLimit * 2}"]\` to the crate`;
    throw new Failure(error(null, callSite, message, { notes: [{ level: "help", message: help }] }));
  }
  if (site.depth > MAX_MACRO_DEPTH) {
    throw new Failure(unsupported(callSite, `macros that expand more than ${MAX_MACRO_DEPTH} levels deep`));
  }
  return { name, callSite, definitionSite, macro: site.macro, depth: site.depth };
}

/** The span of the tokens that a built-in macro writes. */
export function builtinSpan(name: string, callSite: Span, site: ExpansionSite): Span {
  const expansion = beginExpansion(name, callSite, callSite, site);
  return { lo: callSite.lo, hi: callSite.hi, ctx: { parent: ROOT_CONTEXTS[2021], expansion, edition: 2021 } };
}

/** Gives each context of a macro's body its one counterpart in an expansion. */
export class Marker {
  #lastParent: SyntaxContext | undefined;
  #lastMarked: SyntaxContext | undefined;
  #earlier: Map<SyntaxContext, SyntaxContext> | undefined;

  constructor(readonly expansion: Expansion) {}

  mark(parent: SyntaxContext): SyntaxContext {
    if (parent === this.#lastParent) return this.#lastMarked!;
    if (this.#lastParent) (this.#earlier ??= new Map()).set(this.#lastParent, this.#lastMarked!);
    this.#lastParent = parent;
    return this.#lastMarked = this.#earlier?.get(parent) ??
      { parent, expansion: this.expansion, edition: parent.edition };
  }
}

/** The context in which a name with the context `ctx` is looked up. */
export function hygieneOf(ctx: SyntaxContext): SyntaxContext {
  while (ctx.isTransparent) ctx = ctx.parent!;
  return ctx;
}

/** Whether two variables, labels or macro variables of one name are the same. */
export function isSameHygiene(first: SyntaxContext, second: SyntaxContext): boolean {
  while (first !== second) {
    [first, second] = [hygieneOf(first), hygieneOf(second)];
    if (first === second) break;
    if (!first.expansion || first.expansion !== second.expansion) return false;
    [first, second] = [first.parent!, second.parent!];
  }
  return true;
}

/** The macro in whose definition this `$crate` was first written. */
export function dollarCrateMacro(span: Span): object | null {
  let macro = null;
  for (let ctx = hygieneOf(span.ctx); ctx.expansion; ctx = hygieneOf(ctx.parent!)) macro = ctx.expansion.macro;
  return macro;
}
