// What the code at a position is about: a constant, a number that the compiler knows, or a type.
import { attempt, Failure, outermostCallSite, type Span } from "../../diagnostics/mod.ts";
import { walkBody } from "../../rust/checks/mod.ts";
import { checkItemSignature, constantNamedBy, hasBody, typedBody } from "../../rust/infer/mod.ts";
import type { AdtDef, BodyOwner, ConstOwner, Crate, Def, ItemDef, VariantDef } from "../../rust/mod.ts";
import { importedAt, itemsNear, Module } from "../../rust/resolve/mod.ts";
import type { ast } from "../../rust/syntax/mod.ts";
import {
  adtTy,
  anonConstType,
  declaredTypeOf,
  defPath,
  discriminantOf,
  discriminantType,
  genericsOf,
  identityArgs,
  type IntTy,
  ItemLowering,
  lowerArgs,
  lowerConstArg,
  lowerPathPrefix,
  NO_ARGS,
  type Ty,
} from "../../rust/types/mod.ts";
import { holds, isNamedAt, isWrittenAt } from "./places.ts";
import { type Enclosing, syntaxAround } from "./syntax_around.ts";

export interface ConstantTopic {
  readonly kind: "constant";
  readonly name: string;
  readonly def: ConstOwner;
  /** They may hold parameters. */
  readonly args: readonly Ty[];
}

export type Topic =
  | ConstantTopic
  /** `value` may throw a `Failure`. */
  | { readonly kind: "number"; readonly name: string; readonly ty: IntTy; value(): bigint }
  | { readonly kind: "type"; readonly ty: Ty };

export interface Found {
  readonly topic: Topic;
  readonly span: Span;
}

function orNull<T>(action: () => T): T | null {
  const result = attempt(action);
  return result instanceof Failure ? null : result;
}

/** Every module, and the items around a position, outermost first. */
export function itemsAround(crate: Crate, position: number): (ItemDef | Module)[] {
  const list =
    (): (ItemDef | Module)[] => [...itemsNear(crate, ({ span }) => holds(outermostCallSite(span), position))];
  const near = list();
  if (near.some((def) => !(def instanceof Module))) return near;
  // A procedural macro that has not run yet may be holding the item back.
  crate.session.resolver.items(crate, false);
  return list();
}

export function topicAt(crate: Crate, position: number): Found | null {
  for (const def of itemsAround(crate, position)) {
    const found = def instanceof Module ? topicInImports(def, position) : topicInItem(def, position);
    if (found) return found;
  }
  return null;
}

function topicInImports(module: Module, position: number): Found | null {
  const imported = importedAt(module, (name) => isWrittenAt(name, position));
  const topic = imported && orNull(() => topicOfDefinition(imported.def, module.crate));
  return topic && { topic, span: imported.span };
}

function topicInItem(def: ItemDef, position: number): Found | null {
  const named = def.kind === "impl" ? [] : [def, ...def.kind === "adt" ? def.variants : []];
  const declared = named.find(({ item }) => isNamedAt(def.crate, item.name, position));
  const own = declared && orNull(() => topicOfDefinition(declared, def.crate));
  if (own) return { topic: own, span: declared.item.name.span };
  for (const enclosing of syntaxAround(def, position)) {
    const topic = orNull(() => topicOfSyntax(enclosing, def));
    if (topic) return { topic, span: enclosing.span };
    // The name of a variable or function does not stand for the expression around it.
    if (enclosing.kind === "segment") break;
  }
  return null;
}

function constant(def: ConstOwner & ItemDef, args: readonly Ty[], from: Crate): Topic {
  return { kind: "constant", name: defPath(def, args, from), def, args };
}

function topicOfDefinition(def: Def, from: Crate): Topic | null {
  switch (def.kind) {
    case "const":
    case "static":
      return hasBody(def) ? constant(def, identityArgs(def), from) : null;
    case "variant":
      return def.parent.item.kind === "enum" ? discriminant(def, from) : topicOfDefinition(def.parent, from);
    case "adt":
      return { kind: "type", ty: adtTy(def, identityArgs(def)) };
    case "type":
      return { kind: "type", ty: declaredTypeOf(def) };
    default:
      return null;
  }
}

