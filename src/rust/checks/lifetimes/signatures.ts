// What the written signature of a callee says about the borrows that are passed to it.
import { attempt, Failure } from "../../../diagnostics/mod.ts";
import type { FnDef, TraitDef } from "../../defs.ts";
import { type Body, type Call, type LocalId, type Operand, operandTy } from "../../mir/mod.ts";
import type { ast } from "../../syntax/mod.ts";
import { type FnItemTy, HAS_OPAQUE, HAS_PARAM, resolveInstance } from "../../types/mod.ts";
import {
  ELIDED,
  isLifetime,
  OWN_LIFETIME,
  type Position,
  type Slot,
  slotAt,
  slotsOf,
  STATIC,
  traitOf,
} from "./positions.ts";

export interface Signature {
  readonly inputs: readonly ast.Type[];
  readonly output: ast.Type | null;
  /** The function's own, and those of its impl or trait. */
  readonly generics: readonly ast.Generics[];
  readonly hasSelf: boolean;
  readonly isAsync: boolean;
}

/** What is stored in a local that is written only once. */
function soleValue(body: Body, local: LocalId): Operand | undefined {
  const writers = body.blocks.flatMap(({ statements }) => statements)
    .filter((statement) => statement.kind === "assign" && statement.place.local === local);
  const [only, other] = writers;
  const isFixed = !other && !(body.locals[local]!.variable && body.locals[local]!.isMut);
  return isFixed && only?.kind === "assign" && only.rvalue.kind === "use" ? only.rvalue.operand : undefined;
}

function writtenTypeOf(body: Body, value: Operand, annotations: ReadonlyMap<LocalId, ast.Type>): ast.Type | undefined {
  if (value.kind === "item") return value.def.kind === "const" ? value.def.item.type : undefined;
  if (!("place" in value)) return undefined;
  const { local, projections } = value.place;
  const parameter = body.owner.kind === "fn" ? body.owner.item.params[local - 1]?.type : undefined;
  const written = parameter ?? annotations.get(local);
  if (written) return projections.length === 0 ? written : undefined;
  const source = soleValue(body, local);
  if (source?.kind === "static") return projections.length === 1 ? source.def.item.type : undefined;
  return source?.kind === "item" && projections.length === 0 ? writtenTypeOf(body, source, annotations) : undefined;
}

/** Follows aliases that have no parameters. */
function withoutAliases(type: ast.Type | null | undefined): ast.Type | null | undefined {
  const target = type?.kind === "path" ? type.path.resolution?.target : undefined;
  if (target?.kind !== "type" || target.parent?.kind !== "module") return type;
  const { params, lifetimes } = target.item.generics;
  return params.length + lifetimes.length === 0 ? withoutAliases(target.item.type) : type;
}

/** Null for a function pointer whose type is not written on a constant, static or parameter, or in `annotations`. */
export function signatureOf(
  body: Body,
  { callee }: Call,
  annotations: ReadonlyMap<LocalId, ast.Type>,
): Signature | null {
  const ty = operandTy(body, callee);
  if (ty.kind === "fnItem" && ty.def.kind === "fn") return declaredSignature(implementationOf(ty, ty.def));
  const written = withoutAliases(writtenTypeOf(body, callee, annotations));
  if (written?.kind !== "fn") return null;
  return { inputs: written.inputs, output: written.output, generics: [], hasSelf: false, isAsync: false };
}

/** An impl's method says more than the trait's, since its associated types are known. */
function implementationOf(callee: FnItemTy, def: FnDef): FnDef {
  if (def.parent?.kind !== "trait" || callee.flags & (HAS_PARAM | HAS_OPAQUE)) return def;
  const instance = attempt(() => resolveInstance(callee));
  return !(instance instanceof Failure) && instance.kind === "item" ? instance.def : def;
}

function declaredSignature(def: FnDef): Signature {
  const { params, output, generics, hasSelf, isAsync } = def.item;
  const { parent, crate: { session: { resolver } } } = def;
  resolver.resolveSignature(def);
  const outer = parent?.kind === "impl" || parent?.kind === "trait" ? [parent] : [];
  for (const owner of outer) resolver.resolveSignature(owner);
  const inputs = params.map(({ type }) => type);
  return { inputs, output, generics: [generics, ...outer.map(({ item }) => item.generics)], hasSelf, isAsync };
}

/** Whether only `'static` types implement it, as with `Any`. */
export function isStaticTrait(trait: TraitDef, seen = new Set<TraitDef>()): boolean {
  if (seen.has(trait)) return false;
  trait.crate.session.resolver.resolveSignature(trait);
  return hasStaticBound(trait.item.supertraits, seen.add(trait));
}

function hasStaticBound(bounds: readonly ast.Bound[], seen?: Set<TraitDef>): boolean {
  return bounds.some((bound) => {
    const trait = traitOf(bound);
    return trait ? isStaticTrait(trait, seen) : bound.kind === "lifetime" && bound.name === STATIC;
  });
}

function isStaticParameter({ params, predicates, staticLifetimes }: ast.Generics, name: string): boolean {
  if (staticLifetimes?.includes(name)) return true;
  return params.some((param) => param.kind === "type" && param.name.name === name && hasStaticBound(param.bounds)) ||
    predicates.some(({ type, bounds }) => slotsOf(type).some((slot) => slot.name === name) && hasStaticBound(bounds));
}

/** Whether a borrow at `position` in argument `index` must be `'static`. */
export function mustBeStatic({ inputs, generics }: Signature, index: number, position: Position): boolean {
  const type = inputs[index]!;
  if (type.kind === "impl") return hasStaticBound(type.bounds);
  const name = slotAt(slotsOf(type), position)?.name;
  return name !== undefined && (name === STATIC || generics.some((each) => isStaticParameter(each, name)));
}

/** The slots of the result, with its elided lifetime named as `source` is, if that is where it comes from. */
export function outputSlots({ inputs, output, hasSelf }: Signature, index: number, source: Slot): Slot[] {
  const receiver = hasSelf ? inputs[0]! : null;
  const isElisionSource = receiver && receiver.kind !== "path"
    ? index === 0 && source.position === OWN_LIFETIME
    : isLifetime(source) && (receiver === null || (index > 0 && !slotsOf(receiver).some(isLifetime)));
  return slotsOf(output).flatMap((slot) =>
    slot.name !== ELIDED ? [slot] : isElisionSource ? [{ ...slot, name: source.name }] : []
  );
}
