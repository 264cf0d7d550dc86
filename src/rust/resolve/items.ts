// Creates the definitions of items, and keeps what the resolver must remember about each.
import type { Diagnostic } from "../../diagnostics/mod.ts";
import type { AdtDef, AssocDef, Def, ImplDef, ItemDef, VariantDef } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import type { CrateState } from "./crate_state.ts";
import type { Folder } from "./files.ts";
import type { Variable } from "./locals.ts";
import type { MacroScope, Module } from "./modules.ts";
import { Rib } from "./rib.ts";

/** A point in a crate's source, with all that a macro call there depends on. */
export interface Place {
  readonly rib: Rib;
  readonly macros: MacroScope | null;
  /** How many macro expansions enclose it. */
  readonly depth: number;
  readonly folder: Folder;
}

export interface Members {
  readonly all: AssocDef[];
  readonly byName: Map<string, AssocDef[]>;
  /** Members that could not be parsed. */
  readonly brokenByName: Map<string, Diagnostic>;
  /** What may have hidden members of any name. */
  blindedBy: Diagnostic | null;
  readonly diagnostics: Diagnostic[];
}

export interface Derives {
  /** The built-in ones, with their impls once those are wanted. */
  readonly builtin: { readonly name: string; readonly path: ast.Path; impl: ImplDef | null | undefined }[];
  readonly diagnostics: Diagnostic[];
}

/** The place inside an item, and the memoised answers about it. */
export class ItemState implements Place {
  rib!: Rib;
  readonly macros: MacroScope | null;
  readonly depth: number;
  readonly folder: Folder;
  hasSignature = false;
  body: ast.Expr | null | undefined = undefined;
  parameters: readonly Variable[] | null = null;
  /** Why its text may not be what rustc compiles, such as an attribute macro. */
  taint: Diagnostic | null = null;
  /** The blocks with items in its signature and body, once those are resolved. */
  blocks: Module[] | null = null;
  /** A statement of its body that kiln cannot read, such as a call of a procedural macro. */
  blindedBy: Diagnostic | null = null;
  members: Members | null = null;
  derives: Derives | null = null;
  variantsByName: Map<string, VariantDef> | null = null;

  constructor(place: Place) {
    this.macros = place.macros;
    this.depth = place.depth;
    this.folder = place.folder;
  }
}

export function stateOf(def: ItemDef): ItemState {
  return (def as ItemDef & { state: ItemState }).state;
}

/** Judged by its text, which costs far less than its tokens. */
export function mayExportMacro(def: ItemDef): boolean {
  return def.crate.session.sources.textOf(def.span).includes("macro_export");
}

const DEF_KINDS = {
  fn: "fn",
  const: "const",
  static: "static",
  struct: "adt",
  enum: "adt",
  union: "adt",
  type: "type",
  trait: "trait",
  impl: "impl",
} as const;

interface DefOptions {
  readonly foreignAbi?: string | null;
  readonly isDerived?: boolean;
}

/** Every kind of item gets the same fields, which keeps property access fast in all later stages. */
export function createDef<Created extends ItemDef>(
  item: Created["item"],
  parent: Def,
  place: Place,
  options?: DefOptions,
): Created {
  const state = new ItemState(place);
  const foreignAbi = options?.foreignAbi ?? null;
  const variants: VariantDef[] = [];
  const def = {
    kind: DEF_KINDS[item.kind],
    id: (parent.crate as CrateState).context.nextId(),
    name: item.kind === "impl" ? "" : item.name.name,
    parent,
    crate: parent.crate,
    span: item.span,
    attrs: item.attrs,
    answers: null,
    item,
    variants,
    foreignAbi,
    isForeign: foreignAbi !== null,
    isDerived: options?.isDerived ?? false,
    state,
  } as ItemDef;
  state.rib = new Rib(place.rib, place.rib.module, def);
  if (def.kind === "adt") def.item.variants.forEach((variant, index) => variants.push(variantDef(def, variant, index)));
  return def as Created;
}

function variantDef(parent: AdtDef, item: ast.Variant, index: number): VariantDef {
  const { name, span, attrs } = item;
  return {
    kind: "variant",
    id: (parent.crate as CrateState).context.nextId(),
    name: name.name,
    parent,
    crate: parent.crate,
    span,
    attrs,
    answers: null,
    index,
    item,
  };
}

export function variantNamed(adt: AdtDef, name: string): VariantDef | undefined {
  const state = stateOf(adt);
  state.variantsByName ??= new Map(adt.variants.map((variant) => [variant.name, variant]));
  return state.variantsByName.get(name);
}
