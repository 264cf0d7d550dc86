// Types carry no lifetimes, so the lifetimes in a type are read from its syntax, and named by where they stand.
import { type AdtDef, type ImplDef, type ItemDef, libraryName, type TraitDef, type VariantDef } from "../../defs.ts";
import { sessionCache } from "../../query.ts";
import type { ast } from "../../syntax/mod.ts";
import { findMember } from "../../types/mod.ts";

/**
 * A way into a type: `0.` for each step into a type argument, element or pointee, and at the end `'0` for the first
 * lifetime of the type reached. The inner lifetime of `Option<&&u8>` is at `0.0.'0`.
 */
export type Position = string;

/** The lifetime of a reference itself. */
export const OWN_LIFETIME: Position = "'0";
export const FIRST_ARG: Position = "0.";
export const ELIDED = "'_";
export const STATIC = "'static";

/** A lifetime or type parameter, by name, where a written type has it. */
export interface Slot {
  readonly position: Position;
  readonly name: string;
  /** The `'static` that a bare `dyn Trait` has in a signature; inside a body, that lifetime is inferred. */
  readonly isImplied?: true;
}

const MAX_ALIAS_DEPTH = 8;

/**
 * The places in `type` where it certainly stores data that is tied to a lifetime or parameter. Function pointers
 * and most associated types are left out, so a flow through them is missed rather than imagined.
 */
export function slotsOf(type: ast.Type | null, depth = 0): Slot[] {
  const within = (inner: ast.Type, index: number): Slot[] => below(`${index}.`, slotsOf(inner, depth));
  switch (type?.kind) {
    case "ref": {
      const pointee = type.pointee.kind === "dyn" ? objectSlots(type.pointee.bounds) : slotsOf(type.pointee, depth);
      return [{ position: OWN_LIFETIME, name: lifetimeName(type.lifetime) }, ...below(FIRST_ARG, pointee)];
    }
    case "dyn":
      return objectSlots(type.bounds);
    case "ptr":
      return within(type.pointee, 0);
    case "array":
    case "slice":
      return within(type.element, 0);
    case "tuple":
      return type.elements.flatMap(within);
    case "path":
      return depth < MAX_ALIAS_DEPTH ? slotsOfPath(type.path, depth) : [];
    default:
      return [];
  }
}

/** What a trait object hides is tied to its lifetime bound, which counts as its own lifetime. */
function objectSlots(bounds: readonly ast.Bound[]): Slot[] {
  return bounds.flatMap((bound) => bound.kind === "lifetime" ? [{ position: OWN_LIFETIME, name: bound.name }] : []);
}

/** The slots of a type argument. A type without lifetime parameters gives a bare `dyn Trait` the bound `'static`. */
function argumentSlots(arg: ast.Type, { lifetimes }: ast.Generics, depth: number): Slot[] {
  const isBare = arg.kind === "dyn" && lifetimes.length === 0 &&
    arg.bounds.every((bound) => traitOf(bound)?.item.generics.lifetimes.length === 0);
  return isBare ? [{ position: OWN_LIFETIME, name: STATIC, isImplied: true }] : slotsOf(arg, depth);
}

export function traitOf(bound: ast.Bound): TraitDef | null {
  const target = bound.kind === "trait" ? bound.path.resolution?.target : null;
  return target?.kind === "trait" ? target : null;
}

function lifetimeName(lifetime: ast.Ident | null | undefined): string {
  return lifetime?.name ?? ELIDED;
}

function below(prefix: Position, slots: readonly Slot[]): Slot[] {
  return slots.map((slot) => ({ ...slot, position: prefix + slot.position }));
}

export function isLifetime({ name }: Slot): boolean {
  return name.startsWith("'");
}

function slotsOfPath({ resolution, segments }: ast.Path, depth: number): Slot[] {
  if (!resolution) return [];
  const { target } = resolution;
  if (resolution.length !== segments.length) {
    const isOwnMember = segments.length === 2 && target.kind === "selfType" && target.owner.kind === "impl";
    return isOwnMember ? slotsOfMember(target.owner as ImplDef, segments[1]!.name, depth) : [];
  }
  const args = segments.at(-1)!.args;
  switch (target.kind) {
    case "genericParam":
      return [{ position: "", name: target.param.name.name }];
    case "selfType":
      return target.owner.kind === "trait"
        ? [{ position: "", name: "Self" }]
        : target.owner.kind === "impl"
        ? slotsOfSelf(target.owner, depth)
        : [];
    case "adt":
      return applyArguments(storedParameters(target), target, args, depth);
    case "type":
      if (target.parent?.kind !== "module") return [];
      target.crate.session.resolver.resolveSignature(target);
      return applyArguments(slotsOf(target.item.type, depth + 1), target, args, depth);
    default:
      return [];
  }
}

