// Shows a value of a `bitflags!` type by the names of its flags, as the macro's own `Debug` does: `Mode(READ | 0x80)`.
import { attempt, Failure, type Span } from "../diagnostics/mod.ts";
import { innermost, type ValueView } from "../eval/mod.ts";
import type { AdtDef, ConstDef, Crate } from "../rust/mod.ts";
import { declaredTypeOf, NO_ARGS } from "../rust/types/mod.ts";
import type { JobSession } from "./job_session.ts";

interface Flag {
  readonly name: string;
  readonly bits: bigint;
}

function isFromBitflags(span: Span): boolean {
  for (let step = span.ctx.expansion; step; step = step.callSite.ctx.expansion) {
    if (step.name === "bitflags!") return true;
  }
  return false;
}

function bitsOf(view: ValueView): bigint | null {
  const number = innermost(view);
  const value = number.ty.kind === "int" ? number.scalar() : null;
  return value === null ? null : BigInt.asUintN(8 * number.layout.size, value);
}

/** The associated constants that the macro wrote, by their type, in the order of their declaration. */
function flagConstants(crate: Crate, inBodies: boolean): Map<unknown, ConstDef[]> {
  const constants = crate.session.resolver.items(crate, inBodies).filter((def): def is ConstDef =>
    def.kind === "const" && def.parent?.kind === "impl" && !def.parent.item.trait && isFromBitflags(def.parent.span)
  );
  return Map.groupBy(constants, (def) => declaredTypeOf(def).def);
}

export class FlagNames {
  readonly #flags = new Map<AdtDef, readonly Flag[] | Failure>();
  readonly #constants = new Map<Crate, Map<unknown, ConstDef[]>>();

  constructor(private readonly session: JobSession) {}

  /** Null for a value of any other type. */
  readonly textOf = (view: ValueView): string | null => {
    const { ty } = view;
    if (ty.kind !== "adt" || ty.def.crate.isLibrary) return null;
    const flags = this.#flags.getOrInsertComputed(ty.def, (def) => attempt(() => this.#flagsOf(def)));
    const all = flags instanceof Failure || flags.length === 0 ? null : bitsOf(view);
    if (all === null) return null;
    const parts: string[] = [];
    let left = all;
    for (const { name, bits } of flags as readonly Flag[]) {
      if ((all & bits) !== bits || (left & bits) === 0n) continue;
      parts.push(name);
      left &= ~bits;
    }
    if (left !== 0n || parts.length === 0) parts.push(`0x${left.toString(16)}`);
    return `${ty.def.name}(${parts.join(" | ")})`;
  };

  #flagsOf(def: AdtDef): Flag[] {
    const { resolver, evaluator } = this.session;
    if (def.item.kind !== "struct" || def.variants[0]!.item.fields.length !== 1) return [];
    const isFlags = isFromBitflags(def.span) ||
      resolver.inherentImpls(def, "from_bits_truncate").some(({ span }) => isFromBitflags(span));
    if (!isFlags) return [];
    const isInBody = def.parent!.name === "";
    const known = isInBody
      ? flagConstants(def.crate, true)
      : this.#constants.getOrInsertComputed(def.crate, (crate) => flagConstants(crate, false));
    return (known.get(def) ?? []).map((constant) => ({
      name: constant.name,
      bits: bitsOf(evaluator.view(evaluator.evaluate(constant, NO_ARGS, def.crate))) ?? 0n,
    }));
  }
}
