import { attempt, type Diagnostic, Failure, NO_SPAN, unsupported } from "../../diagnostics/mod.ts";
import {
  type AssocDef,
  type ConstDef,
  type Def,
  findAttribute,
  type FnDef,
  type ImplDef,
  type ItemDef,
  type StaticDef,
  type TraitDef,
} from "../defs.ts";
import type { Crate, CrateInput, LintRegion, Resolver, Session, TypeHead } from "../session.ts";
import { type ast, lex } from "../syntax/mod.ts";
import { macroErrors, moduleErrors } from "./audit.ts";
import { collectCrate } from "./collect.ts";
import { type Clock, type Context, CrateState, ensureLoaded } from "./crate_state.ts";
import { expandCrate } from "./deferred.ts";
import { derivedImpls, deriveFault } from "./derives.ts";
import { NO_FOLDER } from "./files.ts";
import { ImplTable } from "./impls.ts";
import { uncoverExportedMacros } from "./inner_items.ts";
import { createDef, stateOf } from "./items.ts";
import { type EmbeddedLibrary, libraryInput } from "./library.ts";
import { isContainer, lookupIn } from "./lookup.ts";
import { declareProceduralMacros } from "./macro_crates.ts";
import { membersNamed, membersOf } from "./members.ts";
import { explainImport } from "./misses.ts";
import { type Import, leaves, type Miss, Module, type NameTarget, TYPES, VALUES } from "./modules.ts";
import type { Rib } from "./rib.ts";
import { resolveBody, resolveBodyApart, resolveSignature } from "./signatures.ts";
import { blindSpot, reasonOf, traitsInScope } from "./traits_in_scope.ts";

const EXPRESSION_NAME = "<expression>";

export class NameResolver implements Resolver, Context {
  readonly clock: Clock = { depth: 0, epoch: 1, generation: 1 };
  lintedRegions: LintRegion[] = [];
  readonly #crates = new Map<CrateInput, CrateState>();
  /** Crates of procedural macros, as their users see them. */
  readonly #macroCrates = new Map<CrateInput, CrateState>();
  readonly #loadedCrates: CrateState[] = [];
  readonly #libraryItems = new Map<string, Def>();
  #implTable: ImplTable | undefined;
  #lastId = 0;

  constructor(readonly session: Session, readonly embedded: EmbeddedLibrary) {}

  get library(): CrateState {
    return this.dependency(libraryInput(this.session));
  }

