// Checks that a final value, and all that its references lead to, is valid for its type.
import type { Note } from "../../diagnostics/mod.ts";
import {
  isValidScalar,
  type Layout,
  layoutOf,
  type PlacedScalar,
  spareValues,
  unsizedTail,
} from "../../rust/layout/mod.ts";
import { libraryName, sessionCache, type VariantDef } from "../../rust/mod.ts";
import { displayTy, isFreeze, isUnion, NO_ARGS, type PointerTy, refTy } from "../../rust/types/mod.ts";
import { Allocation as Limits, Kind } from "../bytecode/abi.ts";
import { hasSamePrincipal } from "../lower/host_intrinsics.ts";
import { type Allocation, type PointerTarget } from "../machine/allocation.ts";
import { isMutableStatic } from "../machine/memory.ts";
import { historyNotes } from "../run/faults.ts";
import { extentOf, isNeverNull, ValueView } from "../value_view.ts";
import { countValidElements, isBool, isChar } from "./flat_elements.ts";

const SHORT_ARRAY = 16;

/** One step of the way to a part: an index, a field of a variant, or a word to show as it is. */
interface Path {
  readonly parent: Path | null;
  readonly step: number | string;
  readonly variant?: VariantDef | null;
}

export class Invalid {
  constructor(readonly path: string, readonly reason: string, readonly notes: readonly Note[]) {}
}

function showStep({ step, variant }: Path): string {
  if (typeof step === "string") return step;
  if (variant === undefined) return `[${step}]`;
  const field = `.${variant?.item.fields[step]?.name?.name ?? step}`;
  return variant?.parent.item.kind === "enum" ? `.<${variant.name}>${field}` : field;
}

function invalid(path: Path | null, reason: string, notes: readonly Note[] = []): Invalid {
  const steps: string[] = [];
  for (let at = path; at; at = at.parent) steps.push(showStep(at));
  return new Invalid(steps.reverse().join(""), reason, notes);
}

const anyBits = sessionCache<Layout, boolean>();

/** Whether the type is valid exactly when all its bytes are plain data. */
function takesAnyBits(layout: Layout): boolean {
  return anyBits(layout.ty.types.session).getOrInsertComputed(layout, () => {
    const { ty, element, variants, niche } = layout;
    if (ty.kind === "int" || ty.kind === "float") return true;
    if (element) return takesAnyBits(element);
    if (niche || (ty.kind !== "tuple" && (ty.kind !== "adt" || ty.def.item.kind !== "struct" || isCell(layout)))) {
      return false;
    }
    const { fields } = variants[0]!;
    const size = fields.reduce((sum, field) => sum + field.layout.size, 0);
    return layout.metadata === "none" && size === layout.size && fields.every((field) => takesAnyBits(field.layout));
  });
}

function isCell({ ty }: Layout): boolean {
  return ty.kind === "adt" && libraryName(ty.def) === "UnsafeCell";
}

function notPlain(view: ValueView, offset: number, size: number, path: Path | null, wanted: string): Invalid {
  const isPointer = view.allocation!.hasPointerByte(view.offset + offset, size);
  return invalid(path, `${isPointer ? "a pointer, or part of one," : "uninitialised memory"} stands for ${wanted}`);
}

export class Validator {
  /** What has been found valid, as keys of place and type. Finished memory never changes. */
  readonly #proven: Set<string>;
  readonly #seen = new Set<string>();
  readonly #pending: { view: ValueView; path: Path }[] = [];
  #allowsImmutableCell: boolean;

  constructor(readonly isStatic: boolean, proven: Set<string>) {
    this.#proven = proven;
    // A constant is copied to wherever it is used, so its own cells are not in read-only memory.
    this.#allowsImmutableCell = !isStatic;
  }

