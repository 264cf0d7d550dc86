// Of many traits that declare one name, those that a type may implement. Trying them all for each call is quadratic.
import type { ImplDef, TraitDef } from "../defs.ts";
import { sessionCache } from "../query.ts";
import type { TypeHead } from "../session.ts";
import { declaredTypeOf, hasUnboundVariables, headOf, inherentBounds, resolve, type Ty } from "../types/mod.ts";
import type { BodyContext } from "./context.ts";

/** Fewer are not worth an index. */
const MANY_TRAITS = 24;

interface Index {
  /** The resolver makes its lists anew when it learns of more impls, so one of them tells whether this is stale. */
  readonly stamp: readonly ImplDef[];
  readonly all: ReadonlySet<TraitDef>;
  /** Under a type are the traits implemented for just that; under `other` those that any type may implement. */
  readonly bySelf: ReadonlyMap<TypeHead | Ty, readonly TraitDef[]>;
}

const indices = sessionCache<readonly TraitDef[], Index>();

function keyOf(self: Ty): TypeHead | Ty {
  return self.flags === 0 && self.kind === "adt" ? self : headOf(self);
}

function indexOf({ session }: BodyContext, traits: readonly TraitDef[]): Index {
  const stamp = session.resolver.traitImpls(traits[0]!, null);
  const known = indices(session).get(traits);
  if (known?.stamp === stamp) return known;
  const bySelf = new Map<TypeHead | Ty, TraitDef[]>();
  for (const trait of traits) {
    const keys = trait.crate.isLibrary || trait.item.isAuto
      ? ["other"]
      : session.resolver.traitImpls(trait, null).map(declaredTypeOf).map(keyOf);
    for (const key of new Set(keys)) bySelf.getOrInsertComputed(key, () => []).push(trait);
  }
  const index = { stamp, all: new Set(traits), bySelf };
  indices(session).set(traits, index);
  return index;
}

/** Leaves out only traits that none of `types`, nor a pointer to one, can implement. */
export function narrowTraits(cx: BodyContext, traits: readonly TraitDef[], types: readonly Ty[]): readonly TraitDef[] {
  if (traits.length < MANY_TRAITS || hasUnboundVariables(types)) return traits;
  const { all, bySelf } = indexOf(cx, traits);
  const bounds = [...cx.solver.environment.assumptions ?? [], ...types.flatMap(inherentBounds)];
  return [
    ...["other", "ref", "ptr", ...types.map(headOf), ...types.map(resolve)].flatMap((key) => bySelf.get(key) ?? []),
    ...bounds.flatMap(({ kind, def }) => kind === "trait" && all.has(def) ? [def] : []),
  ];
}
