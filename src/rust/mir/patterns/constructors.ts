// The values of a type, split into classes that the patterns of one column cannot tell apart.
import type { VariantDef } from "../../defs.ts";
import { type AdtTy, fieldTypes, type Pattern, type Ty } from "../../types/mod.ts";
import { boundsOf, knownLength } from "../constants.ts";
import type { Emptiness } from "../inhabited.ts";
import type { EvaluatedPattern } from "./evaluate.ts";

export type Constructor =
  /** A tuple if `variant` is null. */
  | { readonly kind: "fields"; readonly variant: VariantDef | null }
  | { readonly kind: "deref" }
  | { readonly kind: "range"; readonly low: bigint; readonly high: bigint }
  /** Exactly `prefix` elements, or if `isOpen`, `prefix + suffix` and more. */
  | { readonly kind: "slice"; readonly prefix: number; readonly suffix: number; readonly isOpen: boolean }
  /** The values that no pattern can list. */
  | { readonly kind: "others" };

/** A pattern that tests something itself. */
export type Head = Exclude<EvaluatedPattern, { kind: "wild" | "binding" | "or" }>;

export interface ValueClass {
  readonly constructor: Constructor;
  /** The indices of the heads that match it. */
  readonly heads: number[];
  readonly isEmpty: boolean;
}

export interface Column {
  /** Null for a field whose type must not be looked into. */
  readonly ty: Ty | null;
  /** False behind a pointer or in a union, where even a type without values needs a pattern. */
  readonly isValid: boolean;
}

function newClass(constructor: Constructor, isEmpty = false): ValueClass {
  return { constructor, heads: [], isEmpty };
}

export interface Splitting {
  /** For each head, whether its row tests nothing more. A class that such a head matches needs no other. */
  readonly decisive: readonly boolean[];
  /** Counts work against the search's limit. */
  readonly spend: (steps: number) => void;
}

export function splitValues(
  ty: Ty | null,
  heads: readonly Head[],
  emptiness: Emptiness,
  search: Splitting,
): ValueClass[] {
  switch (ty?.kind) {
    case "bool":
    case "char":
    case "int":
      return splitNumbers(ty, heads, search);
    case "array":
    case "slice":
      return splitLengths(ty, heads, emptiness);
    case "adt":
      return splitVariants(ty, heads, emptiness);
    case "tuple":
      return [{ ...newClass({ kind: "fields", variant: null }, emptiness.isEmpty(ty)), heads: [...heads.keys()] }];
    case "ref": {
      // A string pattern never completes a match.
      const derefs = [...heads.keys()].filter((at) => heads[at]!.kind === "deref");
      return [{ ...newClass({ kind: "deref" }), heads: derefs }];
    }
    default:
      return [newClass({ kind: "others" }, ty?.kind === "never")];
  }
}

function splitVariants(ty: AdtTy, heads: readonly Head[], emptiness: Emptiness): ValueClass[] {
  const isUnion = ty.def.item.kind === "union";
  const classes = ty.def.variants.map((variant) =>
    newClass({ kind: "fields", variant }, !isUnion && emptiness.isEmptyVariant(variant, ty.args))
  );
  heads.forEach((head, at) => head.kind === "fields" && classes[head.variant!.index]!.heads.push(at));
  const isOpen = emptiness.isOpenEnum(ty.def);
  if (isOpen || classes.length === 0) classes.push(newClass({ kind: "others" }, !isOpen));
  return classes;
}

/** `usize` and `isize` have no fixed limits, so they get a value beyond each, which only an open range covers. */
function domainOf(ty: Ty): [bigint, bigint] {
  const [least, greatest] = boundsOf(ty);
  return [
    ty === ty.types.isize ? least - 1n : least,
    ty === ty.types.isize || ty === ty.types.usize ? greatest + 1n : greatest,
  ];
}

const SURROGATES = [0xd800n, 0xe000n] as const;

