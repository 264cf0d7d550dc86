// The lifetimes in the type of an impl's constant, as far as its syntax shows them.
import { type Diagnostic, error, type Span } from "../../diagnostics/mod.ts";
import type { ConstDef, ImplDef } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import { findMember, implTraitRef } from "../types/mod.ts";
import { ELIDED, slotsOf, STATIC } from "./lifetimes/positions.ts";
import { applyLintLevel } from "./lints/levels.ts";

function elisionInPath({ segments }: ast.Path): Span | undefined {
  const args = segments.at(-1)!.args;
  // In `Fn(&T)`, whose parentheses give it a constraint, the lifetime is the call's own.
  if (!args || args.constraints.length > 0) return undefined;
  return args.lifetimes.find(({ name }) => name === ELIDED)?.span ?? args.args.map(elisionIn).find(Boolean);
}

/** The first `&` without a lifetime, or `'_`. */
function elisionIn(type: ast.Type | ast.ConstArg): Span | undefined {
  switch (type.kind) {
    case "ref":
      return (type.lifetime?.name ?? ELIDED) === ELIDED ? type.span : elisionIn(type.pointee);
    case "array":
    case "slice":
      return elisionIn(type.element);
    case "tuple":
      return type.elements.map(elisionIn).find(Boolean);
    case "path":
      return elisionInPath(type.path);
    default:
      return undefined;
  }
}

/** The lint `elided_lifetimes_in_associated_constant`. */
function elisionLint(def: ConstDef, { item }: ImplDef): Diagnostic | null {
  const hasLifetimes = item.generics.lifetimes.length > 0 || elisionIn(item.selfType) ||
    (item.trait && elisionInPath(item.trait));
  const span = hasLifetimes && elisionIn(def.item.type);
  if (!span || span.ctx.expansion) return null;
  const message = "in an impl that has lifetimes, a constant's type must name its own";
  const notes = [{ level: "help", message: "write `'static`" } as const];
  return applyLintLevel(error("elided_lifetimes_in_associated_constant", span, message, { notes }), def);
}

/** Only for a shared reference itself, which no variance can excuse. */
function tooShortError(def: ConstDef, impl: ImplDef): Diagnostic | null {
  const { type } = def.item;
  const trait = implTraitRef(impl)?.trait;
  const declared = trait && findMember(trait, "const", def.name);
  if (!declared || type.kind !== "ref" || declared.item.type.kind !== "ref") return null;
  if (slotsOf(declared.item.type)[0]!.name !== STATIC) return null;
  const { lifetimes, staticLifetimes, predicates } = impl.item.generics;
  const name = type.lifetime?.name;
  // A bound or a type in the header may imply that the lifetime is `'static` after all.
  const isPlain = !staticLifetimes && predicates.length === 0 && impl.item.selfType.kind !== "path";
  if (!isPlain || !lifetimes.some((lifetime) => lifetime.name === name)) return null;
  if (slotsOf(impl.item.selfType).some((slot) => slot.name === STATIC)) return null;
  return error("E0308", type.span, `the trait makes \`${def.name}\` last for \`'static\`, not \`${name}\``);
}

export function declaredLifetimeDiagnostics(def: ConstDef): Diagnostic[] {
  const impl = def.parent;
  return impl?.kind === "impl"
    ? [elisionLint(def, impl), tooShortError(def, impl)].filter((found) => found !== null)
    : [];
}
