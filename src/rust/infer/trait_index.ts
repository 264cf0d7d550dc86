// Of many traits that declare one name, those that a type may implement. Trying them all for each call is quadratic.
import type { ImplDef, TraitDef } from "../defs.ts";
import { sessionCache } from "../query.ts";
import type { TypeHead } from "../session.ts";
import { declaredTypeOf, headOf, inherentBounds, type Ty } from "../types/mod.ts";
import type { BodyContext } from "./context.ts";

/** Fewer are not worth an index. */
const MANY_TRAITS = 24;

interface Index {
  /** The resolver makes its lists anew when it learns of more impls, so one of them tells whether this is stale. */
  readonly stamp: readonly ImplDef[];
  readonly all: ReadonlySet<TraitDef>;
  /** Under `other` are the traits that any type may implement. */
  readonly byHead: ReadonlyMap<TypeHead, readonly TraitDef[]>;
}

const indices = sessionCache<readonly TraitDef[], Index>();

function indexOf({ session }: BodyContext, traits: readonly TraitDef[]): Index {
  const stamp = session.resolver.traitImpls(traits[0]!, null);
  const known = indices(session).get(traits);
  if (known?.stamp === stamp) return known;
  const byHead = new Map<TypeHead, TraitDef[]>();
  for (const trait of traits) {
    const heads = trait.crate.isLibrary || trait.item.isAuto
      ? ["other"]
      : session.resolver.traitImpls(trait, null).map((impl) => headOf(declaredTypeOf(impl)));
    for (const head of new Set(heads)) byHead.getOrInsertComputed(head, () => []).push(trait);
  }
  const index = { stamp, all: new Set(traits), byHead };
  indices(session).set(traits, index);
  return index;
}

/** Leaves out only traits that none of `types`, nor a pointer to one, can implement. */
export function narrowTraits(cx: BodyContext, traits: readonly TraitDef[], types: readonly Ty[]): readonly TraitDef[] {
  if (traits.length < MANY_TRAITS || types.some(({ kind }) => kind === "infer")) return traits;
  const { all, byHead } = indexOf(cx, traits);
  const bounds = [...cx.solver.environment.assumptions ?? [], ...types.flatMap(inherentBounds)];
  return [
    ...["other", "ref", "ptr", ...types.map(headOf)].flatMap((head) => byHead.get(head) ?? []),
    ...bounds.flatMap(({ kind, def }) => kind === "trait" && all.has(def) ? [def] : []),
  ];
}
