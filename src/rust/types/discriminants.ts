import { error, Failure } from "../../diagnostics/mod.ts";
import type { AdtDef } from "../defs.ts";
import { query, sessionCache } from "../query.ts";
import { lowerConstArg } from "./lower_args.ts";
import { fail } from "./lowering.ts";
import { evaluateConstArg } from "./project.ts";
import { discriminantType } from "./repr.ts";
import { ItemLowering } from "./signatures.ts";
import type { ConstTy } from "./ty.ts";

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

const knownDiscriminants = sessionCache<AdtDef, bigint[]>();

/** Evaluates no more than this variant needs, since one discriminant may be defined through another. */
export function discriminantOf(def: AdtDef, index: number): bigint {
  let known = knownDiscriminants(def.crate.session).get(def);
  if (!known) knownDiscriminants(def.crate.session).set(def, known = []);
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
