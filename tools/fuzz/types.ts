// The types that a generated program uses. Each is made once, so they compare by identity.
import type { Random } from "./random.ts";

export interface Variant {
  /** The constructor's path. */
  readonly name: string;
  readonly fields: readonly Type[];
}

export type Type =
  | { readonly kind: "int"; readonly name: string; readonly bits: number; readonly isSigned: boolean }
  | { readonly kind: "float" | "bool"; readonly name: string }
  | { readonly kind: "array"; readonly name: string; readonly element: Type; readonly length: number }
  /** To a constant. With `isSlice` the referent is an array, seen as a slice. */
  | { readonly kind: "reference"; readonly name: string; readonly referent: Type; readonly isSlice: boolean }
  /** A tuple's constructor has no name. */
  | { readonly kind: "record"; readonly name: string; readonly variant: Variant }
  | { readonly kind: "enum"; readonly name: string; readonly variants: readonly Variant[] };

export type IntType = Extract<Type, { kind: "int" }>;

function integers(suffix: number | string, bits: number): IntType[] {
  return [false, true].map((isSigned) => ({ kind: "int", name: `${isSigned ? "i" : "u"}${suffix}`, bits, isSigned }));
}

export const BOOL: Type = { kind: "bool", name: "bool" };
export const FLOATS: readonly Type[] = [{ kind: "float", name: "f32" }, { kind: "float", name: "f64" }];

const DERIVE = "#[derive(Debug, Clone, Copy)]";
const list = (types: readonly Type[]): string => types.map(({ name }) => `${name}, `).join("");

export class TypePool {
  readonly all: Type[];
  readonly declarations: string[] = [];

  constructor(readonly random: Random, pointerBits: number) {
    const choices = [...[8, 16, 32, 64, 128].flatMap((bits) => integers(bits, bits)), ...integers("size", pointerBits)];
    this.all = [BOOL, random.pick(FLOATS), ...random.several(3, 5, () => random.pick(choices))];
    for (let index = 0; index < 9; index++) this.all.push(this.#compound(`T${index}`));
  }

  pick(): Type {
    return this.random.pick(this.all);
  }

  integer(): IntType {
    return this.random.pick(this.all.filter((type) => type.kind === "int"));
  }

  #fields(least: number, most: number): Type[] {
    return this.random.several(least, most, () => this.random.oneIn(2) ? this.integer() : this.pick());
  }

  #compound(name: string): Type {
    const { random } = this;
    switch (random.below(7)) {
      case 0: {
        const element = this.#fields(1, 1)[0]!;
        const length = element.kind === "int" && random.oneIn(4) ? 90 : 1 + random.below(5);
        return { kind: "array", name: `[${element.name}; ${length}]`, element, length };
      }
      case 1: {
        const fields = this.#fields(1, 3);
        return { kind: "record", name: `(${list(fields)})`, variant: { name: "", fields } };
      }
      case 2: {
        const fields = this.#fields(1, 1);
        const inner = fields[0]!.name;
        const variants = [{ name: `None::<${inner}>`, fields: [] }, { name: "Some", fields }];
        return { kind: "enum", name: `Option<${inner}>`, variants };
      }
      case 3: {
        const shapes = random.several(1, 4, () => this.#fields(0, 2));
        const body = shapes.map((fields, index) => `V${index}${fields.length > 0 ? `(${list(fields)})` : ""}`);
        this.declarations.push(
          `${DERIVE} ${random.oneIn(4) ? "#[repr(i16)] " : ""}enum ${name} { ${body.join(", ")} }`,
        );
        return {
          kind: "enum",
          name,
          variants: shapes.map((fields, index) => ({ name: `${name}::V${index}`, fields })),
        };
      }
      case 4: {
        const referent = this.pick();
        const isSlice = referent.kind === "array";
        return {
          kind: "reference",
          name: `&'static ${isSlice ? `[${referent.element.name}]` : referent.name}`,
          referent,
          isSlice,
        };
      }
      default: {
        const fields = this.#fields(1, 4);
        this.declarations.push(`${DERIVE} ${random.oneIn(3) ? "#[repr(C)] " : ""}struct ${name}(${list(fields)});`);
        return { kind: "record", name, variant: { name, fields } };
      }
    }
  }
}
