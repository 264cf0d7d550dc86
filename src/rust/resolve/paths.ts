// Resolves the paths in signatures and bodies, and checks that each names the right kind of thing.
import { type Diagnostic, error, unsupported } from "../../diagnostics/mod.ts";
import type { PathResolution, PathTarget } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import { barredUse, isBarred, lifetimeFault } from "./const_generics.ts";
import type { Variable } from "./locals.ts";
import {
  firstSegment,
  followPath,
  type GenericHit,
  lookupIn,
  lookupInPreludes,
  lookupLexically,
  PRIMITIVES,
} from "./lookup.ts";
import { describe, missingPrefix, notFound, pathText, possibleGap } from "./misses.ts";
import { type Binding, broken, diagnosticAt, type Miss, type Namespace, TYPES, VALUES } from "./modules.ts";
import type { Rib } from "./rib.ts";
import type { Walker } from "./walker.ts";

/** What a position expects of a path. */
export interface PathUse {
  readonly namespace: Namespace;
  readonly wanted: string;
  readonly missingCode: string;
  readonly wrongKindCode: string;
  accepts(target: PathTarget): boolean;
}

export const AS_VALUE: PathUse = {
  namespace: VALUES,
  wanted: "value",
  missingCode: "E0425",
  wrongKindCode: "E0423",
  accepts: () => true,
};

export const AS_TYPE: PathUse = {
  namespace: TYPES,
  wanted: "type",
  missingCode: "E0425",
  wrongKindCode: "E0573",
  accepts: ({ kind }) => kind !== "module" && kind !== "variant",
};

export const AS_TRAIT: PathUse = {
  namespace: TYPES,
  wanted: "trait",
  missingCode: "E0405",
  wrongKindCode: "E0404",
  accepts: ({ kind }) => kind === "trait",
};

export const AS_STRUCT: PathUse = {
  namespace: TYPES,
  wanted: "struct, variant or union",
  missingCode: "E0422",
  wrongKindCode: "E0574",
  accepts: (target) =>
    target.kind === "adt" ? target.item.kind !== "enum" : ["variant", "type", "selfType"].includes(target.kind),
};

export const AS_UNIT_PATTERN: PathUse = {
  namespace: VALUES,
  wanted: "constant, unit struct or unit variant",
  missingCode: "E0531",
  wrongKindCode: "E0532",
  accepts: (target) =>
    target.kind === "variant"
      ? target.item.shape === "unit"
      : ["const", "selfType", "genericParam"].includes(target.kind),
};

export const AS_TUPLE_PATTERN: PathUse = {
  namespace: VALUES,
  wanted: "tuple struct or tuple variant",
  missingCode: "E0531",
  wrongKindCode: "E0532",
  accepts: (target) => target.kind === "variant" ? target.item.shape === "tuple" : target.kind === "selfType",
};

export function resolvePath(walker: Walker, path: ast.Path, use: PathUse): void {
  path.scope = walker.rib;
  let fault: ast.Broken | null = null;
  for (const { args } of path.segments) {
    if (!args) continue;
    walker.genericArgs(args);
    for (const lifetime of args.lifetimes) fault ??= lifetimeFault(walker, lifetime);
  }
  const { qualifier } = path;
  if (qualifier) {
    qualifier.type = walker.type(qualifier.type);
    if (qualifier.trait) resolvePath(walker, qualifier.trait, AS_TRAIT);
    return;
  }
  const found = findPath(walker, path, use.namespace);
  const { length } = path.segments;
  if (fault) path.resolution = { target: fault, length };
  else if ("kind" in found) path.resolution = { target: broken(explainPath(walker, found, use)), length };
  else if (found.target.kind === "broken") {
    path.resolution = { target: broken(diagnosticAt(found.target.diagnostic, path.span)), length };
  } else if (found.length < length ? use === AS_TRAIT || found.target.kind === "variant" : !use.accepts(found.target)) {
    path.resolution = { target: broken(wrongKind(path, found, use)), length };
  } else path.resolution = found;
}

function wrongKind(path: ast.Path, { target, length }: PathResolution, use: PathUse): Diagnostic {
  const message = `a ${use.wanted} is needed here, but \`${pathText(path, length)}\` is ${describe(target)}`;
  if (length === path.segments.length) return error(use.wrongKindCode, path.span, message);
  return error("E0433", path.segments[length - 1]!.span, `${describe(target)} has no ${use.wanted} inside it`);
}

const KEYWORDS: ReadonlySet<string> = new Set(["$crate", "crate", "self", "super"]);

