// Writes out the right side of a rule.
import { Failure, unsupported } from "../../diagnostics/mod.ts";
import { FaultToken, type Group, LazyGroup, nightly, syntaxError, type TokenTree, type Trees } from "../syntax/mod.ts";
import { type Marker, MAX_OUTPUT_LENGTH, MAX_OUTPUT_TOKENS } from "./expansion.ts";
import type { Binding } from "./matcher.ts";
import { findVariable, readRepetition, type Repetition, type Variable } from "./rule_pattern.ts";

/** What lasts from one use of a rule to the next. */
export interface RuleMemory {
  readonly variables: readonly Variable[];
  /** The variables that each repetition mentions. */
  readonly mentions: Map<Group, number[]>;
  /** Shared by the rules of one macro. */
  readonly output: { tokens: number };
}

export class Transcriber {
  constructor(readonly rule: RuleMemory, readonly marker: Marker) {}

  /** Inside a repetition, `bindings` holds the current element of each variable that repeats with it. */
  write(template: Trees, bindings: readonly Binding[], output: TokenTree[]): TokenTree[] {
    this.charge(template.length, output.length);
    for (let index = 0; index < template.length; index++) {
      const tree = template[index]!;
      if (tree.kind === "group") output.push(this.group(tree, bindings));
      else if (tree.text === "$" && index + 1 < template.length) {
        index += this.dollar(template, index, bindings, output);
      } else output.push(this.copy(tree));
    }
    return output;
  }

  copy(token: TokenTree): TokenTree {
    const { kind, text, lo, hi } = token;
    return { kind, text, lo, hi, ctx: this.marker.mark(token.ctx), isJoint: false } as TokenTree;
  }

  group(group: Group, bindings: readonly Binding[]): Group {
    const { text, lo, hi, isJoint = false, isOpenJoint = false } = group;
    const ctx = this.marker.mark(group.ctx);
    if (text === "{") {
      return new LazyGroup(
        text,
        { lo, hi, ctx },
        () => this.later(group, bindings),
        isJoint,
        isOpenJoint,
      );
    }
    return { kind: "group", text, lo, hi, ctx, isJoint, isOpenJoint, trees: this.write(group.trees, bindings, []) };
  }

  /** Whoever reads a group expects no failure, so one is left in it for the parser to find. */
  later(group: Group, bindings: readonly Binding[]): Trees {
    try {
      return this.write(group.trees, bindings, []);
    } catch (thrown) {
      if (thrown instanceof Failure) return [new FaultToken(thrown, group)];
      throw thrown;
    }
  }

  /** Writes what the `$` at `index` stands for, and returns how many more tokens that took. */
  dollar(template: Trees, index: number, bindings: readonly Binding[], output: TokenTree[]): number {
    const dollar = template[index]!;
    const name = template[index + 1]!;
    if (name.text === "(") {
      const repetition = readRepetition(template, index + 1);
      this.repeat(name as Group, repetition, bindings, output);
      return 1 + repetition.length;
    }
    if (name.text === "{" || name.text === "$") throw nightly(dollar, `\`$${name.text}\` in macros`);
    const variable = findVariable(this.rule.variables, name);
    const value = variable < 0 ? undefined : bindings[variable]!;
    if (Array.isArray(value)) throw syntaxError(name, `\`$${name.text}\` repeats, so it must stand inside \`$(…)\``);
    if (value && (value.kind !== "group" || value.text.length === 1)) {
      output.push(value);
      return 1;
    }
    if (!value && name.text !== "crate") {
      output.push(this.copy(dollar));
      return 0;
    }
    const lo = dollar.ctx === name.ctx ? dollar.lo : name.lo;
    const hi = name.hi;
    const ctx = this.marker.mark(name.ctx);
    output.push(
      value
        ? { kind: "group", text: value.text, lo, hi, ctx, isJoint: false, isOpenJoint: false, trees: value.trees }
        : { kind: "ident", text: "$crate", lo, hi, ctx, isJoint: false },
    );
    return 1;
  }

  repeat(group: Group, { separator, operator }: Repetition, bindings: readonly Binding[], output: TokenTree[]): void {
    const repeating = this.mentionsOf(group).filter((variable) => Array.isArray(bindings[variable]));
    if (repeating.length === 0) throw syntaxError(group, "no variable in this repetition repeats here");
    const lists = repeating.map((variable) => bindings[variable] as Binding[]);
    const first = lists[0]!;
    const uneven = lists.findIndex((list) => list.length !== first.length);
    if (uneven >= 0) {
      const [one, other] = [0, uneven].map((at) => `\`$${this.rule.variables[repeating[at]!]!.name}\``);
      throw syntaxError(group, `${one} has ${first.length} matches here, but ${other} has ${lists[uneven]!.length}`);
    }
    if (first.length === 0 && operator === "+") throw syntaxError(group, "this `+` repetition has nothing to repeat");
    const isBare = !separator && group.trees.length === 2 && group.trees[1]!.kind !== "group";
    if (isBare && this.rule.variables[repeating[0]!]!.isTree && !Array.isArray(first[0])) {
      this.charge(first.length >> 4, output.length + first.length);
      for (let index = 0; index < first.length; index++) output.push(first[index] as TokenTree);
      return;
    }
    for (let index = 0; index < first.length; index++) {
      if (separator && index > 0) output.push(this.copy(separator));
      // A copy each time, since a lazy group keeps it.
      const current = bindings.slice();
      for (let at = 0; at < lists.length; at++) current[repeating[at]!] = lists[at]![index]!;
      this.write(group.trees, current, output);
    }
  }

  mentionsOf(group: Group): number[] {
    let mentions = this.rule.mentions.get(group);
    if (!mentions) {
      this.rule.mentions.set(group, mentions = []);
      this.findMentions(group.trees, mentions);
    }
    return mentions;
  }

  findMentions(trees: Trees, mentions: number[]): void {
    this.charge(trees.length, 0);
    for (let index = 0; index < trees.length; index++) {
      const tree = trees[index]!;
      if (tree.kind === "group") this.findMentions(tree.trees, mentions);
      else if (index > 0 && trees[index - 1]!.text === "$") {
        const variable = findVariable(this.rule.variables, tree);
        if (variable >= 0 && !mentions.includes(variable)) mentions.push(variable);
      }
    }
  }

  charge(tokens: number, length: number): void {
    if ((this.rule.output.tokens += tokens) <= MAX_OUTPUT_TOKENS && length <= MAX_OUTPUT_LENGTH) return;
    const limit = length > MAX_OUTPUT_LENGTH ? MAX_OUTPUT_LENGTH : MAX_OUTPUT_TOKENS;
    throw new Failure(unsupported(this.marker.expansion.callSite, `macros that write more than ${limit} tokens`));
  }
}
