// Seeded programs of const functions and constants. Some constants panic or have undefined behaviour.
import type { Target } from "../../src/rust/mod.ts";
import { Expressions, type Place } from "./expressions.ts";
import { Random } from "./random.ts";
import { BOOL, type Type, TypePool } from "./types.ts";

const PRELUDE = [
  "#![allow(warnings, arithmetic_overflow, unconditional_panic, long_running_const_eval, invalid_reference_casting)]",
  "use core::mem::{self, MaybeUninit};",
];

export interface GeneratedProgram {
  /** One item a line. */
  readonly source: string;
  /** Undefined for the host. */
  readonly triple: string | undefined;
  readonly constants: readonly { readonly name: string; readonly line: number; readonly type: Type }[];
}

class Statements extends Expressions {
  #loopDepth = 0;

  block(depth: number, result: Type | null): string {
    return this.scoped([], () => {
      const statements = this.random.several(1, 2 + 2 * depth, () => this.#statement(depth));
      return `{ ${statements.join(" ")} ${result ? this.of(result, 2) : ""} }`;
    });
  }

  #declare(type: Type, value: string): string {
    const text = this.freshName();
    this.variables.push({ text, type });
    return `let mut ${text}: ${type.name} = ${value};`;
  }

  #statement(depth: number): string {
    const { random } = this;
    const choice = this.variables.length < 2 ? 0 : random.below(depth > 0 ? 12 : 8);
    if (choice < 2) {
      const type = this.types.pick();
      return this.#declare(type, this.of(type, 2));
    }
    const variable = random.pick(this.variables);
    const place = this.within(variable);
    switch (choice) {
      case 2:
      case 3:
        return `${place.text} = ${this.of(place.type, 3)};`;
      case 4:
        return `{ let value = ${this.of(place.type, 1)}; let part = &mut ${place.text}; *part = value; } ${
          this.#declare(variable.type, variable.text)
        }`;
      case 5:
        return this.#unsafe(place);
      case 6:
        return this.#call();
      case 7:
        return this.#exit();
      case 8:
        return `if ${this.of(BOOL, 2)} ${this.block(depth - 1, null)} else ${this.block(depth - 1, null)}`;
      case 9:
        return this.match(() => this.block(depth - 1, null));
      default:
        return this.#loop(depth);
    }
  }

  #exit(): string {
    if (this.isRisky()) return `assert!(${this.of(BOOL, 1)}, "generated");`;
    return this.#loopDepth > 0 ? `if ${this.of(BOOL, 1)} { ${this.random.pick(["break", "continue"])}; }` : "";
  }

  #loop(depth: number): string {
    const counter = this.freshName();
    const type = this.types.integer();
    this.#loopDepth++;
    const body = this.scoped([], () => this.#declare(type, counter) + this.block(depth - 1, null));
    this.#loopDepth--;
    return `let mut ${counter} = 0${type.name}; while ${counter} < ${
      1 + this.random.below(5)
    } { ${counter} += 1; ${body} }`;
  }

  #call(): string {
    if (this.functions.length === 0) return "";
    const { name, borrows, inputs, output } = this.random.pick(this.functions);
    const values = `(${inputs.map((input) => `${this.of(input, 1)}, `).join("")})`;
    const args = inputs.map((_, index) => `args.${index}`);
    if (!borrows) return this.#declare(output, `{ let args = ${values}; ${name}(${args.join(", ")}) }`);
    const target = this.variables.findLast(({ type }) => type === borrows);
    const setUp = target ? "" : this.#declare(borrows, this.of(borrows, 1));
    const borrowed = `&mut ${(target ?? this.variables.at(-1)!).text}`;
    return setUp + this.#declare(output, `{ let args = ${values}; ${name}(${[borrowed, ...args].join(", ")}) }`);
  }

  #unsafe({ text, type }: Place): string {
    const { random } = this;
    const { name } = type;
    const value = this.of(type, 1);
    const bytes = `[MaybeUninit<u8>; size_of::<${name}>()]`;
    const sound = [
      `let p = &raw mut ${text}; p.write(value); value = *p;`,
      `let p = &raw mut ${text}; *p.wrapping_sub(3).wrapping_add(4).sub(1) = value;`,
      `mem::swap(&mut ${text}, &mut value);`,
      `let mut rest: &mut [${name}] = &mut [value; 3];
       while let [first, others @ ..] = rest { *first = mem::replace(&mut ${text}, *first); rest = others; }`,
      `let (mut previous, mut left) = (${text}, 3);
       while left > 0 { (previous, value) = (value, previous); left -= 1; }`,
      `let cell = core::cell::Cell::new(value); let (a, b) = (&cell, &cell);
       ${text} = a.replace(${text}); value = b.get();`,
      `let raw: ${bytes} = mem::transmute(value); value = mem::transmute(raw);`,
      `let mut slot = MaybeUninit::<${name}>::uninit(); slot.write(value); value = slot.assume_init();`,
      `let mut pair = [value, ${text}]; let p = pair.as_mut_ptr(); p.copy_from(p.add(1), 1); value = pair[0];`,
      `let mut pair = [value, ${text}]; let (a, b) = pair.split_at_mut(1);
       mem::swap(&mut a[0], &mut b[0]); value = pair[0];`,
      `let holder = (Some(&value), 1u8); if let (Some(seen), _) = holder { ${text} = *seen; }`,
    ];
    const suspect = [
      `value = *(&raw const value).add(${1 + random.below(2)});`,
      `let p = { let gone = value; &raw const gone }; value = *p;`,
      `value = MaybeUninit::uninit().assume_init();`,
      `value = MaybeUninit::zeroed().assume_init();`,
      `*(&value as *const ${name} as *mut ${name}) = ${text};`,
      `let pair = [value; 2]; value = *pair.as_ptr().byte_add(1);`,
      `let mut raw: ${bytes} = mem::transmute(value);
       if let [.., last] = raw.as_mut_slice() { *last = MaybeUninit::new(${random.below(4)}); }
       value = mem::transmute(raw);`,
      `let raw: [u8; size_of::<${name}>()] = mem::transmute(value);
       if let [.., last] = raw.as_slice() { let _seen = *last + 0; }`,
    ];
    const action = random.pick(random.oneIn(8) ? suspect : sound).replaceAll(/\n +/g, " ");
    return this.#declare(type, `unsafe { let mut value = ${value}; ${action} value }`);
  }
}