function splitNumbers(ty: Ty, heads: readonly Head[], { decisive, spend }: Splitting): ValueClass[] {
  const [least, greatest] = domainOf(ty);
  const ranges = heads.map((head): [bigint, bigint] => {
    const { start, end, isInclusive } = head as Extract<Head, { kind: "scalars" }>;
    return [start ?? least, end === null ? greatest + 1n : isInclusive ? end + 1n : end];
  });
  const cuts = new Set([least, greatest + 1n, ...ranges.flat()]);
  if (ty.kind === "bool") cuts.add(1n);
  if (ty.kind === "char") cuts.add(SURROGATES[0]).add(SURROGATES[1]);
  const sorted = [...cuts].sort((a, b) => a < b ? -1 : 1);
  const positions = new Map(sorted.map((cut, at) => [cut, at]));
  const classes = sorted.slice(1).map((end, at) => newClass({ kind: "range", low: sorted[at]!, high: end - 1n }));
  // Leads from a class to a later one, past those that are decided.
  const skip = [...sorted.keys()];
  const undecidedFrom = (at: number): number => {
    while (skip[at] !== at) at = skip[at] = skip[skip[at]!]!;
    return at;
  };
  ranges.forEach(([start, end], head) => {
    for (let at = undecidedFrom(positions.get(start)!); sorted[at]! < end; at = undecidedFrom(at + 1)) {
      spend(1);
      classes[at]!.heads.push(head);
      if (decisive[head]) skip[at] = at + 1;
    }
  });
  return ty.kind === "char" ? classes.filter((_, at) => sorted[at] !== SURROGATES[0]) : classes;
}

function splitLengths(ty: Ty, heads: readonly Head[], emptiness: Emptiness): ValueClass[] {
  const slices = heads as readonly Extract<Head, { kind: "slice" }>[];
  let [prefix, suffix, longestExact] = [0, 0, -1];
  for (const head of slices) {
    if (!head.rest) longestExact = Math.max(longestExact, head.prefix.length);
    else [prefix, suffix] = [Math.max(prefix, head.prefix.length), Math.max(suffix, head.suffix.length)];
  }
  const hasEmptyElements = emptiness.isEmpty(ty.args[0]!);
  const exactly = (length: number): ValueClass =>
    newClass({ kind: "slice", prefix: length, suffix: 0, isOpen: false }, hasEmptyElements && length > 0);
  if (ty.kind === "array") {
    const length = knownLength(ty);
    const only = length !== null && Math.max(prefix + suffix, longestExact) >= length
      ? exactly(length)
      : newClass({ kind: "slice", prefix, suffix, isOpen: true }, emptiness.isEmpty(ty));
    return [{ ...only, heads: [...heads.keys()] }];
  }
  // From this length on, all slices look alike to these patterns.
  const openLength = Math.max(prefix + suffix, longestExact + 1, hasEmptyElements ? 1 : 0);
  const classes = Array.from({ length: openLength }, (_, length) => exactly(length));
  classes.push(newClass({ kind: "slice", prefix: openLength - suffix, suffix, isOpen: true }, hasEmptyElements));
  slices.forEach((head, at) => {
    const length = head.prefix.length + head.suffix.length;
    for (const matched of classes.slice(length, head.rest ? undefined : length + 1)) matched.heads.push(at);
  });
  return classes;
}

/** The columns that take the place of `column` for values built by `constructor`. */
export function columnsInside({ ty, isValid }: Column, constructor: Constructor, emptiness: Emptiness): Column[] {
  const args = ty?.args ?? [];
  switch (constructor.kind) {
    case "deref":
      return [{ ty: args[0]!, isValid: false }];
    case "slice":
      return new Array<Column>(constructor.prefix + constructor.suffix).fill({ ty: args[0]!, isValid });
    case "fields": {
      const { variant } = constructor;
      if (!variant) return args.map((element) => ({ ty: element, isValid }));
      return fieldTypes(variant, args, emptiness.viewer).map((field, index) => ({
        ty: !emptiness.seesField(variant, index) && emptiness.isEmpty(field) ? null : field,
        isValid: isValid && variant.parent.item.kind !== "union",
      }));
    }
    default:
      return [];
  }
}

/** The patterns that `head` has for those `count` columns; null matches anything. */
export function patternsInside(head: Head | null, count: number): (Pattern | null)[] {
  const patterns = new Array<Pattern | null>(count).fill(null);
  if (head?.kind === "deref") patterns[0] = head.inner;
  if (head?.kind === "fields") { for (const { index, pattern } of head.fields) patterns[index] = pattern; }
  if (head?.kind === "slice") {
    head.prefix.forEach((pattern, at) => patterns[at] = pattern);
    head.suffix.forEach((pattern, at) => patterns[count - head.suffix.length + at] = pattern);
  }
  return patterns;
}
