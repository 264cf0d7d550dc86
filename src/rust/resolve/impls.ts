// Answers which impls exist: the library's through its index, and those of other crates by classifying them all.
import type { ImplDef, TraitDef } from "../defs.ts";
import { isBuiltinDerive } from "../expand/mod.ts";
import type { TypeHead } from "../session.ts";
import type { CrateState } from "./crate_state.ts";
import { derivedImpls } from "./derives.ts";
import { classifyImpl } from "./impl_heads.ts";
import { uncoverInnerImpls } from "./inner_items.ts";
import { BLANKET, libraryInherentImpls, libraryTraitImpls } from "./library.ts";
import { declares } from "./members.ts";
import { append } from "./modules.ts";

/** Types through which a crate may implement another's trait for its own type, as in `impl Add for &Mine`. */
const FUNDAMENTAL = ["ref", "Box", "Pin"];

type ImplsByHead = Map<TypeHead, ImplDef[]>;

export class ImplTable {
  /** By trait, or under null for inherent impls. */
  readonly #classified = new Map<TraitDef | null, ImplsByHead>();
  /** By trait or member name, then by head. Dropped whenever impls are added. */
  readonly #answers = new Map<TraitDef | string, Map<TypeHead | null, readonly ImplDef[]>>();

  constructor(readonly library: CrateState, readonly crates: readonly CrateState[]) {}

  inherent(head: TypeHead, name: string): readonly ImplDef[] {
    const home = this.#homeOf(head);
    this.#update(home);
    return this.#memoised(name, head, () => {
      const own = this.#select(null, head).filter((impl) => impl.crate === home && declares(impl, name));
      return home.isLibrary ? libraryInherentImpls(home, head, name).concat(own) : own;
    });
  }

  ofTrait(trait: TraitDef, head: TypeHead | null): readonly ImplDef[] {
    // Crates that are not loaded do not matter: an impl there is of a trait or for a type that nothing has named.
    const mayBeAnywhere = head === null || trait.item.generics.params.length > 0 ||
      FUNDAMENTAL.includes(typeof head === "string" ? head : head.name);
    for (const crate of mayBeAnywhere ? this.crates : [this.#homeOf(trait), this.#homeOf(head)]) this.#update(crate);
    return this.#memoised(trait, head, () => {
      const own = this.#select(trait, head);
      if (!trait.crate.isLibrary) return own;
      return [...libraryTraitImpls(this.library, trait, head), ...own, ...this.#derived(trait, head)];
    });
  }

  #homeOf(head: TypeHead): CrateState {
    return typeof head === "string" ? this.library : head.crate as CrateState;
  }

  #derived(trait: TraitDef, head: TypeHead | null): ImplDef[] {
    if (typeof head === "string" || !isBuiltinDerive(trait.name)) return [];
    const adts = head ? head.kind === "adt" ? [head] : [] : this.crates.flatMap((crate) => crate.adts);
    return adts.flatMap((adt) => derivedImpls(adt, trait.name));
  }

  #select(trait: TraitDef | null, head: TypeHead | null): ImplDef[] {
    const byHead = this.#classified.get(trait);
    if (!byHead) return [];
    return head === null ? [...byHead.values()].flat() : [...byHead.get(head) ?? [], ...byHead.get(BLANKET) ?? []];
  }

  #memoised(key: TraitDef | string, head: TypeHead | null, compute: () => readonly ImplDef[]): readonly ImplDef[] {
    let byHead = this.#answers.get(key);
    if (!byHead) this.#answers.set(key, byHead = new Map());
    let impls = byHead.get(head);
    if (!impls) byHead.set(head, impls = compute());
    return impls;
  }

  #update(crate: CrateState): void {
    if (crate.unsearched.length > 0) uncoverInnerImpls(crate);
    while (crate.newImpls.length > 0) {
      for (const impl of crate.newImpls.splice(0)) this.#classify(crate, impl);
      this.#answers.clear();
    }
  }

  #classify(crate: CrateState, impl: ImplDef): void {
    const found = classifyImpl(impl);
    // Its type or trait is none that kiln knows, unless a macro that kiln cannot run gave that one a second name.
    if ("level" in found) {
      if (found.level === "error") crate.blindedBy ??= found;
      return;
    }
    let byHead = this.#classified.get(found.trait);
    if (!byHead) this.#classified.set(found.trait, byHead = new Map());
    append(byHead, found.head, impl);
  }
}
