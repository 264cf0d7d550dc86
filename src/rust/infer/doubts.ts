// The net under "an error only if rustc surely rejects the program".
//
// kiln's inference follows rustc's, but has no lifetimes, and gives up some searches sooner. Where that can change
// which impl or clause is chosen, a type error might be kiln's own. The user has rustc for type errors, so in such a
// body they are `unsupported`.
import { type Diagnostic, unsupported } from "../../diagnostics/mod.ts";
import type { TraitDef } from "../defs.ts";
import type { Predicate, Ty } from "../types/mod.ts";
import type { BodyContext } from "./context.ts";

/** The errors that follow from which types were inferred. */
const TYPE_ERROR = /^E0(034|057|061|271|277|282|283|308|317|368|369|529|593|599|60[04-9]|61[0458]|689|790)$/;

/** rustc leaves an associated type alone while a `for<'a>` binds its lifetime, and so may learn its value later. */
export function restsOnLifetimes({ kind, def }: Predicate): boolean {
  return kind === "projection" &&
    [def, def.parent as TraitDef].some(({ item }) => item.generics.lifetimes.length > 0);
}

function isAbstract(ty: Ty): boolean {
  return ty.kind === "param" || (ty.kind === "projection" && isAbstract(ty.args[0]!));
}

/** A clause such as `&T: Add` competes with impls, and whether it wins depends on when each variable is settled. */
function competesWithImpls({ kind, args }: Predicate): boolean {
  return kind !== "sized" && !isAbstract(args[0]!);
}

function reasonToDoubt(cx: BodyContext): string | null {
  if (cx.solver.hasGivenUp) return "trait bounds that branch this much";
  if (cx.opaques?.isDefinedByUse) return "this recursive use of `impl Trait`";
  if (cx.solver.environment.assumptions?.some(competesWithImpls)) return "this code under its `where` clauses";
  return cx.doubt;
}

/** The body's errors, with those that may be false turned into gaps. */
export function certainErrors(cx: BodyContext, errors: readonly Diagnostic[]): readonly Diagnostic[] {
  const reason = reasonToDoubt(cx);
  return errors.map((found) =>
    reason && found.level === "error" && TYPE_ERROR.test(found.code ?? "")
      ? unsupported(found.span, reason, { label: `as far as kiln can tell, ${found.message}`, notes: found.notes })
      : found
  );
}