/** The path's meaning in a namespace, whatever kind of thing that is. */
export function findPath(walker: Walker, path: ast.Path, last: Namespace): PathResolution | Miss {
  const { rib } = walker;
  const { segments } = path;
  const head = segments[0]!;
  const namespace = segments.length > 1 ? TYPES : last;
  const variable = namespace === VALUES && !path.isGlobal ? findVariable(walker, head) : null;
  if (variable) return { target: variable.constDepth === walker.constDepth ? variable : notConstant(head), length: 1 };
  const first = path.isGlobal || KEYWORDS.has(head.name)
    ? firstSegment(rib, path, namespace, path.isGlobal)
    : lookupLexically(rib, head.name, namespace) ?? lookupInPreludes(rib.module, head.name, namespace);
  if (first && "generic" in first) {
    return { target: outerConstructor(first, namespace) ?? usableGeneric(walker, first, head), length: 1 };
  }
  const found = followPath(rib, path, first, last);
  // `use std::u8` hides neither the type `u8` nor `u8::from_str_radix`.
  const mayBePrimitive = "kind" in found
    ? found.index === 1
    : found.length === 1 && (found.binding.target.kind === "module" || found.binding.target.kind === "broken");
  const primitive = mayBePrimitive && namespace === TYPES && !path.isGlobal && PRIMITIVES.get(head.name);
  if (primitive) return { target: primitive.target as PathTarget, length: 1 };
  if ("kind" in found) return found;
  const target = first!.isAmbiguous ? ambiguous(head, first!) : found.binding.target as PathTarget;
  return { target, length: found.length };
}

function findVariable(walker: Walker, name: ast.Ident): Variable | null {
  const variable = walker.variables.find(name);
  for (let rib: Rib | null = walker.rib; variable && rib && rib.module !== variable.module; rib = rib.parent) {
    if (isSurely(lookupIn(rib.module, name.name, VALUES))) return null;
  }
  return variable;
}

function isSurely(binding: Binding | null): boolean {
  return binding !== null && binding.target.kind !== "broken";
}

function notConstant({ name, span }: ast.Ident): ast.Broken {
  const notes = [{ level: "help", message: "declare it with `const` if its value is known at compile time" } as const];
  return broken(error("E0435", span, `a constant cannot use the variable \`${name}\``, { notes }));
}

function ambiguous({ name, span }: ast.Ident, { isBehindGlobs }: Binding): ast.Broken {
  const notes = [{ level: "help", message: "import the one you mean by name" } as const];
  if (isBehindGlobs) return broken(unsupported(span, `choosing between two glob imports of \`${name}\``, { notes }));
  return broken(
    error("E0659", span, `\`${name}\` is ambiguous: two glob imports give it different meanings`, { notes }),
  );
}

/** An inner item may still call the `Self` constructor of an impl without parameters. */
function outerConstructor({ generic }: GenericHit, namespace: Namespace): PathTarget | null {
  const isPlain = generic.kind === "selfType" && generic.owner.item.generics.params.length === 0;
  return isPlain && namespace === VALUES ? generic : null;
}

function usableGeneric(walker: Walker, { generic, isOutOfReach }: GenericHit, { name, span }: ast.Ident): PathTarget {
  if (isOutOfReach) {
    return broken(
      error("E0401", span, `\`${name}\` belongs to an outer item, whose parameters an inner item cannot use`),
    );
  }
  walker.genericUses?.push({ generic, name, span });
  return isBarred(generic, walker.barredGenerics) ? barredUse(name, span) : generic;
}

function explainPath(walker: Walker, miss: Miss, use: PathUse): Diagnostic {
  const path = miss.path as ast.Path;
  const { name, span } = path.segments[miss.index]!;
  const isLast = miss.index === path.segments.length - 1;
  const isPlain = path.segments.length === 1 && !path.isGlobal;
  if (name === "Self") {
    return error(isLast ? "E0411" : "E0433", span, "`Self` has no meaning outside an impl, trait or type");
  }
  const mayBeVariable = isPlain && use === AS_VALUE;
  const cause = possibleGap(miss) ??
    (mayBeVariable ? walker.brokenPattern?.diagnostic ?? outerVariableError(walker, path.segments[0]!) : null);
  if (cause) return cause;
  if (isPlain && name === "self") return error("E0424", span, "`self` is not a parameter of this function");
  if (!isLast) return missingPrefix(miss, "E0433");
  const other = findPath(walker, path, use.namespace === TYPES ? VALUES : TYPES);
  if (!("kind" in other) && other.target.kind !== "broken" && other.length === path.segments.length) {
    return wrongKind(path, other, use);
  }
  const variables = mayBeVariable ? walker.variables.stack.map(({ local }) => local.name) : [];
  return notFound(miss, use.missingCode, use.wanted, variables);
}

function outerVariableError(walker: Walker, name: ast.Ident): Diagnostic | null {
  let isInInnerItem = false;
  for (let rib: Rib | null = walker.rib; rib; rib = rib.parent) {
    isInInnerItem ||= rib.item !== null;
    if (!isInInnerItem || !rib.outerVariables?.has(name.name)) continue;
    if (walker.item.kind !== "fn" || walker.constDepth > 0) return notConstant(name).diagnostic;
    const notes = [{ level: "help", message: "pass it as an argument, or use a closure" } as const];
    return error("E0434", name.span, `an inner function cannot use the outer variable \`${name.name}\``, { notes });
  }
  return null;
}
