// Types and functions, spelt so that they resolve at the place of baking.
import { spellType } from "../../eval/mod.ts";
import type { FnDef } from "../../rust/mod.ts";
import {
  declaredTypeOf,
  defPath,
  displayTy,
  type FnItemTy,
  genericsOf,
  implTraitRef,
  monomorphize,
  type Ty,
} from "../../rust/types/mod.ts";
import { identifier, type Names } from "./names.ts";
import { Refusal } from "./refusal.ts";

export function typeText(names: Names, ty: Ty): string {
  return spellType(ty, {
    pathOf: (def) => names.pathOf(def),
    nameless: (ty) => {
      throw new Refusal(`the type \`${displayTy(ty)}\` has no name`);
    },
    isSource: true,
  });
}

function argumentList(names: Names, args: readonly Ty[], opening: string): string {
  return args.length ? `${opening}${args.map((arg) => typeText(names, arg)).join(", ")}>` : "";
}

/** `<Type>` or `<Type as Trait>`, for a method with the arguments of its impl or trait. */
function qualifier(names: Names, def: FnDef, args: readonly Ty[]): string {
  const owner = def.parent!;
  const traitRef = owner.kind === "trait" ? { trait: owner, args } : owner.kind === "impl" ? implTraitRef(owner) : null;
  if (traitRef) {
    const [self, ...rest] = owner.kind === "trait" ? args : traitRef.args.map((arg) => monomorphize(arg, args));
    return `<${typeText(names, self!)} as ${names.pathOf(traitRef.trait)}${argumentList(names, rest, "<")}>`;
  }
  if (owner.kind !== "impl" || !names.canAccess(def.item.visibility, def)) {
    throw new Refusal(`the function \`${defPath(def)}\` is private`);
  }
  return `<${typeText(names, monomorphize(declaredTypeOf(owner), args))}>`;
}

export function functionPath(names: Names, { def, args }: FnItemTy): string {
  if (def.kind === "variant") return names.constructorOf(def) + argumentList(names, args, "::<");
  const isMethod = def.parent!.kind === "impl" || def.parent!.kind === "trait";
  const inherited = isMethod ? genericsOf(def.parent!).count : 0;
  const path = isMethod
    ? `${qualifier(names, def, args.slice(0, inherited))}::${identifier(def.name)}`
    : names.pathOf(def);
  // Arguments for `impl Trait` parameters come last, and cannot be written.
  return path + argumentList(names, args.slice(inherited, inherited + def.item.generics.params.length), "::<");
}
