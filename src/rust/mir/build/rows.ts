// Patterns flattened for matching: what is left to test, and what to bind afterwards.
import { attempt, Failure, type Span } from "../../../diagnostics/mod.ts";
import { type BindingPattern, forEachBinding } from "../../captures/mod.ts";
import type { VariantDef } from "../../defs.ts";
import type { Pattern, Ty } from "../../types/mod.ts";
import { boundsOf, knownLength } from "../constants.ts";
import type { Place, Projection } from "../mir.ts";
import { type EvaluatedPattern, evaluatePattern, type ValuePattern } from "../patterns/evaluate.ts";
import { project } from "../visit.ts";
import type { Builder } from "./builder.ts";

/** A part of the matched value. Equal parts are one object, so that rows can share a test. */
export class Subject {
  #parts: Map<string, Subject> | undefined;

  constructor(readonly place: Place, readonly ty: Ty) {}

  part(key: string, projection: Projection): Subject {
    let part = (this.#parts ??= new Map()).get(key);
    if (!part) this.#parts.set(key, part = new Subject(project(this.place, projection), projection.ty));
    return part;
  }
}

export interface Binding {
  readonly pattern: BindingPattern;
  readonly place: Place;
}

/** That a number lies in `low..=high`: the subject itself, the index of its variant, or its length. */
export interface IntervalTest {
  readonly kind: "interval";
  readonly subject: Subject;
  readonly low: bigint;
  readonly high: bigint;
  /** Valid only once this test has passed. */
  readonly inner: readonly Test[];
  readonly span: Span;
}

/** A comparison of floats, pointers or strings. */
export interface ValueTest {
  readonly kind: "value";
  readonly subject: Subject;
  readonly pattern: ValuePattern;
}

export interface OrTest {
  readonly kind: "or";
  readonly alternatives: readonly Flattened[];
  readonly bindsVariables: boolean;
}

export type Test = IntervalTest | ValueTest | OrTest;

export interface Flattened {
  readonly tests: Test[];
  readonly bindings: Binding[];
}

export const MAX_LENGTH = (1n << 64n) - 1n;

export function flatten(builder: Builder, pattern: Pattern, subject: Subject): Flattened {
  const flattener = new Flattener(builder);
  const tests: Test[] = [];
  flattener.add(pattern, subject, tests);
  return { tests, bindings: flattener.bindings };
}

class Flattener {
  readonly bindings: Binding[] = [];

  constructor(readonly builder: Builder) {}

  add(written: Pattern, subject: Subject, tests: Test[]): void {
    const pattern = this.#evaluate(written);
    switch (pattern?.kind) {
      case "binding":
        // The inner variables come first: they may copy out of what this one moves.
        if (pattern.subpattern) this.add(pattern.subpattern, subject, tests);
        return void this.bindings.push({ pattern, place: subject.place });
      case "deref":
        return this.add(pattern.inner, subject.part("*", { kind: "deref", ty: pattern.inner.ty }), tests);
      case "fields":
        return this.#addFields(pattern, subject, tests);
      case "slice":
        return this.#addSlice(pattern, subject, tests);
      case "string":
      case "scalars":
        return this.#addValue(pattern, subject, tests);
      case "or": {
        const alternatives = pattern.alternatives.map((alternative) => flatten(this.builder, alternative, subject));
        let bindsVariables = false;
        forEachBinding(pattern, () => bindsVariables = true);
        tests.push({ kind: "or", alternatives, bindsVariables });
      }
    }
  }

  #evaluate(pattern: Pattern): EvaluatedPattern | null {
    const evaluated = attempt(() => evaluatePattern(pattern, this.builder.owner));
    if (!(evaluated instanceof Failure)) return evaluated;
    for (const diagnostic of evaluated.diagnostics) this.builder.errors.push(diagnostic);
    return null;
  }

  #addValue(pattern: ValuePattern, subject: Subject, tests: Test[]): void {
    const { ty, span } = pattern;
    if (pattern.kind === "string" || ty.kind === "float" || ty.kind === "ptr") {
      return void tests.push({ kind: "value", subject, pattern });
    }
    const low = pattern.start ?? boundsOf(ty)[0];
    const high = pattern.end === null ? boundsOf(ty)[1] : pattern.isInclusive ? pattern.end : pattern.end - 1n;
    tests.push({ kind: "interval", subject, low, high, inner: [], span });
  }

  #addFields(pattern: Extract<Pattern, { kind: "fields" }>, subject: Subject, tests: Test[]): void {
    const variant: VariantDef | null = pattern.variant?.parent.item.kind === "enum" ? pattern.variant : null;
    let inner = tests;
    if (variant && variant.parent.variants.length > 1) {
      const index = BigInt(variant.index);
      tests.push({ kind: "interval", subject, low: index, high: index, inner: inner = [], span: pattern.span });
    }
    for (const { index, pattern: field } of pattern.fields) {
      if (field.kind === "wild") continue;
      const part = subject.part(`${variant?.index}.${index}`, { kind: "field", ty: field.ty, index, variant });
      this.add(field, part, inner);
    }
  }

  #addSlice(pattern: Extract<Pattern, { kind: "slice" }>, subject: Subject, tests: Test[]): void {
    const { prefix, rest, suffix, span } = pattern;
    const count = prefix.length + suffix.length;
    if (rest && count === 0) return this.add(rest, subject, tests);
    let inner = tests;
    if (subject.ty.kind === "slice") {
      const low = BigInt(count);
      tests.push({ kind: "interval", subject, low, high: rest ? MAX_LENGTH : low, inner: inner = [], span });
    }
    const addElement = (element: Pattern, offset: number, fromEnd: boolean): void => {
      const projection: Projection = { kind: "constantIndex", ty: element.ty, offset, fromEnd };
      this.add(element, subject.part(`${fromEnd ? "-" : ""}${offset}`, projection), inner);
    };
    prefix.forEach((element, at) => addElement(element, at, false));
    if (rest) {
      const projection: Projection = { kind: "subslice", ty: rest.ty, from: prefix.length, fromEnd: suffix.length };
      this.add(rest, subject.part(`${prefix.length}..${suffix.length}`, projection), inner);
    }
    const length = knownLength(subject.ty);
    suffix.forEach((element, at) => {
      const fromEnd = suffix.length - at;
      addElement(element, length === null ? fromEnd : length - fromEnd, length === null);
    });
  }
}
