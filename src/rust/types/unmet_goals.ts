// Saying why a goal failed, and whether that is the program's fault or may be kiln's.
import { type Diagnostic, error, type Note, unsupported } from "../../diagnostics/mod.ts";
import { libraryName } from "../defs.ts";
import { allowForNewerRust } from "../library_version.ts";
import { displayOwnArgs, displayPredicate, displayTy } from "./display.ts";
import { ancestry, type Goal } from "./goal.ts";
import { mapPredicate, type Predicate, type TraitPredicate } from "./predicate.ts";
import { findInParts, type Ty } from "./ty.ts";
import { resolve } from "./unify.ts";

/** Library traits whose impls our library has in full. */
const COMPLETE_TRAITS = new Set(["Copy", "Send", "Sync", "Fn", "FnMut", "FnOnce", "FnPtr", "Try", "FromResidual"]);
/** Library types whose impls our library has in full, as it has those of the built-in types. */
const COMPLETE_TYPES =
  /^(Option|Result|Ordering|Range\w*|Vec|String|Box|Rc|Arc|Cow|(Ref|Unsafe)?Cell|(Hash|BTree)(Map|Set)|VecDeque|Duration)$/;

/** Why `ty` may have impls that kiln cannot see; null if it cannot. */
export function hiddenImplsIn(ty: Ty): string | null {
  const { resolver } = ty.types.session;
  return findInParts(ty, (part) => part.kind === "adt" ? resolver.hiddenImplsReason(part.def) : null);
}

function hasAllImpls(ty: Ty): boolean {
  return !findInParts(
    ty,
    ({ kind, def }) =>
      kind === "dyn" || kind === "fnPtr" || kind === "opaque" ||
      (kind === "adt" && def.crate.isLibrary && !COMPLETE_TYPES.test(def.name)),
  );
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

/** `FnPtr` is the library's own device, which users do not know. */
function isShown({ def }: Predicate): boolean {
  return !def || libraryName(def) !== "FnPtr";
}

/** What kiln may be lacking for `goal` to hold, or for a goal above it down from `depth`; else null. */
export function gapBehind(goal: Goal, depth = 0): string | null {
  const chain = ancestry(goal, depth).map((step) => mapPredicate(step, resolve));
  for (const [index, step] of chain.entries()) {
    // A blanket impl that does not apply may only have been tried for want of the type's own.
    const next = chain[index + 1];
    const isAtFault = !next || (next.args[0] === step.args[0] && next.def !== step.def);
    const gap = step.kind === "trait" && isAtFault && isShown(step) && possibleGap(step);
    if (gap) return gap;
  }
  return null;
}

export function explainUnmet(goal: Goal): Diagnostic {
  const chain = ancestry(goal).map((step) => mapPredicate(step, resolve));
  const predicate = chain.findLast(isShown)!;
  const notes: Note[] = predicate === chain[0]
    ? []
    : [{ level: "note", message: `it is needed for \`${displayPredicate(chain[0]!)}\`` }];
  const gap = gapBehind(goal);
  if (gap) return unsupported(goal.span, gap, { notes });
  const self = displayTy(predicate.args[0]!);
  switch (predicate.kind) {
    case "sized":
      return error("E0277", goal.span, `\`${self}\` has no size known at compile time`, { notes });
    case "projection":
    case "refinement":
      return error("E0271", goal.span, `\`${displayPredicate(predicate)}\` does not hold`, { notes });
    case "trait": {
      const trait = predicate.def.name + displayOwnArgs(predicate.def, predicate.args);
      const fault = error("E0277", goal.span, `\`${self}\` does not implement \`${trait}\``, { notes });
      const { crate, name } = predicate.def;
      const isForStd = crate.isLibrary && !COMPLETE_TRAITS.has(name) && !isForeignToLibrary(predicate.args[0]!);
      return isForStd ? allowForNewerRust(crate.session, fault, `\`impl ${trait} for ${self}\``) : fault;
    }
  }
}
