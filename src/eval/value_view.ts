// A typed, read-only window on the interpreter's memory.
import { dynamicSize, type Layout, layoutOf, unsizedTail, variantOfTag } from "../rust/layout/mod.ts";
import type { ConstOwner, StaticDef, Target, VariantDef } from "../rust/mod.ts";
import { type ConstTy, NO_ARGS, type Ty } from "../rust/types/mod.ts";
import { Kind } from "./bytecode/abi.ts";
import { type Allocation, type PointerTarget, targetOf } from "./machine/allocation.ts";
import type { Memory } from "./machine/memory.ts";

/** A slice's length, or the concrete type behind a trait object. */
export type Metadata = bigint | Ty | null;

export type PointerView =
  | {
    readonly kind: "memory";
    /** Null if it does not lie within a live allocation. A trait object has its concrete type. */
    readonly pointee: ValueView | null;
    /** The static whose own memory this is. */
    readonly static: StaticDef | null;
    readonly offset: number;
    readonly metadata: Metadata;
  }
  /** `pointee` is set if it has no size. */
  | {
    readonly kind: "address";
    readonly address: bigint;
    readonly pointee: ValueView | null;
    readonly metadata: Metadata;
  }
  /** A function item or closure. */
  | { readonly kind: "function"; readonly ty: Ty }
  | { readonly kind: "invalid" };

export interface ViewContext {
  readonly memory: Memory;
  constant(def: ConstOwner, args: readonly Ty[]): Allocation;
}

const INVALID: PointerView = { kind: "invalid" };

/** The size and alignment of any value, and where its last field starts if that is unsized. */
export function extentOf(layout: Layout, metadata: Metadata): ReturnType<typeof dynamicSize> {
  if (metadata === null) return { size: layout.size, align: layout.align, tailOffset: 0 };
  if (typeof metadata !== "bigint") return dynamicSize(layout, layoutOf(metadata));
  const { size, align } = layoutOf(unsizedTail(layout.ty)).element!;
  return dynamicSize(layout, { size: size * Number(metadata), align });
}

/** Whether the pointer cannot be null wherever its allocation ends up. */
export function isNeverNull({ allocation, offset }: PointerTarget): boolean {
  if (!allocation) return offset !== 0n;
  return offset <= allocation.size || offset % BigInt(allocation.align) !== 0n;
}

export class ValueView {
  readonly layout: Layout;
  readonly metadata: Metadata;

  /** `allocation` is null only for a value of no size. */
  constructor(
    readonly context: ViewContext,
    readonly allocation: Allocation | null,
    readonly offset: number,
    layout: Layout,
    metadata: Metadata = null,
  ) {
    const concrete = layout.ty.kind === "dyn" ? metadata as Ty : null;
    this.layout = concrete ? layoutOf(concrete) : layout;
    this.metadata = concrete ? null : metadata;
  }

  get ty(): Ty {
    return this.layout.ty;
  }

  get target(): Target {
    return this.context.memory.machine.target;
  }

  get size(): number {
    return this.metadata === null ? this.layout.size : extentOf(this.layout, this.metadata).size;
  }

  /** Of an array, slice or `str`. */
  get length(): number {
    const { ty } = this.layout;
    return Number(ty.kind === "array" ? (ty.args[1] as ConstTy).data : this.metadata);
  }

  /** Equal for the same place in the same allocation. */
  get address(): bigint {
    return BigInt(this.allocation?.handle ?? 0) << 64n | BigInt(this.offset);
  }

  /** An integer, bool or char, or a float's bits; null unless it is plain data. */
  scalar(): bigint | null {
    const { size, scalar } = this.layout;
    const bits = this.#plainBits(0, size);
    return bits !== null && scalar?.isSigned ? BigInt.asIntN(8 * size, bits) : bits;
  }

  /** Null if the tag is invalid. */
  variantIndex(): number | null {
    const { encoding } = this.layout;
    if (encoding.kind === "single") return encoding.variant;
    const { offset, scalar } = encoding.tag;
    const bits = this.#plainBits(offset, scalar.size);
    if (bits !== null) return variantOfTag(this.layout, bits);
    const target = scalar.kind === "pointer" ? this.targetAt(offset) : null;
    return encoding.kind === "niche" && target && isNeverNull(target) ? encoding.untagged : null;
  }

