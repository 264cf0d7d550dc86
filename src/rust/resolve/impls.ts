// Answers which impls exist: the library's through its index, and those of other crates by classifying them all.
import type { ImplDef, TraitDef } from "../defs.ts";
import { isBuiltinDerive } from "../expand/mod.ts";
import type { Crate, TypeHead } from "../session.ts";
import type { CrateState } from "./crate_state.ts";
import { expandCalls, expandCrate, expandMentions } from "./deferred.ts";
import { derivedImpls } from "./derives.ts";
import { classifyImpl } from "./impl_heads.ts";
import { uncoverInnerImpls } from "./inner_items.ts";
import { BLANKET, libraryInherentImpls, libraryTraitImpls, libraryTraitNames } from "./library.ts";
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
    this.#update(home, head);
    if (home.deferrals && !this.#hasMember(head, name) && expandCrate(home)) this.#update(home);
    return this.#memoised(name, head, () => {
      const own = this.#select(null, head).filter((impl) => impl.crate === home && declares(impl, name));
      return home.isLibrary ? libraryInherentImpls(home, head, name).concat(own) : own;
    });
  }

  ofTrait(trait: TraitDef, head: TypeHead | null): readonly ImplDef[] {
    // Crates that are not loaded do not matter: an impl there is of a trait or for a type that nothing has named.
    const mayBeAnywhere = head === null || trait.item.generics.params.length > 0 ||
      FUNDAMENTAL.includes(typeof head === "string" ? head : head.name);
    const homes = head === null ? [this.#homeOf(trait)] : [this.#homeOf(trait), this.#homeOf(head)];
    for (const crate of homes) this.#update(crate, trait, head);
    for (const crate of mayBeAnywhere ? this.crates : []) this.#update(crate, ...crate.typesInUse.splice(0));
    // "No" is the usual answer for the library's traits, such as `Drop`, and so is no reason to run more macros.
    if (!trait.crate.isLibrary && homes.some((crate) => crate.deferrals)) {
      const isComplete = !mayBeAnywhere && this.#select(trait, head).length > 0;
      for (const crate of isComplete ? [] : homes) if (expandCrate(crate)) this.#update(crate);
    }
    return this.#memoised(trait, head, () => {
      const own = this.#select(trait, head);
      if (!trait.crate.isLibrary) return own;
      return [...libraryTraitImpls(this.library, trait, head), ...own, ...this.#derived(trait, head)];
    });
  }

  /** Drops the impls of `crates`. Returns those that are of another crate's trait, for another crate's head. */
  forget(crates: ReadonlySet<Crate>): ImplDef[] {
    const foreign: ImplDef[] = [];
    const isDropped = (key: TypeHead | null): boolean =>
      key !== null && typeof key !== "string" && crates.has(key.crate);
    for (const [trait, byHead] of this.#classified) {
      if (isDropped(trait)) this.#classified.delete(trait);
      for (const [head, impls] of isDropped(trait) ? [] : byHead) {
        if (isDropped(head)) byHead.delete(head);
        else if (impls.some(isDropped)) {
          if (trait) foreign.push(...impls.filter(isDropped));
          byHead.set(head, impls.filter((impl) => !isDropped(impl)));
        }
      }
    }
    this.#answers.clear();
    return foreign;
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

  /** Whether some impl known so far gives types with this head a member of that name. */
  #hasMember(head: TypeHead, name: string): boolean {
    if (this.#select(null, head).some((impl) => declares(impl, name))) return true;
    return libraryTraitNames(this.library, name).length > 0 ||
      [...this.#classified.keys()].some((trait) => trait && this.#select(trait, head).length && declares(trait, name));
  }

  /** Takes in the crate's new impls, first running the waiting macros that are likely to write some about `subjects`. */
  #update(crate: CrateState, ...subjects: readonly (TypeHead | null)[]): void {
    for (const subject of crate.deferrals ? subjects : []) {
      if (subject === null || typeof subject === "string") continue;
      expandCalls(crate);
      expandMentions(crate, subject.name);
    }
    while (crate.unsearched.length > 0 || crate.newImpls.length > 0) {
      uncoverInnerImpls(crate);
      if (crate.newImpls.length === 0) continue;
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
