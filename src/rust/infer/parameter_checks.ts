// The checks on an item's list of generic parameters.
import { type AdtDef, type ImplDef, libraryName } from "../defs.ts";
import type { ast } from "../syntax/mod.ts";
import {
  declaredFieldTypes,
  declaredTypeOf,
  defaultOf,
  displayTy,
  fail,
  findInParts,
  genericsOf,
  HAS_PARAM,
  implTraitRef,
  ItemLowering,
  predicatesOf,
  type Ty,
} from "../types/mod.ts";
import { evaluateConstArgs, type GenericItem } from "./written_types.ts";

/** Each can fail by itself. */
export function parameterChecks(def: GenericItem): (() => void)[] {
  const { params } = def.item.generics;
  if (params.length === 0 || (def.kind === "impl" && def.isDerived)) return [];
  const each = params.flatMap((param, index) => [() => checkParameter(def, param), () => checkDefault(def, index)]);
  return [() => requireOrder(def.item.generics), ...each];
}

function requireOrder({ misplacedLifetime }: ast.Generics): void {
  if (misplacedLifetime) fail(null, misplacedLifetime, "lifetimes come before the other generic parameters");
}

function checkParameter(def: GenericItem, param: ast.GenericParam): void {
  const misplaced = param.attrs.find(({ name }) => name === "inline" || name === "repr");
  if (misplaced) fail(null, misplaced.span, `\`#[${misplaced.name}]\` does not apply to a generic parameter`);
  if (def.kind === "fn" && def.foreignAbi !== null) fail("E0044", def.span, "a foreign function cannot be generic");
  if (param.kind !== "const") return;
  const ty = new ItemLowering(def).type(param.type);
  if (ty.kind === "int" || ty.kind === "bool" || ty.kind === "char") return;
  const message = `a const parameter must be an integer, a \`bool\` or a \`char\`, not \`${displayTy(ty)}\``;
  fail(ty.flags & HAS_PARAM ? "E0770" : null, param.type.span, message);
}

function checkDefault(def: GenericItem, index: number): void {
  const { params } = def.item.generics;
  const param = params[index]!;
  if (!param.default) return;
  if (def.kind === "fn" || def.kind === "impl") {
    // For a type parameter this is a lint, and the default means nothing.
    if (param.kind === "const") fail(null, param.name.span, "a parameter of a function or impl cannot have a default");
    return;
  }
  if (params[index + 1] && !params[index + 1]!.default) {
    fail(null, param.name.span, "a parameter with a default must come after those without one");
  }
  const value = defaultOf(new ItemLowering(def), def, genericsOf(def).own.find(({ source }) => source === param)!)!;
  // As in rustc, the constants of a free alias wait until it is used.
  if (def.kind !== "type" && !(value.flags & HAS_PARAM)) evaluateConstArgs(value);
}

function findUnused(def: GenericItem, kind: ast.GenericParam["kind"], users: readonly Ty[]): ast.Ident | undefined {
  const unused = genericsOf(def).own.find(({ ty, source }) =>
    source?.kind === kind && !users.some((user) => findInParts(user, (part) => part === ty, HAS_PARAM))
  );
  return (unused?.source as ast.GenericParam | undefined)?.name;
}

/** A type parameter must be in a field, or follow from one through an associated type. */
export function requireUsedParameters(def: AdtDef): void {
  if (libraryName(def) === "PhantomData") return;
  const users = [...def.variants.flatMap(declaredFieldTypes), ...predicatesOf(def).flatMap(({ term }) => term ?? [])];
  const unused = findUnused(def, "type", users);
  if (unused) fail("E0392", unused.span, `\`${def.name}\` does not use its parameter \`${unused.name}\``);
}

/** Nothing could say which value a const parameter has, unless the impl's header or an associated type does. */
export function requireConstrainedConsts(def: ImplDef): void {
  const header = implTraitRef(def)?.args ?? [declaredTypeOf(def)];
  const users = [...header, ...predicatesOf(def).flatMap(({ term }) => term ?? [])];
  const unused = findUnused(def, "const", users);
  if (unused) fail("E0207", unused.span, `nothing in this impl's header says what \`${unused.name}\` is`);
}
