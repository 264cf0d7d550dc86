// The layout query.
import { error, Failure, NO_SPAN } from "../../diagnostics/mod.ts";
import { TooGeneric } from "../const_value.ts";
import { type AdtDef, findAttribute, libraryName } from "../defs.ts";
import { query } from "../query.ts";
import type { Target } from "../target.ts";
import {
  type AdtTy,
  type ArrayTy,
  discriminantsOf,
  discriminantType,
  displayTy,
  fieldTypes,
  HAS_PARAM,
  identityArgs,
  isSized,
  monomorphize,
  NO_ARGS,
  type PointerTy,
  reprOf,
  type Ty,
} from "../types/mod.ts";
import { enumShape } from "./enums.ts";
import type { Layout, PlacedScalar, Scalar, TagEncoding } from "./layout.ts";
import { alignUp, placeRecord, PLAIN_RULES, type RecordRules, variantLayout, wrappedScalar } from "./records.ts";
import { checkRepresentable } from "./representable.ts";
import { fullScalar, nicheAt, nicheRoom } from "./scalars.ts";
import { metadataOf } from "./unsized.ts";

/** The failure for a type that no value could have on the target. */
export class TooBig extends Failure {
  constructor(readonly ty: Ty) {
    const bound = `2^${Math.log2(Number(targetOf(ty).objectSizeBound))}`;
    super(error(null, ty.def?.span ?? NO_SPAN, `the type \`${displayTy(ty)}\` is too big: ${bound} bytes or more`));
  }
}

/** The layout of a normalised type. Throws `TooGeneric` if it depends on a parameter, `TooBig`, or another failure. */
export const layoutOf: (ty: Ty) => Layout = query(
  (ty) => ({ action: `computing the layout of \`${displayTy(ty)}\``, span: ty.def?.span ?? NO_SPAN }),
  computeLayout,
);

const UNTAGGED: TagEncoding = { kind: "single", variant: 0 };
const LAST_CHAR = 0x10ffffn;

function targetOf(ty: Ty): Target {
  return ty.types.session.target;
}

function makeLayout(ty: Ty, parts: Partial<Layout>): Layout {
  const exactSize = parts.exactSize ?? 0n;
  if (exactSize >= targetOf(ty).objectSizeBound) throw new TooBig(ty);
  return {
    ty,
    size: Number(exactSize),
    exactSize,
    align: parts.align ?? 1,
    metadata: parts.metadata ?? "none",
    isUninhabited: parts.isUninhabited ?? false,
    scalar: parts.scalar ?? null,
    niche: parts.niche ?? null,
    variants: parts.variants ?? [],
    encoding: parts.encoding ?? UNTAGGED,
    element: parts.element ?? null,
  };
}

function computeLayout(ty: Ty): Layout {
  switch (ty.kind) {
    case "bool":
      return scalarLayout(ty, { ...fullScalar("int", 1), end: 1n });
    case "char":
      return scalarLayout(ty, { ...fullScalar("int", 4), end: LAST_CHAR });
    case "int":
      return scalarLayout(ty, fullScalar("int", ty.data.bits / 8, ty.data.isSigned));
    case "float":
      return scalarLayout(ty, fullScalar("float", ty.data / 8));
    case "fnPtr":
      return scalarLayout(ty, addressScalar(targetOf(ty), true));
    case "ref":
    case "ptr":
      return pointerLayout(ty);
    case "never":
      return makeLayout(ty, { isUninhabited: true });
    case "fnItem":
      return makeLayout(ty, {});
    case "dyn":
      return makeLayout(ty, { metadata: "vtable" });
    case "str":
    case "slice": {
      const element = layoutOf(ty.args[0] ?? ty.types.u8);
      return makeLayout(ty, { metadata: "length", align: element.align, element });
    }
    case "array":
      return arrayLayout(ty);
    case "tuple":
      return recordLayout(ty, ty.args, { ...PLAIN_RULES, pinsLast: ty.args.length > 0 });
    case "closure": {
      const captures = ty.def.crate.session.bodies.closureCaptures(ty.def);
      return recordLayout(ty, captures.map((capture) => monomorphize(capture, ty.args)), PLAIN_RULES);
    }
    case "adt":
      return adtLayout(ty);
    default:
      return revealedLayout(ty);
  }
}

function revealedLayout(ty: Ty): Layout {
  const revealed = ty.flags & HAS_PARAM ? ty : monomorphize(ty, NO_ARGS);
  if (revealed === ty) throw new TooGeneric();
  return layoutOf(revealed);
}

function scalarLayout(ty: Ty, scalar: Scalar): Layout {
  const { aligns } = targetOf(ty);
  const align = scalar.kind === "pointer" ? aligns.pointer : aligns[scalar.kind][scalar.size]!;
  return makeLayout(ty, { exactSize: BigInt(scalar.size), align, scalar, niche: nicheAt(0, scalar) });
}