function functionItem(code: Statements, name: string): string {
  const { random, types } = code;
  const borrows = random.oneIn(3) ? types.pick() : null;
  const inputs = random.several(1, 3, () => ({ text: code.freshName(), type: types.pick() }));
  const output = types.pick();
  const parameters = inputs.map(({ text, type }) => `mut ${text}: ${type.name}`);
  if (borrows) parameters.unshift(`target: &mut ${borrows.name}`);
  const visible = borrows ? [...inputs, { text: "(*target)", type: borrows }] : inputs;
  const body = code.scoped(
    visible,
    () => random.oneIn(3) ? `{ ${code.of(output, 3)} }` : code.block(random.below(2), output),
  );
  code.functions.push({ name, borrows, inputs: inputs.map(({ type }) => type), output });
  return `const fn ${name}(${parameters.join(", ")}) -> ${output.name} ${body}`;
}

export function generateProgram(seed: number, target?: Target): GeneratedProgram {
  const random = new Random(seed);
  const types = new TypePool(random, 8 * (target?.pointerSize ?? 8));
  const code = new Statements(random, types);
  const lines = [...PRELUDE, ...types.declarations];
  if (target) lines[0] += " #![no_std]";
  for (const text of ["K0", "K1"]) {
    const type = types.pick();
    lines.push(`const ${text}: ${type.name} = ${code.of(type, 0)};`);
    code.constants.push({ text, type });
  }
  for (let index = 0; index < 10; index++) lines.push(functionItem(code, `f${index}`));
  const constants = Array.from({ length: 8 }, (_, index) => {
    const name = `C${index}`;
    const state = random.several(3, 3, () => ({ text: code.freshName(), type: types.pick() }));
    const start = state.map(({ text, type }) => `let mut ${text}: ${type.name} = ${code.of(type, 1)};`).join(" ");
    const body = code.scoped(state, () => code.block(2, null));
    const fields = state.map(({ type }) => type);
    const type: Type = {
      kind: "record",
      name: `(${fields.map(({ name }) => name).join(", ")})`,
      variant: { name: "", fields },
    };
    const value = state.map(({ text }) => text).join(", ");
    const work = `let mut round = 0; while round < 3 { round += 1; ${body} }`;
    return { name, type, line: lines.push(`const ${name}: ${type.name} = { ${start} ${work} (${value}) };`) };
  });
  return { source: `${lines.join("\n")}\n`, triple: target?.triple, constants };
}
