// Finding the method or associated item that a name means for a type.
import { error, Failure, type Note, unsupported } from "../../diagnostics/mod.ts";
import type { ConstDef, FnDef, ImplDef, NameScope, TraitDef } from "../defs.ts";
import { allowForNewerRust } from "../library_version.ts";
import type { ast } from "../syntax/mod.ts";
import {
  BINDERS,
  causeAt,
  declaredTypeOf,
  displayTy,
  explainUnmet,
  fnSigOf,
  type Goal,
  goalFor,
  HAS_ALIAS,
  HAS_INFER,
  headOf,
  hiddenImplsIn,
  identityArgs,
  inherentBounds,
  libraryTrait,
  mapPredicate,
  mayBindLifetimes,
  mayMatch,
  predicatesOf,
  resolve,
  substitute,
  traitPredicate,
  type Ty,
} from "../types/mod.ts";
import { type BodyContext, cannotInfer } from "./context.ts";
import { narrowTraits } from "./trait_index.ts";

export interface Candidate {
  readonly member: FnDef | ConstDef;
  readonly owner: ImplDef | TraitDef;
  /** For a trait that a parameter's bounds or a trait object bring along: that type. */
  readonly self: Ty | null;
}

/** One look-up of `name`, as a method (by its `self` parameter) or as a path (by its impl's type). */
export class Probe {
  readonly #inherent: Candidate[] = [];
  readonly #private: Candidate[] = [];
  readonly #admitted = new Set<ImplDef>();
  #fromTraits: Candidate[] | undefined;

  /** `types` are those whose own items take part. */
  constructor(
    private readonly cx: BodyContext,
    private readonly name: ast.Ident,
    private readonly scope: NameScope,
    private readonly mode: "method" | "path",
    private readonly types: readonly Ty[],
  ) {
    for (const ty of types) this.#addInherent(ty);
  }

  /** The one candidate for a receiver or type `ty`: inherent ones come first. */
  pick(ty: Ty, admits: (candidate: Candidate) => boolean = () => true): Candidate | null {
    return this.#pickAmong(this.#inherent, ty) ?? this.#pickAmong(this.#likelyTraitCandidates().filter(admits), ty);
  }

  /** Lets private items take part, for a second round: privacy is rustc's to check. False if there are none. */
  admitPrivate(): boolean {
    const admitted = this.#private.splice(0);
    this.#inherent.push(...admitted);
    return admitted.length > 0;
  }

  /** Binds what it takes for the candidate to serve `ty`, and returns the arguments of its impl or trait. */
  confirm(candidate: Candidate, ty: Ty): readonly Ty[] {
    return this.#match(candidate, ty, this.cx.goals.queue)!;
  }

  notFound(): Failure {
    const { name, span } = this.name;
    const types = this.types.map(resolve);
    const gap = this.scope.blindSpot() ?? types.reduce<string | null>((found, ty) => found ?? this.#gapIn(ty), null);
    if (gap) return new Failure(unsupported(span, gap));
    const what = this.mode === "method" ? "method" : "associated item";
    const notes: Note[] = this.#traitCandidates().map(({ owner }) => (
      { level: "note", message: `the trait \`${owner.name}\` has it, but is not implemented for this type` }
    ));
    const fault = error("E0599", span, `\`${displayTy(types[0]!)}\` has no ${what} \`${name}\``, { notes });
    const inLibrary = types.find((ty) => this.#mayGainMembers(ty));
    return new Failure(
      inLibrary ? allowForNewerRust(this.cx.session, fault, `\`${displayTy(inLibrary)}::${name}\``) : fault,
    );
  }

