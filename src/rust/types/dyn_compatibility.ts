// Which traits cannot be trait objects (E0038).
import { error, Failure, type Span } from "../../diagnostics/mod.ts";
import type { AssocDef, FnDef, TraitDef, TypeDef } from "../defs.ts";
import { sessionCache } from "../query.ts";
import { genericsOf, identityArgs } from "./generics.ts";
import { traitPredicate } from "./predicate.ts";
import { fnSigOf } from "./signatures.ts";
import { findInParts, HAS_OPAQUE, HAS_PARAM, type Ty } from "./ty.ts";
import { elaborate, predicatesOf, principalOf } from "./where_clauses.ts";

interface Obstacle {
  readonly reason: string;
  readonly span: Span;
}

const obstacles = sessionCache<TraitDef, Obstacle | null>();

/** Such a member is not in the vtable. */
export function needsSizedSelf(member: FnDef | TypeDef): boolean {
  const self = identityArgs(member)[0];
  return elaborate(predicatesOf(member)).some(({ kind, args }) => kind === "sized" && args[0] === self);
}

/** Other than as the subject of an associated type. */
function mentionsSelf(ty: Ty): boolean {
  if (!(ty.flags & HAS_PARAM) || ty.kind === "projection") return false;
  return ty.kind === "param" ? ty.data.index === 0 : ty.args.some(mentionsSelf);
}

function faultOf(member: AssocDef): string | null {
  if (member.kind === "const") return "is a constant";
  // This fails if a macro that cannot be run might have rewritten the method.
  const signature = member.kind === "fn" ? fnSigOf(member) : null;
  if (needsSizedSelf(member)) return null;
  if (genericsOf(member).own.length > 0) return "has generic parameters";
  if (member.kind === "type") return member.item.generics.lifetimes.length > 0 ? "has lifetime parameters" : null;
  if (!member.item.hasSelf) return "takes no `self`";
  const { inputs, output } = signature!;
  if (output.flags & HAS_OPAQUE) return "is `async` or returns `impl Trait`";
  return [...inputs.slice(1), output].some(mentionsSelf) ? "has `Self` in its signature" : null;
}

function findObstacle(trait: TraitDef): Obstacle | null {
  const identity = identityArgs(trait);
  for (const { kind, def, args } of elaborate([traitPredicate(trait, identity)])) {
    if (args[0] !== identity[0]) continue;
    if (kind === "sized") return { reason: "it needs `Self: Sized`", span: trait.item.name.span };
    // The members of the library's traits are not all as std declares them.
    if (kind !== "trait" || def.crate.isLibrary) continue;
    for (const member of def.crate.session.resolver.members(def)) {
      const fault = faultOf(member);
      if (fault) return { reason: `\`${member.name}\` ${fault}`, span: member.item.name.span };
    }
  }
  return null;
}

/** Throws if `ty`, which is written at `span`, has a trait object that cannot exist. */
export function requireDynCompatible(ty: Ty, span: Span): void {
  findInParts(ty, (part) => {
    const trait = part.kind === "dyn" && principalOf(part);
    const obstacle = trait && obstacles(ty.types.session).getOrInsertComputed(trait, findObstacle);
    if (!obstacle) return;
    const note = { level: "note", message: obstacle.reason } as const;
    const notes = [trait.crate.isLibrary ? note : { ...note, span: obstacle.span }];
    throw new Failure(error("E0038", span, `the trait \`${trait.name}\` cannot be a trait object`, { notes }));
  });
}
