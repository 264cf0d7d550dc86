// The impls that the language provides: `Sized`, `Copy` and `Clone`, the `Fn` traits, and auto traits.
import { findAttribute, libraryName, type TraitDef } from "../defs.ts";
import type { Cause, Goal, SolverContext } from "./goal.ts";
import { fnTraitName } from "./library_items.ts";
import { declaredFieldTypes, fnSigOf } from "./signatures.ts";
import { type ClosureTy, type FnPtrTy, fnPtrTy, substitute, type Ty } from "./ty.ts";

/** The signature of a function item, function pointer or closure, as a function pointer type. */
export function callSignature(solver: SolverContext, ty: Ty, cause: Cause, out: Goal[]): FnPtrTy | null {
  let generic: FnPtrTy;
  if (ty.kind === "fnPtr") return ty;
  if (ty.kind === "fnItem") {
    const { inputs, output, header } = fnSigOf(ty.def);
    generic = fnPtrTy(inputs, output, header);
  } else if (ty.kind === "closure") {
    const inProgress = solver.body?.closureSignature(ty.def);
    if (inProgress) return inProgress;
    generic = ty.def.crate.session.bodies.closureSignature(ty.def);
  } else return null;
  return solver.normalize(substitute(generic, ty.args), cause, out) as FnPtrTy;
}

/** Whether `ty` has the `Fn` traits built in. */
function isPlainCallable(ty: Ty): boolean {
  if (ty.kind === "closure") return true;
  if (ty.kind !== "fnItem" && ty.kind !== "fnPtr") return false;
  if (ty.kind === "fnItem" && findAttribute(ty.def.attrs, "target_feature")) return false;
  const header = ty.kind === "fnPtr" ? ty.data : fnSigOf(ty.def).header;
  return !header.isUnsafe && header.abi === "Rust" && !header.isVariadic;
}

/** Captures are known only once the body is typed; until then a closure passes for one that has none. */
function capturesOf(solver: SolverContext, ty: ClosureTy): readonly Ty[] {
  if (solver.body?.closureSignature(ty.def)) return [];
  return ty.def.crate.session.bodies.closureCaptures(ty.def).map((capture) => substitute(capture, ty.args));
}

/** The types that must have `trait` for the built-in impl on `ty` to apply; null if there is no such impl. */
export function builtinParts(solver: SolverContext, trait: TraitDef, ty: Ty): readonly Ty[] | null {
  const name = libraryName(trait);
  if (name === "FnPtr") return ty.kind === "fnPtr" ? [] : null;
  if (fnTraitName(trait)) return isPlainCallable(ty) ? [] : null;
  if (name !== "Copy" && name !== "Clone") return null;
  switch (ty.kind) {
    case "tuple":
      return ty.args;
    case "closure":
      return capturesOf(solver, ty);
    case "fnItem":
    case "fnPtr":
    case "infer":
      return [];
    case "array":
      return name === "Copy" ? [ty.args[0]] : null;
    case "ref":
      return name === "Copy" && !ty.data ? [] : null;
    default:
      return name === "Copy" && isAlwaysCopy(ty) ? [] : null;
  }
}

export function isAlwaysCopy({ kind }: Ty): boolean {
  return kind === "int" || kind === "bool" || kind === "char" || kind === "float" || kind === "ptr" ||
    kind === "never" || kind === "fnItem" || kind === "fnPtr";
}

/** What an auto trait looks through to, when no impl speaks for `ty`; null if it cannot. Not normalised. */
export function autoTraitParts(solver: SolverContext, ty: Ty): readonly Ty[] | null {
  switch (ty.kind) {
    case "adt":
      if (libraryName(ty.def) === "PhantomData") return ty.args;
      return ty.def.variants.flatMap(declaredFieldTypes).map((field) => substitute(field, ty.args));
    case "ref":
    case "ptr":
    case "slice":
    case "tuple":
      return ty.args;
    case "array":
      return [ty.args[0]];
    case "closure":
      return capturesOf(solver, ty);
    case "param":
    case "projection":
    case "dyn":
      return null;
    default:
      return [];
  }
}

/** The last field of a struct or tuple, which alone may be unsized. Not normalised. */
export function lastField(ty: Ty): Ty | undefined {
  if (ty.kind === "tuple") return ty.args.at(-1);
  if (ty.kind !== "adt" || ty.def.item.kind !== "struct") return undefined;
  const field = declaredFieldTypes(ty.def.variants[0]!).at(-1);
  return field && substitute(field, ty.args);
}

export function isNeverSized({ kind }: Ty): boolean {
  return kind === "str" || kind === "slice" || kind === "dyn";
}