/** A lifetime that an impl's header leaves out has nothing to do with those that its methods leave out. */
function slotsOfSelf(impl: ImplDef, depth: number): Slot[] {
  impl.crate.session.resolver.resolveSignature(impl);
  return slotsOf(impl.item.selfType, depth + 1).map((slot) => slot.name === ELIDED ? { ...slot, name: "'impl" } : slot);
}

/** `Self::Name`, if the impl itself defines it. */
function slotsOfMember(impl: ImplDef, name: string, depth: number): Slot[] {
  const member = findMember(impl, "type", name);
  if (!member || member.item.generics.lifetimes.length + member.item.generics.params.length > 0) return [];
  impl.crate.session.resolver.resolveSignature(member);
  return slotsOf(member.item.type, depth + 1);
}

/** Replaces the parameters of `def` in `slots` by what `args` gives for them. */
export function applyArguments(
  slots: readonly Slot[],
  def: Extract<ItemDef, { kind: "adt" | "type" | "fn" }>,
  args: ast.GenericArgs | null,
  depth = 0,
): Slot[] {
  const { lifetimes, params } = def.item.generics;
  return slots.flatMap((slot) => {
    if (slot.name === STATIC) return [{ position: slot.position, name: STATIC }];
    if (isLifetime(slot)) {
      const index = lifetimes.findIndex((lifetime) => lifetimeName(lifetime) === slot.name);
      return index < 0 ? [] : [{ ...slot, name: lifetimeName(args?.lifetimes[index]) }];
    }
    const arg = args?.args[params.findIndex((param) => param.name.name === slot.name)];
    return !arg || arg.kind === "const" ? [] : below(slot.position, argumentSlots(arg, def.item.generics, depth));
  });
}

/** The type's own parameters, as they stand in the type itself. */
export function parametersOf({ item: { generics } }: AdtDef): Slot[] {
  return [
    ...generics.lifetimes.map((lifetime, index) => ({ position: `'${index}`, name: lifetimeName(lifetime) })),
    ...generics.params.map((param, index) => ({ position: `${index}.`, name: param.name.name })),
  ];
}

export function slotsOfField(variant: VariantDef, index: number): Slot[] {
  variant.crate.session.resolver.resolveSignature(variant.parent);
  return slotsOf(variant.item.fields[index]!.type);
}

const storedByAdt = sessionCache<AdtDef, readonly Slot[]>();

/** Those parameters of a type that its fields store. */
function storedParameters(adt: AdtDef): readonly Slot[] {
  const all = parametersOf(adt);
  if (all.length === 0 || libraryName(adt) === "PhantomData") return all;
  let stored = storedByAdt(adt.crate.session).get(adt);
  if (!stored) {
    // A recursive type stores nothing more by way of itself.
    storedByAdt(adt.crate.session).set(adt, []);
    const slots = adt.variants.flatMap((variant) => variant.item.fields.flatMap((_, i) => slotsOfField(variant, i)));
    storedByAdt(adt.crate.session).set(
      adt,
      stored = all.filter(({ name }) => slots.some((slot) => slot.name === name)),
    );
  }
  return stored;
}

/** The slot that has `position` in it or below it. */
export function slotAt(slots: readonly Slot[], position: Position): Slot | undefined {
  return slots.find((slot) => isLifetime(slot) ? position === slot.position : position.startsWith(slot.position));
}

/** Where something at `position` among `from` is found among `to`, which name the same parameters. */
export function transfer(position: Position, from: readonly Slot[], to: readonly Slot[]): Position[] {
  const source = slotAt(from, position);
  if (!source) return [];
  const rest = position.slice(source.position.length);
  return to.filter(({ name }) => name === source.name).map((slot) => slot.position + rest);
}
