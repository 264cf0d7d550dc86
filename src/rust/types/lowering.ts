// The contract between the mutually recursive parts that turn written types into `Ty`.
import { error, Failure, type Span } from "../../diagnostics/mod.ts";
import type { ImplDef, ItemDef, TypeDef } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import type { TraitRef } from "./predicate.ts";
import type { Ty, Types } from "./ty.ts";

export interface Lowering {
  readonly types: Types;
  /** The item whose generic parameters and bounds are in scope. */
  readonly item: ItemDef | null;
  /** The type that stands for `_` or a left-out argument; only bodies have one. */
  placeholder(span: Span): Ty;
  type(node: ast.Type): Ty;
  /** A lowering for what another item declares, such as a parameter's default. */
  within(item: ItemDef): Lowering;
  declaredType(def: TypeDef | ImplDef): Ty;
  implTraitRef(def: ImplDef): TraitRef | null;
}

export function fail(code: string | null, span: Span, message: string): never {
  throw new Failure(error(code, span, message));
}
