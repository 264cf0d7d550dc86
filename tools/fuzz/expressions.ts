// Random well-typed expressions. None changes a variable, so the borrow checker has no objection to any mix.
import type { Random } from "./random.ts";
import { BOOL, FLOATS, type IntType, type Type, type TypePool, type Variant } from "./types.ts";

export interface Place {
  readonly text: string;
  readonly type: Type;
}

export interface Signature {
  readonly name: string;
  /** What the first parameter is a `&mut` to, if there is such a parameter. */
  readonly borrows: Type | null;
  readonly inputs: readonly Type[];
  readonly output: Type;
}

/** About one operation in this many is left free to fail. */
const RISK = 40;

export function construct({ name, fields }: Variant, make: (type: Type, index: number) => string): string {
  return fields.length === 0 ? name : `${name}(${fields.map((type, index) => `${make(type, index)}, `).join("")})`;
}

export class Expressions {
  variables: Place[] = [];
  readonly constants: Place[] = [];
  readonly functions: Signature[] = [];
  #names = 0;

  constructor(readonly random: Random, readonly types: TypePool) {}

  freshName(): string {
    return `v${this.#names++}`;
  }

  isRisky(): boolean {
    return this.random.oneIn(RISK);
  }

  /** Runs `generate` with more variables in scope, and drops those and any that it declares. */
  scoped<T>(added: readonly Place[], generate: () => T): T {
    const outer = this.variables;
    this.variables = [...outer, ...added];
    const result = generate();
    this.variables = outer;
    return result;
  }

  /** The place itself, or a part of it. */
  within(place: Place, wanted?: Type): Place {
    const { random } = this;
    const { text, type } = place;
    if (type === wanted || (!wanted && random.oneIn(3))) return place;
    if (type.kind === "array") {
      return this.within({ text: `${text}[${this.index(type.length)}]`, type: type.element }, wanted);
    }
    // Only a place with a wanted type is sure to be just read.
    if (type.kind === "reference" && wanted && !(type.isSlice && type.referent === wanted)) {
      return this.within({ text: `(*${text})`, type: type.referent }, wanted);
    }
    if (type.kind !== "record") return place;
    const index = random.below(type.variant.fields.length);
    return this.within({ text: `${text}.${index}`, type: type.variant.fields[index]! }, wanted);
  }

  index(length: number): string {
    const counters = this.variables.filter(({ type }) => type.kind === "int");
    if (counters.length === 0 || this.random.oneIn(3)) return `${this.random.below(length)}`;
    return `${this.random.pick(counters).text} as usize % ${length + Number(this.isRisky())}`;
  }

  of(type: Type, depth: number): string {
    const { random } = this;
    if (depth <= 0 || random.oneIn(4)) return this.#existing(type) ?? this.#built(type, 0);
    switch (random.below(9)) {
      case 0:
        return `(if ${this.of(BOOL, depth - 1)} { ${this.of(type, depth - 1)} } else { ${this.of(type, depth - 1)} })`;
      case 1:
        return `(${this.match(() => this.of(type, depth - 1))})`;
      case 2:
      case 3: {
        const callees = this.functions.filter(({ output, borrows }) => output === type && !borrows);
        if (callees.length === 0) break;
        const { name, inputs } = random.pick(callees);
        return `${name}(${inputs.map((input) => this.of(input, depth - 1)).join(", ")})`;
      }
    }
    return this.#built(type, depth);
  }

  match(arm: () => string): string {
    const type = this.types.pick();
    const scrutinee = this.of(type, 1);
    const bind = (pattern: (binding: (type: Type) => string) => string): string => {
      const bound: Place[] = [];
      const text = pattern((type) => `mut ${bound[bound.push({ text: this.freshName(), type }) - 1]!.text}`);
      return `${text} => ${this.scoped(bound, arm)},`;
    };
    let arms: string[] = [];
    if (type.kind === "enum") arms = type.variants.map((variant) => bind((binding) => construct(variant, binding)));
    if (type.kind === "int") arms = this.random.several(1, 4, () => bind(() => this.#range(type)));
    if (type.kind === "array" && type.length > 1) {
      arms = [bind((binding) => `[${binding(type.element)}, .., ${binding(type.element)}]`)];
    }
    return `match ${scrutinee} { ${arms.join(" ")} _ => ${arm()} }`;
  }

  #range(type: IntType): string {
    const { random } = this;
    const low = random.below(12) - (type.isSigned ? 4 : 0);
    return random.pick([`${low}`, `${low} | ${low + 2}`, `${low}..=${low + random.below(100)}`, `${type.name}::MAX`]);
  }

  #existing(type: Type): string | null {
    const sources = [...this.variables, ...this.variables.slice(-4), ...this.constants.slice(0, 3)];
    for (let attempt = 0; attempt < 8 && sources.length > 0; attempt++) {
      const place = this.within(this.random.pick(sources), type);
      if (place.type === type) return place.text;
    }
    return null;
  }