  /** Whether a later std could give the type more members: its own, or those of a trait that grows often. */
  #mayGainMembers(ty: Ty): boolean {
    if ((ty.def?.crate.isLibrary ?? true) && ty.kind !== "ref" && ty.kind !== "param") return true;
    if (ty.kind === "param") return this.#boundTraits(ty).some(({ crate, item }) => crate.isLibrary && !item.isAuto);
    const { session } = this.cx;
    return ty.kind !== "ref" && ["iter::Iterator", "io::Read", "io::Write", "io::Seek"]
      .some((path) => this.cx.mayHold(traitPredicate(libraryTrait(session, path), [ty]), this.name.span));
  }

  /** What a macro, or an impl that our library lacks, may be keeping from view on this type. */
  #gapIn(ty: Ty): string | null {
    const { cx, name: { name, span } } = this;
    if (name.startsWith("_") || ty.def?.name.startsWith("__")) return `\`${displayTy(ty)}::${name}\``;
    const demands = this.#traitCandidates().map(({ owner }) =>
      traitPredicate(owner as TraitDef, identityArgs(owner).map((_, index) => index === 0 ? ty : cx.table.fresh()))
    );
    for (const impl of cx.session.resolver.inherentImpls(headOf(ty), name)) {
      const args = identityArgs(impl).map(() => cx.table.fresh());
      if (!this.#membersOf(impl, null).length || !cx.table.unify(substitute(declaredTypeOf(impl), args), ty)) continue;
      for (const clause of predicatesOf(impl)) {
        if (clause.kind === "trait") demands.push(mapPredicate(clause, (arg) => substitute(arg, args)));
      }
    }
    return hiddenImplsIn(ty) ?? demands.map((demand) => cx.whyNot(demand, span)?.missing).find(Boolean) ?? null;
  }

  #membersOf(owner: ImplDef | TraitDef, self: Ty | null): Candidate[] {
    return this.cx.session.resolver.membersNamed(owner, this.name.name).flatMap((member) => {
      const isUsable = member.kind === "fn" ? this.mode === "path" || member.item.hasSelf : this.mode === "path";
      return isUsable && member.kind !== "type" ? [{ member, owner, self }] : [];
    });
  }

  #boundTraits(ty: Ty): TraitDef[] {
    const bounds = ty.kind === "param" ? this.cx.solver.environment.assumptions ?? [] : inherentBounds(ty);
    return [...new Set(bounds.flatMap(({ kind, def, args }) => kind === "trait" && args[0] === ty ? [def] : []))];
  }

  #addInherent(ty: Ty): void {
    if (ty.kind === "param" || ty.kind === "dyn") {
      for (const trait of this.#boundTraits(ty)) this.#inherent.push(...this.#membersOf(trait, ty));
    }
    const head = headOf(ty);
    if (head === "other" || head === "ref") return;
    for (const impl of this.cx.session.resolver.inherentImpls(head, this.name.name)) {
      if (this.#admitted.has(impl) || !mayMatch(declaredTypeOf(impl), ty)) continue;
      this.#admitted.add(impl);
      for (const candidate of this.#membersOf(impl, null)) {
        const { visibility } = candidate.member.item;
        const isVisible = visibility.kind === "public" || this.cx.owner.crate.isLibrary ||
          this.scope.canAccess(visibility, impl);
        if (isVisible) this.#inherent.push(candidate);
        else if (!impl.crate.isLibrary) this.#private.push(candidate);
      }
    }
  }

  #traitCandidates(traits = this.scope.traitsDeclaring(this.name.name)): Candidate[] {
    return [...new Set(traits)].flatMap((trait) => this.#membersOf(trait, null));
  }

  #likelyTraitCandidates(): Candidate[] {
    return this.#fromTraits ??= this.#traitCandidates(
      narrowTraits(this.cx, this.scope.traitsDeclaring(this.name.name), this.types),
    );
  }

  #pickAmong(candidates: readonly Candidate[], ty: Ty): Candidate | null {
    const [first, ...others] = candidates.filter((candidate) => this.#applies(candidate, ty));
    if (!first || others.every(({ member }) => member === first.member)) return first ?? null;
    if (mayBindLifetimes(ty)) this.cx.doubt = BINDERS;
    throw ambiguity(this.name, ty, [first, ...others]);
  }

  /** The generic type that has to equal the receiver or the path's type. */
  #subjectOf({ member, owner }: Candidate): Ty {
    if (this.mode === "method") return fnSigOf(member as FnDef).inputs[0]!;
    return owner.kind === "impl" ? declaredTypeOf(owner) : identityArgs(owner)[0]!;
  }

  #applies(candidate: Candidate, ty: Ty): boolean {
    if (!mayMatch(this.#subjectOf(candidate), ty)) return false;
    const { solver, table } = this.cx;
    const { owner } = candidate;
    return table.probe(() => {
      const goals: Goal[] = [];
      const args = this.#match(candidate, ty, goals);
      if (!args) return false;
      const cause = causeAt(this.name.span);
      if (owner.kind === "trait") goals.push(goalFor(traitPredicate(owner, args), cause));
      else solver.require(predicatesOf(owner), args, cause, goals);
      return solver.mayHold(goals) && !this.#lacksResult(candidate, args);
    });
  }

  /** An inherent function is passed over if its result is an associated type that surely does not exist here. */
  #lacksResult({ member, owner }: Candidate, ownerArgs: readonly Ty[]): boolean {
    if (owner.kind !== "impl" || owner.crate.isLibrary || member.kind !== "fn") return false;
    const { output } = fnSigOf(member);
    if (!(output.flags & HAS_ALIAS)) return false;
    const { solver, table } = this.cx;
    const goals: Goal[] = [];
    const args = identityArgs(member).map((_, index) => ownerArgs[index] ?? table.fresh());
    solver.normalize(substitute(output, args), causeAt(this.name.span), goals);
    return solver.tryOut(goals, explainUnmet)?.level === "error";
  }

  #match(candidate: Candidate, ty: Ty, out: Goal[]): readonly Ty[] | null {
    const { solver, table } = this.cx;
    const args = identityArgs(candidate.owner).map((_, index) => (index === 0 && candidate.self) || table.fresh());
    const subject = solver.normalize(substitute(this.#subjectOf(candidate), args), causeAt(this.name.span), out);
    return table.unify(subject, ty) ? args.map(resolve) : null;
  }
}

function ambiguity({ name, span }: ast.Ident, ty: Ty, candidates: readonly Candidate[]): Failure {
  if (resolve(ty).flags & HAS_INFER) return cannotInfer(span);
  const notes = candidates.map(({ member }) => ({
    level: "note" as const,
    message: "it could be this",
    span: member.span,
  }));
  return new Failure(error("E0034", span, `\`${name}\` has several meanings for \`${displayTy(ty)}\``, { notes }));
}
