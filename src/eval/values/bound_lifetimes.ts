// `type_name` spells a reference whose lifetime a function pointer or trait object binds as `&'_ T`, and any other as
// `&T`. kiln's types carry no lifetimes, so this looks for the place where such a type was written: in the constant's
// declaration, or in the aliases and fields that its type leads to.
import { attempt, Failure } from "../../diagnostics/mod.ts";
import type { Def } from "../../rust/mod.ts";
import type { ast } from "../../rust/syntax/mod.ts";
import { HAS_ALIAS, HAS_PARAM, ItemLowering, type Ty } from "../../rust/types/mod.ts";

type ItemDef = NonNullable<ItemLowering["item"]>;

interface Written {
  readonly node: ast.Type;
  readonly item: ItemDef;
}

/** The types among a path's arguments, and then the values of its associated types. */
function argumentsOf({ segments }: ast.Path): ast.Type[] {
  const { args = [], constraints = [] } = segments.at(-1)!.args ?? {};
  return [...args.filter((arg) => arg.kind !== "const"), ...constraints.flatMap(({ type }) => type ?? [])];
}

/** In the order in which they are spelt. */
function childrenOf(node: ast.Type): readonly ast.Type[] {
  switch (node.kind) {
    case "path":
      return argumentsOf(node.path);
    case "ref":
    case "ptr":
      return [node.pointee];
    case "array":
    case "slice":
      return [node.element];
    case "tuple":
      return node.elements;
    case "fn":
      return node.output ? [...node.inputs, node.output] : node.inputs;
    case "dyn":
      return node.bounds.flatMap((bound) => bound.kind === "trait" ? argumentsOf(bound.path) : []);
    default:
      return [];
  }
}

function typesDeclaredBy(def: Def): readonly ast.Type[] {
  if (def.kind === "adt") return def.variants.flatMap(({ item }) => item.fields.map(({ type }) => type));
  const isTyped = def.kind === "const" || def.kind === "static" || def.kind === "type";
  return isTyped && def.item.type ? [def.item.type] : [];
}

/** The nearest to `owner` come first. */
function writtenBinders(owner: Def | undefined, root: Ty): Written[] {
  const types = new Set([root]);
  for (const ty of types) for (const arg of ty.args) types.add(arg);
  const items = new Set([owner, ...types.values().map(({ def }) => def)]);
  const binders: Written[] = [];
  for (const item of items as Set<ItemDef | undefined>) {
    if (!item || item.crate.isLibrary || !["const", "static", "type", "adt"].includes(item.kind)) continue;
    item.crate.session.resolver.resolveSignature(item);
    const nodes = [...typesDeclaredBy(item)];
    for (const node of nodes) {
      if (node.kind === "fn" || node.kind === "dyn") binders.push({ node, item });
      const target = node.kind === "path" ? node.path.resolution?.target : null;
      if (target?.kind === "type" || target?.kind === "adt") items.add(target);
      nodes.push(...childrenOf(node));
    }
  }
  return binders;
}

function isInstanceOf(pattern: Ty, ty: Ty): boolean {
  if (!(pattern.flags & (HAS_PARAM | HAS_ALIAS))) return pattern === ty;
  if (pattern.args.length === 0 || pattern.kind === "projection") return true;
  return pattern.kind === ty.kind && pattern.def === ty.def && pattern.args.length === ty.args.length &&
    pattern.args.every((arg, index) => isInstanceOf(arg, ty.args[index]!));
}

/** Says of each reference in a type, as it is spelt from left to right, whether its lifetime is bound. */
export class Lifetimes {
  #binders: readonly Written[] | undefined;

  constructor(private readonly owner: Def | undefined, private readonly root: Ty) {}

  /** The answers for the references in a function pointer or trait object, but for those in another one inside it. */
  within(binder: Ty): boolean[] {
    this.#binders ??= writtenBinders(this.owner, this.root);
    const written = this.#binders.find(({ node, item }) => {
      const pattern = attempt(() => new ItemLowering(item).type(node));
      return !(pattern instanceof Failure) && isInstanceOf(pattern, binder);
    });
    return answers(binder, written?.node, written?.item, isCallable(binder));
  }
}

function isCallable(binder: Ty): boolean {
  return binder.kind === "fnPtr" || /^Fn(Mut|Once)?$/.test(binder.args[0]?.def?.name ?? "");
}

function isFree(lifetime: string, item: ItemDef): boolean {
  const declared = "generics" in item.item ? item.item.generics.lifetimes : [];
  return lifetime === "'static" || declared.some(({ name }) => name === lifetime);
}

/** Where `node` is unknown, lifetimes are taken to be left out, as most are. */
function answers(ty: Ty, node: ast.Type | undefined, item: ItemDef | undefined, bindsElided: boolean): boolean[] {
  const target = node?.kind === "path" ? node.path.resolution?.target : null;
  if (target?.kind === "genericParam") bindsElided = false;
  const children = node && target?.kind !== "type" ? childrenOf(node) : [];
  const parts = (ty.kind === "dyn" ? ty.args.flatMap(boundArguments) : ty.args).filter(({ kind }) => kind !== "const");
  const inner = parts.flatMap((part, index) =>
    part.kind === "fnPtr" || part.kind === "dyn" ? [] : answers(part, children[index], item, bindsElided)
  );
  if (ty.kind !== "ref") return inner;
  const lifetime = node?.kind === "ref" ? node.lifetime?.name : undefined;
  return [lifetime && lifetime !== "'_" ? !isFree(lifetime, item!) : bindsElided, ...inner];
}

function boundArguments({ def, args }: Ty): readonly Ty[] {
  return def!.kind === "type" ? args.slice(-1) : args;
}