  variant(): VariantDef | null {
    const { ty } = this.layout;
    return ty.kind === "adt" ? ty.def.variants[this.variantIndex() ?? -1] ?? null : null;
  }

  /** In order of declaration: of a tuple, closure, struct or union, or of the variant that an enum holds. */
  fields(): ValueView[] {
    const fields = this.layout.variants[this.variantIndex() ?? -1]?.fields ?? [];
    return fields.map(({ offset, layout }) => {
      if (layout.metadata === "none") return this.#part(offset, layout);
      return this.#part(extentOf(this.layout, this.metadata).tailOffset, layout, this.metadata);
    });
  }

  element(index: number): ValueView {
    const element = this.layout.element!;
    return this.#part(index * element.size, element);
  }

  cast(ty: Ty): ValueView {
    return this.#part(0, layoutOf(ty));
  }

  /** A copy of the bytes, if all of them are plain data. */
  plainBytes(): Uint8Array | null {
    const { allocation, offset, size } = this;
    if (!allocation) return new Uint8Array(0);
    return allocation.isPlain(offset, size) ? allocation.bytes(offset, size) : null;
  }

  /** A state is 0 for data, 1 for an uninitialised byte, and more for part of a pointer. */
  rawBytes(): { bytes: Uint8Array; states: Uint8Array } {
    const { allocation, offset, size } = this;
    if (!allocation) return { bytes: new Uint8Array(0), states: new Uint8Array(0) };
    return { bytes: allocation.bytes(offset, size), states: allocation.states(offset, size) };
  }

  text(): string {
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(this.allocation?.bytes(this.offset, this.size));
  }

  /** Where the pointer at `offset` in this value leads; null if there is no whole pointer or address. */
  targetAt(offset: number): PointerTarget | null {
    const pointer = this.allocation?.pointerAt(this.offset + offset) ?? null;
    return pointer === null ? null : targetOf(this.context.memory.machine, pointer);
  }

  /** Of a reference or raw pointer; undefined if it is ill-formed. */
  pointerMetadata(): Metadata | undefined {
    if (this.layout.scalar) return null;
    const { pointerSize } = this.target;
    if (unsizedTail(this.ty.args[0]!).kind !== "dyn") return this.#plainBits(pointerSize, pointerSize) ?? undefined;
    const referent = this.referentAt(pointerSize);
    return referent?.kind === "vtable" ? referent.concrete : undefined;
  }

  /** The global at whose very start the pointer at `offset` points. */
  referentAt(offset: number): ReturnType<Memory["referentOf"]> {
    const target = this.targetAt(offset);
    return target?.allocation && target.offset === 0n ? this.context.memory.referentOf(target.allocation) : undefined;
  }

  /** Of a reference, raw pointer or function pointer. Evaluates a static that it points at, and so may throw. */
  pointer(): PointerView {
    const { context } = this;
    const target = this.targetAt(0);
    const metadata = this.pointerMetadata();
    if (!target || metadata === undefined) return INVALID;
    const referent = target.allocation && context.memory.referentOf(target.allocation);
    if (referent?.kind === "function") return referent;
    const def = referent?.kind === "static" ? referent.def : null;
    if (def?.isForeign) return INVALID;
    const allocation = def && target.allocation!.kind === Kind.Pending
      ? context.constant(def, NO_ARGS)
      : target.allocation;
    const offset = Number(target.offset);
    const view = this.ty.kind === "fnPtr"
      ? null
      : new ValueView(context, allocation, offset, layoutOf(this.ty.args[0]!), metadata);
    const fits = view && (view.size === 0 || (allocation?.isLive && offset + view.size <= allocation.size));
    const pointee = fits ? view : null;
    if (!allocation) return { kind: "address", address: target.offset, pointee, metadata };
    return { kind: "memory", pointee, static: def, offset, metadata };
  }

  #part(offset: number, layout: Layout, metadata: Metadata = null): ValueView {
    return new ValueView(this.context, this.allocation, this.offset + offset, layout, metadata);
  }

  #plainBits(offset: number, size: number): bigint | null {
    const { allocation } = this;
    return allocation?.isPlain(this.offset + offset, size) ? allocation.bits(this.offset + offset, size) : null;
  }
}
