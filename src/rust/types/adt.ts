// `#[repr]` and enum discriminants.
import { error, Failure, unsupported } from "../../diagnostics/diagnostic.ts";
import type { AdtDef } from "../defs.ts";
import { query } from "../query.ts";
import type { Group } from "../syntax/token.ts";
import { lowerConstArg } from "./lower_args.ts";
import { fail } from "./lowering.ts";
import { evaluateConstArg } from "./project.ts";
import { describeSignature, ItemLowering } from "./signatures.ts";
import { type ConstTy, type IntTy, ISIZE, PRIMITIVES } from "./ty.ts";

export interface Repr {
  isC: boolean;
  isTransparent: boolean;
  int: IntTy | null;
  pack: number | null;
  align: number | null;
}

const MAX_ALIGNMENT = 2 ** 29;

/** A macro's `meta`, `ty` or `literal` argument arrives as an invisible group. */
function visibleTrees(group: Group): Group["trees"] {
  return group.trees.flatMap((tree) => tree.kind === "group" && tree.text !== "(" ? visibleTrees(tree) : [tree]);
}

function alignmentIn(group: Group): number {
  const value = Number(visibleTrees(group)[0]?.text.replaceAll("_", ""));
  if (value >= 1 && value <= MAX_ALIGNMENT && (value & (value - 1)) === 0) return value;
  return fail("E0589", group, "an alignment must be a power of two, up to 2^29");
}

export const reprOf: (def: AdtDef) => Readonly<Repr> = query(describeSignature, (def: AdtDef) => {
  const repr: Repr = { isC: false, isTransparent: false, int: null, pack: null, align: null };
  for (const { name, args: [list] } of def.attrs) {
    if (name !== "repr" || list?.kind !== "group") continue;
    const trees = visibleTrees(list);
    for (const [index, hint] of trees.entries()) {
      if (hint.kind !== "ident") continue;
      const next = trees[index + 1];
      const amount = next?.kind === "group" ? alignmentIn(next) : 1;
      const primitive = PRIMITIVES.get(hint.text);
      if (primitive?.kind === "int") repr.int = primitive;
      else if (hint.text === "C") repr.isC = true;
      else if (hint.text === "transparent") repr.isTransparent = true;
      else if (hint.text === "packed") repr.pack = Math.min(repr.pack ?? amount, amount);
      else if (hint.text === "align") repr.align = Math.max(repr.align ?? amount, amount);
      else if (hint.text === "simd") throw new Failure(unsupported(hint, "`repr(simd)`"));
      else if (hint.text !== "Rust") fail("E0552", hint, `\`${hint.text}\` is not a known representation`);
    }
  }
  return repr;
});

export function discriminantType(def: AdtDef): IntTy {
  return reprOf(def).int ?? ISIZE;
}

export const discriminantsOf: (def: AdtDef) => readonly bigint[] = query(
  (def) => ({ action: `working out the discriminants of \`${def.name}\``, span: def.span }),
  (def) => {
    const values = def.variants.map((_, index) => discriminantOf(def, index));
    const firstWith = new Map<bigint, number>();
    for (const [index, value] of values.entries()) {
      const earlier = firstWith.get(value) ?? index;
      firstWith.set(value, earlier);
      if (earlier === index) continue;
      const labels = [earlier, index].map((at) => ({ span: def.variants[at]!.span, text: `this is ${value}` }));
      throw new Failure(error("E0081", def.span, `two variants of \`${def.name}\` share a discriminant`, { labels }));
    }
    return values;
  },
);

const knownDiscriminants = new WeakMap<AdtDef, bigint[]>();

/** Evaluates no more than this variant needs, since one discriminant may be defined through another. */
export function discriminantOf(def: AdtDef, index: number): bigint {
  let known = knownDiscriminants.get(def);
  if (!known) knownDiscriminants.set(def, known = []);
  const ty = discriminantType(def);
  const lowering = new ItemLowering(def);
  let start = index;
  while (start > 0 && known[start] === undefined && !def.variants[start]!.item.discriminant) start--;
  const written = def.variants[start]!.item.discriminant;
  if (known[start] === undefined) {
    const arg = written && lowerConstArg(lowering, written, ty);
    known[start] = arg ? ((arg.kind === "unevaluated" ? evaluateConstArg(arg.def) : arg) as ConstTy).data : 0n;
  }
  const max = (1n << BigInt(ty.data.bits - (ty.data.isSigned ? 1 : 0))) - 1n;
  const value = known[start]! + BigInt(index - start);
  if (value > max) {
    const first = def.variants[start + Number(max - known[start]!) + 1]!;
    fail("E0370", first.span, `the discriminant of \`${first.name}\` would be past the largest \`${ty.data.name}\``);
  }
  return known[index] = value;
}
