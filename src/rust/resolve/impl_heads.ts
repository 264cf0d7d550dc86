// Classifies an impl by its trait and by the outermost constructor of its type.
import type { Diagnostic } from "../../diagnostics/mod.ts";
import type { ImplDef, TraitDef, TypeDef } from "../defs.ts";
import type { TypeHead } from "../session.ts";
import type { ast } from "../syntax/mod.ts";
import { BLANKET } from "./library.ts";
import { resolveSignature } from "./signatures.ts";

export interface ImplClass {
  /** Null for an inherent impl. */
  readonly trait: TraitDef | null;
  /** `BLANKET` if the impl may apply to any type. */
  readonly head: TypeHead;
}

/** The fault, if the trait or the type does not resolve. */
export function classifyImpl(impl: ImplDef): ImplClass | Diagnostic {
  resolveSignature(impl);
  const trait = impl.item.trait?.resolution?.target;
  if (trait?.kind === "broken") return trait.diagnostic;
  const head = headOf(impl.item.selfType, []);
  if (typeof head !== "string" && head.kind === "broken") return head.diagnostic;
  return { trait: trait?.kind === "trait" ? trait : null, head };
}

function headOf(type: ast.Type, aliases: readonly TypeDef[]): TypeHead | ast.Broken {
  switch (type.kind) {
    case "path":
      return pathHead(type.path, aliases);
    case "dyn":
      return principalTrait(type.bounds) ?? BLANKET;
    case "broken":
      return type;
    case "impl":
    case "infer":
    case "macro":
      return BLANKET;
    default:
      return type.kind;
  }
}

function pathHead({ resolution, segments }: ast.Path, aliases: readonly TypeDef[]): TypeHead | ast.Broken {
  if (!resolution || resolution.length < segments.length) return BLANKET;
  const { target } = resolution;
  if (target.kind === "primitive") return target.name;
  if (target.kind === "adt" || target.kind === "broken" || target.kind === "trait" && !target.item.isAuto) {
    return target;
  }
  if (target.kind !== "type" || aliases.includes(target)) return BLANKET;
  resolveSignature(target);
  return target.item.type ? headOf(target.item.type, [...aliases, target]) : BLANKET;
}

function principalTrait(bounds: readonly ast.Bound[]): TraitDef | ast.Broken | null {
  for (const bound of bounds) {
    const target = bound.kind === "trait" ? bound.path.resolution?.target : undefined;
    if (target?.kind === "broken" || target?.kind === "trait" && !target.item.isAuto) return target;
  }
  return null;
}
