// Types and predicates as messages show them.
import type { Def } from "../defs.ts";
import { genericsOf } from "./generics.ts";
import { fnTraitName } from "./library_items.ts";
import type { Predicate } from "./predicate.ts";
import { type DynTy, type FnPtrTy, isUnit, type Ty } from "./ty.ts";

/** Types can double in size at each level of a runaway instantiation; their text must not. */
const MAX_LENGTH = 2000;

export function displayTy(ty: Ty): string {
  return new TypePrinter().type(ty);
}

/** `<A, B>` for the parameters that `def` itself declares, or nothing. */
export function displayOwnArgs(def: Def, args: readonly Ty[]): string {
  return new TypePrinter().ownArgs(def, args);
}

export function displayPredicate(predicate: Predicate): string {
  const self = displayTy(predicate.args[0]!);
  if (predicate.kind === "sized") return `${self}: Sized`;
  if (predicate.kind === "refinement") return `${self} == ${displayTy(predicate.term)}`;
  if (predicate.kind === "trait") {
    return `${self}: ${predicate.def.name}${displayOwnArgs(predicate.def, predicate.args)}`;
  }
  return `${new TypePrinter().projection(predicate.def, predicate.args)} == ${displayTy(predicate.term)}`;
}

class TypePrinter {
  #budget = MAX_LENGTH;

  type(ty: Ty): string {
    if ((this.#budget -= 4) < 0) return "…";
    switch (ty.kind) {
      case "bool":
      case "char":
      case "str":
        return ty.kind;
      case "never":
        return "!";
      case "int":
      case "param":
        return ty.data.name;
      case "float":
        return `f${ty.data}`;
      case "adt":
        return ty.def.name + this.ownArgs(ty.def, ty.args);
      case "ref":
        return `&${ty.data ? "mut " : ""}${this.#pointee(ty.args[0])}`;
      case "ptr":
        return `*${ty.data ? "mut" : "const"} ${this.#pointee(ty.args[0])}`;
      case "array":
        return `[${this.type(ty.args[0])}; ${this.type(ty.args[1])}]`;
      case "slice":
        return `[${this.type(ty.args[0])}]`;
      case "tuple":
        return `(${this.#list(ty.args)}${ty.args.length === 1 ? "," : ""})`;
      case "fnItem":
        return `{fn ${ty.def.name}${this.ownArgs(ty.def, ty.args)}}`;
      case "fnPtr":
        return this.#fnPointer(ty);
      case "closure":
        return "{closure}";
      case "dyn":
        return this.#dyn(ty);
      case "dynBound":
        return ty.def.name;
      case "projection":
        return this.projection(ty.def, ty.args);
      case "opaque":
        return `impl ${
          ty.data.node.bounds.map((bound) => ty.def.crate.session.sources.textOf(bound.span)).join(" + ")
        }`;
      case "const":
        return `${ty.data}`;
      case "unevaluated":
        return ty.def.crate.session.sources.textOf(ty.def.span);
      case "infer":
        if (ty.data.value) return this.type(ty.data.value);
        return ty.data.sort === "type" ? "_" : ty.data.sort === "int" ? "{integer}" : "{float}";
      case "error":
        return "_";
    }
  }

  ownArgs(def: Def, args: readonly Ty[]): string {
    const shown = this.#shownArgs(def, args);
    return shown.length > 0 ? `<${shown.join(", ")}>` : "";
  }

  projection(def: Def, args: readonly Ty[]): string {
    const trait = def.parent!;
    return `<${this.type(args[0]!)} as ${trait.name}${this.ownArgs(trait, args)}>::${def.name}${
      this.ownArgs(def, args)
    }`;
  }

  #shownArgs(def: Def, args: readonly Ty[]): string[] {
    return genericsOf(def).own.flatMap(({ ty, source }) => {
      const arg = args[ty.data.index];
      if (!arg || !source) return [];
      if (arg.kind !== "const" || source.kind !== "const" || source.type.kind !== "path") return [this.type(arg)];
      const typeName = source.type.path.segments.at(-1)!.name;
      if (typeName === "bool") return [`${arg.data !== 0n}`];
      return [typeName === "char" ? `'${String.fromCodePoint(Number(arg.data))}'` : `${arg.data}`];
    });
  }

  #list(types: readonly Ty[]): string {
    return types.map((ty) => this.type(ty)).join(", ");
  }

  #pointee(ty: Ty): string {
    const needsParentheses = ty.kind === "dyn" && ty.args.filter((bound) => bound.def.kind === "trait").length > 1;
    return needsParentheses ? `(${this.type(ty)})` : this.type(ty);
  }

  #returning(output: Ty): string {
    return isUnit(output) ? "" : ` -> ${this.type(output)}`;
  }

  #fnPointer({ data, args }: FnPtrTy): string {
    const qualifiers = (data.isUnsafe ? "unsafe " : "") + (data.abi === "Rust" ? "" : `extern "${data.abi}" `);
    const inputs = this.#list(args.slice(0, -1)) + (data.isVariadic ? ", ..." : "");
    return `${qualifiers}fn(${inputs})${this.#returning(args.at(-1)!)}`;
  }

  #dyn(ty: DynTy): string {
    const values = ty.args.filter((bound) => bound.def.kind === "type");
    const traits = ty.args.flatMap(({ def, args }, index) => {
      if (def.kind !== "trait") return [];
      if (fnTraitName(def) && values[0]) {
        return [`${def.name}(${this.#list(args[0]!.args)})${this.#returning(values[0].args.at(-1)!)}`];
      }
      const shown = this.#shownArgs(def, [ty, ...args]);
      if (index === 0) shown.push(...values.map((value) => `${value.def.name} = ${this.type(value.args.at(-1)!)}`));
      return [shown.length > 0 ? `${def.name}<${shown.join(", ")}>` : def.name];
    });
    return `dyn ${traits.join(" + ")}`;
  }
}
