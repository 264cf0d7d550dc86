// Whose fault it is when inference ends with a type still unknown.
import { type Diagnostic, error, type Span } from "../../diagnostics/mod.ts";
import {
  displayPredicate,
  findInParts,
  flagsOf,
  type Goal,
  HAS_CLOSURE,
  HAS_INFER,
  HAS_OPAQUE,
  hasLifetimes,
  headOf,
  hiddenImplsIn,
  isUnknown,
  mapPredicate,
  matchImpl,
  mayBindLifetimes,
  type Predicate,
  predicatesOf,
  resolve,
} from "../types/mod.ts";
import type { BodyContext } from "./context.ts";

/** Null where an impl that kiln lacks could have settled the type. `span` is where it was found unknown. */
export function ambiguityError(cx: BodyContext, span: Span): Diagnostic | null {
  const { undecided } = cx.goals;
  if (undecided.length === 0) {
    // A variable is the best place for an annotation.
    const [variable] = [...cx.localTypes].find(([, ty]) => resolve(ty).flags & HAS_INFER) ?? [];
    return error("E0282", variable?.span ?? span, "nothing here says which type this is, so write it out");
  }
  if (cx.owner.kind !== "fn" && undecided.every(lacksSelf)) {
    const { span, predicate } = undecided[0]!;
    return error("E0790", span, `nothing here says which impl of \`${predicate.def!.name}\` is meant`);
  }
  if (!undecided.every((goal) => hasSeveralImpls(cx, goal))) return null;
  const shown = displayPredicate(mapPredicate(undecided[0]!.predicate, resolve));
  return error("E0283", undecided[0]!.span, `several impls give \`${shown}\`, and nothing here says which is meant`);
}

/** As in `Trait::CONST`. No impl ever settles an unknown `Self`. */
function lacksSelf({ predicate: { kind, def, args }, parent }: Goal): boolean {
  return kind === "trait" && !def.crate.isLibrary && !parent && isUnknown(args[0]!);
}

/** rustc may rule an impl out because it is not general enough for a `for<'a>`. */
function mayHingeOnLifetimes({ kind, def, args }: Predicate): boolean {
  return (kind === "trait" && def.item.generics.lifetimes.length > 0) ||
    args.slice(1).some((arg) => findInParts(arg, hasLifetimes)) || mayBindLifetimes(args[0]!);
}

/** Whether two impls of one of the program's own traits surely apply, which no further impl could mend. */
function hasSeveralImpls({ session, solver, table }: BodyContext, goal: Goal): boolean {
  const { kind, def, args } = mapPredicate(goal.predicate, resolve);
  const self = args[0]!;
  if (kind !== "trait" || def.crate.isLibrary || self.flags & HAS_INFER || hiddenImplsIn(self)) return false;
  // What these hold is not known during inference, so they pass for `Copy` and `Send`.
  if (flagsOf(args) & (HAS_CLOSURE | HAS_OPAQUE)) return false;
  if (mayHingeOnLifetimes({ ...goal.predicate, args })) return false;
  const applying = session.resolver.traitImpls(def, headOf(self)).filter((impl) =>
    !predicatesOf(impl).some(mayHingeOnLifetimes) && table.probe(() => {
      const clauses: Goal[] = [];
      return matchImpl(solver, impl, args, goal, clauses) && !solver.solve(clauses) && clauses.length === 0;
    })
  );
  return applying.length > 1;
}
