// Turns the constants in patterns into plain patterns.
import { attempt, error, Failure, type Span } from "../../../diagnostics/mod.ts";
import { TooGeneric, type ValueTree } from "../../const_value.ts";
import type { AdtDef, BodyOwner, TraitDef } from "../../defs.ts";
import { floatFromBits } from "../../infer/mod.ts";
import { sessionCache } from "../../query.ts";
import type { Session } from "../../session.ts";
import {
  displayTy,
  type Expr,
  type ExprOf,
  identityArgs,
  implementsTrait,
  isSized,
  type Pattern,
  resolveConst,
  type Ty,
} from "../../types/mod.ts";
import { boundsOf, wrapToType } from "../constants.ts";

export type ValuePattern =
  & { readonly ty: Ty; readonly span: Span }
  & (
    /** A range that is not empty, or with equal ends one value. Floats are given by their bits. */
    | {
      readonly kind: "scalars";
      readonly start: bigint | null;
      readonly end: bigint | null;
      readonly isInclusive: boolean;
    }
    /** Of a `&str`. */
    | { readonly kind: "string"; readonly value: Uint8Array }
  );

/** Its outermost step is evaluated; the patterns inside it need not be. */
export type EvaluatedPattern = Exclude<Pattern, { kind: "constant" | "range" }> | ValuePattern;

/** Library types that compare by more than their fields. The others count as if they derived `PartialEq`. */
const NON_STRUCTURAL = /^(Vec|VecDeque|String|Box|Rc|Arc|Cow|Cell|RefCell|OnceCell|TypeId|NonNull|Pin|BTree\w+)$/;

const constantTrees = sessionCache<Expr, Pattern | Failure>();
const rangePatterns = sessionCache<Pattern, ValuePattern | Failure>();

/** Failures are remembered too, so that every stage that meets one passes on the same diagnostic. */
function remember<Key extends object, Value>(
  answers: WeakMap<Key, Value | Failure>,
  key: Key,
  compute: () => Value,
): Value {
  let answer = answers.get(key);
  if (!answer) answers.set(key, answer = attempt(compute));
  if (answer instanceof Failure) throw answer;
  return answer;
}

export function evaluatePattern(pattern: Pattern, owner: BodyOwner): EvaluatedPattern {
  if (pattern.kind === "range") {
    return remember(rangePatterns(owner.crate.session), pattern, () => evaluateRange(pattern, owner));
  }
  if (pattern.kind !== "constant") return pattern;
  const { value, ty, span } = pattern;
  if (value.kind === "scalar") {
    const only = wrapToType(ty, value.value);
    return { kind: "scalars", ty, span, start: only, end: only, isInclusive: true };
  }
  if (value.kind !== "bytes") return evaluatePattern(constantPattern(value, owner), owner);
  if (ty.args[0].kind === "str") return { kind: "string", ty, span, value: value.value };
  const sequence = ty.args[0]!;
  if (sequence.kind === "adt") throw new Failure(error(null, span, "a C string cannot be a pattern"));
  const prefix = Array.from(value.value, (byte) => literalPattern(ty.types.u8, BigInt(byte), span));
  return { kind: "deref", ty, span, inner: { kind: "slice", ty: sequence, span, prefix, rest: null, suffix: [] } };
}

function literalPattern(ty: Ty, value: bigint, span: Span): Pattern {
  return { kind: "constant", ty, span, value: { kind: "scalar", ty, span, value } };
}

function evaluateRange(pattern: Extract<Pattern, { kind: "range" }>, owner: BodyOwner): ValuePattern {
  const { ty, span, isInclusive } = pattern;
  const start = pattern.start && evaluateBound(pattern.start, owner);
  const end = pattern.end && evaluateBound(pattern.end, owner);
  if (end !== null) {
    const isFloat = ty.kind === "float";
    const low = isFloat ? (start === null ? -Infinity : floatFromBits(start, ty.data)) : start ?? boundsOf(ty)[0];
    const high = isFloat ? floatFromBits(end, ty.data) : end;
    if (isInclusive ? low > high : low >= high) throw emptyRange(pattern);
  }
  return { kind: "scalars", ty, span, start, end, isInclusive };
}

function emptyRange({ ty, span, start, end, isInclusive }: Extract<Pattern, { kind: "range" }>): Failure {
  const misfit = [start, end].find((bound) => bound?.kind === "scalar" && wrapToType(ty, bound.value) !== bound.value);
  if (misfit) return new Failure(error(null, misfit.span, `this literal does not fit \`${displayTy(ty)}\``));
  const message = `this range pattern is empty: its start is ${isInclusive ? "above" : "not below"} its end`;
  return new Failure(error(isInclusive ? "E0030" : "E0579", span, message));
}

