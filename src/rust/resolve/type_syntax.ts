// Resolves types, bounds and generic arguments.
import { type ast, parseType } from "../syntax/mod.ts";
import { isPlainName, lifetimeFault } from "./const_generics.ts";
import { TYPES, VALUES } from "./modules.ts";
import { AS_TRAIT, AS_TYPE, findPath, resolvePath } from "./paths.ts";
import type { Walker } from "./walker.ts";

export function resolveType(walker: Walker, type: ast.Type): ast.Type {
  const fault = type.kind === "ref" && type.lifetime && lifetimeFault(walker, type.lifetime);
  if (fault) return fault;
  switch (type.kind) {
    case "path":
      resolvePath(walker, type.path, AS_TYPE);
      break;
    case "ref":
    case "ptr":
      type.pointee = resolveType(walker, type.pointee);
      break;
    case "array":
      type.element = resolveType(walker, type.element);
      walker.constArg(type.length);
      break;
    case "slice":
      type.element = resolveType(walker, type.element);
      break;
    case "tuple":
      type.elements = type.elements.map((element) => resolveType(walker, element));
      break;
    case "fn":
      type.inputs = type.inputs.flatMap((input, index) => {
        const active = walker.isActive(type.inputAttrs?.[index] ?? [], input.span);
        return active === true ? resolveType(walker, input) : active || [];
      });
      type.inputAttrs = undefined;
      type.output &&= resolveType(walker, type.output);
      break;
    case "dyn":
    case "impl":
      resolveBounds(walker, type.bounds);
      break;
    case "macro":
      return walker.expand(type.call, (output) => resolveType(walker, parseType(output.trees, output)));
  }
  return type;
}

export function resolveBounds(walker: Walker, bounds: readonly ast.Bound[]): void {
  for (const bound of bounds) if (bound.kind === "trait") resolvePath(walker, bound.path, AS_TRAIT);
}

export function resolveGenericArgs(walker: Walker, { args, constraints }: ast.GenericArgs): void {
  for (let index = 0; index < args.length; index++) args[index] = resolveGenericArg(walker, args[index]!);
  for (const constraint of constraints) {
    if (constraint.name.args) resolveGenericArgs(walker, constraint.name.args);
    constraint.type &&= resolveType(walker, constraint.type);
    resolveBounds(walker, constraint.bounds);
  }
}

function resolveGenericArg(walker: Walker, written: ast.Type | ast.ConstArg): ast.Type | ast.ConstArg {
  const { span } = written;
  const arg: ast.Type | ast.ConstArg = written.kind === "path" && namesOnlyValue(walker, written.path)
    ? { kind: "const", expr: { kind: "path", span, path: written.path }, span, def: null }
    : written;
  if (arg.kind !== "const") return resolveType(walker, arg);
  walker.constArg(arg);
  return arg;
}

function namesOnlyValue(walker: Walker, path: ast.Path): boolean {
  return isPlainName(path) && "kind" in findPath(walker, path, TYPES) && !("kind" in findPath(walker, path, VALUES));
}