  #built(type: Type, depth: number): string {
    const { random } = this;
    const part = (inner: Type): string => this.of(inner, depth - 1);
    switch (type.kind) {
      case "int":
        return depth > 0 ? this.#integer(type, part) : this.#literal(type);
      case "bool":
        return depth > 0 ? this.#condition(part) : `${random.oneIn(2)}`;
      case "float":
        if (depth <= 0) {
          return `(${random.below(2000) - 1000}.${random.below(100)}e${random.below(30) - 10}${type.name})`;
        }
        if (random.oneIn(3)) return `(${part(random.pick([this.types.integer(), ...FLOATS]))} as ${type.name})`;
        return `(${part(type)} ${random.pick(["+", "-", "*", "/", "%"])} ${part(type)})`;
      case "array":
        if (type.length > 5 || random.oneIn(2)) return `[${part(type.element)}; ${type.length}]`;
        return `[${Array.from({ length: type.length }, () => part(type.element)).join(", ")}]`;
      case "reference": {
        const outer = this.variables;
        this.variables = [];
        const value = this.of(type.referent, 0);
        this.variables = outer;
        return `(const { &${value} } as ${type.name})`;
      }
      case "record":
        return construct(type.variant, part);
      case "enum":
        return construct(random.pick(type.variants), part);
    }
  }

  #literal({ name, bits, isSigned }: IntType): string {
    const { random } = this;
    const raw = random.pick([
      BigInt(random.below(9)),
      random.bits(bits),
      random.bits(bits / 2),
      -1n,
      1n << BigInt(random.below(bits)),
    ]);
    return `(${isSigned ? BigInt.asIntN(bits, raw) : BigInt.asUintN(bits, raw)}${name})`;
  }

  #condition(part: (type: Type) => string): string {
    const { random } = this;
    if (random.oneIn(8)) return `(!${part(BOOL)})`;
    if (random.oneIn(4)) return `(${part(BOOL)} ${random.pick(["&&", "||", "^", "&", "=="])} ${part(BOOL)})`;
    const type = random.oneIn(6) ? random.pick(FLOATS) : this.types.integer();
    return `(${part(type)} ${random.pick(["==", "!=", "<", "<=", ">", ">="])} ${part(type)})`;
  }

  #integer(type: IntType, part: (type: Type) => string): string {
    const { random } = this;
    const left = part(type);
    const operation = (): string => random.pick(["add", "sub", "mul"]);
    if (this.isRisky()) return `(${left} ${random.pick(["+", "-", "*", "/", "%", "<<", ">>"])} ${part(type)})`;
    const forms = [
      () => `${left}.wrapping_${operation()}(${part(type)})`,
      () => `${left}.saturating_${operation()}(${part(type)})`,
      () => `(match ${left}.checked_${operation()}(${part(type)}) { Some(n) => n, None => ${part(type)} })`,
      () => `(${left} ${random.pick(["&", "|", "^"])} ${part(type)})`,
      () => `(${left} ${random.pick(["<<", ">>"])} ${random.pick([0, 1, 3, type.bits / 2, type.bits - 1])})`,
      () => `(${left} ${random.pick(["/", "%"])} ${random.pick([1, 2, 7, 16, 100])})`,
      () => `${left}.wrapping_${random.pick(["div", "rem"])}(${part(type)} | 1)`,
      () => `((${left} & 7) ${random.pick(["+", "*"])} (${part(type)} & 15))`,
      () =>
        `${left}.${random.pick(["rotate_left", "rotate_right", "wrapping_shl", "wrapping_shr"])}(${part(type)} as u32)`,
      () => `(${left}.${random.pick(["count_ones", "leading_zeros", "trailing_zeros"])}() as ${type.name})`,
      () => `${left}.${random.pick(["swap_bytes", "reverse_bits", "wrapping_neg", "to_le", "to_be"])}()`,
      () => `${type.name}::from_ne_bytes(${left}.to_${random.pick(["le", "be"])}_bytes())`,
      () =>
        `(unsafe { *(&${left} as *const ${type.name}).cast::<i8>().add(${
          random.below(type.bits / 8)
        }) } as ${type.name})`,
      () => `(${left} ^ ${random.pick(["size_of", "align_of"])}::<${this.types.pick().name}>() as ${type.name})`,
      () =>
        `(unsafe { mem::transmute::<_, usize>((${left} as *const u32).wrapping_add(${
          part(type)
        } as usize)) } as ${type.name})`,
      () => `${type.name}::from_be_bytes(${left}.to_le_bytes())`,
      () => `(!${left} ^ ${part(random.pick([this.types.integer(), BOOL, ...FLOATS]))} as ${type.name})`,
    ];
    return random.pick(forms)();
  }
}