function evaluateBound(bound: Expr, owner: BodyOwner): bigint {
  const literal = bound.kind === "scalar" ? bound : (constantPattern(bound, owner) as { value: Expr }).value;
  return wrapToType(bound.ty, (literal as ExprOf<"scalar">).value);
}

function constantPattern(constant: Expr, owner: BodyOwner): Pattern {
  return remember(constantTrees(owner.crate.session), constant, () => {
    const { session } = owner.crate;
    const { ty, span } = constant;
    const pattern = treeToPattern(evaluateConstant(constant, owner), span, session);
    if (lacksPartialEq(ty, owner)) throw unfit(span, `\`${displayTy(ty)}\` does not implement \`PartialEq\``);
    return pattern;
  });
}

function evaluateConstant(constant: Expr, owner: BodyOwner): ValueTree {
  const { evaluator } = owner.crate.session;
  try {
    if (constant.kind === "inlineConst") {
      return evaluator.valueTree(evaluator.evaluate(constant.def, identityArgs(constant.def), owner.crate));
    }
    const resolved = constant.kind === "namedConst" && resolveConst(constant.def, constant.args, owner);
    if (resolved) return evaluator.valueTree(evaluator.evaluate(resolved.def, resolved.args, owner.crate));
  } catch (thrown) {
    if (!(thrown instanceof TooGeneric)) throw thrown;
  }
  throw new Failure(error("E0158", constant.span, "a pattern cannot depend on generic parameters", {
    label: "its value is not known until they are",
    notes: [{ level: "help", message: "bind the value, and compare it in an `if` guard" }],
  }));
}

function partialEq({ resolver }: Session): TraitDef {
  return resolver.libraryItem("cmp::PartialEq") as TraitDef;
}

/** The whole type must be comparable, even the parts that the value does not have, such as `T` for a `None`. */
function lacksPartialEq(ty: Ty, owner: BodyOwner): boolean {
  if (ty.kind === "adt" && !ty.def.crate.isLibrary) {
    return !implementsTrait(partialEq(owner.crate.session), [ty, ty], owner);
  }
  if (ty.kind === "closure" || ty.kind === "fnItem") return true;
  const comparesArgs = ty.kind === "adt" ? ty.def.item.kind === "enum" : /^(tuple|array|slice|ref)$/.test(ty.kind);
  return comparesArgs && ty.args.some((arg) => lacksPartialEq(arg, owner));
}

function isStructural(adt: AdtDef, session: Session): boolean {
  if (adt.crate.isLibrary) return !NON_STRUCTURAL.test(adt.name);
  const impls = session.resolver.traitImpls(partialEq(session), adt);
  return impls.some((impl) => impl.isDerived) || session.resolver.hiddenImplsReason(adt) !== null;
}

function unfit(span: Span, reason: string): Failure {
  return new Failure(error(null, span, `this constant cannot be a pattern: ${reason}`));
}

function treeToPattern(tree: ValueTree, span: Span, session: Session): Pattern {
  const { ty } = tree;
  switch (tree.kind) {
    case "scalar":
      if (ty.kind === "float" && Number.isNaN(floatFromBits(tree.value, ty.data))) {
        throw unfit(span, "NaN is equal to nothing, not even itself");
      }
      return literalPattern(ty, tree.value, span);
    case "ref": {
      const pointee = tree.pointee.ty;
      if (pointee.kind === "adt" && !isSized(pointee, null)) throw unfit(span, `\`${displayTy(pointee)}\` has no size`);
      if (tree.pointee.kind !== "str") {
        return { kind: "deref", ty, span, inner: treeToPattern(tree.pointee, span, session) };
      }
      return stringPattern(ty, tree.pointee.value, span);
    }
    case "str":
      return stringPattern(ty, tree.value, span);
    case "aggregate": {
      if (ty.kind === "closure" || ty.kind === "fnItem") break;
      if (ty.kind === "adt" && !isStructural(ty.def, session)) {
        throw unfit(span, `\`${displayTy(ty)}\` does not derive \`PartialEq\``);
      }
      const parts = tree.fields.map((field) => treeToPattern(field, span, session));
      if (ty.kind === "array" || ty.kind === "slice") {
        return { kind: "slice", ty, span, prefix: parts, rest: null, suffix: [] };
      }
      const fields = parts.map((pattern, index) => ({ index, pattern }));
      return { kind: "fields", ty, span, variant: tree.variant, fields };
    }
  }
  throw unfit(span, `values of \`${displayTy(ty)}\` have no structure to compare reliably`);
}

function stringPattern(ty: Ty, text: string, span: Span): Pattern {
  return { kind: "constant", ty, span, value: { kind: "bytes", ty, span, value: new TextEncoder().encode(text) } };
}
