// What `#[repr]` asks for.
import { Failure, unsupported } from "../../diagnostics/mod.ts";
import type { AdtDef } from "../defs.ts";
import { query } from "../query.ts";
import type { Group } from "../syntax/mod.ts";
import type { Target } from "../target.ts";
import { fail } from "./lowering.ts";
import { describeSignature } from "./signatures.ts";
import type { IntTy } from "./ty.ts";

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

function alignmentIn(group: Group, { objectSizeBound }: Target): number {
  const value = Number(visibleTrees(group)[0]?.text.replaceAll("_", ""));
  const largest = Math.min(MAX_ALIGNMENT, Number(objectSizeBound) / 2);
  if (value >= 1 && value <= largest && (value & (value - 1)) === 0) return value;
  return fail("E0589", group, `an alignment must be a power of two, up to 2^${Math.log2(largest)}`);
}

export const reprOf: (def: AdtDef) => Readonly<Repr> = query(describeSignature, (def: AdtDef) => {
  const repr: Repr = { isC: false, isTransparent: false, int: null, pack: null, align: null };
  for (const { name, args: [list] } of def.attrs) {
    if (name !== "repr" || list?.kind !== "group") continue;
    const trees = visibleTrees(list);
    for (const [index, hint] of trees.entries()) {
      if (hint.kind !== "ident") continue;
      const next = trees[index + 1];
      const amount = next?.kind === "group" ? alignmentIn(next, def.crate.session.target) : 1;
      const primitive = def.crate.session.types.primitives.get(hint.text);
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
  return reprOf(def).int ?? def.crate.session.types.isize;
}