/** Where variants have fields and none is numbered, no program can read the number. */
function discriminant(variant: VariantDef, from: Crate): Topic | null {
  const { parent: adt, index } = variant;
  const isReadable = adt.variants.some(({ item }) => item.discriminant) ||
    adt.variants.every(({ item }) => item.fields.length === 0);
  if (!isReadable) return null;
  const name = defPath(variant, NO_ARGS, from);
  return { kind: "number", name, ty: discriminantType(adt), value: () => discriminantOf(adt, index) };
}

function topicOfSyntax(enclosing: Enclosing, item: ItemDef): Topic | null {
  switch (enclosing.kind) {
    case "segment":
      return topicOfSegment(enclosing, item);
    case "constBlock":
      return { kind: "constant", name: "const { … }", def: enclosing.def, args: identityArgs(item) };
    case "type":
      return { kind: "type", ty: new ItemLowering(item).type(enclosing.node) };
    case "length":
      return anonymous("length", enclosing.arg, item.crate.session.types.usize, item);
    case "discriminant":
      return anonymous("discriminant", enclosing.arg, discriminantType(item as AdtDef), item);
    case "argument": {
      // Its type is known only once the place that it stands in has been typed.
      const def = enclosing.arg.def!;
      if (!anonConstType(def)) attempt(() => checkItemSignature(item));
      if (!anonConstType(def) && isBodyOwner(enclosing.owner)) attempt(() => typedBody(enclosing.owner as BodyOwner));
      return anonConstType(def) ? { kind: "constant", name: "argument", def, args: NO_ARGS } : null;
    }
  }
}

function anonymous(name: string, arg: ast.ConstArg, ty: IntTy, item: ItemDef): Topic | null {
  const lowered = lowerConstArg(new ItemLowering(item), arg, ty);
  if (lowered.kind === "const") return { kind: "number", name, ty, value: () => lowered.data };
  return lowered.kind === "unevaluated" ? { kind: "constant", name, def: lowered.def, args: NO_ARGS } : null;
}

function isBodyOwner(def: Def): def is BodyOwner {
  return def.kind === "fn" || def.kind === "const" || def.kind === "static" ? hasBody(def) : !("item" in def);
}

function topicOfSegment(
  { path, index, owner, isConstructor }: Enclosing & { kind: "segment" },
  item: ItemDef,
): Topic | null {
  const { segments, resolution } = path;
  const { target, length = 0 } = resolution ?? {};
  const isLast = index === segments.length - 1;
  if (isLast && index >= length) {
    const associated = isBodyOwner(owner) && orNull(() => associatedConstant(owner, path));
    if (associated) return associated;
  }
  const lowering = new ItemLowering(item);
  if (target?.kind === "variant") {
    const isEnum = target.parent.item.kind === "enum";
    if (isEnum && index === length - 1) return discriminant(target, item.crate);
    if (index !== length - (isEnum ? 2 : 1)) return null;
    return {
      kind: "type",
      ty: adtTy(target.parent, lowerArgs(lowering, target.parent, segments[index]!, NO_ARGS, true)),
    };
  }
  if (index < length - 1) return null;
  if (target?.kind === "const" || target?.kind === "static") return topicOfDefinition(target, item.crate);
  // In an expression, arguments that are left out are inferred, and so need not be the defaults.
  const infers = (!isLast || isConstructor) && !(target?.kind === "adt" && genericsOf(target).count === 0);
  return { kind: "type", ty: lowerPathPrefix(lowering, path, index + 1, infers) };
}

function associatedConstant(owner: BodyOwner, path: ast.Path): Topic | null {
  const named = constantNamedBy(owner, path);
  if (named !== "open") return named && constant(named.def, named.args, owner.crate);
  let found: Topic | null = null;
  walkBody(owner, (expr) => {
    if (expr.kind === "namedConst" && expr.span === path.span) found = constant(expr.def, expr.args, owner.crate);
  });
  return found;
}