function addressScalar(target: Target, isNonNull: boolean): Scalar {
  return { ...fullScalar("pointer", target.pointerSize), start: isNonNull ? 1n : 0n };
}

function pointerLayout(ty: PointerTy): Layout {
  const target = targetOf(ty);
  const address = addressScalar(target, ty.kind === "ref");
  const metadata = metadataOf(ty.args[0]);
  if (metadata === "none") return scalarLayout(ty, address);
  // Even a raw pointer's vtable is never null.
  const niche = nicheAt(0, address) ?? nicheAt(target.pointerSize, addressScalar(target, metadata === "vtable"));
  return makeLayout(ty, { exactSize: BigInt(2 * target.pointerSize), align: target.aligns.pointer, niche });
}

function arrayLayout(ty: ArrayTy): Layout {
  const length = ty.args[1];
  if (length.kind !== "const") return revealedLayout(ty);
  const element = layoutOf(ty.args[0]);
  const isEmpty = length.data === 0n;
  return makeLayout(ty, {
    exactSize: element.exactSize * length.data,
    align: element.align,
    isUninhabited: !isEmpty && element.isUninhabited,
    niche: isEmpty ? null : element.niche,
    element,
  });
}

function recordLayout(ty: Ty, types: readonly Ty[], rules: RecordRules): Layout {
  const record = placeRecord(types.map(layoutOf), rules);
  const variant = variantLayout(record);
  return makeLayout(ty, {
    exactSize: record.size,
    align: record.align,
    metadata: record.fields.at(-1)?.metadata,
    isUninhabited: variant.isUninhabited,
    scalar: wrappedScalar(record),
    niche: record.niche,
    variants: [variant],
  });
}

function adtLayout(ty: AdtTy): Layout {
  const { def } = ty;
  checkRepresentable(def);
  const { isC, int, pack, align } = reprOf(def);
  const variants = def.variants.map((variant) => fieldTypes(variant, ty.args, null));
  if (def.item.kind === "union") return unionLayout(ty, variants[0]!.map(layoutOf), pack, align);
  if (def.item.kind === "struct") {
    const fields = variants[0]!;
    const pinsLast = fields.length > 1 && mayBeUnsized(def);
    const layout = recordLayout(ty, fields, { keepsOrder: isC, pinsLast, pack, align, prefix: null });
    return def.crate.isLibrary ? withLibraryRange(def, layout) : layout;
  }
  const shape = enumShape({
    target: targetOf(ty),
    variants: variants.map((fields) => fields.map(layoutOf)),
    isC,
    int,
    align,
    discriminantType: discriminantType(def),
    discriminants: () => discriminantsOf(def),
  });
  return makeLayout(ty, { ...shape, isUninhabited: shape.variants.every((variant) => variant.isUninhabited) });
}

function mayBeUnsized(struct: AdtDef): boolean {
  return !isSized(fieldTypes(struct.variants[0]!, identityArgs(struct), struct).at(-1)!, struct);
}

function unionLayout(ty: Ty, fields: readonly Layout[], pack: number | null, leastAlign: number | null): Layout {
  const natural = fields.reduce((largest, field) => Math.max(largest, field.align), 1);
  const align = Math.max(Math.min(natural, pack ?? Infinity), leastAlign ?? 1);
  const size = fields.reduce((largest, field) => field.exactSize > largest ? field.exactSize : largest, 0n);
  const variant = { ...variantLayout({ fields, offsets: [] }), isUninhabited: false };
  return makeLayout(ty, { exactSize: alignUp(size, align), align, variants: [variant] });
}

/** `UnsafeCell` hides the niche of its contents; `#[valid_range]` makes one. */
function withLibraryRange(def: AdtDef, layout: Layout): Layout {
  const { scalar } = layout;
  if (libraryName(def) === "UnsafeCell") {
    return { ...layout, niche: null, scalar: scalar && fullScalar(scalar.kind, scalar.size, scalar.isSigned) };
  }
  const range = findAttribute(def.attrs, "valid_range")?.args[0];
  if (range?.kind !== "group") return layout;
  // Without a scalar this is a wide pointer, and the range is that of its address.
  const whole = scalar ?? addressScalar(targetOf(layout.ty), false);
  const named: Record<string, bigint> = { max: whole.end, signed_max: whole.end / 2n, signed_min: whole.end / 2n + 1n };
  const [start, end] = range.trees.filter((token) => token.text !== ",").map(({ text }) =>
    named[text] ?? BigInt(text.replaceAll("_", ""))
  );
  const narrowed: PlacedScalar = { offset: 0, scalar: { ...whole, start: start!, end: end! } };
  const niche = nicheRoom(narrowed) >= nicheRoom(layout.niche) ? narrowed : layout.niche;
  return { ...layout, scalar: scalar && narrowed.scalar, niche };
}
