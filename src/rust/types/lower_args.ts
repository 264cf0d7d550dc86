// Generic arguments, const arguments among them.
import { counted, Failure, unsupported } from "../../diagnostics/mod.ts";
import type { AnonConstDef, ItemDef, PathTarget } from "../defs.ts";
import { query, sessionCache } from "../query.ts";
import type { Crate } from "../session.ts";
import type { ast } from "../syntax/mod.ts";
import { displayTy } from "./display.ts";
import { type GenericParam, genericsOf } from "./generics.ts";
import { fail, type Lowering } from "./lowering.ts";
import { findInParts, HAS_PARAM, NO_ARGS, substitute, type Ty, unevaluatedTy } from "./ty.ts";

const anonConsts = sessionCache<Crate, Map<AnonConstDef, Ty>>();

function anonConstTypes(crate: Crate): Map<AnonConstDef, Ty> {
  return anonConsts(crate.session).getOrInsertComputed(crate, () => new Map());
}

/** The array lengths and const arguments that have been met so far, but for plain literals and parameters. */
export function anonConstsOf(crate: Crate): AnonConstDef[] {
  return [...anonConstTypes(crate).keys()];
}

/** The type that the place of an anonymous constant demands. Known once that place has been lowered. */
export function anonConstType(def: AnonConstDef): Ty | undefined {
  return anonConstTypes(def.crate).get(def);
}

export function paramOf(target: Extract<PathTarget, { kind: "genericParam" }>): Ty {
  return genericsOf(target.owner).own.find((param) => param.source === target.param)!.ty;
}

/** The expression inside any number of parentheses and plain braces. */
function unbraced(expr: ast.Expr): ast.Expr {
  if (expr.kind === "paren") return unbraced(expr.inner);
  const isPlain = expr.kind === "block" && expr.block.statements.length === 0 && !expr.isUnsafe && !expr.label;
  return isPlain && expr.block.tail ? unbraced(expr.block.tail) : expr;
}

export function lowerConstArg(lowering: Lowering, arg: ast.ConstArg, ty: Ty): Ty {
  const expr = unbraced(arg.expr);
  if (expr.kind === "underscore") return lowering.placeholder(arg.span);
  if (expr.kind === "literal" && expr.literal.kind === "int" && ty.kind === "int") {
    const { value, suffix } = expr.literal;
    if ((suffix === "" || suffix === ty.data.name) && value >> BigInt(ty.data.bits - 1) === 0n) {
      return ty.types.constant(value);
    }
  }
  if (expr.kind === "path" && expr.path.segments.length === 1) {
    const target = expr.path.resolution?.target;
    if (target?.kind === "genericParam" && target.param.kind === "const") {
      if (lowering.within(target.owner).type(target.param.type) === ty) return paramOf(target);
      fail(null, arg.span, `the parameter \`${target.param.name.name}\` is not a \`${displayTy(ty)}\``);
    }
  }
  if (expr.kind === "broken") throw new Failure(expr.diagnostic);
  anonConstTypes(arg.def!.crate).set(arg.def!, ty);
  return unevaluatedTy(arg.def!, NO_ARGS);
}

/**
 * All generic arguments of `def`: `leading` (the parent's, or a trait's `Self`), then those that `segment` gives. With
 * `infers`, as in an expression, a segment without any leaves them all to inference.
 */
export function lowerArgs(
  lowering: Lowering,
  def: ItemDef,
  segment: ast.PathSegment,
  leading: readonly Ty[],
  infers: boolean,
): readonly Ty[] {
  const generics = genericsOf(def);
  const written = segment.args?.args ?? [];
  if (generics.count === leading.length && written.length === 0) return leading;
  const params = generics.own.slice(leading.length - generics.parentCount);
  const nameable = params.filter((param) => param.source?.kind !== "impl");
  if (written.length > nameable.length) wrongCount(def, segment, nameable.length);
  const args = [...leading];
  for (const [index, param] of params.entries()) {
    const arg = written[index];
    if (arg) args.push(lowerArg(lowering, def, param, arg));
    else if (param.source?.kind === "impl" || (infers && written.length === 0)) {
      args.push(lowering.placeholder(segment.span));
    } else args.push(substitute(defaultOf(lowering, def, param) ?? wrongCount(def, segment, nameable.length), args));
  }
  return args;
}

function wrongCount(def: ItemDef, segment: ast.PathSegment, expected: number): never {
  const given = segment.args?.args.length ?? 0;
  if (def.crate.isLibrary && given === expected + 1 && def.kind === "adt" && /^(Box|Vec|Rc|Arc)$/.test(def.name)) {
    throw new Failure(unsupported(segment.span, "allocator parameters"));
  }
  return fail("E0107", segment.span, `\`${def.name}\` takes ${counted(expected, "generic argument")}, not ${given}`);
}

function lowerArg(lowering: Lowering, def: ItemDef, { source }: GenericParam, arg: ast.Type | ast.ConstArg): Ty {
  if (source?.kind !== "const") {
    return arg.kind === "const" ? fail("E0747", arg.span, "a type is needed here, not a constant") : lowering.type(arg);
  }
  if (arg.kind === "const") return lowerConstArg(lowering, arg, lowering.within(def).type(source.type));
  const ty = lowering.type(arg);
  return arg.kind === "infer" ? ty : fail("E0747", arg.span, "a constant is needed here, not a type");
}

/** Each default is lowered in a query of its own, since it may name its own item. */
const defaults = query(
  ({ owner }: DefaultOf) => ({ action: `working out the defaults of \`${owner.name}\``, span: owner.span }),
  ({ lowering, source, index }: DefaultOf): Ty => {
    const written = source.default!;
    const ty = source.kind === "type"
      ? lowering.type(source.default!)
      : lowerConstArg(lowering, source.default!, lowering.type(source.type));
    if (!findInParts(ty, (part) => part.kind === "param" && part.data.index >= index, HAS_PARAM)) return ty;
    return fail("E0128", written.span, "a default can use only the parameters that are declared before it");
  },
);

interface DefaultOf {
  readonly crate: Crate;
  readonly owner: ItemDef;
  readonly lowering: Lowering;
  readonly source: ast.GenericParam;
  readonly index: number;
}

const defaultKeys = sessionCache<ast.GenericParam, DefaultOf>();

/** In terms of the earlier parameters; null if there is none. */
export function defaultOf(lowering: Lowering, owner: ItemDef, { ty, source }: GenericParam): Ty | null {
  if (!source || source.kind === "impl" || !source.default) return null;
  const { crate } = owner;
  const create = (): DefaultOf => ({ crate, owner, lowering: lowering.within(owner), source, index: ty.data.index });
  return defaults(defaultKeys(crate.session).getOrInsertComputed(source, create));
}
