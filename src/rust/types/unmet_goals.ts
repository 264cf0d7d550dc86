// Saying why a goal failed, and whether that is the program's fault or may be kiln's.
import { type Diagnostic, error, type Note, unsupported } from "../../diagnostics/mod.ts";
import { libraryName } from "../defs.ts";
import { displayOwnArgs, displayPredicate, displayTy } from "./display.ts";
import { ancestry, type Goal } from "./goal.ts";
import { mapPredicate, type TraitPredicate } from "./predicate.ts";
import type { Ty } from "./ty.ts";
import { resolve } from "./unify.ts";

/** Library traits whose impls our library has in full. */
const COMPLETE_TRAITS = new Set(["Copy", "Send", "Sync", "Fn", "FnMut", "FnOnce", "FnPtr", "Try", "FromResidual"]);
/** Library types whose impls our library has in full, as it has those of the built-in types. */
const COMPLETE_TYPES =
  /^(Option|Result|Ordering|Range\w*|Vec|String|Box|Rc|Arc|Cow|(Ref|Unsafe)?Cell|(Hash|BTree)(Map|Set)|VecDeque|Duration)$/;

/** Why `ty` may have impls that kiln cannot see; null if it cannot. */
export function hiddenImplsIn(ty: Ty): string | null {
  const own = ty.kind === "adt" ? ty.def.crate.session.resolver.hiddenImplsReason(ty.def) : null;
  return ty.args.reduce((reason, arg) => reason ?? hiddenImplsIn(arg), own);
}

function hasAllImpls(ty: Ty): boolean {
  if (ty.kind === "dyn" || ty.kind === "fnPtr" || ty.kind === "opaque") return false;
  return (ty.kind !== "adt" || !ty.def.crate.isLibrary || COMPLETE_TYPES.test(ty.def.name)) &&
    ty.args.every(hasAllImpls);
}

/** A type for which the library has only blanket impls. */
function isForeignToLibrary(ty: Ty): boolean {
  if (ty.kind === "ref") return isForeignToLibrary(ty.args[0]);
  return ty.kind === "adt" ? !ty.def.crate.isLibrary : ty.kind === "param" || ty.kind === "projection";
}

/** What kiln may be lacking when it finds no impl; null if rustc would find none either. */
function possibleGap({ def, args }: TraitPredicate): string | null {
  const hidden = args.reduce(
    (reason, arg) => reason ?? hiddenImplsIn(arg),
    def.crate.session.resolver.hiddenImplsReason(def),
  );
  const name = libraryName(def);
  if (hidden || name === null || COMPLETE_TRAITS.has(name) || isForeignToLibrary(args[0]!)) return hidden;
  if (name !== "Drop" && args.every(hasAllImpls)) return null;
  return `\`impl ${name}${displayOwnArgs(def, args)} for ${displayTy(args[0]!)}\``;
}

export function explainUnmet(goal: Goal): Diagnostic {
  const chain = ancestry(goal).map((step) => mapPredicate(step, resolve));
  // A blanket impl that does not apply may only have been tried for want of the type's own.
  for (const [index, step] of chain.entries()) {
    const isBlanket = chain[index + 1]?.args[0] === step.args[0] && chain[index + 1]!.def !== step.def;
    const gap = step.kind === "trait" && isBlanket && possibleGap(step);
    if (gap) return unsupported(goal.span, gap);
  }
  // `FnPtr` is the library's own device, which users do not know.
  const predicate = chain.findLast(({ def }) => !def || libraryName(def) !== "FnPtr")!;
  const notes: Note[] = predicate === chain[0]
    ? []
    : [{ level: "note", message: `it is needed for \`${displayPredicate(chain[0]!)}\`` }];
  const self = displayTy(predicate.args[0]!);
  switch (predicate.kind) {
    case "sized":
      return error("E0277", goal.span, `\`${self}\` has no size known at compile time`, { notes });
    case "projection":
      return error("E0271", goal.span, `\`${displayPredicate(predicate)}\` does not hold`, { notes });
    case "trait": {
      const gap = possibleGap(predicate);
      if (gap) return unsupported(goal.span, gap, { notes });
      const trait = predicate.def.name + displayOwnArgs(predicate.def, predicate.args);
      return error("E0277", goal.span, `\`${self}\` does not implement \`${trait}\``, { notes });
    }
  }
}