  /** Throws `Invalid`. */
  validate(root: ValueView): void {
    this.#value(root, null);
    this.#allowsImmutableCell = false;
    for (const { view, path } of this.#pending) this.#value(view, path);
    for (const key of this.#seen) this.#proven.add(key);
  }

  #value(view: ValueView, path: Path | null): void {
    const { ty, layout } = view;
    if (takesAnyBits(layout) && (view.allocation?.isPlain(view.offset, view.size) ?? true)) return;
    if (layout.element) return this.#elements(view, path);
    switch (ty.kind) {
      case "ref":
      case "ptr":
        return this.#pointer(view, ty, path);
      case "fnPtr":
        return this.#functionPointer(view, path);
      case "never":
        throw invalid(path, "no value of type `!` can exist");
      case "fnItem":
        return;
      case "adt":
      case "tuple":
      case "closure":
        return this.#compound(view, path);
      default:
        return this.#number(view, path);
    }
  }

  #number(view: ValueView, path: Path | null): void {
    const { allocation, offset, ty, layout: { size } } = view;
    if (!allocation!.isPlain(offset, size)) throw notPlain(view, 0, size, path, `a \`${displayTy(ty)}\``);
    if (ty.kind !== "bool" && ty.kind !== "char") return;
    const bits = allocation!.smallBits(offset, size);
    const isValid = ty.kind === "bool" ? isBool(bits) : isChar(bits);
    if (!isValid) throw invalid(path, `0x${bits.toString(16)} is not a \`${ty.kind}\``);
  }