  get #impls(): ImplTable {
    return this.#implTable ??= new ImplTable(this.library, this.#loadedCrates);
  }

  nextId(): number {
    return ++this.#lastId;
  }

  dependency(input: CrateInput): CrateState {
    if (input.crateType !== "proc-macro") return this.#source(input);
    return this.#macroCrates.get(input) ?? this.#createCrate(input, this.#macroCrates, declareProceduralMacros);
  }

  crateOf(input: CrateInput): CrateState {
    const crate = this.#source(input);
    ensureLoaded(crate.root);
    return crate;
  }

  #source(input: CrateInput): CrateState {
    return this.#crates.get(input) ?? this.#createCrate(input, this.#crates, (crate) => {
      this.#loadedCrates.push(crate);
      collectCrate(crate);
    });
  }

  #createCrate(input: CrateInput, known: Map<CrateInput, CrateState>, load: (crate: CrateState) => void): CrateState {
    const crate = new CrateState(this, input, input === libraryInput(this.session));
    known.set(input, crate);
    crate.root.load = () => load(crate);
    return crate;
  }

  expandDeferred(crate: CrateState): boolean {
    return expandCrate(crate);
  }

  resolveSignature(def: ItemDef): void {
    resolveSignature(def);
  }

  body(def: FnDef | ConstDef | StaticDef): ast.Expr | null {
    return resolveBody(def);
  }

  members(def: TraitDef | ImplDef): readonly AssocDef[] {
    return membersOf(def).all;
  }

  membersNamed(def: TraitDef | ImplDef, name: string): readonly AssocDef[] {
    return membersNamed(def, name);
  }

  inherentImpls(head: TypeHead, name: string): readonly ImplDef[] {
    return this.#impls.inherent(head, name);
  }

  traitImpls(trait: TraitDef, head: TypeHead | null): readonly ImplDef[] {
    return this.#impls.ofTrait(trait, head);
  }

  seesImplsOf(user: Crate, other: Crate): boolean {
    if (other === user || other.isLibrary) return true;
    const reached = new Set([user as CrateState]);
    for (const crate of reached) {
      if (crate.named.has(other as CrateState)) return true;
      for (const named of crate.named) reached.add(named);
    }
    return false;
  }

  hiddenImplsReason(def: Def): string | null {
    if (def.crate.isLibrary) return null;
    let cause = def.kind === "adt" ? deriveFault(def) : null;
    for (let outer = def.parent; outer && !cause; outer = outer.parent) {
      if (outer.kind === "fn" || outer.kind === "const" || outer.kind === "static") cause = stateOf(outer).blindedBy;
    }
    cause ??= (def.crate as CrateState).blindedBy;
    return cause && reasonOf(cause);
  }

  nightlyFeature(): ast.Attribute | undefined {
    return findAttribute(this.#loadedCrates.flatMap(({ root }) => root.attrs), "feature");
  }

  scopeOf(def: Def): Rib {
    if (def.kind === "variant") return this.scopeOf(def.parent);
    return "item" in def ? stateOf(def).rib : (def as Def & { rib: Rib }).rib;
  }

  libraryItem(path: string): Def {
    const known = this.#libraryItems.get(path);
    if (known) return known;
    let target: NameTarget | undefined = this.library.root;
    for (const name of path.split("::")) {
      target = target && isContainer(target)
        ? (lookupIn(target, name, TYPES) ?? lookupIn(target, name, VALUES))?.target
        : undefined;
    }
    if (!target || !("id" in target)) throw new Failure(unsupported(NO_SPAN, `\`std::${path}\``));
    this.#libraryItems.set(path, target);
    return target;
  }

  items(crate: Crate, inBodies: boolean): readonly ItemDef[] {
    const items: ItemDef[] = [];
    expandCrate(crate as CrateState);
    listItems((crate as CrateState).root, inBodies, items);
    return items;
  }

  itemDiagnostics(crate: Crate, onlyLostItems = false): readonly Diagnostic[] {
    const { root, diagnostics } = crate as CrateState;
    const items = this.items(crate, false);
    const found = [...diagnostics];
    if (!onlyLostItems) {
      moduleErrors(root, found);
      macroErrors(root, found);
    } else {
      for (const def of items) {
        if (def.kind === "impl" && !def.isDerived || def.kind === "trait") found.push(...membersOf(def).diagnostics);
      }
    }
    return [...new Set(found)];
  }

  defineExpression(crate: Crate, text: string): ConstDef {
    const { root } = crate as CrateState;
    const file = this.session.sources.add(EXPRESSION_NAME, text);
    const tokens = attempt(() => lex(file, crate.edition));
    const span = tokens instanceof Failure ? tokens.diagnostics[0]!.span : tokens;
    const def = createDef<ConstDef>(
      {
        kind: "const",
        attrs: [],
        visibility: { kind: "private" },
        span,
        name: { name: EXPRESSION_NAME, span },
        type: { kind: "infer", span },
        isMut: false,
        isSafe: false,
        value: tokens instanceof Failure ? [] : tokens.trees,
      },
      root,
      { rib: root.rib, macros: root.finalMacros, depth: 0, folder: NO_FOLDER },
    );
    if (tokens instanceof Failure) stateOf(def).taint = tokens.diagnostics[0]!;
    return def;
  }

  knownCrates(): readonly CrateState[] {
    return [...this.#crates.values(), ...this.#macroCrates.values()];
  }

  forget(changed: readonly Crate[]): ReturnType<Resolver["forget"]> {
    const crates = new Set(changed);
    const known = this.knownCrates();
    for (const dropped of crates) for (const user of known) if (user.named.has(dropped as CrateState)) crates.add(user);
    for (const table of [this.#crates, this.#macroCrates]) {
      for (const [input, crate] of table) if (crates.has(crate)) table.delete(input);
    }
    const loaded = this.#loadedCrates;
    loaded.splice(0, loaded.length, ...loaded.filter((crate) => !crates.has(crate)));
    this.lintedRegions = this.lintedRegions.filter(({ crate }) => !crates.has(crate));
    return { crates, foreignImpls: this.#implTable?.forget(crates) ?? [] };
  }

  lintRegions(): readonly LintRegion[] {
    return this.lintedRegions;
  }

  uncoverExportedMacros(crate: CrateState): void {
    uncoverExportedMacros(crate);
  }

  explainImport(entry: Import, miss: Miss): Diagnostic {
    return explainImport(entry, miss);
  }

  traitsInScope(rib: Rib, name: string): readonly TraitDef[] {
    return traitsInScope(rib, name);
  }

  blindSpot(rib: Rib): string | null {
    return blindSpot(rib);
  }
}

function listItems(def: Module | ItemDef, inBodies: boolean, items: ItemDef[]): void {
  if (def instanceof Module) {
    ensureLoaded(def);
    for (const inner of leaves(def.contents)) listItems(inner, inBodies, items);
    return;
  }
  items.push(def);
  if (inBodies) {
    if (def.kind === "fn" || def.kind === "const" || def.kind === "static") resolveBodyApart(def);
    else resolveSignature(def);
    for (const block of stateOf(def).blocks ?? []) listItems(block, inBodies, items);
  }
  if (def.kind === "impl" || def.kind === "trait") {
    for (const member of membersOf(def).all) listItems(member, inBodies, items);
  } else if (def.kind === "adt" && inBodies) {
    for (const impl of derivedImpls(def, null)) listItems(impl, inBodies, items);
  }
}