  #elements(view: ValueView, path: Path | null): void {
    const { allocation, layout, offset } = view;
    const element = layout.element!;
    const count = element.size === 0 || allocation?.isUniform ? Math.min(view.length, 1) : view.length;
    if (element.ty.kind === "bool" && count > 1 && allocation!.holdsOnlyBools(offset, count)) return;
    const first = count > SHORT_ARRAY ? countValidElements(view) : 0;
    for (let index = first; index < count; index++) this.#value(view.element(index), { parent: path, step: index });
  }

  #compound(view: ValueView, path: Path | null): void {
    const { layout, ty, allocation } = view;
    const { encoding } = layout;
    // Any field of a union may be the one in use.
    const holdsCell = isUnion(ty) ? !isFreeze(ty, null) : isCell(layout);
    if (holdsCell && view.size > 0 && !this.#allowsImmutableCell && !allocation!.isMutable) {
      throw invalid(path, "an `UnsafeCell` lies in read-only memory");
    }
    if (isUnion(layout.ty)) return;
    if (ty.kind === "adt" && libraryName(ty.def) === "Box") {
      return this.#value(view.cast(refTy(ty.args[0]!, true)), path);
    }
    const index = view.variantIndex();
    if (index === null && encoding.kind !== "single") throw this.#badTag(view, encoding.tag, path);
    if (layout.variants[index!]?.isUninhabited ?? true) {
      throw invalid(path, `this value of type \`${displayTy(ty)}\` cannot exist`);
    }
    const variant = view.variant();
    view.fields().forEach((field, step) => this.#value(field, { parent: path, step, variant }));
    if (ty.kind === "adt" && ty.def.crate.isLibrary && ty.def.item.kind === "struct" && layout.niche) {
      this.#range(view, layout.niche, path);
    }
  }

  #badTag(view: ValueView, { offset, scalar: { size } }: PlacedScalar, parent: Path | null): Invalid {
    const path = { parent, step: ".<tag>" };
    const name = `\`${displayTy(view.ty)}\``;
    if (!view.allocation!.isPlain(view.offset + offset, size)) {
      return notPlain(view, offset, size, path, `the tag of ${name}`);
    }
    return invalid(
      path,
      `the tag 0x${view.allocation!.bits(view.offset + offset, size).toString(16)} names no variant of ${name}`,
    );
  }

  /** For library types that allow fewer values than their field does. */
  #range(view: ValueView, { offset, scalar }: PlacedScalar, path: Path | null): void {
    const { allocation } = view;
    const name = (): string => `\`${displayTy(view.ty)}\``;
    if (allocation!.isPlain(view.offset + offset, scalar.size)) {
      const bits = allocation!.bits(view.offset + offset, scalar.size);
      if (!isValidScalar(scalar, bits)) throw invalid(path, `${bits} is not allowed in a ${name()}`);
    } else if (spareValues(scalar) > 0n && !isNeverNull(view.targetAt(offset)!)) {
      throw invalid(path, `a pointer that may be null is not allowed in a ${name()}`);
    }
  }

  #target(view: ValueView, path: Path | null): PointerTarget {
    const target = view.targetAt(0);
    if (target) return target;
    const hasParts = view.allocation!.hasPointerByte(view.offset, view.target.pointerSize);
    throw invalid(
      path,
      `${hasParts ? "an incomplete pointer" : "uninitialised memory"} stands for a \`${displayTy(view.ty)}\``,
    );
  }

  #functionPointer(view: ValueView, path: Path | null): void {
    const { allocation, offset } = this.#target(view, path);
    if (view.referentAt(0)?.kind === "function") return;
    throw invalid(path, `this function pointer ${allocation || offset ? "does not point at a function" : "is null"}`);
  }

  #pointer(view: ValueView, ty: PointerTy, path: Path | null): void {
    const target = this.#target(view, path);
    const metadata = view.pointerMetadata();
    const pointee = ty.args[0];
    if (metadata === undefined) throw invalid(path, `this \`${displayTy(ty)}\` has no valid length or vtable`);
    const vtable = typeof metadata === "object" && metadata ? view.referentAt(view.target.pointerSize) : null;
    if (vtable?.kind === "vtable" && !hasSamePrincipal(vtable.dyn, unsizedTail(pointee))) {
      throw invalid(path, `this \`${displayTy(ty)}\` has the vtable of \`${displayTy(vtable.dyn)}\``);
    }
    if (ty.kind === "ptr") return;
    const layout = layoutOf(pointee);
    const { size, align } = extentOf(layout, metadata);
    this.#checkReferent(view, target, size, align, path);
    if (layout.isUninhabited) {
      throw invalid(path, `this reference points at a \`${displayTy(pointee)}\`, which cannot exist`);
    }
    const allocation = size === 0 ? null : this.#memoryBehind(view, target.allocation!, path);
    if (allocation === undefined) return;
    const referent = new ValueView(view.context, allocation, Number(target.offset), layout, metadata);
    if (takesAnyBits(referent.layout) && (allocation?.isPlain(referent.offset, size) ?? true)) return;
    const key = `${allocation?.handle} ${target.offset} ${referent.ty.id} ${size}`;
    if (this.#proven.has(key) || this.#seen.has(key)) return;
    this.#seen.add(key);
    this.#pending.push({ view: referent, path: { parent: path, step: ".*" } });
  }

  #checkReferent(view: ValueView, target: PointerTarget, size: number, align: number, path: Path | null): void {
    const { allocation, offset } = target;
    if (!isNeverNull(target)) throw invalid(path, `this reference ${allocation ? "may be" : "is"} null`);
    if (allocation && !allocation.isLive) {
      throw invalid(path, "this reference outlives what it points at", historyNotes(view.context.memory, allocation));
    }
    if (size > 0) {
      if (!allocation) throw invalid(path, `this reference is the bare address 0x${offset.toString(16)}`);
      if (Number(offset) + size > allocation.size) {
        const reason = `this reference needs ${size} bytes at offset ${offset} of an allocation of ${allocation.size}`;
        throw invalid(path, reason);
      }
    }
    if (offset % BigInt(align) !== 0n || (allocation && allocation.align < Math.min(align, Limits.MaxAlign))) {
      throw invalid(path, `this reference is not aligned to ${align} bytes`);
    }
  }

  /** Undefined if the memory is not this value's to vouch for. */
  #memoryBehind(view: ValueView, allocation: Allocation, path: Path | null): Allocation | undefined {
    const { context, ty } = view;
    const referent = context.memory.referentOf(allocation);
    const def = referent?.kind === "static" ? referent.def : null;
    const isMutable = def ? isMutableStatic(def) : allocation.isMutable;
    if (ty.data === true && !isMutable) throw invalid(path, "this `&mut` points at read-only memory");
    if (!this.isStatic && isMutable) return undefined;
    if (!def) return allocation;
    if (this.isStatic || def.isForeign) return undefined;
    return allocation.kind === Kind.Pending ? context.constant(def, NO_ARGS) : allocation;
  }
}
